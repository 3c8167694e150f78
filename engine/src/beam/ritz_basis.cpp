#include "beam/ritz_basis.hpp"

#include "beam/element_samples.hpp"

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

void set_rigid(const Element& element, const Screw& start_motion, Response& shape) {
  const Grid& grid = *shape.grid;
  const Vec3 start = grid.arms[element.first_panel()];
  for (int i = element.first_panel() * kPoints; i < element.end_panel() * kPoints; ++i) {
    shape.node_motions[i] = start_motion.motion_at(grid.nodes[i].arm - start);
    shape.strains[i] = {};
    shape.twist_rates[i] = 0;
  }
  for (int bound = element.first_panel(); bound <= element.end_panel(); ++bound)
    shape.motions[bound] = start_motion.motion_at(grid.arms[bound] - start);
}

/// Two nodes with seven freedoms each, and internal shapes in four directions.
constexpr int kMaxShapes = 2 * (kDofCount + 1) + 4 * kLoadDegrees;
using ElementMatrix = std::array<std::array<double, kMaxShapes>, kMaxShapes>;

/// Adds a multiple of the shape `term` to the shape `sum`.
void add_shape(ElementMatrix& matrix, int sum, double factor, int term) {
  for (int k = 0; k < kMaxShapes; ++k) matrix[sum][k] += factor * matrix[term][k];
  for (int k = 0; k < kMaxShapes; ++k) matrix[k][sum] += factor * matrix[k][term];
}

void add_entries(const ElementMatrix& own, const std::vector<int>& indices, BandMatrix<Wide>& matrix) {
  for (std::size_t i = 0; i < indices.size(); ++i) {
    for (std::size_t j = 0; j < indices.size(); ++j) {
      if (indices[j] <= indices[i] && own[i][j] != 0) matrix.at(indices[i], indices[j]) += own[i][j];
    }
  }
}

}  // namespace

struct RitzBasis::Scratch {
  Response shape;
  Loading loads;
  std::array<ElementSamples, kMaxShapes> motions = {};
  ElementSamples forces = {};
  std::vector<ElementMatrix> matrices = {};  ///< For each operator.
};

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
  Scratch scratch{Response(structure_->grid()), Loading(structure_->grid())};
  scratch.matrices.resize(operators.size());
  for (int e = 0; e < structure_->element_count(); ++e) add_element(e, operators, scratch, made);
  return made;
}

// Without a foundation, a movement of the first node is a rigid motion plus movements of the second. So the
// matrices are first formed for that rigid motion, which needs no integration, and then corrected.
void RitzBasis::add_element(int element, std::span<const Operator> operators, Scratch& scratch,
                            Matrices& matrices) const {
  const Element& own = structure_->element(element);
  const Grid& grid = structure_->grid();
  const int first = own.first_panel();
  const int end = own.end_panel();
  const int first_freedom = structure_->first_freedom(element);
  const int start_count = structure_->first_freedom(element + 1) - first_freedom;
  const int nodal_count = structure_->first_freedom(element + 2) - first_freedom;
  const auto is_rigid = [&](int j) {
    return j < start_count && structure_->is_free_node(element + 1) && !own.has_foundation() &&
           structure_->unit_ends(element, j).deformation[Element::kStartRate] == 0;
  };
  std::vector<int> indices;
  for (int j = 0; j < nodal_count + internal_count(); ++j) {
    const int internal = j - nodal_count;
    indices.push_back(internal < 0 ? nodal_indices_[first_freedom + j]
                                   : index_of_internal(element, internal));
    if (is_rigid(j)) {
      set_rigid(own, structure_->unit_ends(element, j).start_motion, scratch.shape);
    } else {
      NodalVector unit(nodal_count);
      if (internal < 0) unit[j] = 1;
      structure_->deflect(element, internal < 0 ? unloaded_ : internal_[internal].clamped, unit,
                          scratch.shape);
    }
    scratch.motions[j].set_motions(scratch.shape, first, end, !internal_.empty());
    for (std::size_t k = 0; k < operators.size(); ++k) {
      scratch.loads.clear(first, end);
      operators[k](scratch.shape, first, end, scratch.loads);
      scratch.forces.set_loads(grid, scratch.loads, first, end);
      for (int i = 0; i <= j; ++i)
        scratch.matrices[k][i][j] = scratch.matrices[k][j][i] = work(scratch.forces, scratch.motions[i]);
    }
    if (internal >= 0) scratch.forces.set_loads(grid, internal_[internal].load, first, end);
    for (int i = nodal_count; i <= j; ++i)
      matrices.stiffness.at(indices[j], indices[i]) += work(scratch.forces, scratch.motions[i]);
  }
  for (std::size_t k = 0; k < operators.size(); ++k) {
    for (int j = 0; j < start_count; ++j) {
      for (int dof = 0; dof < kDofCount && is_rigid(j); ++dof) {
        if (const double factor = structure_->unit_ends(element, j).deformation[dof]; factor != 0)
          add_shape(scratch.matrices[k], j, factor, start_count + dof);
      }
    }
    add_entries(scratch.matrices[k], indices, matrices.of_operators[k]);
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
    energies.push_back(work_of(loads, rest, element.first_panel(), element.end_panel()));
  }
  return energies;
}

}  // namespace csf
