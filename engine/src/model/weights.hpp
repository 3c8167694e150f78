#pragma once

#include "model/model.hpp"

namespace csf {

/// A component's own weights, before anything around it is considered.
struct Weights {
  double weight = 0;
  double shear = 0;
};

/// Throws where a law has no finite value.
Weights weights_at(const Part& part, const Component& component, const SpanPosition& at);
/// What a law of this component sees; `w` is still 0. It refers to the part and the component.
LawInputs law_inputs(const Part& part, const Component& component, double z);

struct LawDraft {
  std::string text;
  Place place;
};

/// Parses the laws, gives each to its polygon or fibre, and sets the components' roles.
void add_laws(Part& part, std::span<const LawDraft> weight_laws, std::span<const LawDraft> shear_laws,
              const Scope& scope, Log& log);
/// Parses an expression as a law of that component.
Law parse_law(const LawDraft& draft, const Part& part, const Component& component, Scope scope);
/// Finds the part's law cuts, and throws if a law is not finite somewhere.
void survey_laws(Part& part, Log& log);

}  // namespace csf
