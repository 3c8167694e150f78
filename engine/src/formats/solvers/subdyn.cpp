// The primary file of SubDyn in OpenFAST 5. The last section is the interface joint.

#include <numbers>

#include "base/number_text.hpp"
#include "beam/prism_model.hpp"
#include "formats/solvers/openfast_file.hpp"
#include "formats/solvers/solver_files.hpp"

namespace csf {
namespace {

/// OpenFAST is usually built in single precision.
constexpr int kSingleDigits = 7;
/// SubDyn's axes for a vertical member are not the limit of those for a leaning one, and it takes a member as
/// vertical within round-off. So a joint is put right above the one before it unless it is clear of that: by
/// this many metres, or this share of its distance from the z axis if that is more.
constexpr double kClearLean = 2e-5;
/// The first bending mode in each plane, with the interface held.
constexpr double kCraigBamptonModes = 2;
/// SubDyn's matrices are full, and its time to start grows with the cube of this.
constexpr std::size_t kManyJoints = 600;

constexpr double kRigidLink = 3;
constexpr double kArbitraryBeam = 4;
constexpr double kSpring = 5;

using Row = std::vector<Lines::Field>;

std::string single(double value) { return formatted(value, "{:.7g}"); }

Vec3 rounded(Vec3 at) {
  for (double* value : {&at.x, &at.y, &at.z}) *value = without_round_off(*value, kSingleDigits);
  return at;
}

Row numbered(std::size_t id, std::initializer_list<double> values) {
  Row row{static_cast<double>(id)};
  for (const double value : values) row.emplace_back(single(value));
  return row;
}

/// In degrees, about the member, from the x axis that SubDyn gives it. That axis is X for a vertical member,
/// and otherwise horizontal (SubDyn's manual, "Local to Global Transformation").
double spin_of(Vec3 along, Vec3 principal_axis) {
  const Vec3 own = norm(along.flat()) > 0 ? Vec3{along.y, -along.x, 0} : Vec3{1, 0, 0};
  const double sine = dot(cross(own, principal_axis), along) / norm(along);
  return std::atan2(sine, dot(own, principal_axis)) * 180 / std::numbers::pi;
}

/// The rows of SubDyn's tables, in SI units. Joint i of the model has the number i + 1.
class Tables {
 public:
  Tables(const PrismModel& model, const SiScale& si) : si_(si) {
    for (const PrismJoint& joint : model.joints) positions_.push_back(rounded(si.length * joint.position));
    for (const Prism& prism : model.prisms) add_beam(prism);
    for (const Vec3 position : positions_) add_joint(position);
    for (const auto [from, to] : model.links) add_member(from, to, 1, kRigidLink, 0);
    if (!model.links.empty()) links.push_back(numbered(1, {0}));
    for (std::size_t joint = 0; joint < model.joints.size(); ++joint) {
      const PrismJoint& each = model.joints[joint];
      if (each.holds != PrismJoint{}.holds && joint != model.tip) add_reaction(joint, each.holds);
      if (each.springs != PrismJoint{}.springs) add_springs(joint, each.springs);
      for (const PointMass& mass : each.masses) add_mass(joint, si.of(mass));
    }
  }

  std::vector<Row> joints;
  std::vector<Row> reactions;
  std::vector<Row> members;
  std::vector<Row> sections;
  std::vector<Row> links;
  std::vector<Row> springs;
  std::vector<Row> masses;

 private:
  void add_joint(Vec3 at) {
    joints.push_back(numbered(joints.size() + 1, {at.x, at.y, at.z, 1, 0, 0, 0, 0}));
  }

  void add_member(std::size_t from, std::size_t to, std::size_t properties, double type, double last) {
    const auto set = static_cast<double>(properties);
    members.push_back(numbered(members.size() + 1, {static_cast<double>(from + 1),
                                                    static_cast<double>(to + 1), set, set, type, last}));
  }

  void add_beam(const Prism& prism) {
    const Vec3 start = positions_[prism.joint];
    Vec3& end = positions_[prism.joint + 1];
    if (norm((end - start).flat()) <= kClearLean * std::max(1.0, norm(start.flat())))
      end = {start.x, start.y, end.z};
    const double area = si_.length * si_.length;
    const double stress = si_.force / area;
    const double density = prism.mass / prism.area;
    sections.push_back(
        numbered(sections.size() + 1,
                 {stress * prism.young, stress * prism.shear_modulus,
                  si_.mass / (area * si_.length) * density, area * prism.area, area * prism.shear_areas.x,
                  area * prism.shear_areas.y, area * area * prism.inertias.x, area * area * prism.inertias.y,
                  area * area * prism.polar_inertia / density, area * area * prism.torsion_constant}));
    add_member(prism.joint, prism.joint + 1, sections.size(), kArbitraryBeam,
               spin_of(end - start, prism.x_axis));
  }

  void add_reaction(std::size_t joint, const std::array<bool, kDofCount>& holds) {
    Row& row = reactions.emplace_back(numbered(joint + 1, {}));
    for (const bool is_held : holds) row.emplace_back(is_held ? "1" : "0");
    row.emplace_back("\"\"");
  }

