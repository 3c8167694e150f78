#pragma once

#include "beam/beam_model.hpp"
#include "beam/geometric_stiffness.hpp"
#include "beam/mode_shape.hpp"

namespace csf {

struct CriticalMode {
  double factor = 0;
  BucklingKind kind = BucklingKind::flexural;
  ModeShape shape;
  bool is_coupled = false;  ///< Both bending and twist take a notable part.
};

/// The lowest positive critical load factors, ascending.
struct Buckling {
  std::vector<CriticalMode> modes;
  std::string missing;  ///< Why they cannot be found.
  /// The z at which Wagner's term cancels GJ at the last factor, if it does. No distinct modes lie above.
  double twists_freely_at = kNull;
  bool is_converged = true;

  double lowest() const { return modes.empty() ? kNull : modes[0].factor; }
};

/// Up to `count` of them. `stiffness` is on the model's grid.
Buckling buckling_of(const BeamModel& model, const GeometricStiffness& stiffness, int count);

/// Whether the member would twist under no load at all, towards a section without stiffness.
bool twists_at_hinge(const GeometricStiffness& stiffness);

}  // namespace csf
