#pragma once

#include <cstdint>

#include "csf/model.hpp"

namespace csf {

struct SolidOptions {
  std::optional<int> slices = {};  ///< The minimum number along z. By default it follows twist and laws.
  std::optional<int> steps = {};   ///< Gives this many prisms in place of the continuous member.
  bool interfaces = false;         ///< Also gives the faces between two materials.
  std::optional<BeamOptions> beam = {};  ///< Also gives stress and displacement under these loads.
  std::optional<int> mode = {};          ///< With `beam`: the displacement is this mode's, counted from 0.
  /// In place of `beam`. Without it, `beam` and the member's own lists apply, as in Member::beam.
  std::optional<BeamInput> input = {};
  // In place of `mode`, which counts bending modes: an index into BeamResult::vibration or ::buckling.
  std::optional<int> vibration = {};
  std::optional<int> buckling = {};
};

/// The surface of the material, in the arrays that graphics libraries take: x, y and z of each point in turn.
struct SolidMesh {
  Vector3 origin{};  ///< Add it to a position to get the coordinates of the input.
  std::vector<float> positions;
  std::vector<std::uint32_t> triangles;  ///< Counter-clockwise, seen from outside.
  std::size_t outer_triangles = 0;       ///< They come first, and are watertight. The rest are interfaces.

  // For each vertex.
  std::vector<float> weight;
  std::vector<float> shear_weight;
  std::vector<std::uint32_t> polygon;
  std::vector<float> stress;        ///< Empty without `beam`.
  std::vector<float> displacement;  ///< Empty without `beam`.

  // Pairs of vertices: the lines that corners trace along z, and the outlines at the sections.
  std::vector<std::uint32_t> generators;
  std::vector<std::uint32_t> outlines;

  std::vector<float> centroid_line;
  std::vector<std::vector<float>> fibers;
};

}  // namespace csf
