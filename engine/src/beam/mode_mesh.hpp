#pragma once

#include "beam/beam_model.hpp"

namespace csf {

/// The relative error that an eigenvalue may keep, as RitzBasis::missing_energies() estimates it.
struct RitzTolerance {
  static constexpr double kExact = 2e-7;
  /// The stiffness in twist and in shear is known to fewer digits.
  static constexpr double kLoose = 1e-4;
  /// A greater error shows in the third digit.
  static constexpr double kUnconverged = 2e-3;
};

/// A mode twists if this share of its energy is in twist.
inline constexpr double kSomeTwist = 1e-6;

/// If the errors of all elements add up to more than `allowed`, adds those that exceed their share of it.
void add_coarse_elements(const std::vector<double>& errors, double allowed, std::vector<int>& elements);

/// The nodes for an analysis of vibration or buckling, at equal phases of a wave.
class ModeMesh {
 public:
  struct Spacing {
    /// The phase per unit of z, to any scale. It is 0 where the member needs no nodes.
    std::function<double(const GridNode&)> wave_number;
    std::vector<double> nodes;  ///< Besides those of the model.
    int elements = 0;           ///< At least, over the whole length.
    int elements_in_longest_span = 0;
  };

  /// The model must outlive this.
  ModeMesh(const BeamModel& model, const Spacing& spacing);

  const std::vector<double>& nodes() const { return nodes_; }
  /// Halves the elements with these indices. False if none of them can be halved.
  bool split(std::span<const int> elements);

 private:
  double phase_at(double z) const;
  void divide(double from, double to, int count, std::vector<double>& added) const;
  bool add(std::vector<double> zs);

  const Grid* grid_;
  std::vector<double> zs_;
  std::vector<double> phases_;  ///< At each of them.
  std::vector<double> nodes_;
  double last_needed_ = -kInfinity;
};

}  // namespace csf
