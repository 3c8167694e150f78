#include "section/nesting.hpp"

#include <map>

namespace csf {

std::vector<RegionSize> region_sizes(const Overlay& overlay) {
  const std::size_t count = overlay.covers.size();
  std::vector<RegionSize> sizes(count);
  std::vector<double> perimeters(count);
  std::vector<std::optional<Point>> anchors(count);
  std::vector<Box> boxes(count);
  for (const RegionMap::Edge& edge : overlay.map.edges) {
    const Point from = overlay.map.points[edge.from];
    const Point to = overlay.map.points[edge.to];
    for (const int region : {edge.left, edge.right}) {
      if (region == kOutside) continue;
      const Point anchor = anchors[region].value_or(from);
      anchors[region] = anchor;
      sizes[region].area += (region == edge.left ? 0.5 : -0.5) * cross(from - anchor, to - from);
      perimeters[region] += norm(to - from);
      boxes[region].add(from);
      boxes[region].add(to);
    }
  }
  const double section_size = box_of(overlay.map.points).size();
  for (std::size_t region = 0; region < count; ++region) {
    sizes[region].is_sliver = 2 * sizes[region].area <= kRoundingWidth * section_size * perimeters[region];
  }
  return sizes;
}

Nesting nesting_of(const Overlay& overlay, int polygon_count) {
  const std::vector<RegionSize> sizes = region_sizes(overlay);
  std::vector<std::vector<int>> regions_of(polygon_count);
  for (std::size_t region = 0; region < overlay.covers.size(); ++region) {
    for (const Winding winding : overlay.covers[region])
      regions_of[winding.polygon].push_back(static_cast<int>(region));
  }

  struct Share {
    double area = 0;
    int wide_regions = 0;
  };
  Nesting nesting{std::vector<std::vector<int>>(polygon_count), std::vector<int>(polygon_count, -1)};
  std::vector<double> areas(polygon_count);
  std::vector<Share> shares(polygon_count);
  for (int inner = 0; inner < polygon_count; ++inner) {
    std::vector<int> met;
    for (const int region : regions_of[inner]) {
      if (!(sizes[region].area > 0)) continue;
      for (const Winding winding : overlay.covers[region]) {
        Share& share = shares[winding.polygon];
        if (share.area == 0) met.push_back(winding.polygon);
        share.area += sizes[region].area;
        share.wide_regions += sizes[region].is_sliver ? 0 : 1;
      }
    }
    std::sort(met.begin(), met.end());
    const Share whole = shares[inner];
    areas[inner] = whole.area;
    for (const int outer : met) {
      const bool only_slivers_stick_out =
          shares[outer].wide_regions == whole.wide_regions && shares[outer].area >= (1 - 1e-4) * whole.area;
      if (outer != inner && only_slivers_stick_out) nesting.holders[inner].push_back(outer);
      shares[outer] = {};
    }
  }

  const Nesting mutual = nesting;
  for (int inner = 0; inner < polygon_count; ++inner) {
    std::erase_if(nesting.holders[inner],
                  [&](int outer) { return outer > inner && mutual.is_inside(outer, inner); });
  }
  for (int inner = 0; inner < polygon_count; ++inner) {
    int& best = nesting.container[inner];
    for (const int outer : nesting.holders[inner]) {
      if (best < 0 || nesting.is_inside(outer, best) ||
          (!nesting.is_inside(best, outer) && areas[outer] < areas[best]))
        best = outer;
    }
  }
  return nesting;
}

std::vector<Winding> terms_of(const Cover& cover, const Nesting& nesting, const Part& part) {
  const auto displaces = [&](int upper, int lower) {
    const Role role = part.components[upper].role;
    if (role == Role::cavity) return !nesting.is_inside(lower, upper);
    return role == Role::solid && nesting.is_inside(upper, lower);
  };
  std::vector<Winding> terms;
  for (Winding term : cover) {
    if (part.components[term.polygon].role == Role::cavity) continue;
    // With the factor 1 - turns in place of 0, a self-intersecting polygon gives its signed shoelace
    // integrals.
    for (auto other = cover.rbegin(); other != cover.rend() && term.turns != 0; ++other) {
      if (part.composition == Composition::nested && other->polygon != term.polygon &&
          displaces(other->polygon, term.polygon)) {
        term.turns = static_cast<int>(std::clamp(term.turns * (1.0 - other->turns), -1e6, 1e6));
      }
    }
    if (term.turns != 0) terms.push_back(term);
  }
  return terms;
}

}  // namespace csf
