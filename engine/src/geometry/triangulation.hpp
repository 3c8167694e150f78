#pragma once

#include <array>
#include <vector>

#include "csf/region_map.hpp"

namespace csf {

struct Triangulation {
  std::vector<Point> points;                  ///< The map's points come first, in their order.
  std::vector<std::array<int, 3>> triangles;  ///< Counter-clockwise.
  std::vector<int> regions;                   ///< Of each triangle; never kOutside.
};

/// Fills the regions with triangles that use every point on their edges and add none.
Triangulation triangulate(const RegionMap& map);

}  // namespace csf
