#pragma once

#include <cstdint>

#include "analysis/slabs.hpp"

namespace csf {

struct SolidVertex {
  Vector3 position{};
  double weight = 0;
  double shear_weight = 0;
  std::uint32_t polygon = 0;
  double stress = 0;
  Vector3 displacement{};
};

struct Solid {
  std::vector<SolidVertex> vertices;
  std::vector<std::uint32_t>
      outer;  ///< Triangles, counter-clockwise from outside. Each slab or run of slabs is closed.
  std::vector<std::uint32_t> interfaces;
  std::vector<std::uint32_t> generators;  ///< Pairs of vertices.
  std::vector<std::uint32_t> outlines;
};

/// Given a level, and whether it is the top of its slab, gives what sets a vertex's stress and displacement
/// there.
using SolidPainter = std::function<std::function<void(SolidVertex&)>(const Level&, bool is_top)>;

Solid solid_of(const std::vector<Slab>& slabs, bool with_interfaces, const SolidPainter& painter);

}  // namespace csf
