// A SAP2000 import file (.s2k). Its tables and keys follow files that SAP2000 has saved, and the readers and
// writers of other projects. It has not been tried in SAP2000.

#include <numbers>

#include "base/text.hpp"
#include "beam/frame_omissions.hpp"
#include "beam/frame_taper.hpp"
#include "formats/solvers/s2k_text.hpp"
#include "formats/solvers/solver_files.hpp"
#include "model/material.hpp"

namespace csf {
namespace {

using Cells = std::vector<S2kText::Cell>;

/// SAP2000 takes a frame as vertical if the sine of its angle to Z is below this.
constexpr double kVerticalSine = 1e-3;
/// SAP2000 derives G from Poisson's ratio. Where the material's own is unknown or not allowed, this one
/// serves, since torsion constants and shear areas are scaled to whichever G results.
constexpr double kDefaultPoissonRatio = 0.3;
constexpr std::array<const char*, 3> kRootNames{"Linear", "Parabolic", "Cubic"};
constexpr std::array<const char*, kDofCount> kMovementKeys{"U1", "U2", "U3", "R1", "R2", "R3"};
constexpr std::array<const char*, kDofCount> kMassKeys{"Mass1", "Mass2", "Mass3", "MMI1", "MMI2", "MMI3"};
constexpr std::array<const char*, kDofCount> kLoadKeys{"F1", "F2", "F3", "M1", "M2", "M3"};

std::string numbered(const char* prefix, std::size_t index) { return prefix + std::to_string(index + 1); }

double poisson_ratio_of(const Material& material) {
  const double ratio = material.young_or_one() / (2 * material.shear) - 1;
  return ratio >= 0 && ratio < 0.5 ? ratio : kDefaultPoissonRatio;
}

double shear_modulus_of(const Material& material) {
  return isotropic_shear_modulus(material.young_or_one(), poisson_ratio_of(material));
}

class S2kWriter {
 public:
  S2kWriter(const Model& model, const BeamProblem& problem, const FrameModel& frame, bool is_upright)
      : model_(model),
        problem_(problem),
        frame_(frame),
        first_axis_(is_upright ? 0 : 2),
        units_(model.units.value_or(UnitSystem{})),
        text_("File written by CSF from " + S2kNames().add(model.parts[0].name) +
              ". It has not been tried in SAP2000. Its frames leave out warping stiffness, the shear centre, "
              "and the effect of taper on twist and shear." +
              (problem.second_order ? " Its load cases are of first order, without P-Delta." : "")) {
    for (const FrameElement& element : frame.elements)
      tapers_.emplace_back(element.sections[0], element.sections[1], element.sections[2]);
  }

  std::string write(Log& log) {
    add_heading();
    add_materials();
    add_sections();
    add_cases(log);
    add_joints();
    add_frames();
    add_arms();
    add_joint_values();
    add_loads();
    return text_.finish();
  }

 private:
  /// Our axis or degree of freedom that stands in this place of SAP2000's order.
  int own(int index) const { return index / 3 * 3 + (index + first_axis_) % 3; }
  Vec3 global(Vec3 v) const {
    const Screw screw{v, {}};
    return {screw.at(own(0)), screw.at(own(1)), screw.at(own(2))};
  }

  void add_heading() {
    text_.table("PROGRAM CONTROL");
    text_.row({{"ProgramName", "SAP2000"}, {"Version", "20.1.0"}, {"CurrUnits", units_.label}});
    text_.table("PROJECT INFORMATION");
    text_.row({{"Item", "Model Description"},
               {"Data", std::string("Written by CSF, and not tried in SAP2000. X, Y, Z are the member's ") +
                            (first_axis_ == 0 ? "x, y, z." : "z, x, y.")}});
    text_.table("ACTIVE DEGREES OF FREEDOM");
    text_.row({{"UX", "Yes"}, {"UY", "Yes"}, {"UZ", "Yes"}, {"RX", "Yes"}, {"RY", "Yes"}, {"RZ", "Yes"}});
  }

  /// Weights are loads, and masses are at the joints, so the materials have neither.
  void add_materials() {
    text_.table("MATERIAL PROPERTIES 01 - GENERAL");
    for (std::size_t i = 0; i < model_.parts.size(); ++i)
      text_.row({{"Material", numbered("MAT", i)},
                 {"Type", "Other"},
                 {"SymType", "Isotropic"},
                 {"TempDepend", "No"}});
    text_.table("MATERIAL PROPERTIES 02 - BASIC MECHANICAL PROPERTIES");
    for (std::size_t i = 0; i < model_.parts.size(); ++i) {
      const Material& material = model_.parts[i].material;
      text_.row({{"Material", numbered("MAT", i)},
                 {"UnitWeight", 0.0},
                 {"UnitMass", 0.0},
                 {"E1", material.young_or_one() * units_.factor(1, -2)},
                 {"G12", shear_modulus_of(material) * units_.factor(1, -2)},
                 {"U12", poisson_ratio_of(material)},
                 {"A1", 0.0}});
    }
  }

