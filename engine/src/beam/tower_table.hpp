// A tower as ElastoDyn takes it: a table of its properties, and two polynomial shapes in each plane.

#pragma once

#include "beam/fits.hpp"
#include "beam/tower_stations.hpp"

namespace csf {

/// A point mass is spread over 1 / kSpreadDivisor of the height on each side. Samples at the midpoints of
/// any multiple of that many equal elements then add up to exactly the mass.
inline constexpr int kSpreadDivisor = 20;

/// In consistent units.
struct TowerTable {
  double height = 0;
  std::vector<double> fractions = {};  ///< Of the height, from 0 to 1.
  std::vector<TowerRow> rows = {};
  std::vector<PointMass> top_masses = {};
  double gravity = 0;  ///< Downwards.

  /// On the straight line between two rows.
  TowerRow at(double fraction) const;
  /// Adds a triangle to the mass per length, with rows at its corners. What would lie beyond an end of the
  /// tower is folded back.
  void spread(double mass, double fraction);
  /// The two frequencies that these shapes give, by the method of Rayleigh and Ritz, if the table is sampled
  /// at the midpoints of so many equal elements. `direction` is kUx or kUy.
  std::array<double, 2> frequencies(const std::array<ModePolynomial, 2>& shapes, Dof direction,
                                    int elements) const;
};

}  // namespace csf
