#pragma once

#include "beam/linear_algebra.hpp"
#include "beam/warping_torsion.hpp"

namespace csf {

/// What counts besides bending, stretching and Saint-Venant torsion.
struct Theory {
  bool shear = false;
  bool warping = false;
};

/// The panels between two nodes. Statics gives the forces within it, and the integral of the sections'
/// flexibility gives its deformation, so its stiffness is exact however the section changes (Przemieniecki,
/// Theory of Matrix Structural Analysis, 1968).
class Element {
 public:
  /// A deformation is the motion of the end against the start, and then the rate of twist at both. Its forces
  /// are those on the end, and then the two bimoments.
  static constexpr int kStartRate = kDofCount;
  static constexpr int kEndRate = kDofCount + 1;
  static constexpr int kSize = kDofCount + 2;
  using Vector = std::array<double, kSize>;
  /// The foundation's force per unit of z at each of the element's nodes, or nothing.
  using Pressure = std::vector<Point>;

  struct Ends {
    Screw start_motion;
    Vector deformation{};
  };
  /// What holds both ends still.
  struct Fixity {
    Vector forces{};
    Screw load;  ///< The resultant of the loads, about the start.
  };

  /// An overhang has no node at its end, and needs no finite flexibility there. `scratch` is overwritten,
  /// here and below.
  Element(const Grid& grid, Theory theory, int first_panel, int end_panel, bool is_overhang,
          Response& scratch);

  int first_panel() const { return first_panel_; }
  int end_panel() const { return end_panel_; }
  bool is_overhang() const { return is_overhang_; }
  bool has_foundation() const { return has_foundation_; }
  /// From the start to the end.
  Vec3 chord() const { return grid_->arms[end_panel_] - grid_->arms[first_panel_]; }
  /// Without the foundation.
  const std::array<Vector, kSize>& stiffness() const { return stiffness_; }

  /// `loading` may be null, here and below.
  Fixity fixity(const Loading* loading, const Pressure& pressure, Response& scratch) const;
  /// The foundation's reaction to the loads and to the motion of the ends.
  Pressure pressure(const Loading* loading, const Ends& ends, Response& scratch) const;
  /// Fills in the element's part of the response.
  void deflect(const Loading* loading, const Pressure& pressure, const Ends& ends, const Vector& forces,
               Response& response) const;

 private:
  Screw find_forces(const Loading* loading, const Pressure& pressure, Screw end_force,
                    Response& response) const;
  std::array<double, 2> find_strains(const Vector& deformation, Response& response) const;
  Screw end_motion(const Response& response) const;
  void find_stiffness(Response& scratch);
  Vector forces_for(const Vector& deformation) const;

  const Grid* grid_;
  Theory theory_;
  int first_panel_;
  int end_panel_;
  bool is_overhang_;
  bool has_foundation_ = false;
  std::optional<WarpingTorsion> warping_;
  std::array<Vector, kSize> stiffness_{};
};

/// 12 by 12, for the centroids of the first and the last section, with warping free at both.
Matrix stiffness_matrix(const Grid& grid, Theory theory);

}  // namespace csf
