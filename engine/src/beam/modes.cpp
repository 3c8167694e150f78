// Natural modes. The exact static shapes of the elements give a first Ritz approximation of each mode. It is
// then improved by deflecting the elements under its own inertia, which removes the error of the mesh. In
// second-order theory that iteration can diverge, so the elements have internal shapes instead. See
// docs/beam-theory.md.

#include "beam/modes.hpp"

#include <numbers>
#include <numeric>

#include "beam/buckling_messages.hpp"
#include "beam/inertia.hpp"
#include "beam/mode_mesh.hpp"
#include "beam/ritz_basis.hpp"
#include "beam/spectrum.hpp"

namespace csf {
namespace {

constexpr int kMinElements = 12;
constexpr int kElementsPerMode = 4;
constexpr int kElementsInLongestSpan = 5;

// The most that the Ritz value may be off. The improved value is then off by about its fourth power. Shear
// and twist converge more slowly with the mesh, and their stiffness is known to fewer digits.
constexpr double kExactTolerance = 4e-3;
constexpr double kLooseTolerance = 3e-2;
/// A Ritz value that is off by more than this leaves an error in the fourth digit.
constexpr double kUnconverged = 0.1;
constexpr int kMaxRefinements = 10;
/// A mode whose Ritz value lies this much above the last wanted one may still turn out lower. At most
/// kSpareModes such are tried.
constexpr double kRitzMargin = 1.05;
constexpr int kSpareModes = 4;
/// The search for bending modes ends after this many others that are coupled with bending.
constexpr int kMaxOtherModes = 60;

/// The movements of each ModeKind.
constexpr std::array<Screw, 4> kMovementsOfKind{
    {{{1, 0, 0}, {0, 1, 0}}, {{0, 1, 0}, {1, 0, 0}}, {{0, 0, 0}, {0, 0, 1}}, {{0, 0, 1}, {0, 0, 0}}}};
constexpr Screw kAllMovements{{1, 1, 1}, {1, 1, 1}};
constexpr Screw kBendingMovements{{1, 1, 0}, {1, 1, 0}};

bool is_bending(ModeKind kind) { return kind == ModeKind::x || kind == ModeKind::y; }

/// The member on one set of nodes. It is rigid in torsion if twist has no inertia.
struct Discretisation {
  /// `stressed` is the geometric stiffness on the model's grid, or null in first-order theory.
  Discretisation(const BeamModel& model, const std::vector<double>& nodes, Screw counted,
                 const GeometricStiffness* stressed = nullptr)
      : grid(grid_for(model, nodes, counted)),
        structure(*grid, {model.theory.shear, model.theory.warping && counted.at(kRz) > 0}, model.supports,
                  nodes),
        inertia(*grid, model.problem.masses, counted, model.theory.shear),
        basis(structure, stressed != nullptr ? directions_of(counted) : std::vector<Dof>{}) {
    if (stressed == nullptr) return;
    geometric.emplace(*stressed, *grid);
    if (counted.at(kRz) == 0) geometric->leave_out_twist();
  }

  static std::vector<Dof> directions_of(Screw counted) {
    std::vector<Dof> directions{kUx, kUy, kUz};
    if (counted.at(kRz) > 0) directions.push_back(kRz);
    return directions;
  }

  static std::shared_ptr<const Grid> grid_for(const BeamModel& model, const std::vector<double>& nodes,
                                              Screw counted) {
    const auto made = std::make_shared<Grid>(model.refined(nodes));
    if (counted.at(kRz) == 0) made->prevent_twist();
    return made;
  }

  std::shared_ptr<const Grid> grid;
  Structure structure;
  Inertia inertia;
  RitzBasis basis;
  std::optional<GeometricStiffness> geometric;
};

struct Eigenmode {
  double ritz_value = 0;
  double value = 0;  ///< ω².
  ModeKind kind = ModeKind::x;
  bool twists = false;
  Response shape;
  std::vector<double> errors;  ///< Each element's part of the relative error in the Ritz value.

