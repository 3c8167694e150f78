#pragma once

#include <functional>
#include <vector>

namespace csf {

struct Features {
  /// Fractions of the length, ascending from 0 to 1, between which the law is smooth and has no narrow peak.
  std::vector<double> cuts;
  bool complete = true;  ///< False if the law has more features than can be followed.
};

/// Walks along the axis in the longest strides over which `is_calm` holds. Since that test is made by
/// interval arithmetic, no kink, step or peak can slip between two samples.
Features find_features(std::vector<double> knots, const std::function<bool(double from, double to)>& is_calm);

}  // namespace csf
