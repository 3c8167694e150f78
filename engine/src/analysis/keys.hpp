#pragma once

#include <span>
#include <string_view>

#include "analysis/station.hpp"

namespace csf {

/// What a key is computed from. It decides the key's cost, and the reason given when it is null.
enum class Basis { moments, outline, plastic, mass, torsion, choice, stiffness, warping, shear_areas };

/// How a solver key grows with the section, so that it can be interpolated between solves.
enum class Growth { none, torsion, warping, center_x, center_y, area, per_area, length };

// The fields stand in the order in which the table reads best.
// NOLINTNEXTLINE(clang-analyzer-optin.performance.Padding)
struct Key {
  std::string_view name;
  std::string_view group;
  std::string_view symbol;
  std::string_view meaning;
  std::string_view dimension;
  std::string_view formula;
  std::string_view validity;
  Basis basis;
  double (*value)(Station&);  ///< Null for the keys that are not numbers.
  Growth growth = Growth::none;

  bool needs_solver() const { return basis >= Basis::torsion; }
};

/// The one table of results, in the order in which they are shown.
std::span<const Key> result_keys();
/// Throws for an unknown name.
const Key& key_named(std::string_view name);

/// Sets the station's torsion request, so that one solve gives all of these keys.
void prepare(Station& station, std::span<const Key* const> keys);
/// Finite or kNull.
double value_of(const Key& key, Station& station);
std::string why_null(const Key& key, Station& station);

/// Throws for a key that is not a number.
void require_numbers(std::span<const Key* const> keys);
/// For each key, its values at the stations. `log` may be null.
std::vector<std::vector<double>> sample_keys(Analysis& analysis, std::span<const double> zs,
                                             std::span<const Key* const> keys, Log* log);

}  // namespace csf
