#pragma once

#include <string>

#include "geometry/gaps.hpp"
#include "section/section.hpp"

namespace csf {

/// Torsion and shear ignore gaps between polygons up to this share of the section's size.
inline constexpr double kJoinedGap = kRoundingWidth;
/// A wider gap stays open. Up to this share of the size it cannot be seen in a drawing, so it is reported.
inline constexpr double kReportedGap = 1e-3;

/// A gap between two polygons.
struct PolygonGap {
  std::array<int, 2> polygons{};  ///< Ascending.
  Gap gap;
  GapEffect effect = GapEffect::crack;
};

/// The regions of a section that carry shear, with different polygons joined across hairline gaps.
/// A slit within one polygon is never closed. It refers to the section, which must outlive it.
class ShearMap {
 public:
  explicit ShearMap(const Section& section);

  RegionMap map() const { return carrying_shear(material_); }
  /// The longer side of the box around the material.
  double size() const { return size_; }
  const std::vector<PolygonGap>& joined() const { return joined_; }

  /// The gaps that are still open, and somewhere at most this share of the size wide.
  std::vector<PolygonGap> open_gaps(double share) const;
  /// The map with the gaps closed that are nowhere wider than this share of the size.
  RegionMap closed_up_to(double share) const;

  /// "a gap of 0.0004 between polygons 'a' and 'b' near (1, 2)"
  std::string description(const PolygonGap& gap) const;
  /// "(1.3, 1.54)": a point of the map in the file's coordinates, with enough digits to find it.
  std::string description(Point p) const;

 private:
  RegionMap carrying_shear(const RegionMap& material) const;
  Faces faces() const;
  std::vector<Gap> gaps_within(const Faces& faces, double share) const;
  std::vector<PolygonGap> between_polygons(const std::vector<Gap>& gaps, const Faces& faces) const;

  const Section& section_;
  RegionMap material_;
  double size_ = 0;
  std::vector<PolygonGap> joined_;
};

}  // namespace csf
