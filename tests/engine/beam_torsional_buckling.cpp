// Buckling with twist. Unless another source is named, the closed forms are in Timoshenko and Gere, Theory of
// Elastic Stability, 2nd ed., 1961, chapters 5 and 6.

#include "beam_support.hpp"

namespace csf::testing {
namespace {

using Kind = SectionPoint::Kind;
using std::numbers::pi;

constexpr const char* kTee = "'type':'tee','b':0.2,'h':0.25,'t':0.01";
constexpr const char* kUnequalI = "'type':'i','b_top':0.25,'b_bottom':0.12,'h':0.5,'tw':0.008,'tf':0.012";
/// The beam and the section's keys each solve for Cw and the shear centre to their own tolerance.
constexpr double kAccuracy = 3e-3;

Supports forks(double length) { return {pinned(0), roller(length)}; }
const BucklingMode& lowest(const Beam& beam) { return beam.buckling.value().at(0); }
double factor_of(const std::string& file, const BeamLayout& layout) {
  return lowest(Beam(file, layout)).factor;
}

/// The internal moment Mx is `moment` all along.
std::vector<LoadInput> uniform_moment(double moment, double length) {
  return {{.z = 0, .moment = {-moment, 0, 0}}, {.z = length, .moment = {moment, 0, 0}}};
}

/// A prism between forks, in one half-wave.
struct Span : Prism {
  Span(const char* fields, double length)
      : Prism(fields, length),
        euler_x(std::pow(pi / length, 2) * section("EIx", 0)),
        euler_y(std::pow(pi / length, 2) * section("EIy", 0)),
        torsional(stiffness * (1 + std::pow(pi * decay / length, 2))) {}

