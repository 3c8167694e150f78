#pragma once

#include "beam/modes.hpp"
#include "beam/normal_stress.hpp"

namespace csf {

/// What is read off a solution along its length.
struct BeamResults {
  BeamResults(const BeamSolution& solution, int mode_count);

  std::vector<PlotPoint> points;
  std::vector<Point> centers;
  std::vector<Screw> motions;
  std::vector<Screw> forces;
  MemberStresses stresses;
  double deflection = kNull;  ///< The greatest movement across the axis.
  double deflection_z = kNull;
  std::vector<Mode> modes;
  std::string no_modes;  ///< Why there are none.

  /// The greatest magnitude, or kNull.
  double stress() const { return stresses.is_unbounded ? kNull : std::abs(stresses.whole.greatest().value); }
  double first_frequency() const { return modes.empty() ? kNull : modes[0].frequency(); }
};

/// Empty if the solution's member has bending modes.
std::string why_no_modes(const BeamSolution& solution);
std::vector<Mode> modes_of(const BeamSolution& solution, int count, Plane plane = Plane::both);

}  // namespace csf
