#include "section/cuts.hpp"

namespace csf {
namespace {

/// The level beyond which the weighted area is `target`: Newton's method inside a shrinking bracket.
/// Where the area jumps past the target, at a fibre, the bracket closes on the fibre.
double level_for(const Section& section, Point normal, double target, Interval bracket, double level) {
  const double resolution = 1e-15 * bracket.width();
  for (int round = 0; round < 100 && bracket.width() > resolution; ++round) {
    const Cut cut = cut_beyond(section, normal, level);
    const double excess = cut.area - target;
    (excess > 0 ? bracket.low : bracket.high) = level;
    const double newton = cut.weighted_width > 0 ? level + excess / cut.weighted_width : kNull;
    if (std::abs(excess) <= 1e-13 * target && cut.weighted_width > 0 && bracket.holds(newton)) return newton;
    const bool trusts_newton = newton > bracket.low && newton < bracket.high && round % 8 != 7;
    level = trusts_newton ? newton : mix(bracket.low, bracket.high, 0.5);
  }
  return level;
}

}  // namespace

Plastic plastic_about(const Section& section, const Elastic& elastic, Point normal) {
  const Interval extent{dot(normal, farthest_point(section, -normal)),
                        dot(normal, farthest_point(section, normal))};
  const double middle = dot(normal, elastic.centroid);
  // Aiming a hair above and below one half finds the two sides of a gap.
  constexpr double kHair = 1e-11;
  const double low = level_for(section, normal, elastic.area / 2 * (1 + kHair), extent, middle);
  const double high = level_for(section, normal, elastic.area / 2 * (1 - kHair), extent, low);
  double level = mix(low, high, 0.5);
  if (std::abs(level - middle) <= 1e-12 * extent.width()) level = middle;

  // The integral of w |u - level|. A fibre on the line has no lever, so its share does not matter.
  const Cut cut = cut_beyond(section, normal, level);
  return {2 * (dot(normal, cut.moment) - level * cut.area) - elastic.area * (middle - level), level};
}

}  // namespace csf
