#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "csf/diagnostic.hpp"
#include "csf/point.hpp"

namespace csf {

/// A lookup table. Outside it the end value holds.
class Table {
 public:
  /// Rows in any order; at least one.
  explicit Table(std::vector<Point> rows);

  /// At a repeated x the first row holds.
  double linear(double x) const;
  /// Fritsch and Butland's monotone cubic, with SciPy's end slopes. Needs distinct x.
  double pchip(double x) const;

  const std::vector<Point>& rows() const { return rows_; }
  bool has_repeats() const { return slopes_.empty(); }

  /// Set by `read_table` where the text has a second plausible reading.
  std::optional<Diagnostic> warning;

 private:
  std::size_t first_at_or_after(double x) const;

  std::vector<Point> rows_;
  std::vector<double> slopes_;
};

/// Reads a table as people save it: with a title, a header, comments, and any common separator or decimal
/// mark. Throws for a bad data row, naming its line.
Table read_table(std::string_view text, const std::string& name);

}  // namespace csf
