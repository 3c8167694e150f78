#include "beam/solution.hpp"

#include "beam/buckling_messages.hpp"
#include "beam/loading.hpp"
#include "beam/mode_mesh.hpp"
#include "beam/second_order.hpp"

namespace csf {
namespace {

/// A torque below this fraction of the largest bending moment is round-off.
constexpr double kNoTorque = 1e-10;
/// A motion that diverges at a hinge is unknown from this fraction of the length before it.
constexpr double kBeforeHinge = 1e-7;
/// A critical load factor is an upper bound, so one that is closer to 1 than its error may be below it.
constexpr double kLowestStableFactor = 1 + 2 * RitzTolerance::kLoose;

}  // namespace

BeamSolution::BeamSolution(const std::shared_ptr<const BeamModel>& solved, CaseFactors case_factors,
                           LoadHeights heights)
    : model(solved),
      axis(model->axis),
      grid(model->grid),
      factors(std::move(case_factors)),
      loading(loading_of(*model, factors, heights)),
      response(model->structure().solve(loading)),
      geometric(geometric_stiffness(std::move(heights))) {
  unknown_from.fill(kInfinity);
  if (model->twist.profile == nullptr && is_twisted()) mark_twist_unknown();
  const std::array<bool, kDofCount> diverges = diverging(response);
  for (int dof = 0; dof < kDofCount; ++dof) {
    if (diverges[dof]) mark_unknown(dof, grid.hinges[0] - kBeforeHinge * grid.length(), kUnbounded);
  }
  buckling = buckling_of(*model, geometric, 1);
  if (model->problem.second_order) solve_second_order();
}

GeometricStiffness BeamSolution::geometric_stiffness(LoadHeights heights) const {
  // Where the loads twist a tee or an angle, its warping stiffness changes the stresses too.
  const Structure& structure = is_twisted() ? model->structure_for_buckling() : model->structure();
  const std::optional<Response> with_warping =
      &structure == &model->structure() ? std::nullopt : std::optional(structure.solve(loading));
  const Response& stressed = with_warping ? *with_warping : response;
  const std::vector<Screw> forces = structure.reactions(loading, stressed);
  for (std::size_t i = 0; i < forces.size(); ++i) {
    const PlacedSupport& support = model->supports[i];
    heights.concentrated[grid.nearest_bound(support.z)] +=
        ArmStiffness::of(forces[i].linear, in_plane(support.offset));
  }
  GeometricStiffness stiffness(stressed, heights);
  if (model->twist.profile == nullptr || twists_at_hinge(stiffness)) stiffness.leave_out_twist();
  return stiffness;
}

void BeamSolution::solve_second_order() {
  has_equilibrium = buckling.missing.empty() && !(buckling.lowest() <= kLowestStableFactor);
  if (!has_equilibrium) {
    unknown_from.fill(-kInfinity);
    reasons.fill(why_no_equilibrium(*this));
    return;
  }
  add_second_order_loads(model->structure(), geometric, response, loading, model->problem.place);
  first_order_ = std::exchange(response, model->structure().solve(loading));
}

bool BeamSolution::is_twisted() const {
  double torque = 0;
  double moment = 0;
  for (const double own : response.torques) torque = std::max(torque, std::abs(own));
  for (const Response::Step& step : response.steps)
    torque = std::max(torque, std::abs(step.bimoment) / grid.length());
  for (const Screw& forces : response.end_forces) moment = std::max(moment, norm(forces.angular.flat()));
  return torque > kNoTorque * moment;
}

void BeamSolution::mark_unknown(int dof, double from, const std::string& reason) {
  if (from >= unknown_from[dof]) return;
  unknown_from[dof] = from;
  reasons[dof] = reason;
}

/// Without GJ the twist is unknown, and with it the movement of any centroid that lies off the twisting axis.
void BeamSolution::mark_twist_unknown() {
  const std::string& reason = model->twist.missing;
  if (model->supports.size() > 1 || !model->problem.foundations.empty()) {
    throw InputError(
        "no-shear-modulus",
        "These loads twist the member, and how the supports share that depends on GJ. " + reason);
  }
  mark_unknown(kRz, axis.z0(), reason);
  for (const GridNode& node : grid.nodes) {
    if (node.arm.y != 0) mark_unknown(kUx, axis.z0(), reason);
    if (node.arm.x != 0) mark_unknown(kUy, axis.z0(), reason);
  }
}

double BeamSolution::bimoment(double z, const GridPoint& point) const {
  // At an end that is free to warp it is 0, which Galerkin's method gives only approximately.
  const bool is_end = z == axis.z0() || z == axis.z1();
  const auto holds = [&](const PlacedSupport& support) { return support.z == z && support.holds_warping; };
  if (is_end && std::none_of(model->supports.begin(), model->supports.end(), holds)) return 0;
  return Response::interpolated(response.bimoments, point);
}

Screw BeamSolution::motion(double z, const GridPoint& point, Vec3 arm) const {
  Screw moved = response.motion(point, arm);
  for (int dof = 0; dof < kDofCount; ++dof) {
    if (z < unknown_from[dof]) continue;
    const auto holds = [&](const PlacedSupport& support) {
      return support.z == z && support.restraint->holds[dof];
    };
    moved[dof] = std::any_of(model->supports.begin(), model->supports.end(), holds) ? moved[dof] : kNull;
  }
  return moved;
}

}  // namespace csf
