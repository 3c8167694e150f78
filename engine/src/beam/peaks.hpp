#pragma once

#include <functional>

#include "beam/response.hpp"

namespace csf {

/// The z at which a function with one peak in the range has its maximum, by golden-section search (Kiefer,
/// "Sequential minimax search for a maximum", 1953).
double peak_between(double from, double to, const std::function<double(double)>& height);

struct Peak {
  double z = 0;
  double size = 0;
  Screw value;
};

/// Where some measure of the centroid's motion, or of the forces about it, is greatest. Of equal peaks, the
/// first.
Peak greatest_motion(const Response& response, const std::function<double(const Screw&)>& size_of);
Peak greatest_force(const Response& response, const std::function<double(const Screw&)>& size_of);

inline double sideways(const Screw& motion) { return norm(motion.linear.flat()); }

}  // namespace csf
