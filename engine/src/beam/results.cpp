#include "beam/results.hpp"

#include "beam/diagram_points.hpp"
#include "beam/peaks.hpp"

namespace csf {
namespace {

/// Within this share of the length from a section without stiffness, an unbounded stress is left out of the
/// diagram, so that it does not set the scale of the plot.
constexpr double kNearUnboundedStress = 1e-2;
/// A searched peak replaces a diagram's own point only if it is higher by more than the accuracy of the
/// search.
constexpr double kSameDeflection = 1e-12;

/// Where a diagram should be zero, sums of large terms leave a trace.
class RoundOff {
 public:
  /// `lever` is the ratio of the angular components to linear ones of the same size.
  RoundOff(const std::vector<StationResult>& diagrams, Screw StationResult::*part, double lever) {
    for (const StationResult& station : diagrams) {
      for (int dof = 0; dof < kDofCount; ++dof)
        linear_ = std::fmax(
            linear_, tolerance::kRoundOff * std::abs((station.*part).at(dof)) / (dof < kRx ? 1 : lever));
    }
    angular_ = linear_ * lever;
  }

  void drop(Screw& screw) const {
    for (int dof = 0; dof < kDofCount; ++dof)
      screw[dof] = std::abs(screw[dof]) <= (dof < kRx ? linear_ : angular_) ? 0 : screw[dof];
  }
  double angular() const { return angular_; }

 private:
  double linear_ = 0;
  double angular_ = 0;
};

double foundation_at(const Grid& grid, const GridPoint& point) {
  const std::span<const GridNode> nodes = grid.nodes_of(point.panel);
  if (std::all_of(nodes.begin(), nodes.end(), [](const GridNode& node) { return node.foundation == 0; }))
    return 0;
  const GaussRule::Values factors = GaussRule::get().interpolation(point.fraction);
  double stiffness = 0;
  double size = 0;
  for (int i = 0; i < Grid::kPoints; ++i) {
    stiffness += factors[i] * nodes[i].foundation;
    size += nodes[i].foundation;
  }
  return stiffness > tolerance::kRoundOff * size ? stiffness : 0;
}

StationResult station_at(const BeamSolution& solution, PlotPoint point, const StressRange& stress) {
  const GridPoint in_grid = solution.locate(point);
  const Point center = solution.axis.center(point.inside);
  const Vec3 arm = solution.model->arm(point.z, center);
  const Screw motion = solution.motion(point.z, in_grid, arm);
  const double foundation = foundation_at(solution.grid, in_grid);
  return {point,
          center,
          motion,
          solution.response.forces(in_grid, arm),
          solution.bimoment(point.z, in_grid),
          foundation > 0 ? Point{} - foundation * motion.linear.flat() : Point{},
          stress};
}

}  // namespace

BeamResults::BeamResults(const BeamSolution& solution, std::span<const double> station_zs)
    : points(diagram_points(*solution.model)),
      stresses(member_stresses(solution, points)),
      reactions(solution.reactions()) {
  const auto is_unbounded_at = [&](double z, double clearance) {
    return stresses.is_unbounded && solution.grid.distance_to_hinge(z) < clearance * solution.axis.length();
  };
  for (std::size_t i = 0; i < points.size(); ++i) {
    diagrams.push_back(
        station_at(solution, points[i],
                   is_unbounded_at(points[i].z, kNearUnboundedStress) ? StressRange{} : stresses.along[i]));
  }
  for (const double z : station_zs) {
    const PlotPoint point = point_before(*solution.model, z);
    const bool is_unbounded = is_unbounded_at(point.z, kBesideHinge);
    stations.push_back(station_at(
        solution, point,
        is_unbounded ? StressRange{} : range_of(stress_ranges(LoadedSection(solution, point.inside)))));
  }
  drop_round_off(solution);
  if (!solution.has_equilibrium) make_null();
  find_deflection(solution);
}

void BeamResults::make_null() {
  constexpr Screw kUnknown{{kNull, kNull, kNull}, {kNull, kNull, kNull}};
  for (auto* list : {&diagrams, &stations}) {
    for (StationResult& station : *list)
      station = {station.point, station.center, kUnknown, kUnknown, kNull, {kNull, kNull}, {}};
  }
  std::fill(reactions.begin(), reactions.end(), kUnknown);
  stresses = {};
}

void BeamResults::drop_round_off(const BeamSolution& solution) {
  const double length = solution.axis.length();
  const RoundOff of_forces(diagrams, &StationResult::forces, length);
  const RoundOff of_motions(diagrams, &StationResult::motion, 1 / length);
  for (auto* list : {&diagrams, &stations}) {
    for (StationResult& station : *list) {
      of_forces.drop(station.forces);
      if (solution.grid.hinges.empty()) of_motions.drop(station.motion);
      if (std::abs(station.bimoment) <= of_forces.angular() * length) station.bimoment = 0;
    }
  }
  for (Screw& reaction : reactions) of_forces.drop(reaction);
}

void BeamResults::find_deflection(const BeamSolution& solution) {
  const StationResult* highest = diagrams.data();
  for (const StationResult& station : diagrams) {
    if (std::isnan(sideways(station.motion))) return;
    if (sideways(station.motion) > sideways(highest->motion) * (1 + tolerance::kRoundOff)) highest = &station;
  }
  deflection = sideways(highest->motion);
  deflection_z = highest->point.z;
  if (deflection == 0) return;
  const Peak peak = greatest_motion(solution.response, sideways);
  if (!(peak.size > deflection * (1 + kSameDeflection))) return;
  deflection = peak.size;
  deflection_z = peak.z;
}

}  // namespace csf