  /// Local axis 2 is the section's y, so I33 is its Ix. The depth and width, which SAP2000 only draws, are
  /// those of a rectangle with the same radii of gyration.
  void add_general_section(const std::string& name, const FrameSection& section, int part) {
    const double shear_modulus = shear_modulus_of(model_.parts[part].material);
    const auto shear_area = [&](double flexibility) {
      return flexibility > 0 ? units_.factor(0, 2) / (shear_modulus * flexibility) : 0;
    };
    text_.row({{"SectionName", name},
               {"Material", numbered("MAT", part)},
               {"Shape", "General"},
               {"t3", std::sqrt(12 * section.ix / section.area) * units_.length},
               {"t2", std::sqrt(12 * section.iy / section.area) * units_.length},
               {"Area", section.area * units_.factor(0, 2)},
               {"TorsConst", section.torsional_stiffness / shear_modulus * units_.factor(0, 4)},
               {"I33", section.ix * units_.factor(0, 4)},
               {"I22", section.iy * units_.factor(0, 4)},
               {"I23", 0.0},
               {"AS2", shear_area(section.shear_flexibility[1])},
               {"AS3", shear_area(section.shear_flexibility[0])}});
  }

  void add_sections() {
    text_.table("FRAME SECTION PROPERTIES 01 - GENERAL");
    for (std::size_t i = 0; i < tapers_.size(); ++i) {
      add_general_section(numbered("START", i), tapers_[i].ends[0], frame_.layout.stretches[i].part);
      add_general_section(numbered("END", i), tapers_[i].ends[1], frame_.layout.stretches[i].part);
    }
    for (std::size_t i = 0; i < tapers_.size(); ++i)
      text_.row({{"SectionName", numbered("VAR", i)}, {"Shape", "Nonprismatic"}});
    text_.table("FRAME SECTION PROPERTIES 05 - NONPRISMATIC");
    for (std::size_t i = 0; i < tapers_.size(); ++i) {
      text_.row({{"SectionName", numbered("VAR", i)},
                 {"StartSect", numbered("START", i)},
                 {"EndSect", numbered("END", i)},
                 {"LengthType", "Variable"},
                 {"VarLength", 1.0},
                 {"EI33Var", kRootNames[tapers_[i].ix_root - 1]},
                 {"EI22Var", kRootNames[tapers_[i].iy_root - 1]}});
    }
  }

  std::string name_for(const std::string& wanted, Log& log) {
    std::string name = names_.add(wanted);
    if (name != wanted)
      log.note("export-name",
               "In the SAP2000 file, " + in_quotes(wanted) + " is named " + in_quotes(name) + ".");
    return name;
  }

  void add_cases(Log& log) {
    for (const std::string& name : problem_.cases) cases_.push_back(name_for(name, log));
    std::vector<Combination> combinations = problem_.combinations;
    for (Combination& combination : combinations) combination.name = name_for(combination.name, log);
    if (cases_.size() > 1) combinations.push_back({names_.add("ALL"), CaseFactors(cases_.size(), 1)});
    const std::string modal = names_.add("MODAL");

    text_.table("LOAD PATTERN DEFINITIONS");
    for (const std::string& name : cases_)
      text_.row({{"LoadPat", name}, {"DesignType", "Other"}, {"SelfWtMult", 0.0}});
    text_.table("MASS SOURCE");
    text_.row({{"MassSource", "MASS"},
               {"Elements", "Yes"},
               {"Masses", "Yes"},
               {"Loads", "No"},
               {"IsDefault", "Yes"}});
    text_.table("LOAD CASE DEFINITIONS");
    const auto define = [&](const std::string& name, const char* type) {
      text_.row({{"Case", name}, {"Type", type}, {"InitialCond", "Zero"}, {"RunCase", "Yes"}});
    };
    for (const std::string& name : cases_) define(name, "LinStatic");
    if (frame_.layout.modes > 0) define(modal, "LinModal");
    text_.table("CASE - STATIC 1 - LOAD ASSIGNMENTS");
    for (const std::string& name : cases_)
      text_.row({{"Case", name}, {"LoadType", "Load pattern"}, {"LoadName", name}, {"LoadSF", 1.0}});
    text_.table("CASE - MODAL 1 - GENERAL");
    if (const double modes = frame_.layout.modes; modes > 0)
      text_.row({{"Case", modal}, {"ModeType", "Eigen"}, {"MaxNumModes", modes}, {"MinNumModes", modes}});
    text_.table("COMBINATION DEFINITIONS");
    for (const Combination& combination : combinations) add_combination(combination);
  }

