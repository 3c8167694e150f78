#include "beam/shear_stress.hpp"

namespace csf {
namespace {

constexpr int kEvenCuts = 81;
constexpr std::size_t kMostLedges = 80;
/// Cuts keep this share of the depth away from faces, and the difference step is so short that no face
/// reaches them.
constexpr double kInset = 1e-5;
constexpr double kStep = 1e-7;

double force_on(const Cut& cut, const StressPlane& plane) {
  return plane.mean * cut.area + dot(plane.gradient, cut.moment - cut.area * plane.centroid);
}

/// The round-off in a normal force under these stresses.
double force_noise(const Elastic& elastic, const StressPlane& plane) {
  return 1e-15 *
         (std::abs(plane.mean) * elastic.area + norm(plane.gradient) * std::sqrt(elastic.i1 * elastic.area));
}

/// The levels at which width or weight jumps.
std::vector<double> ledges_of(const Section& section, Point normal, double inset) {
  const RegionMap map = section.map_where(&RegionState::is_material);
  std::vector<double> ledges;
  for (const RegionMap::Edge& edge : map.edges) {
    const double level = dot(normal, map.points[edge.from]);
    if (std::abs(dot(normal, map.points[edge.to]) - level) <= inset / 2) ledges.push_back(level);
  }
  for (const FiberState& fiber : section.fibers) ledges.push_back(dot(normal, fiber.at));
  std::sort(ledges.begin(), ledges.end());
  ledges.erase(
      std::unique(ledges.begin(), ledges.end(), [&](double a, double b) { return b - a < inset / 2; }),
      ledges.end());
  return ledges;
}

std::vector<double> cut_levels(const Section& section, Point normal, double middle) {
  const double low = dot(normal, farthest_point(section, -normal));
  const double high = dot(normal, farthest_point(section, normal));
  // A cut through a hairline gap would find too small a width, so cuts then keep further from the faces.
  const ShearMap shear(section);
  const double inset = shear.joined().empty() ? kInset * (high - low) : 4 * kJoinedGap * shear.size();
  const std::vector<double> ledges = ledges_of(section, normal, inset);
  std::vector<double> levels = even_points(low, high, kEvenCuts);
  levels.insert(levels.end(), {middle, low + inset, high - inset});
  for (std::size_t i = 0; i < ledges.size(); i += 1 + ledges.size() / kMostLedges)
    levels.insert(levels.end(), {ledges[i] - inset, ledges[i] + inset});
  std::erase_if(levels, [&](double level) {
    const auto ledge = std::lower_bound(ledges.begin(), ledges.end(), level - inset / 2);
    return !(level > low + inset / 2 && level < high - inset / 2) ||
           (ledge != ledges.end() && *ledge < level + inset / 2);
  });
  std::sort(levels.begin(), levels.end());
  levels.erase(
      std::unique(levels.begin(), levels.end(), [&](double a, double b) { return b - a < inset / 2; }),
      levels.end());
  return levels;
}

Section weighted_by_density(Section section) {
  for (RegionState& region : section.regions) region.weight = region.density;
  for (FiberState& fiber : section.fibers) fiber.added_weight = fiber.added_density;
  return section;
}

}  // namespace

ShearProfile shear_profile(const BeamSolution& solution, double z, Point normal) {
  // The three sections lie in one smooth piece, on the side of z where there is more room.
  const std::vector<double>& cuts = solution.axis.cuts();
  const double clear = LoadedSection(solution, z).z;
  const auto end = std::lower_bound(cuts.begin() + 1, cuts.end() - 1, clear);
  const double room = *end - clear > clear - *(end - 1) ? *end - clear : *(end - 1) - clear;
  const double step = std::copysign(std::min({kStep * solution.axis.length(), kStep * 10 * std::abs(room),
                                              1e-6 * solution.grid.distance_to_hinge(clear)}),
                                    room);
  std::array<LoadedSection, 3> near{LoadedSection(solution, clear + step / 8),
                                    LoadedSection(solution, clear + 9 * step / 8),
                                    LoadedSection(solution, clear + 17 * step / 8)};
  const Section& section = near[0].station.section();
  const Elastic& elastic = near[0].station.elastic();
  const Vec3 shear = near[0].forces.linear;
  const StressPlane prismatic(elastic, {{}, {shear.y, -shear.x, 0}});
  const Section by_mass = weighted_by_density(section);
  const double gravity = solution.options.gravity[2];
  // Lagrange's weights for the slope at the first section, from the z that the sums really gave.
  const double h1 = near[1].z - near[0].z;
  const double h2 = near[2].z - near[0].z;
  const std::array<double, 3> slope{-(h1 + h2) / (h1 * h2), h2 / (h1 * (h2 - h1)), -h1 / (h2 * (h2 - h1))};

  const double flow_noise = 2 * std::abs(slope[1]) * force_noise(elastic, near[0].plane);
  const auto unless_noise = [](double value, double noise) { return std::abs(value) <= noise ? 0 : value; };

  ShearProfile profile;
  for (const double level : cut_levels(section, normal, dot(normal, elastic.centroid))) {
    // The smaller part gives the same flow with less round-off.
    const int side = level > dot(normal, elastic.centroid) ? 1 : -1;
    const Point outward = side * normal;
    const Cut cut = cut_beyond(section, outward, side * level);
    double flow = solution.options.uniform_load[2] * cut.area / elastic.area;
    if (gravity != 0) flow += gravity * cut_beyond(by_mass, outward, side * level).area;
    for (int k = 0; k < 3; ++k) {
      const Section& here = near[k].station.section();
      flow += slope[k] *
              force_on(cut_beyond(here, outward, side * level - dot(outward, here.origin - section.origin)),
                       near[k].plane);
    }
    const bool has_width = cut.width > section.tolerance;
    profile.positions.push_back(unless_noise(level + dot(normal, section.origin), 1e-3 * section.tolerance));
    profile.widths.push_back(has_width ? cut.width : 0);
    profile.stresses.push_back(has_width ? unless_noise(side * flow, flow_noise) / cut.width : kNull);
    profile.jourawski.push_back(
        has_width
            ? unless_noise(side * force_on(cut, prismatic), 10 * force_noise(elastic, prismatic)) / cut.width
            : kNull);
  }
  return profile;
}

}  // namespace csf
