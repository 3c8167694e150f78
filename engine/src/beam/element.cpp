#include "beam/element.hpp"

namespace csf {
namespace {

constexpr int kPoints = Grid::kPoints;

/// The mesh keeps an element so short that each round gains about two digits of the foundation's reaction.
constexpr int kMaxFoundationRounds = 40;
constexpr double kPressureTolerance = 1e-11;

Screw weighted_sum(const GaussRule::Values& factors, const Screw* values) {
  Screw sum;
  for (int i = 0; i < kPoints; ++i) sum += factors[i] * values[i];
  return sum;
}

/// Without that of twist.
Screw strain_under(const Screw& forces, const GridNode& node, bool with_shear) {
  const Point curvature = curvature_under(forces.angular.flat(), node.axis1, node.bending1, node.bending2);
  Screw strain{{0, 0, node.axial * forces.linear.z}, in_plane(curvature)};
  if (!with_shear) return strain;
  const auto row = [&](int i) {
    const auto& of = node.twist.shear[i];
    return work(forces, {{of[kUx], of[kUy], of[kUz]}, {of[kRx], of[kRy], 0}});
  };
  return strain + Screw{{row(kUx), row(kUy), row(kUz)}, {row(kRx), row(kRy), 0}};
}

Screw screw_of(const Element::Vector& v) { return {{v[kUx], v[kUy], v[kUz]}, {v[kRx], v[kRy], v[kRz]}}; }

}  // namespace

Element::Element(const Grid& grid, Theory theory, int first_panel, int end_panel, bool is_overhang,
                 Response& scratch)
    : grid_(&grid),
      theory_(theory),
      first_panel_(first_panel),
      end_panel_(end_panel),
      is_overhang_(is_overhang) {
  for (int i = first_panel * kPoints; i < end_panel * kPoints; ++i)
    has_foundation_ = has_foundation_ || grid.nodes[i].foundation > 0;
  if (theory.warping) warping_.emplace(grid, first_panel, end_panel, is_overhang);
  find_stiffness(scratch);
}

/// From the end to the start, whose forces it gives. It leaves each node's forces in place of its strain.
Screw Element::find_forces(const Loading* loading, const Pressure& pressure, Screw end_force,
                           Response& response) const {
  const bool is_loaded = loading != nullptr || !pressure.empty();
  const bool has_internal = loading != nullptr && !loading->internal.empty();
  const auto& up_to = Grid::up_to_nodes();
  for (int panel = end_panel_ - 1; panel >= first_panel_; --panel) {
    const Vec3 end = grid_->arms[panel + 1];
    if (loading != nullptr && (panel + 1 < end_panel_ || is_overhang_))
      end_force += loading->concentrated[panel + 1];
    response.end_forces[panel] = end_force;
    const int first = panel * kPoints;
    for (int i = first; i < first + kPoints; ++i) {
      Screw load = loading != nullptr ? loading->distributed[i] : Screw{};
      if (!pressure.empty()) load += {in_plane(pressure[i - first_panel_ * kPoints]), {}};
      response.loads[i] = is_loaded ? load.load_at(end - grid_->nodes[i].arm) : load;
    }
    const double width = grid_->width(panel);
    if (is_loaded) end_force += width * weighted_sum(GaussRule::get().weights, &response.loads[first]);
    for (int i = 0; i < kPoints; ++i) {
      const GridNode& node = grid_->nodes[first + i];
      const Screw forces =
          is_loaded ? end_force - width * weighted_sum(up_to[i], &response.loads[first]) : end_force;
      response.strains[first + i] = forces.load_at(node.arm - end);
      response.torques[first + i] = work(response.strains[first + i], node.twist_axis);
    }
    for (int i = first; i < first + kPoints && has_internal; ++i) {
      response.strains[i].linear = response.strains[i].linear + loading->internal[i].linear;
      response.torques[i] += work(loading->internal[i], grid_->nodes[i].twist_axis);
    }
    end_force = end_force.load_at(grid_->arms[panel] - end);
    if (!response.steps.empty())
      response.steps[panel] = {-dot(end_force.angular.flat(), grid_->shear_center_jumps[panel]), {}};
  }
  return end_force;
}

/// Turns those forces into strains, and gives the bimoments on the ends.
std::array<double, 2> Element::find_strains(const Vector& deformation, Response& response) const {
  const std::array<double, 2> bimoments =
      warping_ ? warping_->solve({deformation[kStartRate], deformation[kEndRate]}, response)
               : std::array<double, 2>{};
  for (int i = first_panel_ * kPoints; i < end_panel_ * kPoints; ++i) {
    const GridNode& node = grid_->nodes[i];
    if (!warping_) response.twist_rates[i] = response.torques[i] / node.twist.torsional_stiffness;
    response.strains[i] =
        (strain_under(response.strains[i], node, theory_.shear) + response.twist_rates[i] * node.twist_axis)
            .motion_at(grid_->arms[i / kPoints + 1] - node.arm);
  }
  return bimoments;
}

Screw Element::end_motion(const Response& response) const {
  Screw motion;
  for (int panel = first_panel_; panel < end_panel_; ++panel) {
    const int first = panel * kPoints;
    motion += (grid_->width(panel) * weighted_sum(GaussRule::get().weights, &response.strains[first]))
                  .motion_at(grid_->arms[end_panel_] - grid_->arms[panel + 1]);
    if (!response.steps.empty())
      motion += response.turn(panel).motion_at(grid_->arms[end_panel_] - grid_->arms[panel]);
  }
  return motion;
}

// With the end forces P and the rates of twist r given, the end moves by F P + A r, and the bimoments are
// H r - Aᵀ P. Solving the first for P gives the stiffness.
void Element::find_stiffness(Response& scratch) {
  const int size = warping_ ? kSize : kDofCount;
  std::array<Screw, kSize> motions{};
  for (int j = is_overhang_ ? kDofCount : 0; j < size; ++j) {
    Vector unit{};
    unit[j] = 1;
    find_forces(nullptr, {}, screw_of(unit), scratch);
    const std::array<double, 2> bimoments = find_strains(unit, scratch);
    motions[j] = end_motion(scratch);
    for (int end = 0; end < 2 && j >= kDofCount; ++end) stiffness_[kStartRate + end][j] = bimoments[end];
  }
  if (is_overhang_) return;

  Matrix flexibility(kDofCount, std::vector<double>(kDofCount));
  for (int i = 0; i < kDofCount; ++i) {
    for (int j = 0; j <= i; ++j) flexibility[i][j] = flexibility[j][i] = motions[j].at(i);
  }
  const Matrix end_stiffness = inverse(flexibility);
  for (int i = 0; i < size; ++i) {
    for (int j = 0; j <= i; ++j) {
      if (i < kDofCount) stiffness_[i][j] = end_stiffness[i][j];
      for (int k = 0; k < kDofCount && i >= kDofCount; ++k)
        stiffness_[i][j] -= motions[i].at(k) * (j < kDofCount ? end_stiffness[k][j] : stiffness_[j][k]);
      stiffness_[j][i] = stiffness_[i][j];
    }
  }
}

Element::Vector Element::forces_for(const Vector& deformation) const {
  Vector forces{};
  for (int i = 0; i < kSize; ++i) {
    for (int j = 0; j < kSize; ++j) forces[i] += stiffness_[i][j] * deformation[j];
  }
  return forces;
}

Element::Fixity Element::fixity(const Loading* loading, const Pressure& pressure, Response& scratch) const {
  if (loading == nullptr && pressure.empty()) return {};
  const Screw load = find_forces(loading, pressure, {}, scratch);
  const std::array<double, 2> bimoments = find_strains({}, scratch);
  const Screw motion = is_overhang_ ? Screw{} : end_motion(scratch);
  Vector undone{};
  for (int i = 0; i < kDofCount; ++i) undone[i] = -motion.at(i);
  Fixity held{forces_for(undone), load};
  held.forces[kStartRate] += bimoments[0];
  held.forces[kEndRate] += bimoments[1];
  return held;
}

void Element::deflect(const Loading* loading, const Pressure& pressure, const Ends& ends,
                      const Vector& forces, Response& response) const {
  find_forces(loading, pressure, screw_of(forces), response);
  find_strains(ends.deformation, response);
  const auto& up_to = Grid::up_to_nodes();
  response.motions[first_panel_] = ends.start_motion;
  for (int panel = first_panel_; panel < end_panel_; ++panel) {
    const Vec3 end = grid_->arms[panel + 1];
    const Screw rigid = (response.motions[panel] + response.turn(panel)).motion_at(end - grid_->arms[panel]);
    const int first = panel * kPoints;
    const double width = grid_->width(panel);
    for (int i = 0; i < kPoints; ++i) {
      response.node_motions[first + i] = (rigid + width * weighted_sum(up_to[i], &response.strains[first]))
                                             .motion_at(grid_->nodes[first + i].arm - end);
    }
    response.motions[panel + 1] =
        rigid + width * weighted_sum(GaussRule::get().weights, &response.strains[first]);
  }
}

// Successive approximation: the reaction to the last deflection is a load for the next.
Element::Pressure Element::pressure(const Loading* loading, const Ends& ends, Response& scratch) const {
  Pressure reaction;
  for (int round = 0; has_foundation_ && round < kMaxFoundationRounds; ++round) {
    Vector forces = forces_for(ends.deformation);
    const Fixity held = fixity(loading, reaction, scratch);
    for (int i = 0; i < kSize; ++i) forces[i] += held.forces[i];
    deflect(loading, reaction, ends, forces, scratch);
    reaction.resize(static_cast<std::size_t>(end_panel_ - first_panel_) * kPoints);
    double change = 0;
    double size = 0;
    for (std::size_t k = 0, i = static_cast<std::size_t>(first_panel_) * kPoints; k < reaction.size();
         ++k, ++i) {
      const Point next = -grid_->nodes[i].foundation * scratch.node_motions[i].linear.flat();
      change += grid_->nodes[i].dz * norm(next - reaction[k]);
      size += grid_->nodes[i].dz * norm(next);
      reaction[k] = next;
    }
    if (size == 0) return {};
    if (change <= kPressureTolerance * size) break;
  }
  return reaction;
}

Matrix stiffness_matrix(const Grid& grid, Theory theory) {
  /// A smaller fraction of the two diagonal entries is round-off.
  constexpr double kNoCoupling = 1e-14;
  constexpr int kFreedoms = 2 * kDofCount;
  Response scratch(grid);
  const Element whole(grid, theory, 0, grid.panels(), false, scratch);
  auto stiffness = whole.stiffness();
  for (int rate = Element::kSize - 1; theory.warping && rate >= kDofCount; --rate) {
    for (int i = 0; i < rate && stiffness[rate][rate] > 0; ++i) {
      for (int j = 0; j < rate; ++j)
        stiffness[i][j] -= stiffness[i][rate] * stiffness[rate][j] / stiffness[rate][rate];
    }
  }
  // How far each freedom moves the end against the rigid motion of the start.
  std::array<Screw, kFreedoms> strain;
  for (int i = 0; i < kDofCount; ++i) {
    strain[i] = -1 * Screw::unit(i).motion_at(whole.chord());
    strain[kDofCount + i] = Screw::unit(i);
  }
  Matrix matrix(kFreedoms, std::vector<double>(kFreedoms));
  for (int i = 0; i < kFreedoms; ++i) {
    for (int j = 0; j <= i; ++j) {
      for (int k = 0; k < kDofCount; ++k)
        matrix[i][j] += strain[i].at(k) * work(screw_of(stiffness[k]), strain[j]);
    }
    for (int j = 0; j < i; ++j) {
      if (std::abs(matrix[i][j]) <= kNoCoupling * std::sqrt(matrix[i][i] * matrix[j][j])) matrix[i][j] = 0;
      matrix[j][i] = matrix[i][j];
    }
  }
  return matrix;
}

}  // namespace csf
