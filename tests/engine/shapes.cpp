#include <numbers>

#include "support.hpp"

namespace csf::testing {
namespace {

using std::numbers::pi;

Loaded prism(const std::string& fields) { return Loaded(geometry_of(shape(fields), shape(fields))); }

}  // namespace

TEST_CASE("each shape has its area") {
  CHECK(prism("'type':'circle','d':2,'sides':6")("A") == close(3 * std::sin(pi / 3)));
  CHECK(prism("'type':'circle','d':2,'sides':3,'at':[5,0]")("c_right") == close(1));
  CHECK(prism("'type':'tube','d':2,'t':0.5,'sides':4")("A") == close(1.5));
  CHECK(prism("'type':'rectangle','b':3,'h':1,'rotate':30")("theta_deg") == close(-60));
  CHECK(prism("'type':'box','b':4,'h':6,'tw':0.5,'tf':1")("A") == close(12));
  CHECK(prism("'type':'i','b':4,'h':6,'tw':0.5,'tf':1")("A") == close(10));
  CHECK(prism("'type':'tee','b':4,'h':6,'tw':0.5,'tf':1")("Sx") == close(4 * 2.5 - 2.5 * 0.5));
  CHECK(prism("'type':'channel','b':4,'h':6,'tw':0.5,'tf':1")("Sy") == close(-2 * 1.75));
  CHECK(prism("'type':'angle','b':4,'h':6,'t':1")("A") == close(9));
}

TEST_CASE("an IPE 300 with root radii has its catalogue values") {
  Loaded ipe = prism("'type':'i','b':150,'h':300,'tw':7.1,'tf':10.7,'r':15,'segments':64");
  CHECK(ipe("A") == close(5381, 2e-4));
  CHECK(ipe("Ix") == close(8356e4, 2e-4));
  CHECK(ipe("Zx") == close(628.4e3, 2e-4));
}

TEST_CASE("impossible shapes are refused") {
  for (const char* fields :
       {"'type':'tube','d':1,'t':0.6", "'type':'circle','d':-1", "'type':'circle','d':1,'sides':2.5",
        "'type':'circle'", "'type':'i','b':1,'h':1,'t':0.1,'r':0.5", "'type':'box','b':1,'h':1",
        "'type':'oval'"}) {
    CAPTURE(fields);
    CHECK_THROWS_AS(prism(fields), InputError);
  }
}

TEST_CASE("any shape morphs into any other, exact at both ends and untangled between") {
  const std::vector<std::string> shapes{"'type':'circle','d':2,'sides':12",
                                        "'type':'circle','d':3,'sides':7",
                                        "'type':'circle','d':0",
                                        "'type':'tube','d':2,'t':0.2,'sides':30",
                                        "'type':'rectangle','b':2,'h':5",
                                        "'type':'rectangle','b':2,'h':2,'r':0.4",
                                        "'type':'box','b':3,'h':2,'t':0.3",
                                        "'type':'i','b':2,'h':3,'t':0.3",
                                        "'type':'tee','b':2,'h':3,'t':0.3",
                                        "'type':'channel','b':2,'h':3,'t':0.3",
                                        "'type':'angle','b':2,'h':3,'t':0.3"};
  const auto is_hollow = [](const std::string& fields) {
    return mentions(fields, "tube") || mentions(fields, "box");
  };
  const auto is_open = [](const std::string& fields) {
    return mentions(fields, "'t':0.3") && !mentions(fields, "box");
  };
  for (const std::string& start : shapes) {
    for (const std::string& end : shapes) {
      CAPTURE(start);
      CAPTURE(end);
      Loaded member(geometry_of(shape(start), shape(end)));
      for (const char* key : {"A", "Ix", "Iy"}) {
        CHECK(member(key, 0) == close(prism(start)(key), 1e-10));
        CHECK(member(key, 10) == close(prism(end)(key), 1e-10));
      }
      // A hole cannot always close inside an open profile. A warning says so.
      const bool may_tangle = is_hollow(start + end) && (is_open(start) || is_open(end));
      if (!may_tangle) CHECK(member.warnings() == 0);
    }
  }
}

TEST_CASE("a square becomes a circle without twist") {
  Loaded member(
      geometry_of(shape("'type':'rectangle','b':2,'h':2"), shape("'type':'circle','d':2,'sides':64")));
  CHECK(member("c_top") == close(1));
  CHECK(member("c_right") == close(1));
  // In polar form the middle outline is the mean of 1 and sec(angle).
  CHECK(member("A") == close(pi / 4 + 1 + 2 * std::asinh(1), 1e-3));
}

}  // namespace csf::testing
