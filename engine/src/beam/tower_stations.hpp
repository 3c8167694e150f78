#pragma once

#include <array>
#include <functional>
#include <span>
#include <vector>

#include "section/field.hpp"

namespace csf {

/// Mass per length, and the bending stiffness along x and along y.
using TowerRow = std::array<double, 3>;

/// Chooses and checks the stations of a table that a solver reads by drawing straight lines between its rows.
class TowerStations {
 public:
  TowerStations(const SectionField& field, std::function<TowerRow(double z)> row_at);

  /// The member's sections, a pair of stations at each step, and enough between them to follow the rows.
  std::vector<double> choose() const;

  /// Where the straight line between two stations is furthest from the member.
  struct Miss {
    double z = 0;
    double error = 0;  ///< Relative.
  };
  Miss worst_between(double from, double to) const;
  /// The z at which a row jumps, ascending.
  const std::vector<double>& steps() const { return steps_; }

 private:
  void refine(double from, double to, std::vector<double>& zs) const;

  const SectionField& field_;
  std::function<TowerRow(double z)> row_at_;
  double side_step_;  ///< How far from a step the rows on its two sides are taken.
  std::vector<double> steps_;
};

/// The stations as fractions of the height, moved apart where a solver in single precision could not tell
/// them apart.
std::vector<double> height_fractions(std::span<const double> zs);

}  // namespace csf
