// What the input files of OpenFAST's modules share. They are in m, N and kg, and are read by line number.

#pragma once

#include "beam/frame_sections.hpp"
#include "beam/modes.hpp"
#include "beam/study.hpp"
#include "formats/solvers/lines.hpp"

namespace csf {

/// The sizes of the member's units. A member without units is taken to be in those of OpenFAST.
struct SiScale {
  double length = 1;
  double force = 1;
  double mass = 1;

  PointMass of(PointMass body) const;
};

/// One file for one module. The diagnostics of its `log` are repeated at its end.
class OpenFastFile : public Lines {
 public:
  /// Throws if the member's units cannot be converted, or if the damping is no percentage.
  OpenFastFile(const Model& model, std::string module, double damping);

  /// The two lines of text with which a file starts.
  void add_heading(const char* kind, const std::string& summary);
  void add_rule(const char* title);
  void add_value(const Field& value, const std::string& name, const std::string& meaning);
  /// In columns. Each word of a text is a cell.
  void add_row(const std::vector<Field>& cells);
  /// The title, the number of rows and the two lines of heads. The rows follow.
  void add_table(const char* title, std::size_t count, const char* count_name, const char* names,
                 const char* units);
  /// Ends with the `notes` and the diagnostics, and hands those over to `to`.
  std::string finish(Log& to, const std::vector<std::string>& notes = {});

  /// For a module whose beam is clamped at its first section. Gives that cantilever with the problem's
  /// masses. If the problem has other supports, it warns of their effect on the first frequency, and adds
  /// `advice`.
  BeamProblem cantilever_of(const BeamProblem& problem, BeamStudy& study, const char* advice);
  /// Reports what no module takes from the problem, or from an open section.
  void report_omissions(const FrameSections& member, const BeamProblem& problem);

  SiScale si;
  Log log;

 private:
  const Model& model_;
  std::string module_;
};

/// Of the member without torsion. Throws if it has no density.
double first_frequency(BeamStudy& study, BeamProblem problem);
/// Such as "3.2 % higher".
std::string change_from(double reference, double value);

}  // namespace csf
