#include "analysis/twist_profile.hpp"

#include "geometry/nearest_point.hpp"

namespace csf {
namespace {

using torsion::kShearActions;

/// Closed-form quantities that grow as the solver's results do.
struct Scales {
  explicit Scales(Station& station) {
    const Elastic& e = station.elastic();
    radius = std::sqrt((e.ix + e.iy) / e.area);
    bending = station.part().material.young_or_one() * e.i1 * e.i2 / (e.i1 + e.i2);
    for (const RegionState& region : station.section().regions) shear += region.shear * region.moments.area;
    shear *= station.shear_modulus();
  }

  Scales inverse() const {
    Scales inverted = *this;
    for (double* scale : {&inverted.radius, &inverted.bending, &inverted.shear}) *scale = 1 / *scale;
    return inverted;
  }

  void apply(TwistProperties& twist) const {
    twist.shear_center = radius * twist.shear_center;
    twist.wagner = radius * twist.wagner;
    twist.stretch *= radius;
    twist.warping_stiffness *= bending * radius * radius;
    twist.psi_per_omega /= radius;
    twist.taper_stiffness *= bending;
    const std::array<double, kShearActions> per_lever{1, 1, 1, 1 / radius, 1 / radius};
    for (int i = 0; i < kShearActions; ++i) {
      const double row = per_lever[i] / shear;
      for (int j = 0; j < kShearActions; ++j) twist.shear[i][j] *= row * per_lever[j];
    }
  }

  double radius = 0;
  double bending = 0;
  double shear = 0;
};

void add_multiple(TwistProperties& sum, double factor, const TwistProperties& term) {
  sum.shear_center = sum.shear_center + factor * term.shear_center;
  sum.axis_slope = sum.axis_slope + factor * term.axis_slope;
  sum.wagner = sum.wagner + factor * term.wagner;
  sum.warping_wagner += factor * term.warping_wagner;
  sum.cut_off += factor * term.cut_off;
  sum.stretch += factor * term.stretch;
  sum.warping_stiffness += factor * term.warping_stiffness;
  sum.psi_per_omega += factor * term.psi_per_omega;
  sum.taper_stiffness += factor * term.taper_stiffness;
  for (int i = 0; i < kShearActions; ++i) {
    for (int j = 0; j < kShearActions; ++j) sum.shear[i][j] += factor * term.shear[i][j];
  }
}

/// For each point of an overlay a number that stays the same along z: that of its vertex, or a hash of the
/// ends of the edges that cross there.
std::vector<std::uint64_t> source_numbers(const Overlay& overlay) {
  constexpr std::uint64_t kPrime = 1'099'511'628'211;  // That of the Fowler-Noll-Vo hash.
  std::vector<std::uint64_t> numbers;
  for (const PointSource& source : overlay.sources) {
    auto number = static_cast<std::uint64_t>(source.vertex);
    for (int end = 0; end < 4 && source.vertex < 0; ++end)
      number = (number ^ numbers[source.crossing[end]]) * kPrime;
    numbers.push_back(number);
  }
  return numbers;
}

/// Along the principal axes, so that it does not depend on how the section is turned.
double larger_dimension(Station& station) {
  const auto across = [&](Axis axis) { return station.reach(axis, 1) + station.reach(axis, -1); };
  return std::max(across(Axis::first), across(Axis::second));
}

}  // namespace

TwistProfile::TwistProfile(Analysis& analysis, bool exact_shear, const Progress& progress, Log& log) {
  BeamSectionSolver solver(analysis.field);
  // The first channel solves the section. The others only make the profile refine where they change.
  std::vector<Profile::Channel> channels{{[&](Station& station) {
    add_sample(station, solver.solve(station));
    return samples_.back().section.twist.torsional_stiffness;
  }}};
  const auto follow = [&](double (*ratio)(const TwistProperties&)) {
    channels.push_back(
        {[this, ratio](Station&) { return ratio(samples_.back().section.twist); }, Growth::none});
  };
  follow([](const TwistProperties& twist) { return twist.warping_stiffness; });
  follow([](const TwistProperties& twist) { return twist.shear_center.x; });
  follow([](const TwistProperties& twist) { return twist.shear_center.y; });
  follow([](const TwistProperties& twist) { return twist.axis_slope.x; });
  follow([](const TwistProperties& twist) { return twist.axis_slope.y; });
  if (exact_shear) {
    follow([](const TwistProperties& twist) { return twist.shear[0][0]; });
    follow([](const TwistProperties& twist) { return twist.shear[1][1]; });
  }
  profile_.emplace(analysis, std::move(channels),
                   TorsionRequest{.shear_areas = exact_shear, .progress = progress}, log);
}

void TwistProfile::add_sample(Station& station, BeamSection section) {
  const double half_size = larger_dimension(station) / 2;
  is_open_ =
      is_open_ || section.twist.warping_stiffness > half_size * half_size * section.twist.torsional_stiffness;
  is_thin_walled_ =
      is_thin_walled_ || (section.twist.warping_stiffness > 0 &&
                          section.twist.torsional_stiffness <
                              kThinWalled * station.part().material.young_or_one() * station.elastic().i2);
  has_warping_function_ = has_warping_function_ && section.has_warping_function;
  const Scales divisors = Scales(station).inverse();
  divisors.apply(section.twist);
  for (Point& p : section.points) p = divisors.radius * p;
  for (double& omega : section.omega) omega *= divisors.radius * divisors.radius;
  for (double& rest : section.rest) rest *= divisors.radius;
  Sample& sample = samples_.emplace_back(Sample{std::move(section), {}});
  for (const std::uint64_t number : source_numbers(station.section().layout->overlay))
    sample.points_by_source.emplace_back(number, static_cast<int>(sample.points_by_source.size()));
  std::sort(sample.points_by_source.begin(), sample.points_by_source.end());
}

TwistProperties TwistProfile::at(Station& station) const {
  TwistProperties twist{.torsional_stiffness = profile_.value().value(0, station)};
  for (const Profile::Share share : profile_.value().shares(station))
    add_multiple(twist, share.factor, samples_[share.sample].section.twist);
  Scales(station).apply(twist);
  twist.warping_stiffness = std::max(twist.warping_stiffness, 0.0);
  twist.taper_stiffness = std::max(twist.taper_stiffness, 0.0);
  return twist;
}

std::vector<double> TwistProfile::warping_at(Station& station, double omega_factor,
                                             double rest_factor) const {
  const Section& section = station.section();
  const std::vector<std::uint64_t> numbers = source_numbers(section.layout->overlay);
  const double radius = Scales(station).radius;
  std::vector<double> values(numbers.size());
  for (const Profile::Share share : profile_.value().shares(station)) {
    const Sample& sample = samples_[share.sample];
    const auto& known = sample.points_by_source;
    std::optional<NearestPoint> nearest;
    for (std::size_t i = 0; i < numbers.size(); ++i) {
      const auto same = std::lower_bound(known.begin(), known.end(), std::pair(numbers[i], 0));
      const bool is_known = same != known.end() && same->first == numbers[i];
      if (!is_known && !nearest) nearest.emplace(sample.section.points);
      const int point = is_known ? same->second
                                 : nearest->to((1 / radius) * (section.layout->points[i].at(section.at.t) -
                                                               station.elastic().centroid));
      values[i] +=
          share.factor * radius *
          (omega_factor * radius * sample.section.omega[point] + rest_factor * sample.section.rest[point]);
    }
  }
  return values;
}

}  // namespace csf
