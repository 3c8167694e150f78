#pragma once

#include "beam/normal_stress.hpp"

namespace csf {

/// The mean shear stress on parallel cuts through a section. kNull where a cut meets no material.
struct ShearProfile {
  std::vector<double> positions;
  std::vector<double> widths;
  std::vector<double> stresses;
  std::vector<double> jourawski;
};

/// On the cuts across `normal`, from the balance of the part beyond each: tau b = d/dz of its normal force,
/// plus the axial load on it. Jourawski's formula is the same with the section held constant.
ShearProfile shear_profile(const BeamSolution& solution, double z, Point normal);

}  // namespace csf
