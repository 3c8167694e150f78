#include "beam/loading.hpp"

#include "beam/line_sum.hpp"

namespace csf {
namespace {

using Kind = SectionPoint::Kind;

/// Adds loads that act at some distance from the centroid.
struct OffsetLoads {
  void add_at_node(std::size_t node, const Screw& load, Vec3 offset) {
    loading.distributed[node] += load.load_at(-offset);
    heights.distributed[node] += ArmStiffness::of(load.linear, offset);
  }
  void add_at_bound(int bound, const Screw& load, Vec3 offset) {
    loading.concentrated[bound] += load.load_at(-offset);
    heights.concentrated[bound] += ArmStiffness::of(load.linear, offset);
  }

  Loading loading;
  LoadHeights& heights;
};

/// Line loads that act at the same named point are summed first, and then moved to the centroid together.
/// Those at coordinates are summed about the line along z through the last section's centroid.
void add_line_loads(const BeamModel& model, const CaseFactors& factors, Kind kind, OffsetLoads& loads) {
  std::vector<LineTerm> terms;
  std::vector<LineTerm> heights;  // Each holds an ArmStiffness.
  for (std::size_t i = 0; i < model.problem.line_loads.size(); ++i) {
    const LineLoad& load = model.problem.line_loads[i];
    const double factor = factors[load.load_case];
    if (load.at.kind != kind || factor == 0) continue;
    if (kind == Kind::shear_center) model.require_shear_center(load.origin.place);
    const Vec3 arm =
        kind == Kind::coordinates ? in_plane(model.axis.arm(load.from, load.at.coordinates).flat()) : Vec3{};
    terms.push_back({model.line_cuts[i], [&load, factor, arm](double z) {
                       return Screw{factor * force_at(load, z), {}}.load_at(-arm);
                     }});
    if (kind != Kind::coordinates) continue;
    heights.push_back({model.line_cuts[i], [&load, factor, arm](double z) {
                         const ArmStiffness own = ArmStiffness::of(factor * force_at(load, z), arm);
                         return Screw{own.diagonal, own.coupling};
                       }});
  }
  if (terms.empty()) return;
  const std::vector<Screw> sums = sum_at_nodes(model.grid, terms);
  for (std::size_t i = 0; i < sums.size(); ++i) {
    const GridNode& node = model.grid.nodes[i];
    const Point offset = kind == Kind::coordinates    ? -node.arm.flat()
                         : kind == Kind::shear_center ? node.twist.shear_center
                                                      : model.offset_at(node.z, {kind}, {});
    loads.add_at_node(i, sums[i], in_plane(offset));
  }
  if (heights.empty()) return;
  const std::vector<Screw> height_sums = sum_at_nodes(model.grid, heights);
  for (std::size_t i = 0; i < sums.size(); ++i)
    loads.heights.distributed[i] += {height_sums[i].linear, height_sums[i].angular};
}

void add_weights(const BeamModel& model, Vec3 gravity, OffsetLoads& loads) {
  if (dot(gravity, gravity) == 0) return;
  for (std::size_t i = 0; i < model.grid.nodes.size(); ++i) {
    const GridNode& node = model.grid.nodes[i];
    if (std::isnan(node.mass)) {
      throw InputError("no-density",
                       "Self-weight needs a density. Add 'density' under 'material' and to each of "
                       "'materials', or leave gravity out.");
    }
    loads.add_at_node(i, {node.mass * gravity, {}}, in_plane(node.mass_offset));
  }
  for (const PointMass& mass : model.problem.masses)
    loads.add_at_bound(model.grid.nearest_bound(mass.z), {mass.mass * gravity, {}}, mass.offset);
}

}  // namespace

Screw about_centroid(const BeamModel& model, const PointLoad& load) {
  return load.load.load_at(-in_plane(model.offset_at(load.z, load.at, load.origin.place)));
}

Loading loading_of(const BeamModel& model, const CaseFactors& factors, LoadHeights& heights) {
  OffsetLoads loads{Loading(model.grid), heights};
  for (const PointLoad& load : model.problem.point_loads) {
    if (const double factor = factors[load.load_case]; factor != 0) {
      loads.add_at_bound(model.grid.nearest_bound(load.z), factor * load.load,
                         in_plane(model.offset_at(load.z, load.at, load.origin.place)));
    }
  }
  for (const Kind kind : {Kind::centroid, Kind::shear_center, Kind::top, Kind::bottom, Kind::coordinates})
    add_line_loads(model, factors, kind, loads);
  add_weights(model, factors[kBaseCase] * model.problem.gravity, loads);
  return std::move(loads.loading);
}

Screw line_load_at(const BeamModel& model, const CaseFactors& factors, double z) {
  Screw sum;
  for (const LineLoad& load : model.problem.line_loads) {
    if (factors[load.load_case] == 0 || z < load.from || z > load.to) continue;
    sum += Screw{factors[load.load_case] * force_at(load, z), {}}.load_at(
        -in_plane(model.offset_at(z, load.at, load.origin.place)));
  }
  return sum;
}

}  // namespace csf
