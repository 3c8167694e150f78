#pragma once

#include "analysis/twist_profile.hpp"
#include "base/tolerances.hpp"
#include "beam/axis.hpp"
#include "geometry/quadrature.hpp"

namespace csf {

/// A relative error above this shows in six printed digits.
inline constexpr double kAcceptableBeamError = 1e-5;
/// As a fraction of the length. Its bending stiffness is 1e18 times the member's, which 32 digits can hold.
inline constexpr double kShortestElement = 1e-6;

/// The section at one quadrature point.
struct GridNode {
  double z = 0;
  double dz = 0;
  Vec3 arm;
  Point axis1;
  // Flexibilities: 1/EA, 1/EI1 and 1/EI2.
  double axial = 0;
  double bending1 = 0;
  double bending2 = 0;
  TwistProperties twist = {};
  /// The strain of the centroid line under a unit rate of twist. The forces' work on it is the torque that
  /// twists the member.
  Screw twist_axis = {};
  double mass = 0;
  Point mass_offset = {};          ///< From the centroid.
  std::array<double, 3> rotary{};  ///< Mass moments about x and y, and their product.
  double foundation = 0;           ///< Its stiffness per unit of z.

  bool is_thin_walled() const { return twist.torsional_stiffness * bending2 < kThinWalled; }
  double squared_polar_radius() const { return axial / bending1 + axial / bending2; }
};

/// A z within a panel, with the factors that integrate over the panel up to it.
struct GridPoint {
  int panel = 0;
  double fraction = 0;
  GaussRule::Values up_to{};
};

/// Quadrature points along a beam, on panels fine enough that flexibility is a polynomial on each.
struct Grid {
  static constexpr int kPoints = GaussRule::kPoints;

  Grid() = default;
  /// Without a profile the member does not twist. Panels that `known` has are copied from it. Throws where
  /// the member has no stiffness over some length.
  Grid(const BeamAxis& axis, const TwistProfile* twist, std::vector<double> bounds,
       const Grid* known = nullptr);

  std::vector<double> bounds;  ///< Of the panels; each has kPoints nodes.
  /// For each bound, the point to which its forces and motions are referred. It is on the centroid line at
  /// both ends and wherever something acts, and otherwise close to it.
  std::vector<Vec3> arms;
  std::vector<GridNode> nodes;
  /// Where the stiffness vanishes: at an apex, or where a law goes to zero.
  std::vector<double> hinges;
  /// For each panel, or empty if all are 0: how far the shear centre of a thin-walled section jumps at its
  /// start.
  std::vector<Point> shear_center_jumps;

  int panels() const { return static_cast<int>(bounds.size()) - 1; }
  double length() const { return bounds.back() - bounds.front(); }
  double width(int panel) const { return bounds[panel + 1] - bounds[panel]; }
  std::span<const GridNode> nodes_of(int panel) const {
    return {nodes.data() + static_cast<std::ptrdiff_t>(panel) * kPoints, kPoints};
  }
  double distance_to_hinge(double z) const;
  int nearest_bound(double z) const;
  /// At a bound, the end of the panel before it; with `is_after`, the start of the panel after it.
  GridPoint point(double z, bool is_after = false) const;
  static GridPoint node_point(int panel, int node) {
    return {panel, GaussRule::get().points[node], up_to_nodes()[node]};
  }
  /// Row i integrates over a panel of unit width from its start to node i.
  static const std::array<GaussRule::Values, kPoints>& up_to_nodes();
  /// Of the centroid, interpolated between the nodes.
  Vec3 arm(const GridPoint& point) const;
  /// Makes every section rigid in torsion, about its centroid.
  void prevent_twist();
};

/// The ascending `bounds`, and those of `cuts` that lie farther from all others than `clearance` times
/// `length`. By default, that is the length which the bounds span.
std::vector<double> with_cuts(const std::vector<double>& bounds, std::vector<double> cuts, double length = 0,
                              double clearance = tolerance::kSamePosition);
/// The bounds of panels on which the section's properties are polynomials.
std::vector<double> fitted_bounds(const BeamAxis& axis, Log& log);

/// The curvature under a moment. A part of the moment that is round-off bends nothing.
Point curvature_under(Point moment, Point axis1, double flexibility1, double flexibility2);
/// The minimum second moment, kept above the round-off of the maximum.
double least_inertia(const Elastic& elastic);

}  // namespace csf
