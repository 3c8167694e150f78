#include "analysis/slabs.hpp"

#include "geometry/quadrature.hpp"

namespace csf {
namespace {

constexpr std::size_t kMostVertices = 300'000;
constexpr int kSlicesOfCurve = 32;
constexpr int kMostTurns = 6;
constexpr double kLeastSlab = 1e-7;

std::vector<Point> moved(std::vector<Point> points, Point origin) {
  for (Point& p : points) p = p + origin;
  return points;
}

class SlabCutter {
 public:
  SlabCutter(SectionField& field, int part, int span, int slices)
      : field_(field),
        part_index_(part),
        part_(field.model().parts[part]),
        span_(span),
        sweep_(field.sweep(part, span)),
        slices_(slices),
        most_slices_(static_cast<int>(1 + kMostVertices / (1 + sweep_.vertex_count()))) {}

  void cut(std::vector<Slab>& slabs) {
    for (int i = 0; i < sweep_.stretch_count(); ++i) cut_at_turns(sweep_.stretch(i), kMostTurns, slabs);
    if (sweep_.has_stretches()) return;
    // With contacts beyond counting, each slice keeps the edges of its middle.
    const std::vector<double> ts = even_points(0, 1, 1 + std::clamp(most_slices_ / 8, 2, kSlicesOfCurve));
    for (std::size_t i = 1; i < ts.size(); ++i) cut_stretch(sweep_.make_stretch(ts[i - 1], ts[i]), slabs);
  }

 private:
  Section section_at(const Sweep::Stretch& stretch, double t) {
    return field_.at(part_index_, part_.position(span_, t), stretch.layout);
  }

  std::vector<Point> points_at(const Sweep::Stretch& stretch, double t) const {
    return stretch.is_linear ? loop_at(stretch.layout->points, t)
                             : sweep_.points_at(stretch.layout->overlay, t);
  }

  std::vector<bool> material_at(const Sweep::Stretch& stretch, double t) {
    std::vector<bool> flags;
    for (const RegionState& region : section_at(stretch, t).regions) flags.push_back(region.is_material());
    return flags;
  }

  bool is_curved(const Sweep::Stretch& stretch) const {
    const auto varies = [](const Component& c) {
      return c.weight_law && !c.weight_law->parsed.expression.is_constant();
    };
    const auto turns = [&](const RegionMap::Edge& edge) {
      const MovingPoint side = stretch.layout->points[edge.to] - stretch.layout->points[edge.from];
      return std::abs(cross(side.start, side.end)) > 0.02 * dot(side.start, side.end);
    };
    const std::vector<RegionMap::Edge>& edges = stretch.layout->overlay.map.edges;
    return !stretch.is_linear || std::any_of(part_.components.begin(), part_.components.end(), varies) ||
           std::any_of(edges.begin(), edges.end(), turns);
  }

  std::vector<double> level_ts(const Sweep::Stretch& stretch) const {
    const double z_from = part_.position(span_, stretch.from).z;
    const double z_to = part_.position(span_, stretch.to).z;
    const int wanted = std::min(std::max(slices_, is_curved(stretch) ? kSlicesOfCurve : 1), most_slices_);
    const int count = static_cast<int>(std::ceil(wanted * (z_to - z_from) / field_.model().length() - 1e-9));
    std::vector<double> ts =
        even_points(stretch.from, stretch.to, 1 + std::max(count, stretch.is_linear ? 1 : 8));
    const std::size_t stride = 1 + part_.law_cuts.size() / std::min(most_slices_, 2 * kSlicesOfCurve);
    for (std::size_t i = 0; i < part_.law_cuts.size(); i += stride) {
      const double t = part_.locate(part_.law_cuts[i]).t;
      const auto is_near = [&](double other) { return std::abs(other - t) < 1e-4; };
      if (part_.law_cuts[i] > z_from && part_.law_cuts[i] < z_to &&
          std::none_of(ts.begin(), ts.end(), is_near))
        ts.push_back(t);
    }
    std::sort(ts.begin(), ts.end());
    return ts;
  }

