#include "beam/second_order.hpp"

#include "base/text.hpp"

namespace csf {
namespace {

/// Of the residual's energy, which is the square of its size.
constexpr double kEnergyTolerance = 1e-22;
/// A column needs about ten rounds, and a taut wire some hundreds.
constexpr int kMaxRounds = 3000;
/// Under tension, a moment decays over the length sqrt(EI / N). A panel follows this many such lengths to
/// about 1e-5.
constexpr double kMaxDecayLengths = 12;

/// The z at which bending decays fastest, and the number of decay lengths in the panel there.
std::pair<double, double> tautest_panel(const GeometricStiffness& stiffness) {
  const Grid& grid = stiffness.grid();
  std::pair<double, double> tautest{grid.bounds.front(), 0};
  for (std::size_t i = 0; i < grid.nodes.size(); ++i) {
    const double lengths = grid.width(static_cast<int>(i) / Grid::kPoints) *
                           std::sqrt(std::max(stiffness.at(i).forces.linear.z, 0.0) * grid.nodes[i].bending2);
    if (lengths > tautest.second) tautest = {grid.nodes[i].z, lengths};
  }
  return tautest;
}

[[noreturn]] void refuse_cable(double z, const Place& place) {
  throw InputError(
      "cable",
      "Near z = " + show(z) +
          " the tension is so high beside the bending stiffness that the member acts as a cable, "
          "which 'second_order' cannot follow. Check the units of the loads, or switch it off.",
      place);
}

}  // namespace

// Conjugate gradients for (K + K_G) u = f, with the exact first-order solver as the preconditioner (Hestenes
// and Stiefel, "Methods of conjugate gradients for solving linear systems", 1952). Each vector is kept as the
// loads that cause it, so the solution needs no mesh of its own.
void add_second_order_loads(const Structure& structure, const GeometricStiffness& stiffness,
                            const Response& first_order, Loading& loading, const Place& place) {
  const Grid& grid = structure.grid();
  const int panels = grid.panels();
  Loading residual(grid);
  stiffness.add_loads(first_order, 1, 0, panels, residual);
  Response moved = structure.solve(residual);
  double energy = work_of(residual, moved, 0, panels);
  if (!(energy > kEnergyTolerance * kEnergyTolerance * work_of(loading, first_order, 0, panels))) return;
  const auto [tautest_z, decay_lengths] = tautest_panel(stiffness);
  if (decay_lengths > kMaxDecayLengths) refuse_cable(tautest_z, place);

  const double target = kEnergyTolerance * energy;
  Loading direction(grid);
  Loading resistance(grid);  // (K + K_G) times the direction.
  double kept = 0;
  for (int round = 0; energy > target; ++round) {
    if (round == kMaxRounds) refuse_cable(tautest_z, place);
    direction.combine(kept, 1, residual);
    resistance.combine(kept, 1, residual);
    stiffness.add_loads(moved, -1, 0, panels, resistance);
    const double step = energy / work_of(resistance, moved, 0, panels);
    loading.combine(1, step, direction);
    residual.combine(1, -step, resistance);
    moved = structure.solve(residual);
    const double before = std::exchange(energy, work_of(residual, moved, 0, panels));
    kept = energy / before;
  }
}

}  // namespace csf
