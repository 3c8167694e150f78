#include "section/outline_integrals.hpp"

#include "geometry/loop.hpp"

namespace csf {
namespace {

/// Of the triangle between the origin and an edge. A cubic grows with the cube of the distance along each
/// ray, and Simpson's rule integrates it exactly along the edge.
Point third_moments_under(Point from, Point to) {
  const auto cubic = [](Point p) { return dot(p, p) * p; };
  return cross(from, to - from) / 30 * (cubic(from) + 4 * cubic(mix(from, to, 0.5)) + cubic(to));
}

}  // namespace

Perimeters perimeters_of(const Section& section) {
  const RegionMap material =
      merge_regions(section.material_map(), std::vector<int>(section.regions.size(), 0));
  Perimeters lengths;
  for (const Boundary& boundary : boundaries_of(material)) {
    const Loop loop = points_of(boundary, material);
    (signed_area(loop) < 0 ? lengths.holes : lengths.outer) += perimeter(loop);
  }
  return lengths;
}

Point third_moments(const Section& section, const Elastic& elastic) {
  const auto point = [&](int i) {
    return section.layout->chain_points[i].at(section.at.t) - elastic.centroid;
  };
  Point sum;
  for (const Chain& chain : section.layout->chains) {
    const double jump = section.weight_in(chain.left) - section.weight_in(chain.right);
    for (int i = chain.first; i < chain.last && jump != 0; ++i)
      sum = sum + jump * third_moments_under(point(i), point(i + 1));
  }
  for (const FiberState& fiber : section.fibers) {
    const Point p = fiber.at - elastic.centroid;
    sum = sum + fiber.added_weight * fiber.area * dot(p, p) * p;
  }
  // On an axis of symmetry, what is left is round-off.
  const double round_off = section.tolerance * (elastic.ix + elastic.iy);
  return {std::abs(sum.x) > round_off ? sum.x : 0, std::abs(sum.y) > round_off ? sum.y : 0};
}

}  // namespace csf
