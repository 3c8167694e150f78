#pragma once

#include "torsion/unit_section.hpp"

namespace csf::torsion {

/// Refines until the bounds meet, and then on for what else is asked: the bounds never depend on that.
UnitSolution solve_unit_section(const UnitSection& section, const TorsionRequest& request);

}  // namespace csf::torsion
