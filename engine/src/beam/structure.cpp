#include "beam/structure.hpp"

namespace csf {
namespace {

using WideVector = std::array<Wide, Element::kSize>;

/// Adds the product, unless it is 0 as most are.
void add_product(Wide& sum, double factor, Wide value) {
  if (factor != 0 && static_cast<double>(value) != 0) sum += factor * value;
}

Wide wide_work(const Screw& load, const Screw& motion) {
  Wide sum;
  for (int dof = 0; dof < kDofCount; ++dof) add_product(sum, load.at(dof), motion.at(dof));
  return sum;
}

WideVector forces_for(const Element& element, const WideVector& deformation, const Element::Fixity& fixity) {
  WideVector forces;
  for (int i = 0; i < Element::kSize; ++i) {
    forces[i] = fixity.forces[i];
    for (int j = 0; j < Element::kSize; ++j)
      add_product(forces[i], element.stiffness()[i][j], deformation[j]);
  }
  return forces;
}

WideVector widened(const Element::Vector& vector) {
  WideVector wide;
  std::copy(vector.begin(), vector.end(), wide.begin());
  return wide;
}

/// The work of what the nodes exert on an element, on a motion of its ends.
Wide work_on(const Element::Ends& ends, const WideVector& forces, const Screw& load) {
  Wide sum = -wide_work(load, ends.start_motion);
  for (int i = 0; i < Element::kSize; ++i) add_product(sum, ends.deformation[i], forces[i]);
  return sum;
}

}  // namespace

Structure::Structure(const Grid& grid, Theory theory, std::span<const PlacedSupport> supports,
                     std::span<const double> node_zs)
    : grid_(&grid), supports_(supports) {
  for (const double z : node_zs) nodes_.push_back({grid.nearest_bound(z), SupportNode(grid.length())});
  for (std::size_t i = 0; i < supports.size(); ++i)
    nodes_[node_index(supports[i].z)].supports.add(static_cast<int>(i), supports[i]);
  int size = 0;
  for (Node& node : nodes_) {
    node.first_freedom = size;
    for (int dof = 0; dof < kDofCount; ++dof) {
      if (node.supports.freedoms().is_free(dof))
        node.freedoms.emplace_back(dof, node.supports.freedoms().motion(dof));
    }
    if (theory.warping && !node.supports.holds_warping()) node.freedoms.emplace_back(kDofCount, Screw{});
    size += static_cast<int>(node.freedoms.size());
  }

  stiffness_ = BandMatrix<Wide>(size, 2 * (kDofCount + (theory.warping ? 1 : 0)) - 1);
  Response scratch(grid);
  for (std::size_t i = 0; i < nodes_.size(); ++i) {
    add_springs(nodes_[i]);
    if (nodes_[i].bound == grid.panels()) break;
    add_element(i, theory, scratch);
    assemble(elements_.back());
  }
}

std::size_t Structure::node_index(double z) const {
  const int bound = grid_->nearest_bound(z);
  return std::partition_point(nodes_.begin(), nodes_.end() - 1,
                              [&](const Node& node) { return node.bound < bound; }) -
         nodes_.begin();
}

void Structure::add_element(std::size_t start, Theory theory, Response& scratch) {
  const bool is_overhang = start + 1 == nodes_.size();
  const int end_panel = is_overhang ? grid_->panels() : nodes_[start + 1].bound;
  Placed& placed = elements_.emplace_back(
      Placed{Element(*grid_, theory, nodes_[start].bound, end_panel, is_overhang, scratch),
             nodes_[start].first_freedom});
  const Element& element = placed.element;
  for (int end = 0; end < (is_overhang ? 1 : 2); ++end) {
    for (const auto& [movement, motion] : nodes_[start + end].freedoms) {
      UnitMotion& unit = placed.units.emplace_back();
      (end == 0 ? unit.ends.start_motion : unit.end_motion) = motion;
      const Screw relative = unit.end_motion - unit.ends.start_motion.motion_at(element.chord());
      for (int dof = 0; dof < kDofCount; ++dof) unit.ends.deformation[dof] = relative.at(dof);
      if (movement == kDofCount) unit.ends.deformation[Element::kStartRate + end] = 1;
      unit.pressure = element.pressure(nullptr, unit.ends, scratch);
      unit.fixity = element.fixity(nullptr, unit.pressure, scratch);
    }
  }
}

void Structure::assemble(const Placed& placed) {
  const int count = static_cast<int>(placed.units.size());
  for (int j = 0; j < count; ++j) {
    const UnitMotion& moved = placed.units[j];
    const WideVector forces = forces_for(placed.element, widened(moved.ends.deformation), moved.fixity);
    for (int i = j; i < count; ++i) {
      stiffness_.at(placed.first_freedom + i, placed.first_freedom + j) +=
          work_on(placed.units[i].ends, forces, moved.fixity.load);
    }
  }
}

void Structure::add_springs(const Node& node) {
  const int count = static_cast<int>(node.freedoms.size());
  for (const int index : node.supports.supports()) {
    for (int dof = 0; dof < kDofCount; ++dof) {
      const double spring = supports_[index].restraint->springs[dof];
      const auto stretch = [&](int i) {
        return wide_work(supports_[index].unit_reaction(dof), node.freedoms[i].second);
      };
      for (int i = 0; i < count && spring > 0; ++i) {
        for (int j = 0; j <= i; ++j)
          stiffness_.at(node.first_freedom + i, node.first_freedom + j) += spring * stretch(i) * stretch(j);
      }
    }
  }
}

bool Structure::is_free_node(int node) const {
  if (node >= static_cast<int>(nodes_.size())) return false;
  const auto& freedoms = nodes_[node].freedoms;
  return freedoms.size() >= kDofCount && freedoms[kRz].first == kRz;
}

std::vector<int> Structure::movements() const {
  std::vector<int> list;
  for (const Node& node : nodes_) {
    for (const auto& freedom : node.freedoms) list.push_back(freedom.first);
  }
  return list;
}

Structure::Clamped Structure::clamp(const Loading* loading) const {
  Clamped clamped{loading, NodalVector(stiffness_.size()), std::vector<Element::Fixity>(elements_.size()),
                  std::vector<Element::Pressure>(elements_.size())};
  if (loading == nullptr) return clamped;
  for (const Node& node : nodes_) {
    for (std::size_t i = 0; i < node.freedoms.size(); ++i)
      clamped.nodal_loads[node.first_freedom + i] =
          wide_work(loading->concentrated[node.bound], node.freedoms[i].second);
  }
  Response scratch(*grid_);
  for (std::size_t e = 0; e < elements_.size(); ++e) {
    const Placed& placed = elements_[e];
    clamped.pressures[e] = placed.element.pressure(loading, {}, scratch);
    const Element::Fixity& fixity = clamped.fixities[e] =
        placed.element.fixity(loading, clamped.pressures[e], scratch);
    for (std::size_t i = 0; i < placed.units.size(); ++i)
      clamped.nodal_loads[placed.first_freedom + i] -=
          work_on(placed.units[i].ends, widened(fixity.forces), fixity.load);
  }
  return clamped;
}

void Structure::deflect(int element, const Clamped& loads, std::span<const Wide> motions,
                        Response& response) const {
  const Placed& placed = elements_[element];
  Element::Pressure pressure = loads.pressures[element];
  Element::Ends ends;
  Element::Fixity held = loads.fixities[element];
  Screw end_motion;
  WideVector deformation;
  for (std::size_t j = 0; j < placed.units.size(); ++j) {
    const UnitMotion& unit = placed.units[j];
    const auto amount = static_cast<double>(motions[j]);
    if (amount == 0) continue;
    ends.start_motion += amount * unit.ends.start_motion;
    end_motion += amount * unit.end_motion;
    for (int i = 0; i < Element::kSize; ++i) {
      add_product(deformation[i], unit.ends.deformation[i], motions[j]);
      held.forces[i] += amount * unit.fixity.forces[i];
    }
    pressure.resize(std::max(pressure.size(), unit.pressure.size()));
    for (std::size_t i = 0; i < unit.pressure.size(); ++i)
      pressure[i] = pressure[i] + amount * unit.pressure[i];
  }
  const WideVector wide_forces = forces_for(placed.element, deformation, held);
  Element::Vector forces{};
  for (int i = 0; i < Element::kSize; ++i) {
    forces[i] = static_cast<double>(wide_forces[i]);
    ends.deformation[i] = static_cast<double>(deformation[i]);
  }
  placed.element.deflect(loads.loading, pressure, ends, forces, response);
  if (!placed.element.is_overhang()) response.motions[placed.element.end_panel()] = end_motion;
}

Response Structure::deflect(const Clamped& loads, const NodalVector& motions) const {
  Response response(*grid_);
  for (int e = 0; e < element_count(); ++e)
    deflect(e, loads, std::span(motions).subspan(elements_[e].first_freedom), response);
  return response;
}

Response Structure::solve(const Loading& loading) const {
  if (!factors_) factors_.emplace(stiffness_);
  const Clamped loads = clamp(&loading);
  return deflect(loads, factors_->solve(loads.nodal_loads));
}

std::vector<Screw> Structure::reactions(const Loading& loading, const Response& response) const {
  std::vector<Screw> reactions(supports_.size());
  for (const Node& node : nodes_) {
    if (node.supports.supports().empty()) continue;
    // From the equilibrium of a thin slice.
    Screw force =
        (node.bound > 0 ? response.end_forces[node.bound - 1] : Screw{}) - loading.concentrated[node.bound];
    if (node.bound < grid_->panels()) force = force - response.start_forces(node.bound);
    for (const int index : node.supports.supports()) {
      for (int dof = 0; dof < kDofCount; ++dof) {
        const double spring = supports_[index].restraint->springs[dof];
        if (spring == 0) continue;
        const Screw unit = supports_[index].unit_reaction(dof);
        reactions[index][dof] = -spring * work(unit, response.motions[node.bound]);
        force = force - reactions[index][dof] * unit;
      }
    }
    node.supports.share(force, reactions);
  }
  return reactions;
}

}  // namespace csf
