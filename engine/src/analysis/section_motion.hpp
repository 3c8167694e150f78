#pragma once

#include "analysis/station.hpp"

namespace csf {

/// How a section changes along z. In a span so short that it counts as a step, nothing does.
struct SectionMotion {
  SectionMotion(SectionField& field, Station& station);

  std::vector<Point> points;         ///< Those of the section's overlay, from its origin.
  std::vector<Point> velocities;     ///< d(x, y)/dz of each point.
  std::vector<double> weight_rates;  ///< (dw/dz) / w of each region.
  Point centroid_velocity;
  double max_speed = 0;
  bool is_cut_off = false;  ///< The section changes faster than these rates say.
};

}  // namespace csf
