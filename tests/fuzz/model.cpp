#include <cstdint>
#include <cstdlib>

#include "csf/service.hpp"

namespace {

bool has(const std::string& text, const char* part) { return text.find(part) != std::string::npos; }

}  // namespace

// Every request is answered with a result or an error. A member that loads has an area.
// NOLINTNEXTLINE(readability-identifier-naming)
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  csf::Service service;
  const std::vector<double> stations{0, 0.37, 1};
  const auto ask = [&](const std::string& fields) {
    std::string reply = service.call(R"({"member":0,)" + fields + "}", stations, {}).json;
    if (!has(reply, R"("result":)") && !has(reply, R"("severity":"error")")) std::abort();
    return reply;
  };
  if (!has(ask(R"("method":"load","files":[{"document":)" +
               std::string(reinterpret_cast<const char*>(data), size) + "}]"),
           R"("result":)"))
    return 0;
  const std::string report = ask(R"("method":"reports")");
  if (has(report, R"("A":null)")) std::abort();
  ask(R"("method":"section","z":0.5)");
  ask(R"("method":"volume","from":0,"to":1)");
  ask(R"("method":"polynomials")");
  ask(R"("method":"solid")");
  ask(R"("method":"stress","z":0.5,"loads":{"tip_force":[0,1,0]})");
  return 0;
}
