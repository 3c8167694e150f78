#include <numbers>

#include "section/polynomials.hpp"
#include "support.hpp"

namespace csf::testing {
namespace {

void check_keys(Loaded& member, const std::vector<std::pair<const char*, double>>& expected) {
  for (const auto& entry : expected) {
    const std::string key = entry.first;
    CAPTURE(key);
    CHECK(member(entry.first) == close(entry.second, 1e-10));
  }
}

}  // namespace

TEST_CASE("a rectangle 2 wide and 6 high, of weight 3, with a corner at (1, 2)") {
  Loaded member(geometry({{"a", 3, rectangle(1, 2, 3, 8)}}, "'material':{'E':10,'density':5}"));
  // clang-format off
  check_keys(member, {{"A", 36}, {"Cx", 2}, {"Cy", 5}, {"Sx", 180}, {"Sy", 72}, {"Q_na", 27},
      {"Ix", 108}, {"Iy", 12}, {"Ixy", 0}, {"Ip", 120}, {"J", 120}, {"I1", 108}, {"I2", 12}, {"theta_deg", 0},
      {"rx", std::sqrt(3)}, {"ry", std::sqrt(1.0 / 3)}, {"r1", std::sqrt(3)}, {"r2", std::sqrt(1.0 / 3)},
      {"Wx", 36}, {"Wy", 12}, {"Zx", 54}, {"Zy", 18}, {"Z1", 54}, {"Z2", 18}, {"y_pna", 5}, {"x_pna", 2},
      {"EA", 360}, {"EIx", 1080}, {"EIy", 120}, {"EIxy", 0}, {"mass_per_length", 60}, {"rhoIx", 180}, {"rhoIy", 20},
      {"K_torsion", std::pow(36, 4) / 4800}, {"J_sv", 0.8436 * 120}, {"J_sv_wall", 0}, {"J_sv_cell", 0},
      {"J_s_vroark", 3 * 48 * (1.0 / 3 - 0.07 * (1 - 1.0 / 972))}});
  // clang-format on
  Station station = member.station();
  CHECK(station.first_moment(Axis::x, 1) == close(3 * 2 * 2 * 2));
  CHECK(is_convex(station.section(), station.hull()));
  for (const Point corner : kern_of(station.hull(), station.elastic()))
    CHECK(std::abs(corner.x) * 3 + std::abs(corner.y) == close(1));
  const auto matrix = section_stiffness(station.elastic(), {0, 0});
  CHECK(matrix[0][1] == close(180));
  CHECK(matrix[0][2] == close(-72));
  CHECK(matrix[1][1] == close(3 * 2 * (512.0 - 8) / 3));
  CHECK(matrix[1][2] == close(-3 * 4 * 30));
}

TEST_CASE("a right isosceles triangle with legs of 6") {
  Loaded member(geometry({{"a", 1, {{0, 0}, {6, 0}, {0, 6}}}}));
  const double root = std::numbers::sqrt2;
  const double plastic = 36 * (2 - root);
  // Axis 1 is the line of symmetry. About axis 2 it is a triangle of base 6√2 and height 3√2.
  // clang-format off
  check_keys(member, {{"Ix", 36}, {"Ixy", -18}, {"I1", 54}, {"I2", 18}, {"theta_deg", 45},
      {"c_top", 4}, {"c_bot", 2}, {"c_left", 2}, {"c_right", 4},
      {"Wx_top", 9}, {"Wx_bot", 18}, {"Wy_left", 18}, {"Wy_right", 9},
      {"c1_pos", 3 * root}, {"c1_neg", 3 * root}, {"c2_pos", root}, {"c2_neg", 2 * root},
      {"W1_pos", 9 * root}, {"W1_neg", 9 * root}, {"W2_pos", 9 * root}, {"W2_neg", 4.5 * root},
      {"Zx", plastic}, {"y_pna", 6 - 3 * root}, {"Z1", 18 * root}, {"Z2", plastic / root},
      {"pna1", 0}, {"pna2", 3 - 2 * root}, {"Q_na", 32.0 / 3}});
  // clang-format on
}

TEST_CASE("the plastic axis lies midway in a gap") {
  Loaded member(geometry({{"a", 1, rectangle(0, 0, 4, 1)}, {"b", 1, rectangle(1, 5, 3, 7)}}));
  check_keys(member, {{"y_pna", 3}, {"Zx", 4 * 2.5 + 4 * 3}});
}

TEST_CASE("a fibre adds what it outweighs its host by, and counts as an extreme fibre") {
  const std::string block =
      "'polygons':[{'name':'a','weight':2,'vertices':[[-1,-1],[1,-1],[1,1],[-1,1]]}],'fibers':";
  const std::string inside = block + "[{'name':'f','at':[0,0.5],'area':0.1,'weight':12,'density':8}]";
  Loaded member(geometry_of(inside, inside, "'material':{'density':2},'weight_laws':['f: w0 - t*0']"));
  check_keys(member, {{"A", 9}, {"Sx", 0.5}, {"mass_per_length", 8.6}, {"y_pna", 0.125}});
  const std::string outside = block + "[{'name':'f','at':[0,-3],'area':1,'weight':8}]";
  Loaded tendon(geometry_of(outside, outside));
  check_keys(tendon, {{"A", 16}, {"Cy", -1.5}, {"c_bot", 1.5}, {"Zx", 24}});
  const std::string heavy = block + "[{'name':'f','at':[0,0.5],'area':1,'weight':100}]";
  Loaded on_the_line(geometry_of(heavy, heavy));
  check_keys(on_the_line, {{"y_pna", 0.5}, {"Zx", 4 * (1.125 + 0.125)}});
}

TEST_CASE("thin walls and cells, and their ranges") {
  Loaded wall(geometry({{"a@wall@t=0.1", 2, rectangle(0, 0, 1, 0.1)}}, "'shear_weight_laws':['iso(0.25)']"));
  CHECK(wall("J_sv_wall") == close(0.8 * 1e-3 / 3));
  CHECK(wall.warnings() == 0);
  CHECK(Loaded(geometry({{"a@wall", 1, rectangle(0, 0, 1, 0.1)}}))("J_sv_wall") ==
        close(0.1 * std::pow(0.2 / 2.2, 2) / 3));
  CHECK(Loaded(geometry({{"a@wall", 1, rectangle(0, 0, 1, 0.1)}},
                        "'torsion':{'wall_thickness':'rectangle'}"))("J_sv_wall") == close(1e-3 / 3));
  Loaded bulky(geometry({{"a@wall", 1, rectangle(0, 0, 1, 0.5)}}));
  bulky("J_sv_wall");
  CHECK(!bulky.said("bulky-wall").empty());

  const double bredt = 4 * std::pow(1.9 * 0.9, 2) * 0.1 / 5.6;
  const std::string box = shape("'type':'box','b':2,'h':1,'t':0.1", "a@cell@t=0.1");
  CHECK(Loaded(geometry_of(box, box))("J_sv_cell") == close(bredt));
  CHECK(Loaded(geometry_of(box, box))("J_s_vroark") == close(bredt));
  const Loop ragged{{1.9, 0.9}, {0.1, 0.9}, {0.1, 0.1}, {1, 0.1}, {1.9, 0.1}, {1.9, 0.9},
                    {0, 0},     {2, 0},     {2, 1},     {0, 1},   {0, 0}};
  Loaded estimated(geometry({{"a@closed", 1, ragged}}));
  CHECK(estimated("J_sv_cell") == close(bredt));
  CHECK(!estimated.said("cell-thickness").empty());
  const std::string thick = shape("'type':'tube','d':1,'t':0.3", "a@cell@t=0.3");
  Loaded thick_cell(geometry_of(thick, thick));
  thick_cell("J_sv_cell");
  CHECK(!thick_cell.said("thick-cell").empty());
}

TEST_CASE("J_tors and GJ follow the method, and count Poisson's ratio once") {
  const auto square = [](const std::string& extra) {
    return Loaded(geometry({{"a", 2, rectangle(0, 0, 1, 1)}}, extra));
  };
  const double exact = 0.140577;
  CHECK(square("'material':{'E':26,'nu':0.3}")("GJ") == close(10 * 2 * exact, 1e-3));
  CHECK(square("'material':{'E':26,'nu':0.1},'shear_weight_laws':['iso(0.3)']")("GJ") ==
        close(10 * 2 * exact, 1e-3));
  CHECK(std::isnan(square("'material':{'E':26}")("GJ")));
  CHECK(square("'torsion':{'method':'polar','alpha':1}")("J_tors") == close(2.0 / 6));
  CHECK(std::isnan(square("'torsion':{'method':'thin_wall'}")("J_tors")));
  // One half has E g = 26 x 1 / 2.6 from its law, and the other G w = 10.
  Loaded mixed(geometry({{"a", 1, rectangle(0, 0, 0.5, 1)}, {"b", 1, rectangle(0.5, 0, 1, 1)}},
                        "'material':{'E':26,'G':10},'shear_weight_laws':['a: w/2.6']"));
  CHECK(mixed("GJ") == close(10 * exact, 1e-3));
  Loaded unsolvable(
      geometry({{"a@wall@t=0.1", 1, rectangle(0, 0, 1, 0.1)}, {"b", -1, rectangle(2, 0, 2.1, 0.1)}}));
  CHECK(unsolvable("J_tors") == close(1e-3 / 3));
  CHECK(!unsolvable.said("torsion-fallback").empty());
}

TEST_CASE("the perimeters leave out joints, and count holes apart") {
  Loaded box(geometry({{"left", 1, rectangle(0, 0, 2, 3)},
                       {"right", 5, rectangle(2, 0, 4, 3)},
                       {"hole", 0, rectangle(0.5, 1, 1.5, 2)},
                       {"apart", 1, rectangle(6, 0, 7, 1), rectangle(6, 0, 9, 1)}}));
  CHECK(box("perimeter") == close(14 + 6));
  CHECK(box("perimeter_holes") == close(4));
}

TEST_CASE("the monosymmetry constants of an equilateral triangle vanish") {
  // They form a vector, which a turn by 120° must leave as it is.
  const double h = std::sqrt(0.75);
  Loaded triangle(geometry({{"a", 1, {{100, 7}, {101, 7}, {100.5, 7 + h}}}}));
  CHECK(std::abs(triangle("beta_x")) < 1e-3);
  CHECK(std::abs(triangle("beta_y")) < 1e-3);
}

TEST_CASE("the monosymmetry constant of a thin tee follows from its centre lines") {
  // A flange 1 wide on a stem 1 deep. The centroid is 1/4 below the flange, which is the shear centre.
  const double t = 0.004;
  const double ix = 1.0 / 16 + (std::pow(0.25, 3) + std::pow(0.75, 3)) / 3;
  const double third = 0.25 * (1.0 / 12 + 1.0 / 16) + (std::pow(0.25, 4) - std::pow(0.75, 4)) / 4;
  Loaded upright(geometry({{"flange", 1, rectangle(-0.5, -t / 2, 0.5, t / 2)},
                           {"stem", 1, rectangle(-t / 2, -1, t / 2, -t / 2)}}));
  Loaded lying(geometry(
      {{"flange", 1, rectangle(-t / 2, -0.5, t / 2, 0.5)}, {"stem", 1, rectangle(t / 2, -t / 2, 1, t / 2)}}));
  CHECK(upright("beta_x") == close(third / ix - 0.5, 3e-3));
  CHECK(lying("beta_y") == close(0.5 - third / ix, 3e-3));
  CHECK(std::abs(upright("beta_y")) < 1e-3);
}

TEST_CASE("the polynomials of a rectangle whose sides both double") {
  Loaded member(geometry({{"a", 1, rectangle(0, 0, 1, 3), rectangle(0, 0, 2, 6)}}));
  const Polynomials found = polynomials_of(member.analysis->field);
  REQUIRE(found.pieces.size() == 1);
  const std::map<std::string, std::vector<double>> expected{
      {"A", {3, 6, 3}}, {"Sx", {4.5, 13.5, 13.5, 4.5}}, {"Ix", {2.25, 9, 13.5, 9, 2.25}}};
  int checked = 0;
  for (const auto& polynomial : found.pieces[0].polynomials) {
    if (!expected.contains(polynomial.first)) continue;
    REQUIRE(polynomial.second.size() == expected.at(polynomial.first).size());
    for (std::size_t k = 0; k < polynomial.second.size(); ++k)
      CHECK(polynomial.second[k] == close(expected.at(polynomial.first)[k], 1e-10));
    ++checked;
  }
  CHECK(checked == 3);
}

}  // namespace csf::testing
