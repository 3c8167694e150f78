#pragma once

#include "beam/geometric_stiffness.hpp"
#include "beam/structure.hpp"

namespace csf {

/// Adds to `loading` the loads that the stresses exert on the member in its second-order equilibrium. The
/// member must be below its lowest critical load. Throws, at `place`, if it is so taut that it is a cable.
void add_second_order_loads(const Structure& structure, const GeometricStiffness& stiffness,
                            const Response& first_order, Loading& loading, const Place& place);

}  // namespace csf