  /// A spring member to a fixed joint at the same place, on the axes of the first cosine matrix.
  void add_springs(std::size_t joint, const std::array<double, kDofCount>& stiffness) {
    add_joint(positions_[joint]);
    add_reaction(joints.size() - 1, {true, true, true, true, true, true});
    Row& row = springs.emplace_back(numbered(springs.size() + 1, {}));
    for (int dof = 0; dof < kDofCount; ++dof) {
      row.emplace_back(single(si_.force * (dof < kRx ? 1 / si_.length : si_.length) * stiffness[dof]));
      row.insert(row.end(), kDofCount - 1 - dof, "0");
    }
    add_member(joints.size() - 1, joint, springs.size(), kSpring, 1);
  }

  void add_mass(std::size_t joint, const PointMass& mass) {
    masses.push_back(numbered(joint + 1, {mass.mass, mass.inertia.x, mass.inertia.y, mass.inertia.z, 0, 0, 0,
                                          mass.offset.x, mass.offset.y, mass.offset.z}));
  }

  SiScale si_;
  std::vector<Vec3> positions_;
};

void report_model(const FrameSections& member, const PrismModel& model, const Tables& tables, Log& log) {
  if (member.is_eccentric() || model.has_eccentric_mass) {
    log.warn("export-shear-center",
             std::string(member.is_eccentric() ? "The shear centre" : "The centre of mass") +
                 " lies off the centroid, and SubDyn has no such offset. Its model leaves out the coupling "
                 "of bending and twist.");
  }
  if (model.joints[model.tip].holds != PrismJoint{}.holds) {
    log.warn("supports-ignored",
             "The last section is SubDyn's interface joint, which moves with the transition piece. What a "
             "support holds there is left out.");
  }
  if (!model.joints[model.tip].masses.empty()) {
    log.note("interface-mass",
             "The mass at the last section is in the file. Remove it if ElastoDyn also has it, as it has "
             "the tower, nacelle and rotor.");
  }
  if (!model.resolves_foundation || tables.joints.size() > kManyJoints) {
    log.warn("export-size", "The model has " + formatted(static_cast<double>(tables.joints.size())) +
                                " joints, so SubDyn will be very slow. Export a shorter part of the member, "
                                "and end a pile where it no longer moves.");
  }
}

void add_controls(bool has_shear, double damping, OpenFastFile& file) {
  file.add_rule("SIMULATION CONTROL");
  file.add_value("False", "Echo", "Copy this input to a file");
  file.add_value("\"DEFAULT\"", "SDdeltaT", "Time step (s)");
  file.add_value(3, "IntMethod", "3 is Adams-Bashforth-Moulton");
  file.add_value("True", "SttcSolve", "Treat the modes that are not kept as static");
  file.add_rule("FEA AND CRAIG-BAMPTON PARAMETERS");
  file.add_value(has_shear ? 3 : 1, "FEMMod", "1 is Euler-Bernoulli, 3 is Timoshenko");
  file.add_value(1, "NDiv", "Elements in each member");
  file.add_value(kCraigBamptonModes, "Nmodes", "Modes kept, with the interface held");
  file.add_value(damping, "JDampings", "Their damping (% of critical)");
  file.add_value("0", "GuyanDampMod",
                 "Damping of the interface: 0 is none, 1 is Rayleigh's, 2 is the matrix");
  file.add_value("0, 0", "RayleighDamp", "Factors of mass and stiffness");
  file.add_value(kDofCount, "GuyanDampSize", "Rows in the matrix below");
  for (int i = 0; i < kDofCount; ++i) file.add_row({"0 0 0 0 0 0"});
  file.add_rule("INITIAL RIGID-BODY POSITION");
  file.add_row({"RBSurge RBSway RBHeave RBRoll RBPitch RBYaw"});
  file.add_row({"(m) (m) (m) (deg) (deg) (deg)"});
  file.add_row({"0 0 0 0 0 0"});
}

void add_tables(const Tables& tables, std::size_t interface_joint, OpenFastFile& file) {
  const auto add = [&](const char* title, const char* count_name, const char* names, const char* units,
                       const std::vector<Row>& rows) {
    file.add_table(title, rows.size(), count_name, names, units);
    for (const Row& row : rows) file.add_row(row);
  };
  add("STRUCTURE JOINTS", "NJoints",
      "JointID JointXss JointYss JointZss JointType JointDirX JointDirY JointDirZ JointStiff",
      "(-) (m) (m) (m) (-) (-) (-) (-) (Nm/rad)", tables.joints);
  add("BASE REACTION JOINTS", "NReact",
      "RJointID RctTDXss RctTDYss RctTDZss RctRDXss RctRDYss RctRDZss SSIfile",
      "(-) (flag) (flag) (flag) (flag) (flag) (flag) (string)", tables.reactions);
  add("INTERFACE JOINTS", "NInterf", "IJointID TPID ItfTDXss ItfTDYss ItfTDZss ItfRDXss ItfRDYss ItfRDZss",
      "(-) (-) (flag) (flag) (flag) (flag) (flag) (flag)",
      {numbered(interface_joint, {1, 1, 1, 1, 1, 1, 1})});
  add("MEMBERS", "NMembers", "MemberID MJointID1 MJointID2 MPropSetID1 MPropSetID2 MType MSpin/COSMID",
      "(-) (-) (-) (-) (-) (-) (deg/-)", tables.members);
  add("CIRCULAR BEAM CROSS-SECTION PROPERTIES", "NPropSets", "PropSetID YoungE ShearG MatDens XsecD XsecT",
      "(-) (N/m2) (N/m2) (kg/m3) (m) (m)", {});
  add("RECTANGULAR BEAM CROSS-SECTION PROPERTIES", "NPropSets",
      "PropSetID YoungE ShearG MatDens XsecSa XsecSb XsecT", "(-) (N/m2) (N/m2) (kg/m3) (m) (m) (m)", {});
  add("ARBITRARY BEAM CROSS-SECTION PROPERTIES", "NXPropSets",
      "PropSetID YoungE ShearG MatDens XsecA XsecAsx XsecAsy XsecJxx XsecJyy XsecJ0 XsecJt",
      "(-) (N/m2) (N/m2) (kg/m3) (m2) (m2) (m2) (m4) (m4) (m4) (m4)", tables.sections);
  add("CABLE PROPERTIES", "NCablePropSets", "PropSetID EA MatDens T0 CtrlChannel", "(-) (N) (kg/m) (N) (-)",
      {});
  add("RIGID LINK PROPERTIES", "NRigidPropSets", "PropSetID MatDens", "(-) (kg/m)", tables.links);
  add("SPRING ELEMENT PROPERTIES", "NSpringPropSets",
      "PropSetID k11 k12 k13 k14 k15 k16 k22 k23 k24 k25 k26 k33 k34 k35 k36 k44 k45 k46 k55 k56 k66",
      "(-) (N/m) (N/m) (N/m) (N/rad) (N/rad) (N/rad) (N/m) (N/m) (N/rad) (N/rad) (N/rad) (N/m) (N/rad) "
      "(N/rad) "
      "(N/rad) (Nm/rad) (Nm/rad) (Nm/rad) (Nm/rad) (Nm/rad) (Nm/rad)",
      tables.springs);
  add("MEMBER COSINE MATRICES", "NCOSMs",
      "COSMID COSM11 COSM12 COSM13 COSM21 COSM22 COSM23 COSM31 COSM32 COSM33",
      "(-) (-) (-) (-) (-) (-) (-) (-) (-) (-)",
      std::vector<Row>(tables.springs.empty() ? 0 : 1, {"1 1 0 0 0 1 0 0 0 1"}));
  add("JOINT ADDITIONAL CONCENTRATED MASSES", "NCmass",
      "CMJointID JMass JMXX JMYY JMZZ JMXY JMXZ JMYZ MCGX MCGY MCGZ",
      "(-) (kg) (kg*m^2) (kg*m^2) (kg*m^2) (kg*m^2) (kg*m^2) (kg*m^2) (m) (m) (m)", tables.masses);
}

void add_outputs(OpenFastFile& file) {
  file.add_rule("OUTPUT: SUMMARY AND OUTFILE");
  file.add_value("True", "SumPrint", "Write a summary, with the mass and the frequencies");
  file.add_value("0", "OutCBModes", "1 writes the reduced modes");
  file.add_value("0", "OutFEMModes", "1 writes the modes of the full model");
  file.add_value("False", "OutCOSM", "Write the cosine matrices");
  file.add_value("False", "OutAll", "Write the end forces of every member");
  file.add_value(2, "OutSwtch", "1 writes a file of its own, 2 writes to that of OpenFAST, 3 to both");
  file.add_value("True", "TabDelim", "Separate the columns by tabs");
  file.add_value(1, "OutDec", "Write every so many steps");
  file.add_value("\"ES15.7e2\"", "OutFmt", "Format of numbers");
  file.add_value("\"A15\"", "OutSFmt", "Format of heads");
  file.add_table("MEMBER OUTPUT LIST", 0, "NMOutputs", "MemberID NOutCnt NodeCnt", "(-) (-) (-)");
  file.add_rule("SSOutList");
  file.add("\"IntfFXss, IntfFYss, IntfFZss, IntfMXss, IntfMYss, IntfMZss\"\nEND");
}

}  // namespace

std::string write_subdyn_model(const FrameSections& member, const BeamProblem& problem, double damping,
                               Log& log) {
  OpenFastFile file(member.model(), "SubDyn", damping);
  const PrismModel model = prism_model(member, problem);
  const Tables tables(model, file.si);
  if (tables.reactions.empty())
    throw InputError("supports-ignored",
                     "The member is supported only at its last section, which is SubDyn's interface joint. "
                     "Let z rise from the supports to the transition piece.",
                     problem.place);
  report_model(member, model, tables, file.log);
  file.report_omissions(member, problem);
  file.add_heading("SUBDYN", "For OpenFAST 5, with the member's own x, y and z.");
  add_controls(problem.shear, damping, file);
  add_tables(tables, model.tip + 1, file);
  add_outputs(file);
  return file.finish(log);
}

}  // namespace csf
