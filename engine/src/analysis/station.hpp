// All the results at one z, computed on demand.

#pragma once

#include <optional>

#include "csf/results.hpp"
#include "csf/torsion.hpp"
#include "section/cuts.hpp"
#include "section/field.hpp"
#include "section/outline_integrals.hpp"
#include "section/roark.hpp"
#include "section/shear_map.hpp"

namespace csf {

/// A member, with the caches that successive requests share.
struct Analysis {
  Analysis(Model model, Log& log) : field(std::move(model), log) {}

  SectionField field;
  TorsionCache torsion_cache;
};

/// The centroidal axes of bending: parallel to x and y, and the two principal axes.
enum class Axis { x, y, first, second };
inline constexpr std::size_t kAxisCount = 4;

struct TorsionChoice {
  double constant = kNull;
  std::string method;
  std::string reason;  ///< Why there is no constant.
};

/// The results at one z. Each group is computed when first requested.
class Station {
 public:
  /// `log` may be null.
  Station(Analysis& analysis, Section section, Log* log)
      : analysis_(analysis), section_(std::move(section)), log_(log) {}

  const Section& section() const { return section_; }
  const Part& part() const { return *section_.part; }

  const Elastic& elastic();
  const Elastic& mass();
  /// The direction in which fibres are measured for bending about an axis.
  Point across(Axis axis);
  double inertia(Axis axis);
  double radius(Axis axis);
  /// The distance from the centroid to the extreme fibre on the side `sign` of the axis.
  double reach(Axis axis, int sign);
  /// The elastic section modulus.
  double modulus(Axis axis, int sign) { return inertia(axis) / reach(axis, sign); }
  /// The first moment of the part beyond a cut parallel to the axis, at `offset` from the centroid.
  double first_moment(Axis axis, double offset);
  const Plastic& plastic(Axis axis);
  /// The distance of the plastic neutral axis from the centroid.
  double plastic_offset(Axis axis);
  const Loop& hull();
  const Perimeters& perimeters();
  bool has_negative_region() const;

  ThinWallSum walls() { return analysis_.field.thin_walls(section_).open(section_, log_); }
  ThinWallSum cells() { return analysis_.field.thin_walls(section_).closed(section_, log_); }
  const RoarkEstimate& roark();
  /// A⁴ / 40 Ip and alpha Ip of the unweighted material, times its mean shear weight.
  double compact_estimate();
  double polar_estimate();

  /// The results that the solve must give besides I_t. Set before the first call of torsion(), so that one
  /// solve serves all.
  TorsionRequest request;
  /// If it is set, it solves in place of the cache.
  std::function<TorsionSolution(const TorsionProblem&, const TorsionRequest&)> solver;
  const TorsionSolution& torsion();
  const TorsionChoice& torsion_choice();
  /// GJ, or kNull where a material has no shear modulus.
  double torsional_stiffness();
  /// The shear strain under a unit shear force: xx, yy and xy.
  std::array<double, 3> shear_flexibility();
  /// The shear modulus that a shear weight of 1 stands for, or kNull where a material has none.
  double shear_modulus() const;
  bool has_shear_moduli() const { return !std::isnan(shear_modulus()); }

 private:
  TorsionProblem torsion_problem(RegionMap map) const;
  /// Warns of narrow gaps between polygons, if closing them would change I_t.
  void check_gaps(const ShearMap& shear, const TorsionProblem& problem);
  TorsionChoice choose_torsion();
  double mean_shear_weight() const;
  void warn(const char* code, const std::string& message);

  Analysis& analysis_;
  Section section_;
  Log* log_;
  std::optional<Elastic> elastic_;
  std::optional<Elastic> mass_;
  std::array<std::optional<double>, 2 * kAxisCount> reaches_;  ///< For both sides of each axis.
  std::array<std::optional<Plastic>, kAxisCount> plastics_;
  std::optional<Loop> hull_;
  std::optional<Perimeters> perimeters_;
  std::optional<RoarkEstimate> roark_;
  std::optional<TorsionSolution> torsion_;
  std::optional<TorsionChoice> choice_;
};

}  // namespace csf
