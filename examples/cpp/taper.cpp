// Prints A and Ix along a tapered rectangle, and its volume. An argument sets the depth at the root.
#include <csf/member.hpp>
#include <cstdlib>
#include <iomanip>
#include <iostream>
#include <vector>

namespace {

// The engine reads a geometry file's content as JSON. Polygons stand in lists, since their order counts.
constexpr const char* kGeometry = R"({"CSF": {
  "parameters": {"depth": 0.6},
  "sections": {
    "S0": {"z": 0, "polygons": [
      {"name": "bar", "weight": 1, "shape": {"type": "rectangle", "b": 0.3, "h": "depth"}}]},
    "S1": {"z": 4, "polygons": [
      {"name": "bar", "weight": 1, "shape": {"type": "rectangle", "b": 0.3, "h": 0.2}}]}
  }
}})";

}  // namespace

int main(int argc, char** argv) {
  csf::LoadOptions options;
  if (argc > 1) options.parameters["depth"] = std::strtod(argv[1], nullptr);
  try {
    csf::Member member = csf::Member::from_json(kGeometry, options);
    const std::vector<double> zs{0, 2, 4};
    const auto columns = member.sample(zs, {"A", "Ix"});
    std::cout << std::setprecision(12) << "z A Ix\n";
    for (std::size_t i = 0; i < zs.size(); ++i) {
      std::cout << zs[i] << ' ' << columns[0][i] << ' ' << columns[1][i] << '\n';
    }
    std::cout << "volume " << member.totals().volume << '\n';
  } catch (const csf::InputError& error) {
    std::cerr << error.diagnostic.place.path << ": " << error.what() << '\n';
    return EXIT_FAILURE;
  }
}
