#pragma once

#include "beam/arm_stiffness.hpp"
#include "beam/beam_model.hpp"

namespace csf {

/// The loads of all cases, each multiplied by its factor. It also adds their heights.
Loading loading_of(const BeamModel& model, const CaseFactors& factors, LoadHeights& heights);

/// One load, about the centroid.
Screw about_centroid(const BeamModel& model, const PointLoad& load);
/// The line loads at a z that is no stop, about the centroid and without the self-weight.
Screw line_load_at(const BeamModel& model, const CaseFactors& factors, double z);

inline Vec3 force_at(const LineLoad& load, double z) {
  return {load.force[0].at(z), load.force[1].at(z), load.force[2].at(z)};
}

}  // namespace csf
