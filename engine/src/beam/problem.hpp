// The supports, loads and masses of a beam, checked and in one form. The solver, the drawings and the exports
// all read this, so that the input is interpreted only once.

#pragma once

#include <functional>
#include <map>

#include "base/location.hpp"
#include "beam/screw.hpp"
#include "csf/beam_input.hpp"

namespace csf {

/// The index of the case "base" in BeamProblem::cases.
inline constexpr int kBaseCase = 0;

/// Where an item was given: `key` is a path within the `beam` block, such as "/loads/2" or "/tip_force".
struct Origin {
  std::string key;
  Place place;  ///< For diagnostics.
};

/// A function of z. Where an expression has no finite value, it throws InputError with its place.
struct Varying {
  std::function<double(double z)> at;
  bool is_constant = true;
  std::vector<double> kinks = {};  ///< Where it has a kink or a jump, within its range.
};

struct Restraint {
  double z = 0;
  std::optional<SupportType> type;
  std::array<bool, kDofCount> holds{};
  std::array<double, kDofCount> springs{};  ///< 0 where it holds.
  SectionPoint at;
  Warping warping = Warping::free;  ///< `automatic` holds it if the member has an open section.
  Origin origin;
};

struct Foundation {
  double from = 0;
  double to = 0;
  Varying stiffness;  ///< It throws where it is negative.
  Origin origin;
};

struct PointMass {
  double z = 0;
  double mass = 0;
  Vec3 offset;
  Vec3 inertia;
  Origin origin;
};

struct PointLoad {
  double z = 0;
  Screw load;
  SectionPoint at;
  int load_case = kBaseCase;
  Origin origin;
};

struct LineLoad {
  double from = 0;
  double to = 0;
  std::array<Varying, 3> force;
  SectionPoint at;
  int load_case = kBaseCase;
  Origin origin;
};

/// The factor of each of BeamProblem::cases.
using CaseFactors = std::vector<double>;

struct Combination {
  std::string name;
  CaseFactors factors;
};

/// Every z lies within the member, and from < to. The end supports, tip loads, uniform load and tip mass of
/// BeamOptions are in the lists too, unless they are free or zero.
struct BeamProblem {
  std::vector<Restraint> supports;  ///< In the order given.
  std::vector<Foundation> foundations;
  std::vector<PointMass> masses;
  std::vector<PointLoad> point_loads;
  std::vector<LineLoad> line_loads;
  /// A force per unit of mass. It acts on the member and on the point masses, in the base case.
  Vec3 gravity;
  std::vector<std::string> cases{"base"};
  std::vector<Combination> combinations;
  CaseFactors factors{1};  ///< Those of the case or combination that was asked for.
  Warping warping = Warping::automatic;
  bool shear = false;
  int steps = 0;
  bool second_order = false;
  Place place;  ///< Of the supports, for an error that concerns them all.
};

/// What a Formula stands for.
struct FormulaKind {
  Dimension dimension;
  bool may_be_negative = true;
};
inline constexpr FormulaKind kLineLoad{dimension::kForcePerLength};
inline constexpr FormulaKind kFoundationStiffness{dimension::kFoundationModulus, false};

/// The expression of a Formula, and the range of z in which it is used.
struct RangedExpression {
  std::string text;
  FormulaKind kind;
  double from = 0;
  double to = 0;
  std::string_view list;  ///< The key under `beam` that holds it, such as "loads".
  Location location;
};

/// What the input is interpreted against.
struct ProblemContext {
  double z0 = 0;
  double z1 = 0;
  Log& log;
  /// Of the keys that a file gives, such as "tip_force".
  std::map<std::string, Place, std::less<>> places = {};
  std::function<Varying(const RangedExpression&)> compile = nullptr;
};

/// Those of its type and of its `hold`.
std::array<bool, kDofCount> held_movements(const SupportInput& support);
/// Whether it restrains nothing at all.
bool is_idle(const SupportInput& support);

/// Throws for what lies outside the member, and for an unknown case. Each value must already have been
/// checked against the file format. Gravity is copied as it is.
BeamProblem problem_of(const BeamInput& input, const ProblemContext& context);

/// The problem of a member that has only these options. Gravity is a force per unit of mass here.
BeamProblem problem_of(const BeamOptions& options, double z0, double z1);

}  // namespace csf