  /// Where three edges pass through one point, the edge between two crossings turns round and the regions
  /// change.
  void cut_at_turns(const Sweep::Stretch& stretch, int depth, std::vector<Slab>& slabs) {
    if (stretch.to - stretch.from < kLeastSlab) return;
    const RegionMap& map = stretch.layout->overlay.map;
    const std::vector<PointSource>& sources = stretch.layout->overlay.sources;
    const auto has_turned = [&](double t) {
      const std::vector<Point> points = points_at(stretch, t);
      return std::any_of(map.edges.begin(), map.edges.end(), [&](const RegionMap::Edge& edge) {
        return sources[edge.from].vertex < 0 && sources[edge.to].vertex < 0 &&
               dot(points[edge.to] - points[edge.from], map.points[edge.to] - map.points[edge.from]) < 0;
      });
    };
    for (const double share : {0.3, 0.6, 0.15, 0.8, 1e-4, 1 - 1e-4}) {
      double turned = mix(stretch.from, stretch.to, share);
      if (stretch.is_linear || depth == 0 || !has_turned(turned)) continue;
      for (double same = stretch.middle(); std::abs(turned - same) > 1e-12;) {
        (has_turned(mix(same, turned, 0.5)) ? turned : same) = mix(same, turned, 0.5);
      }
      cut_at_turns(sweep_.make_stretch(stretch.from, turned), depth - 1, slabs);
      return cut_at_turns(sweep_.make_stretch(turned, stretch.to), depth - 1, slabs);
    }
    cut_stretch(stretch, slabs);
  }

  /// A law can take a region's weight to zero part of the way along. A new slab starts there.
  void cut_stretch(const Sweep::Stretch& stretch, std::vector<Slab>& slabs) {
    const std::vector<double> ts = level_ts(stretch);
    std::vector<double> run{ts[0]};
    double known = mix(ts[0], ts[1], 1e-3);
    std::vector<bool> material = material_at(stretch, known);
    for (std::size_t i = 1; i < ts.size(); ++i) {
      for (const double share : {0.5, 1 - 1e-3}) {
        const double probe = mix(ts[i - 1], ts[i], share);
        if (material_at(stretch, probe) != material) {
          double change = probe;
          for (double same = known; change - same > 1e-12;)
            (material_at(stretch, mix(same, change, 0.5)) == material ? same : change) =
                mix(same, change, 0.5);
          if (change - run.back() > 1e-9) run.push_back(change);
          if (run.size() > 1) slabs.push_back(slab_of(stretch, run, known));
          run = {run.back()};
          material = material_at(stretch, probe);
        }
        known = probe;
      }
      run.push_back(ts[i]);
    }
    slabs.push_back(slab_of(stretch, run, known));
  }

  Slab slab_of(const Sweep::Stretch& stretch, const std::vector<double>& ts, double typical) {
    Slab slab{section_at(stretch, typical).map_where(&RegionState::is_material), {}, {}};
    slab.map.points = stretch.layout->overlay.map.points;
    slab.near_ends = {points_at(stretch, mix(ts.front(), ts.back(), 1e-4)),
                      points_at(stretch, mix(ts.back(), ts.front(), 1e-4))};
    for (const double t : ts) {
      slab.levels.push_back({part_.position(span_, t).z, section_at(stretch, t),
                             moved(points_at(stretch, t), sweep_.origin_at(t))});
    }
    return slab;
  }

  SectionField& field_;
  int part_index_;
  const Part& part_;
  int span_;
  Sweep& sweep_;
  int slices_;
  int most_slices_;
};

}  // namespace

std::vector<Slab> slabs_of(SectionField& field, int slices) {
  std::vector<Slab> slabs;
  for (int part = 0; part < static_cast<int>(field.model().parts.size()); ++part) {
    for (int span = 0; span < field.model().parts[part].span_count(); ++span)
      SlabCutter(field, part, span, slices).cut(slabs);
  }
  return slabs;
}

std::vector<Slab> stepped_slabs(SectionField& field, int steps, int slices) {
  const std::vector<double> zs = even_points(field.model().z0(), field.model().z1(), steps + 1);
  std::vector<Slab> slabs;
  for (int step = 0; step < steps; ++step) {
    const Section section = field.at(mix(zs[step], zs[step + 1], 0.5));
    Slab slab{section.map_where(&RegionState::is_material), {}, {}};
    if (slab.map.points.size() * steps > 10 * kMostVertices)
      throw InputError("limit", "This section is too detailed to draw in so many steps. Use fewer.");
    slab.near_ends = {slab.map.points, slab.map.points};
    const int levels =
        2 + std::min(slices, static_cast<int>(kMostVertices / (1 + slab.map.points.size()))) / steps;
    for (const double z : even_points(zs[step], zs[step + 1], levels))
      slab.levels.push_back({z, section, moved(slab.map.points, section.origin)});
    slabs.push_back(std::move(slab));
  }
  return slabs;
}

}  // namespace csf
