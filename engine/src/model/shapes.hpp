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

}  // namespace csf
