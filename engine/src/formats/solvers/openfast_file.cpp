#include "formats/solvers/openfast_file.hpp"

#include "base/text.hpp"
#include "base/units.hpp"

namespace csf {
namespace {

constexpr std::size_t kLineWidth = 80;
constexpr std::size_t kCellWidth = 15;
constexpr int kFrequencyDigits = 4;
/// Welded steel has about 0.2 % of critical damping, so a smaller value was probably meant as a ratio.
constexpr double kLowDamping = 0.1;

bool is_si_without_length(const std::string& label) {
  const std::optional<UnitSystem> completed = unit_system_of("m, " + label);
  return completed && completed->is_same_as({});
}

std::string as_cell(std::string_view text) {
  return std::string(kCellWidth - std::min(kCellWidth, text.size()), ' ').append(text);
}

bool is_cantilever(const BeamProblem& problem, const Restraint& base) {
  return problem.supports.size() == 1 && problem.supports[0].z == base.z &&
         problem.supports[0].holds == base.holds && problem.foundations.empty();
}

/// Empty if the member has no frequency on its own supports, as a mechanism has none.
std::string effect_of_supports(const BeamProblem& problem, const BeamProblem& cantilever, BeamStudy& study) {
  BeamProblem supported = cantilever;
  supported.supports = problem.supports;
  supported.foundations = problem.foundations;
  try {
    const double own = first_frequency(study, std::move(supported));
    const double clamped = first_frequency(study, cantilever);
    return " That makes the first frequency " + change_from(own, clamped) + ": " +
           show(clamped, kFrequencyDigits) + " Hz in place of " + show(own, kFrequencyDigits) +
           " Hz, both without gravity.";
  } catch (const InputError&) {
    return "";
  }
}

}  // namespace

PointMass SiScale::of(PointMass body) const {
  body.z *= length;
  body.mass *= mass;
  body.offset = length * body.offset;
  body.inertia = mass * length * length * body.inertia;
  return body;
}

OpenFastFile::OpenFastFile(const Model& model, std::string module, double damping)
    : model_(model), module_(std::move(module)) {
  for (const Part& part : model.parts) {
    if (!part.units.empty() && !unit_system_of(part.units) && !is_si_without_length(part.units))
      throw InputError(
          "units",
          module_ + " works in m, kg and N, and the units " + in_quotes(part.units) +
              " cannot be converted, since they are unknown. Write them as in 'units: mm, N, t'.",
          part.place);
    if (std::isnan(part.material.young))
      log.warn("no-modulus", "No E is given, so the file is right only if the weights are moduli in Pa.",
               part.place);
  }
  if (!(damping >= 0 && damping <= 100))
    throw InputError("range", "The damping is a percentage, from 0 to 100.");
  if (damping > 0 && damping < kLowDamping)
    log.warn("low-damping", "The damping is read as " + show(damping) +
                                " % of critical. If that is a damping ratio, give " + show(100 * damping) +
                                ".");
  if (model.units) si = {model.units->length.si, model.units->force.si, model.units->mass.si};
}

void OpenFastFile::add_heading(const char* kind, const std::string& summary) {
  std::string rule = std::string("------- ") + kind + " INPUT FILE ";
  rule.resize(kLineWidth, '-');
  add(rule);
  add("Written by CSF from {}, {} m long. {}",
      {as_comment(model_.parts[0].name), si.length * model_.length(), summary});
}

void OpenFastFile::add_rule(const char* title) {
  std::string rule = std::string("---------------------- ") + title + " ";
  rule.resize(kLineWidth, '-');
  add(rule);
}

void OpenFastFile::add_value(const Field& value, const std::string& name, const std::string& meaning) {
  add("{}   {} - {}", {as_cell(value.text), name, meaning});
}

void OpenFastFile::add_row(const std::vector<Field>& cells) {
  std::string row;
  for (const Field& cell : cells) {
    for (std::size_t start = 0, end = 0; end != std::string::npos; start = end + 1) {
      end = cell.text.find(' ', start);
      row += (row.empty() ? "" : " ") + as_cell(cell.text.substr(start, end - start));
    }
  }
  add(row);
}

void OpenFastFile::add_table(const char* title, std::size_t count, const char* count_name, const char* names,
                             const char* units) {
  add_rule(title);
  add_value(static_cast<double>(count), count_name, "Rows in the table below");
  add_row({names});
  add_row({units});
}

std::string OpenFastFile::finish(Log& to, const std::vector<std::string>& notes) {
  if (!notes.empty() || !log.entries().empty()) add_rule("NOTES, WHICH OPENFAST DOES NOT READ");
  for (const std::string& note : notes) add("# {}", {note});
  for (const Diagnostic& each : log.entries())
    add("# {}{}", {each.severity == Severity::warning ? "Warning: " : "", as_comment(each.message)});
  to.add_all(log.entries());
  return text();
}

BeamProblem OpenFastFile::cantilever_of(const BeamProblem& problem, BeamStudy& study, const char* advice) {
  BeamProblem cantilever = problem_of(BeamOptions{}, model_.z0(), model_.z1());
  cantilever.masses = problem.masses;
  if (is_cantilever(problem, cantilever.supports[0])) return cantilever;
  log.warn("supports-ignored",
           module_ + " takes the member as a cantilever that is clamped at its first section, so " +
               (problem.foundations.empty() ? "'supports' is" : "'supports' and 'foundation' are") +
               " left out, with any springs." + effect_of_supports(problem, cantilever, study) + advice,
           problem.place);
  return cantilever;
}

void OpenFastFile::report_omissions(const FrameSections& member, const BeamProblem& problem) {
  const auto holds_warping = [](const Restraint& support) { return support.warping == Warping::held; };
  if (member.is_open() || std::any_of(problem.supports.begin(), problem.supports.end(), holds_warping)) {
    log.warn("export-warping", module_ +
                                   " has no warping stiffness. The member twists more than in the beam "
                                   "analysis, and its modes with twist are lower.");
  }
  if (!problem.point_loads.empty() || !problem.line_loads.empty())
    log.note("loads-ignored", "The file has no loads. OpenFAST applies its own, and gravity along -z.");
  if (problem.steps > 0)
    log.note("steps-ignored", "The file is that of the continuous member, without 'steps'.");
}

double first_frequency(BeamStudy& study, BeamProblem problem) {
  const auto model = study.untwisted_model(std::move(problem));
  const Vibration vibration = vibration_of(*model, 1);
  if (vibration.bending.empty())
    throw InputError("no-density", vibration.no_bending, model->axis.analysis().field.model().parts[0].place);
  return vibration.bending[0].frequency();
}

std::string change_from(double reference, double value) {
  return formatted(100 * std::abs(value / reference - 1), "{:.1f}") +
         (value < reference ? " % lower" : " % higher");
}

}  // namespace csf
