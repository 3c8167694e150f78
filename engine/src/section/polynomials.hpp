#pragma once

#include <string>

#include "section/field.hpp"

namespace csf {

/// Coefficients in t = (z - from) / (to - from), lowest power first.
struct PolynomialPiece {
  double from = 0;
  double to = 0;
  std::vector<std::pair<std::string, std::vector<double>>> polynomials;
};

struct Polynomials {
  std::vector<PolynomialPiece> pieces;
  std::string reason;  ///< Why some of the member has none.
};

/// Where weights are linear in z and no crossing follows a curve, the moments are polynomials of degree 5 at
/// most.
Polynomials polynomials_of(SectionField& field);

}  // namespace csf
