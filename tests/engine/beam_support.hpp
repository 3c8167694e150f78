#pragma once

#include <numbers>

#include "beam/modes.hpp"
#include "beam/results.hpp"
#include "beam/study.hpp"
#include "support.hpp"

namespace csf::testing {

inline constexpr double kYoung = 210e9;
inline constexpr double kShear = 80e9;
inline constexpr double kDensity = 7850;
inline constexpr const char* kSteel = "'material':{'E':210e9,'G':80e9,'density':7850}";

inline Loop centered(double b, double h) { return rectangle(-b / 2, -h / 2, b / 2, h / 2); }

inline Loop regular_polygon(double radius, int sides) {
  Loop loop;
  for (int i = 0; i < sides; ++i) {
    const double angle = 2 * std::numbers::pi * i / sides;
    loop.push_back(radius * Point{std::cos(angle), std::sin(angle)});
  }
  return loop;
}

/// With the solver's own types.
struct Solved {
  Solved(const std::vector<std::string>& files, const BeamOptions& options)
      : member(files),
        study(*member.analysis),
        solution(solve(options)),
        results(*solution),
        modes(vibration_of(*solution, options.modes).bending) {}
  Solved(const std::string& file, const BeamOptions& options) : Solved(std::vector{file}, options) {}

  std::shared_ptr<const BeamSolution> solve(const BeamOptions& options) {
    const Model& model = member.analysis->field.model();
    return study.solve({options}, problem_of(options, model.z0(), model.z1()), nullptr, member.log);
  }
  Screw tip() const { return results.diagrams.back().motion; }
  Matrix stiffness() const { return stiffness_matrix(solution->grid, solution->model->theory); }

  Loaded member;
  BeamStudy study;
  std::shared_ptr<const BeamSolution> solution;
  BeamResults results;
  std::vector<Mode> modes;
};

/// With the public types.
struct Beam : BeamResult {
  Beam(const std::string& file, const BeamLayout& layout, const std::vector<double>& zs = {},
       const BeamOptions& options = {.modes = 0})
      : member(Member::from_json(file)) {
    static_cast<BeamResult&>(*this) = member.solve_beam({options, layout}, zs);
  }

  /// The message with this code, or nothing.
  std::string said(const char* code) const {
    for (const Diagnostic& diagnostic : member.diagnostics()) {
      if (diagnostic.code == code) return diagnostic.message;
    }
    return "";
  }

  Member member;
};

using Supports = std::vector<SupportInput>;
inline SupportInput fixed(double z) { return {.z = z, .type = SupportType::fixed}; }
inline SupportInput pinned(double z) { return {.z = z, .type = SupportType::pinned}; }
inline SupportInput roller(double z) { return {.z = z, .type = SupportType::roller}; }
inline SupportInput holding(double z, std::initializer_list<Dof> dofs, SectionPoint at = {}) {
  SupportInput support{.z = z, .at = at};
  for (const Dof dof : dofs) support.hold[dof] = true;
  return support;
}
inline SectionPoint at_xy(double x, double y) { return {SectionPoint::Kind::coordinates, {x, y}}; }
inline LoadInput line_in_y(Formula q) { return {.line = {Formula{}, std::move(q), Formula{}}}; }

/// A steel member between two shapes, each given by its fields.
inline std::string steel_shape(const std::string& start, const std::string& end, double length) {
  return geometry_of(shape(start), shape(end), kSteel, length);
}

inline constexpr const char* kI = "'type':'i','b':0.2,'h':0.4,'tw':0.006,'tf':0.01";
inline constexpr const char* kChannel = "'type':'channel','b':0.1,'h':0.3,'t':0.008";

struct Prism {
  Prism(const char* fields, double length) : file(steel_shape(fields, fields, length)), section(file) {
    stiffness = section("GJ", 0);
    decay = std::sqrt(kYoung * section("Cw", 0) / stiffness);
  }

  std::string file;
  Loaded section;
  double stiffness = 0;
  double decay = 0;
};

/// A steel bar 0.2 wide and 6 long, from one depth to another.
inline std::string bar(double root, double tip, const std::string& extra = "") {
  return geometry({{"bar", 1, centered(0.2, root), centered(0.2, tip)}}, kSteel + extra, 6);
}

}  // namespace csf::testing
