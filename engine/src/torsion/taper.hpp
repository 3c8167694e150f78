// What a beam needs from the warping function of a section whose outline changes along z. docs/beam-theory.md
// derives the terms.

#pragma once

#include "torsion/linear_fit.hpp"
#include "torsion/warping_field.hpp"

namespace csf::torsion {

/// The actions that cause shear stress: the shear force along each principal axis, the normal force, and the
/// first moment of the normal stress along each principal axis.
inline constexpr int kShearActions = 5;
using ShearEnergy = std::array<std::array<double, kShearActions>, kShearActions>;

struct MeshMotion {
  std::vector<Point> velocities;     ///< d(x, y)/dz of each vertex. Empty if the outline stands still.
  std::vector<double> weight_rates;  ///< (dw/dz) / w of each material.
  double modulus_ratio = 0;          ///< G / E where both weights are 1.
};

/// ω is the warping function about the shear centre. ψ is the normal strain under a unit rate of twist.
struct TaperTerms {
  PrincipalAxes axes;
  Point shear_center;
  double warping_constant = 0;  ///< ∫ w ω².
  double wagner = 0;            ///< ∫ w ω (x² + y²) / ∫ w ω².
  LinearFunction linear_psi;    ///< ψ = linear_psi + psi_per_omega ω + the rest.
  double psi_per_omega = 0;
  double rest_constant = 0;    ///< ∫ w (the rest of ψ)².
  ShearEnergy shear_energy{};  ///< ∫ τ² / g as a quadratic form in the actions.
  std::vector<double> omega;   ///< At each vertex.
  std::vector<double> rest;    ///< At each vertex.
};

/// Gives the vertices that refinement added a velocity too. `velocities` has those of the coarsest mesh.
void extend_velocities(const Mesh& mesh, std::vector<Point>& velocities);

/// The mesh must be in one part, with valid axes. A warping constant up to `negligible` is given as 0, and ω
/// and ψ then have only their linear parts.
TaperTerms taper_terms(const WarpingField& field, const PrincipalAxes& axes, const MeshMotion& motion,
                       double negligible);

}  // namespace csf::torsion
