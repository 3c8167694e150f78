#include "section/elastic.hpp"

#include <numbers>

namespace csf {
namespace {

double snapped(double value, double noise) { return std::abs(value) <= noise ? 0 : value; }

}  // namespace

Elastic elastic_of(const Moments& moments, const Section& section) {
  Elastic elastic;
  if (moments.area == 0) return elastic;
  elastic.area = moments.area;
  elastic.centroid = moments.centroid();
  const Moments central = moments.about(elastic.centroid);
  const double radius = std::sqrt(std::abs((moments.xx + moments.yy) / moments.area));

  // Far from the origin the coordinates themselves hold fewer digits.
  const double grain =
      std::numeric_limits<double>::epsilon() * (std::abs(section.origin.x) + std::abs(section.origin.y));
  const double noise = 1e-13 + (radius > 0 ? std::min(grain / radius, 1e-6) : 0);
  const Point center = section.origin + elastic.centroid;
  elastic.center = {snapped(center.x, 1e-13 * radius), snapped(center.y, 1e-13 * radius)};
  elastic.first_moments = elastic.area * elastic.center;

  elastic.ix = snapped(central.yy, 1e-14 * std::abs(moments.yy));
  elastic.iy = snapped(central.xx, 1e-14 * std::abs(moments.xx));
  elastic.ixy = snapped(central.xy, 4 * noise * std::sqrt(std::abs(moments.xx * moments.yy)));
  const double mean = (elastic.ix + elastic.iy) / 2;
  const double spread = std::hypot((elastic.ix - elastic.iy) / 2, elastic.ixy);
  elastic.i1 = elastic.ixy == 0 ? std::max(elastic.ix, elastic.iy) : mean + spread;
  elastic.i2 = elastic.ixy == 0 ? std::min(elastic.ix, elastic.iy) : snapped(mean - spread, 1e-15 * mean);

  if (spread <= std::max(1e-10, 8 * noise) * std::abs(mean)) {
    elastic.theta_deg = 0;
  } else if (elastic.ixy == 0) {
    elastic.theta_deg = elastic.iy > elastic.ix ? 90 : 0;
    if (elastic.iy > elastic.ix) elastic.axis1 = {0, 1};
  } else {
    const double theta = std::atan2(-2 * elastic.ixy, elastic.ix - elastic.iy) / 2;
    elastic.theta_deg = theta * 180 / std::numbers::pi;
    elastic.axis1 = {std::cos(theta), std::sin(theta)};
  }
  return elastic;
}

Elastic weighted_elastic(const Section& section) {
  const Moments moments = section.weighted();
  double gross = 0;
  for (const RegionState& region : section.regions) gross += std::abs(region.weight * region.moments.area);
  if (gross == 0 || std::abs(moments.area) > 1e-12 * gross) return elastic_of(moments, section);
  // Weights of both signs cancel: there is material, but no centroid to take its moments about.
  return {.first_moments = {moments.x, moments.y},
          .ix = kNull,
          .iy = kNull,
          .ixy = kNull,
          .i1 = kNull,
          .i2 = kNull};
}

std::array<std::array<double, 3>, 3> section_stiffness(const Elastic& elastic, Point about) {
  const Point arm = elastic.center - about;
  const double a = elastic.area;
  const double coupling = -(elastic.ixy + a * arm.x * arm.y);
  return {{{a, a * arm.y, -a * arm.x},
           {a * arm.y, elastic.ix + a * arm.y * arm.y, coupling},
           {-a * arm.x, coupling, elastic.iy + a * arm.x * arm.x}}};
}

}  // namespace csf
