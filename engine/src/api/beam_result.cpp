// The beam's results, taken from the solver's own types.

#include "api/beam_values.hpp"
#include "api/member_state.hpp"
#include "beam/buckling_messages.hpp"
#include "beam/modes.hpp"
#include "beam/peaks.hpp"
#include "beam/rotor_bands.hpp"
#include "beam/shear_stress.hpp"
#include "beam/stress_field.hpp"
#include "csf/limits.hpp"

namespace csf {
namespace {

/// The quadrature is right to about 1e-9, so a smaller difference between two models is reported as none.
constexpr double kNoDifference = 1e-10;
/// The same for critical load factors, which the two models find on different meshes.
constexpr double kNoBucklingDifference = 1e-6;
/// A normal force times the length, or a moment, below this fraction of the other is round-off.
constexpr double kNoForce = 1e-9;

void add_displacements(const BeamSolution& solution, const BeamResults& results, BeamResult& beam) {
  const Screw& tip = results.diagrams.back().motion;
  beam.tip = components_of<Displacement>(tip);
  for (int dof = 0; dof < kDofCount; ++dof) {
    if (std::isnan(tip.at(dof))) beam.reasons[std::string("tip.") + kDofNames[dof]] = solution.reasons[dof];
  }
  beam.deflection_max = deflection_max_of(results);
  if (!beam.deflection_max)
    beam.reasons["deflection_max"] = solution.reasons[solution.reasons[kUx].empty() ? kUy : kUx];
}

void add_supports(const BeamModel& model, const BeamResults& results, BeamResult& beam) {
  std::array<Screw, 2> at_ends;
  for (std::size_t i = 0; i < model.supports.size(); ++i) {
    const PlacedSupport& support = model.supports[i];
    const Restraint& given = *support.restraint;
    beam.supports.push_back({given.z, model.axis.center(given.z) + support.offset,
                             components_of<Reaction>(results.reactions[i]), given.type, given.holds,
                             given.springs, support.holds_warping && model.theory.warping, given.origin.key});
    if (support.z == model.axis.z0() || support.z == model.axis.z1())
      at_ends[support.z == model.axis.z0() ? kStart : kTip] +=
          results.reactions[i].load_at(-in_plane(support.offset));
  }
  beam.start_reaction = components_of<Reaction>(at_ends[kStart]);
  beam.tip_reaction = components_of<Reaction>(at_ends[kTip]);
}

void add_stresses(const BeamResults& results, BeamResult& beam) {
  beam.stress_max = stress_max_of(results);
  if (!beam.stress_max) beam.reasons["stress_max"] = kUnbounded;
  if (results.stresses.is_unbounded) return;
  for (const StressRange& range : results.stresses.components)
    beam.stresses.push_back({stress_of(range.min), stress_of(range.max)});
}

std::vector<Displacement> shape_of(const ModeShape& mode, const std::vector<PlotPoint>& points) {
  std::vector<Displacement> shape;
  shape.reserve(points.size());
  for (const PlotPoint point : points)
    shape.push_back(components_of<Displacement>(mode.motion(point.z, point.inside > point.z)));
  return shape;
}

void add_modes(const Vibration& vibration, const std::vector<PlotPoint>& points, BeamResult& beam) {
  std::vector<VibrationMode> all;
  for (const Mode& mode : vibration.all)
    all.push_back({mode.frequency(), mode.kind(), shape_of(mode, points)});
  std::vector<BendingMode> bending;
  for (const Mode& mode : vibration.bending) {
    const auto same = std::find(vibration.all.begin(), vibration.all.end(), mode);
    bending.push_back({mode.frequency()});
    for (const Displacement& moved :
         same == vibration.all.end() ? shape_of(mode, points) : all[same - vibration.all.begin()].shape)
      bending.back().shape.push_back({moved.ux, moved.uy});
  }
  if (vibration.no_all.empty()) {
    beam.vibration = std::move(all);
  } else {
    beam.reasons["vibration"] = vibration.no_all;
  }
  if (vibration.no_bending.empty()) {
    beam.modes = std::move(bending);
  } else {
    beam.reasons["frequencies"] = vibration.no_bending;
  }
}

void add_buckling(const BeamSolution& solution, int count, const std::vector<PlotPoint>& points,
                  BeamResult& beam) {
  const Buckling buckling = solution.buckling_modes(count);
  beam.buckling_limits = buckling_limits(solution, buckling);
  if (!buckling.missing.empty()) {
    beam.reasons["buckling"] = buckling.missing;
    return;
  }
  std::vector<BucklingMode>& modes = beam.buckling.emplace();
  if (buckling.modes.empty()) return;
  const Peak compression =
      greatest_force(solution.first_order(), [](const Screw& forces) { return -forces.linear.z; });
  const Peak moment =
      greatest_force(solution.first_order(), [](const Screw& forces) { return norm(forces.angular.flat()); });
  const double length = solution.axis.length();
  for (const CriticalMode& found : buckling.modes) {
    BucklingMode& mode = modes.emplace_back(
        BucklingMode{.factor = found.factor, .kind = found.kind, .shape = shape_of(found.shape, points)});
    if (compression.size * length > kNoForce * moment.size)
      mode.compression = {found.factor * compression.size, compression.z};
    if (moment.size > kNoForce * std::abs(compression.size) * length)
      mode.moment = {found.factor * moment.size, moment.z};
  }
}

void mark_no_equilibrium(const BeamSolution& solution, BeamResult& beam) {
  beam.has_equilibrium = false;
  beam.start_reaction = beam.tip_reaction = {kNull, kNull, kNull, kNull, kNull, kNull};
  for (const char* key : {"equilibrium", "stress_max"}) beam.reasons[key] = why_no_equilibrium(solution);
}

void add_stiffness(const BeamModel& model, BeamResult& beam) {
  if (!model.grid.hinges.empty()) {
    beam.reasons["K"] = "The stiffness vanishes at a section, so the flexibility is not finite.";
  } else if (model.twist.profile == nullptr) {
    beam.reasons["K"] = model.twist.missing;
  } else {
    beam.stiffness = stiffness_matrix(model.grid, {model.theory.shear, model.twist.profile->is_open()});
  }
}

StepComparison measures_of(const BeamSolution& solution) {
  const BeamResults results(solution);
  const std::vector<Mode> modes = vibration_of(solution, 1).bending;
  return {.steps = solution.axis.steps(),
          .deflection = results.deflection,
          .stress = results.stress(),
          .frequency = modes.empty() ? kNull : modes[0].frequency(),
          .buckling = solution.buckling.lowest()};
}

double relative_error(double value, double exact, double no_difference = kNoDifference) {
  const double error = value / exact - 1;
  return std::abs(error) < no_difference ? 0 : error;
}

}  // namespace

BeamOptions Member::beam_options() const { return state_->model().beam.value_or(BeamOptions{}); }

BeamResult Member::beam() { return solve_beam(beam_input()); }

BeamResult Member::beam(const BeamOptions& options, const Progress& progress) {
  return solve_beam(state_->beam_input_with(options), {}, progress);
}

BeamResult Member::solve_beam(const BeamInput& input, const std::vector<double>& stations,
                              const Progress& progress) {
  for (const double z : stations) state_->model().part_at(z);  // It throws for a z outside the member.
  const auto solution = state_->solve_beam(input, progress);
  const BeamModel& model = *solution->model;
  const BeamResults results(*solution, stations);
  BeamResult beam{.options = input,
                  .applied = applied_model(*solution),
                  .cases = model.problem.cases,
                  .has_warping_stiffness = model.theory.warping};
  for (const Combination& combination : model.problem.combinations)
    beam.combinations.push_back(combination.name);
  for (const StationResult& station : results.diagrams) beam.diagrams.push_back(station_of(station));
  for (std::size_t i = 0; i < stations.size(); ++i)
    beam.stations.emplace_back(station_of(results.stations[i])).z = stations[i];
  add_displacements(*solution, results, beam);
  add_supports(model, results, beam);
  add_stresses(results, beam);
  const Vibration vibration = vibration_of(*solution, input.modes);
  if (!vibration.is_converged)
    state_->log.warn("beam-accuracy",
                     "The highest modes could not be resolved fully. Their frequencies may be too high.");
  add_modes(vibration, results.points, beam);
  add_buckling(*solution, input.buckling, results.points, beam);
  add_stiffness(model, beam);
  if (!solution->has_equilibrium) mark_no_equilibrium(*solution, beam);
  const auto rotor_key = state_->beam_keys.places.find("rotor_speed");
  beam.rotor = rotor_check(beam, rotor_key == state_->beam_keys.places.end() ? Place{} : rotor_key->second,
                           state_->log);
  return beam;
}

SectionStress Member::stress(double z, const BeamOptions& options) {
  return beam_stress(z, state_->beam_input_with(options));
}

SectionStress Member::beam_stress(double z, const BeamInput& input) {
  state_->model().part_at(z);  // It throws for a z outside the member.
  const auto solution = state_->solve_beam(input);
  if (!solution->has_equilibrium)
    throw InputError("no-equilibrium", "There is no second-order stress. " + why_no_equilibrium(*solution));
  const double inside = solution->model->snapped(std::clamp(z, solution->axis.z0(), solution->axis.z1()));
  const LoadedSection loaded(*solution, inside);
  SectionStress stress{.z = z, .forces = components_of<SectionForces>(loaded.forces)};
  const StressRange range = range_of(stress_ranges(loaded));
  if (range.max.component != nullptr) stress.extremes = {stress_of(range.min), stress_of(range.max)};
  add_stress_field(loaded, stress);
  stress.shear_x = shear_profile(*solution, inside, {1, 0});
  stress.shear_y = shear_profile(*solution, inside, {0, 1});
  return stress;
}

std::vector<StepComparison> Member::compare_steps(const std::vector<int>& counts, BeamOptions options) {
  return beam_steps(counts, state_->beam_input_with(options));
}

std::vector<StepComparison> Member::beam_steps(const std::vector<int>& counts, const BeamInput& input) {
  BeamInput without_steps = input;
  without_steps.steps = 0;
  const auto continuous = state_->solve_beam(without_steps);
  const StepComparison exact = measures_of(*continuous);
  std::vector<StepComparison> comparisons;
  for (const int count : counts) {
    state_->argument("counts").require_whole(count, 1, limits::kSteps);
    BeamProblem problem = continuous->model->problem;
    problem.steps = count;
    StepComparison& stepped = comparisons.emplace_back(
        measures_of({state_->beam_study().model(std::move(problem)), continuous->factors}));
    stepped.deflection_error = relative_error(stepped.deflection, exact.deflection);
    stepped.stress_error = relative_error(stepped.stress, exact.stress);
    stepped.frequency_error = relative_error(stepped.frequency, exact.frequency);
    stepped.buckling_error = relative_error(stepped.buckling, exact.buckling, kNoBucklingDifference);
  }
  return comparisons;
}

}  // namespace csf