  void add_combination(const Combination& combination) {
    const CaseFactors& factors = combination.factors;
    const bool is_empty = factors == CaseFactors(factors.size());
    Cells cells{{"ComboName", combination.name}, {"ComboType", "Linear Add"}, {"AutoDesign", "No"}};
    for (std::size_t i = 0; i < cases_.size(); ++i) {
      if (factors[i] == 0 && !is_empty) continue;
      cells.insert(cells.end(),
                   {{"CaseType", "Linear Static"}, {"CaseName", cases_[i]}, {"ScaleFactor", factors[i]}});
      text_.row(cells);
      cells = {{"ComboName", combination.name}};
    }
  }

  void add_joints() {
    text_.table("JOINT COORDINATES");
    for (std::size_t i = 0; i < frame_.nodes.size(); ++i) {
      const Vec3 at = units_.length * global(frame_.nodes[i].position);
      text_.row({{"Joint", numbered("", i)},
                 {"CoordSys", "GLOBAL"},
                 {"CoordType", "Cartesian"},
                 {"XorR", at.x},
                 {"Y", at.y},
                 {"Z", at.z},
                 {"SpecialJt", frame_.nodes[i].parent < 0 ? "No" : "Yes"}});
    }
  }

  /// From SAP2000's default for local axis 2, which points upwards or, in a vertical frame, along X.
  double angle_of(std::size_t index) const {
    const FrameElement& element = frame_.elements[index];
    const Point turned = left_normal(tapers_[index].x_axis);
    const Vec3 wanted = global(turned.x * element.x_axis + turned.y * element.y_axis);
    const Vec3 axis = global(element.z_axis);
    const Vec3 usual = norm(axis.flat()) < kVerticalSine ? Vec3{1, 0, 0} : Vec3{0, 0, 1};
    return std::atan2(dot(cross(usual, wanted), axis), dot(usual, wanted)) * 180 / std::numbers::pi;
  }

  void add_frames() {
    const std::size_t count = frame_.elements.size();
    text_.table("CONNECTIVITY - FRAME");
    for (std::size_t i = 0; i < count; ++i)
      text_.row({{"Frame", numbered("", i)},
                 {"JointI", numbered("", i)},
                 {"JointJ", numbered("", i + 1)},
                 {"IsCurved", "No"}});
    text_.table("FRAME SECTION ASSIGNMENTS");
    for (std::size_t i = 0; i < count; ++i) {
      text_.row({{"Frame", numbered("", i)},
                 {"SectionType", "Nonprismatic"},
                 {"AutoSelect", "N.A."},
                 {"AnalSect", numbered("VAR", i)},
                 {"MatProp", "Default"},
                 {"NPSectType", "Default"}});
    }
    text_.table("FRAME LOCAL AXES ASSIGNMENTS 1 - TYPICAL");
    for (std::size_t i = 0; i < count; ++i) {
      if (const double angle = angle_of(i); angle != 0)
        text_.row({{"Frame", numbered("", i)}, {"Angle", angle}});
    }
    text_.table("FRAME INSERTION POINT ASSIGNMENTS");
    for (std::size_t i = 0; i < count; ++i) {
      if (const auto offsets = frame_.offsets(i)) add_offsets(i, *offsets);
    }
  }

  void add_offsets(std::size_t index, const std::array<Vec3, 2>& offsets) {
    const Vec3 start = units_.length * global(offsets[0]);
    const Vec3 end = units_.length * global(offsets[1]);
    text_.row({{"Frame", numbered("", index)},
               {"CardinalPt", "10 (centroid)"},
               {"CoordSys", "GLOBAL"},
               {"JtOffsetXI", start.x},
               {"JtOffsetYI", start.y},
               {"JtOffsetZI", start.z},
               {"JtOffsetXJ", end.x},
               {"JtOffsetYJ", end.y},
               {"JtOffsetZJ", end.z},
               {"Mirror2", "No"},
               {"Mirror3", "No"},
               {"Transform", "Yes"}});
  }

  /// A joint and those that are tied to it form one rigid body.
  void add_arms() {
    std::map<int, std::vector<std::size_t>> bodies;
    for (std::size_t i = frame_.elements.size() + 1; i < frame_.nodes.size(); ++i) {
      const int parent = frame_.nodes[i].parent;
      bodies.try_emplace(parent, 1, parent).first->second.push_back(i);
    }
    text_.table("CONSTRAINT DEFINITIONS - BODY");
    for (const auto& [parent, joints] : bodies) {
      Cells cells{{"Name", numbered("BODY", parent)}, {"CoordSys", "GLOBAL"}};
      for (const char* key : {"UX", "UY", "UZ", "RX", "RY", "RZ"}) cells.emplace_back(key, "Yes");
      text_.row(cells);
    }
    text_.table("JOINT CONSTRAINT ASSIGNMENTS");
    for (const auto& [parent, joints] : bodies) {
      for (const std::size_t joint : joints)
        text_.row(
            {{"Joint", numbered("", joint)}, {"Constraint", numbered("BODY", parent)}, {"Type", "Body"}});
    }
  }

