#include <numbers>

#include "beam/shear_stress.hpp"
#include "beam_support.hpp"

namespace csf::testing {
namespace {

/// A square tube of side 1 and wall 0.02, as a trough with a lid that stands clear of its two walls.
std::vector<Piece> trough_with_lid(double left_gap, double right_gap) {
  const double left = 0.98 - left_gap;
  const double right = 0.98 - right_gap;
  return {{"trough",
           1,
           {{0, 0}, {1, 0}, {1, right}, {0.98, right}, {0.98, 0.02}, {0.02, 0.02}, {0.02, left}, {0, left}}},
          {"lid", 1, rectangle(0, 0.98, 1, 1)}};
}

// Thin-wall theory, which is within 2 % for these walls.
constexpr double kClosed = 0.98 * 0.98 * 0.98 * 0.02;
constexpr double kOpen = 4 * 0.98 * 0.02 * 0.02 * 0.02 / 3;
/// Saint-Venant's series for a square of side 1.
constexpr double kSquare = 0.140577;

}  // namespace

TEST_CASE("a box girder typed to six decimals is a closed cell") {
  Loaded girder(geometry({{"trough",
                           1,
                           {{-1.3, 0},
                            {1.3, 0},
                            {1.3, 1.543333},
                            {1, 1.533333},
                            {1, 0.25},
                            {-1, 0.25},
                            {-1, 1.466667},
                            {-1.3, 1.456667}}},
                          {"deck", 1, {{-3, 1.4}, {3, 1.6}, {3, 1.85}, {-3, 1.65}}}}));
  CHECK(girder("I_t") == close(1.8341, 2e-3));  // sectionproperties, on the section without rounding.
  CHECK(mentions(girder.said("gap-closed"), "'trough' and 'deck'"));
  CHECK(girder.warnings() == 0);
}

TEST_CASE("hairline gaps between polygons are closed for every torsion and shear result") {
  Loaded exact(geometry(trough_with_lid(0, 0)));
  CHECK(exact.said("gap-closed").empty());
  for (const double gap : {1e-8, 1e-6, 9e-6}) {
    CAPTURE(gap);
    Loaded rounded(geometry(trough_with_lid(gap, gap / 3)));
    CHECK(rounded("I_t") == close(kClosed, 0.02));
    CHECK(rounded("J_s_vroark") == close(kClosed, 0.02));
    CHECK(rounded("xs") == close(0.5, 1e-3));
    CHECK(rounded("Asy") == close(exact("Asy"), 0.01));
    CHECK(rounded("A") == close(1 - 0.96 * 0.96 - 0.02 * (gap + gap / 3)));
    CHECK(rounded.warnings() == 0);
  }
}

TEST_CASE("a wider gap stays open, and the warning gives its place, width and effect") {
  Loaded open(geometry(trough_with_lid(0, 4e-4)));
  CHECK(mentions(open.said("gap"),
                 "a gap of 0.0004 between polygons 'trough' and 'lid' near (0.99, 0.98) keeps a cell open"));
  CHECK(open("I_t") == close(kOpen, 0.02));
  CHECK(mentions(open.said("torsion-gap"), "I_t would be 0.019"));
  CHECK(mentions(Loaded(geometry(trough_with_lid(4e-4, 4e-4))).said("gap"), "keeps two parts apart"));
  Loaded meant(geometry(trough_with_lid(0, 2e-3)));
  CHECK(meant("I_t") == close(kOpen, 0.02));
  CHECK(meant.warnings() == 0);
}

TEST_CASE("a web that stops short of the deck leaves one cell in place of two") {
  std::vector<Piece> pieces = trough_with_lid(0, 0);
  pieces.push_back({"web", 1, rectangle(0.3, 0.02, 0.32, 0.9795)});
  CHECK(
      mentions(Loaded(geometry(pieces)).said("gap"), "'lid' and 'web' near (0.31, 0.98) keeps a cell open"));
}

TEST_CASE("a crack along half a joint is closed if it is a hairline, and otherwise reported with I_t") {
  const auto cracked = [](double width) {
    return geometry({{"lower", 1, {{0, 0}, {1, 0}, {1, 0.5 - width}, {0.5, 0.5}, {0, 0.5}}},
                     {"upper", 1, rectangle(0, 0.5, 1, 1)}});
  };
  CHECK(Loaded(cracked(1e-6))("I_t") == close(kSquare, 1.1e-3));
  Loaded wide(cracked(1e-4));
  CHECK(wide.said("gap").empty());
  CHECK(wide("I_t") < 0.8 * kSquare);
  CHECK(mentions(wide.said("torsion-gap"), "a gap of 0 to 0.0001"));
}

TEST_CASE("slits that were drawn stay open") {
  const double w = 1e-7;
  const Piece slit{"a",
                   1,
                   {{0, 0},
                    {1, 0},
                    {1, 0.5},
                    {0.98, 0.5},
                    {0.98, 0.02},
                    {0.02, 0.02},
                    {0.02, 0.98},
                    {0.98, 0.98},
                    {0.98, 0.5 + w},
                    {1, 0.5 + w},
                    {1, 1},
                    {0, 1}}};
  CHECK(Loaded(geometry({slit, {"b", 1, rectangle(-1e-4, 0.4, 0, 0.41)}}))("I_t") == close(kOpen, 0.02));
  // One thin void through two materials.
  Loaded layers(geometry({{"outer", 1, rectangle(0, 0, 1, 1)},
                          {"inner", 1, rectangle(0.01, 0.01, 0.99, 0.99)},
                          {"hole", 0, rectangle(0.02, 0.02, 0.98, 0.98)},
                          {"cut", 0, rectangle(0.9, 0.5, 1.1, 0.5 + w)}}));
  CHECK(layers("I_t") == close(kOpen, 0.02));
  CHECK(layers.warnings() == 0);
  // A thin layer without shear stiffness. Saint-Venant's series for a side ratio of 2 gives each half.
  Loaded slipping(geometry({{"a", 1, rectangle(0, 0, 1, 0.5)},
                            {"slip", 1, rectangle(0, 0.5, 1, 0.5 + w)},
                            {"b", 1, rectangle(0, 0.5 + w, 1, 1)}},
                           "'shear_weight_laws':['w','slip: 0']"));
  CHECK(slipping("I_t") == close(2 * 0.228682 * 0.125, 1.1e-3));
}

TEST_CASE("a core that is a hair smaller than its hole is joined all round") {
  const auto circle = [](double radius) { return regular_polygon(radius, 400); };
  Loaded filled(
      geometry({{"tube", 1, circle(1)}, {"hole", 0, circle(0.8)}, {"core", 1, circle(0.8 - 1e-6)}}));
  CHECK(filled("Asx") == close(6 * std::numbers::pi / 7, 0.01));
  CHECK(filled.warnings() == 0);
}

TEST_CASE("an inlay that rounding pushes through the face still replaces its host") {
  Loaded member(
      geometry({{"host", 1, rectangle(0, 0, 1, 1)}, {"inlay", 5, rectangle(0.2, 0.8, 0.8, 1.000005)}}));
  CHECK(member("A") == close(1 + 4 * 0.12, 2e-5));
  CHECK(member.warnings() == 0);
}

TEST_CASE("a sharp wedge between two plates is not a gap") {
  Loaded haunch(geometry({{"flange", 1, rectangle(0, 0, 1, 0.02)},
                          {"haunch", 1, {{0, 0.02}, {0.1, 0.02}, {1, 0.04}, {1, 0.06}, {0, 0.04}}}}));
  haunch("I_t");
  CHECK(haunch.log.entries().size() == 1);  // That no E is given.
}

TEST_CASE("a joint that opens between two sections is reported") {
  // The deck's slope changes while the web moves along it, so the top of the web leaves the deck halfway.
  const Piece deck{
      "deck", 1, {{-2, 1}, {2, 1}, {2, 1.2}, {-2, 1.2}}, {{-2, 1.2}, {2, 0.8}, {2, 1}, {-2, 1.4}}};
  const Piece web{"web", 1, rectangle(0, 0, 0.2, 1), {{1, 0}, {1.2, 0}, {1.2, 0.88}, {1, 0.9}}};
  CHECK(mentions(Loaded(geometry({deck, web})).said("gap"), "touch at the sections on both sides"));
}

TEST_CASE("a void that stops a hair short of the face leaves a film, which is reported") {
  const auto channel = [](double top) {
    return Loaded(
        geometry({{"block", 1, rectangle(0, 0, 1, 1)}, {"notch", 0, rectangle(0.02, 0.02, 0.98, top)}}));
  };
  CHECK(
      mentions(channel(0.999999).said("thin-film"), "'notch' leaves a wall only 1e-06 thick near (0.5, 1)"));
  for (const double top : {0.999, 1.0, 1.1}) CHECK(channel(top).warnings() == 0);
  const Loaded foil(geometry({{"a", 1, centered(1, 1)}, {"hole", 0, centered(0.9999, 0.9999)}}));
  CHECK(foil.warnings() == 0);
}

TEST_CASE("sides that enclose no consistent regions are refused, not overlaid") {
  const auto code_of_refusal = [] {
    try {
      overlay(Loop{{0, 0}, {1, 0}, {1, 1}}, std::vector<Side>{{0, 1, 0}, {1, 2, 0}}, {}, 1e-9);
    } catch (const InputError& error) {
      return error.diagnostic.code;
    }
    return std::string();
  };
  const std::string code = code_of_refusal();
  CHECK(code == "tangled");
}

TEST_CASE("shear stress has no spike at a hairline gap") {
  const Piece lower{"lower", 1, {{0, 0}, {1, 0}, {1, 0.1 - 9e-6}, {0, 0.1}}};
  const Solved solved(geometry({lower, {"upper", 1, rectangle(0, 0.1, 1, 0.2)}}, kSteel),
                      {.tip_force = {0, 1, 0}, .modes = 0});
  const ShearProfile profile = shear_profile(*solved.solution, 5, {0, 1});
  double peak = 0;
  for (const double stress : profile.stresses) {
    REQUIRE(std::isfinite(stress));
    peak = std::max(peak, std::abs(stress));
  }
  CHECK(peak == close(1.5 / 0.2, 1e-3));
}

}  // namespace csf::testing
