// Linear buckling by Ritz's method: (K + λ K_G) y = 0, on a mesh that is refined until the loads of each mode
// deflect the clamped elements no further. See docs/beam-theory.md.

#include "beam/buckling.hpp"

#include <numeric>

#include "beam/mode_mesh.hpp"
#include "beam/ritz_basis.hpp"
#include "beam/spectrum.hpp"

namespace csf {
namespace {

constexpr int kMinElements = 8;
constexpr int kElementsPerMode = 4;
constexpr int kElementsInLongestSpan = 3;
/// A mode has kinks at loads and joints, so each gets a node unless there are more than this many.
constexpr std::size_t kMaxKinkNodes = 24;
constexpr int kMaxRefinements = 8;
/// A mode whose Ritz value lies this much above the last wanted one may still turn out lower. At most
/// kSpareModes such are tried.
constexpr double kRitzMargin = 1.1;
constexpr int kSpareModes = 2;
/// No factor is sought at which the strain would exceed this. Every solid buckles at a strain below 1.
constexpr double kMaxStrain = 10;
/// A mode with less than this share of its strain energy in twist is flexural, and the other way round.
constexpr double kMinorShare = 0.01;

// Distances from a hinge, as fractions of the length: up to the first is close to it, and between the other
// two is about a thousand times farther.
constexpr double kCloseToHinge = 1e-6;
constexpr double kFartherFrom = 1e-4;
constexpr double kFartherTo = 1e-3;
/// A slenderness that keeps this share of its value from there to the hinge does not tend to zero.
constexpr double kPersistentShare = 0.3;
/// A smaller share of the member's greatest slenderness comes from round-off in the lever arms.
constexpr double kNegligibleSlenderness = 1e-7;

/// `slenderness` is the load at a node, divided by the critical load of a piece that is `distance` long. If
/// it does not fall towards a hinge, ever shorter pieces there buckle, and no mode is the lowest.
bool persists_at_hinge(const Grid& grid,
                       const std::function<double(std::size_t node, double distance)>& slenderness) {
  double close = 0;
  double farther = 0;
  double greatest = 0;
  for (std::size_t i = 0; i < grid.nodes.size() && !grid.hinges.empty(); ++i) {
    const double distance = grid.distance_to_hinge(grid.nodes[i].z);
    const double share = distance / grid.length();
    const double value = slenderness(i, distance);
    if (share < kCloseToHinge) close = std::max(close, value);
    if (share > kFartherFrom && share < kFartherTo) farther = std::max(farther, value);
    greatest = std::max(greatest, value);
  }
  return close > std::max(kPersistentShare * farther, kNegligibleSlenderness * greatest);
}

bool bends_at_hinge(const GeometricStiffness& stiffness) {
  return persists_at_hinge(stiffness.grid(), [&](std::size_t i, double distance) {
    const Vec3 tension = stiffness.at(i).arms.diagonal;
    return -std::min(tension.x, tension.y) * distance * distance * stiffness.grid().nodes[i].bending2;
  });
}

double factor_ceiling(const GeometricStiffness& stiffness) {
  double strain = 0;
  for (std::size_t i = 0; i < stiffness.grid().nodes.size(); ++i) {
    const GridNode& node = stiffness.grid().nodes[i];
    // The root of the mean square of the strain. Its limit at a hinge says nothing about the member.
    if (stiffness.grid().distance_to_hinge(node.z) < kFartherTo * stiffness.grid().length()) continue;
    const Screw& forces = stiffness.at(i).forces;
    const Point moment = forces.angular.flat();
    const double energy = forces.linear.z * forces.linear.z * node.axial +
                          dot(moment, curvature_under(moment, node.axis1, node.bending1, node.bending2));
    strain = std::max(strain, std::sqrt(energy * node.axial));
  }
  return kMaxStrain / strain;
}

/// Without warping stiffness, a section twists freely once Wagner's term cancels its GJ.
CriticalForce free_twist_factor(const GeometricStiffness& stiffness, bool has_warping) {
  CriticalForce lowest{kInfinity, kNull};
  for (std::size_t i = 0; i < stiffness.grid().nodes.size() && stiffness.has_twist(); ++i) {
    const GridNode& node = stiffness.grid().nodes[i];
    const double factor = -node.twist.torsional_stiffness / stiffness.torsional_stiffness(i);
    if (factor > 0 && factor < lowest.value && !(has_warping && node.twist.warping_stiffness > 0))
      lowest = {factor, node.z};
  }
  return lowest;
}

ModeMesh first_mesh(const BeamModel& model, int count) {
  const double end = model.grid.hinges.empty() ? kInfinity : model.grid.hinges[0];
  std::vector<double> kinks = with_cuts(model.stops, model.axis.plot_cuts());
  if (kinks.size() > kMaxKinkNodes) kinks = model.stops;
  std::erase_if(kinks, [&](double z) { return z > end; });
  if (kinks.size() > kMaxKinkNodes) kinks.clear();
  for (double& z : kinks) z = model.snapped(z);
  return {model,
          {.wave_number = [end](const GridNode& node) { return node.z < end ? 1.0 : 0.0; },
           .nodes = std::move(kinks),
           .elements = std::max(kMinElements, kElementsPerMode * count),
           .elements_in_longest_span = kElementsInLongestSpan}};
}

struct Eigenmode {
  double factor = 0;
  BucklingKind kind = BucklingKind::flexural;
  double twist_share = 0;  ///< Of the strain energy.
  Response shape;
  std::vector<double> errors = {};  ///< Each element's part of the relative error in the factor.
};

/// The shape is scaled so that the stresses at a factor of 1 do the work 1, and twice its strain energy is
/// the factor.
void classify(const GeometricStiffness& stiffness, Eigenmode& mode) {
  double twist_energy = 0;
  double axial_work = 0;
  for (std::size_t i = 0; i < stiffness.grid().nodes.size() && stiffness.has_twist(); ++i) {
    const GridNode& node = stiffness.grid().nodes[i];
    const double rate = mode.shape.twist_rates[i];
    const double bimoment = mode.shape.bimoments[i];
    twist_energy += node.dz * (node.twist.torsional_stiffness * rate * rate +
                               (bimoment != 0 ? bimoment * bimoment / node.twist.warping_stiffness : 0));
    const Point slope = mode.shape.shear_and_twist(static_cast<int>(i)).linear.flat() -
                        left_normal(mode.shape.node_motions[i].angular.flat());
    axial_work -= node.dz * stiffness.at(i).forces.linear.z *
                  (dot(slope, slope) + node.squared_polar_radius() * rate * rate);
  }
  mode.twist_share = twist_energy / mode.factor;
  const std::vector<GridNode>& nodes = stiffness.grid().nodes;
  if (mode.twist_share < kMinorShare) return;
  if (mode.twist_share > 1 - kMinorShare) {
    mode.kind = BucklingKind::torsional;
  } else if (2 * axial_work < 1) {
    mode.kind = BucklingKind::lateral_torsional;
  } else if (std::any_of(nodes.begin(), nodes.end(), std::mem_fn(&GridNode::is_thin_walled))) {
    // A solid or closed column stores that energy in a twist that is too small to see.
    mode.kind = BucklingKind::flexural_torsional;
  }
}

std::vector<Eigenmode> lowest_modes(const Structure& structure, const GeometricStiffness& stiffness,
                                    int count, double ceiling) {
  std::vector<Dof> directions{kUx, kUy};
  if (stiffness.has_twist()) directions.push_back(kRz);
  const RitzBasis basis(structure, directions);
  const RitzBasis::Operator softening = [&](const Response& shape, int first, int end, Loading& loads) {
    stiffness.add_loads(shape, 1, first, end, loads);
  };
  const RitzBasis::Matrices matrices = basis.matrices({&softening, 1});
  Spectrum spectrum(matrices.stiffness, matrices.of_operators[0], ceiling,
                    count == 1 ? kRitzMargin : kInfinity);
  std::vector<Eigenmode> modes;
  while (static_cast<int>(modes.size()) < count + kSpareModes) {
    const std::optional<Spectrum::Pair> pair = spectrum.next();
    if (!pair) break;
    Eigenmode& mode =
        modes.emplace_back(Eigenmode{.factor = pair->value, .shape = basis.shape(pair->vector)});
    classify(stiffness, mode);
    Loading loads(structure.grid());
    stiffness.add_loads(mode.shape, mode.factor, 0, structure.grid().panels(), loads);
    mode.errors = basis.missing_energies(pair->vector, std::move(loads));
    for (double& error : mode.errors) error /= mode.factor;
    if (static_cast<int>(modes.size()) == count) spectrum.lower_ceiling(kRitzMargin * mode.factor);
  }
  return modes;
}

/// The two modes of a round section differ by round-off, which must not decide their order.
void put_x_first(std::vector<Eigenmode>& modes) {
  const auto excess_of_x = [](const Eigenmode& mode) {
    double sum = 0;
    for (const Screw& motion : mode.shape.node_motions)
      sum += std::abs(motion.at(kUx)) - std::abs(motion.at(kUy));
    return sum;
  };
  for (std::size_t i = 1; i < modes.size(); ++i) {
    if (modes[i].factor > modes[i - 1].factor * (1 + tolerance::kTie) ||
        excess_of_x(modes[i]) <= excess_of_x(modes[i - 1]))
      continue;
    std::swap(modes[i], modes[i - 1]);
    std::swap(modes[i].factor, modes[i - 1].factor);
  }
}

Buckling results_of(std::vector<Eigenmode> modes, int count, CriticalForce free_twist,
                    const std::shared_ptr<const Grid>& grid) {
  Buckling buckling;
  put_x_first(modes);
  for (Eigenmode& mode : modes) {
    if (static_cast<int>(buckling.modes.size()) == count || !std::isnan(buckling.twists_freely_at)) break;
    if (mode.factor >= free_twist.value * (1 - RitzTolerance::kLoose)) {
      buckling.twists_freely_at = free_twist.z;
      mode.factor = std::min(mode.factor, free_twist.value);
      mode.kind = BucklingKind::torsional;
    } else if (!(std::accumulate(mode.errors.begin(), mode.errors.end(), 0.0) <
                 RitzTolerance::kUnconverged)) {
      buckling.is_converged = false;
    }
    const ModeKind main = mode.twist_share > 1 - kMinorShare ? ModeKind::torsion : ModeKind::x;
    buckling.modes.push_back({mode.factor,
                              mode.kind,
                              {main, grid, std::move(mode.shape)},
                              mode.twist_share > kMinorShare && mode.kind != BucklingKind::torsional});
  }
  return buckling;
}

}  // namespace

bool twists_at_hinge(const GeometricStiffness& stiffness) {
  return persists_at_hinge(stiffness.grid(), [&](std::size_t i, double distance) {
    const GridNode& node = stiffness.grid().nodes[i];
    const double torsional = node.twist.torsional_stiffness;
    return distance * norm(stiffness.at(i).forces.angular.flat()) * std::sqrt(node.bending2 / torsional) +
           std::max(-stiffness.torsional_stiffness(i), 0.0) / torsional;
  });
}

Buckling buckling_of(const BeamModel& model, const GeometricStiffness& stiffness, int count) {
  if (stiffness.is_zero()) return {};
  if (bends_at_hinge(stiffness)) {
    return {.missing =
                "Compression reaches a section without stiffness, so the member has no lowest "
                "buckling mode. End it at a small section in place of a point or an edge."};
  }
  const Theory theory{model.theory.shear, stiffness.has_twist() && model.has_warping_in_buckling()};
  const double ceiling = factor_ceiling(stiffness);
  const CriticalForce free_twist = free_twist_factor(stiffness, theory.warping);
  ModeMesh mesh = first_mesh(model, count);
  for (int round = 0;; ++round) {
    const auto grid = std::make_shared<const Grid>(model.refined(mesh.nodes()));
    const Structure structure(*grid, theory, model.supports, mesh.nodes());
    std::vector<Eigenmode> modes = lowest_modes(structure, {stiffness, *grid}, count, ceiling);
    std::vector<int> coarse;
    for (std::size_t i = 0; i < modes.size(); ++i) {
      const Eigenmode& mode = modes[i];
      if (mode.factor > free_twist.value && mode.kind == BucklingKind::torsional) continue;
      double allowed =
          mode.twist_share > kSomeTwist || theory.shear ? RitzTolerance::kLoose : RitzTolerance::kExact;
      // A spare mode need only be known well enough to show that it lies above the wanted ones.
      if (static_cast<int>(i) >= count) allowed += (mode.factor / modes[count - 1].factor - 1) / 2;
      add_coarse_elements(mode.errors, allowed, coarse);
    }
    if (round == kMaxRefinements || !mesh.split(coarse))
      return results_of(std::move(modes), count, free_twist, grid);
  }
}

}  // namespace csf
