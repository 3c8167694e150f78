#include "analysis/profile.hpp"

namespace csf {
namespace {

constexpr int kMostSolves = 120;
constexpr std::size_t kMostSegments = 40;

struct Reference {
  double offset = 0;
  double scale = 1;
};

Reference reference_for(Growth growth, Station& station) {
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
    case Growth::per_area:
      return {0, 1 / (shear_area * (std::isnan(station.part().material.shear)
                                        ? station.part().material.young_or_one()
                                        : station.part().material.shear))};
    default:
      return {0, shear_area};
  }
}

bool is_logarithmic(Growth growth) { return growth == Growth::torsion || growth == Growth::area; }

/// How the shear weight is spread over the polygons. While this holds, laws only scale the solution.
std::vector<double> spread_at(const Part& part, double z) {
  std::vector<double> spread;
  double largest = 0;
  for (int polygon = 0; polygon < part.polygon_count; ++polygon) {
    spread.push_back(weights_at(part, part.components[polygon], part.locate(z)).shear);
    largest = std::max(largest, std::abs(spread.back()));
  }
  for (double& share : spread) share = std::log(1e-3 + (largest > 0 ? std::abs(share) / largest : 1));
  return spread;
}

/// Adds the law cuts at which the spread strays from a straight course, as Douglas and Peucker thin a line.
void add_law_bounds(const Part& part, double from, double to, std::vector<double>& bounds) {
  constexpr double kStray = 0.05;
  const double nudge = 1e-9 * part.length();
  const auto first = std::upper_bound(part.law_cuts.begin(), part.law_cuts.end(), from + 1e3 * nudge);
  const auto last = std::lower_bound(first, part.law_cuts.end(), to - 1e3 * nudge);
  if (first >= last || bounds.size() >= kMostSegments) return;
  const std::vector<double> start = spread_at(part, from + nudge);
  const std::vector<double> end = spread_at(part, to - nudge);
  double worst = kStray;
  double split = kNull;
  for (auto cut = first; cut != last; ++cut) {
    for (const double z : {*cut - nudge, *cut + nudge, mix(*(cut - 1), *cut, 0.5)}) {
      const std::vector<double> here = spread_at(part, std::max(z, from + nudge));
      for (std::size_t i = 0; i < here.size(); ++i) {
        const double stray = std::abs(here[i] - mix(start[i], end[i], (z - from) / (to - from)));
        if (stray > worst) split = *cut;
        worst = std::max(worst, stray);
      }
    }
  }
  if (std::isnan(split)) return;
  bounds.push_back(split);
  add_law_bounds(part, from, split, bounds);
  add_law_bounds(part, split, to, bounds);
}

std::vector<double> bounds_of(SectionField& field, const Part& part) {
  std::vector<double> bounds = field.geometry_cuts();
  std::erase_if(bounds, [&](double z) { return z <= part.zs.front() || z >= part.zs.back(); });
  if (bounds.size() > kMostSegments) bounds.assign(part.zs.begin() + 1, part.zs.end() - 1);
  bounds.insert(bounds.begin(), part.zs.front());
  bounds.push_back(part.zs.back());
  for (std::size_t i = 1, count = bounds.size(); i < count; ++i)
    add_law_bounds(part, bounds[i - 1], bounds[i], bounds);
  std::sort(bounds.begin(), bounds.end());
  return bounds;
}

/// Where to solve for the end of a segment: at it, or inside if the section there is of another kind.
double sample_near(SectionField& field, int part_index, double end, double other_end) {
  const Part& part = field.model().parts[part_index];
  const Section inside = field.at(part_index, part.locate(mix(end, other_end, 0.43)));
  const Section there = field.at(part_index, part.locate(end));
  if (!(there.material().area > 1e-9 * inside.material().area)) return mix(end, other_end, 1.0 / 64);
  if (there.layout->overlay.map.edges.size() != inside.layout->overlay.map.edges.size())
    return mix(end, other_end, 1e-3);
  const bool is_outer_end = end == part.zs.front() || end == part.zs.back();
  return is_outer_end ? end
                      : end + std::copysign(std::min(1e-9 * part.length(), std::abs(other_end - end) / 4),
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
      solves_left_ = std::max(4, kMostSolves / static_cast<int>(bounds.size() - 1));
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
  Sample sample{z, {}};
  for (const Channel& channel : channels_) {
    const Reference reference = reference_for(channel.growth, station);
    const double ratio = (channel.value(station) - reference.offset) / reference.scale;
    sample.ratios.push_back(is_logarithmic(channel.growth) ? std::log(ratio) : ratio);
  }
  return sample;
}

double Profile::Piece::ratio(std::size_t channel, double z) const {
  double sum = 0;
  for (const Sample& sample : samples) {
    double term = sample.ratios[channel];
    for (const Sample& other : samples) term *= &other == &sample ? 1 : (z - other.z) / (sample.z - other.z);
    sum += term;
  }
  return sum;
}

bool Profile::predicts(const Piece& piece, const Sample& sample, double share) const {
  constexpr double kOfOtherResults = 5e-3;
  const double tolerance = std::max(analysis_.field.model().parts[piece.part].torsion.tolerance, 1e-5);
  for (std::size_t c = 0; c < channels_.size(); ++c) {
    const Growth growth = channels_[c].growth;
    const double allowed =
        growth == Growth::torsion
            ? tolerance
            : kOfOtherResults * (is_logarithmic(growth) ? 1 : std::max(0.2, std::abs(sample.ratios[c])));
    if (std::abs(piece.ratio(c, sample.z) - sample.ratios[c]) > share * allowed) return false;
  }
  return true;
}

// A piece is kept once the curve through its samples foretells the new ones; the curve through all is better
// still.
void Profile::refine(Piece piece) {
  const std::vector<Sample> old = piece.samples;
  std::vector<Sample> all{old[0]};
  bool is_foretold = true;
  for (std::size_t i = 1; i < old.size(); ++i) {
    all.push_back(solve(piece.part, mix(old[i - 1].z, old[i].z, 0.5)));
    is_foretold = is_foretold && predicts(piece, all.back(), old.size() == 2 ? 0.02 : 2);
    all.push_back(old[i]);
  }
  piece.samples = all;
  if (!is_foretold && all.size() == 3) return refine(std::move(piece));
  if (!is_foretold && solves_left_ >= 4 && all[4].z - all[0].z > 1e-5 * analysis_.field.model().length()) {
    // The first half may not use up what the second needs.
    const int kept_back = solves_left_ / 4;
    solves_left_ -= kept_back;
    refine({piece.part, all[2].z, {all[0], all[1], all[2]}});
    solves_left_ += kept_back;
    return refine({piece.part, piece.to, {all[2], all[3], all[4]}});
  }
  if (!is_foretold && all[4].z - all[0].z > 1e-3 * analysis_.field.model().length()) {
    log_->warn("torsion-profile",
               "Torsion results change too quickly along z to be followed to the tolerance between the "
               "solved sections. Values asked for at one z are not affected.",
               analysis_.field.model().parts[piece.part].place);
  }
  pieces_.push_back(std::move(piece));
}

double Profile::value(std::size_t channel, Station& station) const {
  const std::pair place(station.section().part_index, station.section().at.z);
  const auto piece =
      std::lower_bound(pieces_.begin(), pieces_.end() - 1, place,
                       [](const Piece& p, const auto& at) { return std::pair(p.part, p.to) < at; });
  const Growth growth = channels_[channel].growth;
  const Reference reference = reference_for(growth, station);
  const double ratio = piece->ratio(channel, place.second);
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
