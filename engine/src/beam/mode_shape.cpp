#include "beam/mode_shape.hpp"

#include "beam/peaks.hpp"

namespace csf {

ModeShape::ModeShape(ModeKind main, std::shared_ptr<const Grid> grid, Response shape)
    : grid_(std::move(grid)), shape_(std::make_shared<Response>(std::move(shape))) {
  const auto signed_size = [&](const Screw& motion) {
    if (main == ModeKind::torsion || main == ModeKind::axial)
      return motion.at(main == ModeKind::torsion ? kRz : kUz);
    const Vec3 moved = motion.linear;
    return std::copysign(sideways(motion), std::abs(moved.x) > std::abs(moved.y) ? moved.x : moved.y);
  };
  const Peak peak =
      greatest_motion(*shape_, [&](const Screw& motion) { return std::abs(signed_size(motion)); });
  if (peak.size > 0) scale_ = 1 / signed_size(peak.value);
}

Screw ModeShape::motion(double z, bool is_after) const {
  const GridPoint point = grid_->point(z, is_after);
  return scale_ * shape_->motion(point, grid_->arm(point));
}

}  // namespace csf
