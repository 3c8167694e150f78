#pragma once

#include "beam/grid.hpp"

namespace csf {

/// Loads on a grid.
struct Loading {
  explicit Loading(const Grid& grid) : distributed(grid.nodes.size()), concentrated(grid.bounds.size()) {}

  /// Removes the loads on some panels and their bounds.
  void clear(int first_panel, int end_panel);
  /// Becomes `kept` times itself plus `factor` times the other.
  void combine(double kept, double factor, const Loading& other);

  std::vector<Screw> distributed;   ///< At each node, about its centroid, per unit of z.
  std::vector<Screw> concentrated;  ///< At each bound.
  /// At each node, or empty: a shear force and a torque that strain the section there, but are not passed on
  /// to the next. They do work on Response::shear_and_twist().
  std::vector<Screw> internal;
};

/// The forces and motions of a loaded beam. The grid must outlive it.
struct Response {
  Response() = default;
  explicit Response(const Grid& grid);

  /// What the part beyond a cut exerts on the part before it, about the point at `arm`.
  Screw forces(const GridPoint& point, Vec3 arm) const;
  Screw motion(const GridPoint& point, Vec3 arm) const;
  /// The same forces at the start of a panel, about its first bound.
  Screw start_forces(int panel) const;
  /// At a node: the shear strain at the centroid along x and y, and the rate of twist about z.
  Screw shear_and_twist(int node) const {
    const Vec3 arm = grid->nodes[node].arm - grid->arms[node / Grid::kPoints + 1];
    return {in_plane(strains[node].motion_at(arm).linear.flat()), {0, 0, twist_rates[node]}};
  }
  /// A value that is given at each node.
  static double interpolated(const std::vector<double>& values, const GridPoint& point);

  const Grid* grid = nullptr;
  // At each node, per unit of z, and referred to the end of its panel.
  std::vector<Screw> loads;
  std::vector<Screw> strains;
  // At each node.
  std::vector<Screw> node_motions;  ///< Of the centroid.
  std::vector<double> torques;      ///< About the axis of twist.
  std::vector<double> twist_rates;
  std::vector<double> bimoments;

  std::vector<Screw> end_forces;  ///< Just before the end of each panel.
  std::vector<Screw> motions;     ///< At each bound, before any step.

  /// Where the shear centre jumps, the flanges keep their slopes. So the plane of the section turns.
  struct Step {
    double bimoment = 0;  ///< The work of the moments on that turn, for a unit rate of twist.
    Point rotation;
  };
  std::vector<Step> steps;  ///< As Grid::shear_center_jumps.
  /// The motion across the step at the start of a panel.
  Screw turn(int panel) const { return steps.empty() ? Screw{} : Screw{{}, in_plane(steps[panel].rotation)}; }
};

/// The work of the loads on the motion, over some panels and the bounds at their ends.
double work_of(const Loading& loading, const Response& response, int first_panel, int end_panel);

/// Whether each component of the motion grows without limit at a hinge.
std::array<bool, kDofCount> diverging(const Response& response);

}  // namespace csf
