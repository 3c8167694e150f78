#include "torsion/adapt.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "torsion/mesher.hpp"

// The factors here were tuned for the least work on common sections. They never affect the bounds.
namespace csf::torsion {
namespace {

/// Triangles with an error below this are left alone: together they use only part of what is allowed.
double threshold_of(std::vector<double> errors, double allowed) {
  std::sort(errors.begin(), errors.end());
  const double total = std::accumulate(errors.begin(), errors.end(), 0.0);
  double spare = std::max(0.4 * allowed, 0.05 * total);
  auto first = errors.begin();
  while (first + 1 != errors.end() && (spare -= *first) >= 0) ++first;
  return 0.999 * *first;  // Takes in its mirror images too.
}

/// The side length at a corner that should divide the error there by `excess`. One split a round
/// would need a solve for each halving.
double length_for(const Corner& corner, double length, double excess) {
  constexpr double kMostShrinkage = 64;
  if (corner.singular())
    return length / std::min(kMostShrinkage, std::pow(excess / 2, 0.5 / corner.exponent));
  // At the end of a thin wall the error falls with the length, until that is about the thickness.
  if (corner.salient()) return std::max(length / std::min(kMostShrinkage, excess), 0.8 * corner.reach);
  return kInfinity;
}

}  // namespace

bool adapt(Mesh& mesh, const std::vector<Corner>& corners, const std::vector<double>& errors, double allowed,
           int max_triangles) {
  const double threshold = threshold_of(errors, allowed);
  std::vector<int> marked;
  for (int t = 0; t < mesh.size(); ++t) {
    if (errors[t] > threshold) marked.push_back(t);
  }
  if (marked.empty()) return false;

  const double target = std::min(threshold, 3 * allowed / marked.size());
  std::vector<double> length_at(mesh.points.size(), kInfinity);
  for (const int t : marked) {
    const auto p = mesh.corners(t);
    const double excess = errors[t] / target;
    for (int i = 0; i < 3; ++i) {
      const int vertex = mesh.triangles[t].vertices[i];
      const auto [shorter, longer] = std::minmax({norm(p[next(i)] - p[i]), norm(p[previous(i)] - p[i])});
      double& length = length_at[vertex];
      if (vertex < corners.size()) length = std::min(length, length_for(corners[vertex], longer, excess));
      // From afar a tiny feature is a corner too, such as a hairline bridge between two walls.
      if (longer > 64 * shorter) length = std::min(length, longer / std::min(16.0, excess));
    }
  }
  const int before = mesh.size();
  Mesher(mesh, max_triangles).refine(marked, length_at);
  return mesh.size() > before;
}

}  // namespace csf::torsion
