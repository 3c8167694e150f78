#pragma once

#include "section/elastic.hpp"

namespace csf {

/// The part of a section beyond a straight cut.
struct Cut {
  double area = 0;  ///< Weighted.
  Point moment;     ///< The integrals of w x and w y, from the section's origin.
  double weighted_width = 0;
  double width = 0;  ///< Of material.
};

/// Beyond means dot(normal, p) > level, for a unit normal.
Cut cut_beyond(const Section& section, Point normal, double level);

/// The point of material, fibres included, that is farthest in a direction.
/// Its coordinates are kNull if there is none.
Point farthest_point(const Section& section, Point direction);
/// For each region: its points that are farthest against and along a direction.
std::vector<std::array<Point, 2>> region_extremes(const Section& section, Point direction);

struct Plastic {
  double modulus = kNull;
  double level = kNull;  ///< Of the neutral axis, along the normal.
};

/// About the line across `normal` that halves the weighted area. In a gap the line lies midway.
Plastic plastic_about(const Section& section, const Elastic& elastic, Point normal);

/// Of the material and the fibres.
Loop hull_of(const Section& section);
bool is_convex(const Section& section, const Loop& hull);
/// From the centroid.
Loop kern_of(const Loop& hull, const Elastic& elastic);

}  // namespace csf
