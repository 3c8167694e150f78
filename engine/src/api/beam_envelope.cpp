#include "api/beam_values.hpp"
#include "api/member_state.hpp"
#include "beam/validity.hpp"

namespace csf {
namespace {

/// Moves each value of `bound` to that of `other` if it lies farther towards `sign`. A value that is unknown
/// in one combination is unknown in the envelope.
void widen(StationResult& bound, const StationResult& other, double sign) {
  const auto take = [sign](double& value, double candidate) {
    if (std::isnan(candidate) || sign * candidate > sign * value) value = candidate;
  };
  for (int dof = 0; dof < kDofCount; ++dof) {
    take(bound.motion[dof], other.motion.at(dof));
    take(bound.forces[dof], other.forces.at(dof));
  }
  take(bound.bimoment, other.bimoment);
  take(bound.foundation_force.x, other.foundation_force.x);
  take(bound.foundation_force.y, other.foundation_force.y);
  take(bound.stress.min.value, other.stress.min.value);
  take(bound.stress.max.value, other.stress.max.value);
}

}  // namespace

BeamEnvelope Member::beam_envelope(const BeamInput& input, const Progress& progress) {
  BeamEnvelope envelope;
  if (input.combinations.empty()) return envelope;
  BeamInput first = input;
  first.load_case = input.combinations.front().name;
  const std::shared_ptr<const BeamModel> model = state_->solve_beam(first, progress)->model;
  std::vector<StationResult> lowest;
  std::vector<StationResult> highest;
  for (const Combination& combination : model->problem.combinations) {
    const BeamSolution solution(model, combination.factors);
    check_loads(solution, state_->log);
    const BeamResults results(solution);
    if (lowest.empty()) lowest = highest = results.diagrams;
    for (std::size_t i = 0; i < lowest.size(); ++i) {
      widen(lowest[i], results.diagrams[i], -1);
      widen(highest[i], results.diagrams[i], 1);
    }
    envelope.combinations.push_back({combination.name, deflection_max_of(results), stress_max_of(results)});
    envelope.combinations.back().buckling = solution.buckling.lowest();
    for (const Screw& reaction : results.reactions)
      envelope.combinations.back().reactions.push_back(components_of<Reaction>(reaction));
  }
  for (std::size_t i = 0; i < lowest.size(); ++i) {
    envelope.min.push_back(station_of(lowest[i]));
    envelope.max.push_back(station_of(highest[i]));
  }
  return envelope;
}

}  // namespace csf
