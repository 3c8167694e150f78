#pragma once

#include <map>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "geometry/loop.hpp"

namespace csf {

struct Shape {
  std::string type;
  std::map<std::string, double, std::less<>> sizes;
  Point at;
  double rotate = 0;
};

struct ShapeField {
  std::string_view name;
  std::string_view meaning;
  bool required = false;
};

struct ShapeType {
  std::string_view type;
  std::string_view meaning;
  std::vector<ShapeField> fields;
};

const std::vector<ShapeType>& shape_types();

/// The outer loop counter-clockwise, then the inner one, if any, clockwise. With `rounded`, corners that can
/// have a radius get all their vertices even where it is 0, so that they pair with a section where it is not.
/// Throws InputError without a place.
std::vector<Loop> expand(const Shape& shape, bool rounded);

/// Turns and moves loops as the shape's `rotate` and `at` say.
void place(std::vector<Loop>& loops, const Shape& shape);

bool is_open_profile(const Shape& shape);
/// The vertices at each of the twelve corners of an I, counter-clockwise from the lower left. Where an open
/// profile lacks an outstand, the corners of that outstand lie on the web.
std::vector<Loop> profile_corners(const Shape& shape);

}  // namespace csf
