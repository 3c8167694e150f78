// A member as BeamDyn takes it: one spectral element on a smooth axis, with matrices at stations.

#pragma once

#include "beam/prism_model.hpp"

namespace csf {

using Matrix6 = std::array<std::array<double, kDofCount>, kDofCount>;

/// The matrices are per unit of length of the axis, about it, and on axes of which z is its tangent and x
/// lies in the member's plane of x and z.
struct BladeStation {
  double fraction = 0;  ///< Of the length of the axis.
  Matrix6 stiffness{};
  Matrix6 mass{};
};

struct BladeModel {
  Point root;                    ///< Where the axis starts in the first section.
  std::vector<Vec3> key_points;  ///< From there.
  std::vector<BladeStation> stations;
  int order = 0;     ///< Of the element.
  double error = 0;  ///< By which it is too stiff, relative.
  bool has_mass_beyond_end = false;
  bool has_changed_polar_inertia = false;  ///< Of a point mass, to the sum of its other two.
};

/// Stations are at least `min_gap` apart. Throws at an apex, and without a density.
BladeModel blade_model(const FrameSections& member, std::span<const PointMass> masses, double min_gap);

}  // namespace csf
