// The column of the tests of buckling and of second-order theory: bar(0.1, 0.1).

#pragma once

#include "beam_support.hpp"

namespace csf::testing {

inline constexpr double kLength = 6;
/// About its weak axis x.
inline constexpr double kBending = kYoung * 0.2 * 0.1 * 0.1 * 0.1 / 12;
inline constexpr double kEuler = std::numbers::pi * std::numbers::pi * kBending / (kLength * kLength);

}  // namespace csf::testing
