#include "analysis/section_motion.hpp"

#include "base/tolerances.hpp"
#include "section/tangent_span.hpp"

namespace csf {
namespace {

/// The step of the differences, as a fraction of the smooth length around the section.
constexpr double kStep = 1e-5;
/// Beam theory has long failed at this slope, and the terms for taper, which grow with its square, are cut
/// off there. It also bounds a weight's relative change over one radius of gyration.
constexpr double kMaxSlope = 2;

Point limited(Point velocity) {
  const double speed = norm(velocity);
  if (!std::isfinite(speed)) return {};
  return speed > kMaxSlope ? (kMaxSlope / speed) * velocity : velocity;
}

std::vector<Point> velocities_of(const Sweep& sweep, const Section& section, double span_length) {
  const Overlay& overlay = section.layout->overlay;
  const std::vector<Point> before = sweep.points_at(overlay, section.at.t - kStep);
  std::vector<Point> velocities = sweep.points_at(overlay, section.at.t + kStep);
  const Point drift = sweep.origin().end - sweep.origin().start;
  for (std::size_t i = 0; i < velocities.size(); ++i)
    velocities[i] = limited((1 / span_length) * (drift + (0.5 / kStep) * (velocities[i] - before[i])));
  return velocities;
}

/// Towards the middle of the length over which the laws are smooth.
double step_from(const Part& part, double z) {
  const auto end = std::lower_bound(part.law_cuts.begin() + 1, part.law_cuts.end() - 1, z);
  return std::copysign(kStep * (*end - *(end - 1)), mix(*(end - 1), *end, 0.5) - z);
}

}  // namespace

SectionMotion::SectionMotion(SectionField& field, Station& station) {
  const Section& section = station.section();
  const Part& part = station.part();
  const int span = section.at.span;
  points = loop_at(section.layout->points, section.at.t);
  velocities.resize(points.size());
  weight_rates.resize(section.regions.size());
  is_cut_off = part.is_abrupt[span];
  if (is_cut_off) return;

  const double length = part.zs[span + 1] - part.zs[span];
  velocities = part.is_on_curve(span)
                   ? velocities_of(TangentSpan(part, section.part_index, section.at).sweep(), section, length)
                   : velocities_of(field.sweep(section.part_index, span), section, length);
  for (const Point velocity : velocities) max_speed = std::max(max_speed, norm(velocity));
  is_cut_off = max_speed > kMaxSlope * (1 - tolerance::kRoundOff);

  const double step = step_from(part, section.at.z);
  const SpanPosition beside = part.position(span, section.at.t + step / length);
  const Section next = field.at(section.part_index, beside, section.layout);
  const Elastic& elastic = station.elastic();
  const double max_rate = kMaxSlope / std::sqrt((elastic.ix + elastic.iy) / elastic.area);
  for (std::size_t i = 0; i < weight_rates.size(); ++i) {
    const double rate = (next.regions[i].weight / section.regions[i].weight - 1) / step;
    if (!std::isfinite(rate)) continue;
    weight_rates[i] = std::clamp(rate, -max_rate, max_rate);
    is_cut_off = is_cut_off || weight_rates[i] != rate;
  }
  const Point moved = weighted_elastic(field.at(section.part_index, beside)).center - elastic.center;
  if (norm(moved) > tolerance::kPointRoundOff * section.tolerance)
    centroid_velocity = limited((1 / step) * moved);
}

}  // namespace csf