  /// A row for each joint that has a spring, or a mass. In force, length and seconds both have one dimension.
  void add_per_length(std::array<double, kDofCount> FrameNode::*values,
                      const std::array<const char*, kDofCount>& keys, const char* axes) {
    for (std::size_t i = 0; i < frame_.nodes.size(); ++i) {
      const std::array<double, kDofCount>& each = frame_.nodes[i].*values;
      if (each == std::array<double, kDofCount>{}) continue;
      Cells cells{{"Joint", numbered("", i)}, {"CoordSys", axes}};
      for (int k = 0; k < kDofCount; ++k)
        cells.emplace_back(keys[k], each[own(k)] * units_.factor(1, k < kRx ? -1 : 1));
      text_.row(cells);
    }
  }

  void add_joint_values() {
    text_.table("JOINT RESTRAINT ASSIGNMENTS");
    for (std::size_t i = 0; i < frame_.nodes.size(); ++i) {
      const std::array<bool, kDofCount>& holds = frame_.nodes[i].holds;
      if (holds == std::array<bool, kDofCount>{}) continue;
      Cells cells{{"Joint", numbered("", i)}};
      for (int k = 0; k < kDofCount; ++k) cells.emplace_back(kMovementKeys[k], holds[own(k)] ? "Yes" : "No");
      text_.row(cells);
    }
    text_.table("JOINT SPRING ASSIGNMENTS 1 - UNCOUPLED");
    add_per_length(&FrameNode::springs, kMovementKeys, "Local");
    text_.table("JOINT ADDED MASS ASSIGNMENTS");
    add_per_length(&FrameNode::masses, kMassKeys, "Joint Local");
  }

  void add_loads() {
    text_.table("JOINT LOADS - FORCE");
    for (std::size_t i = 0; i < cases_.size(); ++i) {
      for (const auto& [node, load] : frame_.cases[i].nodal) {
        Cells cells{{"Joint", numbered("", node)}, {"LoadPat", cases_[i]}, {"CoordSys", "GLOBAL"}};
        for (int k = 0; k < kDofCount; ++k)
          cells.emplace_back(kLoadKeys[k], load.at(own(k)) * units_.factor(1, k < kRx ? 0 : 1));
        text_.row(cells);
      }
    }
    text_.table("FRAME LOADS - DISTRIBUTED");
    for (std::size_t i = 0; i < cases_.size(); ++i) {
      for (const auto& [element, load] : frame_.cases[i].uniform) {
        const Vec3 force = units_.factor(1, -1) * global(load);
        for (const auto& [direction, value] : {std::pair("X", force.x), {"Y", force.y}, {"Z", force.z}}) {
          if (value == 0) continue;
          text_.row({{"Frame", numbered("", element)},
                     {"LoadPat", cases_[i]},
                     {"CoordSys", "GLOBAL"},
                     {"Type", "Force"},
                     {"Dir", direction},
                     {"DistType", "RelDist"},
                     {"RelDistA", 0.0},
                     {"RelDistB", 1.0},
                     {"FOverLA", value},
                     {"FOverLB", value}});
        }
      }
    }
  }

  const Model& model_;
  const BeamProblem& problem_;
  const FrameModel& frame_;
  int first_axis_;  ///< Ours that is SAP2000's X. The other two follow in cyclic order.
  S2kUnits units_;
  S2kText text_;
  S2kNames names_;
  std::vector<FrameTaper> tapers_;
  std::vector<std::string> cases_;
};

}  // namespace

std::string write_s2k_model(const FrameSections& member, const BeamProblem& problem, int modes,
                            bool is_upright, Log& log) {
  const FrameModel frame =
      frame_model(member, problem, {.kind = FrameElementKind::nonprismatic, .modes = modes});
  report_omissions(member, problem, frame, CaseFactors(problem.cases.size(), 1), log);
  log.note("export-untried",
           "This file has not been tried in SAP2000. Check the imported model against the beam analysis.");
  if (!member.model().units) {
    log.warn(
        "export-units",
        "SAP2000 needs units, so the member is taken to be in m, N and kg. If it is not, give its 'units'.",
        member.model().parts[0].place);
  }
  return S2kWriter(member.model(), problem, frame, is_upright).write(log);
}

}  // namespace csf
