// Integrals that are taken around a section's edges at each z, since few results need them.

#pragma once

#include "section/elastic.hpp"

namespace csf {

struct Perimeters {
  double outer = 0;
  double holes = 0;
};

Perimeters perimeters_of(const Section& section);

/// ∫ w x (x² + y²) dA and ∫ w y (x² + y²) dA, with x and y from the centroid.
Point third_moments(const Section& section, const Elastic& elastic);

}  // namespace csf
