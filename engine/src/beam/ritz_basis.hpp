#pragma once

#include "beam/structure.hpp"

namespace csf {

/// The shapes for an eigenvalue problem: the exact static shape of each nodal freedom, and any number of
/// internal shapes in each element. An internal shape is the deflection of the clamped element under a
/// polynomial load, so it has no elastic coupling with the nodes (Craig and Bampton, "Coupling of
/// substructures for dynamic analyses", 1968). With two in each direction, the shapes of a prism are
/// quintic in bending.
class RitzBasis {
 public:
  using Vector = std::vector<Wide>;
  /// A symmetric operator, such as the mass. It adds the loads on some panels and their bounds that follow
  /// from the shape there.
  using Operator = std::function<void(const Response& shape, int first_panel, int end_panel, Loading& loads)>;

  /// There are internal shapes for loads in each of `directions`. The structure must outlive this.
  RitzBasis(const Structure& structure, std::span<const Dof> directions);
  RitzBasis(const RitzBasis&) = delete;
  RitzBasis& operator=(const RitzBasis&) = delete;
  ~RitzBasis() = default;

  /// The movement that each shape stands for, as in Structure::movements().
  std::vector<int> movements() const;

  struct Matrices {
    BandMatrix<Wide> stiffness;  ///< The elastic one.
    std::vector<BandMatrix<Wide>> of_operators;
  };
  Matrices matrices(std::span<const Operator> operators) const;

  Response shape(const Vector& amounts) const;
  /// For each element, twice the strain energy that its clamped deflection under `loads` has beyond that of
  /// its internal shapes. If the loads are those of a mode, that estimates the error of its eigenvalue.
  std::vector<double> missing_energies(const Vector& amounts, Loading loads) const;

 private:
  struct InternalShape {
    Dof direction;
    Loading load;
    Structure::Clamped clamped = {};
  };

  int internal_count() const { return static_cast<int>(internal_.size()); }
  /// The shapes are numbered along the member: those of a node, and then those of the element after it.
  int index_of_internal(int element, int shape) const;
  void add_internal_loads(const Vector& amounts, double factor, Loading& loads) const;
  struct Scratch;
  void add_element(int element, std::span<const Operator> operators, Scratch& scratch,
                   Matrices& matrices) const;

  const Structure* structure_;
  std::vector<InternalShape> internal_;
  Structure::Clamped unloaded_;
  std::vector<int> nodal_indices_;
  int size_ = 0;
};

}  // namespace csf
