#pragma once

#include "model/model.hpp"

namespace csf {

/// Says where the material and the weights look as if they count one modulus twice.
void check_material(const Part& part, bool gives_shear_modulus, Log& log);

/// What turns a component's shear weight into its shear modulus: E under a shear law, which has
/// already allowed for Poisson's ratio, and otherwise G. kNull if that is not given.
double shear_modulus_factor(const Part& part, const Component& component);

}  // namespace csf
