#pragma once

#include "beam/normal_stress.hpp"

namespace csf {

/// The state of one section.
struct StationResult {
  PlotPoint point;
  Point center;
  Screw motion;
  Screw forces;
  double bimoment = 0;
  Point foundation_force;
  StressRange stress;
};

/// What is read off a solution along its length.
struct BeamResults {
  /// `station_zs` lie within the member.
  explicit BeamResults(const BeamSolution& solution, std::span<const double> station_zs = {});

  std::vector<PlotPoint> points;
  MemberStresses stresses;
  std::vector<StationResult> diagrams;  ///< At each of the points.
  std::vector<StationResult> stations;
  std::vector<Screw> reactions;  ///< What each support exerts on the member, about its own point.
  double deflection = kNull;     ///< The maximum displacement across the axis.
  double deflection_z = kNull;

  /// The maximum magnitude, or kNull.
  double stress() const { return stresses.is_unbounded ? kNull : std::abs(stresses.whole.largest().value); }

 private:
  void make_null();
  void drop_round_off(const BeamSolution& solution);
  void find_deflection(const BeamSolution& solution);
};

}  // namespace csf
