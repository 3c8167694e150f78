#include <emscripten/bind.h>
#include <emscripten/val.h>

#include "csf/service.hpp"

namespace {

using emscripten::val;

template <class Number>
val view_of(const std::vector<Number>& numbers) {
  return val(emscripten::typed_memory_view(numbers.size(), numbers.data()));
}

/// Arrays are copied out, so that nothing in JavaScript points into memory that the engine reuses.
val call(csf::Service& service, const std::string& request, const val& stations, const val& callbacks) {
  std::vector<double> zs(stations["length"].as<std::size_t>());
  view_of(zs).call<void>("set", stations);
  const csf::Host host{[&](int file, const std::string& name) -> std::optional<std::string> {
                         const val text = callbacks.call<val>("table", file, name);
                         if (!text.isString()) return std::nullopt;
                         return text.as<std::string>();
                       },
                       [&](double fraction) { callbacks.call<void>("progress", fraction); }};
  const csf::Reply reply = service.call(request, zs, host);

  val result = val::array();
  result.call<void>("push", reply.json);
  for (const csf::NumberArray& array : reply.arrays) {
    std::visit(
        [&](const auto& numbers) { result.call<void>("push", view_of(numbers).template call<val>("slice")); },
        array);
  }
  return result;
}

}  // namespace

EMSCRIPTEN_BINDINGS(csf) {
  emscripten::class_<csf::Service>("Service").constructor().function("call", &call);
}
