#pragma once

#include "beam/grid.hpp"

namespace csf {

/// How a force of fixed direction at the end of a rigid arm resists a rotation θ of that arm: a symmetric
/// matrix K with the energy ½ θᵀ K θ. A load on the top flange has a negative stiffness against twist.
struct ArmStiffness {
  Vec3 diagonal;
  Vec3 coupling;  ///< The entries yz, xz and xy.

  /// An axial force beside the centroid has none: like any bending moment, it is part of the normal stress.
  static ArmStiffness of(Vec3 force, Vec3 arm) {
    const Vec3 along{force.x * arm.x, force.y * arm.y, force.z * arm.z};
    return {{along.y + along.z, along.x + along.z, along.x + along.y},
            {-force.y * arm.z, -force.x * arm.z, -(force.x * arm.y + force.y * arm.x) / 2}};
  }

  Vec3 times(Vec3 r) const {
    return {diagonal.x * r.x + coupling.z * r.y + coupling.y * r.z,
            coupling.z * r.x + diagonal.y * r.y + coupling.x * r.z,
            coupling.y * r.x + coupling.x * r.y + diagonal.z * r.z};
  }
  ArmStiffness& operator+=(const ArmStiffness& other) {
    return *this = {diagonal + other.diagonal, coupling + other.coupling};
  }
  friend ArmStiffness operator*(double s, const ArmStiffness& a) { return {s * a.diagonal, s * a.coupling}; }
};

/// The stiffness that loads have because they do not act at the centroid.
struct LoadHeights {
  explicit LoadHeights(const Grid& grid) : distributed(grid.nodes.size()), concentrated(grid.bounds.size()) {}

  std::vector<ArmStiffness> distributed;   ///< At each node, per unit of z.
  std::vector<ArmStiffness> concentrated;  ///< At each bound.
};

}  // namespace csf
