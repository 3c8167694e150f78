// Flexural buckling. Unless another source is named, the closed forms are in Timoshenko and Gere, Theory of
// Elastic Stability, 2nd ed., 1961, chapter 2.

#include "column_support.hpp"

namespace csf::testing {
namespace {

using std::numbers::pi;

constexpr double kAccuracy = 1e-6;

LoadInput thrust(double force = 1, double z = kLength) { return {.z = z, .force = {0, 0, -force}}; }

double lowest(const Beam& beam) { return beam.buckling.value().at(0).factor; }

Beam column(Supports supports, int count = 1) {
  return {bar(0.1, 0.1),
          {.support_list = std::move(supports), .loads = {thrust()}},
          {},
          {.modes = 0, .buckling = count}};
}

}  // namespace

TEST_CASE("Euler's four columns") {
  CHECK(lowest(column({fixed(0)})) == close(kEuler / 4, kAccuracy));
  CHECK(lowest(column({pinned(0), roller(6)})) == close(kEuler, kAccuracy));
  CHECK(lowest(column({fixed(0), roller(6)})) == close(kEuler * std::pow(4.493409458 / pi, 2), kAccuracy));
  CHECK(lowest(column({fixed(0), holding(6, {kUx, kUy, kRx, kRy, kRz})})) == close(4 * kEuler, kAccuracy));
}

TEST_CASE("the higher modes of a pinned column in both planes, with their shapes and critical force") {
  const Beam beam = column({pinned(0), roller(6)}, 8);
  const std::vector<double> multiples{1, 4, 4, 9, 16, 16, 25, 36};
  REQUIRE(beam.buckling.value().size() == multiples.size());
  for (std::size_t i = 0; i < multiples.size(); ++i) {
    CHECK(beam.buckling.value()[i].factor == close(multiples[i] * kEuler, kAccuracy));
    CHECK(beam.buckling.value()[i].kind == BucklingKind::flexural);
  }
  const BucklingMode& first = beam.buckling.value()[0];
  CHECK(first.compression.value().value == close(kEuler, kAccuracy));
  CHECK(!first.moment);
  for (std::size_t i = 0; i < beam.diagrams.size(); ++i) {
    CHECK(std::abs(first.shape[i].uy - std::sin(pi * beam.diagrams[i].z / kLength)) < 1e-5);
    CHECK(first.shape[i].ux == 0);
  }
}

TEST_CASE("a pinned column of similar sections buckles at the geometric mean of its ends' Euler loads") {
  for (const double scale : {0.5, 0.05}) {
    const Beam beam(geometry({{"bar", 1, centered(0.2, 0.1), centered(0.2 * scale, 0.1 * scale)}}, kSteel, 6),
                    {.support_list = Supports{pinned(0), roller(6)}, .loads = {thrust()}});
    CHECK(lowest(beam) == close(kEuler * scale * scale, kAccuracy));
  }
}

TEST_CASE("a stepped cantilever satisfies tan(k1 a) tan(k2 b) = k1 / k2") {
  const Beam beam(geometry({{"bar", 1, centered(0.2, 0.1)}},
                           std::string(kSteel) + ",'weight_laws':['bar: 1 if z < 2.3 else 0.2']", 6),
                  {.loads = {thrust()}});
  const double lower = std::sqrt(lowest(beam) / kBending);
  const double upper = lower / std::sqrt(0.2);
  CHECK(upper * 3.7 < pi / 2);
  CHECK(std::tan(upper * 3.7) * std::tan(lower * 2.3) == close(upper / lower, 1e-5));
}

TEST_CASE("Greenhill's prism and cone under their own weight") {
  const BeamOptions upright{.gravity = {0, 0, -1}, .modes = 0};
  const double weight = kDensity * 0.02 * std::pow(kLength, 3) / kBending;
  CHECK(lowest(Beam(bar(0.1, 0.1), {}, {}, upright)) * weight == close(7.8373474, kAccuracy));
  // Greenhill, "Determination of the greatest height consistent with stability", 1881: 3/4 of the square of
  // the first zero of the Bessel function J3.
  const Beam cone(geometry({{"bar", 1, centered(0.2, 0.1), centered(0, 0)}}, kSteel, 6), {}, {}, upright);
  CHECK(lowest(cone) * weight == close(0.75 * 6.380161896 * 6.380161896, 1e-5));
}

TEST_CASE("a load on an apex has no lowest factor") {
  const Beam cone(geometry({{"bar", 1, centered(0.2, 0.1), centered(0, 0)}}, kSteel, 6),
                  {.loads = {thrust()}});
  CHECK(!cone.buckling);
  CHECK(mentions(cone.reasons.at("buckling"), "without stiffness"));
}

TEST_CASE("a column on a rotational spring satisfies k L tan(k L) = c L / EI") {
  SupportInput base = holding(0, {kUx, kUy, kUz, kRy, kRz});
  base.springs[kRx] = 2 * kBending / kLength;
  const double phase = kLength * std::sqrt(lowest(column({base})) / kBending);
  CHECK(phase * std::tan(phase) == close(2, kAccuracy));
}

TEST_CASE("a spring at mid-height braces a column fully from a stiffness of 16 Pe / L") {
  const auto braced = [](double multiple) {
    SupportInput brace = holding(3, {kUx});
    brace.springs[kUy] = multiple * kEuler / kLength;
    return lowest(column({pinned(0), brace, roller(6)}));
  };
  CHECK(braced(16.1) == close(4 * kEuler, kAccuracy));
  const double load = braced(8);
  const double phase = kLength / 2 * std::sqrt(load / kBending);
  CHECK(4 * load / (1 - std::tan(phase) / phase) == close(8 * kEuler, kAccuracy));
}

TEST_CASE("a column on a foundation buckles in as many half-waves as suit it") {
  for (const double waves : {1.0, 3.0, 15.0}) {
    const double stiffness = std::pow(waves * pi / kLength, 4) * kBending;
    const Beam beam(bar(0.1, 0.1), {.support_list = Supports{pinned(0), roller(6)},
                                    .foundation = {{.k = {stiffness}}},
                                    .loads = {thrust()}});
    CHECK(lowest(beam) == close(2 * waves * waves * kEuler, kAccuracy));
  }
}

TEST_CASE("a column over forty equal spans buckles as one of them does") {
  Supports supports{pinned(0)};
  for (int i = 1; i <= 40; ++i) supports.push_back(roller(30.0 * i / 40));
  const Beam beam(geometry({{"bar", 1, centered(0.2, 0.1)}}, kSteel, 30),
                  {.support_list = supports, .loads = {thrust(1, 30)}});
  CHECK(lowest(beam) == close(64 * kEuler, kAccuracy));
}

TEST_CASE("a short compressed part of a cantilever in tension is found") {
  // The part in tension above z = 0.5 is a rotational spring of sqrt(EI N) on the part below.
  const Beam beam(bar(0.1, 0.1), {.loads = {thrust(2, 0.5), thrust(-1)}});
  CHECK(lowest(beam) == close(kBending * std::pow(0.75 * pi / 0.5, 2), 1e-5));
}

TEST_CASE("shear deformation lowers Euler's load as Engesser found") {
  const Beam beam(geometry({{"bar", 1, centered(0.2, 0.1)}}, kSteel, 1),
                  {.support_list = Supports{pinned(0), roller(1)}, .loads = {thrust(1, 1)}}, {},
                  {.modes = 0, .shear = true});
  CHECK(1 / lowest(beam) == close(1 / (36 * kEuler) + 1.2 / (kShear * 0.02), 1e-4));
}

TEST_CASE("a weight on a rigid arm above a cantilever satisfies k a tan(k L) = 1") {
  const Beam beam(
      geometry({{"bar", 1, centered(0.2, 0.1)}}, "'material':{'E':210e9,'G':80e9,'density':1e-6}", 6),
      {.masses = {{.z = 6, .mass = 1, .offset = {0, 0, 2}}}}, {}, {.gravity = {0, 0, -1}, .modes = 0});
  const double wave_number = std::sqrt(lowest(beam) / kBending);
  CHECK(2 * wave_number * std::tan(wave_number * kLength) == close(1, kAccuracy));
}

TEST_CASE("tension, torque and no load at all do not buckle") {
  for (const LoadInput& load : {thrust(-1e4), LoadInput{.z = 6, .moment = {0, 0, 100}}, thrust(0)}) {
    const Beam beam(bar(0.2, 0.1), {.loads = {load}});
    CHECK(beam.buckling.value().empty());
    CHECK(beam.said("buckling").empty());
  }
}

TEST_CASE("a factor below 1 draws a warning, and one below 10 a note") {
  const auto loaded = [](double factor, bool second_order = false) {
    return Beam(bar(0.1, 0.1), {.loads = {thrust(kEuler / 4 / factor)}}, {},
                {.modes = 0, .second_order = second_order});
  };
  CHECK(mentions(loaded(0.5).said("buckling"), "buckles at 0.5 times the loads, in a flexural mode"));
  CHECK(mentions(loaded(0.9999).said("buckling"), "at 0.9999 times"));
  CHECK(loaded(1.01).said("buckling").empty());
  CHECK(mentions(loaded(9).said("second-order"), "second_order: true"));
  CHECK(loaded(9, true).said("second-order").empty());
  CHECK(loaded(11).member.diagnostics().empty());
  CHECK(mentions(loaded(11).buckling_limits.back(), "Local buckling is not checked"));
}

TEST_CASE("without a shear modulus only flexural buckling is found, and the result says so") {
  const Beam beam(geometry({{"bar", 1, centered(0.2, 0.1)}}, "'material':{'E':210e9}", 6),
                  {.loads = {thrust()}});
  CHECK(lowest(beam) == close(kEuler / 4, kAccuracy));
  CHECK(mentions(beam.buckling_limits.at(0), "Only flexural buckling"));
  CHECK(beam.said("buckling-twist").empty());
  const Beam open(geometry_of(shape(kI), shape(kI), "'material':{'E':210e9}", 6),
                  {.loads = {line_in_y({-1e3}), thrust(1e5)}});
  CHECK(mentions(open.said("buckling-twist"), "Lateral-torsional buckling is not checked"));
  CHECK(mentions(open.said("second-order"), "buckles at no more than"));
}

TEST_CASE("prisms converge to the tapered column with the square of their length") {
  Member member = Member::from_json(bar(0.15, 0.06));
  const std::vector<StepComparison> steps = member.beam_steps({8, 16, 32}, {{}, {.loads = {thrust()}}});
  CHECK(steps[0].buckling_error / steps[1].buckling_error == close(4, 0.03));
  CHECK(steps[1].buckling_error / steps[2].buckling_error == close(4, 0.01));
}

TEST_CASE("the factor of all loads together says that it is no combination's") {
  LoadInput snow = thrust(kEuler / 4);
  snow.load_case = "snow";
  const Beam beam(bar(0.1, 0.1),
                  {.loads = {thrust(kEuler / 4), snow}, .combinations = {{"a", {{"snow", 0.1}}}}});
  CHECK(mentions(beam.said("buckling"), "0.5 times all the loads together, unfactored"));
  CHECK(mentions(beam.buckling_limits.at(0), "Each combination has its own"));
}

TEST_CASE("each combination has its own factor, and the warning names it") {
  Member member = Member::from_json(bar(0.1, 0.1));
  const BeamLayout layout{.loads = {thrust(kEuler / 8)},
                          .combinations = {{"light", {{"base", 0.1}}}, {"heavy", {{"base", 4}}}}};
  const BeamEnvelope envelope = member.beam_envelope({{}, layout});
  CHECK(envelope.combinations[0].buckling == close(20, kAccuracy));
  CHECK(envelope.combinations[1].buckling == close(0.5, kAccuracy));
  CHECK(mentions(member.diagnostics().at(0).message, "'heavy'"));
}

}  // namespace csf::testing
