#include "model/morph.hpp"

#include <numbers>

namespace csf {
namespace {

/// Scaled into a unit box, so that corners answer to corners whatever the proportions.
Loop normalised(const Loop& loop) {
  const Box box = box_of(loop);
  const Point size = box.max - box.min;
  Loop scaled;
  for (const Point p : loop) {
    const Point offset = p - box.center();
    scaled.push_back({size.x > 0 ? offset.x / size.x : 0, size.y > 0 ? offset.y / size.y : 0});
  }
  return scaled;
}

bool is_convex(const Loop& unit) {
  const double hull = signed_area(convex_hull(unit, 1e-12));
  return hull > 1e-6 && std::abs(signed_area(unit) - hull) < 1e-9;
}

MovingLoop by_best_start(const Loop& start, const Loop& end) {
  constexpr std::size_t kSamples = 64;
  const Loop a = normalised(start);
  const Loop b = normalised(end);
  std::size_t best = 0;
  double least = kInfinity;
  for (std::size_t shift = 0; shift < b.size(); ++shift) {
    double travel = 0;
    for (std::size_t i = 0; i < a.size(); i += 1 + a.size() / kSamples) {
      const Point step = b[(i + shift) % b.size()] - a[i];
      travel += dot(step, step);
    }
    if (travel >= least - 1e-12) continue;
    least = travel;
    best = shift;
  }
  Loop turned = end;
  std::rotate(turned.begin(), turned.begin() + static_cast<std::ptrdiff_t>(best), turned.end());
  return join(start, turned);
}

/// A loop with a rising key at each vertex. The last entry is the first again, one lap on.
struct Track {
  Loop points;
  Loop rays;  ///< From the centre, if the keys are angles.
  std::vector<double> keys;

  Point at(std::size_t side, double key) const {
    double fraction = (key - keys[side]) / (keys[side + 1] - keys[side]);
    if (!rays.empty()) {
      const Point ray{std::cos(key), std::sin(key)};
      fraction = cross(rays[side], ray) / cross(ray, rays[side + 1] - rays[side]);
    }
    return mix(points[side], points[side + 1], fraction > 0 ? std::min(fraction, 1.0) : 0);
  }
};

/// Keys are angles from -pi to pi about the mean of the area.
Track by_angle(const Loop& loop) {
  const Loop unit = normalised(loop);
  MovingMoments moments;
  for (std::size_t i = 0; i < unit.size(); ++i) {
    const Point next = unit[(i + 1) % unit.size()];
    moments.add_edge({unit[i], unit[i]}, {next, next});
  }
  const Point center = moments.at(0).centroid();
  const auto angle = [&](std::size_t i) { return std::atan2(unit[i].y - center.y, unit[i].x - center.x); };
  std::size_t last = 0;
  for (std::size_t i = 1; i < unit.size(); ++i) last = angle(i) > angle(last) ? i : last;

  // The side that crosses the angle pi stands at both ends of the track.
  Track track;
  for (std::size_t k = 0; k <= unit.size() + 1; ++k) {
    const std::size_t i = (last + k) % unit.size();
    track.points.push_back(loop[i]);
    track.rays.push_back(unit[i] - center);
    track.keys.push_back(angle(i) + (k == 0 ? -2 : (k > unit.size() ? 2 : 0)) * std::numbers::pi);
  }
  return track;
}

/// Keys count 0 to 4 through the outermost vertices on the four diagonals, by length in between.
Track by_length(const Loop& loop) {
  const Loop unit = normalised(loop);
  const std::size_t count = unit.size();
  std::array<std::size_t, 5> anchors{};
  Point diagonal{-1, -1};
  for (int quarter = 0; quarter < 4; ++quarter, diagonal = left_normal(diagonal)) {
    const std::size_t from = quarter == 0 ? 0 : anchors[quarter - 1];
    const std::size_t to = quarter == 0 ? count - 1 : anchors[0] + count;
    anchors[quarter] = from;
    for (std::size_t i = from; i <= to; ++i) {
      if (dot(unit[i % count] - unit[anchors[quarter] % count], diagonal) > 1e-12) anchors[quarter] = i;
    }
  }
  anchors[4] = anchors[0] + count;

  Track track{{loop[anchors[0]]}, {}, {0}};
  for (int quarter = 0; quarter < 4; ++quarter) {
    const auto side = [&](std::size_t i) { return norm(unit[(i + 1) % count] - unit[i % count]); };
    double length = 0;
    for (std::size_t i = anchors[quarter]; i < anchors[quarter + 1]; ++i) length += side(i);
    double gone = 0;
    for (std::size_t i = anchors[quarter]; i + 1 < anchors[quarter + 1]; ++i) {
      gone += side(i);
      track.points.push_back(loop[(i + 1) % count]);
      track.keys.push_back(quarter + gone / length);
    }
    track.points.push_back(loop[anchors[quarter + 1] % count]);
    track.keys.push_back(quarter + 1);
  }
  return track;
}

/// One point for each vertex of either track.
MovingLoop merge(const Track& a, const Track& b) {
  constexpr double kSameKey = 1e-11;
  const std::size_t skip = a.rays.empty() ? 0 : 1;
  MovingLoop merged;
  for (std::size_t i = skip, j = skip; i + 1 < a.keys.size() || j + 1 < b.keys.size();) {
    const double key_a = i + 1 < a.keys.size() ? a.keys[i] : kInfinity;
    const double key_b = j + 1 < b.keys.size() ? b.keys[j] : kInfinity;
    const bool takes_a = key_a <= key_b + kSameKey;
    const bool takes_b = key_b <= key_a + kSameKey;
    merged.push_back(
        {takes_a ? a.points[i] : a.at(i - 1, key_b), takes_b ? b.points[j] : b.at(j - 1, key_a)});
    i += takes_a ? 1 : 0;
    j += takes_b ? 1 : 0;
  }
  return merged;
}

}  // namespace

MovingLoop morph(const Loop& start, const Loop& end) {
  const Loop a = without_repeats(start, weld_distance(box_of(start)));
  const Loop b = without_repeats(end, weld_distance(box_of(end)));
  if (a.size() == 1) return join(Loop(end.size(), a[0]), end);
  if (b.size() == 1) return join(start, Loop(start.size(), b[0]));
  const bool are_convex = is_convex(normalised(a)) && is_convex(normalised(b));
  if (a.size() == b.size() && (are_convex || a.size() > 4)) return by_best_start(a, b);
  return are_convex ? merge(by_angle(a), by_angle(b)) : merge(by_length(a), by_length(b));
}

}  // namespace csf
