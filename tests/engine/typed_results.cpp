// The typed results, against closed forms for a rectangular bar.

#include <numbers>

#include "csf/exports.hpp"
#include "support.hpp"

namespace csf::testing {
namespace {

constexpr double kWidth = 0.2;
constexpr double kDepth = 0.4;
constexpr double kLength = 6;
constexpr double kModulus = 200e9;
constexpr double kMassPerVolume = 8000;
constexpr double kArea = kWidth * kDepth;
constexpr double kIx = kWidth * kDepth * kDepth * kDepth / 12;
constexpr double kIy = kDepth * kWidth * kWidth * kWidth / 12;
constexpr MaterialInput kMetal{.young_modulus = kModulus, .poisson_ratio = 0.25, .density = kMassPerVolume};

/// Its centroid is at (1, 2), so that results must be in the coordinates of the input.
Member prism(const MaterialInput& material = kMetal) {
  const PolygonInput bar{.name = "bar", .shape = Shape{"rectangle", {{"b", kWidth}, {"h", kDepth}}, {1, 2}}};
  return Member::from_model(
      {.material = material, .sections = {{.polygons = {bar}}, {.z = kLength, .polygons = {bar}}}});
}

}  // namespace

TEST_CASE("typed section properties") {
  Member member = prism({});
  const SectionProperties section = member.properties(2);
  CHECK(section.Cy == close(2.0));
  CHECK(section.Ix == close(kIx));
  CHECK(section.Zx == close(kWidth * kDepth * kDepth / 4));
  CHECK(section.is_convex == true);
  CHECK(section.ellipse.value_or(InertiaEllipse{}).r1 == close(kDepth / std::sqrt(12)));
  CHECK(box_of(section.kern).max.y == close(2 + kDepth / 6));
  CHECK(std::isnan(section.mass_per_length));
  CHECK(mentions(section.reasons.at("mass_per_length"), "density"));
  CHECK(std::isnan(section.I_t));  // It was not asked for.

  CHECK(member.first_moment(2, CutAxis::y, 2).Q == close(kWidth * kDepth * kDepth / 8));
  CHECK(member.first_moment(2, CutAxis::x, 1).width == close(kDepth));
  CHECK(member.stiffness(2).value_or(SectionStiffness{})[1][1] == close(kIx));
  CHECK(member.section(2).bounds.max.x == close(1 + kWidth / 2));
  CHECK(member.section(2).polygons[0].area == close(kArea));
  CHECK_THROWS_AS(member.properties(7), InputError);
  CHECK_THROWS_AS(member.properties({2}, {"Iz"}), InputError);
}

TEST_CASE("every key that is a number has its own member in SectionProperties") {
  Member member = prism();
  std::vector<std::string> keys;
  for (const Key& key : result_keys()) {
    if (key.value != nullptr) keys.emplace_back(key.name);
  }
  REQUIRE(keys.size() == std::size(kScalarProperties));
  const SectionProperties section = member.properties({2}, keys)[0];
  const std::vector<std::vector<double>> columns = member.sample({2}, keys);
  for (std::size_t k = 0; k < keys.size(); ++k) {
    CHECK(kScalarProperties[k].key == keys[k]);
    CHECK(section.*kScalarProperties[k].member == columns[k][0]);
  }
}

TEST_CASE("typed torsion") {
  const TorsionResult torsion = prism().torsion(0, {.field = true});
  // Saint-Venant's series for a rectangle with sides of 2 to 1.
  const double exact = 0.2286817 * kDepth * kWidth * kWidth * kWidth;
  CHECK(torsion.I_t_lower < exact);
  CHECK(torsion.I_t_upper > exact);
  CHECK(torsion.I_t == close(exact, 1e-3));
  CHECK(torsion.xs == close(1, 1e-3));
  CHECK(torsion.Asy == close(kArea * 5 / 6, 1e-2));
  CHECK(box_of(torsion.field.value_or(TorsionField{}).points).min.y == close(2 - kDepth / 2));
}

TEST_CASE("a typed cantilever") {
  constexpr double kForce = 1e4;
  Member member = prism();
  const BeamOptions options{.tip_force = {0, -kForce, 0}};
  const BeamResult beam = member.beam(options);
  const double deflection = kForce * std::pow(kLength, 3) / (3 * kModulus * kIx);
  CHECK(beam.tip.uy == close(-deflection, 1e-9));
  CHECK(beam.deflection_max.value_or(Deflection{}).value == close(deflection, 1e-9));
  CHECK(beam.start_reaction.Fy == close(kForce));
  CHECK(beam.start_reaction.Mx == close(-kForce * kLength));
  CHECK(beam.tip_reaction.Fy == 0);
  CHECK(beam.diagrams.front().forces.Vy == close(-kForce));
  CHECK(beam.stresses[0].max.value == close(kForce * kLength * kDepth / 2 / kIx, 1e-8));
  CHECK(beam.stresses[0].max.at.y == close(2 + kDepth / 2));
  CHECK(beam.stiffness.value_or(std::vector<std::vector<double>>()).at(2)[2] ==
        close(kModulus * kArea / kLength, 1e-9));

  // 1.87510407 is the first root of cos x cosh x = -1.
  const double frequency = std::pow(1.87510407 / kLength, 2) *
                           std::sqrt(kModulus * kIy / (kMassPerVolume * kArea)) / (2 * std::numbers::pi);
  const BendingMode first = beam.modes.value_or(std::vector<BendingMode>()).at(0);
  CHECK(first.frequency == close(frequency, 1e-7));
  CHECK(std::abs(first.shape.back().x) == close(1, 1e-9));

  const SectionStress stress = member.stress(3, options);
  CHECK(stress.forces.Mx == close(kForce * 3));
  CHECK(stress.neutral_axis.value_or(SectionLine{}).through.y == close(2.0));
  const std::vector<double>& shear = stress.shear_y.stresses;
  CHECK(*std::min_element(shear.begin(), shear.end()) == close(-1.5 * kForce / kArea, 1e-5));
  CHECK(member.compare_steps({2}, options)[0].deflection_error == 0);
}

TEST_CASE("the reactions of a propped cantilever include a load on its support") {
  const BeamResult beam = prism().beam({.supports = {Support::fixed, Support::pinned},
                                        .tip_force = {0, -50, 0},
                                        .uniform_load = {0, -100, 0}});
  CHECK(beam.start_reaction.Fy == close(100 * kLength * 5 / 8, 1e-9));
  CHECK(beam.tip_reaction.Fy == close(100 * kLength * 3 / 8 + 50, 1e-9));
}

TEST_CASE("a beam result that does not exist is absent, with its reason") {
  const BeamResult beam = prism({.young_modulus = kModulus}).beam();
  CHECK(!beam.modes);
  CHECK(!beam.stiffness);
  CHECK(mentions(beam.reasons.at("frequencies"), "density"));
  CHECK(mentions(beam.reasons.at("K"), "shear modulus"));
}

TEST_CASE("typed arguments are checked") {
  Member member = prism();
  CHECK_THROWS_AS(member.beam({.tip_force = {kNull, 0, 0}}), InputError);
  CHECK_THROWS_AS(member.beam({.tip_mass = -1}), InputError);
  CHECK_THROWS_AS(member.beam({.steps = -1}), InputError);
  CHECK_THROWS_AS(member.stress(kNull, {}), InputError);
  CHECK_THROWS_AS(member.compare_steps({0}, {}), InputError);
  CHECK_THROWS_AS(member.stations(1), InputError);
  CHECK_THROWS_AS(member.volume(kNull, 1), InputError);
  CHECK_THROWS_AS(member.curves({"A"}, 0), InputError);
  CHECK_THROWS_AS(member.law("t", {0}, 0, 1), InputError);
  CHECK_THROWS_AS(member.law("t", {kNull}, 1, 0), InputError);
  CHECK_THROWS_AS(member.first_moment(0, CutAxis::x, kNull), InputError);
  CHECK_THROWS_AS(member.stiffness(0, Point{kNull, 0}), InputError);
  CHECK_THROWS_AS(member.solid({.slices = -1}), InputError);
  CHECK_THROWS_AS(opensees_model(member, {.lobatto_points = 11}), InputError);
  CHECK_THROWS_AS(elastodyn_tower(member, {.damping = kNull}), InputError);
  CHECK_THROWS_AS(opensees_data(member, {}), InputError);
}

TEST_CASE("typed results along the member, and solver files") {
  Member member = prism();
  CHECK(member.volume(1, 3).mass == close(2 * kArea * kMassPerVolume));
  CHECK(member.curves({"A"}, 3).values[0].back() == close(kArea));
  CHECK(member.weights({1}).series[0].weight[0] == 1);
  CHECK(member.law("w0 + t", {3})[0] == close(1.5));
  CHECK(member.polynomials().pieces[0].to == kLength);
  const SolidMesh mesh = member.solid();
  CHECK(*std::max_element(mesh.positions.begin(), mesh.positions.end()) == kLength);
  CHECK(mentions(opensees_data(member, {{0, kLength}}), "section CSF 2 8.000000e-02"));
  CHECK(mentions(sap2000_tables(member, {{0, kLength}}), "SEC0002"));
  CHECK(mentions(opensees_model(member, {.python = true}), "ops.node(1, 1, 2, 0)"));
  CHECK(mentions(elastodyn_tower(member, {}), "6.4000000E+02"));
  CHECK(mentions(subdyn_model(member, {}), "XsecJt"));
  CHECK(mentions(beamdyn_blade(member, {}, "b.dat").blade, "6.400000000E+02"));
  CHECK_THROWS_AS(beamdyn_blade(member, {}, "a\"b.dat"), InputError);
}

}  // namespace csf::testing
