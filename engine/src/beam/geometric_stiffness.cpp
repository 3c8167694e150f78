#include "beam/geometric_stiffness.hpp"

namespace csf {
namespace {

constexpr int kPoints = Grid::kPoints;

/// Row i gives the slope at Gauss point i of the polynomial through all of them (Berrut and Trefethen,
/// "Barycentric Lagrange interpolation", 2004). It applies to the differences from the value at that point.
const std::array<GaussRule::Values, kPoints>& slope_factors() {
  static const auto factors = [] {
    const GaussRule::Values& s = GaussRule::get().points;
    GaussRule::Values products{};
    for (int i = 0; i < kPoints; ++i) {
      products[i] = 1;
      for (int j = 0; j < kPoints; ++j) products[i] *= i == j ? 1 : s[i] - s[j];
    }
    std::array<GaussRule::Values, kPoints> rows{};
    for (int i = 0; i < kPoints; ++i) {
      for (int j = 0; j < kPoints; ++j) rows[i][j] = i == j ? 0 : products[i] / (products[j] * (s[i] - s[j]));
    }
    return rows;
  }();
  return factors;
}

double wagner_of(const GridNode& node, const Screw& forces, double bimoment) {
  return forces.linear.z * node.squared_polar_radius() +
         dot(node.twist.wagner, left_normal(forces.angular.flat())) + node.twist.warping_wagner * bimoment;
}

bool vanishes(Vec3 v) { return v.x == 0 && v.y == 0 && v.z == 0; }
bool vanishes(const ArmStiffness& arms) { return vanishes(arms.diagonal) && vanishes(arms.coupling); }

}  // namespace

GeometricStiffness::GeometricStiffness(const Response& first_order, const LoadHeights& heights)
    : grid_(first_order.grid), bounds_(heights.concentrated) {
  nodes_.reserve(grid_->nodes.size());
  for (int panel = 0; panel < grid_->panels(); ++panel) {
    for (int i = 0; i < kPoints; ++i) {
      const std::size_t index = nodes_.size();
      const GridNode& node = grid_->nodes[index];
      const Screw forces = first_order.forces(Grid::node_point(panel, i), node.arm);
      nodes_.push_back({forces, wagner_of(node, forces, first_order.bimoments[index]),
                        ArmStiffness::of(forces.linear, {0, 0, 1})});
      nodes_.back().arms += heights.distributed[index];
    }
    add_moving_centroid(first_order, panel);
  }
}

/// Within the panel the centroid line slopes. At each end, a rigid link joins it to the bound's own point,
/// which also takes in a step.
void GeometricStiffness::add_moving_centroid(const Response& first_order, int panel) {
  const std::span<const GridNode> own = grid_->nodes_of(panel);
  for (int i = 0; i < kPoints; ++i) {
    Point slope;
    for (int j = 0; j < kPoints; ++j)
      slope = slope + slope_factors()[i][j] * (own[j].arm - own[i].arm).flat();
    AtNode& node = nodes_[panel * kPoints + i];
    node.arms += ArmStiffness::of(node.forces.linear, in_plane((1 / grid_->width(panel)) * slope));
  }
  const Point first = (grid_->arm({panel, 0}) - grid_->arms[panel]).flat();
  const Point last = (grid_->arms[panel + 1] - grid_->arm({panel, 1})).flat();
  bounds_[panel] += ArmStiffness::of(first_order.start_forces(panel).linear, in_plane(first));
  bounds_[panel + 1] += ArmStiffness::of(first_order.end_forces[panel].linear, in_plane(last));
}

GeometricStiffness::GeometricStiffness(const GeometricStiffness& coarse, const Grid& finer)
    : grid_(&finer), nodes_(finer.nodes.size()), bounds_(finer.bounds.size()), has_twist_(coarse.has_twist_) {
  const Grid& known = coarse.grid();
  int panel = 0;
  bounds_[0] = coarse.bounds_[0];
  for (int parent = 0; parent < known.panels(); ++parent) {
    const int end = finer.nearest_bound(known.bounds[parent + 1]);
    const AtNode* values = &coarse.nodes_[static_cast<std::size_t>(parent) * kPoints];
    bounds_[end] = coarse.bounds_[parent + 1];
    if (end == panel + 1) std::copy_n(values, kPoints, &nodes_[static_cast<std::size_t>(panel++) * kPoints]);
    for (int i = panel * kPoints; i < end * kPoints; ++i) {
      const GaussRule::Values factors =
          GaussRule::get().interpolation((finer.nodes[i].z - known.bounds[parent]) / known.width(parent));
      for (int j = 0; j < kPoints; ++j) {
        nodes_[i].forces += factors[j] * values[j].forces;
        nodes_[i].wagner += factors[j] * values[j].wagner;
        nodes_[i].arms += factors[j] * values[j].arms;
      }
    }
    panel = end;
  }
}

bool GeometricStiffness::is_zero() const {
  const auto is_unstressed = [](const AtNode& node) {
    return vanishes(node.arms) && vanishes(in_plane(node.forces.angular.flat())) && node.wagner == 0;
  };
  return std::all_of(nodes_.begin(), nodes_.end(), is_unstressed) &&
         std::all_of(bounds_.begin(), bounds_.end(), [](const ArmStiffness& arms) { return vanishes(arms); });
}

// Wagner's term about the shear centre.
double GeometricStiffness::torsional_stiffness(std::size_t node) const {
  const Point drift = grid_->nodes[node].twist_axis.linear.flat();
  const Screw& forces = nodes_[node].forces;
  return nodes_[node].wagner + dot(drift, forces.linear.z * drift - 2 * forces.angular.flat());
}

// With the rotation θ, the twist φ and the shear strain γ at the centroid, a line along z through the
// centroid has the slope S = (θy, -θx) + γ. The energy per unit of z is
//   ½ θᵀ K θ + ½ N (S² - θx² - θy²) + ½ R φ'² - φ' S·M + φ V × γ,
// in which K holds the rest of the terms in N and V. The loads are minus its derivatives.
void GeometricStiffness::add_loads(const Response& shape, double factor, int first_panel, int end_panel,
                                   Loading& loads) const {
  loads.internal.resize(nodes_.size());
  for (int i = first_panel * kPoints; i < end_panel * kPoints; ++i) {
    const auto& [forces, wagner, arms] = nodes_[i];
    const Screw strain = shape.shear_and_twist(i);
    const Vec3 rotation = counted(shape.node_motions[i].angular);
    const double rate = counted(strain.angular).z;
    const Point shear = strain.linear.flat();
    const Point slope = shear - left_normal(rotation.flat());
    const Point moment = forces.angular.flat();
    const Point turned_force = left_normal(forces.linear.flat());
    const Point on_rotation = left_normal(forces.linear.z * shear - rate * moment);
    const Vec3 moments = arms.times(rotation) + Vec3{on_rotation.x, on_rotation.y, dot(shear, turned_force)};
    loads.distributed[i] += -factor * Screw{{}, counted(moments)};
    loads.internal[i] +=
        -factor * Screw{in_plane(forces.linear.z * slope - rate * moment + rotation.z * turned_force),
                        counted({0, 0, wagner * rate - dot(slope, moment)})};
  }
  for (int bound = first_panel; bound <= end_panel; ++bound) {
    loads.concentrated[bound] +=
        -factor * Screw{{}, counted(bounds_[bound].times(counted(shape.motions[bound].angular)))};
  }
}

}  // namespace csf
