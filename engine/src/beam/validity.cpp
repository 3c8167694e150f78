#include "beam/validity.hpp"

#include "base/text.hpp"
#include "beam/buckling_messages.hpp"
#include "beam/loading.hpp"
#include "beam/steep_taper.hpp"

namespace csf {
namespace {

/// Shear deformation that adds more than this fraction to the maximum deflection draws a warning.
constexpr double kNotableShear = 0.05;
/// A rectangular cantilever that is this many depths long deflects about 5 % more through shear.
constexpr double kStockyDepths = 4;
/// A force misses the shear centre if it passes it by more than this fraction of the radius of gyration.
constexpr double kNotableMiss = 0.01;
/// Where the shear centre is sought in a member without a twist profile, as fractions of the length.
constexpr double kProbes[] = {0.1, 0.5, 0.9};
/// A cantilever that deflects by this fraction of its length is about 0.5 % from linear theory, and a span
/// between two supports much further.
constexpr double kLargeDeflection = 1.0 / 15;
/// In radians. Its cosine is 2 % below the 1 that second-order theory takes for it.
constexpr double kLargeTwist = 0.2;
constexpr double kSameWeight = 0.025;  ///< Allows for g typed as 9.8 or 10.

double greatest_deflection(const Response& response) {
  double greatest = 0;
  for (const auto* motions : {&response.node_motions, &response.motions}) {
    for (const Screw& motion : *motions) greatest = std::max(greatest, norm(motion.linear.flat()));
  }
  return greatest;
}

/// The fraction that shear would add to the maximum deflection, or kNull.
double shear_share(const BeamSolution& solution) {
  const double bending = greatest_deflection(solution.response);
  if (bending == 0 || !solution.reasons[kUx].empty() || !solution.reasons[kUy].empty()) return kNull;
  const Structure* with_shear = solution.model->structure_with_shear();
  return with_shear == nullptr ? kNull
                               : greatest_deflection(with_shear->solve(solution.loading)) / bending - 1;
}

void check_shear(const BeamSolution& solution, Log& log) {
  const BeamModel& model = *solution.model;
  if (model.problem.shear) return;
  if (const double share = shear_share(solution); share > kNotableShear) {
    log.warn_once("shear-deformation", "shear",
                  "Shear deformation is left out, and would add about " + show(std::round(100 * share)) +
                      " % to the maximum deflection. Include it with 'shear: true' under 'beam' (--shear).");
    return;
  }
  Station middle = model.axis.station(mix(model.axis.z0(), model.axis.z1(), 0.5));
  if (model.axis.length() < kStockyDepths * (middle.reach(Axis::first, 1) + middle.reach(Axis::first, -1))) {
    log.note("stocky",
             "The member is less than 4 times as long as it is deep, so shear deformation matters. Include "
             "it with the 'shear' option.");
  }
}

void check_deflection(const BeamSolution& solution, Log& log) {
  const double share = greatest_deflection(solution.response) / solution.axis.length();
  if (!solution.model->has_modulus() || !(share > kLargeDeflection) || !solution.reasons[kUx].empty() ||
      !solution.reasons[kUy].empty())
    return;
  const bool is_amplified =
      solution.model->problem.second_order && solution.buckling.lowest() < kNearBuckling;
  log.warn_once("large-deflection", "deflection",
                "The member deflects by " + show(100 * share, 3) +
                    " % of its length, but the results hold only for small displacements. " +
                    (is_amplified ? "The loads are close to the critical load."
                                  : "Check the units of the loads, masses and springs."));
}

void check_second_order_twist(const BeamSolution& solution, Log& log) {
  if (!solution.model->problem.second_order || !solution.reasons[kRz].empty()) return;
  double twist = 0;
  for (const Screw& motion : solution.response.motions) twist = std::max(twist, std::abs(motion.angular.z));
  if (!(twist > kLargeTwist)) return;
  log.warn_once("large-twist", "twist",
                "The member twists by " + show(twist, 2) +
                    " rad, but second-order results hold only for small rotations. Brace it, or stiffen it.");
}

/// For a section in several parts: how far the middle of its extent lies from the centroid.
Point asymmetry(Station& station) {
  Point offset;
  for (const Axis axis : {Axis::first, Axis::second})
    offset = offset + (station.reach(axis, 1) - station.reach(axis, -1)) / 2 * station.across(axis);
  return offset;
}

bool misses_shear_center(const BeamSolution& solution) {
  const std::vector<Screw>& forces = solution.response.end_forces;
  double greatest = 0;
  for (const Screw& own : forces) greatest = std::max(greatest, norm(own.linear.flat()));
  if (greatest == 0) return false;
  return std::any_of(std::begin(kProbes), std::end(kProbes), [&](double fraction) {
    Station station = solution.axis.station(mix(solution.axis.z0(), solution.axis.z1(), fraction));
    const Elastic& elastic = station.elastic();
    station.request.warping = true;
    Point offset = station.torsion().shear_center - elastic.centroid;
    if (std::isnan(offset.x)) offset = asymmetry(station);
    const double limit = kNotableMiss * std::sqrt((elastic.ix + elastic.iy) / elastic.area) * greatest;
    return std::any_of(forces.begin(), forces.end(),
                       [&](const Screw& own) { return std::abs(cross(offset, own.linear.flat())) > limit; });
  });
}

void check_twist(const BeamSolution& solution, Log& log) {
  const TwistSource& twist = solution.model->twist;
  if (twist.profile != nullptr && twist.profile->has_warping_function()) return;
  if (twist.profile == nullptr) {
    if (!misses_shear_center(solution)) return;
    log.note(
        "shear-center",
        "The section is not symmetric about the plane of the load. The twist from loading it at the centroid "
        "rather than at the shear centre (xs, ys), and the deflection that this adds, are not included. " +
            twist.missing);
  } else if (solution.is_twisted() || misses_shear_center(solution)) {
    log.note(
        "shear-center",
        "Some sections consist of separate parts, and have no shear centre or warping constant. They are "
        "taken to twist about the centroid in Saint-Venant torsion. Join the parts if they act together.");
  }
}

void check_loads_on_supports(const BeamSolution& solution, Log& log) {
  const BeamModel& model = *solution.model;
  for (const PointLoad& load : model.problem.point_loads) {
    const double z = model.snapped(load.z);
    const bool is_zero =
        dot(load.load.linear, load.load.linear) + dot(load.load.angular, load.load.angular) == 0;
    if (is_zero || solution.factors[load.load_case] == 0 ||
        !std::binary_search(model.node_zs.begin(), model.node_zs.end(), z) ||
        !model.structure().node_at(z).freedoms().absorbs(about_centroid(model, load)))
      continue;
    log.note("load-on-support",
             "The load at z = " + show(z) +
                 " goes straight into the support there. It counts in the reaction, but "
                 "does not deform the member.",
             load.origin.place);
  }
}

}  // namespace

void check_weights(const BeamProblem& problem, Log& log) {
  if (problem.masses.empty()) return;
  std::map<double, Vec3> forces;
  for (const PointLoad& load : problem.point_loads) forces[load.z] = forces[load.z] + load.load.linear;
  for (const PointMass& mass : problem.masses) {
    const Vec3 weight = mass.mass * problem.gravity;
    const double squared = dot(weight, weight);
    if (!(std::abs(dot(weight, forces[mass.z]) - squared) < kSameWeight * squared)) continue;
    const bool is_tip_mass = mass.origin.key == "/tip_mass";
    const std::string load =
        is_tip_mass && problem.point_loads[0].origin.key == "/tip_force" ? "'tip_force'" : "the load there";
    log.warn("tip-weight-twice",
             "Gravity already acts on " + (is_tip_mass ? "'tip_mass'" : "the mass at z = " + show(mass.z)) +
                 ", with a force of " + show(std::sqrt(squared)) + ", and " + load +
                 " adds about the same again. If both stand for the same weight, remove it from " + load +
                 ".",
             mass.origin.place);
  }
}

void check_member(const BeamModel& model, Log& log) {
  check_taper(model.axis.analysis().field, log);
  check_weights(model.problem, log);
}

void check_loads(const BeamSolution& solution, Log& log) {
  check_buckling(solution, log);
  check_deflection(solution, log);
  check_second_order_twist(solution, log);
  check_shear(solution, log);
  check_twist(solution, log);
  check_loads_on_supports(solution, log);
}

}  // namespace csf
