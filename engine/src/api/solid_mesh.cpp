#include "analysis/solid.hpp"
#include "api/member_state.hpp"
#include "base/tolerances.hpp"
#include "beam/modes.hpp"
#include "beam/normal_stress.hpp"
#include "csf/limits.hpp"

namespace csf {
namespace {

/// Enough for a deflected shape or a low mode to look smooth.
constexpr int kSlicesWhenBent = 40;
constexpr int kCentroidLinePoints = 65;
/// Single precision has seven digits. A member this many times its size from the origin would lose one.
constexpr double kFarFromOrigin = 10;

SolidPainter painter_for(const BeamSolution& solution, const std::optional<ModeShape>& mode) {
  return [&solution, &mode](const Level& level, bool is_top) {
    const double inward = (is_top ? -1 : 1) * tolerance::kSideStep * solution.axis.length();
    LoadedSection loaded(solution, std::clamp(level.z + inward, solution.axis.z0(), solution.axis.z1()));
    const Point center = loaded.station.elastic().center;
    const Screw motion = mode ? mode->motion(level.z) : solution.motion(loaded.z, loaded.arm);
    return [stress_at = loaded.vertex_stress(), centroid = loaded.plane.centroid, center,
            motion](SolidVertex& vertex) {
      const Point offset = Point{vertex.position[0], vertex.position[1]} - center;
      const Vec3 moved = motion.motion_at({offset.x, offset.y, 0}).linear;
      vertex.stress = vertex.weight * stress_at(centroid + offset);
      vertex.displacement = {moved.x, moved.y, moved.z};
      // A point whose displacement is unknown is drawn where it was.
      for (double& component : vertex.displacement) component = std::isfinite(component) ? component : 0;
    };
  };
}

/// A member that is far from the origin is measured from its own middle.
Vector3 origin_of(const Solid& solid, const Model& model) {
  Box box;
  for (const SolidVertex& vertex : solid.vertices) box.add(Point{vertex.position[0], vertex.position[1]});
  const Point center =
      !box.empty() && norm(box.center()) > kFarFromOrigin * box.size() ? box.center() : Point{};
  return {center.x, center.y, std::abs(model.z0()) > kFarFromOrigin * model.length() ? model.z0() : 0};
}

void add_point(std::vector<float>& list, const Vector3& point, const Vector3& origin) {
  for (int k = 0; k < 3; ++k) list.push_back(static_cast<float>(point[k] - origin[k]));
}

std::vector<float> centroid_line(const BeamAxis& axis, const Vector3& origin) {
  std::vector<float> line;
  for (const PlotPoint point : plot_points(axis.plot_cuts(), kCentroidLinePoints)) {
    const Point center = axis.center(point.inside);
    if (!std::isnan(center.x)) add_point(line, {center.x, center.y, point.z}, origin);
  }
  return line;
}

std::vector<std::vector<float>> fiber_lines(const Model& model, const Vector3& origin) {
  std::vector<std::vector<float>> lines;
  for (const Part& part : model.parts) {
    for (std::size_t i = part.polygon_count; i < part.components.size(); ++i) {
      const std::vector<Point>& positions = part.components[i].positions;
      std::vector<float>& line = lines.emplace_back();
      for (std::size_t k = 0; k < positions.size(); ++k)
        add_point(line, {positions[k].x, positions[k].y, part.zs[k]}, origin);
    }
  }
  return lines;
}

SolidMesh mesh_of(Solid solid, const Model& model, bool is_loaded) {
  SolidMesh mesh{.origin = origin_of(solid, model)};
  for (const SolidVertex& vertex : solid.vertices) {
    add_point(mesh.positions, vertex.position, mesh.origin);
    mesh.weight.push_back(static_cast<float>(vertex.weight));
    mesh.shear_weight.push_back(static_cast<float>(vertex.shear_weight));
    mesh.polygon.push_back(vertex.polygon);
    if (!is_loaded) continue;
    mesh.stress.push_back(static_cast<float>(vertex.stress));
    add_point(mesh.displacement, vertex.displacement, {});
  }
  mesh.triangles = std::move(solid.outer);
  mesh.outer_triangles = mesh.triangles.size() / 3;
  mesh.triangles.insert(mesh.triangles.end(), solid.interfaces.begin(), solid.interfaces.end());
  mesh.generators = std::move(solid.generators);
  mesh.outlines = std::move(solid.outlines);
  mesh.fibers = fiber_lines(model, mesh.origin);
  return mesh;
}

/// The mode that the options ask for, if any. `beam` has the counts with which the beam's own lists are
/// found, so that equal modes come in the same order.
std::optional<ModeShape> wanted_mode(const BeamSolution& solution, const BeamOptions& beam,
                                     const SolidOptions& options) {
  const auto require = [](int index, std::size_t count, const std::string& reason) {
    if (index >= static_cast<int>(count)) throw InputError("no-mode", "There is no such mode. " + reason);
  };
  if (const std::optional<int> index = options.buckling) {
    const Buckling buckling = solution.buckling_modes(std::max(*index + 1, beam.buckling));
    require(*index, buckling.modes.size(),
            buckling.missing.empty()
                ? "These loads give " + std::to_string(buckling.modes.size()) + " critical load factors."
                : buckling.missing);
    return buckling.modes[*index].shape;
  }
  const std::optional<int> index = options.vibration ? options.vibration : options.mode;
  if (!index) return std::nullopt;
  const Vibration vibration = vibration_of(solution, *index + 1);
  const std::vector<Mode>& modes = options.vibration ? vibration.all : vibration.bending;
  require(*index, modes.size(), options.vibration ? vibration.no_all : vibration.no_bending);
  return modes[*index];
}

}  // namespace

SolidMesh Member::solid(const SolidOptions& options) {
  const Model& model = state_->model();
  if (model.length() == 0)
    throw InputError("no-length", "A single section has no length, so it has no solid. Add a second section.",
                     model.parts[0].place);
  const bool is_loaded = options.input || options.beam;
  BeamInput beam =
      options.input ? *options.input : state_->beam_input_with(options.beam.value_or(BeamOptions{}));
  beam.steps = options.steps.value_or(beam.steps);
  const int slices = options.slices.value_or(is_loaded ? kSlicesWhenBent : 0);
  state_->argument("steps").require_whole(beam.steps, 0, limits::kSteps);
  state_->argument("slices").require_whole(slices, 0, limits::kSteps);
  state_->argument("mode").require_whole(options.mode.value_or(0), 0, limits::kModes - 1);
  state_->argument("vibration").require_whole(options.vibration.value_or(0), 0, limits::kModes - 1);
  state_->argument("buckling").require_whole(options.buckling.value_or(0), 0, limits::kModes - 1);
  if (const std::array given{options.mode, options.vibration, options.buckling};
      std::count(given.begin(), given.end(), std::nullopt) < 2)
    throw InputError("range", "A solid shows one mode. Give only one of 'mode', 'vibration' and 'buckling'.");

  const auto solution = is_loaded ? state_->solve_beam(beam) : nullptr;
  const std::optional<ModeShape> mode = solution ? wanted_mode(*solution, beam, options) : std::nullopt;
  SectionField& field = state_->analysis.field;
  const std::vector<Slab> slabs =
      beam.steps > 0 ? stepped_slabs(field, beam.steps, slices) : slabs_of(field, slices);
  SolidMesh mesh =
      mesh_of(solid_of(slabs, options.interfaces, solution ? painter_for(*solution, mode) : nullptr), model,
              solution != nullptr);
  if (solution && !solution->has_equilibrium) {
    mesh.stress.clear();
    if (!mode) mesh.displacement.clear();
  }
  mesh.centroid_line = centroid_line(BeamAxis(state_->analysis, beam.steps), mesh.origin);
  return mesh;
}

}  // namespace csf
