#include "beam/ritz_basis.hpp"

namespace csf {
namespace {

constexpr int kPoints = Grid::kPoints;
/// The loads of the internal shapes are uniform, and linear.
constexpr int kLoadDegrees = 2;

/// It falls with the section towards an apex, where a uniform load would cause an infinite deflection.
Loading polynomial_load(const Structure& structure, Dof direction, int degree) {
  const Grid& grid = structure.grid();
  Loading load(grid);
  for (int e = 0; e < structure.element_count(); ++e) {
    const Element& element = structure.element(e);
    const double start = grid.bounds[element.first_panel()];
    const bool has_hinge = element.is_overhang() && !grid.hinges.empty() && grid.hinges.back() > start;
    const double end = has_hinge ? *std::upper_bound(grid.hinges.begin(), grid.hinges.end(), start)
                                 : grid.bounds[element.end_panel()];
    const auto stiffness = [&](const GridNode& node) {
      return direction == kRz ? node.twist.torsional_stiffness : 1 / node.axial;
    };
    const double first = stiffness(grid.nodes_of(element.first_panel())[0]);
    for (int i = element.first_panel() * kPoints; i < element.end_panel() * kPoints; ++i) {
      const GridNode& node = grid.nodes[i];
      if (node.z > end) break;
      load.distributed[i][direction] = (has_hinge ? stiffness(node) / first : 1) *
                                       (degree == 0 ? 1 : 2 * (node.z - start) / (end - start) - 1);
    }
  }
  return load;
}

/// What some loads do work on, over the panels of one element, as one list.
std::vector<Screw> motions_of(const Response& shape, int first, int end, bool with_strains) {
  std::vector<Screw> motions(shape.node_motions.begin() + static_cast<std::ptrdiff_t>(first) * kPoints,
                             shape.node_motions.begin() + static_cast<std::ptrdiff_t>(end) * kPoints);
  motions.insert(motions.end(), shape.motions.begin() + (first == 0 ? 0 : first + 1),
                 shape.motions.begin() + end + 1);
  for (int i = first * kPoints; i < end * kPoints && with_strains; ++i)
    motions.push_back(shape.shear_and_twist(i));
  return motions;
}

/// In the order of motions_of().
void list_forces(const Grid& grid, const Loading& loads, int first, int end, std::vector<Screw>& forces) {
  forces.clear();
  for (int i = first * kPoints; i < end * kPoints; ++i)
    forces.push_back(grid.nodes[i].dz * loads.distributed[i]);
  forces.insert(forces.end(), loads.concentrated.begin() + (first == 0 ? 0 : first + 1),
                loads.concentrated.begin() + end + 1);
  for (int i = first * kPoints; i < end * kPoints && !loads.internal.empty(); ++i)
    forces.push_back(grid.nodes[i].dz * loads.internal[i]);
}

double work_of(const std::vector<Screw>& forces, const std::vector<Screw>& motions) {
  double sum = 0;
  for (std::size_t k = 0; k < std::min(forces.size(), motions.size()); ++k)
    sum += work(forces[k], motions[k]);
  return sum;
}

}  // namespace

RitzBasis::RitzBasis(const Structure& structure, std::span<const Dof> directions)
    : structure_(&structure), unloaded_(structure.clamp(nullptr)) {
  for (const Dof direction : directions) {
    for (int degree = 0; degree < kLoadDegrees; ++degree)
      internal_.push_back({direction, polynomial_load(structure, direction, degree)});
  }
  for (InternalShape& shape : internal_) shape.clamped = structure.clamp(&shape.load);
  for (int node = 0, freedom = 0; freedom < structure.stiffness().size(); ++freedom) {
    while (freedom >= structure.first_freedom(node + 1)) ++node;
    nodal_indices_.push_back(freedom + node * internal_count());
  }
  size_ = structure.stiffness().size() + structure.element_count() * internal_count();
}

int RitzBasis::index_of_internal(int element, int shape) const {
  return structure_->first_freedom(element + 1) + element * internal_count() + shape;
}

std::vector<int> RitzBasis::movements() const {
  std::vector<int> list(size_);
  const std::vector<int> nodal = structure_->movements();
  for (std::size_t i = 0; i < nodal.size(); ++i) list[nodal_indices_[i]] = nodal[i];
  for (int e = 0; e < structure_->element_count(); ++e) {
    for (int k = 0; k < internal_count(); ++k) list[index_of_internal(e, k)] = internal_[k].direction;
  }
  return list;
}

RitzBasis::Matrices RitzBasis::matrices(std::span<const Operator> operators) const {
  const BandMatrix<Wide>& nodal = structure_->stiffness();
  Matrices made{BandMatrix<Wide>(size_, nodal.width() + internal_count()), {}};
  made.of_operators.assign(operators.size(), made.stiffness);
  for (int i = 0; i < nodal.size(); ++i) {
    for (int j = nodal.first_column(i); j <= i; ++j) {
      if (!nodal.is_zero(nodal.at(i, j)))
        made.stiffness.at(nodal_indices_[i], nodal_indices_[j]) = nodal.at(i, j);
    }
  }
  Response scratch(structure_->grid());
  Loading loads(structure_->grid());
  for (int e = 0; e < structure_->element_count(); ++e) add_element(e, operators, scratch, loads, made);
  return made;
}

void RitzBasis::add_element(int element, std::span<const Operator> operators, Response& scratch,
                            Loading& loads, Matrices& matrices) const {
  const int first = structure_->element(element).first_panel();
  const int end = structure_->element(element).end_panel();
  const int first_freedom = structure_->first_freedom(element);
  const int nodal_count = structure_->first_freedom(element + 2) - first_freedom;
  std::vector<std::pair<int, std::vector<Screw>>> shapes;
  std::vector<Screw> forces;
  for (int j = 0; j < nodal_count + internal_count(); ++j) {
    const int internal = j - nodal_count;
    NodalVector unit(nodal_count);
    if (internal < 0) unit[j] = 1;
    structure_->deflect(element, internal < 0 ? unloaded_ : internal_[internal].clamped, unit, scratch);
    const int index = internal < 0 ? nodal_indices_[first_freedom + j] : index_of_internal(element, internal);
    shapes.emplace_back(index, motions_of(scratch, first, end, !internal_.empty()));
    const auto add_row = [&](const Loading& under, int first_shape, BandMatrix<Wide>& matrix) {
      list_forces(structure_->grid(), under, first, end, forces);
      for (int i = first_shape; i <= j; ++i) {
        const auto [column, row] = std::minmax(index, shapes[i].first);
        matrix.at(row, column) += work_of(forces, shapes[i].second);
      }
    };
    for (std::size_t k = 0; k < operators.size(); ++k) {
      loads.clear(first, end);
      operators[k](scratch, first, end, loads);
      add_row(loads, 0, matrices.of_operators[k]);
    }
    if (internal >= 0) add_row(internal_[internal].load, nodal_count, matrices.stiffness);
  }
}

void RitzBasis::add_internal_loads(const Vector& amounts, double factor, Loading& loads) const {
  for (int e = 0; e < structure_->element_count(); ++e) {
    const Element& element = structure_->element(e);
    for (int k = 0; k < internal_count(); ++k) {
      const double amount = factor * static_cast<double>(amounts[index_of_internal(e, k)]);
      for (int i = element.first_panel() * kPoints; i < element.end_panel() * kPoints; ++i)
        loads.distributed[i] += amount * internal_[k].load.distributed[i];
    }
  }
}

Response RitzBasis::shape(const Vector& amounts) const {
  if (internal_.empty()) return structure_->deflect(unloaded_, amounts);
  NodalVector nodal;
  for (const int index : nodal_indices_) nodal.push_back(amounts[index]);
  Loading loads(structure_->grid());
  add_internal_loads(amounts, 1, loads);
  return structure_->deflect(structure_->clamp(&loads), nodal);
}

std::vector<double> RitzBasis::missing_energies(const Vector& amounts, Loading loads) const {
  add_internal_loads(amounts, -1, loads);
  const Response rest = structure_->deflect(structure_->clamp(&loads), NodalVector(nodal_indices_.size()));
  std::vector<double> energies;
  for (int e = 0; e < structure_->element_count(); ++e) {
    const Element& element = structure_->element(e);
    energies.push_back(csf::work_of(loads, rest, element.first_panel(), element.end_panel()));
  }
  return energies;
}

}  // namespace csf
