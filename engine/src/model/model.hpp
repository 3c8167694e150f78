#pragma once

#include <array>
#include <optional>
#include <string>
#include <vector>

#include "csf/diagnostic.hpp"
#include "geometry/loop.hpp"
#include "law/expression.hpp"

namespace csf {

enum class Tag { none, wall, cell };
enum class Role { solid, cavity, subtractive };  // A cavity is what files call a void.
enum class Composition { nested, additive };
enum class TorsionMethod { automatic, exact, thin_wall, roark, polar };

struct Law {
  std::string text;
  Place place;
  ParsedExpression parsed;
};

/// A polygon between two neighbouring sections.
struct Outline {
  /// In the order typed: what d(i,j) and vertex numbers refer to.
  MovingLoop typed;
  /// Material lies on their left. A cell has its outer loop, then its inner one.
  std::vector<MovingLoop> loops;
};

/// A polygon or a fibre, through all the sections of its file.
struct Component {
  std::string name;  ///< In the first section, without tags.
  bool is_fiber = false;
  Role role = Role::solid;
  Tag tag = Tag::none;
  std::optional<Law> weight_law;
  std::optional<Law> shear_law;

  // One entry for each section.
  std::vector<std::string> names;
  std::vector<Place> places;
  std::vector<double> weights;
  std::vector<double> thicknesses;  ///< Empty without `@t=`.
  std::vector<double> densities;    ///< Empty without a density of its own.
  std::vector<Point> positions;     ///< Of a fibre.
  std::vector<double> areas;        ///< Of a fibre.

  /// Of a polygon: one for each span between sections.
  std::vector<Outline> outlines;

  std::string label() const;  ///< "polygon 'web'", for messages.
};

/// The material of weight 1. What the file does not give is kNull.
struct Material {
  double young = kNull;
  double shear = kNull;
  double density = kNull;
  Place place;

  double young_or_one() const { return std::isnan(young) ? 1 : young; }
};

struct TorsionSettings {
  double alpha = 0.8436;
  bool rectangle_thickness = false;
  TorsionMethod method = TorsionMethod::automatic;
  double tolerance = 1e-3;
};

/// A place along a part: a span between two sections, and a fraction of it.
struct SpanPosition {
  int span = 0;
  double t = 0;
  double z = 0;

  /// A value given at each section. A plain cross-section has one span that starts and ends at it.
  template <class Value>
  Value of(const std::vector<Value>& values) const {
    return mix(values[span], values[std::min<std::size_t>(span + 1, values.size() - 1)], t);
  }
};

/// What one geometry file describes: checked, and never changed afterwards.
struct Part {
  std::string name;
  std::string units;
  Place place;
  Composition composition = Composition::nested;
  Material material;
  TorsionSettings torsion;
  std::vector<std::string> section_names;
  std::vector<double> zs;
  /// The polygons, then the fibres.
  std::vector<Component> components;
  int polygon_count = 0;
  /// Whether a polygon has a shear law. All shear weights are then fractions of E, not of G.
  bool has_shear_laws = false;
  /// Ascending z from end to end, between which every law is smooth. The sections are among them.
  std::vector<double> law_cuts;

  double length() const { return zs.back() - zs.front(); }
  int span_count() const { return std::max(1, static_cast<int>(zs.size()) - 1); }
  /// g / w of a polygon without a shear law: G / E if others have one, so that all are on one scale.
  double default_shear_ratio() const {
    return has_shear_laws && !std::isnan(material.shear) ? material.shear / material.young_or_one() : 1;
  }
  SpanPosition locate(double z) const;
  SpanPosition position(int span, double t) const;
};

struct Parameter {
  std::string name;
  double value = 0;
  double min = kNull;
  double max = kNull;
  double step = kNull;
  std::string label;
  bool derived = false;
};

enum class Support { fixed, pinned, free };
using Vector3 = std::array<double, 3>;

struct BeamOptions {
  std::array<Support, 2> supports{Support::fixed, Support::free};
  Vector3 tip_force{};
  Vector3 tip_moment{};
  Vector3 uniform_load{};
  Vector3 gravity{};
  double tip_mass = 0;
  int modes = 3;
  bool shear = false;
  int steps = 0;

  friend bool operator==(const BeamOptions&, const BeamOptions&) = default;
};

/// One file, or a stack of them.
struct Model {
  std::vector<Part> parts;
  std::vector<Parameter> parameters;
  std::optional<BeamOptions> beam;

  double z0() const { return parts.front().zs.front(); }
  double z1() const { return parts.back().zs.back(); }
  double length() const { return z1() - z0(); }
  /// At a joint the lower part answers. Throws for a z outside the member.
  int part_at(double z) const;
};

/// Throws unless each part starts where the last ends.
void check_stack(const Model& model, Log& log);

}  // namespace csf
