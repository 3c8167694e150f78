#pragma once

#include <array>
#include <vector>

#include "torsion/mesh.hpp"

namespace csf::torsion {

/// Delaunay refinement after Ruppert, without his bound on angles: along a thin wall the solution is
/// a polynomial, which a few long triangles hold exactly. Every step is checked, and refused if
/// round-off would fold the mesh.
class Mesher {
 public:
  Mesher(Mesh& mesh, int max_triangles) : mesh_(mesh), max_triangles_(max_triangles) {}

  /// Splits each of `marked`, and the triangles at each vertex down to the length given for it.
  /// `length_at` may be shorter than the list of vertices.
  void refine(const std::vector<int>& marked, const std::vector<double>& length_at);

 private:
  struct Side {
    int triangle = kNone;
    int index = 0;
  };

  bool full() const { return mesh_.size() + 2 > max_triangles_; }
  void settle(const std::vector<double>& length_at);
  bool too_long(int triangle, const std::vector<double>& length_at) const;
  int flat_outline(int triangle) const;
  bool split_triangle(int triangle);
  bool split_side(Side side);
  void start_cavity(int triangle, int other);
  void grow_cavity(Point p);
  void find_rim(Side omitted);
  bool fill_cavity(Point p);
  std::array<Point, 2> ends(Side side) const;

  Mesh& mesh_;
  int max_triangles_;
  std::vector<int> cavity_;
  std::vector<Side> rim_;
  std::vector<int> visit_;  ///< Equal to cavity_number_ for the triangles of the cavity.
  int cavity_number_ = 0;
  std::vector<bool> replaced_;
  std::vector<int> unchecked_;
  std::vector<Triangle> fan_;
  std::vector<int> fan_at_;  ///< The new triangle whose rim side starts at a vertex.
};

}  // namespace csf::torsion
