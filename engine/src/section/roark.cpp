#include "section/roark.hpp"

#include "geometry/midline.hpp"

namespace csf {
namespace {

bool carries_shear(const RegionState& region) { return region.is_material() && region.shear > 0; }

/// The material that carries shear, as one body.
struct Body {
  RegionMap map;
  std::vector<Loop> outlines;
  std::vector<Loop> holes;  ///< Counter-clockwise too.
  double area = 0;
  double shear_area = 0;
  double least_shear = kInfinity;
  double greatest_shear = 0;
};

Body body_of(const Section& section) {
  Body body{section.map_where(carries_shear)};
  for (const RegionState& region : section.regions) {
    if (!carries_shear(region)) continue;
    body.area += region.moments.area;
    body.shear_area += region.shear * region.moments.area;
    body.least_shear = std::min(body.least_shear, region.shear);
    body.greatest_shear = std::max(body.greatest_shear, region.shear);
  }
  const RegionMap merged = merge_regions(body.map, std::vector<int>(section.regions.size(), 0));
  for (const Boundary& boundary : boundaries_of(merged)) {
    Loop loop = points_of(boundary, merged);
    const bool is_hole = signed_area(loop) < 0;
    if (is_hole) std::reverse(loop.begin(), loop.end());
    (is_hole ? body.holes : body.outlines).push_back(std::move(loop));
  }
  return body;
}

/// The mean shear weight along lines across a wall.
class WallWeight {
 public:
  WallWeight(const Section& section, const Body& body) : section_(section), body_(body) {
    if (body.least_shear == body.greatest_shear) return;
    std::vector<Box> boxes;
    for (const RegionMap::Edge& edge : body.map.edges)
      boxes.push_back(box_around(body.map.points[edge.from], body.map.points[edge.to]));
    tree_.emplace(boxes);
  }

  double across(const Rung& rung) const {
    if (!tree_) return body_.least_shear;
    const Point along = rung.inner - rung.outer;
    const Box reach = box_around(rung.outer, rung.inner).grown(1e-6 * norm(along));
    const auto shear_in = [&](int region) { return region == kOutside ? 0 : section_.regions[region].shear; };
    double mean = 0;
    tree_->search([&](const Box& box) { return box.meets(reach); },
                  [&](int index) {
                    const RegionMap::Edge& edge = body_.map.edges[index];
                    const Point from = body_.map.points[edge.from] - rung.outer;
                    const Point to = body_.map.points[edge.to] - rung.outer;
                    if ((cross(along, from) > 0) == (cross(along, to) > 0)) return;
                    const double fraction = cross(from, to) / cross(along, to - from);
                    const double jump =
                        (cross(along, from) > 0 ? 1 : -1) * (shear_in(edge.left) - shear_in(edge.right));
                    if (fraction > -1e-6 && fraction < 1) mean += jump * (1 - fraction);
                  });
    return std::clamp(mean, body_.least_shear, body_.greatest_shear);
  }

 private:
  const Section& section_;
  const Body& body_;
  std::optional<BoxTree<Box>> tree_;
};

RoarkEstimate bredt(const Section& section, const Body& body) {
  const std::vector<Rung> rungs = rungs_between(body.outlines[0], body.holes[0]);
  const Loop midline = midline_of(rungs);
  const WallWeight weight(section, body);
  const int slices = std::max(1, 256 / static_cast<int>(rungs.size()));
  double flexibility = 0;
  for (std::size_t i = 0; i < rungs.size(); ++i) {
    const Rung& next = rungs[(i + 1) % rungs.size()];
    const Point step = next.middle() - rungs[i].middle();
    if (norm(step) <= section.tolerance) continue;
    for (int slice = 0; slice < slices; ++slice) {
      const double s = (slice + 0.5) / slices;
      const Rung rung{mix(rungs[i].outer, next.outer, s), mix(rungs[i].inner, next.inner, s)};
      const double thickness = std::abs(cross(step, rung.inner - rung.outer)) / norm(step);
      flexibility += norm(step) / slices / (weight.across(rung) * std::max(thickness, section.tolerance));
    }
  }
  const double enclosed = signed_area(midline);
  if (!(flexibility > 0)) return {};
  const double fidelity = 1 - body.area / enclosed / 2;
  return {4 * enclosed * enclosed / flexibility, std::clamp(fidelity, 0.0, 1.0)};
}

/// The sides of the least box around the material that runs along one of its edges.
Point least_box(const Body& body, const Loop& hull) {
  std::vector<std::pair<double, Point>> directions;
  for (const RegionMap::Edge& edge : body.map.edges) {
    Point along = body.map.points[edge.to] - body.map.points[edge.from];
    if (norm(along) == 0) continue;
    while (along.x <= 0 || along.y < 0) along = left_normal(along);
    directions.emplace_back(along.y / (along.x + along.y), (1 / norm(along)) * along);
  }
  std::sort(directions.begin(), directions.end(),
            [](const auto& a, const auto& b) { return a.first < b.first; });

  // Rotating calipers: as the direction turns, each side's farthest vertex only moves on.
  std::array<std::size_t, 4> farthest{};
  Point best{kInfinity, kInfinity};
  for (const auto& direction : directions) {
    std::array<double, 4> reach{};
    Point normal = direction.second;
    for (int side = 0; side < 4; ++side, normal = left_normal(normal)) {
      std::size_t& at = farthest[side];
      for (std::size_t i = 0; best.x == kInfinity && i < hull.size(); ++i)
        at = dot(normal, hull[i] - hull[at]) > 0 ? i : at;
      while (dot(normal, hull[(at + 1) % hull.size()] - hull[at]) > 0) at = (at + 1) % hull.size();
      reach[side] = dot(normal, hull[at]);
    }
    const Point sides{reach[0] + reach[2], reach[1] + reach[3]};
    if (sides.x * sides.y < best.x * best.y * (1 - 1e-12)) best = sides;
  }
  return best;
}

RoarkEstimate equivalent_rectangle(const Section& section, const Body& body) {
  std::vector<Point> points;
  for (const Loop& outline : body.outlines) points.insert(points.end(), outline.begin(), outline.end());
  const Loop hull = convex_hull(std::move(points), section.tolerance);
  if (hull.size() < 3) return {};
  const Point box = least_box(body, hull);
  const double q = std::min(box.x, box.y) / std::max(box.x, box.y);
  const double constant = body.shear_area * body.area * q * (1.0 / 3 - 0.21 * q * (1 - q * q * q * q / 12));
  const double fill = body.area / (box.x * box.y);
  const double fidelity =
      body.outlines.size() == 1 ? std::pow(fill, 4) * body.least_shear / body.greatest_shear : 0;
  return {constant, std::clamp(fidelity, 0.0, 1.0)};
}

}  // namespace

RoarkEstimate roark_estimate(const Section& section) {
  const Body body = body_of(section);
  if (body.outlines.empty() || !(body.area > 0)) return {};
  return body.outlines.size() == 1 && body.holes.size() == 1 ? bredt(section, body)
                                                             : equivalent_rectangle(section, body);
}

}  // namespace csf
