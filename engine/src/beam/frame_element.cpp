#include "beam/frame_element.hpp"

#include "geometry/quadrature.hpp"

namespace csf {
namespace {

/// A shorter offset, as a fraction of the radius of gyration, comes from rounded coordinates.
constexpr double kNegligibleOffset = 1e-5;
/// A smaller Ixy, relative to sqrt(Ix Iy), is the round-off of the element's axes.
constexpr double kNegligibleProduct = 1e-9;
/// A shear centre that moves against the centroid at a steeper slope, about 15 degrees, follows a change in
/// the shape of the section, and is no axis to twist about.
constexpr double kMaxRelativeSlope = 0.27;
/// A centroid that moves faster than z, over a span shorter than this many radii of gyration, makes a step in
/// the member and not a sloping bar.
constexpr double kLongestStep = 4;

bool is_step(const Part& part, const FrameSection& first, const FrameSection& last) {
  const int span = part.locate(mix(first.z, last.z, 0.5)).span;
  const bool is_short = part.zs[span + 1] - part.zs[span] < kLongestStep * first.gyration_radius();
  return part.is_abrupt[span] ||
         (is_short && !part.is_on_curve(span) && norm(last.centroid - first.centroid) > last.z - first.z);
}

/// Where the line of the element crosses its first and last sections.
std::array<Point, 2> axis_of(const FrameSection& first, const FrameSection& last, FrameElementKind kind,
                             bool is_abrupt) {
  std::array<Point, 2> ends{first.centroid, last.centroid};
  if (kind == FrameElementKind::force_based) {
    const Point start = first.shear_center - first.centroid;
    const Point end = last.shear_center - last.centroid;
    const bool is_steady = norm(end - start) <= kMaxRelativeSlope * (last.z - first.z);
    ends[0] = ends[0] + (is_steady ? start : 0.5 * (start + end));
    ends[1] = ends[1] + (is_steady ? end : 0.5 * (start + end));
  }
  if (is_abrupt) ends.fill(0.5 * (ends[0] + ends[1]));
  return ends;
}

}  // namespace

FrameElement::FrameElement(const FrameSections& member, const FrameLayout& layout,
                           const FrameStretch& stretch)
    : sections(layout.sections(member, stretch)) {
  const bool is_abrupt = is_step(member.model().parts[stretch.part], sections.front(), sections.back());
  const auto [first, last] = axis_of(sections.front(), sections.back(), layout.kind, is_abrupt);
  centroids = {Vec3{sections.front().centroid.x, sections.front().centroid.y, stretch.from},
               Vec3{sections.back().centroid.x, sections.back().centroid.y, stretch.to}};
  start = {first.x, first.y, stretch.from};
  end = {last.x, last.y, stretch.to};
  const double round_off = member.station(stretch.part, stretch.to).section().tolerance;
  if (std::abs(end.x - start.x) <= round_off) end.x = start.x;
  if (std::abs(end.y - start.y) <= round_off) end.y = start.y;
  z_axis = normalized(end - start);
  x_axis = normalized(Vec3{1, 0, 0} - z_axis.x * z_axis);
  y_axis = cross(z_axis, x_axis);
  if (!is_abrupt) {
    // The end sections are normal to the axis, and must pass through the centroids.
    start = start + dot(centroids[0] - start, z_axis) * z_axis;
    end = end + dot(centroids[1] - end, z_axis) * z_axis;
  }

  // Each section is projected onto the plane normal to the axis, and scaled so that the element stores the
  // strain energy of the member's own sections, which are normal to z.
  const double per_z = length() / (stretch.to - stretch.from);
  const double cosine_squared = z_axis.z * z_axis.z;
  const std::vector<double> fractions = lobatto_points(0, 1, layout.points);
  for (std::size_t i = 0; i < sections.size(); ++i) {
    FrameSection& section = sections[i];
    const Vec3 axis = point(fractions[i]);
    const auto from_axis = [&](Point p) {
      const Vec3 arm = Vec3{p.x, p.y, section.z} - axis;
      const Point local{dot(arm, x_axis), dot(arm, y_axis)};
      return norm(local) > kNegligibleOffset * section.gyration_radius() ? local : Point{};
    };
    const Point centroid = from_axis(section.centroid);
    const Point shear_center = from_axis(section.shear_center);
    section = section.on_axes(x_axis.flat(), y_axis.flat());
    section.centroid = centroid;
    section.shear_center = shear_center;
    if (std::abs(section.ixy) < kNegligibleProduct * std::sqrt(section.ix * section.iy)) section.ixy = 0;
    for (double* value : {&section.area, &section.ix, &section.iy, &section.ixy})
      *value *= per_z / cosine_squared;
    for (double* value : {&section.torsion_constant, &section.torsional_stiffness})
      *value *= per_z * cosine_squared;
    for (double& value : section.shear_flexibility) value /= per_z;
  }
}

}  // namespace csf
