#pragma once

#include <vector>

#include "torsion/mesh.hpp"

namespace csf::torsion {

/// How the solution behaves at a vertex of the outlines.
struct Corner {
  double exponent = 1;       ///< Stress varies as r^(exponent - 1), so it is unbounded below 1.
  double reach = kInfinity;  ///< The distance through the material to the next feature.

  /// Sharper than a turn of 25 degrees: the facets of a fillet or a round hole do not count.
  bool singular() const { return exponent < 180.0 / 205; }
  bool salient() const { return exponent > 180.0 / 155; }
};

/// One for each vertex of the coarsest mesh. Refinement keeps their numbers.
std::vector<Corner> find_corners(const Mesh& mesh);

}  // namespace csf::torsion
