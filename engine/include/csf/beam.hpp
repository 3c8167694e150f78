#pragma once

// Results for the member as a beam. docs/beam-theory.md gives the method and its limits.

#include "csf/model.hpp"
#include "csf/section.hpp"

namespace csf {

/// Of a section's centroid. Rotations follow the right-hand rule.
struct Displacement {
  double ux = 0;
  double uy = 0;
  double uz = 0;
  double rx = 0;
  double ry = 0;
  double rz = 0;
};

/// What the part beyond a cut exerts on the part before it, about the centroid.
struct SectionForces {
  double Vx = 0;
  double Vy = 0;
  double N = 0;
  double Mx = 0;
  double My = 0;
  double T = 0;
};

/// What a support exerts on the member.
struct Reaction {
  double Fx = 0;
  double Fy = 0;
  double Fz = 0;
  double Mx = 0;
  double My = 0;
  double Mz = 0;
};

struct NormalStress {
  double value = 0;  ///< Tension is positive.
  double z = 0;
  Point at;
  std::string component;  ///< The name of the polygon or fibre.
};

struct StressExtremes {
  NormalStress min;
  NormalStress max;
};

struct BeamStation {
  double z = 0;
  Point centroid;
  Displacement displacement;
  SectionForces forces;
  double stress_min = kNull;
  double stress_max = kNull;
  double bimoment = 0;          ///< The integral of the normal stress times the warping function.
  Point foundation_force = {};  ///< What the foundation exerts on the member, per unit of z.
};

struct SupportResult {
  double z = 0;
  Point at;
  Reaction reaction;  ///< With its springs. The moments are about `at`.
  std::optional<SupportType> type = {};
  std::array<bool, 6> holds = {};  ///< In the order of Displacement.
  std::array<double, 6> springs = {};
  bool holds_warping = false;
  std::string key = {};  ///< Its path within the `beam` block, such as "/supports/1".
};

/// A point load that acts, multiplied by the factor of its case.
struct AppliedPointLoad {
  double z = 0;
  Point at;
  Vector3 force = {};
  Vector3 moment = {};
  std::string load_case = {};
  double factor = 1;
  std::string key = {};  ///< Such as "/loads/2" or "/tip_force".
};

/// A line load that acts, multiplied by the factor of its case, at enough z to draw it.
struct AppliedLineLoad {
  std::vector<double> zs;  ///< From its start to its end.
  std::vector<Point> points = {};
  std::vector<Vector3> forces = {};
  std::string load_case = {};
  double factor = 1;
  std::string key = {};  ///< Such as "/loads/2", "/uniform_load", or "/gravity" for the self-weight.
};

struct AppliedMass {
  double z = 0;
  Vector3 center = {};  ///< x, y and z.
  double mass = 0;
  Vector3 weight = {};  ///< Multiplied by the factor of the base case.
  std::string key = {};
};

struct AppliedFoundation {
  std::vector<double> zs;
  std::vector<double> stiffnesses = {};
  std::string key = {};
};

/// What was solved, with each point of action resolved to coordinates.
struct AppliedModel {
  std::vector<AppliedPointLoad> point_loads;
  std::vector<AppliedLineLoad> line_loads;
  std::vector<AppliedMass> masses;
  std::vector<AppliedFoundation> foundations;
};

/// The movement that has the largest share of a mode's kinetic energy.
enum class ModeKind { x, y, torsion, axial };

struct VibrationMode {
  double frequency = 0;
  ModeKind kind = ModeKind::x;
  /// At each station of the diagrams. The maximum of the movement that `kind` names is 1.
  std::vector<Displacement> shape = {};
};

struct BendingMode {
  double frequency = 0;      ///< In Hz, if the units are consistent with seconds.
  std::vector<Point> shape;  ///< ux and uy at each station of the diagrams, scaled to a maximum of 1.
};

enum class BucklingKind { flexural, torsional, flexural_torsional, lateral_torsional };

/// The maximum of an internal force along the member, in first-order theory, times a critical load factor.
struct CriticalForce {
  double value = 0;
  double z = 0;
};

struct BucklingMode {
  double factor = 0;  ///< It multiplies all the loads that act, self-weight included.
  BucklingKind kind = BucklingKind::flexural;
  std::optional<CriticalForce> compression = {};  ///< Positive. Absent if there is none.
  std::optional<CriticalForce> moment = {};       ///< The magnitude of (Mx, My). Absent if there is none.
  /// At each station of the diagrams. The maximum twist of a torsional mode is 1, and so is the maximum
  /// sideways movement of any other.
  std::vector<Displacement> shape = {};
};

/// The frequencies at which a rotor excites its tower.
struct RotorBand {
  int harmonic = 1;  ///< Cycles per revolution: 1, or the number of blades.
  double from = 0;   ///< In Hz.
  double to = 0;
};

/// How far a natural frequency lies from the nearest band.
struct RotorClearance {
  double frequency = 0;
  int harmonic = 1;
  double margin = 0;         ///< As a fraction of the band's nearest edge. Negative inside the band.
  double resonance_rpm = 0;  ///< The rotor speed at which that harmonic equals the frequency.
};

struct RotorCheck {
  std::vector<RotorBand> bands;
  std::vector<RotorClearance> clearances = {};  ///< For each bending mode.
};

struct Deflection {
  double value = 0;  ///< The magnitude of the displacement across the axis.
  double z = 0;
};

/// An optional result is absent where `reasons` explains why.
struct BeamResult {
  BeamOptions options;
  Displacement tip;
  std::optional<Deflection> deflection_max;
  std::optional<NormalStress> stress_max;  ///< The stress of the largest magnitude, with its sign.
  std::vector<StressExtremes> stresses;    ///< For each polygon and fibre of material.
  Reaction start_reaction;
  Reaction tip_reaction;
  std::optional<std::vector<BendingMode>> modes;  ///< By ascending frequency.
  /// 12 by 12, for the centroids of the first and the last section, each in the order of Displacement.
  std::optional<std::vector<std::vector<double>>> stiffness;
  std::vector<BeamStation> diagrams;  ///< A z is repeated where a value jumps.
  Reasons reasons;
  std::vector<SupportResult> supports = {};                  ///< In the order given.
  std::vector<BeamStation> stations = {};                    ///< At the z asked for, just before any jump.
  std::optional<std::vector<VibrationMode>> vibration = {};  ///< Of every kind, by ascending frequency.
  AppliedModel applied = {};
  std::vector<std::string> cases = {};  ///< "base" is the first.
  std::vector<std::string> combinations = {};
  bool has_warping_stiffness = false;  ///< Otherwise the member is in Saint-Venant torsion.
  /// By ascending factor. It is empty if no multiple of the loads makes the member buckle.
  std::optional<std::vector<BucklingMode>> buckling = {};
  std::vector<std::string> buckling_limits = {};  ///< What the factors assume or leave out, in sentences.
  /// False in second-order theory beyond buckling. Displacements, forces and stresses are then kNull.
  bool has_equilibrium = true;
  std::optional<RotorCheck> rotor = {};
};

struct CombinationResult {
  std::string name;
  std::optional<Deflection> deflection_max = {};
  std::optional<NormalStress> stress_max = {};
  std::vector<Reaction> reactions = {};  ///< Of each support.
  double buckling = kNull;               ///< The lowest critical load factor.
};

/// The extremes over all combinations. Each value of a station is the minimum or maximum by itself.
struct BeamEnvelope {
  std::vector<BeamStation> min;  ///< At the z of the diagrams.
  std::vector<BeamStation> max;
  std::vector<CombinationResult> combinations;
};

/// The mean shear stress on parallel cuts through a section. It is null where a cut meets no material.
struct ShearProfile {
  std::vector<double> positions;
  std::vector<double> widths;
  std::vector<double> stresses;   ///< From equilibrium, with the effect of taper.
  std::vector<double> jourawski;  ///< By the formula for prisms, for comparison only.
};

struct FiberStress {
  std::string name;
  Point at;
  double stress = 0;
};

struct SectionStress {
  double z = 0;
  SectionForces forces;
  std::optional<StressExtremes> extremes;
  /// The corners of triangles that cover the material, three by three, and the normal stress at each.
  std::vector<Point> triangle_corners;
  std::vector<double> corner_stresses;
  std::vector<FiberStress> fibers;
  std::optional<SectionLine> neutral_axis;
  ShearProfile shear_x;  ///< On cuts x = position.
  ShearProfile shear_y;
};

/// A model of prisms beside the continuous member. Errors are (stepped - continuous) / continuous.
struct StepComparison {
  int steps = 0;
  double deflection = kNull;
  double stress = kNull;
  double frequency = kNull;
  double deflection_error = kNull;
  double stress_error = kNull;
  double frequency_error = kNull;
  double buckling = kNull;  ///< The lowest critical load factor.
  double buckling_error = kNull;
};

}  // namespace csf
