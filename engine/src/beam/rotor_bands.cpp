// A rotor excites its tower once in each revolution (1P), by its imbalance, and as each blade passes.

#include "beam/rotor_bands.hpp"

#include "base/text.hpp"

namespace csf {
namespace {

constexpr double kSecondsPerMinute = 60;
constexpr int kShownDigits = 4;
/// Even a rotor of 300 m reaches 6 rpm, so a lower maximum was probably given in Hz or rad/s.
constexpr double kSlowRotor = 2;

RotorBand band_of(const BeamOptions& options, int harmonic) {
  const auto [slowest, fastest] = options.rotor_speed;
  return {harmonic, harmonic * slowest / kSecondsPerMinute, harmonic * fastest / kSecondsPerMinute};
}

RotorClearance clearance_from(const RotorBand& band, double frequency) {
  // A band that starts at a standstill has no lower edge.
  const double below = band.from > 0 ? 1 - frequency / band.from : -kInfinity;
  return {frequency, band.harmonic, std::max(below, frequency / band.to - 1),
          kSecondsPerMinute * frequency / band.harmonic};
}

std::string name_of(int harmonic) { return std::to_string(harmonic) + "P"; }

void warn_of_resonance(const RotorCheck& check, const Place& place, Log& log) {
  std::string found;
  for (std::size_t i = 0; i < check.clearances.size(); ++i) {
    const RotorClearance& each = check.clearances[i];
    if (each.margin > 0) continue;
    found += "Bending mode " + std::to_string(i + 1) + ", at " + show(each.frequency, kShownDigits) +
             " Hz, meets " + name_of(each.harmonic) + " at " + show(each.resonance_rpm, kShownDigits) +
             " rpm. ";
  }
  if (found.empty()) return;
  log.warn("rotor-resonance",
           found + "Change the tower's stiffness or mass, or keep the rotor away from such a speed.", place);
}

void warn_of_slow_rotor(double fastest, const Place& place, Log& log) {
  if (fastest >= kSlowRotor) return;
  log.warn("rotor-slow",
           "The maximum rotor speed is read as " + show(fastest) +
               " rpm, which is very slow. If it is in Hz, give " + show(kSecondsPerMinute * fastest) +
               ". If it is in rad/s, multiply it by 9.549.",
           place);
}

}  // namespace

std::optional<RotorCheck> rotor_check(const BeamResult& beam, const Place& place, Log& log) {
  if (beam.options.rotor_speed[1] == 0) return std::nullopt;
  warn_of_slow_rotor(beam.options.rotor_speed[1], place, log);
  RotorCheck check{{band_of(beam.options, 1)}};
  if (beam.options.rotor_blades > 1) check.bands.push_back(band_of(beam.options, beam.options.rotor_blades));
  if (!beam.modes || beam.modes->empty()) return check;
  for (const BendingMode& mode : *beam.modes) {
    const RotorClearance lower = clearance_from(check.bands.front(), mode.frequency);
    const RotorClearance upper = clearance_from(check.bands.back(), mode.frequency);
    check.clearances.push_back(upper.margin < lower.margin ? upper : lower);
  }
  warn_of_resonance(check, place, log);
  const RotorBand& highest = check.bands.back();
  if (beam.modes->back().frequency <= highest.to) {
    log.warn("rotor-modes",
             "No bending mode was found above the " + name_of(highest.harmonic) + " band, which ends at " +
                 show(highest.to, kShownDigits) + " Hz, so a further one may lie in a band. Raise 'modes'.",
             place);
  }
  return check;
}

}  // namespace csf
