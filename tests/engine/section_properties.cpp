#include <numbers>
#include <random>

#include "support.hpp"

namespace csf::testing {
namespace {

/// A star-shaped polygon around the origin, mostly concave, with an insert and a hole.
std::vector<Piece> random_section(std::mt19937& random) {
  const auto uniform = [&](double low, double high) { return mix(low, high, random() / 4294967296.0); };
  Loop star;
  const int count = 5 + static_cast<int>(random() % 60);
  for (int i = 0; i < count; ++i) {
    const double angle = 2 * std::numbers::pi * (i + uniform(0, 0.5)) / count;
    star.push_back(uniform(1, 3) * Point{std::cos(angle), std::sin(angle)});
  }
  return {{"star", 1, star},
          {"insert", uniform(1, 8), rectangle(0.05, 0, 0.35, uniform(0.1, 0.35))},
          {"hole", 0, rectangle(-0.35, -0.3, uniform(-0.3, 0), 0.2)}};
}

std::vector<Piece> mapped(std::vector<Piece> pieces, const std::function<Point(Point)>& map) {
  for (Piece& piece : pieces)
    std::transform(piece.start.begin(), piece.start.end(), piece.start.begin(), map);
  return pieces;
}

void for_random_sections(const std::function<void(const std::vector<Piece>&, Loaded&, int)>& check) {
  std::mt19937 random(2);
  for (int trial = 1; trial <= 60; ++trial) {
    const std::vector<Piece> pieces = random_section(random);
    Loaded member(geometry(pieces));
    CAPTURE(trial);
    check(pieces, member, trial);
  }
}

}  // namespace

TEST_CASE("turning a section turns its axes and nothing else") {
  for_random_sections([](const std::vector<Piece>& pieces, Loaded& member, int angle) {
    const Point turn{std::cos(angle), std::sin(angle)};
    Loaded turned(geometry(mapped(pieces, [&](Point p) { return p.x * turn + p.y * left_normal(turn); })));
    for (const char* key : {"A", "Ip", "I1", "I2", "r1", "Z1", "Z2", "K_torsion"})
      CHECK(turned(key) == close(member(key), 1e-9));
    CHECK(turned("W1_pos") * turned("W1_neg") == close(member("W1_pos") * member("W1_neg"), 1e-9));
    CHECK(std::sin((turned("theta_deg") - member("theta_deg")) * std::numbers::pi / 180 - angle) ==
          close(0, 1e-9));
  });
}

TEST_CASE("moving and scaling change each key by its dimension") {
  for_random_sections([](const std::vector<Piece>& pieces, Loaded& member, int trial) {
    const double scale = std::pow(10, trial % 9 - 4);
    Loaded moved(geometry(mapped(pieces, [&](Point p) { return scale * (p + Point{1e3, -4e4}); })));
    const std::vector<std::pair<const char*, int>> powers{{"theta_deg", 0}, {"rx", 1}, {"c_bot", 1},
                                                          {"A", 2},         {"Wy", 3}, {"Zx", 3},
                                                          {"Q_na", 3},      {"Ix", 4}, {"I2", 4}};
    for (const auto& key : powers)
      CHECK(moved(key.first) == close(member(key.first) * std::pow(scale, key.second), 1e-7));
    CHECK(moved("Cy") == close(scale * (member("Cy") - 4e4)));
  });
}

TEST_CASE("splitting a polygon changes nothing") {
  for_random_sections([](const std::vector<Piece>& pieces, Loaded& /*member*/, int /*trial*/) {
    Loaded whole(geometry({pieces[0], pieces[2]}));
    const Loop& star = pieces[0].start;
    std::vector<Piece> wedges{pieces[2]};
    for (std::size_t i = 0; i < star.size(); ++i)
      wedges.push_back({"w" + std::to_string(i), 1, {{0, 0}, star[i], star[(i + 1) % star.size()]}});
    Loaded split(geometry(wedges));
    CHECK(split.warnings() == 0);
    for (const char* key : {"A", "Cx", "Ix", "Ixy", "Wx", "W2_neg", "Zx", "Z1", "Q_na"})
      CHECK(split(key) == doctest::Approx(whole(key)).epsilon(1e-9));
  });
}

TEST_CASE("a thrust on the kern's edge leaves no stress at the far fibre, and no tension anywhere") {
  for_random_sections([](const std::vector<Piece>& pieces, Loaded& member, int /*trial*/) {
    Station station = member.station();
    const Elastic& e = station.elastic();
    const Loop kern = kern_of(station.hull(), e);
    REQUIRE(kern.size() >= 3);
    for (std::size_t i = 0; i < kern.size(); ++i) {
      const Point load = mix(kern[i], kern[(i + 1) % kern.size()], 0.3);
      const double determinant = e.ix * e.iy - e.ixy * e.ixy;
      const Point slope =
          (e.area / determinant) * Point{load.x * e.ix - load.y * e.ixy, load.y * e.iy - load.x * e.ixy};
      double least = kInfinity;
      for (const Point p : pieces[0].start) least = std::min(least, 1 + dot(slope, p - e.center));
      CHECK(least == close(0, 1e-10));
    }
  });
}

TEST_CASE("the plastic modulus is at least the elastic one") {
  for_random_sections([](const std::vector<Piece>& /*pieces*/, Loaded& member, int /*trial*/) {
    CHECK(member("Zx") >= member("Wx"));
    CHECK(member("Zy") >= member("Wy"));
    CHECK(member("Z1") >= std::min(member("W1_pos"), member("W1_neg")));
    CHECK(member("Zx") <= 2 * member("Q_na") * (1 + 1e-12));
  });
}

}  // namespace csf::testing
