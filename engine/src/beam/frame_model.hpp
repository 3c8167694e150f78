#pragma once

#include "beam/frame_layout.hpp"
#include "beam/screw.hpp"

namespace csf {

struct FrameSection {
  double z = 0;
  Elastic elastic;
  double young = 0;
  double torsion_constant = 0;
  double torsional_stiffness = 0;
  Point shear_stiffness{kNull, kNull};  ///< Along x and y; null unless shear deformation counts.
};

/// Parallel to z, through the mean of its centroids, weighted by flexibility. Rigid offsets tie it to the
/// nodes.
struct FrameElement {
  Point axis;
  std::vector<FrameSection> sections;
  Vec3 uniform_load;
};

struct FrameNode {
  Vec3 position;  ///< On the centroid line.
  Screw load;
};

/// A member as a frame solver takes it. Element i joins nodes i and i + 1.
struct FrameModel {
  std::vector<FrameNode> nodes;
  std::vector<FrameElement> elements;
};

/// Throws where a section has no shear modulus, or self-weight no density.
FrameModel frame_model(Analysis& analysis, const FrameLayout& layout, const BeamOptions& loads, Log& log,
                       const Progress& progress);

}  // namespace csf
