#pragma once

#include "csf/beam.hpp"

namespace csf {

/// The bands of the rotor in the result's options, and how far its bending modes lie from them. It is absent
/// without a rotor speed. Warns at `place` of a frequency inside a band.
std::optional<RotorCheck> rotor_check(const BeamResult& beam, const Place& place, Log& log);

}  // namespace csf
