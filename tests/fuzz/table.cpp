#include "law/table.hpp"

#include <cstdint>
#include <cstdlib>

#include "csf/diagnostic.hpp"

// A table either is refused or gives finite values.
// NOLINTNEXTLINE(readability-identifier-naming)
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  try {
    const csf::Table table = csf::read_table({reinterpret_cast<const char*>(data), size}, "table");
    for (const double x : {-1.0, 0.3, 7.0}) {
      if (!std::isfinite(table.linear(x))) std::abort();
      if (!table.has_repeats()) table.pchip(x);
    }
  } catch (const csf::InputError&) {
    return 0;
  }
  return 0;
}
