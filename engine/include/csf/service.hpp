#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <variant>
#include <vector>

namespace csf {

/// What the engine asks of the program around it, during a call.
struct Host {
  std::function<std::optional<std::string>(int file, const std::string& name)> read_table;
  std::function<void(double fraction)> progress;
};

using NumberArray = std::variant<std::vector<double>, std::vector<float>, std::vector<std::uint32_t>>;

struct Reply {
  /// {"result": ..., "diagnostics": [...]}, without a result after an error. {"$array": i} stands for
  /// arrays[i].
  std::string json;
  std::vector<NumberArray> arrays;
};

/// The whole engine behind one function, for bindings to other languages. It keeps members by number.
class Service {
 public:
  Service();
  ~Service();

  /// `request` is {"method": ..., "member": number, ...}; `stations` carries its z values, if it takes any.
  /// Faults come back as diagnostics, never as exceptions.
  Reply call(std::string_view request, std::span<const double> stations, const Host& host);

 private:
  struct State;
  std::unique_ptr<State> state_;
};

}  // namespace csf
