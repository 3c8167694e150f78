#pragma once

#include "beam/frame_sections.hpp"
#include "beam/problem.hpp"

namespace csf {

/// OpenSees has Gauss-Lobatto rules up to this many points.
inline constexpr int kMaxOpenSeesPoints = 10;

enum class FrameElementKind {
  /// It lies on the shear centres, and integrates the flexibility of sections at Gauss-Lobatto points.
  force_based,
  /// It lies on the centroids, and interpolates between its end sections: see FrameTaper.
  nonprismatic,
};

struct FrameRequest {
  FrameElementKind kind = FrameElementKind::force_based;
  /// Of a force-based element. With 0 they are chosen, and elements are halved until they are accurate.
  int points = 0;
  int modes = 0;         ///< How many the lumped masses must give.
  bool p_delta = false;  ///< Whether the elements have the geometric stiffness of their chords.
};

/// A stretch of one part that a frame solver takes as one element.
struct FrameStretch {
  int part = 0;
  double from = 0;
  double to = 0;
};

/// Where a member is cut into elements, each with sections at Gauss-Lobatto points.
struct FrameLayout {
  FrameElementKind kind = FrameElementKind::force_based;
  std::vector<FrameStretch> stretches = {};  ///< Ascending. A tiny gap between two is rigid.
  int points = 0;
  bool has_given_points = false;
  int modes = 0;     ///< How many of those asked for the model gives: none without a density.
  double error = 0;  ///< Of the flexibility that the elements give, relative.
  bool resolves_foundation = true;
  bool p_delta = false;

  /// The sections of a stretch. At a jump they are those from inside it.
  std::vector<FrameSection> sections(const FrameSections& member, const FrameStretch& stretch) const;
  /// Node i + 1 is at the end of stretch i.
  int nearest_node(double z) const;
};

/// The z of the supports, ascending, each once.
std::vector<double> support_positions(const BeamProblem& problem, const Model& model);

/// Throws at an apex.
FrameLayout lay_out_frame(const FrameSections& member, const BeamProblem& problem,
                          const FrameRequest& request);

}  // namespace csf
