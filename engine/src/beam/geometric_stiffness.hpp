#pragma once

#include "beam/arm_stiffness.hpp"
#include "beam/response.hpp"

namespace csf {

/// The stiffness that a member has because it is stressed. It follows from the work of the first-order
/// stresses on the quadratic part of Green's strain, for sections that keep their shape (Washizu, Variational
/// Methods in Elasticity and Plasticity, 3rd ed., 1982, chapter 5). docs/beam-theory.md gives its terms.
class GeometricStiffness {
 public:
  struct AtNode {
    Screw forces;       ///< About the centroid.
    double wagner = 0;  ///< ∫ σ (x² + y²) dA, with x and y from the centroid.
    ArmStiffness
        arms;  ///< Of the loads, and of the forces on the centroid line as it advances by a unit of z.
  };

  /// `heights` are those of the loads and of the reactions. The response's grid must outlive this.
  GeometricStiffness(const Response& first_order, const LoadHeights& heights);
  /// The same on a grid that has all the bounds of the other.
  GeometricStiffness(const GeometricStiffness& coarse, const Grid& finer);

  const Grid& grid() const { return *grid_; }
  const AtNode& at(std::size_t node) const { return nodes_[node]; }
  bool is_zero() const;
  /// What the stresses add to GJ at a node.
  double torsional_stiffness(std::size_t node) const;

  bool has_twist() const { return has_twist_; }
  /// From now on, only the terms of bending count.
  void leave_out_twist() { has_twist_ = false; }

  /// Adds `factor` times the loads that the stresses exert on the deformed member, over some panels and their
  /// bounds. Those loads are minus the stiffness times the shape.
  void add_loads(const Response& shape, double factor, int first_panel, int end_panel, Loading& loads) const;

 private:
  void add_moving_centroid(const Response& first_order, int panel);
  /// Without its twist, if that is left out.
  Vec3 counted(Vec3 angular) const { return {angular.x, angular.y, has_twist_ ? angular.z : 0}; }

  const Grid* grid_;
  std::vector<AtNode> nodes_;
  std::vector<ArmStiffness> bounds_;
  bool has_twist_ = true;
};

}  // namespace csf
