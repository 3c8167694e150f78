#include "beam/element_samples.hpp"

#include <numeric>

namespace csf {

void ElementSamples::reset(int first_panel, int end_panel) {
  points_ = (end_panel - first_panel) * Grid::kPoints + end_panel + 1 - first_bound(first_panel);
  values_.assign(kComponents * points_, 0);
}

void ElementSamples::put(std::size_t point, const Screw& screw) {
  const auto [linear, angular] = screw;
  for (const double value : {linear.x, linear.y, linear.z, angular.x, angular.y, angular.z}) {
    values_[point] = value;
    point += points_;
  }
}

void ElementSamples::put_internal(std::size_t point, const Screw& screw) {
  values_[point + kDofCount * points_] = screw.linear.x;
  values_[point + (kDofCount + 1) * points_] = screw.linear.y;
  values_[point + (kDofCount + 2) * points_] = screw.angular.z;
}

void ElementSamples::find_components() {
  for (int k = 0; k < kComponents; ++k) {
    const double* first = &values_[k * points_];
    has_[k] = std::any_of(first, first + points_, [](double value) { return value != 0; });
  }
}

void ElementSamples::set_motions(const Response& shape, int first_panel, int end_panel, bool with_strains) {
  reset(first_panel, end_panel);
  std::size_t point = 0;
  for (int i = first_panel * Grid::kPoints; i < end_panel * Grid::kPoints; ++i, ++point) {
    put(point, shape.node_motions[i]);
    if (with_strains) put_internal(point, shape.shear_and_twist(i));
  }
  for (int bound = first_bound(first_panel); bound <= end_panel; ++bound) put(point++, shape.motions[bound]);
  find_components();
}

void ElementSamples::set_loads(const Grid& grid, const Loading& loads, int first_panel, int end_panel) {
  reset(first_panel, end_panel);
  std::size_t point = 0;
  for (int i = first_panel * Grid::kPoints; i < end_panel * Grid::kPoints; ++i, ++point) {
    put(point, grid.nodes[i].dz * loads.distributed[i]);
    if (!loads.internal.empty()) put_internal(point, grid.nodes[i].dz * loads.internal[i]);
  }
  for (int bound = first_bound(first_panel); bound <= end_panel; ++bound)
    put(point++, loads.concentrated[bound]);
  find_components();
}

double work(const ElementSamples& loads, const ElementSamples& motions) {
  double sum = 0;
  for (int k = 0; k < ElementSamples::kComponents; ++k) {
    if (!loads.has_[k] || !motions.has_[k]) continue;
    const double* first = &loads.values_[k * loads.points_];
    sum += std::inner_product(first, first + loads.points_, &motions.values_[k * loads.points_], 0.0);
  }
  return sum;
}

}  // namespace csf
