#include "beam_support.hpp"

namespace csf::testing {
namespace {

Loop reversed(Loop loop) {
  std::reverse(loop.begin(), loop.end());
  return loop;
}

}  // namespace

TEST_CASE("clockwise in every section is reversed, and d(i,j) stays as typed") {
  Loaded member(geometry({{"a", 1, {{0, 0}, {0, 1}, {3, 1}, {3, 0}}}}, "'weight_laws':['a,a: d(1,2)']"));
  CHECK(member("A") == close(9));
  CHECK(mentions(member.said("clockwise"), "'a'"));
}

TEST_CASE("a polygon that turns inside out is refused, with its name and the z") {
  CHECK(mentions(refusal(geometry({{"deck", 1, rectangle(0, 0, 1, 1), reversed(rectangle(0, 0, 1, 1))}})),
                 "'deck' is listed clockwise at z = 10"));
  CHECK(mentions(refusal(geometry({{"deck", 1, rectangle(0, 0, 3, 1), rectangle(0, 0, -1, -3)}})),
                 "'deck' has a negative area at z = 5"));
}

TEST_CASE("closing and repeated vertices are accepted, at one end too") {
  CHECK(Loaded(geometry({{"a", 1, {{0, 0}, {2, 0}, {2, 1}, {0, 1}, {0, 0}}, rectangle(0, 0, 2, 1)}}))("A") ==
        close(2));
  CHECK(Loaded(geometry({{"a", 1, rectangle(0, 0, 2, 1), {{0, 0}, {2, 0}, {2, 0}, {2, 1}, {0, 1}}}}))("A") ==
        close(2));
  CHECK(
      mentions(refusal(geometry({{"a", 1, rectangle(0, 0, 2, 1), {{0, 0}, {2, 0}, {0, 1}}}})), "3 vertices"));
}

TEST_CASE("self-intersection is reported where it happens, but a slit ring is none") {
  const Loop dart{{0, 0}, {4, 0}, {4, 4}, {2, 1}, {0, 4}};
  const Loop pierced{{0, 0}, {4, 0}, {4, 4}, {2, -1}, {0, 4}};
  Loaded member(geometry({{"a", 1, dart, pierced}}));
  CHECK(mentions(member.said("self-intersection"), "z = 10"));
  CHECK(member("A", 10) == close(signed_area(pierced)));
  Loaded ring(
      geometry({{"a", 1, {{0, 0}, {4, 0}, {4, 4}, {0, 4}, {0, 0}, {3, 3}, {3, 1}, {1, 1}, {1, 3}, {3, 3}}}}));
  CHECK(ring("A") == close(12));
  CHECK(ring.warnings() == 0);
}

TEST_CASE("at an apex the area is zero and what is undefined is null, with a reason") {
  Loaded member(geometry({{"a", 1, rectangle(0, 0, 2, 2), rectangle(1, 1, 1, 1)}}));
  CHECK(member("A", 10) == 0);
  CHECK(member("Ix", 10 - 1e-6) == close(16e-28 / 12, 1e-7));
  for (const char* key : {"Cx", "rx", "Wx", "Zx", "theta_deg", "K_torsion"}) {
    Station station = member.station(10);
    CHECK(std::isnan(member(key, 10)));
    CHECK(mentions(why_null(key_named(key), station), "no area"));
  }
}

TEST_CASE("the same names in another order are paired by name") {
  const std::string a = "{'name':'a','weight':1,'vertices':[[0,0],[1,0],[0,1]]}";
  const std::string b = "{'name':'b','weight':2,'vertices':[[5,0],[7,0],[5,1]]}";
  Loaded member(geometry_of("'polygons':[" + a + "," + b + "]", "'polygons':[" + b + "," + a + "]"));
  CHECK(member("A") == close(2.5));
  CHECK(!member.said("names-reordered").empty());
}

TEST_CASE("an unknown key names the nearest known one") {
  CHECK(mentions(Loaded(geometry({{"a", 1, rectangle(0, 0, 1, 1)}}, "'weigth_laws':[]")).said("unknown-key"),
                 "'weight_laws'"));
}

TEST_CASE("units and origin cost no digits") {
  for (const double unit : {1e-6, 1e3}) {
    CHECK(Loaded(geometry({{"a", 1, rectangle(0, 0, 0.1 * unit, 0.2 * unit)}}, "", 1e5))("Ix") ==
          close(0.1 * 0.008 / 12 * std::pow(unit, 4)));
  }
  Loaded far(geometry({{"a", 1, rectangle(5e5, 5e6, 5e5 + 0.25, 5e6 + 0.5)}}));
  CHECK(far("Ix") == close(0.25 * 0.125 / 12));
  CHECK(far("Ixy") == 0);
}

TEST_CASE("parameters may use each other in any order, but not in a circle") {
  const std::string bar = shape("'type':'rectangle','b':'b','h':'2*c'");
  CHECK(Loaded(geometry_of(bar, bar, "'parameters':{'b':'c+1','c':{'value':2}}"))("A") == close(12));
  CHECK(mentions(refusal(geometry_of(bar, bar, "'parameters':{'b':'c+1','c':'b'}")), "depends on itself"));
  const LoadOptions options{{{"c", 3}}, {}};
  CHECK(Member::from_json(geometry_of(bar, bar, "'parameters':{'b':'c+1','c':2}"), options).at(0, "A") == 24);
}

TEST_CASE("in a stack the lower file answers at the joint, and laws keep their own z") {
  const std::string lower = geometry({{"a", 1, rectangle(0, 0, 1, 1)}});
  std::string upper = geometry({{"b", 1, rectangle(0, 0, 2, 2)}}, "'weight_laws':['b: 1 + z/L']", 30);
  CHECK_THROWS_AS(Loaded({lower, upper}), InputError);
  upper.replace(upper.find("\"z\":0"), 5, "\"z\":10");
  Loaded stack({lower, upper});
  CHECK(stack("A", 10) == close(1));
  CHECK(stack("A", 15) == close(5));
  CHECK_THROWS_AS(stack("A", 31), InputError);
}

TEST_CASE("numbers so small that results would underflow are refused") {
  CHECK(mentions(refusal(geometry({{"a", 1, rectangle(0, 0, 1, 1)}}, "'material':{'E':1e-300}")), "limit"));
  CHECK(mentions(refusal(geometry({{"a", 1, rectangle(0, 0, 1, 1)}}, "", 1e-300)), "must lie beyond"));
  CHECK_THROWS_AS(Solved(geometry({{"a", 1e-300, rectangle(0, 0, 1, 1)}}), {}), InputError);
}

TEST_CASE("weights that look like moduli beside an E draw a warning") {
  CHECK(!Loaded(geometry({{"a", 2.1e11, rectangle(0, 0, 1, 1)}}, "'material':{'E':2.1e11}"))
             .said("weights-are-moduli")
             .empty());
  CHECK(Loaded(geometry({{"a", 2.1e11, rectangle(0, 0, 1, 1)}})).warnings() == 0);
}

}  // namespace csf::testing
