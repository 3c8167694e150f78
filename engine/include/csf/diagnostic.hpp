#pragma once

#include <algorithm>
#include <stdexcept>
#include <string>
#include <string_view>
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

  friend bool operator==(const Place&, const Place&) = default;
};

struct Diagnostic {
  Severity severity = Severity::error;
  std::string code;
  std::string message;
  Place place;
  std::string topic = {};  ///< Diagnostics with the same code, place and topic are repeats.
};

/// Input that has no answer.
class InputError : public std::runtime_error {
 public:
  InputError(std::string code, const std::string& message, Place place = {})
      : std::runtime_error(message),
        diagnostic{Severity::error, std::move(code), message, std::move(place)} {}

  Diagnostic diagnostic;
};

/// Collects diagnostics. One that repeats an earlier one is dropped; an error never is.
class Log {
 public:
  /// Whether nothing with this code has been said about this place, and there is room for it.
  bool is_new(std::string_view code, const Place& place) const {
    const auto is_same = [&](const Diagnostic& said) { return said.code == code && said.place == place; };
    return count_of(code) < kMostOfOneCode && std::none_of(entries_.begin(), entries_.end(), is_same);
  }
  void warn(std::string code, std::string message, Place place = {}) {
    add({Severity::warning, std::move(code), std::move(message), std::move(place)});
  }
  /// For a warning that every station would repeat with its own z: only the first about `topic` is kept.
  void warn_once(std::string code, std::string topic, std::string message, Place place = {}) {
    add({Severity::warning, std::move(code), std::move(message), std::move(place), std::move(topic)});
  }
  void note(std::string code, std::string message, Place place = {}) {
    add({Severity::note, std::move(code), std::move(message), std::move(place)});
  }
  void add(Diagnostic diagnostic) {
    if (diagnostic.topic.empty()) diagnostic.topic = diagnostic.message;
    const auto is_same = [&](const Diagnostic& said) {
      return said.code == diagnostic.code && said.place == diagnostic.place && said.topic == diagnostic.topic;
    };
    if (diagnostic.severity != Severity::error) {
      const auto count = count_of(diagnostic.code);
      if (count >= kMostOfOneCode || std::any_of(entries_.begin(), entries_.end(), is_same)) return;
      if (count + 1 == kMostOfOneCode && !diagnostic.message.ends_with(kFurtherLeftOut))
        diagnostic.message += kFurtherLeftOut;
    }
    entries_.push_back(std::move(diagnostic));
  }
  const std::vector<Diagnostic>& entries() const { return entries_; }

 private:
  static constexpr int kMostOfOneCode = 20;
  static constexpr std::string_view kFurtherLeftOut = " Further messages of this kind are left out.";

  std::ptrdiff_t count_of(std::string_view code) const {
    return std::count_if(entries_.begin(), entries_.end(),
                         [&](const Diagnostic& said) { return said.code == code; });
  }

  std::vector<Diagnostic> entries_;
};

}  // namespace csf
