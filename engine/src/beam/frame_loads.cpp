#include "beam/frame_loads.hpp"

#include "geometry/quadrature.hpp"

namespace csf {
namespace {

constexpr double kLoadTolerance = 1e-9;
/// A nodal load below this fraction of the element's load is the round-off of an even load.
constexpr double kNegligibleLoad = 1e-8;

/// On the start and the end of an element's axis.
using EndLoads = std::array<Screw, 2>;

/// The consistent end loads of a load on the axis: those that do the same work on linear stretching and
/// twist, and on cubic bending (Przemieniecki, Theory of Matrix Structural Analysis, 1968).
EndLoads end_loads(const FrameElement& element, double s, const Screw& load) {
  const Vec3 axis = element.z_axis;
  const double length = element.length();
  const Screw along{dot(load.linear, axis) * axis, dot(load.angular, axis) * axis};
  const auto [force, moment] = load - along;
  const double rise = s * s * (3 - 2 * s);
  const Vec3 couple = (6 * s * (1 - s) / length) * cross(moment, axis);
  const Vec3 turn = (length * s * (1 - s)) * cross(axis, force);
  return {
      (1 - s) * along + Screw{(1 - rise) * force - couple, (1 - s) * turn + (1 - s) * (1 - 3 * s) * moment},
      s * along + Screw{rise * force + couple, -s * turn + s * (3 * s - 2) * moment}};
}

/// The line loads of one case on one element.
struct ElementLoads {
  std::vector<const LineLoad*> lines;
  Vec3 gravity;

  bool has_weight() const { return dot(gravity, gravity) > 0; }

  /// Per unit of z, about a point.
  Screw at(const FrameSections& member, Station& station, Vec3 point) const {
    const double z = station.section().at.z;
    const Vec3 centroid = Vec3{station.elastic().center.x, station.elastic().center.y, z} - point;
    Screw sum;
    const auto add = [&](Vec3 force, Point offset) {
      sum += {force, cross(centroid + in_plane(offset), force)};
    };
    for (const LineLoad* line : lines) {
      if (z < line->from || z > line->to) continue;
      add({line->force[0].at(z), line->force[1].at(z), line->force[2].at(z)},
          member.offset(line->at, station));
    }
    if (!has_weight()) return sum;
    const Elastic& mass = station.mass();
    if (std::isnan(mass.area)) {
      throw InputError(
          "no-density",
          "Self-weight needs a density. Add 'density' under 'material' and to each of 'materials'.",
          station.part().place);
    }
    if (mass.area > 0) add(mass.area * gravity, mass.centroid - station.elastic().centroid);
    return sum;
  }
};

EndLoads integrated(const FrameSections& member, const FrameStretch& stretch, const FrameElement& element,
                    const ElementLoads& loads) {
  std::vector<double> cuts = member.cuts(stretch.from, stretch.to);
  for (const LineLoad* line : loads.lines) {
    add_kinks({.at = nullptr, .kinks = {line->from, line->to}}, cuts);
    for (const Varying& component : line->force) add_kinks(component, cuts);
  }
  // Moments are divided by the length, so that one tolerance serves them and the forces.
  const auto scale = [&](int dof) { return dof < kRx ? 1 : element.length(); };
  const auto evaluate = [&](double z, std::span<double> values) {
    Station station = member.station(stretch.part, z);
    const double s = (z - stretch.from) / (stretch.to - stretch.from);
    const EndLoads ends = end_loads(element, s, loads.at(member, station, element.point(s)));
    for (int k = 0; k < 2 * kDofCount; ++k)
      values[k] = ends[k / kDofCount].at(k % kDofCount) / scale(k % kDofCount);
  };
  const std::vector<double> totals =
      integrate(cuts, {evaluate, std::vector<int>(std::size_t{2} * kDofCount), kLoadTolerance}).totals;
  EndLoads ends;
  for (int k = 0; k < 2 * kDofCount; ++k)
    ends[k / kDofCount][k % kDofCount] = totals[k] * scale(k % kDofCount);
  return ends;
}

/// The element takes the mean force as a uniform load, and its nodes take the rest. With P-Delta they take
/// all of the axial part, since OpenSees would use the axial force at the element's end in place of its mean.
void add_element_loads(const FrameModel& frame, int index, const EndLoads& ends, FrameLoads& loads) {
  const FrameElement& element = frame.elements[index];
  const double length = element.length();
  double noise = 0;
  for (const Screw& end : ends)
    noise += kNegligibleLoad *
             std::sqrt(dot(end.linear, end.linear) + dot(end.angular, end.angular) / (length * length));
  const auto without_noise = [&](Screw load) {
    for (int dof = 0; dof < kDofCount; ++dof) {
      if (std::abs(load[dof]) <= noise * (dof < kRx ? 1 : length)) load[dof] = 0;
    }
    return load;
  };
  Vec3 total = ends[0].linear + ends[1].linear;
  if (frame.layout.p_delta) total = total - dot(total, element.z_axis) * element.z_axis;
  total = without_noise({total, {}}).linear;
  if (dot(total, total) > 0) loads.uniform[index] = (1 / length) * total;
  const Vec3 fixing = (length / 12) * cross(element.z_axis, total);
  for (const int end : {0, 1}) {
    const Screw rest = ends[end] - Screw{0.5 * total, end == 0 ? fixing : -fixing};
    const Vec3 arm = frame.nodes[index + end].position - element.point(end);
    loads.nodal[index + end] += without_noise(rest.load_at(arm));
  }
}

}  // namespace

void add_kinks(const Varying& function, std::vector<double>& cuts) {
  for (const double z : function.kinks) {
    const auto next = std::lower_bound(cuts.begin(), cuts.end(), z);
    if (next != cuts.begin() && next != cuts.end() && *next != z) cuts.insert(next, z);
  }
}

std::vector<FrameLoads> frame_loads(const FrameSections& member, const BeamProblem& problem,
                                    const FrameModel& frame) {
  std::vector<FrameLoads> cases(problem.cases.size());
  for (int i = 0; i < frame.last_node(); ++i) {
    const FrameStretch& stretch = frame.layout.stretches[i];
    std::map<int, ElementLoads> acting;
    if (dot(problem.gravity, problem.gravity) > 0) acting[kBaseCase].gravity = problem.gravity;
    for (const LineLoad& line : problem.line_loads) {
      if (line.from < stretch.to && line.to > stretch.from) acting[line.load_case].lines.push_back(&line);
    }
    for (const auto& [load_case, loads] : acting)
      add_element_loads(frame, i, integrated(member, stretch, frame.elements[i], loads), cases[load_case]);
  }

  const auto add_point_load = [&](int load_case, Station& station, Vec3 offset, const Screw& load) {
    const double z = station.section().at.z;
    const int node = frame.layout.nearest_node(z);
    const Vec3 centroid{station.elastic().center.x, station.elastic().center.y, z};
    cases[load_case].nodal[node] += load.load_at(frame.nodes[node].position - centroid - offset);
  };
  for (const PointLoad& load : problem.point_loads) {
    Station station = member.station(load.z);
    add_point_load(load.load_case, station, in_plane(member.offset(load.at, station)), load.load);
  }
  for (const PointMass& mass : problem.masses) {
    Station station = member.station(mass.z);
    add_point_load(kBaseCase, station, mass.offset, {mass.mass * problem.gravity, {}});
  }
  for (FrameLoads& loads : cases)
    std::erase_if(loads.nodal, [](const auto& entry) { return work(entry.second, entry.second) == 0; });
  return cases;
}

}  // namespace csf
