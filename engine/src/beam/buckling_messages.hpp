// What users are told about buckling.

#pragma once

#include "beam/solution.hpp"

namespace csf {

/// Below this critical load factor, second-order theory more than doubles a deflection or an imperfection.
inline constexpr double kNearBuckling = 2;

/// Warns if the loads exceed the critical load, and notes where second-order effects may matter.
void check_buckling(const BeamSolution& solution, Log& log);

/// What the factors assume or leave out, in sentences.
std::vector<std::string> buckling_limits(const BeamSolution& solution, const Buckling& buckling);

/// Why a second-order solution has no results.
std::string why_no_equilibrium(const BeamSolution& solution);

}  // namespace csf
