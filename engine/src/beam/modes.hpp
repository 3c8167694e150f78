#pragma once

#include "beam/solution.hpp"

namespace csf {

enum class Plane { x, y, both };

class Mode : public ModeShape {
 public:
  Mode(double frequency, ModeKind kind, std::shared_ptr<const Grid> grid, Response shape)
      : ModeShape(kind, std::move(grid), std::move(shape)), frequency_(frequency), kind_(kind) {}

  double frequency() const { return frequency_; }  ///< In Hz, if the units are known or consistent.
  ModeKind kind() const { return kind_; }
  bool is_bending() const { return kind_ == ModeKind::x || kind_ == ModeKind::y; }

 private:
  double frequency_;
  ModeKind kind_;
};

/// The lowest natural modes, ascending.
struct Vibration {
  std::vector<Mode> bending;
  std::vector<Mode> all;
  std::string no_bending;  ///< Why there are no bending modes.
  std::string no_all;      ///< Why there are only bending modes, or none.
  bool is_converged = true;
};

/// Up to `count` in each list. For one plane, only the inertia in that plane counts.
Vibration vibration_of(const BeamModel& model, int count, Plane plane = Plane::both);
/// The same under the solution's loads, which count only in second-order theory.
Vibration vibration_of(const BeamSolution& solution, int count, Plane plane = Plane::both);

}  // namespace csf
