#pragma once

#include <optional>
#include <span>
#include <vector>

#include "geometry/moments.hpp"
#include "geometry/noding.hpp"

namespace csf {

/// Every t strictly between 0 and 1, ascending, at which a vertex or a probe meets or leaves a side.
/// Between two of them the same edges cross and the same polygons hold each other.
/// Gives nothing where there are too many to look for.
std::optional<std::vector<double>> find_contacts(std::span<const MovingPoint> vertices,
                                                 std::span<const Side> sides,
                                                 std::span<const MovingPoint> probes, Blend<2> tolerance);

}  // namespace csf
