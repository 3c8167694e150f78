#include "beam/grid.hpp"

#include "base/text.hpp"
#include "base/tolerances.hpp"

namespace csf {
namespace {

constexpr int kMinPanels = 16;
/// A further cut is left out if it would lie within this share of a panel from an existing one.
constexpr double kCutClearance = 0.2;
/// Towards an apex the panels are halved from 2^-5 of the length, half an even panel, to 2^-33, about 1e-10.
constexpr int kFirstHalving = 5;
constexpr int kHalvingsAtApex = 33;
/// The section that the others are compared with lies off the middle, which is often a special case.
constexpr double kReferencePosition = 0.43;

// The quadrature's relative tolerance. It is wider, and fewer panels are split, if each section has to be
// overlaid anew. The budget counts vertices times splits.
constexpr double kTolerance = 1e-12;
constexpr double kToleranceWhenExpensive = 1e-8;
constexpr std::size_t kSplitBudget = 30'000;
constexpr std::size_t kMinSplits = 8;
constexpr std::size_t kMaxSplits = 600;

// Round-off, relative to I1: how far below 0 it can take I2, and the smallest I2 that is above it.
constexpr double kNegativeInertia = 1e-12;
constexpr double kSmallestInertia = 1e-14;
/// A smaller share of a moment about the weak axis is round-off from the direction of that axis.
constexpr double kMomentRoundOff = 1e-11;
/// Products of two larger flexibilities could overflow.
constexpr double kMaxFlexibility = 1e120;
/// A member that does not twist is this many times stiffer in torsion than in bending.
constexpr double kRigidTwist = 1e6;

// A hinge is a node that stands for less than kHingeWidth of the length, and is kHingeContrast times as
// flexible as the member kHingeSurroundings away. Such nodes within kSameHinge belong to one hinge.
constexpr double kHingeWidth = 1e-8;
constexpr double kHingeContrast = 100;
constexpr double kHingeSurroundings = 1e-3;
constexpr double kSameHinge = 1e-5;

/// The shear centre is interpolated to about half this fraction of the polar radius.
constexpr double kNoJump = 2e-3;
/// Where edges cross at a fine angle, a point of the outline moves fast while the section hardly changes. At
/// a real transition, the shear centre has at least this slope.
constexpr double kSteepTravel = 0.25;

[[noreturn]] void refuse_weak(const Station& station, double z) {
  throw InputError("no-stiffness",
                   "The member has no stiffness around z = " + show(z) +
                       ", so it cannot be a beam. Keep its weights above 0, or end it there.",
                   station.part().place);
}

const Elastic& stiff_section(Station& station, double z) {
  const Elastic& elastic = station.elastic();
  if (!(elastic.area > 0 && elastic.i1 > 0 && elastic.i2 >= -kNegativeInertia * elastic.i1))
    refuse_weak(station, z);
  return elastic;
}

std::vector<double> first_cuts(const BeamAxis& axis) {
  std::vector<double> cuts = axis.cuts();
  const double length = axis.length();
  const auto add = [&](double z, double clearance) {
    const auto near = std::lower_bound(cuts.begin(), cuts.end(), z - clearance);
    if (near != cuts.end() && *near > z + clearance) cuts.insert(near, z);
  };
  for (const double z : even_points(axis.z0(), axis.z1(), kMinPanels + 1))
    add(z, kCutClearance * length / kMinPanels);
  for (const double end : {axis.z0(), axis.z1()}) {
    if (axis.station(end).elastic().i2 > 0) continue;
    for (int k = kFirstHalving; k <= kHalvingsAtApex; ++k)
      add(end + std::ldexp(end == axis.z0() ? length : -length, -k), std::ldexp(kCutClearance * length, -k));
  }
  return cuts;
}

/// Logarithms of stiffness are smooth just where flexibility is, and stay integrable at an apex.
Quadrature fit_panels(const BeamAxis& axis) {
  Station middle = axis.station(mix(axis.z0(), axis.z1(), kReferencePosition));
  const Elastic reference = stiff_section(middle, middle.section().at.z);
  const double radius = std::sqrt(reference.i1 / reference.area);
  const double reference_mass = middle.mass().area;
  Integrands integrands;
  integrands.groups.resize(8);
  integrands.evaluate = [&](double z, std::span<double> values) {
    Station station = axis.station(z);
    const Elastic& e = stiff_section(station, z);
    const Point offset =
        (1 / radius) * (station.section().origin - middle.section().origin + e.centroid - reference.centroid);
    const double polar = e.ix + e.iy;
    const double mass = station.mass().area / reference_mass;
    const std::array<double, 8> here{
        1,
        std::log(e.area / reference.area),
        std::log(e.i1 * least_inertia(e) / (reference.i1 * least_inertia(reference))),
        e.ixy / polar,
        e.ix / polar,
        offset.x,
        offset.y,
        std::isfinite(mass) ? mass : 0};
    std::copy(here.begin(), here.end(), values.begin());
  };
  const std::size_t cost = axis.steps() > 0 ? 0 : axis.analysis().field.station_cost();
  integrands.tolerance = cost > 0 ? kToleranceWhenExpensive : kTolerance;
  integrands.max_splits =
      static_cast<int>(std::clamp<std::size_t>(kSplitBudget / (1 + cost), kMinSplits, kMaxSplits));
  return integrate(first_cuts(axis), integrands);
}

TwistProperties twist_at(const BeamAxis& axis, const TwistProfile& profile, Station& station) {
  const TwistProperties twist = profile.at(station);
  if (axis.steps() == 0) return twist;
  TwistProperties prism{.torsional_stiffness = twist.torsional_stiffness,
                        .shear_center = twist.shear_center,
                        .warping_stiffness = twist.warping_stiffness,
                        .wagner = twist.wagner,
                        .warping_wagner = twist.warping_wagner};
  for (const int i : {kUx, kUy}) std::copy_n(twist.shear[i].begin(), 2, prism.shear[i].begin());
  return prism;
}

TwistProperties rigid_twist(const GridNode& node) {
  return {.torsional_stiffness = kRigidTwist / node.bending1, .shear = node.twist.shear};
}

void set_twist(GridNode& node, const TwistProperties& twist) {
  node.twist = twist;
  node.twist_axis = {{twist.shear_center.y, -twist.shear_center.x, twist.stretch},
                     {twist.axis_slope.x, twist.axis_slope.y, 1}};
}

GridNode node_at(const BeamAxis& axis, const TwistProfile* profile, double z, double dz) {
  Station station = axis.station(z);
  const Elastic& e = stiff_section(station, z);
  const Elastic& mass = station.mass();
  const double young = station.part().material.young_or_one();
  GridNode node{z,
                dz,
                axis.arm(z, e.center),
                e.axis1,
                1 / (young * e.area),
                1 / (young * e.i1),
                1 / (young * least_inertia(e))};
  if (!(node.bending2 < kMaxFlexibility && node.axial < kMaxFlexibility)) refuse_weak(station, z);
  set_twist(node, profile != nullptr ? twist_at(axis, *profile, station) : rigid_twist(node));
  node.mass = mass.area;
  const Point offset = mass.centroid - e.centroid;
  if (norm(offset) > tolerance::kPointRoundOff * station.section().tolerance) node.mass_offset = offset;
  node.rotary = {mass.ix, mass.iy, mass.ixy};
  return node;
}

/// The panels narrow towards a hinge, and there the flexibility is far higher than a short way off on either
/// side.
std::vector<double> hinges_of(const Grid& grid) {
  const double length = grid.length();
  const auto flexibility_near = [&](double z) {
    if (z < grid.bounds.front() || z > grid.bounds.back()) return 0.0;
    return std::lower_bound(grid.nodes.begin(), grid.nodes.end() - 1, z,
                            [](const GridNode& node, double at) { return node.z < at; })
        ->bending2;
  };
  std::vector<double> hinges;
  double worst = 0;
  for (const GridNode& node : grid.nodes) {
    if (node.dz > kHingeWidth * length) continue;
    if (node.bending2 < kHingeContrast * std::max(flexibility_near(node.z - kHingeSurroundings * length),
                                                  flexibility_near(node.z + kHingeSurroundings * length)))
      continue;
    if (hinges.empty() || node.z - hinges.back() > kSameHinge * length) {
      hinges.push_back(node.z);
      worst = 0;
    }
    if (node.bending2 > worst) hinges.back() = node.z;
    worst = std::max(worst, node.bending2);
  }
  return hinges;
}

/// Extrapolated to both ends of a panel.
std::array<Point, 2> shear_centers_of(std::span<const GridNode> nodes) {
  static const std::array factors{GaussRule::get().interpolation(0), GaussRule::get().interpolation(1)};
  const auto center = [](const GridNode& node) { return node.arm.flat() + node.twist.shear_center; };
  std::array ends{center(nodes[0]), center(nodes[0])};
  for (int end = 0; end < 2; ++end) {
    for (int i = 1; i < Grid::kPoints; ++i)
      ends[end] = ends[end] + factors[end][i] * (center(nodes[i]) - center(nodes[0]));
  }
  return ends;
}

/// A panel over which the shear centre moves so fast that the terms for taper are cut off counts as a step.
/// This is the jump that completes what those terms give.
Point jump_for_steep_panel(const Grid& grid, int panel, Point travel) {
  double cut_off = 0;
  Point jump = travel;
  for (const GridNode& node : grid.nodes_of(panel)) {
    cut_off = std::max(cut_off, node.twist.cut_off);
    jump = jump + node.dz * node.twist.axis_slope;
  }
  return 2 * cut_off > 1 && norm(travel) > kSteepTravel * grid.width(panel) ? jump : Point{};
}

std::vector<Point> shear_center_jumps_of(const Grid& grid) {
  const auto warps = [](const GridNode& node) {
    return node.twist.warping_stiffness > 0 && node.is_thin_walled();
  };
  std::vector<Point> jumps;
  std::optional<Point> before;
  for (int panel = 0; panel < grid.panels(); ++panel) {
    const std::span<const GridNode> nodes = grid.nodes_of(panel);
    const auto [start, end] = shear_centers_of(nodes);
    Point jump = before && warps(nodes.front()) ? start - *before : Point{};
    if (!(dot(jump, jump) > kNoJump * kNoJump * nodes.front().squared_polar_radius())) jump = {};
    if (warps(nodes.front()) && warps(nodes.back()))
      jump = jump + jump_for_steep_panel(grid, panel, end - start);
    before = warps(nodes.back()) ? std::optional(end) : std::nullopt;
    if (norm(jump) == 0) continue;
    jumps.resize(grid.panels());
    jumps[panel] = jump;
  }
  return jumps;
}

}  // namespace

double least_inertia(const Elastic& elastic) {
  return elastic.ixy == 0 && elastic.i2 > 0 ? elastic.i2
                                            : std::max(elastic.i2, kSmallestInertia * elastic.i1);
}

Point curvature_under(Point moment, Point axis1, double flexibility1, double flexibility2) {
  const Point axis2 = left_normal(axis1);
  const double about2 = dot(moment, axis2);
  return dot(moment, axis1) * flexibility1 * axis1 +
         (std::abs(about2) <= kMomentRoundOff * norm(moment) ? 0 : about2 * flexibility2) * axis2;
}

std::vector<double> with_cuts(const std::vector<double>& bounds, std::vector<double> cuts, double length,
                              double clearance) {
  const double distance = clearance * (length > 0 ? length : bounds.back() - bounds.front());
  std::sort(cuts.begin(), cuts.end());
  std::vector<double> merged;
  auto next = bounds.begin();
  for (const double z : cuts) {
    while (next != bounds.end() && *next <= z) merged.push_back(*next++);
    if ((merged.empty() || z - merged.back() > distance) && (next == bounds.end() || *next - z > distance))
      merged.push_back(z);
  }
  merged.insert(merged.end(), next, bounds.end());
  return merged;
}

std::vector<double> fitted_bounds(const BeamAxis& axis, Log& log) {
  const Quadrature quadrature = fit_panels(axis);
  if (quadrature.error > kAcceptableBeamError) {
    log.warn("beam-accuracy",
             "The section changes too often along z to be followed fully. Beam results may be off by a "
             "fraction of about " +
                 show(quadrature.error) + ".");
  }
  std::vector<double> bounds{axis.z0()};
  for (const Panel& panel : quadrature.panels) bounds.push_back(panel.to);
  return bounds;
}

Grid::Grid(const BeamAxis& axis, const TwistProfile* twist, std::vector<double> panel_bounds,
           const Grid* known)
    : bounds(std::move(panel_bounds)), arms{known != nullptr ? known->arms.front() : axis.arm(axis.z0())} {
  nodes.reserve(static_cast<std::size_t>(panels()) * kPoints);
  for (int panel = 0; panel < panels(); ++panel) {
    const int end = known != nullptr ? known->nearest_bound(bounds[panel + 1]) : 0;
    const bool has_known_end = end > 0 && known->bounds[end] == bounds[panel + 1];
    if (has_known_end && known->bounds[end - 1] == bounds[panel]) {
      nodes.insert(nodes.end(), known->nodes_of(end - 1).begin(), known->nodes_of(end - 1).end());
    } else {
      for (int i = 0; i < kPoints; ++i) {
        const double z = std::min(std::max(bounds[panel] + GaussRule::get().points[i] * width(panel),
                                           std::nextafter(axis.z0(), kInfinity)),
                                  std::nextafter(axis.z1(), -kInfinity));
        nodes.push_back(node_at(axis, twist, z, GaussRule::get().weights[i] * width(panel)));
      }
    }
    arms.push_back(has_known_end
                       ? known->arms[end]
                       : Vec3{nodes.back().arm.x, nodes.back().arm.y, bounds[panel + 1] - axis.z1()});
  }
  arms.back() = {};
  hinges = known != nullptr ? known->hinges : hinges_of(*this);
  // Prisms are joined as the elements of a frame are, by their plane sections.
  if (known == nullptr && axis.steps() == 0) shear_center_jumps = shear_center_jumps_of(*this);
  if (known == nullptr || known->shear_center_jumps.empty()) return;
  shear_center_jumps.resize(panels());
  for (int panel = 0; panel < known->panels(); ++panel)
    shear_center_jumps[nearest_bound(known->bounds[panel])] = known->shear_center_jumps[panel];
}

double Grid::distance_to_hinge(double z) const {
  double distance = kInfinity;
  for (const double hinge : hinges) distance = std::min(distance, std::abs(z - hinge));
  return distance;
}

int Grid::nearest_bound(double z) const {
  const auto above = std::lower_bound(bounds.begin() + 1, bounds.end() - 1, z);
  return static_cast<int>(above - bounds.begin()) - (z - *(above - 1) < *above - z ? 1 : 0);
}

GridPoint Grid::point(double z, bool is_after) const {
  const int bound = nearest_bound(z);
  const double round_off = tolerance::kSamePosition * length();
  if (std::abs(z - bounds[bound]) <= round_off) {
    const bool starts_panel = bound == 0 || (is_after && bound < panels());
    return starts_panel ? GridPoint{bound} : GridPoint{bound - 1, 1, GaussRule::get().weights};
  }
  const int panel = std::clamp(z < bounds[bound] ? bound - 1 : bound, 0, panels() - 1);
  const double fraction = (z - bounds[panel]) / width(panel);
  return {panel, fraction, GaussRule::get().integration(fraction)};
}

const std::array<GaussRule::Values, Grid::kPoints>& Grid::up_to_nodes() {
  static const auto factors = [] {
    std::array<GaussRule::Values, kPoints> rows{};
    for (int i = 0; i < kPoints; ++i) rows[i] = GaussRule::get().integration(GaussRule::get().points[i]);
    return rows;
  }();
  return factors;
}

Vec3 Grid::arm(const GridPoint& point) const {
  const std::span<const GridNode> own = nodes_of(point.panel);
  Point flat = own[0].arm.flat();
  if (norm(own.back().arm.flat() - flat) > 0) {
    const GaussRule::Values factors = GaussRule::get().interpolation(point.fraction);
    for (int i = 1; i < kPoints; ++i) flat = flat + factors[i] * (own[i].arm - own[0].arm).flat();
  }
  return {flat.x, flat.y, mix(arms[point.panel].z, arms[point.panel + 1].z, point.fraction)};
}

void Grid::prevent_twist() {
  for (GridNode& node : nodes) set_twist(node, rigid_twist(node));
  shear_center_jumps.clear();
}

}  // namespace csf
