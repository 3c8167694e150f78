#include "beam/study.hpp"

#include "beam/validity.hpp"

namespace csf {
namespace {

constexpr std::size_t kKeptSolutions = 3;

/// Empty if every section has shear moduli.
std::string missing_modulus(Analysis& analysis) {
  const Model& model = analysis.field.model();
  const std::vector<double> cuts = analysis.field.cuts(model.z0(), model.z1());
  for (std::size_t i = 1; i < cuts.size(); ++i) {
    Station station(analysis, analysis.field.at(mix(cuts[i - 1], cuts[i], 0.5)), nullptr);
    if (!station.has_shear_moduli()) return why_null(key_named("GJ"), station);
  }
  return "";
}

}  // namespace

BeamStudy::BeamStudy(Analysis& analysis) : analysis_(analysis) {
  if (analysis.field.model().length() > 0) return;
  throw InputError("no-length", "A single section has no length, so it is no beam. Add a second section.",
                   analysis.field.model().parts[0].place);
}

TwistSource BeamStudy::twist_source(bool exact_shear, const Progress& progress, Log& log) {
  KeptProfile& kept = profiles_[exact_shear ? 1 : 0];
  if (!kept.profile) {
    std::string missing = missing_modulus(analysis_);
    if (!missing.empty()) return {.missing = std::move(missing)};
  }
  const TwistProfile& profile =
      kept.profile ? *kept.profile : kept.profile.emplace(analysis_, exact_shear, progress, kept.log);
  log.add_all(kept.log.entries());
  return {&profile};
}

std::shared_ptr<const BeamModel> BeamStudy::model(BeamProblem problem, const Progress& progress) {
  const bool exact_shear = problem.shear;
  return std::make_shared<BeamModel>(analysis_, std::move(problem),
                                     [&](Log& log) { return twist_source(exact_shear, progress, log); });
}

std::shared_ptr<const BeamModel> BeamStudy::untwisted_model(BeamProblem problem) {
  return std::make_shared<BeamModel>(analysis_, std::move(problem),
                                     [](Log&) { return TwistSource{.missing = "Torsion is left out."}; });
}

std::shared_ptr<const BeamSolution> BeamStudy::solve(BeamInput input, BeamProblem problem,
                                                     const Progress& progress, Log& log) {
  input.modes = input.buckling = 0;
  input.load_case.clear();
  std::shared_ptr<const BeamModel> known;
  for (const KeptSolution& kept : recent_) {
    if (kept.input != input) continue;
    known = kept.solution->model;
    if (kept.solution->factors != problem.factors) continue;
    log.add_all(kept.log.entries());
    return kept.solution;
  }
  CaseFactors factors = problem.factors;
  if (!known) known = model(std::move(problem), progress);
  KeptSolution made{std::move(input), std::make_shared<BeamSolution>(known, std::move(factors)), known->log};
  check_member(*known, made.log);
  check_loads(*made.solution, made.log);
  log.add_all(made.log.entries());
  recent_.push_front(std::move(made));
  if (recent_.size() > kKeptSolutions) recent_.pop_back();
  return recent_.front().solution;
}

void check_stability(BeamStudy& study, const BeamProblem& problem) {
  BeamProblem unloaded{
      .supports = problem.supports, .foundations = problem.foundations, .place = problem.place};
  const auto needs_twist = [](const Restraint& support) {
    return support.at.kind == SectionPoint::Kind::shear_center;
  };
  if (std::any_of(problem.supports.begin(), problem.supports.end(), needs_twist)) {
    study.model(std::move(unloaded));
  } else {
    study.untwisted_model(std::move(unloaded));
  }
}

}  // namespace csf
