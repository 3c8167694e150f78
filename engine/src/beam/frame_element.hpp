#pragma once

#include "beam/frame_layout.hpp"

namespace csf {

/// A straight element. It follows the slope of the member: steps of elements parallel to z would turn the
/// bending moment of a sideways load into a torque that a sloping member does not have.
struct FrameElement {
  FrameElement(const FrameSections& member, const FrameLayout& layout, const FrameStretch& stretch);

  double length() const { return norm(end - start); }
  Vec3 point(double fraction) const { return start + fraction * (end - start); }

  /// The centroids of its first and last sections.
  std::array<Vec3, 2> centroids;
  /// The ends of its axis, which rigid offsets tie to the nodes.
  Vec3 start;
  Vec3 end;
  /// Unit vectors: those of its sections, which are x and y unless it slopes, and that of its axis.
  Vec3 x_axis;
  Vec3 y_axis;
  Vec3 z_axis;
  /// On those axes, with points measured from the element's axis.
  std::vector<FrameSection> sections;
};

}  // namespace csf
