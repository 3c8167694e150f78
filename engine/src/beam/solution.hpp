#pragma once

#include "analysis/curves.hpp"
#include "beam/buckling.hpp"

namespace csf {

inline constexpr const char* kUnbounded = "It grows without limit where the stiffness vanishes.";

/// A model under one combination of its loads.
struct BeamSolution {
  BeamSolution(const std::shared_ptr<const BeamModel>& solved, CaseFactors case_factors)
      : BeamSolution(solved, std::move(case_factors), LoadHeights(solved->grid)) {}

  /// Where a diagram's point lies in the grid: before or after a jump, as it asks.
  GridPoint locate(PlotPoint point) const { return grid.point(point.z, point.inside > point.z); }
  /// Of the point at `arm`, with kNull for what is unknown.
  Screw motion(double z, const GridPoint& point, Vec3 arm) const;
  Screw motion(double z, Vec3 arm) const { return motion(z, grid.point(z), arm); }
  double bimoment(double z, const GridPoint& point) const;
  /// What each support exerts on the member, about its own point.
  std::vector<Screw> reactions() const { return model->structure().reactions(loading, response); }
  bool is_twisted() const;
  const Response& first_order() const { return first_order_ ? *first_order_ : response; }
  /// Up to `count` critical load factors.
  Buckling buckling_modes(int count) const {
    return count > 1 ? buckling_of(*model, geometric, count) : buckling;
  }

  std::shared_ptr<const BeamModel> model;
  const BeamAxis& axis;
  const Grid& grid;
  CaseFactors factors;
  Loading loading;  ///< In second-order theory, with what the stresses exert on the deformed member.
  Response response;
  GeometricStiffness geometric;
  Buckling buckling;  ///< The lowest mode.
  /// False in second-order theory beyond buckling. The response is then the first-order one, which must not
  /// be reported.
  bool has_equilibrium = true;
  /// For each component of the motion: from which z on it has no value, and why.
  std::array<double, kDofCount> unknown_from{};
  std::array<std::string, kDofCount> reasons;

 private:
  BeamSolution(const std::shared_ptr<const BeamModel>& solved, CaseFactors case_factors, LoadHeights heights);

  /// It adds the heights of the reactions to those of the loads.
  GeometricStiffness geometric_stiffness(LoadHeights heights) const;
  void solve_second_order();
  void mark_unknown(int dof, double from, const std::string& reason);
  void mark_twist_unknown();

  std::optional<Response> first_order_;  ///< If `response` is of second order.
};

}  // namespace csf
