#include "analysis/station.hpp"

#include "base/tolerances.hpp"

namespace csf {

const Elastic& Station::elastic() {
  if (!elastic_) elastic_ = weighted_elastic(section_);
  return *elastic_;
}

const Elastic& Station::mass() {
  if (!mass_) mass_ = elastic_of(section_.mass(), section_);
  return *mass_;
}

Point Station::across(Axis axis) {
  if (axis == Axis::x) return {0, 1};
  if (axis == Axis::y) return {1, 0};
  return axis == Axis::first ? elastic().axis2() : elastic().axis1;
}

double Station::inertia(Axis axis) {
  const Elastic& e = elastic();
  return std::array{e.ix, e.iy, e.i1, e.i2}[static_cast<int>(axis)];
}

double Station::radius(Axis axis) {
  return elastic().area > 0 ? std::sqrt(inertia(axis) / elastic().area) : kNull;
}

double Station::reach(Axis axis, int sign) {
  std::optional<double>& known = reaches_[2 * static_cast<int>(axis) + (sign > 0 ? 1 : 0)];
  if (known) return *known;
  const Point direction = sign * across(axis);
  const double distance = dot(direction, farthest_point(section_, direction) - elastic().centroid);
  known = elastic().area > 0 && distance > 0 ? distance : kNull;
  return *known;
}

double Station::first_moment(Axis axis, double offset) {
  if (!elastic().has_centroid()) return kNull;
  const Point normal = across(axis);
  const double middle = dot(normal, elastic().centroid);
  const Cut cut = cut_beyond(section_, normal, middle + offset);
  const double moment = dot(normal, cut.moment) - middle * cut.area;
  return std::abs(moment) <= tolerance::kRoundOff * std::sqrt(std::abs(inertia(axis) * elastic().area))
             ? 0
             : moment;
}

bool Station::has_negative_region() const {
  return std::any_of(section_.regions.begin(), section_.regions.end(), [&](const RegionState& region) {
    return region.weight < 0 && region.weight * region.moments.area <
                                    -tolerance::kNegligibleArea * std::abs(section_.weighted().area);
  });
}

const Plastic& Station::plastic(Axis axis) {
  std::optional<Plastic>& known = plastics_[static_cast<int>(axis)];
  if (!known)
    known = elastic().area > 0 && !has_negative_region() ? plastic_about(section_, elastic(), across(axis))
                                                         : Plastic{};
  return *known;
}

double Station::plastic_offset(Axis axis) {
  return plastic(axis).level - dot(across(axis), elastic().centroid);
}

const Loop& Station::hull() {
  if (!hull_) hull_ = hull_of(section_);
  return *hull_;
}

const Perimeters& Station::perimeters() {
  if (!perimeters_) perimeters_ = perimeters_of(section_);
  return *perimeters_;
}

const RoarkEstimate& Station::roark() {
  if (!roark_) roark_ = roark_estimate(section_);
  return *roark_;
}

}  // namespace csf
