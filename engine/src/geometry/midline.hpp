#pragma once

#include <optional>
#include <vector>

#include "geometry/loop.hpp"

namespace csf {

/// A line across a wall, from its outer face to its inner. The midline joins the rungs' middles.
struct Rung {
  Point outer;
  Point inner;

  Point middle() const { return mix(outer, inner, 0.5); }
};

/// For two counter-clockwise loops whose sides run parallel in pairs: the inner vertex that goes with the
/// first outer one.
std::optional<std::size_t> parallel_start(const Loop& outer, const Loop& inner);

/// Rungs in order around the wall between two counter-clockwise loops, whatever their starts and vertex
/// counts.
std::vector<Rung> rungs_between(const Loop& outer, const Loop& inner);
/// Close rungs from the inner loop to the nearest point of the outer, each as long as the wall is thick.
/// They pass by outstands, which carry no flow around a cell.
std::vector<Rung> shortest_rungs(const Loop& outer, const Loop& inner);
Loop midline_of(const std::vector<Rung>& rungs);

/// The perimeter of moving loops. Sides that keep their direction are summed once, beforehand.
class MovingPerimeter {
 public:
  void add(const MovingLoop& loop);
  double at(double t) const;

 private:
  Blend<2> straight_{};
  std::vector<MovingPoint> turning_;
};

}  // namespace csf
