#pragma once

#include "beam/frame_model.hpp"

namespace csf {

/// A uniform member from one joint to the next, with the mean flexibility and mass of its stretch.
struct Prism {
  int joint = 0;  ///< The one at its start.
  Vec3 x_axis;    ///< A principal axis, to which the pairs below refer: first x, then y.
  double young = 0;
  double shear_modulus = 0;
  double area = 0;
  Point shear_areas;
  Point inertias;
  double torsion_constant = 0;
  double mass = 0;  ///< Per length, as is the next.
  double polar_inertia = 0;
};

struct PrismJoint {
  Vec3 position;
  std::array<bool, kDofCount> holds{};
  std::array<double, kDofCount> springs{};  ///< To the ground.
  std::vector<PointMass> masses = {};       ///< With their offsets from this joint.
};

/// A member as a chain of prisms on its centroid line. Rigid links bridge a jump of that line, and reach the
/// supports that lie off it. A joint on such a link has stiff springs in place of holds.
struct PrismModel {
  std::vector<PrismJoint> joints;
  std::vector<Prism> prisms;
  std::vector<std::array<int, 2>> links;
  int tip = 0;                      ///< The joint of the last section.
  bool has_eccentric_mass = false;  ///< Whether a section's centre of mass lies off its centroid.
  bool resolves_foundation = true;
};

/// Throws at an apex, and without a density.
PrismModel prism_model(const FrameSections& member, const BeamProblem& problem);

/// Throws where the section has no density or no mass.
const Elastic& positive_mass(Station& station);

}  // namespace csf
