#pragma once

#include <vector>

#include "torsion/poisson.hpp"

namespace csf::torsion {

/// The stress under a unit twist, from the warping function at a point, and from the stress function.
inline Point warping_stress(double g, Point at, Point gradient) { return g * (gradient + left_normal(at)); }
inline Point prandtl_stress(Point gradient) { return -left_normal(gradient); }

/// The equations of a function that is free on the boundary, with the shear weight as conductivity.
inline Poisson warping_equations(const Space& space) {
  return {space, space.free_boundary(), space.mesh.shear_weight};
}

/// The warping function under a unit twist about the origin.
Field solve_warping(const Space& space, const Poisson& equations);

/// Prandtl's stress function, up to a constant on each part.
Field solve_stress_function(const Space& space);

struct Bounds {
  double lower = 0;
  double upper = kInfinity;
  /// ∫ |difference of the two stresses|² / g over each triangle. By Prager and Synge they sum to upper -
  /// lower.
  std::vector<double> gaps;
};

/// The two energies, integrated from the fields themselves: they are bounds however poor the fields are.
Bounds bound_torsion(const Space& space, const Field& warping, const Field& stress_function);

}  // namespace csf::torsion
