// Second-order theory. The closed forms are in Timoshenko and Gere, Theory of Elastic Stability, 2nd ed.,
// 1961, chapter 1, unless another source is named.

#include "column_support.hpp"

namespace csf::testing {
namespace {

using std::numbers::pi;

constexpr BeamOptions kSecondOrder{.modes = 0, .second_order = true};

LoadInput at_tip(double sideways, double axial) { return {.z = kLength, .force = {0, sideways, axial}}; }
Supports forks() { return {pinned(0), roller(kLength)}; }

}  // namespace

TEST_CASE("a cantilever in compression, up to just below buckling") {
  for (const double share : {0.1, 0.9, 0.999}) {
    const double force = share * kEuler / 4;
    const double k = std::sqrt(force / kBending);
    const Beam beam(bar(0.1, 0.1), {.loads = {at_tip(1, -force)}}, {0, 2}, kSecondOrder);
    const double moment = std::tan(k * kLength) / k;
    CHECK(beam.tip.uy == close((moment - kLength) / force, 1e-8));
    CHECK(beam.stations[0].forces.Mx == close(-moment, 1e-8));
    CHECK(beam.stations[1].forces.Mx == close(-std::sin(4 * k) / (k * std::cos(k * kLength)), 1e-8));
    CHECK(beam.stations[1].forces.Vy == close(1, 1e-9));
    CHECK(beam.supports[0].reaction.Mx == close(moment, 1e-8));
    CHECK(beam.stress_max.value().value == close(-force / 0.02 - moment * 6 / 0.002, 1e-8));
    CHECK(beam.buckling.value().at(0).moment.value().value == close(kLength / share, 1e-6));
  }
}

TEST_CASE("a uniformly loaded tie, from slack to taut") {
  for (const double phase : {1.0, 10.0, 80.0}) {
    const double k = 2 * phase / kLength;
    const double force = k * k * kBending;
    const Beam beam(bar(0.1, 0.1), {.support_list = forks(), .loads = {line_in_y({1e4}), at_tip(0, force)}},
                    {3}, kSecondOrder);
    const double moment = (1 - 1 / std::cosh(phase)) / (k * k);
    CHECK(beam.stations[0].forces.Mx == close(1e4 * moment, phase > 50 ? 1e-4 : 1e-8));
    CHECK(beam.stations[0].displacement.uy == close(1e4 * (kLength * kLength / 8 - moment) / force, 1e-6));
  }
}

TEST_CASE("a cable is refused, unless nothing bends it") {
  const LoadInput pull = at_tip(0, 1e5 * kEuler);
  CHECK_THROWS_WITH_AS(Beam(bar(0.1, 0.1), {.loads = {line_in_y({1}), pull}}, {}, kSecondOrder),
                       doctest::Contains("acts as a cable"), InputError);
  CHECK(Beam(bar(0.1, 0.1), {.loads = {pull}}, {}, kSecondOrder).tip.uz ==
        close(1e5 * kEuler * kLength / (kYoung * 0.02), 1e-9));
}

TEST_CASE("the secant formula for an eccentric load") {
  const double force = 0.2 * kEuler;
  const Beam beam(bar(0.1, 0.1), {.loads = {{.z = 6, .force = {0, 0, -force}, .at = at_xy(0, 0.01)}}}, {},
                  kSecondOrder);
  CHECK(beam.tip.uy == close(0.01 * (1 / std::cos(kLength * std::sqrt(force / kBending)) - 1), 1e-8));
}

TEST_CASE("the end moments of a clamped beam-column under a uniform load") {
  const double phase = pi / 2 * std::sqrt(3.0);
  const Beam beam(bar(0.1, 0.1),
                  {.support_list = Supports{fixed(0), holding(6, {kUx, kUy, kRx, kRy, kRz})},
                   .loads = {line_in_y({1}), at_tip(0, -3 * kEuler)}},
                  {}, kSecondOrder);
  CHECK(beam.supports[0].reaction.Mx == close(9 * (1 - phase / std::tan(phase)) / (phase * phase), 1e-8));
}

TEST_CASE("with shear deformation, a sine load is amplified by 1 / (1 - P / Pcr)") {
  const double flexibility = 1 / (36 * kEuler) + 1.2 / (kShear * 0.02);
  const Beam beam(geometry({{"bar", 1, centered(0.2, 0.1)}}, kSteel, 1),
                  {.support_list = Supports{pinned(0), roller(1)},
                   .loads = {line_in_y({0, "sin(pi*z)"}), {.z = 1, .force = {0, 0, -0.5 / flexibility}}}},
                  {0.5}, {.modes = 0, .shear = true, .second_order = true});
  CHECK(beam.stations[0].displacement.uy == close(2 * flexibility / (pi * pi), 2e-4));
}

TEST_CASE("a moment about the strong axis amplifies sideways bending, and twists the beam") {
  // One sine wave solves the equations of lateral-torsional buckling with this load on their right side.
  Prism prism(kI, kLength);
  const double wave = pi / kLength;
  const double euler = wave * wave * prism.section("EIy", 0);
  const double torsional = prism.stiffness * (1 + std::pow(wave * prism.decay, 2));
  const double moment = 0.6 * std::sqrt(euler * torsional);
  const Beam beam(prism.file,
                  {.support_list = forks(),
                   .loads = {{.z = 0, .moment = {moment, 0, 0}},
                             {.z = 6, .moment = {-moment, 0, 0}},
                             {.line = {Formula{0, "sin(pi*z/6)"}, Formula{}, Formula{}}}}},
                  {3}, kSecondOrder);
  // The first-order My also acts on the deflection in the plane of Mx, which takes back a part of the twist.
  const double first_order = 1 / (wave * wave * euler);
  const double taken_back = first_order * prism.section("Iy", 0) / prism.section("Ix", 0);
  const double deflection = (first_order - 0.36 * taken_back) / (1 - 0.36);
  CHECK(beam.stations[0].displacement.ux == close(deflection, 2e-3));
  // The top flange is in compression, and moves further.
  CHECK(beam.stations[0].displacement.rz == close(-moment * (deflection - taken_back) / torsional, 2e-3));
  CHECK(beam.stations[0].forces.My == close(-euler * deflection, 2e-3));
}

TEST_CASE("an axial force changes each frequency of a pinned bar by sqrt(1 + N / Pcr)") {
  for (const double share : {-0.99, -0.5, 20.0}) {
    const Beam beam(bar(0.1, 0.1), {.support_list = forks(), .loads = {at_tip(0, share * kEuler)}}, {},
                    {.modes = 5, .second_order = true});
    const double first = pi / (2 * kLength * kLength) * std::sqrt(kBending / (kDensity * 0.02));
    std::vector<double> expected;
    for (const double stiffer : {1, 4}) {
      for (int n = 1; n <= 5; ++n) expected.push_back(first * n * std::sqrt(stiffer * n * n + share));
    }
    std::sort(expected.begin(), expected.end());
    for (int i = 0; i < 5; ++i) CHECK(beam.modes.value().at(i).frequency == close(expected[i], 1e-6));
  }
}

TEST_CASE("a heavy mass on a light cantilever sways on the second-order stiffness") {
  const double mass = 0.2 * kEuler / 9.81;
  const double k = std::sqrt(0.2 * kEuler / kBending);
  const Beam beam(
      geometry({{"bar", 1, centered(0.2, 0.1)}}, "'material':{'E':210e9,'G':80e9,'density':1e-6}", 6), {}, {},
      {.gravity = {0, 0, -9.81}, .tip_mass = mass, .modes = 1, .second_order = true});
  CHECK(beam.modes.value().at(0).frequency ==
        close(std::sqrt(9.81 / (std::tan(k * kLength) / k - kLength)) / (2 * pi), 1e-6));
}

TEST_CASE("under a negligible load, second-order modes are the first-order ones") {
  const std::string file = steel_shape(kChannel, "'type':'channel','b':0.1,'h':0.15,'t':0.008", 4);
  const BeamLayout layout{.loads = {{.z = 4, .force = {0, -1e-6, 0}}}};
  const Beam first(file, layout, {}, {.modes = 6});
  const Beam second(file, layout, {}, {.modes = 6, .second_order = true});
  for (int i = 0; i < 6; ++i) {
    CHECK(second.vibration.value().at(i).frequency == close(first.vibration.value().at(i).frequency, 1e-4));
    CHECK(second.vibration.value().at(i).kind == first.vibration.value().at(i).kind);
  }
}

TEST_CASE("the factor of a twisted angle is the same in both theories") {
  const std::string file =
      steel_shape("'type':'angle','b':0.15,'h':0.2,'t':0.01", "'type':'angle','b':0.15,'h':0.12,'t':0.01", 2);
  const BeamLayout layout{.support_list = Supports{fixed(0), holding(0.7, {kUx}), roller(1.4)},
                          .loads = {line_in_y({-1e3})}};
  CHECK(Beam(file, layout).buckling.value().at(0).factor ==
        close(Beam(file, layout, {}, kSecondOrder).buckling.value().at(0).factor, 1e-3));
}

TEST_CASE("bending frequencies that lie above very many others are null, with the reason") {
  Supports supports{pinned(0)};
  for (int i = 1; i <= 100; ++i) supports.push_back(roller(0.06 * i));
  const Beam beam(bar(0.8, 0.5), {.support_list = supports, .loads = {line_in_y({-1e4})}}, {},
                  {.modes = 1, .second_order = true});
  CHECK(beam.vibration.value().at(0).kind == ModeKind::axial);
  CHECK(mentions(beam.reasons.at("frequencies"), "No bending mode"));
}

TEST_CASE("beyond buckling every result is null, with the reason") {
  const BeamLayout layout{.loads = {at_tip(100, -kEuler / 2)}};
  const BeamOptions options{.second_order = true};
  Beam beam(bar(0.1, 0.1), layout, {3}, options);
  CHECK(!beam.has_equilibrium);
  CHECK(beam.buckling.value().at(0).factor == close(0.5, 1e-6));
  for (const double value :
       {beam.tip.uy, beam.tip.uz, beam.stations[0].forces.Mx, beam.stations[0].stress_max,
        beam.supports[0].reaction.Mx, beam.start_reaction.Fy, beam.diagrams[3].forces.N})
    CHECK(std::isnan(value));
  CHECK(!(beam.deflection_max || beam.stress_max || beam.modes || beam.vibration));
  CHECK(beam.stresses.empty());
  for (const char* key :
       {"equilibrium", "tip.uy", "deflection_max", "stress_max", "frequencies", "vibration"})
    CHECK(mentions(beam.reasons.at(key), "buckles at 0.5 times"));
  CHECK_THROWS_AS(beam.member.beam_stress(3, {options, layout}), InputError);
  const SolidMesh solid = beam.member.solid({.input = BeamInput{options, layout}, .buckling = 0});
  CHECK(solid.stress.empty());
  CHECK(*std::max_element(solid.displacement.begin(), solid.displacement.end()) == close(1, 1e-6));
}

}  // namespace csf::testing
