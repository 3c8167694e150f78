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
  std::vector<double> stations{0, 0.37, 1};
  bool is_loaded = false;
  const auto ask = [&](const std::string& fields) {
    std::string reply = service.call(R"({"member":0,)" + fields + "}", stations, {}).json;
    if (!has(reply, R"("result":)") && !has(reply, R"("severity":"error")")) std::abort();
    // A request that this file words wrongly would be refused before it reached the code to be tested.
    if (is_loaded && (has(reply, R"("code":"request")") || has(reply, R"("code":"missing-key")")))
      std::abort();
    return reply;
  };
  if (!has(ask(R"("method":"load","files":[{"document":)" +
               std::string(reinterpret_cast<const char*>(data), size) + "}]"),
           R"("result":)"))
    return 0;
  is_loaded = true;
  const std::string report = ask(R"("method":"reports")");
  if (has(report, R"("A":null)")) std::abort();
  ask(R"("method":"section","z":0.5)");
  ask(R"("method":"volume","from":0,"to":1)");
  ask(R"("method":"polynomials")");
  ask(R"("method":"solid")");
  ask(R"("method":"stress","z":0.5,"loads":{"tip_force":[0,1,0]})");
  ask(R"("method":"torsion","z":0.5,"field":true)");
  ask(R"("method":"beam","loads":{"tip_force":[1,1,0],"tip_moment":[0,0,1]})");
  ask(R"("method":"compare_steps","counts":[2],"loads":{"uniform_load":[0,1,0]})");
  ask(R"("method":"opensees_data")");
  ask(R"("method":"sap2000_tables","nu":0.3)");
  ask(R"("method":"opensees_model","python":true,"lobatto":3,"nu":0.3,"loads":{})");
  ask(R"("method":"s2k_model","upright":false,"nu":0.3,"loads":{"modes":0})");
  ask(R"("method":"elastodyn_tower","damping":1,"loads":{})");
  stations.clear();
  ask(R"("method":"elastodyn_tower","damping":1,"loads":{})");
  ask(R"("method":"subdyn_model","damping":1,"nu":0.3,"loads":{})");
  ask(R"("method":"beamdyn_blade","damping":1,"nu":0.3,"blade_file":"b.dat","loads":{})");
  return 0;
}
