// The keys under `beam`. Defaults are those of the structs in csf/beam_input.hpp. See declaration.cpp for
// what follows from a declaration.

#include "formats/geometry/beam_declaration.hpp"

#include "csf/limits.hpp"
#include "formats/geometry/beam_values.hpp"
#include "formats/geometry/formula.hpp"
#include "model/model_builder.hpp"

namespace csf::format {
namespace {

constexpr bool kRequired = true;
/// A wind pump has about half as many.
constexpr int kMaxBlades = 48;
constexpr Number kPosition{dimension::kLength};

constexpr std::string_view kFrom = "The z at which it starts. By default that is the first section.";
constexpr std::string_view kTo = "The z at which it ends. By default that is the last section.";
constexpr std::string_view kAt =
    "Where in the section it acts. Top and bottom are the highest and lowest material, at the centroid's x.";

NumberTuple force_type() { return {dimension::kForce, {"Fx", "Fy", "Fz"}}; }
NumberTuple moment_type() { return {dimension::kMoment, {"Mx", "My", "Mz"}}; }
Choice warping_type() { return {"Warping", {"auto", "held", "free"}}; }

KeyInfo load(std::string_view label, std::string_view description) {
  return {.description = description, .label = label, .is_load = true, .affects_exports = true};
}

KeyInfo exported(std::string_view description) {
  return {.description = description, .affects_exports = true};
}

// clang-format off
Record<SupportInput> declare_support() {
  return Record<SupportInput>("SupportBlock", "A support, a brace or a set of springs.")
    .key("z", &SupportInput::z, kPosition, {"Its position along the member.", kRequired})
    .key("type", &SupportInput::type, Choice{"SupportType", {"fixed", "pinned", "roller"}},
         {"A fixed support holds all six movements, a pinned one ux, uy, uz and rz, and a roller ux, uy and rz."})
    .key("hold", &SupportInput::hold, HeldMovements{}, {"The movements that it holds, besides those of its type."})
    .key("springs", &SupportInput::springs, Springs{}, {"The stiffness against each movement that it does not hold."})
    .key("at", &SupportInput::at, PointOfAction{}, {kAt})
    .key("warping", &SupportInput::warping, warping_type(),
         {"Whether it restrains warping. By default a fixed support follows the member's 'warping', and any other is free."})
    .rule(check_support);
}

Record<FoundationInput> declare_foundation() {
  return Record<FoundationInput>("FoundationBlock", "An elastic foundation: springs along x and y, on the centroid line.")
    .key("from", &FoundationInput::from, kPosition, {kFrom})
    .key("to", &FoundationInput::to, kPosition, {kTo})
    .key("k", &FoundationInput::k, FormulaValue{kFoundationStiffness},
         {"The force per unit of displacement and of length.", kRequired});
}

Record<MassInput> declare_mass() {
  return Record<MassInput>("MassBlock", "A rigid body that is attached to a section. Gravity acts on it.")
    .key("z", &MassInput::z, kPosition, {"The position of that section.", kRequired})
    .key("mass", &MassInput::mass, Number{dimension::kMass, Sign::positive_or_zero}, {"Its mass.", kRequired})
    .key("offset", &MassInput::offset, NumberTuple{dimension::kLength, {"x", "y", "z"}},
         {"From the section's centroid to its centre of mass."})
    .key("inertia", &MassInput::inertia, Inertia{{dimension::kRotaryInertia, {"Ix", "Iy", "Iz"}}},
         {"Its moments of inertia about axes along x, y and z through its own centre."});
}

Record<LoadInput> declare_load() {
  return Record<LoadInput>("LoadBlock", "A point load, with 'z', or a line load, with 'line'.")
    .key("z", &LoadInput::z, kPosition, {"The position of a point load."})
    .key("force", &LoadInput::force, force_type(), {"The force of a point load."})
    .key("moment", &LoadInput::moment, moment_type(), {"The moment of a point load, by the right-hand rule."})
    .key("line", &LoadInput::line, FormulaTuple{{kLineLoad}, {"qx", "qy", "qz"}},
         {"The force of a line load, per unit of z."})
    .key("from", &LoadInput::from, kPosition, {"The z at which a line load starts. By default that is the first section."})
    .key("to", &LoadInput::to, kPosition, {"The z at which a line load ends. By default that is the last section."})
    .key("at", &LoadInput::at, PointOfAction{}, {kAt})
    .key("case", &LoadInput::load_case, CaseName{}, {"The name of its load case."})
    .exactly_one_of({"z", "line"})
    .rule(check_load);
}

Record<BeamInput> declare_beam() {
  const Supports supports{{{"Support", {"fixed", "pinned", "free"}}, {"start", "tip"},
                           "'supports' takes one for each end, such as [fixed, free] or [pinned, pinned], or a list of "
                           "entries such as {z: 0, type: pinned}."},
                          {declare_support(), "support", limits::kBeamEntries}};
  return Record<BeamInput>("BeamBlock", "Supports and loads.")
    .key("supports", supports,
         {.description = "The supports at the first and the last section, or a list of supports at any z.",
          .label = "Support", .affects_exports = true})
    .key("tip_force", &BeamInput::tip_force, force_type(),
         load("Tip force", "A force at the centroid of the last section."))
    .key("tip_moment", &BeamInput::tip_moment, moment_type(),
         load("Tip moment", "A moment at the last section, by the right-hand rule."))
    .key("uniform_load", &BeamInput::uniform_load, NumberTuple{dimension::kForcePerLength, {"qx", "qy", "qz"}},
         load("Uniform load", "A force per unit of z, on the centroid line."))
    .key("gravity", &BeamInput::gravity, NumberTuple{dimension::kAcceleration, {"gx", "gy", "gz"}},
         load("Gravity", "The acceleration that gives self-weight, such as -9.81 along y. It acts on every mass too."))
    .key("tip_mass", &BeamInput::tip_mass, Number{dimension::kMass, Sign::positive_or_zero},
         {.description = "A point mass at the last section.", .label = "Tip mass", .affects_exports = true})
    .key("modes", &BeamInput::modes, WholeNumber{0, limits::kModes},
         {.description = "The number of vibration modes to find.", .label = "Vibration modes", .affects_exports = true})
    .key("shear", &BeamInput::shear, Flag{},
         {.description = "Includes shear deformation and rotary inertia.", .label = "Shear deformation", .affects_exports = true})
    .key("steps", &BeamInput::steps, WholeNumber{0, limits::kSteps},
         {"Replaces the member by this many prisms with their midpoint sections. 0 keeps it continuous."})
    .key("second_order", &BeamInput::second_order, Flag{},
         {.description = "Includes the geometric stiffness of the loads in deflections, forces and frequencies.",
          .label = "Second order", .affects_exports = true})
    .key("buckling", &BeamInput::buckling, WholeNumber{1, limits::kModes},
         {.description = "The number of critical load factors to find.", .label = "Buckling modes"})
    .key("rotor_speed", &BeamInput::rotor_speed, RotorSpeeds{},
         {"The operating range of a wind turbine's rotor, in rpm. The bending frequencies are checked against it."})
    .key("rotor_blades", &BeamInput::rotor_blades, WholeNumber{1, kMaxBlades}, {"The number of blades of that rotor."})
    .key("foundation", &BeamInput::foundation, List<FoundationInput>{declare_foundation(), "foundation", limits::kBeamEntries},
         exported("Lengths over which the member rests on lateral springs, such as soil."))
    .key("masses", &BeamInput::masses, List<MassInput>{declare_mass(), "mass", limits::kBeamEntries},
         exported("Masses at any z, with their offset and rotary inertia."))
    .key("loads", &BeamInput::loads, LoadList{{declare_load(), "load", limits::kBeamEntries}},
         exported("Point loads and line loads."))
    .key("combinations", &BeamInput::combinations, Combinations{},
         exported("The factor of each load case in each combination, as in ULS: {base: 1.35, snow: 1.5}."))
    .key("warping", &BeamInput::warping, warping_type(),
         exported("Whether fixed supports restrain warping. With auto they do so if the section is open."));
}
// clang-format on

BeamInput beam_of(ModelInput& model) {
  return {model.beam.value_or(BeamOptions{}), std::move(model.beam_layout)};
}

void store(const BeamInput& beam, ModelInput& model) {
  model.beam = static_cast<const BeamOptions&>(beam);
  model.beam_layout = static_cast<const BeamLayout&>(beam);
}

}  // namespace

const Record<BeamInput>& beam_record() {
  static const Record<BeamInput> record = declare_beam();
  return record;
}

void BeamBlock::read(const Node& node, ModelInput& model) {
  node.context().scope.table = table_source(model, *node.context().options);
  BeamInput beam = beam_of(model);
  beam_record().read(node, beam);
  store(beam, model);
}

void BeamBlock::check(ModelInput& model, const Location& location) {
  if (!model.beam && model.beam_layout == BeamLayout{}) return;
  BeamInput beam = beam_of(model);
  beam_record().check(beam, location);
  store(beam, model);
}

}  // namespace csf::format