  double error() const { return std::accumulate(errors.begin(), errors.end(), 0.0); }
};

void classify(const Inertia& inertia, Eigenmode& mode) {
  double largest = 0;
  std::array<double, kMovementsOfKind.size()> energies{};
  for (std::size_t kind = 0; kind < energies.size(); ++kind) {
    energies[kind] = inertia.energy(mode.shape, kMovementsOfKind[kind]);
    if (energies[kind] > largest * (1 + tolerance::kTie)) mode.kind = static_cast<ModeKind>(kind);
    largest = std::max(largest, energies[kind]);
  }
  mode.twists = energies[static_cast<int>(ModeKind::torsion)] > kSomeTwist * largest;
}

void improve(const Discretisation& member, const Spectrum& spectrum, const Spectrum::Pair& pair,
             Eigenmode& mode) {
  const Structure& structure = member.structure;
  const int panels = member.grid->panels();
  NodalVector nodal = pair.vector;
  NodalVector forces = structure.stiffness().times(nodal);
  Loading inertia(*member.grid);
  for (const bool is_first : {true, false}) {
    member.inertia.set_loads(mode.shape, mode.value, 0, panels, inertia);
    const Structure::Clamped clamped = structure.clamp(&inertia);
    if (!is_first) {
      NodalVector residual = clamped.nodal_loads;
      add_multiple(residual, Wide(-1), forces);
      add_multiple(nodal, Wide(1), spectrum.correction(pair, residual));
      forces = structure.stiffness().times(nodal);
    }
    const Response before = std::exchange(mode.shape, structure.deflect(clamped, nodal));
    // Rayleigh's quotient. The strain energy of the nodes' motion and that of the clamped elements add up.
    const auto nodal_energy = static_cast<double>(inner_product(nodal, forces));
    const double clamped_energy = work_of(inertia, mode.shape, 0, panels) -
                                  static_cast<double>(inner_product(nodal, clamped.nodal_loads));
    mode.value = (nodal_energy + clamped_energy) / member.inertia.energy(mode.shape);
    for (int e = 0; is_first && e < structure.element_count(); ++e) {
      const int first = structure.element(e).first_panel();
      const int end = structure.element(e).end_panel();
      mode.errors.push_back(
          (work_of(inertia, mode.shape, first, end) - work_of(inertia, before, first, end)) / nodal_energy);
    }
  }
}

void estimate_error(const Discretisation& member, const GeometricStiffness& geometric,
                    const Spectrum::Pair& pair, Eigenmode& mode) {
  Loading loads(*member.grid);
  member.inertia.set_loads(mode.shape, mode.value, 0, member.grid->panels(), loads);
  geometric.add_loads(mode.shape, 1, 0, member.grid->panels(), loads);
  mode.errors = member.basis.missing_energies(pair.vector, std::move(loads));
  for (double& error : mode.errors) error /= mode.value;
}

Spectrum spectrum_of(const Discretisation& member) {
  std::vector<RitzBasis::Operator> operators{[&](const Response& shape, int first, int end, Loading& loads) {
    member.inertia.set_loads(shape, 1, first, end, loads);
  }};
  if (member.geometric) {
    operators.emplace_back([&](const Response& shape, int first, int end, Loading& loads) {
      member.geometric->add_loads(shape, -1, first, end, loads);
    });
  }
  RitzBasis::Matrices matrices = member.basis.matrices(operators);
  if (member.geometric) matrices.stiffness += matrices.of_operators[1];
  return {matrices.stiffness, matrices.of_operators[0]};
}

/// Ascending, and enough to hold the `count` lowest of all and the `count` lowest bending modes. If the
/// search for those is given up, `vibration` is told why.
std::vector<Eigenmode> lowest_modes(const Discretisation& member, int count, Vibration& vibration) {
  Spectrum spectrum = spectrum_of(member);
  const std::vector<int> movements = member.basis.movements();
  std::vector<Eigenmode> modes;
  int bending = 0;
  int others = 0;
  double limit = kInfinity;
  for (bool has_all = false; bending < count + kSpareModes;) {
    const std::optional<Spectrum::Pair> pair = spectrum.next();
    if (!pair || pair->value > limit) break;
    Eigenmode mode{
        .ritz_value = pair->value, .value = pair->value, .shape = member.basis.shape(pair->vector)};
    classify(member.inertia, mode);
    if (has_all && !is_bending(mode.kind)) {
      if (++others < kMaxOtherModes) continue;
      if (bending == 0)
        vibration.no_bending =
            "No bending mode lies among the lowest " + std::to_string(kMaxOtherModes) + " modes.";
      break;
    }
    if (member.geometric) {
      estimate_error(member, *member.geometric, *pair, mode);
    } else {
      improve(member, spectrum, *pair, mode);
    }
    modes.push_back(std::move(mode));
    if (is_bending(modes.back().kind) && ++bending == count) limit = kRitzMargin * pair->value;
    // Modes of pure bending have similar errors, so the later ones of a group cannot overtake this one.
    if (bending >= count && !modes.back().twists) spectrum.close_last_group();
    if (has_all || static_cast<int>(modes.size()) < count) continue;
    has_all = pair->value > kRitzMargin * modes[count - 1].ritz_value ||
              static_cast<int>(modes.size()) >= count + kSpareModes;
    if (has_all)
      spectrum.keep_groups(
          [&](int freedom) { return kBendingMovements.at(std::min<int>(movements[freedom], kRz)) > 0; });
  }
  // The two modes of a round section differ by round-off, which must not decide their order.
  const auto rank = [](const Eigenmode& mode) {
    return mode.value * (1 + tolerance::kTie * static_cast<int>(mode.kind));
  };
  std::sort(modes.begin(), modes.end(),
            [&](const Eigenmode& a, const Eigenmode& b) { return rank(a) < rank(b); });
  int index = 0;
  bending = 0;
  std::erase_if(modes, [&](const Eigenmode& mode) {
    const bool is_low_bending = is_bending(mode.kind) && bending++ < count;
    return index++ >= count && !is_low_bending;
  });
  return modes;
}

/// The phase of a bending wave is ∫ (m / EI)^¼ dz, so nodes lie closer where the member is heavy or slender.
ModeMesh first_mesh(const BeamModel& model, int count) {
  ModeMesh::Spacing spacing{
      .wave_number =
          [](const GridNode& node) { return std::sqrt(std::sqrt(std::max(node.mass, 0.0) * node.bending2)); },
      .nodes = {},
      .elements = std::max(kMinElements, kElementsPerMode * count),
      .elements_in_longest_span = kElementsInLongestSpan};
  for (const PointMass& mass : model.problem.masses) spacing.nodes.push_back(model.snapped(mass.z));
  return {model, spacing};
}

double allowed_error(const Eigenmode& mode, bool has_shear, bool is_improved) {
  if (mode.twists || has_shear) return is_improved ? kLooseTolerance : RitzTolerance::kLoose;
  return is_improved ? kExactTolerance : RitzTolerance::kExact;
}

void find_modes(const BeamModel& model, const GeometricStiffness* stressed, int count, Screw counted,
                Vibration& vibration) {
  ModeMesh mesh = first_mesh(model, count);
  for (int round = 0;; ++round) {
    const Discretisation member(model, mesh.nodes(), counted, stressed);
    vibration.no_bending.clear();
    std::vector<Eigenmode> modes = lowest_modes(member, count, vibration);
    std::vector<int> coarse;
    for (const Eigenmode& mode : modes)
      add_coarse_elements(mode.errors, allowed_error(mode, model.theory.shear, stressed == nullptr), coarse);
    if (round < kMaxRefinements && mesh.split(coarse)) continue;
    const double inertia_factor = model.axis.analysis().field.model().inertia_factor();
    for (Eigenmode& found : modes) {
      vibration.is_converged =
          vibration.is_converged &&
          found.error() < (stressed == nullptr ? kUnconverged : RitzTolerance::kUnconverged);
      const Mode mode(std::sqrt(found.value / inertia_factor) / (2 * std::numbers::pi), found.kind,
                      member.grid, std::move(found.shape));
      if (vibration.no_all.empty() && static_cast<int>(vibration.all.size()) < count)
        vibration.all.push_back(mode);
      if (mode.is_bending() && static_cast<int>(vibration.bending.size()) < count)
        vibration.bending.push_back(mode);
    }
    return;
  }
}

/// Whether the member deflects without limit at a hinge if all its masses accelerate alike. It then has no
/// lowest frequency.
bool hangs_from_hinge(const BeamModel& model, Screw counted) {
  if (model.grid.hinges.empty()) return false;
  const Discretisation member(model, model.node_zs, counted);
  Response rigid(*member.grid);
  const Screw motion{{1, 1, 1}, {0, 0, 1 / model.axis.length()}};
  std::fill(rigid.node_motions.begin(), rigid.node_motions.end(), motion);
  std::fill(rigid.motions.begin(), rigid.motions.end(), motion);
  Loading loads(*member.grid);
  member.inertia.set_loads(rigid, 1, 0, member.grid->panels(), loads);
  const std::array<bool, kDofCount> diverges = diverging(member.structure.solve(loads));
  return diverges[kUx] || diverges[kUy] || (diverges[kUz] && counted.at(kUz) > 0) ||
         (diverges[kRz] && counted.at(kRz) > 0);
}

bool has_moving_mass(const BeamModel& model) {
  const auto can_move = [&](const PointMass& mass) {
    const double z = model.snapped(mass.z);
    if (!std::binary_search(model.node_zs.begin(), model.node_zs.end(), z)) return true;
    const Freedoms& freedoms = model.structure().node_at(z).freedoms();
    return freedoms.is_free(kUx) || freedoms.is_free(kUy) ||
           dot(mass.offset, mass.offset) + dot(mass.inertia, mass.inertia) > 0;
  };
  return std::any_of(model.grid.nodes.begin(), model.grid.nodes.end(),
                     [](const GridNode& node) { return node.mass > 0; }) ||
         std::any_of(model.problem.masses.begin(), model.problem.masses.end(), can_move);
}

std::string why_no_modes(const BeamModel& model) {
  if (std::any_of(model.grid.nodes.begin(), model.grid.nodes.end(),
                  [](const GridNode& node) { return std::isnan(node.mass); }))
    return kNoDensity;
  if (!has_moving_mass(model)) return "The member has no mass.";
  return hangs_from_hinge(model, kBendingMovements)
             ? "There is mass beyond a place where the stiffness vanishes."
             : "";
}

Vibration modes_of(const BeamModel& model, const GeometricStiffness* stressed, int count, Plane plane) {
  Vibration vibration;
  vibration.no_all = vibration.no_bending = why_no_modes(model);
  if (!vibration.no_bending.empty()) return vibration;
  Screw counted = kAllMovements;
  if (model.twist.profile == nullptr) {
    vibration.no_all = model.twist.missing;
    counted[kRz] = 0;
  }
  if (hangs_from_hinge(model, counted)) {
    vibration.no_all = "Where the stiffness vanishes, the member has no distinct torsional or axial modes.";
    counted = kBendingMovements;
  }
  if (plane != Plane::both)
    counted = kMovementsOfKind[static_cast<int>(plane)] + counted.at(kUz) * Screw::unit(kUz);
  if (count > 0) find_modes(model, stressed, count, counted, vibration);
  return vibration;
}

}  // namespace

Vibration vibration_of(const BeamModel& model, int count, Plane plane) {
  return modes_of(model, nullptr, count, plane);
}

Vibration vibration_of(const BeamSolution& solution, int count, Plane plane) {
  if (!solution.has_equilibrium) {
    Vibration none;
    none.no_all = none.no_bending = why_no_equilibrium(solution);
    return none;
  }
  const bool is_stressed = solution.model->problem.second_order && !solution.geometric.is_zero();
  return modes_of(*solution.model, is_stressed ? &solution.geometric : nullptr, count, plane);
}

}  // namespace csf
