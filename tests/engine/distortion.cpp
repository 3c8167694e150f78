#include "beam_support.hpp"

namespace csf::testing {
namespace {

Loop started_at(Loop loop, int vertex) {
  std::rotate(loop.begin(), loop.begin() + vertex, loop.end());
  return loop;
}

Loaded twisted(int degrees) {
  const std::string bar = "'type':'rectangle','b':0.2,'h':0.04";
  return Loaded(geometry_of(shape(bar), shape(bar + ",'rotate':" + std::to_string(degrees))));
}

std::string profile(const std::string& type, const std::string& more = "") {
  return shape("'type':'" + type + "','b':200,'h':400,'tw':8,'tf':12" + more);
}

}  // namespace

TEST_CASE("a twist by an angle leaves the square of the cosine of its half, and says so") {
  CHECK(twisted(90)("A") == close(0.004));
  CHECK(mentions(twisted(90).said("pinched"), "at z = 5 it has 50 % of the area"));
  CHECK(mentions(twisted(90).said("pinched"), "exchange 'b' and 'h'"));
  CHECK(mentions(twisted(180).said("pinched"), "has 0 % of the area"));
  CHECK(twisted(60).warnings() == 1);
  CHECK(mentions(twisted(30).said("pinched"), "93.3 %"));
  CHECK(twisted(30).warnings() == 0);
  CHECK(twisted(10).said("pinched").empty());
}

TEST_CASE("a vertex list that starts at another corner is told which one to start at") {
  const Loop tee{{-1, 0}, {1, 0}, {1, 8}, {5, 8}, {5, 10}, {-5, 10}, {-5, 8}, {-1, 8}};
  for (int vertex = 1; vertex < 4; ++vertex) {
    const Loaded bar(geometry({{"a", 1, centered(0.2, 0.6), started_at(centered(0.1, 0.3), vertex)}}));
    CHECK(mentions(bar.said("start-vertex"), "Start this one at [-0.05, -0.15]"));
  }
  CHECK(mentions(Loaded(geometry({{"a", 1, tee, started_at(tee, 1)}})).said("start-vertex"), "[-1, 0]"));
}

TEST_CASE("a hole that starts one vertex on is reported, since it thickens a thin wall") {
  const auto circle = [](double radius) { return regular_polygon(radius, 64); };
  const Loaded tube(
      geometry({{"wall", 1, circle(3), circle(2)}, {"hole", 0, circle(2.97), started_at(circle(1.98), 1)}}));
  CHECK(mentions(tube.said("start-vertex"), "'hole' twists"));
}

TEST_CASE("tapers, exchanged sides, leaning and an apex are not distortions") {
  const Loop leaning{{0, 0}, {1, 0}, {3, 1}, {2, 1}};
  for (const Loop& end :
       {centered(0.1, 5), centered(5, 0.1), centered(0, 0), centered(1, 0), leaning, rectangle(7, 7, 8, 9)}) {
    const Loaded member(geometry({{"a", 1, centered(5, 0.1), end}}));
    CHECK(member.said("pinched").empty());
    CHECK(member.warnings() == 0);
  }
}

TEST_CASE("an I becomes a tee by narrowing its bottom flange") {
  Loaded member(geometry_of(profile("i"), profile("tee")));
  CHECK(member("A") == close(200 * 12 + 376 * 8 + 104 * 12));
  // The sum of b t^3 / 3, which neglects the junctions and the ends.
  CHECK(member("I_t") == close((304 * 1728 + 376 * 512) / 3.0, 0.03));
  CHECK(member.warnings() == 0);
  Loaded inverted(geometry_of(profile("i"), profile("tee", ",'rotate':180")));
  CHECK(inverted("A") == close(member("A")));
  CHECK(inverted("Cy") == close(-member("Cy")));
}

TEST_CASE("between any two open profiles the plates keep their thickness") {
  const std::array<const char*, 4> types{"i", "tee", "channel", "angle"};
  for (const std::string start : types) {
    for (const std::string end : types) {
      for (const std::string more : {"", ",'rotate':180", ",'r':10,'segments':3"}) {
        if (start == end) continue;
        CAPTURE(start + end + more);
        Loaded member(geometry_of(profile(start, ",'r':15"), profile(end, more)));
        CHECK(member("A") == close((member("A", 0) + member("A", 10)) / 2, 0.01));
        CHECK(member("Ix", 10) == close(Loaded(geometry_of(profile(end, more), profile(end, more)))("Ix")));
        CHECK(member.warnings() == 0);
      }
    }
  }
}

TEST_CASE("an angle turned by a quarter pairs its other leg with the web") {
  for (const std::string turn : {"90", "-90"}) {
    const std::string angle = shape("'type':'angle','b':400,'h':200,'tw':12,'tf':8,'rotate':" + turn);
    for (const std::string& file :
         {geometry_of(profile("channel"), angle), geometry_of(angle, profile("channel"))}) {
      Loaded member(file);
      CHECK(member("A") == close(200 * 12 + 376 * 8 + 104 * 12));
      CHECK(member.warnings() == 0);
    }
  }
}

TEST_CASE("outlines whose plates cannot be paired draw a warning") {
  CHECK(mentions(Loaded(geometry_of(profile("i"), profile("tee", ",'rotate':90"))).said("plates-thicken"),
                 "times as thick"));
  const std::string tee =
      "'polygons':[{'name':'a','weight':1,'vertices':[[-4,-200],[4,-200],[4,188],[100,188],[100,200],[-100,"
      "200],[-100,188],[-4,188]]}]";
  CHECK(mentions(Loaded(geometry_of(profile("i"), tee)).said("plates-thicken"), "Draw each plate"));
}

}  // namespace csf::testing
