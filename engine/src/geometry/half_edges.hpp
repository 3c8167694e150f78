#pragma once

#include <span>
#include <vector>

#include "csf/region_map.hpp"

namespace csf {

/// Both directions of a map's edges: half 2e runs as edge e does, and half 2e + 1 against it.
class HalfEdges {
 public:
  explicit HalfEdges(const RegionMap& map);

  int size() const { return static_cast<int>(next_.size()); }
  static int twin(int half) { return half ^ 1; }
  int from(int half) const { return half % 2 == 0 ? edge(half).from : edge(half).to; }
  int to(int half) const { return from(twin(half)); }
  int left(int half) const { return half % 2 == 0 ? edge(half).left : edge(half).right; }
  /// The half that follows around the face on the left.
  int next(int half) const { return next_[half]; }
  /// The halves that leave a point, counter-clockwise from just past straight down.
  std::span<const int> leaving(int point) const {
    return {leaving_.data() + first_[point], static_cast<std::size_t>(first_[point + 1] - first_[point])};
  }

 private:
  const RegionMap::Edge& edge(int half) const { return map_.edges[half / 2]; }

  const RegionMap& map_;
  std::vector<int> first_;
  std::vector<int> leaving_;
  std::vector<int> next_;
};

}  // namespace csf
