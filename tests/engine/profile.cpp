#include "analysis/curves.hpp"
#include "support.hpp"

namespace csf::testing {
namespace {

void check_against_solves(Loaded& member, const char* key, double tolerance, std::size_t most_solves) {
  const Curves curves = curves_of(*member.analysis, std::array{&key_named(key)}, 41, nullptr, member.log);
  CHECK(curves.solved_at.size() <= most_solves);
  for (std::size_t i = 1; i + 1 < curves.zs.size(); i += 3) {
    const bool is_cut = curves.zs[i] == curves.zs[i - 1] || curves.zs[i] == curves.zs[i + 1];
    CAPTURE(curves.zs[i]);
    if (!is_cut) CHECK(curves.values[0][i] == close(member(key, curves.zs[i]), tolerance));
  }
}

}  // namespace

TEST_CASE("a section that only grows is solved once") {
  Loaded cone(geometry({{"a", 1, rectangle(0, 0, 2, 1), rectangle(0, 0, 1, 0.5)}},
                       "'weight_laws':['a: 1 + sin(9*t)/2']"));
  check_against_solves(cone, "I_t", 1e-9, 3);
  CHECK(cone.analysis->torsion_cache.solves() == 1);
}

TEST_CASE("torsion along z agrees with a solve at each station") {
  Loaded flattening(geometry({{"a", 1, rectangle(0, 0, 1, 3), rectangle(0, 0, 1, 0.2)}}));
  check_against_solves(flattening, "I_t", 2e-3, 33);
  check_against_solves(flattening, "Asy", 1e-2, 9);
  Loaded opening(
      geometry({{"a", 1, rectangle(0, 0, 4, 4)}, {"hole", 0, rectangle(1, 1, 3, 3), rectangle(3, 1, 5, 3)}}));
  check_against_solves(opening, "I_t", 5e-3, 120);
  Loaded dip(geometry({{"cover", 1, rectangle(0, 0, 4, 2)}, {"core", 1, rectangle(0, 0, 2, 2)}},
                      "'weight_laws':['cover: 1 - 0.9*exp(-((z - 3.3)/0.1)**2)']"));
  check_against_solves(dip, "I_t", 3e-3, 130);
}

}  // namespace csf::testing
