#include "csf/exports.hpp"

#include "api/member_state.hpp"
#include "beam/buckling_messages.hpp"
#include "beam/validity.hpp"
#include "formats/geometry/declaration.hpp"
#include "formats/geometry/model_reader.hpp"
#include "formats/solvers/solver_files.hpp"
#include "model/material.hpp"

namespace csf {
namespace {

void check_table_options(Member::State& state, const SectionTableOptions& options) {
  state.argument("E_ref").require_finite(options.young_modulus.value_or(0));
  state.argument("nu").require_finite(options.poisson_ratio.value_or(0));
}

/// The member, with the options' material in each part that has no shear modulus of its own.
template <class Options>
Model with_shear_modulus(Member::State& state, const Options& options) {
  Model model = state.model();
  for (Part& part : model.parts) {
    if (!std::isnan(part.material.shear)) continue;
    if (options.poisson_ratio)
      format::poisson_ratio_type().check(*options.poisson_ratio, state.argument("nu"));
    if (options.shear_modulus) format::modulus_type().check(*options.shear_modulus, state.argument("G"));
    part.material.shear = options.shear_modulus.value_or(
        isotropic_shear_modulus(part.material.young_or_one(), options.poisson_ratio.value_or(kNull)));
  }
  return model;
}

/// Beyond buckling a frame solver finds the unstable equilibrium, whose deflections look plausible.
void check_equilibrium(const BeamSolution& solution) {
  if (solution.has_equilibrium) return;
  throw InputError("no-equilibrium", "There is no second-order model. " + why_no_equilibrium(solution) +
                                         " Reduce the loads, or export it without 'second_order'.");
}

/// Checks the input, and gives `write` the member's sections and its beam problem.
template <class Options, class Writer>
std::string frame_file(Member::State& state, const BeamInput& input, const Options& options,
                       bool is_second_order, Writer write) {
  const BeamProblem problem = state.beam_problem(input);
  Log already_reported;
  Analysis analysis(with_shear_modulus(state, options), already_reported);
  const FrameSections sections(analysis, problem.shear, options.progress, state.log);
  BeamStudy study(analysis);
  check_stability(study, problem);
  check_weights(problem, state.log);
  if (is_second_order) check_equilibrium(*study.solve(input, problem, options.progress, already_reported));
  return write(sections, problem);
}

/// As frame_file, with shear areas whether or not the problem has shear deformation.
template <class Writer>
auto openfast_file(Member& member, const OpenFastOptions& options, Writer write) {
  Member::State& state = member.state();
  const BeamProblem problem = state.beam_problem(options.input.value_or(member.beam_input()));
  Log already_reported;
  Analysis analysis(with_shear_modulus(state, options), already_reported);
  return write(FrameSections(analysis, true, options.progress, state.log), problem);
}

}  // namespace

std::string opensees_data(Member& member, const SectionTableOptions& options) {
  Member::State& state = member.state();
  check_table_options(state, options);
  return write_opensees_data(state.analysis, options, state.log);
}

std::string sap2000_tables(Member& member, const SectionTableOptions& options) {
  Member::State& state = member.state();
  check_table_options(state, options);
  return write_sap2000_tables(state.analysis, options, state.log);
}

std::string opensees_model(Member& member, const OpenSeesOptions& options) {
  Member::State& state = member.state();
  if (options.lobatto_points)
    state.argument("lobatto").require_whole(*options.lobatto_points, 2, kMaxOpenSeesPoints);
  const BeamInput input = options.input.value_or(state.beam_input_with(options.beam));
  const FrameRequest request{
      .points = options.lobatto_points.value_or(0), .modes = input.modes, .p_delta = input.second_order};
  return frame_file(state, input, options, request.p_delta,
                    [&](const FrameSections& sections, const BeamProblem& problem) {
                      return write_opensees_model(sections, problem, request, options.python, state.log);
                    });
}

std::string s2k_model(Member& member, const S2kOptions& options) {
  Member::State& state = member.state();
  const BeamInput input = options.input.value_or(member.beam_input());
  return frame_file(state, input, options, false,
                    [&](const FrameSections& sections, const BeamProblem& problem) {
                      return write_s2k_model(sections, problem, input.modes, options.is_upright, state.log);
                    });
}

std::string elastodyn_tower(Member& member, const ElastoDynOptions& options) {
  Member::State& state = member.state();
  const BeamInput input = options.input ? *options.input : state.beam_input_with(options.beam);
  return write_elastodyn_tower(state.analysis, state.beam_study(), state.beam_problem(input), options,
                               state.log);
}

std::string subdyn_model(Member& member, const OpenFastOptions& options) {
  return openfast_file(member, options, [&](const FrameSections& sections, const BeamProblem& problem) {
    check_stability(member.state().beam_study(), problem);
    return write_subdyn_model(sections, problem, options.damping, member.state().log);
  });
}

BeamDynFiles beamdyn_blade(Member& member, const OpenFastOptions& options, const std::string& blade_file) {
  return openfast_file(member, options, [&](const FrameSections& sections, const BeamProblem& problem) {
    return write_beamdyn_blade(sections, member.state().beam_study(), problem, options.damping, blade_file,
                               member.state().log);
  });
}

}  // namespace csf
