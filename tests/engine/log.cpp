#include "support.hpp"

namespace csf::testing {

TEST_CASE("the log drops only repeats") {
  Log log;
  log.warn("code", "first");
  log.warn("code", "second");
  log.warn("code", "first");
  log.warn("code", "first", {0, "", "table.csv", 1});
  log.warn("code", "first", {0, "", "table.csv", 2});
  CHECK(log.entries().size() == 4);
}

TEST_CASE("a warning that each station repeats is kept once, also when logs are merged") {
  Log whole;
  for (const std::string z : {"0", "1"}) {
    Log station;
    station.warn_once("code", "A", "A at z = " + z);
    station.warn_once("code", "Ix", "Ix at z = " + z);
    for (const Diagnostic& said : station.entries()) whole.add(said);
  }
  REQUIRE(whole.entries().size() == 2);
  CHECK(whole.entries()[1].message == "Ix at z = 0");
}

TEST_CASE("past the limit of one code the log says so, and still takes an error") {
  Log log;
  for (int i = 0; i < 30; ++i) log.warn("code", std::to_string(i));
  REQUIRE(log.entries().size() == 20);
  CHECK(mentions(log.entries().back().message, "Further messages"));
  log.add({Severity::error, "code", "fatal", {}});
  CHECK(log.entries().back().message == "fatal");
}

}  // namespace csf::testing
