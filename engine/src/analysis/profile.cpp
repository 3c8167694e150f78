#include "analysis/profile.hpp"

#include "base/tolerances.hpp"

namespace csf {
namespace {

/// Limits on the time for one part: the solves that its segments share, and the number of segments.
constexpr int kMaxSolves = 120;
constexpr std::size_t kMaxSegments = 40;
/// A piece has five samples. Halving it takes two more solves in each half.
constexpr int kSolvesPerSplit = 4;
/// While the first half of a piece is refined, the remaining solves divided by this are reserved for the
/// second.
constexpr int kReserveDivisor = 4;

/// Shear weights below this fraction of the largest have little effect. It also keeps their logarithm finite.
constexpr double kWeightFloor = 1e-3;
/// A law cut starts a new segment if a logarithmic weight ratio departs from a straight line by this much (5
/// %).
constexpr double kMaxDeviation = 0.05;
/// A law cut within this many side steps (a millionth of the length) of a segment's end belongs to that end.
constexpr double kMinSegmentInSideSteps = 1e3;

/// A typical position in a segment. It is not a simple fraction, at which edges might coincide by chance.
constexpr double kGenericFraction = 0.43;
/// An end with less than this fraction of the typical area is an apex, where there is nothing to solve.
constexpr double kApexArea = 1e-9;
/// How far inside a segment to solve instead, as a fraction of it: at an apex, and where edges merge at the
/// end. A smaller inset would leave features too thin to mesh well.
constexpr double kApexInset = 1.0 / 64;
constexpr double kContactInset = 1e-3;
/// The side step at an end is at most this fraction of a very short segment.
constexpr double kMaxInset = 0.25;

/// I_t is interpolated to the torsion tolerance, but no finer than this, to limit the number of solves.
constexpr double kMinTorsionTolerance = 1e-5;
/// The tolerance of the other results: half the documented accuracy of Cw and the shear areas.
constexpr double kOtherTolerance = 5e-3;
/// A ratio near 0 is measured against this instead. For the shear centre that allows 0.1 % of the radius of
/// gyration.
constexpr double kMinRatioScale = 0.2;
/// Multiples of the tolerance within which a curve must predict the new samples. A line is tested at only
/// one, which could agree by chance. A parabola is tested at two, and is then replaced by a more accurate
/// quartic.
constexpr double kLineFactor = 0.02;
constexpr double kParabolaFactor = 2;
/// Fractions of the member's length. A piece below the first is not halved, and one below the second is too
/// short for its error to deserve a warning.
constexpr double kMinPiece = 1e-5;
constexpr double kMinReportedPiece = 1e-3;

struct Reference {
  double offset = 0;
  double scale = 1;
};

Reference reference_for(Growth growth, Station& station) {
  if (growth == Growth::none) return {};
  const Elastic& e = station.elastic();
  double shear_area = 0;
  for (const RegionState& region : station.section().regions)
    shear_area += region.shear * region.moments.area;
  const double radius = std::sqrt((e.ix + e.iy) / e.area);
  switch (growth) {
    case Growth::torsion:
      return {0, station.compact_estimate()};
    case Growth::warping:
      return {0, e.i1 * e.i2 / (e.i1 + e.i2) * radius * radius};
    case Growth::center_x:
      return {e.center.x, radius};
    case Growth::center_y:
      return {e.center.y, radius};
    case Growth::length:
      return {0, radius};
    case Growth::per_area:
      return {0, 1 / (shear_area * (std::isnan(station.part().material.shear)
                                        ? station.part().material.young_or_one()
                                        : station.part().material.shear))};
    default:
      return {0, shear_area};
  }
}

bool is_logarithmic(Growth growth) { return growth == Growth::torsion || growth == Growth::area; }

/// The logarithm of each polygon's shear weight relative to the largest. While these stay the same, laws only
/// scale the solution.
std::vector<double> log_weight_ratios(const Part& part, double z) {
  std::vector<double> ratios;
  double largest = 0;
  for (int polygon = 0; polygon < part.polygon_count; ++polygon) {
    ratios.push_back(weights_at(part, part.components[polygon], part.locate(z)).shear);
    largest = std::max(largest, std::abs(ratios.back()));
  }
  for (double& ratio : ratios) ratio = std::log(kWeightFloor + (largest > 0 ? std::abs(ratio) / largest : 1));
  return ratios;
}

/// Adds the law cuts at which those ratios depart most from a straight line, recursively (Douglas and
/// Peucker, "Algorithms for the reduction of the number of points required to represent a digitized line or
/// its caricature", 1973).
void add_law_bounds(const Part& part, double from, double to, std::vector<double>& bounds) {
  const double side_step = tolerance::kSideStep * part.length();
  const auto first =
      std::upper_bound(part.law_cuts.begin(), part.law_cuts.end(), from + kMinSegmentInSideSteps * side_step);
  const auto last = std::lower_bound(first, part.law_cuts.end(), to - kMinSegmentInSideSteps * side_step);
  if (first >= last || bounds.size() >= kMaxSegments) return;
  const std::vector<double> start = log_weight_ratios(part, from + side_step);
  const std::vector<double> end = log_weight_ratios(part, to - side_step);
  double worst = kMaxDeviation;
  double split = kNull;
  for (auto cut = first; cut != last; ++cut) {
    for (const double z : {*cut - side_step, *cut + side_step, mix(*(cut - 1), *cut, 0.5)}) {
      const std::vector<double> here = log_weight_ratios(part, std::max(z, from + side_step));
      for (std::size_t i = 0; i < here.size(); ++i) {
        const double deviation = std::abs(here[i] - mix(start[i], end[i], (z - from) / (to - from)));
        if (deviation > worst) split = *cut;
        worst = std::max(worst, deviation);
      }
    }
  }
  if (std::isnan(split)) return;
  bounds.push_back(split);
  add_law_bounds(part, from, split, bounds);
  add_law_bounds(part, split, to, bounds);
}

std::vector<double> bounds_of(SectionField& field, const Part& part) {
  std::vector<double> bounds = field.thinned(field.geometry_cuts());
  std::erase_if(bounds, [&](double z) { return z <= part.zs.front() || z >= part.zs.back(); });
  bounds.insert(bounds.begin(), part.zs.front());
  bounds.push_back(part.zs.back());
  if (bounds.size() > kMaxSegments + 2) bounds = field.thinned(part.zs);
  bounds.erase(std::unique(bounds.begin(), bounds.end()), bounds.end());
  for (std::size_t i = 1, count = bounds.size(); i < count; ++i)
    add_law_bounds(part, bounds[i - 1], bounds[i], bounds);
  std::sort(bounds.begin(), bounds.end());
  return bounds;
}

/// Where to solve for the end of a segment: at it, or slightly inside if the section there has no area or
/// different edges.
double sample_near(SectionField& field, int part_index, double end, double other_end) {
  const Part& part = field.model().parts[part_index];
  const Section inside = field.at(part_index, part.locate(mix(end, other_end, kGenericFraction)));
  const Section there = field.at(part_index, part.locate(end));
  if (!(there.material().area > kApexArea * inside.material().area)) return mix(end, other_end, kApexInset);
  if (there.layout->overlay.map.edges.size() != inside.layout->overlay.map.edges.size())
    return mix(end, other_end, kContactInset);
  const bool is_outer_end = end == part.zs.front() || end == part.zs.back();
  return is_outer_end ? end
                      : end + std::copysign(std::min(tolerance::kSideStep * part.length(),
                                                     kMaxInset * std::abs(other_end - end)),
                                            other_end - end);
}

}  // namespace

Profile::Profile(Analysis& analysis, std::vector<Channel> channels, TorsionRequest request, Log& log)
    : analysis_(analysis), channels_(std::move(channels)), request_(std::move(request)), log_(&log) {
  const Model& model = analysis.field.model();
  const Progress progress = std::exchange(request_.progress, nullptr);
  for (int p = 0; p < static_cast<int>(model.parts.size()); ++p) {
    const std::vector<double> bounds = bounds_of(analysis.field, model.parts[p]);
    for (std::size_t i = 1; i < bounds.size(); ++i) {
      const double from = bounds[i - 1];
      const double to = bounds[i];
      if (progress) progress((from - model.z0()) / model.length());
      solves_left_ = std::max(kSolvesPerSplit, kMaxSolves / static_cast<int>(bounds.size() - 1));
      refine({p,
              to,
              {solve(p, sample_near(analysis.field, p, from, to)),
               solve(p, sample_near(analysis.field, p, to, from))}});
    }
  }
  log_ = nullptr;
}

Profile::Sample Profile::solve(int part, double z) {
  --solves_left_;
  Station station(analysis_, analysis_.field.at(part, analysis_.field.model().parts[part].locate(z)), log_);
  station.request = request_;
  Sample sample{z, {}, solves_++};
  for (const Channel& channel : channels_) {
    const Reference reference = reference_for(channel.growth, station);
    const double ratio = (channel.value(station) - reference.offset) / reference.scale;
    sample.ratios.push_back(is_logarithmic(channel.growth) ? std::log(ratio) : ratio);
  }
  return sample;
}

double Profile::Piece::factor(const Sample& sample, double z) const {
  double product = 1;
  for (const Sample& other : samples) product *= &other == &sample ? 1 : (z - other.z) / (sample.z - other.z);
  return product;
}

double Profile::Piece::ratio(std::size_t channel, double z) const {
  double sum = 0;
  for (const Sample& sample : samples) sum += sample.ratios[channel] * factor(sample, z);
  return sum;
}

bool Profile::predicts(const Piece& piece, const Sample& sample, double factor) const {
  const Part& part = analysis_.field.model().parts[piece.part];
  const double accuracy =
      std::max(part.torsion.tolerance, part.is_curved() ? tolerance::kCurveAccuracy : kMinTorsionTolerance);
  for (std::size_t c = 0; c < channels_.size(); ++c) {
    const Growth growth = channels_[c].growth;
    const double allowed =
        growth == Growth::torsion
            ? accuracy
            : kOtherTolerance *
                  (is_logarithmic(growth) ? 1 : std::max(kMinRatioScale, std::abs(sample.ratios[c])));
    if (std::abs(piece.ratio(c, sample.z) - sample.ratios[c]) > factor * allowed) return false;
  }
  return true;
}

// A piece is kept once the curve through its samples predicts new samples midway between them. The curve
// through all the samples is then more accurate still.
void Profile::refine(Piece piece) {
  const std::vector<Sample> old = piece.samples;
  std::vector<Sample> all{old[0]};
  bool is_predicted = true;
  for (std::size_t i = 1; i < old.size(); ++i) {
    all.push_back(solve(piece.part, mix(old[i - 1].z, old[i].z, 0.5)));
    is_predicted =
        is_predicted && predicts(piece, all.back(), old.size() == 2 ? kLineFactor : kParabolaFactor);
    all.push_back(old[i]);
  }
  piece.samples = all;
  if (!is_predicted && all.size() == 3) return refine(std::move(piece));
  const double width = all.back().z - all.front().z;
  if (!is_predicted && solves_left_ >= kSolvesPerSplit &&
      width > kMinPiece * analysis_.field.model().length()) {
    const int reserved = solves_left_ / kReserveDivisor;
    solves_left_ -= reserved;
    refine({piece.part, all[2].z, {all[0], all[1], all[2]}});
    solves_left_ += reserved;
    return refine({piece.part, piece.to, {all[2], all[3], all[4]}});
  }
  if (!is_predicted && width > kMinReportedPiece * analysis_.field.model().length()) {
    log_->warn("torsion-profile",
               "Torsion results change too quickly along z to be interpolated to the tolerance between the "
               "solved sections. Values requested at one z are not affected.",
               analysis_.field.model().parts[piece.part].place);
  }
  pieces_.push_back(std::move(piece));
}

const Profile::Piece& Profile::piece_at(const Section& section) const {
  return *std::lower_bound(pieces_.begin(), pieces_.end() - 1, std::pair(section.part_index, section.at.z),
                           [](const Piece& p, const auto& at) { return std::pair(p.part, p.to) < at; });
}

std::vector<Profile::Share> Profile::shares(const Station& station) const {
  const Piece& piece = piece_at(station.section());
  std::vector<Share> list;
  list.reserve(piece.samples.size());
  for (const Sample& sample : piece.samples)
    list.push_back({sample.number, piece.factor(sample, station.section().at.z)});
  return list;
}

double Profile::value(std::size_t channel, Station& station) const {
  const Growth growth = channels_[channel].growth;
  const Reference reference = reference_for(growth, station);
  const double ratio = piece_at(station.section()).ratio(channel, station.section().at.z);
  const double value =
      reference.offset + reference.scale * (is_logarithmic(growth) ? std::exp(ratio) : ratio);
  return growth == Growth::warping && value < 0 ? 0 : value;
}

std::vector<double> Profile::solved_at() const {
  std::vector<double> zs;
  for (const Piece& piece : pieces_) {
    for (const Sample& sample : piece.samples) {
      if (zs.empty() || sample.z > zs.back()) zs.push_back(sample.z);
    }
  }
  return zs;
}

}  // namespace csf
