#include "model/material.hpp"

#include "law/text.hpp"
#include "model/weights.hpp"

namespace csf {

void check_material(const Part& part, bool gives_shear_modulus, Log& log) {
  // No two building materials differ this much in stiffness, and every modulus in Pa or MPa is greater.
  constexpr double kLooksLikeModulus = 1000;
  if (std::isnan(part.material.young)) {
    log.note("no-material",
             "No E is given, so E = 1 and stiffnesses are in units of the weights. For real ones, add "
             "'material: {E: ..., nu: ..., density: ...}'.",
             part.place);
  }
  bool said_moduli = false;
  for (const Component& component : part.components) {
    const double weight = weights_at(part, component, part.position(0, 0)).weight;
    if (part.material.young > 1 && std::abs(weight) >= kLooksLikeModulus && !said_moduli) {
      said_moduli = true;
      log.warn("weights-are-moduli",
               "The weight " + show(weight) + " of " + component.label() +
                   " looks like a modulus, and is multiplied by E as well. Write weights as ratios to E, or "
                   "leave E out.",
               component.places[0]);
    }
    if (gives_shear_modulus && component.shear_law && component.shear_law->parsed.is_isotropic) {
      log.warn("poisson-twice",
               "Both iso() and the material's G or nu give a shear modulus. Where iso() applies it is used, "
               "and G and nu are not. Keep one of them.",
               component.shear_law->place);
    }
  }
}

double shear_modulus_factor(const Part& part, const Component& component) {
  return component.shear_law ? part.material.young_or_one() : part.material.shear;
}

}  // namespace csf
