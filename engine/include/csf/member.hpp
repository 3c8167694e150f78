#pragma once

#include <functional>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "csf/diagnostic.hpp"

namespace csf {

struct LoadOptions {
  std::map<std::string, double> parameters;
  /// The UTF-8 text of the lookup table that geometry file number `file` names, if there is one.
  std::function<std::optional<std::string>(int file, const std::string& name)> read_table;
};

/// A checked member. It remembers what it has worked out, so use each from one thread at a time.
class Member {
 public:
  /// From a geometry file's content as JSON, with polygons in lists since their order counts. Throws
  /// InputError.
  static Member from_json(std::string_view geometry, const LoadOptions& options = {});
  /// A stack, from the bottom up.
  static Member from_json(const std::vector<std::string>& geometries, const LoadOptions& options = {});

  Member(Member&&) noexcept;
  Member& operator=(Member&&) noexcept;
  ~Member();

  double z0() const;
  double z1() const;
  /// One result by its key, such as "Ix"; nothing where it does not apply.
  std::optional<double> at(double z, std::string_view key);
  /// For each key its values at the stations, with NaN where it does not apply.
  std::vector<std::vector<double>> sample(const std::vector<double>& zs,
                                          const std::vector<std::string>& keys);

  struct Totals {
    double volume = 0;
    double volume_weighted = 0;
    std::optional<double> mass;
  };
  Totals totals();

  /// Warnings and notes from loading, and from the results asked for since.
  const std::vector<Diagnostic>& diagnostics() const;

 private:
  struct State;
  explicit Member(std::unique_ptr<State> state);
  std::unique_ptr<State> state_;
};

}  // namespace csf
