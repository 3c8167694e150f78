#pragma once

#include "beam/frame_element.hpp"

namespace csf {

struct FrameNode {
  Vec3 position;
  int parent = -1;  ///< The node on the centroid line to which a rigid arm ties it, if it lies off that line.
  std::array<bool, kDofCount> holds{};
  std::array<double, kDofCount> springs{};  ///< To the ground.
  /// Along and about each axis, in the unit that a unit force gives a unit acceleration.
  std::array<double, kDofCount> masses{};
};

/// The loads of one case.
struct FrameLoads {
  std::map<int, Screw> nodal;
  std::map<int, Vec3> uniform;  ///< On the axis of an element, per unit of its length, along x, y and z.
};

/// A member as a frame solver takes it. Element i joins nodes i and i + 1, which lie on the centroid line.
/// The nodes at the ends of rigid arms follow those.
struct FrameModel {
  FrameLayout layout;
  std::vector<FrameElement> elements = {};
  std::vector<FrameNode> nodes = {};
  std::vector<FrameLoads> cases = {};  ///< For each of BeamProblem::cases.
  bool has_stiff_springs = false;      ///< Whether a spring stands for a hold off the centroid.
  bool has_weight_springs = false;     ///< Whether one stands for the P-Delta effect on the arm of a mass.
  bool has_member_mass = false;

  int last_node() const { return static_cast<int>(elements.size()); }
  /// From an element's nodes to its ends, unless they coincide.
  std::optional<std::array<Vec3, 2>> offsets(std::size_t element) const;
  bool has_arms() const { return nodes.size() > elements.size() + 1; }
};

/// Throws at an apex, and where self-weight has no density.
FrameModel frame_model(const FrameSections& member, const BeamProblem& problem, const FrameRequest& request);

}  // namespace csf
