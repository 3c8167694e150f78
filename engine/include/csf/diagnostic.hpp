#pragma once

#include <stdexcept>
#include <string>
#include <utility>
#include <vector>

namespace csf {

enum class Severity { error, warning, note };

/// Where something stands in the input: a JSON pointer into a geometry file, or a line of a table.
struct Place {
  int file = -1;
  std::string path;
  std::string table;
  int line = 0;
};

struct Diagnostic {
  Severity severity = Severity::error;
  std::string code;
  std::string message;
  Place place;
};

/// Input that has no answer.
class InputError : public std::runtime_error {
 public:
  InputError(std::string code, const std::string& message, Place place = {})
      : std::runtime_error(message),
        diagnostic{Severity::error, std::move(code), message, std::move(place)} {}

  Diagnostic diagnostic;
};

/// Collects warnings and notes. Each code speaks once about each place, however many stations repeat it.
class Log {
 public:
  bool is_new(std::string_view code, const Place& place) const {
    int same_code = 0;
    for (const Diagnostic& said : entries_) {
      if (said.code != code) continue;
      if (said.place.file == place.file && said.place.path == place.path) return false;
      ++same_code;
    }
    return same_code < kMostOfOneCode;
  }
  void warn(std::string code, std::string message, Place place = {}) {
    add({Severity::warning, std::move(code), std::move(message), std::move(place)});
  }
  void note(std::string code, std::string message, Place place = {}) {
    add({Severity::note, std::move(code), std::move(message), std::move(place)});
  }
  void add(Diagnostic diagnostic) {
    if (!is_new(diagnostic.code, diagnostic.place)) return;
    entries_.push_back(std::move(diagnostic));
    Diagnostic& last = entries_.back();
    if (!is_new(last.code, {-2})) last.message += " Further messages of this kind are left out.";
  }
  const std::vector<Diagnostic>& entries() const { return entries_; }

 private:
  static constexpr int kMostOfOneCode = 20;
  std::vector<Diagnostic> entries_;
};

}  // namespace csf
