#include "analysis/beam_section.hpp"

#include "geometry/nearest_point.hpp"

namespace csf {
namespace {

using torsion::kShearActions;

/// A mesh is not symmetric, so what symmetry makes 0 comes out as a small error. A result is taken as 0 below
/// these fractions, of the section's radius and of the outline's slope, which are within its accuracy.
constexpr double kCenterNoise = 2e-4;
constexpr double kSlopeNoise = 1e-3;
/// In a solid section that error follows the tolerance of the solve, times about this.
constexpr double kNoisePerTolerance = 3;
/// A Cw below this fraction of I_t times the radius squared is that of a round section, which does not warp.
constexpr double kNegligibleWarping = 1e-7;
/// Regions of equal weight are meshed as one material. Where their weights part along z, they are first made
/// to differ as they would this fraction of the member's length further on.
constexpr double kPartingStep = 1e-10;
/// Earlier solves are kept up to this many nodes in all, which is about 15 MB. A symmetric haunch needs them.
constexpr int kKeptNodes = 40'000;

double without_noise(double value, double noise) { return std::abs(value) > noise ? value : 0; }

/// A section can be symmetric only about its principal axes.
Point without_noise(Point vector, const Elastic& elastic, double noise) {
  return without_noise(dot(vector, elastic.axis1), noise) * elastic.axis1 +
         without_noise(dot(vector, elastic.axis2()), noise) * elastic.axis2();
}

Point wagner_coefficients(const Section& section, const Elastic& elastic) {
  const Point moments = third_moments(section, elastic);
  return dot(moments, elastic.axis1) / elastic.i2 * elastic.axis1 +
         dot(moments, elastic.axis2()) / elastic.i1 * elastic.axis2();
}

Point turned_to_unit(const torsion::UnitSection& unit, Point vector) {
  return {dot(unit.x_axis, vector), cross(unit.x_axis, vector)};
}

Point to_unit(const torsion::UnitSection& unit, Point p) {
  return (1 / unit.radius) * turned_to_unit(unit, p - unit.origin);
}

/// From the unit section's actions to Vx, Vy, N, Mx and My.
ShearFlexibility shear_flexibility(const torsion::TaperTerms& terms, const torsion::UnitSection& unit,
                                   const Elastic& elastic, double shear_modulus, double noise) {
  // The solver's principal axes are arbitrary in a round section, so noise is removed on the section's own.
  ShearFlexibility actions{};
  for (int own = 0; own < 2; ++own) {
    const Point axis = turned_to_unit(unit, own == 0 ? elastic.axis1 : elastic.axis2());
    for (int k = 0; k < 2; ++k) {
      actions[own][k] = dot(axis, terms.axes.directions[k]);
      actions[3 + own][3 + k] = cross(axis, terms.axes.directions[k]) / unit.radius;
    }
  }
  actions[2][2] = 1;
  const auto transformed = [](const ShearFlexibility& form, const ShearFlexibility& rows) {
    ShearFlexibility result{};
    for (int i = 0; i < kShearActions * kShearActions; ++i) {
      for (int k = 0; k < kShearActions * kShearActions; ++k) {
        result[i / kShearActions][i % kShearActions] += rows[i / kShearActions][k / kShearActions] *
                                                        form[k / kShearActions][k % kShearActions] *
                                                        rows[i % kShearActions][k % kShearActions];
      }
    }
    return result;
  };
  ShearFlexibility principal = transformed(terms.shear_energy, actions);
  const double stiffness = shear_modulus * unit.shear_weight * unit.radius * unit.radius;
  for (int i = 0; i < kShearActions; ++i) {
    for (int j = 0; j < kShearActions; ++j) {
      if (i != j)
        principal[i][j] =
            without_noise(principal[i][j], noise * std::sqrt(principal[i][i] * principal[j][j]));
    }
  }
  for (auto& row : principal) {
    for (double& entry : row) entry /= stiffness;
  }
  const Point first = elastic.axis1;
  const Point second = elastic.axis2();
  return transformed(principal, {{{first.x, second.x, 0, 0, 0},
                                  {first.y, second.y, 0, 0, 0},
                                  {0, 0, 1, 0, 0},
                                  {0, 0, 0, first.x, second.x},
                                  {0, 0, 0, first.y, second.y}}});
}

}  // namespace

TorsionSolution BeamSectionSolver::solve_torsion(const TorsionProblem& problem,
                                                 const TorsionRequest& request) {
  torsion::UnitSection unit(problem);
  const auto similar = std::find_if(recent_.begin(), recent_.end(), [&](const Solve& known) {
    return unit.failure.empty() && known.tolerance == request.tolerance && known.unit.same_as(unit);
  });
  if (similar != recent_.end()) {
    similar->unit = std::move(unit);
    recent_.splice(recent_.begin(), recent_, similar);
  } else {
    int nodes = 0;
    std::erase_if(recent_, [&](const Solve& known) {
      return !known.warping || (nodes += known.warping->space.size) > kKeptNodes;
    });
    Solve made{std::move(unit), request.tolerance};
    made.solution = solve_unit_section(made.unit, request, &made.warping);
    recent_.push_front(std::move(made));
  }
  return to_input(recent_.front().unit, recent_.front().solution, request);
}

torsion::MeshMotion BeamSectionSolver::mesh_motion(const SectionMotion& motion, const TorsionProblem& problem,
                                                   double modulus_ratio) const {
  const torsion::UnitSection& unit = recent_.front().unit;
  const torsion::Mesh& mesh = recent_.front().warping->mesh;
  torsion::MeshMotion moving{.weight_rates = std::vector<double>(mesh.weight.size()),
                             .modulus_ratio = modulus_ratio * unit.shear_weight / unit.weight};
  for (std::size_t region = 0; region < problem.weight.size(); ++region) {
    for (std::size_t material = 0; material < mesh.weight.size(); ++material) {
      if (problem.weight[region] / unit.weight == unit.problem.weight[material])
        moving.weight_rates[material] = motion.weight_rates[region] * unit.radius;
    }
  }
  if (motion.max_speed == 0) return moving;
  const NearestPoint nearest(motion.points);
  for (std::size_t vertex = 0; vertex < mesh.points.size() - mesh.parents.size(); ++vertex) {
    moving.velocities.push_back(
        turned_to_unit(unit, motion.velocities[nearest.to(unit.to_input(mesh.points[vertex]))]));
  }
  extend_velocities(mesh, moving.velocities);
  return moving;
}

BeamSection BeamSectionSolver::solve(Station& station) {
  const SectionMotion motion(field_, station);
  const Elastic& elastic = station.elastic();
  const auto [slowest, fastest] = std::minmax_element(motion.weight_rates.begin(), motion.weight_rates.end());
  const double lowest_rate = *slowest;
  TorsionProblem problem;
  station.solver = [&](const TorsionProblem& given, const TorsionRequest& request) {
    problem = given;
    for (std::size_t i = 0; i < problem.weight.size(); ++i)
      problem.weight[i] *=
          1 + kPartingStep * station.part().length() * (motion.weight_rates[i] - lowest_rate);
    return solve_torsion(problem, request);
  };
  const TorsionSolution& solution = station.torsion();
  station.solver = nullptr;

  BeamSection section{{.torsional_stiffness = station.torsional_stiffness()}};
  TwistProperties& twist = section.twist;
  if (elastic.i2 > 0) twist.wagner = wagner_coefficients(station.section(), elastic);
  twist.cut_off = motion.is_cut_off ? 1 : 0;
  section.omega = section.rest = std::vector<double>(motion.points.size());
  for (const Point p : motion.points) section.points.push_back(p - elastic.centroid);
  const torsion::WarpingField* warping =
      solution.parts == 1 && !recent_.empty() ? recent_.front().warping.get() : nullptr;
  const torsion::PrincipalAxes axes =
      warping != nullptr ? principal_axes(warping->mesh)[0] : torsion::PrincipalAxes{};
  if (warping == nullptr || !axes.valid()) {
    twist.axis_slope = motion.centroid_velocity;
    twist.shear[0][0] = twist.shear[1][1] = kNull;
    return section;
  }

  const torsion::UnitSection& unit = recent_.front().unit;
  const TorsionSolution& unit_solution = recent_.front().solution.solution;
  const double young = station.part().material.young_or_one();
  const torsion::TaperTerms terms =
      taper_terms(*warping, axes, mesh_motion(motion, problem, station.shear_modulus() / young),
                  kNegligibleWarping * std::min(unit_solution.lower, axes.moments[1]));
  const double solid_noise = kNoisePerTolerance * recent_.front().tolerance;
  const double slope_noise =
      std::max(kSlopeNoise, solid_noise) * (motion.max_speed + (*fastest - lowest_rate) * unit.radius);
  const double solid_radius = std::sqrt(unit_solution.upper / axes.area);
  section.has_warping_function = true;
  twist.shear_center = without_noise(unit.to_input(terms.shear_center) - elastic.centroid, elastic,
                                     unit.radius * std::max(kCenterNoise, solid_noise * solid_radius));
  if (slope_noise > 0) {
    const Point slope = left_normal(terms.linear_psi.slope);
    twist.axis_slope =
        without_noise(slope.x * unit.x_axis + slope.y * left_normal(unit.x_axis), elastic, slope_noise);
    twist.stretch =
        -unit.radius * without_noise(terms.linear_psi(to_unit(unit, elastic.centroid)), slope_noise);
  }
  twist.shear =
      shear_flexibility(terms, unit, elastic, station.shear_modulus(), std::max(kSlopeNoise, solid_noise));
  if (station.request.shear_areas && std::isnan(solution.shear_area_x)) twist.shear[0][0] = kNull;

  const double area = unit.radius * unit.radius;
  if (terms.warping_constant == 0) return section;
  twist.warping_stiffness = young * unit.weight * terms.warping_constant * area * area * area;
  twist.warping_wagner = terms.wagner;
  twist.psi_per_omega = terms.psi_per_omega / unit.radius;
  twist.taper_stiffness = young * unit.weight * terms.rest_constant * area * area;
  const NearestPoint nearest(warping->mesh.points);
  for (std::size_t i = 0; i < motion.points.size(); ++i) {
    const int vertex = nearest.to(to_unit(unit, motion.points[i]));
    section.omega[i] = area * terms.omega[vertex];
    section.rest[i] = unit.radius * terms.rest[vertex];
  }
  return section;
}

}  // namespace csf
