#include "beam/beam_model.hpp"

#include "base/text.hpp"
#include "base/tolerances.hpp"
#include "beam/line_sum.hpp"
#include "beam/mesh.hpp"
#include "beam/section_point.hpp"
#include "beam/stability.hpp"

namespace csf {
namespace {

/// All expressions together may split their panels this often, and each one within the two limits.
constexpr int kSplitBudget = 4000;
constexpr int kMinSplits = 4;
constexpr int kMaxSplits = 400;
/// About 300 MB of sections.
constexpr std::size_t kMaxPanels = 50'000;
/// Over one side step, the centroid moves by less than this fraction of the length unless it jumps.
constexpr double kSameArm = 100 * tolerance::kSideStep;

const GridNode* node_without_shear_area(const Grid& grid) {
  const auto found = std::find_if(grid.nodes.begin(), grid.nodes.end(), [](const GridNode& node) {
    return !(node.twist.shear[kUx][kUx] > 0 && node.twist.shear[kUy][kUy] > 0);
  });
  return found == grid.nodes.end() ? nullptr : &*found;
}

void require_shear_areas(const Grid& grid, const TwistSource& twist) {
  if (twist.profile == nullptr)
    throw InputError("no-shear-modulus", "Shear deformation cannot be included. " + twist.missing);
  if (const GridNode* node = node_without_shear_area(grid)) {
    throw InputError("no-shear-area", "Shear deformation needs shear areas, and near z = " + show(node->z) +
                                          " there are none. The section must be one connected part.");
  }
}

}  // namespace

BeamModel::BeamModel(Analysis& analysis, BeamProblem given,
                     const std::function<TwistSource(Log&)>& find_twist)
    : problem(std::move(given)), axis(analysis, problem.steps) {
  const std::vector<double> fitted = fitted_bounds(axis, log);
  twist = find_twist(log);
  place_supports();
  make_grid(with_cuts(fitted, cuts_for_loads()));
  if (problem.shear) require_shear_areas(grid, twist);

  const bool is_open = twist.profile != nullptr && twist.profile->is_open();
  theory = {.shear = problem.shear, .warping = is_open};
  double last_held = axis.z0();
  node_zs = {axis.z0()};
  for (PlacedSupport& support : supports) {
    const Warping warping = support.restraint->warping;
    support.z = snapped(support.z);
    support.offset = offset_at(support.restraint->z, support.restraint->at, support.restraint->origin.place);
    support.holds_warping = warping == Warping::held || (warping == Warping::automatic && is_open);
    theory.warping = theory.warping || (support.holds_warping && twist.profile != nullptr);
    last_held = std::max(last_held, support.z);
    node_zs.push_back(support.z);
  }
  if (problem.second_order) theory.warping = has_warping_in_buckling();
  node_zs = with_cuts({}, node_zs, axis.length());
  for (const Foundation& foundation : problem.foundations) last_held = std::max(last_held, foundation.to);
  refuse_mechanism(grid, supports, problem.place);
  refuse_supported_hinge(grid, last_held, problem.place);

  if (theory.warping) grid = refined(warping_cuts(grid, with_cuts(stops, axis.plot_cuts())));
  if (!problem.foundations.empty()) {
    grid = refined(foundation_cuts(grid, problem.foundations[0].origin.place));
    node_zs = with_foundation_nodes(grid, node_zs);
  }
  structure_.emplace(grid, theory, supports, node_zs);
  note_repeated_holds();
}

void BeamModel::place_supports() {
  std::vector<double> zs;
  for (const Restraint& restraint : problem.supports) zs.push_back(restraint.z);
  const double clearance = kShortestElement * axis.length();
  const std::vector<double> nodes = with_cuts({axis.z0(), axis.z1()}, zs, axis.length(), kShortestElement);
  for (const Restraint& restraint : problem.supports)
    supports.push_back(
        {&restraint, *std::lower_bound(nodes.begin(), nodes.end() - 1, restraint.z - clearance)});
}

/// Also sets the stops.
std::vector<double> BeamModel::cuts_for_loads() {
  stops = {axis.z0(), axis.z1()};
  for (const PlacedSupport& support : supports) stops.push_back(support.z);
  for (const PointLoad& load : problem.point_loads) stops.push_back(load.z);
  for (const PointMass& mass : problem.masses) stops.push_back(mass.z);

  const auto count = static_cast<int>(problem.line_loads.size() + problem.foundations.size());
  const int max_splits = std::clamp(kSplitBudget / std::max(count, 1), kMinSplits, kMaxSplits);
  std::vector<double> cuts;
  const auto resolve = [&](const auto& item, std::span<const Varying> functions) {
    stops.insert(stops.end(), {item.from, item.to});
    std::vector<double> own = smooth_cuts(functions, item.from, item.to, max_splits, item.origin.place, log);
    cuts.insert(cuts.end(), own.begin(), own.end());
    return own;
  };
  for (const LineLoad& load : problem.line_loads) line_cuts.push_back(resolve(load, load.force));
  for (const Foundation& foundation : problem.foundations)
    foundation_cuts_.push_back(resolve(foundation, {&foundation.stiffness, 1}));
  cuts.insert(cuts.end(), stops.begin(), stops.end());
  return cuts;
}

void BeamModel::make_grid(const std::vector<double>& bounds) {
  if (bounds.size() > kMaxPanels) {
    throw InputError("limit",
                     "The loads, supports and sections divide the member into more than " +
                         std::to_string(kMaxPanels) + " pieces. Replace closely spaced loads by a line load.",
                     problem.place);
  }
  grid = Grid(axis, twist.profile, bounds);
  const auto limp = std::find_if(grid.nodes.begin(), grid.nodes.end(), [](const GridNode& node) {
    return !(node.twist.torsional_stiffness > 0 && std::isfinite(1 / node.twist.torsional_stiffness));
  });
  if (limp != grid.nodes.end()) {
    twist = {.missing = "There is no torsional stiffness near z = " + show(limp->z) + "."};
    grid.prevent_twist();
  }
  for (double& z : stops) z = snapped(z);
  stops = with_cuts({}, stops, axis.length());
  for (const double z : stops) grid.arms[grid.nearest_bound(z)] = axis.arm(z);
  add_foundation(grid);
}

void BeamModel::add_foundation(Grid& to) const {
  if (problem.foundations.empty()) return;
  std::vector<LineTerm> terms;
  for (std::size_t i = 0; i < problem.foundations.size(); ++i) {
    const Varying& stiffness = problem.foundations[i].stiffness;
    terms.push_back({foundation_cuts_[i], [&stiffness](double z) { return Screw{{stiffness.at(z)}, {}}; }});
  }
  const std::vector<Screw> sums = sum_at_nodes(to, terms);
  for (std::size_t i = 0; i < sums.size(); ++i) to.nodes[i].foundation = std::max(sums[i].linear.x, 0.0);
}

bool BeamModel::has_modulus() const {
  const std::vector<Part>& parts = axis.analysis().field.model().parts;
  return std::none_of(parts.begin(), parts.end(),
                      [](const Part& part) { return std::isnan(part.material.young); });
}

std::vector<double> BeamModel::span_ends() const {
  std::vector<double> zs;
  zs.reserve(supports.size());
  for (const PlacedSupport& support : supports) zs.push_back(support.z);
  return with_cuts({axis.z0(), axis.z1()}, std::move(zs));
}

Grid BeamModel::refined(std::vector<double> cuts) const {
  Grid finer(axis, twist.profile, with_cuts(grid.bounds, std::move(cuts)), &grid);
  add_foundation(finer);
  return finer;
}

void BeamModel::note_repeated_holds() {
  for (const double z : node_zs) {
    for (const auto& [index, dof] : structure().node_at(z).repeated()) {
      const Place& place = problem.supports[index].origin.place;
      if (!log.is_new("repeated-support", place)) continue;
      log.note(
          "repeated-support",
          "Support " + std::to_string(index + 1) + " holds " + kDofNames[dof] + " at z = " + show(z) +
              ", where earlier supports already prevent that movement. They are given the whole reaction.",
          place);
    }
  }
}

const Structure* BeamModel::structure_with_shear() const {
  if (node_without_shear_area(grid) != nullptr) return nullptr;
  if (!structure_with_shear_)
    structure_with_shear_.emplace(grid, Theory{true, theory.warping}, supports, node_zs);
  return &*structure_with_shear_;
}

const Structure& BeamModel::structure_for_buckling() const {
  if (theory.warping == has_warping_in_buckling()) return structure();
  if (!structure_with_warping_)
    structure_with_warping_.emplace(grid, Theory{theory.shear, true}, supports, node_zs);
  return *structure_with_warping_;
}

void BeamModel::require_shear_center(const Place& place) const {
  if (twist.profile == nullptr)
    throw InputError("no-shear-modulus",
                     "'at: shear_center' needs the torsion of the sections. " + twist.missing, place);
}

Point BeamModel::offset_at(double z, const SectionPoint& point, const Place& place) const {
  if (point.kind == SectionPoint::Kind::centroid) return {};
  if (point.kind == SectionPoint::Kind::shear_center) require_shear_center(place);
  Station station = axis.station(z);
  const bool needs_center = point.kind == SectionPoint::Kind::shear_center && station.elastic().i2 > 0;
  return offset_of(point, station.section(), axis.center(z),
                   needs_center ? twist.profile->at(station).shear_center : Point{});
}

double BeamModel::snapped(double z) const {
  const double bound = grid.bounds[grid.nearest_bound(z)];
  return std::abs(z - bound) <= tolerance::kSamePosition * axis.length() ? bound : z;
}

Vec3 BeamModel::arm(double z, Point center) const {
  const Vec3 own = axis.arm(z, center);
  if (!std::binary_search(stops.begin(), stops.end(), z)) return own;
  const Vec3 shared = grid.arms[grid.nearest_bound(z)];
  return norm((own - shared).flat()) < kSameArm * axis.length() ? shared : own;
}

}  // namespace csf
