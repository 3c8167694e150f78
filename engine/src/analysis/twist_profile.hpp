#pragma once

#include "analysis/beam_section.hpp"
#include "analysis/profile.hpp"

namespace csf {

/// A section is thin-walled and open if GJ / E I2 is below this. That ratio is about 0.8 for a tube and up to
/// 1.5 for a solid section, but 0.03 for an angle with b / t = 10.
inline constexpr double kThinWalled = 0.25;

/// How each section of a member twists and shears, interpolated from a few solves.
class TwistProfile {
 public:
  /// Every section must have shear moduli. Without `exact_shear`, the shear flexibility comes from the mesh
  /// that I_t needs, and is only an estimate.
  TwistProfile(Analysis& analysis, bool exact_shear, const Progress& progress, Log& log);

  TwistProperties at(Station& station) const;
  /// At each point of the section's overlay: `omega_factor` ω + `rest_factor` (the rest of ψ).
  std::vector<double> warping_at(Station& station, double omega_factor, double rest_factor) const;

  /// Whether sqrt(E Cw / GJ) somewhere exceeds half the section's larger dimension.
  bool is_open() const { return is_open_; }
  /// Whether GJ is somewhere far below the lesser bending stiffness. That also holds for a tee or an angle.
  bool is_thin_walled() const { return is_thin_walled_; }
  bool has_warping_function() const { return has_warping_function_; }

 private:
  /// A solved section. Its properties and points are divided by quantities that scale in the same way.
  struct Sample {
    BeamSection section;
    std::vector<std::pair<std::uint64_t, int>> points_by_source;
  };

  void add_sample(Station& station, BeamSection section);

  std::vector<Sample> samples_;
  std::optional<Profile> profile_;
  bool is_open_ = false;
  bool is_thin_walled_ = false;
  bool has_warping_function_ = true;
};

}  // namespace csf
