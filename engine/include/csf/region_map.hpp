#pragma once

#include <vector>

#include "csf/point.hpp"

namespace csf {

inline constexpr int kOutside = -1;

/// The plane cut into numbered regions. Points are welded and edges meet only at their ends.
/// A region may have holes and several parts. A point may have no edge.
struct RegionMap {
  struct Edge {
    int from = 0;
    int to = 0;
    int left = kOutside;  ///< The region on the left, going from `from` to `to`; never equal to `right`.
    int right = kOutside;
  };

  std::vector<Point> points;
  std::vector<Edge> edges;
};

}  // namespace csf
