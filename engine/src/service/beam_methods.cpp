#include <numeric>

#include "csf/limits.hpp"
#include "service/beam_json.hpp"

namespace csf {
namespace {

Json profile_of(const Call& call, ShearProfile profile) {
  return Object()
      .set("position", call.array(std::move(profile.positions)))
      .set("width", call.array(std::move(profile.widths)))
      .set("tau", call.array(std::move(profile.stresses)))
      .set("jourawski", call.array(std::move(profile.jourawski)))
      .done();
}

Json field_of(const Call& call, const SectionStress& stress) {
  std::vector<std::uint32_t> triangles(stress.triangle_corners.size());
  std::iota(triangles.begin(), triangles.end(), 0);
  return Object()
      .set("points", call.coordinates(stress.triangle_corners))
      .set("triangles", call.array(std::move(triangles)))
      .set("stress", call.array(stress.corner_stresses))
      .done();
}

/// Each is a number, or a length with its unit.
std::vector<double> wanted_stations(const Call& call) {
  const std::optional<Node> given = call.arguments.find("stations_z");
  if (!given) return {};
  const Node list = given->called("'z'");
  if (!list.is_list()) list.refuse("type", "Expected a list for 'z', such as [3, 6].");
  list.require_few_entries(list.size(), limits::kStations);
  std::vector<double> zs;
  for (const Node& z : list.items()) zs.push_back(z.called("'z'").number(dimension::kLength));
  return zs;
}

}  // namespace

Json method::beam(const Call& call) {
  const BeamInput input = call.beam_input();
  const BeamResult beam = call.member->solve_beam(input, wanted_stations(call), call.host.progress);
  return beam_json(call, beam).set("options", json_of(input)).set_if_any("case", input.load_case).done();
}

Json method::envelope(const Call& call) {
  const BeamInput input = call.beam_input();
  const BeamEnvelope envelope = call.member->beam_envelope(input, call.host.progress);
  if (envelope.combinations.empty()) return {};
  const BeamProblem problem = call.member->state().beam_problem(input);
  std::vector<double> support_zs;
  for (const Restraint& support : problem.supports) support_zs.push_back(support.z);
  return envelope_json(call, envelope, support_zs);
}

// With this, the package writes the expressions under a key of `beam` into another file.
Json method::beam_scope(const Call& call) {
  const Member::State& state = call.member->state();
  const int part = state.part_for_beam_key(call.arguments.at("name").text());
  const Scope& scope = state.scopes[part];
  Object parameters;
  for (const std::string_view name : scope.parameter_names)
    parameters.set(name, scope.parameter(name).value_or(kNull));
  return Object().set("file", part).set("parameters", parameters.done()).done();
}

Json method::stress(const Call& call) {
  const double z = call.number("z");
  SectionStress stress = call.member->beam_stress(z, call.beam_input());
  Json fibers = Json::array();
  for (const FiberStress& fiber : stress.fibers)
    fibers.push_back(
        Object().set("name", fiber.name).set("at", json_of(fiber.at)).set("stress", fiber.stress).done());
  const std::optional<SectionLine>& axis = stress.neutral_axis;
  return Object()
      .set("z", z)
      .set("forces", json_of(stress.forces))
      .set("min", stress.extremes ? json_of(stress.extremes->min) : Json())
      .set("max", stress.extremes ? json_of(stress.extremes->max) : Json())
      .set("field", field_of(call, stress))
      .set("fibers", std::move(fibers))
      .set("neutral_axis",
           axis ? Object().set("through", json_of(axis->through)).set("angle_deg", axis->angle_deg).done()
                : Json())
      .set("shear_x", profile_of(call, std::move(stress.shear_x)))
      .set("shear_y", profile_of(call, std::move(stress.shear_y)))
      .done();
}

Json method::compare_steps(const Call& call) {
  const BeamInput input = call.beam_input();
  std::vector<int> counts;
  for (const Node& count : call.arguments.at("counts").items())
    counts.push_back(count.whole(1, limits::kSteps));
  Json list = Json::array();
  for (const StepComparison& each : call.member->beam_steps(counts, input)) {
    list.push_back(Object()
                       .set("steps", each.steps)
                       .set("deflection", each.deflection)
                       .set("stress", each.stress)
                       .set("frequency", each.frequency)
                       .set("deflection_error", each.deflection_error)
                       .set("stress_error", each.stress_error)
                       .set("frequency_error", each.frequency_error)
                       .set("buckling", each.buckling)
                       .set("buckling_error", each.buckling_error)
                       .done());
  }
  return list;
}

}  // namespace csf
