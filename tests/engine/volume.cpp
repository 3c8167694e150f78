#include <numbers>
#include <random>

#include "analysis/solid.hpp"
#include "geometry/quadrature.hpp"
#include "section/shares.hpp"
#include "support.hpp"

namespace csf::testing {
namespace {

Volume volume_of(Loaded& member) { return volume_between(member.analysis->field, 0, 10, member.log); }

double weighted(const std::string& law) {
  Loaded member(geometry({{"a", 1, rectangle(0, 0, 1, 1)}}, "'weight_laws':['a: " + law + "']"));
  const double volume = volume_of(member).total.weighted;
  CHECK(member.said("volume-accuracy").empty());
  return volume;
}

/// The volume inside a mesh, which must be closed: each side is run once each way.
double enclosed(const Solid& solid) {
  std::map<std::pair<Vector3, Vector3>, int> sides;
  double volume = 0;
  for (std::size_t i = 0; i < solid.outer.size(); i += 3) {
    const auto corner = [&](std::size_t k) { return solid.vertices[solid.outer[i + k % 3]].position; };
    for (std::size_t k = 0; k < 3; ++k) {
      sides[std::minmax(corner(k), corner(k + 1))] += corner(k) < corner(k + 1) ? 1 : -1;
      volume += corner(k)[2] *
                cross(Point{corner(k + 1)[0], corner(k + 1)[1]}, Point{corner(k + 2)[0], corner(k + 2)[1]}) /
                6;
    }
  }
  CHECK(std::all_of(sides.begin(), sides.end(), [](const auto& side) { return side.second == 0; }));
  return volume;
}

}  // namespace

TEST_CASE("a hole of either kind has no volume and no mass, and mass ignores the weight") {
  for (const double hole : {0.0, -0.5}) {
    Loaded member(geometry({{"a", 0.5, rectangle(0, 0, 4, 4)}, {"hole", hole, rectangle(1, 1, 3, 3)}},
                           "'material':{'density':3}"));
    const Volume volume = volume_of(member);
    CHECK(volume.total.material == close(120));
    CHECK(volume.total.weighted == close(60));
    CHECK(volume.total.mass == close(360));
    CHECK(volume.parts[0][1].material == 0);
    CHECK(volume.parts[0][1].net == close(40));
  }
}

TEST_CASE("kinks, steps and narrow peaks of laws are integrated to 1e-9") {
  const double root_pi = std::sqrt(std::numbers::pi);
  CHECK(weighted("1 + abs(z - 3.21)") == close(10 + (3.21 * 3.21 + 6.79 * 6.79) / 2, 1e-9));
  CHECK(weighted("1 + 1000*(4.3211 < z < 4.3212)") == close(10.1, 1e-9));
  CHECK(weighted("1 + 1e4*exp(-((z - 7.123)/1e-5)**2)") == close(10 + 0.1 * root_pi, 1e-9));
  CHECK(weighted("1 + 1/(1 + ((z - 5.1)/1e-4)**2)") ==
        close(10 + 1e-4 * (std::atan(5.1e4) + std::atan(4.9e4)), 1e-9));
  CHECK(weighted("1 + 100*max(0, 1 - abs(z - 2.2)/1e-3)") == close(10.1, 1e-9));
  CHECK(weighted("1 + 100/cosh((z - 2.2)*1e4)") == close(10 + std::numbers::pi / 100, 1e-9));
  CHECK(weighted("1 + floor(z*3) % 2") == close(15, 1e-9));
  CHECK(weighted("2 + sin(200*z)") == close(20 + (1 - std::cos(2000)) / 200, 1e-9));
  CHECK(weighted("sqrt(1 - t)") == close(20.0 / 3, 1e-9));
  CHECK(weighted("max(t, t) + 1") == close(15, 1e-9));
}

TEST_CASE("material ends where a law takes its weight to zero") {
  Loaded member(geometry({{"a", 1, rectangle(0, 0, 1, 1)}, {"b", 1, rectangle(1, 0, 2, 1)}},
                         "'weight_laws':['b: max(0, 1 - z/3.3)']"));
  CHECK(volume_of(member).total.material == close(13.3, 1e-9));
  CHECK(enclosed(solid_of(slabs_of(member.analysis->field, 0), false, nullptr)) == close(13.3, 1e-9));
}

TEST_CASE("volumes by closed form, from quadrature and from the solid's mesh") {
  const Piece block{"block", 1, rectangle(0, 0, 4, 4)};
  const std::vector<std::pair<std::vector<Piece>, double>> members{
      {{{"pyramid", 1, rectangle(0, 0, 3, 3), rectangle(1, 1, 1, 1)}}, 30},
      {{{"twisted", 1, rectangle(-1, -1, 1, 1), {{1, -1}, {1, 1}, {-1, 1}, {-1, -1}}}}, 80.0 / 3},
      {{block, {"hole", 0, rectangle(5, 1, 7, 3), rectangle(1, 1, 3, 3)}}, 140},
      {{block,
        {"hole", 0, rectangle(1, 1, 3, 3)},
        {"core", 5, rectangle(1, 1, 2, 2)},
        {"insert", 2, rectangle(0, 0, 1, 4)}},
       130},
      {{block, {"bevel", 0, {{3, 5}, {5, 3}, {6, 6}}, {{1, 5}, {5, 1}, {6, 6}}}}, 160 - 20.0 / 3},
  };
  for (const auto& entry : members) {
    Loaded member(geometry(entry.first));
    CAPTURE(entry.second);
    CHECK(volume_of(member).total.material == close(entry.second, 1e-10));
    CHECK(enclosed(solid_of(slabs_of(member.analysis->field, 0), false, nullptr)) ==
          close(entry.second, 1e-10));
  }
}

TEST_CASE("the mesh stays closed where random outlines cross and turn") {
  std::mt19937 random(3);
  const auto uniform = [&] { return random() / 4294967296.0; };
  const auto triangle = [&] {
    const Point center{uniform(), uniform()};
    Loop loop;
    for (const double angle : {0.0, 2.1, 4.2})
      loop.push_back(center + (0.5 + uniform()) *
                                  Point{std::cos(angle + uniform() / 2), std::sin(angle + uniform() / 2)});
    return loop;
  };
  for (int trial = 0; trial < 12; ++trial) {
    std::vector<Piece> pieces;
    for (const double weight : {1.0, 0.0, 2.0, 0.0})
      pieces.push_back({"p" + std::to_string(pieces.size()), weight, triangle(), triangle()});
    Loaded member(geometry(pieces));
    CAPTURE(trial);
    CHECK(enclosed(solid_of(slabs_of(member.analysis->field, 0), false, nullptr)) ==
          close(volume_of(member).total.material, 2e-3));
  }
}

TEST_CASE("a round hole that drifts out of a round bar, meeting too often to keep every layout") {
  const auto section = [](const char* at) {
    return "'polygons':[{'name':'a','weight':1,'shape':{'type':'circle','d':2,'sides':256}},"
           "{'name':'b','weight':0,'shape':{'type':'circle','d':2,'sides':256,'rotate':0.3,'at':" +
           std::string(at) + "}}]";
  };
  Loaded member(geometry_of(section("[0.0001,0]"), section("[2,0]")));
  // The lens of two unit circles has a mean area of 4/3 as they part.
  CHECK(volume_of(member).total.material == close(10 * (std::numbers::pi - 4.0 / 3), 2e-4));
}

TEST_CASE("Gauss-Lobatto stations") {
  const std::vector<double> points = lobatto_points(0.3, 0.9, 5);
  CHECK(points.front() == 0.3);
  CHECK(points.back() == 0.9);
  CHECK(points[1] == close(0.6 - 0.3 * std::sqrt(3.0 / 7)));
  CHECK(lobatto_weights(5)[1] == close(49.0 / 180));
}

}  // namespace csf::testing
