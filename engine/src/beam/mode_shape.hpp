#pragma once

#include <memory>

#include "beam/response.hpp"
#include "csf/beam.hpp"

namespace csf {

/// The shape of a mode of vibration or of buckling.
class ModeShape {
 public:
  /// The greatest sideways movement is scaled to 1 if `main` is x or y, and otherwise the greatest twist or
  /// axial movement.
  ModeShape(ModeKind main, std::shared_ptr<const Grid> grid, Response shape);

  /// Of the centroid.
  Screw motion(double z, bool is_after = false) const;

  friend bool operator==(const ModeShape& a, const ModeShape& b) { return a.shape_ == b.shape_; }

 private:
  std::shared_ptr<const Grid> grid_;
  std::shared_ptr<const Response> shape_;
  double scale_ = 1;
};

}  // namespace csf
