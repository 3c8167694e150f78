#pragma once

#include "geometry/loop.hpp"

namespace csf {

/// Pairs two counter-clockwise loops without twist, adding points on their sides as needed.
/// Both ends keep their exact outline.
MovingLoop morph(const Loop& start, const Loop& end);

}  // namespace csf
