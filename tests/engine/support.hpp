#pragma once

#include <doctest/doctest.h>

#include <memory>
#include <string>
#include <vector>

#include "analysis/keys.hpp"
#include "csf/member.hpp"

namespace csf::testing {

/// A polygon at both ends of a member.
struct Piece {
  std::string name;
  double weight;
  Loop start;
  Loop end = {};  ///< Empty for the same as `start`.
};

Loop rectangle(double left, double bottom, double right, double top);
/// JSON for a member from z = 0 to `length`. `extra` holds further entries of CSF; ' stands for " and ` for
/// '.
std::string geometry(const std::vector<Piece>& pieces, const std::string& extra = "", double length = 10);
/// The same from each section's own entries, such as "'polygons': [...]".
std::string geometry_of(const std::string& start, const std::string& end, const std::string& extra = "",
                        double length = 10);
std::string shape(const std::string& fields, const std::string& name = "a");

class Loaded {
 public:
  explicit Loaded(const std::vector<std::string>& files);
  explicit Loaded(const std::string& file) : Loaded(std::vector{file}) {}

  Station station(double z = 5) { return {*analysis, analysis->field.at(z), &log}; }
  double operator()(const char* key, double z = 5);
  /// The message with this code, or nothing.
  std::string said(const char* code) const;
  int warnings() const;

  Log log;
  std::unique_ptr<Analysis> analysis;
};

/// The message that loading fails with, or nothing.
std::string refusal(const std::string& file);

inline doctest::Approx close(double value, double relative = 1e-12) {
  return doctest::Approx(value).epsilon(relative).scale(value == 0 ? 1 : 0);
}
inline bool mentions(const std::string& text, const char* part) {
  return text.find(part) != std::string::npos;
}

}  // namespace csf::testing
