#include "law/features.hpp"

#include <algorithm>

namespace csf {
namespace {

constexpr double kLeastStride = 1e-13;
constexpr int kMostStrides = 3000;

}  // namespace

Features find_features(std::vector<double> knots,
                       const std::function<bool(double from, double to)>& is_calm) {
  std::erase_if(knots, [](double t) { return !(t > 0 && t < 1); });
  knots.push_back(1);
  std::sort(knots.begin(), knots.end());
  knots.erase(std::unique(knots.begin(), knots.end()), knots.end());

  Features features{{0}};
  int strides = 0;
  for (const double knot : knots) {
    const double goal = knot - kLeastStride;
    double skip = kLeastStride;
    for (double from = features.cuts.back() + skip; from < goal && !is_calm(from, goal); from += skip) {
      if (++strides > kMostStrides) {
        features.complete = false;
        break;
      }
      double calm = from;
      for (double rough = goal; rough - calm > kLeastStride / 4;) {
        const double middle = (calm + rough) / 2;
        (is_calm(from, middle) ? calm : rough) = middle;
      }
      // Where the test cannot decide, as for max(t, t), ever longer skips get past the place.
      const bool is_stuck = calm - from < skip;
      skip = is_stuck ? 2 * skip : kLeastStride;
      from = calm;
      if (!is_stuck || skip > 1e-3) features.cuts.push_back(from);
      skip = std::min(skip, 1.0 / 64);
    }
    features.cuts.push_back(knot);
  }
  return features;
}

}  // namespace csf
