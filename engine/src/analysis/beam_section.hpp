#pragma once

#include <list>

#include "analysis/section_motion.hpp"
#include "torsion/solve.hpp"
#include "torsion/taper.hpp"

namespace csf {

/// ∫ τ² / G as a quadratic form in Vx, Vy, N, Mx and My, which are the first five components of a load.
using ShearFlexibility = torsion::ShearEnergy;

/// How a section twists and shears as a part of the member: see docs/beam-theory.md. Points are measured from
/// its centroid.
struct TwistProperties {
  double torsional_stiffness = kNull;  ///< GJ.
  Point shear_center;
  /// A unit rate of twist also turns the section about x and y at this rate, and stretches the centroid line.
  Point axis_slope;
  double stretch = 0;
  double warping_stiffness = 0;  ///< E Cw.
  double psi_per_omega = 0;
  double taper_stiffness = 0;  ///< ∫ E (the rest of ψ)².
  ShearFlexibility shear{};    ///< kNull where there are no shear areas.
  /// Wagner's coefficients: ∫ σ (x² + y²) dA for unit values of ∫ σ x dA and ∫ σ y dA, and of the bimoment.
  Point wagner;
  double warping_wagner = 0;
  double cut_off = 0;  ///< 1 where the section changes too fast for the terms for taper, and otherwise 0.
};

struct BeamSection {
  TwistProperties twist;
  /// False for a section in several parts, or one that the solver failed on. Its shear centre is then taken
  /// at the centroid, and it has no warping stiffness.
  bool has_warping_function = false;
  /// At each point of the section's overlay: its position from the centroid, ω, and the rest of ψ.
  std::vector<Point> points;
  std::vector<double> omega;
  std::vector<double> rest;
};

/// Solves sections one after another, and reuses a recent solve if a section is similar to it.
class BeamSectionSolver {
 public:
  explicit BeamSectionSolver(SectionField& field) : field_(field) {}

  /// The station must have shear moduli, and must not have solved for torsion yet.
  BeamSection solve(Station& station);

 private:
  TorsionSolution solve_torsion(const TorsionProblem& problem, const TorsionRequest& request);
  torsion::MeshMotion mesh_motion(const SectionMotion& motion, const TorsionProblem& problem,
                                  double modulus_ratio) const;

  struct Solve {
    torsion::UnitSection unit;
    double tolerance = 0;
    torsion::UnitSolution solution = {};
    std::unique_ptr<torsion::WarpingField> warping = {};
  };

  SectionField& field_;
  std::list<Solve> recent_;  ///< The latest is the first.
};

}  // namespace csf
