#pragma once

#include "beam/structure.hpp"

namespace csf {

/// How the sections twist, or why that is unknown.
struct TwistSource {
  const TwistProfile* profile = nullptr;
  std::string missing = {};
};

/// A member on its supports, meshed for all its loads and ready for any combination of them.
class BeamModel {
 public:
  /// `find_twist` is called once, after the member has proved to have stiffness. Throws for a mechanism.
  BeamModel(Analysis& analysis, BeamProblem given, const std::function<TwistSource(Log&)>& find_twist);
  BeamModel(const BeamModel&) = delete;
  BeamModel& operator=(const BeamModel&) = delete;
  ~BeamModel() = default;

  const Structure& structure() const { return *structure_; }
  /// The same with shear deformation, or null if the sections have no shear areas.
  const Structure* structure_with_shear() const;
  /// A tee or an angle has little warping stiffness, but without it would twist freely at one section.
  bool has_warping_in_buckling() const {
    return theory.warping || (twist.profile != nullptr && twist.profile->is_thin_walled());
  }
  /// The structure in the theory that buckling uses.
  const Structure& structure_for_buckling() const;
  /// Without E, the results may be those for a unit modulus.
  bool has_modulus() const;
  /// Ascending: both ends of the member, and the supports between them.
  std::vector<double> span_ends() const;
  /// The grid with further cuts.
  Grid refined(std::vector<double> cuts) const;

  /// From the centroid to a point of action at z. `place` is where that point was given.
  Point offset_at(double z, const SectionPoint& point, const Place& place) const;
  void require_shear_center(const Place& place) const;
  /// The bound that z is but for round-off, or else z.
  double snapped(double z) const;
  /// As BeamAxis::arm. Beside a load or a support it is exactly the point that they are referred to.
  Vec3 arm(double z, Point center) const;

  BeamProblem problem;
  Log log;
  BeamAxis axis;
  TwistSource twist;  ///< Without a profile, the grid is rigid in torsion.
  Theory theory;
  Grid grid;
  /// Ascending bounds of the grid: both ends, and wherever a load, mass, support or foundation acts, starts
  /// or ends.
  std::vector<double> stops;
  std::vector<std::vector<double>> line_cuts;  ///< Of each line load: see smooth_cuts().
  std::vector<PlacedSupport> supports;
  std::vector<double> node_zs;

 private:
  void place_supports();
  std::vector<double> cuts_for_loads();
  void make_grid(const std::vector<double>& bounds);
  void add_foundation(Grid& to) const;
  void note_repeated_holds();

  std::vector<std::vector<double>> foundation_cuts_;
  std::optional<Structure> structure_;
  mutable std::optional<Structure> structure_with_shear_;
  mutable std::optional<Structure> structure_with_warping_;
};

}  // namespace csf
