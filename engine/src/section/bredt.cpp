#include <optional>

#include "geometry/box_tree.hpp"
#include "geometry/midline.hpp"
#include "section/shear_body.hpp"

namespace csf {
namespace {

/// The mean shear weight along lines across a wall.
class WallWeight {
 public:
  explicit WallWeight(const ShearBody& body) : body_(body) {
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
    double mean = 0;
    tree_->search([&](const Box& box) { return box.meets(reach); },
                  [&](int index) {
                    const RegionMap::Edge& edge = body_.map.edges[index];
                    const Point from = body_.map.points[edge.from] - rung.outer;
                    const Point to = body_.map.points[edge.to] - rung.outer;
                    if ((cross(along, from) > 0) == (cross(along, to) > 0)) return;
                    const double fraction = cross(from, to) / cross(along, to - from);
                    const double jump = (cross(along, from) > 0 ? 1 : -1) *
                                        (body_.shear_in(edge.left) - body_.shear_in(edge.right));
                    if (fraction > -1e-6 && fraction < 1) mean += jump * (1 - fraction);
                  });
    return std::clamp(mean, body_.least_shear, body_.greatest_shear);
  }

 private:
  const ShearBody& body_;
  std::optional<BoxTree<Box>> tree_;
};

/// The share of ds/t that is in doubt between two rungs. Where the faces differ in length or direction,
/// at a corner, a bend or an outstand, the flow does not follow the midline.
double doubt_between(const Rung& from, const Rung& to, double thickness) {
  const double length = norm(to.middle() - from.middle());
  const double mismatch = norm((to.outer - from.outer) - (to.inner - from.inner));
  return mismatch / length * std::min(1.0, mismatch / std::min(length, thickness));
}

/// Sums along the midline.
struct Wall {
  double flexibility = 0;    ///< ∮ ds / (g t).
  double slenderness = 0;    ///< ∮ ds / t.
  double doubtful = 0;       ///< How far off the flexibility may be.
  double open_constant = 0;  ///< ∮ g t³ / 3 ds.
  double faces = 0;          ///< The length of the two faces, as the rungs trace them.
  double area = 0;           ///< And the area between them.
  double thinnest = kInfinity;
};

Wall measure_wall(const ShearBody& body, const std::vector<Rung>& rungs, bool mitred) {
  constexpr double kCornerShare = 0.36;  // A square corner takes 0.44 off ds/t, and has a doubt of 2.
  const WallWeight weight(body);
  const int slices = std::max(1, 256 / static_cast<int>(rungs.size()));
  Wall wall;
  double last_g = weight.across(rungs[0]);
  for (std::size_t i = 0; i < rungs.size(); ++i) {
    const Rung& next = rungs[(i + 1) % rungs.size()];
    const Point step = next.middle() - rungs[i].middle();
    if (norm(step) <= body.tolerance) continue;
    wall.faces += norm(next.outer - rungs[i].outer) + norm(next.inner - rungs[i].inner);
    const double length = norm(step) / slices;
    for (int slice = 0; slice < slices; ++slice) {
      const double s = (slice + 0.5) / slices;
      const Rung rung{mix(rungs[i].outer, next.outer, s), mix(rungs[i].inner, next.inner, s)};
      const Point across = rung.inner - rung.outer;
      const double t =
          std::max(mitred ? std::abs(cross(step, across)) / norm(step) : norm(across), body.tolerance);
      const double g = weight.across(rung);
      wall.flexibility += length / (g * t);
      wall.area += length * t;
      wall.slenderness += length / t;
      // A change of material lies somewhere between two slices.
      wall.doubtful +=
          length / t * (kCornerShare * doubt_between(rungs[i], next, t) / g + std::abs(1 / g - 1 / last_g));
      wall.open_constant += g * length * t * t * t / 3;
      wall.thinnest = std::min(wall.thinnest, t);
      last_g = g;
    }
  }
  return wall;
}

}  // namespace

HandFormula bredt_formula(const ShearBody& body) {
  const Loop outer = corners_of(body.outlines[0], body.tolerance);
  const Loop inner = corners_of(body.holes[0], body.tolerance);
  if (outer.size() < 3 || inner.size() < 3) return {};
  const bool mitred = parallel_start(outer, inner).has_value();
  const std::vector<Rung> rungs = mitred ? rungs_between(outer, inner) : shortest_rungs(outer, inner);
  const Wall wall = measure_wall(body, rungs, mitred);
  if (!(wall.flexibility > 0)) return {};
  const double enclosed = signed_area(midline_of(rungs));
  const double constant = 4 * enclosed * enclosed / wall.flexibility;

  // The rungs pass by outstands and grooves.
  const double untraced_length = std::abs(perimeter(outer) + perimeter(inner) - wall.faces);
  const double untraced =
      untraced_length / (wall.thinnest * wall.slenderness) + std::abs(wall.area / body.area - 1);
  const double peak_over_mean_energy = body.area / (wall.thinnest * wall.thinnest * wall.slenderness);
  return {constant, wall.open_constant / constant + wall.doubtful / wall.flexibility + 2 * untraced +
                        body.mixing_error * peak_over_mean_energy};
}

}  // namespace csf
