#include "beam/warping_torsion.hpp"

namespace csf {
namespace {

constexpr int kPoints = Grid::kPoints;
/// It follows an exponential over four decay lengths to about 1e-6, and the Gauss rule still integrates it.
constexpr int kDegree = 8;
/// A panel shorter than this fraction of the decay length is softened to the stiffness of one that long, so
/// that it does not drown its neighbours in round-off.
constexpr double kShortestPanel = 1e-7;
/// A bimoment below this fraction of the Saint-Venant torque times the decay length is round-off.
constexpr double kNoBimoment = 1e-9;

/// Hierarchical shape functions at the Gauss points: one for each end, and between them the integrals of
/// Legendre's polynomials (Szabó and Babuška, Finite Element Analysis, 1991).
struct Shapes {
  Shapes() {
    for (int i = 0; i < kPoints; ++i) {
      const double s = GaussRule::get().points[i];
      std::array<double, kDegree + 1> legendre{1, 2 * s - 1};
      for (int k = 1; k < kDegree; ++k)
        legendre[k + 1] = ((2 * k + 1) * legendre[1] * legendre[k] - k * legendre[k - 1]) / (k + 1);
      value[i][0] = 1 - s;
      slope[i][0] = -1;
      value[i][kDegree] = s;
      slope[i][kDegree] = 1;
      for (int k = 1; k < kDegree; ++k) {
        value[i][k] = (legendre[k + 1] - legendre[k - 1]) / (2 * (2 * k + 1));
        slope[i][k] = legendre[k];
      }
    }
  }

  std::array<std::array<double, kDegree + 1>, kPoints> value{};
  std::array<std::array<double, kDegree + 1>, kPoints> slope{};
};

const Shapes& shapes() {
  static const Shapes made;
  return made;
}

}  // namespace

double WarpingTorsion::stiffness(int panel, int node) const {
  const TwistProperties& twist = grid_->nodes_of(panel)[node].twist;
  const double decay_length = std::sqrt(twist.warping_stiffness / twist.torsional_stiffness);
  return twist.warping_stiffness * std::min(1.0, grid_->width(panel) / (kShortestPanel * decay_length));
}

WarpingTorsion::WarpingTorsion(const Grid& grid, int first_panel, int end_panel, bool has_free_end)
    : grid_(&grid),
      first_panel_(first_panel),
      end_panel_(end_panel),
      has_free_end_(has_free_end),
      matrix_((end_panel - first_panel) * kDegree + 1, kDegree) {
  const Shapes& shape = shapes();
  for (int panel = first_panel; panel < end_panel; ++panel) {
    const int first = (panel - first_panel) * kDegree;
    for (int i = 0; i < kPoints; ++i) {
      const GridNode& node = grid.nodes_of(panel)[i];
      const double warping = node.dz * stiffness(panel, i);
      const double uniform = node.dz * (node.twist.torsional_stiffness + node.twist.taper_stiffness);
      std::array<double, kDegree + 1> gradient{};
      for (int j = 0; j <= kDegree; ++j) {
        gradient[j] = shape.slope[i][j] / grid.width(panel) + node.twist.psi_per_omega * shape.value[i][j];
        for (int k = 0; k <= j; ++k) {
          matrix_.at(first + j, first + k) +=
              warping * gradient[j] * gradient[k] + uniform * shape.value[i][j] * shape.value[i][k];
        }
      }
    }
  }
  BandMatrix<double> held = matrix_;
  const int last = held.size() - 1;
  for (int k = 1; k <= kDegree; ++k) {
    held.at(k, 0) = 0;
    if (!has_free_end) held.at(last, last - k) = 0;
  }
  factors_ = BandFactors(std::move(held));
}

std::array<double, 2> WarpingTorsion::solve(std::array<double, 2> end_rates, Response& response) const {
  const Shapes& shape = shapes();
  const int last = matrix_.size() - 1;
  const auto first_of = [&](int panel) { return (panel - first_panel_) * kDegree; };
  std::vector<double> loads(matrix_.size());
  for (int panel = first_panel_; panel < end_panel_; ++panel) {
    for (int i = 0; i < kPoints; ++i) {
      const double torque = grid_->nodes_of(panel)[i].dz * response.torques[panel * kPoints + i];
      for (int j = 0; j <= kDegree; ++j) loads[first_of(panel) + j] += torque * shape.value[i][j];
    }
    if (!response.steps.empty()) loads[first_of(panel)] += response.steps[panel].bimoment;
  }
  std::array<double, 2> bimoments{-loads[0], -loads[last]};
  for (int k = 1; k <= kDegree; ++k) {
    loads[k] -= matrix_.at(k, 0) * end_rates[0];
    if (!has_free_end_) loads[last - k] -= matrix_.at(last, last - k) * end_rates[1];
  }
  std::vector<double> rates = factors_.solve(std::move(loads));
  rates[0] = end_rates[0];
  if (!has_free_end_) rates[last] = end_rates[1];
  for (int k = 0; k <= kDegree; ++k) {
    bimoments[0] += matrix_.at(k, 0) * rates[k];
    bimoments[1] += matrix_.at(last, last - k) * rates[last - k];
  }

  for (int panel = first_panel_; panel < end_panel_; ++panel) {
    if (!response.steps.empty())
      response.steps[panel].rotation = -rates[first_of(panel)] * grid_->shear_center_jumps[panel];
    for (int i = 0; i < kPoints; ++i) {
      double rate = 0;
      double slope = 0;
      for (int j = 0; j <= kDegree; ++j) {
        rate += shape.value[i][j] * rates[first_of(panel) + j];
        slope += shape.slope[i][j] * rates[first_of(panel) + j];
      }
      response.twist_rates[panel * kPoints + i] = rate;
      const TwistProperties& twist = grid_->nodes_of(panel)[i].twist;
      const double bimoment =
          stiffness(panel, i) * (slope / grid_->width(panel) + twist.psi_per_omega * rate);
      const double scale = std::sqrt(twist.warping_stiffness * twist.torsional_stiffness) * std::abs(rate);
      response.bimoments[panel * kPoints + i] = std::abs(bimoment) > kNoBimoment * scale ? bimoment : 0;
    }
  }
  return {bimoments[0], has_free_end_ ? 0 : bimoments[1]};
}

}  // namespace csf