  double euler_x;
  double euler_y;
  double torsional;
};

/// An I with unequal flanges and a level top, from a depth of 0.6 to 0.3, moved as `place` says.
std::string tapered_i(const std::function<Point(Point)>& place) {
  const auto outline = [&](double h) {
    const Loop right{{0.07, -h},      {0.07, 0.012 - h}, {0.005, 0.012 - h},
                     {0.005, -0.016}, {0.11, -0.016},    {0.11, 0}};
    Loop loop;
    for (const Point p : right) loop.push_back(place(p));
    for (const Point p : Loop(right.rbegin(), right.rend())) loop.push_back(place({-p.x, p.y}));
    return loop;
  };
  return geometry({{"i", 1, outline(0.6), outline(0.3)}}, kSteel, 8);
}

}  // namespace

TEST_CASE("uniform moment on an I, on one with unequal flanges and on a tee, both ways up") {
  for (const char* fields : {kI, kUnequalI, kTee}) {
    Span span(fields, 6);
    const double beta = span.section("beta_x", 0);
    for (const double sign : {1.0, -1.0}) {
      const Beam beam(span.file, {.support_list = forks(6), .loads = uniform_moment(sign, 6)});
      const double expected =
          span.euler_y * (sign * beta / 2 + std::sqrt(beta * beta / 4 + span.torsional / span.euler_y));
      CHECK(lowest(beam).factor == close(expected, kAccuracy));
      CHECK(lowest(beam).kind == BucklingKind::lateral_torsional);
      CHECK(lowest(beam).moment.value().value == close(expected, kAccuracy));
      CHECK(!lowest(beam).compression);
    }
  }
}

TEST_CASE("Prandtl's narrow rectangles") {
  Prism strip("'type':'rectangle','b':0.02,'h':0.3", 6);
  const double scale = std::sqrt(strip.stiffness * strip.section("EIy", 0));
  const LoadInput uniform = line_in_y({-1});
  CHECK(factor_of(strip.file, {.loads = {{.z = 6, .force = {0, -1, 0}}}}) ==
        close(4.0126 * scale / 36, 5e-4));
  CHECK(factor_of(strip.file, {.loads = {uniform}}) == close(12.854 * scale / 216, 5e-4));
  CHECK(factor_of(strip.file, {.loads = {{.z = 6, .moment = {1, 0, 0}}}}) == close(pi / 2 * scale / 6, 5e-4));
  CHECK(factor_of(strip.file, {.support_list = forks(6), .loads = {{.z = 3, .force = {0, -1, 0}}}}) ==
        close(16.936 * scale / 36, 5e-4));
  const Beam beam(strip.file, {.support_list = forks(6), .loads = {uniform}});
  CHECK(lowest(beam).factor == close(28.315 * scale / 216, 5e-4));
  CHECK(lowest(beam).moment.value().value == close(lowest(beam).factor * 36 / 8, 1e-9));
  CHECK(lowest(beam).moment.value().z == close(3, 1e-5));
}

TEST_CASE("the height of a central load on an I, as in Timoshenko's table 6-5") {
  // The table's row for L² GJ / E Cw = 16, with the load at the flanges' centres.
  const double length = 4 * Prism(kI, 1).decay;
  Prism prism(kI, length);
  const double scale = std::sqrt(prism.stiffness * prism.section("EIy", 0)) / (length * length);
  const auto at_height = [&](double y) {
    const LoadInput load{.z = length / 2, .force = {0, -1, 0}, .at = at_xy(0, prism.section("Cy", 0) + y)};
    return factor_of(prism.file, {.support_list = forks(length), .loads = {load}}) / scale;
  };
  CHECK(at_height(0.195) == close(15.4, 0.01));
  CHECK(at_height(0) == close(21.8, 0.01));
  CHECK(at_height(-0.195) == close(30.3, 0.015));
}

TEST_CASE("a line load has the same height whether its point is named or given by coordinates") {
  const std::string file = tapered_i([](Point p) { return p; });
  const auto loaded = [&](SectionPoint at) {
    LoadInput load = line_in_y({-1});
    load.at = at;
    return factor_of(file, {.support_list = forks(8), .loads = {load}});
  };
  CHECK(loaded({Kind::top}) == close(loaded(at_xy(0, 0)), 1e-9));
  CHECK(loaded({Kind::top}) < 0.9 * loaded({Kind::centroid}));
  CHECK(loaded({Kind::bottom}) > 1.1 * loaded({Kind::centroid}));
}

TEST_CASE("a beam-column on forks satisfies M² = r² (Py - P) (Pt - P)") {
  Span span(kI, 6);
  std::vector<LoadInput> loads = uniform_moment(1, 6);
  loads.push_back({.z = 6, .force = {0, 0, -2}});
  const double factor = factor_of(span.file, {.support_list = forks(6), .loads = loads});
  const double squared_radius = span.section("Ip", 0) / span.section("A", 0);
  CHECK(factor * factor ==
        close((span.euler_y - 2 * factor) * (span.torsional - 2 * factor * squared_radius), kAccuracy));
}

TEST_CASE("a short cruciform column buckles by twisting") {
  const std::string file = geometry({{"across", 1, centered(0.3, 0.006)},
                                     {"upper", 1, rectangle(-0.003, 0.003, 0.003, 0.15)},
                                     {"lower", 1, rectangle(-0.003, -0.15, 0.003, -0.003)}},
                                    kSteel, 2);
  Loaded section(file);
  const Beam beam(file, {.support_list = forks(2), .loads = {{.z = 2, .force = {0, 0, -1}}}});
  const double torsional = section("GJ", 0) + pi * pi / 4 * kYoung * section("Cw", 0);
  CHECK(lowest(beam).factor == close(torsional * section("A", 0) / section("Ip", 0), kAccuracy));
  CHECK(lowest(beam).kind == BucklingKind::torsional);
}

TEST_CASE("a channel column buckles by bending and twisting together") {
  Span span("'type':'channel','b':0.15,'h':0.15,'t':0.005", 3);
  const Beam beam(span.file, {.support_list = forks(3), .loads = {{.z = 3, .force = {0, 0, -1}}}});
  const double offset = span.section("xs", 0) - span.section("Cx", 0);
  const double squared_radius = span.section("Ip", 0) / span.section("A", 0) + offset * offset;
  const double share = 1 - offset * offset / squared_radius;
  const double sum = span.euler_x + span.torsional / squared_radius;
  const double product = span.euler_x * span.torsional / squared_radius;
  CHECK(lowest(beam).factor ==
        close((sum - std::sqrt(sum * sum - 4 * share * product)) / (2 * share), kAccuracy));
  CHECK(lowest(beam).kind == BucklingKind::flexural_torsional);
}

TEST_CASE("without warping stiffness, a stub twists freely at its most stressed section") {
  const std::string file = geometry({{"stub", 1, centered(1, 1), centered(0.8, 0.8)}}, kSteel, 0.2);
  const Beam beam(file,
                  {.support_list = Supports{fixed(0), holding(0.2, {kUx, kUy, kRx, kRy, kRz})},
                   .loads = {{.z = 0.2, .force = {0, 0, -1}}}},
                  {}, {.modes = 0, .buckling = 3});
  REQUIRE(beam.buckling.value().size() == 1);
  CHECK(lowest(beam).factor == close(kShear * 0.140577 * 6 * 0.64, 2e-3));
  CHECK(lowest(beam).kind == BucklingKind::torsional);
  CHECK(mentions(beam.buckling_limits.at(0), "cancels the torsional stiffness near z = 0.2"));
}

TEST_CASE(
    "a brace on the compression flange makes two half-waves, and one on the tension flange does little") {
  const Span whole(kI, 8);
  const Span half(kI, 4);
  const auto braced = [&](Kind level) {
    return factor_of(whole.file, {.support_list = Supports{pinned(0), holding(4, {kUx}, {level}), roller(8)},
                                  .loads = uniform_moment(-1, 8)});
  };
  const double unbraced = std::sqrt(whole.euler_y * whole.torsional);
  CHECK(braced(Kind::top) == close(std::sqrt(half.euler_y * half.torsional), kAccuracy));
  CHECK(braced(Kind::bottom) > unbraced);
  CHECK(braced(Kind::bottom) < 1.1 * unbraced);
}

TEST_CASE("a beam that is braced all along its tension flange twists about that flange") {
  // Trahair, Flexural-Torsional Buckling of Structures, 1993: M = (Py a² + GJ + π² E Cw / L²) /
  // 2a.
  const Span span(kI, 6);
  Supports supports = forks(6);
  for (int i = 1; i < 30; ++i) supports.push_back(holding(0.2 * i, {kUx}, {Kind::bottom}));
  CHECK(factor_of(span.file, {.support_list = supports, .loads = uniform_moment(-1, 6)}) ==
        close((span.euler_y * 0.04 + span.torsional) / 0.4, kAccuracy));
}

TEST_CASE("the factors of a tapered member depend neither on the origin nor on the direction of the axes") {
  const auto factors = [](double angle, Point origin) {
    const auto turned = [&](Point p) { return std::cos(angle) * p + std::sin(angle) * left_normal(p); };
    const auto place = [&](Point p) { return origin + turned(p); };
    const Point down = turned({0, -1});
    const Point side = turned({0.02, 0});
    const SectionPoint top{Kind::coordinates, place({0, 0})};
    const Beam beam(tapered_i(place),
                    {.loads = {{.z = 5, .force = {down.x + side.x, down.y + side.y, -2}, .at = top},
                               {.line = {Formula{down.x}, Formula{down.y}, Formula{}}, .at = top}}},
                    {}, {.modes = 0, .buckling = 3});
    return beam.buckling.value();
  };
  const std::vector<BucklingMode> plain = factors(0, {});
  for (const std::vector<BucklingMode>& moved : {factors(0, {30, -70}), factors(0.6, {2, 1})}) {
    for (int i = 0; i < 3; ++i) CHECK(moved.at(i).factor == close(plain.at(i).factor, 1e-3));
  }
}

TEST_CASE("a finer mesh leaves the factor of a tapered member as it is") {
  const std::string file = tapered_i([](Point p) { return p; });
  BeamLayout layout{.support_list = forks(8), .loads = {{.z = 3.1, .force = {0, -1, 0}, .at = {Kind::top}}}};
  const double coarse = factor_of(file, layout);
  CHECK(lowest(Beam(file, layout, {}, {.modes = 0, .buckling = 15})).factor == close(coarse, 1e-4));
  // So many loads that the real one gets no node at first.
  for (int i = 1; i < 100; ++i) layout.loads.push_back({.z = 0.08 * i, .force = {0, -1e-12, 0}});
  CHECK(factor_of(file, layout) == close(coarse, 1e-4));
}

TEST_CASE("the result says when the deflection before buckling matters") {
  const auto first_limit = [](const char* fields) {
    return Beam(steel_shape(fields, fields, 6), {.loads = {line_in_y({-1})}}).buckling_limits.at(0);
  };
  CHECK(mentions(first_limit("'type':'tube','d':0.3,'t':0.01"), "deflection before buckling"));
  CHECK(mentions(first_limit("'type':'tube','d':0.3,'t':0.01"), "does not really buckle"));
  CHECK(!mentions(first_limit(kTee), "does not really buckle"));
  CHECK(!mentions(first_limit(kI), "deflection before buckling"));
}

TEST_CASE("a round column with some wind on it buckles flexurally") {
  const char* tube = "'type':'tube','d':0.3,'t':0.01";
  const Beam beam(steel_shape(tube, tube, 6), {.loads = {{.z = 6, .force = {0, 0.2, -1}}}});
  CHECK(lowest(beam).kind == BucklingKind::flexural);
  CHECK(mentions(beam.buckling_limits.at(0), "deflection before buckling"));
}

TEST_CASE("a wedge that would twist at its edge under any load has only flexural modes") {
  const Beam wedge(bar(0.1, 0), {}, {}, {.gravity = {0, 0, -1}, .modes = 0});
  // As for Greenhill's cone, it is half the square of the first zero of the Bessel function J2.
  const double weight = kDensity * 0.02 * 216 / (kYoung * 0.2 * 0.001 / 12);
  CHECK(lowest(wedge).factor * weight == close(5.135622302 * 5.135622302 / 2, 1e-5));
  CHECK(mentions(wedge.buckling_limits.at(0), "Only flexural buckling"));
}

TEST_CASE("a flange that narrows over a short length buckles as one with a step does") {
  const auto narrowing_over = [](double length) {
    const auto section = [](double z, double width) {
      return "{'z':" + std::to_string(z) + "," +
             shape("'type':'i','h':0.5,'tw':0.008,'tf':0.014,'b_bottom':0.14,'anchor':'top','b_top':" +
                   std::to_string(width)) +
             "}";
    };
    std::string file = "{'CSF':{" + std::string(kSteel) + ",'sections':[" + section(0, 0.25) + "," +
                       section(3 - length / 2, 0.25) + "," + section(3 + length / 2, 0.16) + "," +
                       section(9, 0.16) + "]}}";
    std::replace(file.begin(), file.end(), '\'', '"');
    return factor_of(file, {.support_list = forks(9), .loads = {line_in_y({-1})}});
  };
  const double gentle = narrowing_over(0.1);
  for (const double length : {2e-6, 1e-3, 0.01, 0.03}) CHECK(narrowing_over(length) == close(gentle, 3e-3));
}

TEST_CASE("a sloping prism buckles as the level one of its true length and depth") {
  const double slope = 0.05;
  const double stretch = std::hypot(1, slope);
  const double depth = 0.3 * stretch;
  const std::string sloping =
      geometry({{"strip", 1, centered(0.02, depth),
                 rectangle(-0.01, 6 * slope - depth / 2, 0.01, 6 * slope + depth / 2)}},
               kSteel, 6);
  const std::string level = geometry({{"strip", 1, centered(0.02, 0.3)}}, kSteel, 6 * stretch);
  // Beam theory on sections across z is right to about the square of the slope.
  CHECK(factor_of(sloping, {.loads = {{.z = 6, .force = {0, -1 / stretch, slope / stretch}}}}) ==
        close(factor_of(level, {.loads = {{.z = 6 * stretch, .force = {0, -1, 0}}}}), 3 * slope * slope));
}

}  // namespace csf::testing
