#include "beam/buckling_messages.hpp"

#include "base/text.hpp"

namespace csf {
namespace {

/// Above this factor, EN 1993-1-1, 5.2.1 (3) allows a first-order elastic analysis.
constexpr double kFirstOrderFactor = 10;
/// From this ratio Iy / Ix on, a beam does not buckle laterally at any realistic deflection.
constexpr double kEquallyStiff = 0.95;
/// A bending stress of a thirtieth of the axial stress has this share of its energy.
constexpr double kSomeBending = 1e-3;
/// A section without holes is open if it fills less than this share of its convex hull.
constexpr double kOpenShare = 0.5;
/// From this ratio Iy / Ix on, the deflection before buckling raises the critical moment by more than 15 %.
constexpr double kStiffSideways = 0.25;

constexpr std::array<const char*, 4> kKindNames{"flexural", "torsional", "flexural-torsional",
                                                "lateral-torsional"};

/// Whether all loads act once although there are combinations, none of which is that sum.
bool is_unfactored_sum(const BeamSolution& solution) {
  const std::vector<Combination>& combinations = solution.model->problem.combinations;
  return !combinations.empty() && solution.factors == CaseFactors(solution.factors.size(), 1) &&
         std::none_of(combinations.begin(), combinations.end(),
                      [&](const Combination& each) { return each.factors == solution.factors; });
}

/// "the loads", or the combination or the case that they are.
std::string name_of_loads(const BeamSolution& solution) {
  const BeamProblem& problem = solution.model->problem;
  const CaseFactors& factors = solution.factors;
  for (const Combination& combination : problem.combinations) {
    if (combination.factors == factors) return "the loads of " + in_quotes(combination.name);
  }
  if (is_unfactored_sum(solution)) return "all the loads together, unfactored";
  const auto acts = [](double factor) { return factor != 0; };
  if (factors.size() == 1 || std::count_if(factors.begin(), factors.end(), acts) != 1) return "the loads";
  return "the loads of " +
         in_quotes(problem.cases[std::find_if(factors.begin(), factors.end(), acts) - factors.begin()]);
}

/// With enough digits that a factor just below `limit` does not read as that limit.
std::string buckles_at(const BeamSolution& solution, double limit) {
  const CriticalMode& mode = solution.buckling.modes[0];
  const int digits = show(mode.factor, 3) == show(limit, 3) ? 6 : 3;
  const bool is_upper_bound = !solution.geometric.has_twist();
  return std::string("The member buckles at ") + (is_upper_bound ? "no more than " : "") +
         show(mode.factor, digits) + " times " + name_of_loads(solution) + ", in a " +
         kKindNames[static_cast<int>(mode.kind)] + " mode";
}

/// The stiffness across the plane of bending over that in it, Iy / Ix, as a mean over the moments. It is
/// kNull unless the energy of bending exceeds `least_share` of that of the normal force.
double sideways_ratio(const GeometricStiffness& stiffness, double least_share) {
  double in_plane = 0;
  double across = 0;
  double axial = 0;
  for (std::size_t i = 0; i < stiffness.grid().nodes.size(); ++i) {
    const GridNode& node = stiffness.grid().nodes[i];
    const auto energy = [&](Point moment) {
      return node.dz * dot(moment, curvature_under(moment, node.axis1, node.bending1, node.bending2));
    };
    const Screw& forces = stiffness.at(i).forces;
    in_plane += energy(forces.angular.flat());
    across += energy(left_normal(forces.angular.flat()));
    axial += node.dz * node.axial * forces.linear.z * forces.linear.z;
  }
  return in_plane > least_share * axial ? in_plane / across : kNull;
}

/// It needs no torsion solve, and so no shear modulus.
bool has_open_section(const BeamAxis& axis) {
  Station middle = axis.station(mix(axis.z0(), axis.z1(), 0.5));
  return middle.perimeters().holes == 0 &&
         middle.section().material().area < kOpenShare * signed_area(middle.hull());
}

void check_twist_left_out(const BeamSolution& solution, Log& log) {
  const BeamModel& model = *solution.model;
  if (model.twist.profile != nullptr || !model.has_modulus() ||
      !(sideways_ratio(solution.geometric, kSomeBending) < kStiffSideways))
    return;
  const std::string message =
      "Lateral-torsional buckling is not checked, although the member is bent about its strong axis. " +
      model.twist.missing;
  if (has_open_section(model.axis)) {
    log.warn("buckling-twist", message);
  } else {
    log.note("buckling-twist", message);
  }
}

/// Trahair and Woolcock, "Effect of major axis curvature on I-beam stability", 1973.
void add_prior_deflection(const BeamSolution& solution, const Buckling& buckling,
                          std::vector<std::string>& limits) {
  if (buckling.modes.empty() || !buckling.modes[0].is_coupled) return;
  const double ratio = sideways_ratio(solution.geometric, 1);
  if (!(ratio > kStiffSideways)) return;
  limits.push_back(
      std::string(
          "The deflection before buckling is left out, which puts the lowest factor on the safe side.") +
      (ratio < kEquallyStiff
           ? ""
           : " A section that is as stiff sideways as this one does not really buckle laterally."));
}

}  // namespace

std::string why_no_equilibrium(const BeamSolution& solution) {
  if (solution.buckling.modes.empty()) return solution.buckling.missing;
  return buckles_at(solution, 1) + ", so it has no stable equilibrium under them.";
}

void check_buckling(const BeamSolution& solution, Log& log) {
  const BeamModel& model = *solution.model;
  const double factor = solution.buckling.lowest();
  const std::string unless_moduli =
      model.has_modulus() ? "" : " No E is given, so this holds only if the weights are moduli.";
  if (!solution.has_equilibrium) {
    log.warn("buckling", why_no_equilibrium(solution) +
                             " There are no second-order deflections, forces or frequencies." +
                             unless_moduli);
  } else if (factor < 1 && !model.has_modulus()) {
    log.note("buckling", buckles_at(solution, 1) + "." + unless_moduli);
  } else if (factor < 1) {
    log.warn("buckling", buckles_at(solution, 1) +
                             ". It cannot carry them, whatever the stresses show. Brace it, stiffen it, or "
                             "reduce the loads.");
  } else if (factor < kFirstOrderFactor && !model.problem.second_order) {
    log.note("second-order", buckles_at(solution, kFirstOrderFactor) +
                                 ". Below a factor of 10, second-order effects may matter. Include them with "
                                 "'second_order: true' under 'beam' (--second-order)." +
                                 unless_moduli);
  } else if (factor < kNearBuckling) {
    log.note("near-buckling", buckles_at(solution, kNearBuckling) +
                                  ". It has no bow or lean, so the results show that mode only as far as the "
                                  "loads cause it. Add loads for the imperfections.");
  }
  check_twist_left_out(solution, log);
}

std::vector<std::string> buckling_limits(const BeamSolution& solution, const Buckling& buckling) {
  const BeamModel& model = *solution.model;
  if (solution.geometric.is_zero() || !buckling.missing.empty()) return {};
  std::vector<std::string> limits;
  if (is_unfactored_sum(solution))
    limits.emplace_back(
        "These factors are for all the loads together, unfactored. Each combination has its own.");
  if (!solution.geometric.has_twist()) {
    limits.push_back(
        "Only flexural buckling is found. Torsional or lateral-torsional buckling may come first. " +
        (model.twist.profile == nullptr
             ? model.twist.missing
             : "Towards the section without stiffness, the member has no lowest mode of twist."));
  } else if (!model.twist.profile->has_warping_function()) {
    limits.emplace_back(
        "Some sections consist of separate parts. They are taken to bend as one, but to twist without "
        "warping "
        "stiffness, which can make a mode with twist far too low.");
  }
  add_prior_deflection(solution, buckling, limits);
  if (!model.has_modulus()) limits.emplace_back("No E is given, so the weights are taken as the moduli.");
  if (!std::isnan(buckling.twists_freely_at)) {
    limits.push_back("At the factor " + show(buckling.modes.back().factor, 4) +
                     " the normal stress cancels the torsional stiffness near z = " +
                     show(buckling.twists_freely_at, 3) + ". No distinct modes lie above it.");
  }
  if (!buckling.is_converged)
    limits.emplace_back("A mode could not be resolved fully, so its factor may be too high.");
  limits.emplace_back(
      "The factors are elastic critical loads of a perfect member whose sections keep their shape. "
      "Imperfections, yielding, cracking and creep lower the real capacity.");
  const bool has_web =
      model.has_warping_in_buckling() || (model.twist.profile == nullptr && has_open_section(model.axis));
  limits.push_back(
      std::string("Local buckling is not checked.") +
      (has_web ? " A slender web that distorts lowered the load by 2 to 15 % in finite element models."
               : ""));
  return limits;
}

}  // namespace csf
