#pragma once

#include "beam/band_matrix.hpp"
#include "beam/response.hpp"

namespace csf {

/// Non-uniform torsion over some panels (Vlasov, Thin-Walled Elastic Beams, 1961, with the terms for taper).
/// The rate of twist is a continuous polynomial on each panel, found by Galerkin's method.
class WarpingTorsion {
 public:
  /// The rate is prescribed at the start, and at the end unless that is free.
  WarpingTorsion(const Grid& grid, int first_panel, int end_panel, bool has_free_end);

  /// Sets the response's rates of twist, bimoments and turns at steps from its torques. Gives the bimoments
  /// that act on the two ends.
  std::array<double, 2> solve(std::array<double, 2> end_rates, Response& response) const;

 private:
  double stiffness(int panel, int node) const;

  const Grid* grid_;
  int first_panel_;
  int end_panel_;
  bool has_free_end_;
  BandMatrix<double> matrix_;
  BandFactors<double> factors_;
};

}  // namespace csf
