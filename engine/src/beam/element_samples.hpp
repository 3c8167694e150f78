#pragma once

#include "beam/response.hpp"

namespace csf {

/// A shape, or some loads, at the quadrature points and bounds of one element. It is stored by component,
/// so that the work of one on another can skip the many components that are 0.
class ElementSamples {
 public:
  void set_motions(const Response& shape, int first_panel, int end_panel, bool with_strains);
  /// With the weights of the quadrature.
  void set_loads(const Grid& grid, const Loading& loads, int first_panel, int end_panel);

  /// Both are of the same element.
  friend double work(const ElementSamples& loads, const ElementSamples& motions);

 private:
  /// Those of a motion, and then the two shear strains and the rate of twist.
  static constexpr int kComponents = kDofCount + 3;

  /// The bound at the start belongs to the element before, if there is one.
  static int first_bound(int first_panel) { return first_panel == 0 ? 0 : first_panel + 1; }
  void reset(int first_panel, int end_panel);
  void put(std::size_t point, const Screw& screw);
  void put_internal(std::size_t point, const Screw& screw);
  void find_components();

  std::size_t points_ = 0;
  std::vector<double> values_;
  std::array<bool, kComponents> has_{};
};

}  // namespace csf
