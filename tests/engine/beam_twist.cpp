// The shear centre and restrained warping. The closed forms are Vlasov's (Thin-Walled Elastic Beams, 1961).

#include "beam_support.hpp"

namespace csf::testing {
namespace {

using Kind = SectionPoint::Kind;

LoadInput torque_at(double z) { return {.z = z, .moment = {0, 0, 1000}}; }

}  // namespace

TEST_CASE("an I under torque with warping held, from very short to very long") {
  for (const double length : {0.5, 4.0, 2000.0}) {
    Prism prism(kI, length);
    const Beam beam(prism.file, {.loads = {torque_at(length)}}, {0, length});
    const double restrained = prism.decay * std::tanh(length / prism.decay);
    CHECK(beam.tip.rz == close(1000 * (length - restrained) / prism.stiffness, 2e-3));
    CHECK(beam.stations[0].bimoment == close(1000 * restrained, 2e-3));
    CHECK(beam.stations[1].bimoment == 0);
    // The warping function at a flange's corner is b (h - tf) / 4, and a little more on its inner face.
    CHECK(beam.stations[0].stress_max == close(1000 * restrained * 0.1 * 0.2 / prism.section("Cw", 0), 1e-2));
    CHECK(beam.supports[0].holds_warping);
  }
}

TEST_CASE("warping stress is the bending of the flanges") {
  // A positive torque pushes the top flange towards -x, which stretches its edge at +x.
  Beam beam(Prism(kI, 4).file, {.loads = {torque_at(4)}});
  const SectionStress root = beam.member.beam_stress(0, {{}, {.loads = {torque_at(4)}}});
  const Point at = root.extremes.value().max.at;
  CHECK(at.x * at.y > 0);
  CHECK(*std::max_element(root.corner_stresses.begin(), root.corner_stresses.end()) ==
        root.extremes.value().max.value);
  CHECK(!root.neutral_axis);
}

TEST_CASE("with warping free an I is in Saint-Venant torsion, and a box is so by default") {
  const Prism open(kI, 4);
  const Beam free(open.file, {.loads = {torque_at(4)}, .warping = Warping::free});
  CHECK(free.tip.rz == close(4000 / open.stiffness, 1e-6));
  const Prism closed("'type':'box','b':0.2,'h':0.4,'t':0.01", 4);
  const Beam box(closed.file, {.loads = {torque_at(4)}});
  CHECK(box.tip.rz == close(4000 / closed.stiffness, 1e-3));
  CHECK(!box.has_warping_stiffness);
  const Beam held(closed.file, {.loads = {torque_at(4)}, .warping = Warping::held});
  CHECK(held.tip.rz / box.tip.rz == close(1 - closed.decay / 4, 1e-4));
}

TEST_CASE("holding the warping of a round section changes nothing") {
  const Prism round("'type':'tube','d':0.3,'t':0.02", 4);
  CHECK(Beam(round.file, {.loads = {torque_at(4)}, .warping = Warping::held}).tip.rz ==
        close(Beam(round.file, {.loads = {torque_at(4)}}).tip.rz, 1e-4));
}

TEST_CASE("a sideways moment twists an I at a step that moves its shear centre") {
  // The top flange loses half its stiffness, at once or over 20 mm. The flanges' slopes are continuous, so
  // the moment times the jump of the shear centre acts there as a bimoment, which decays to both sides.
  const auto stepped = [](const std::string& law) {
    return geometry({{"top", 1, rectangle(-0.1, 0.19, 0.1, 0.2)},
                     {"web", 1, centered(0.006, 0.38)},
                     {"bottom", 1, rectangle(-0.1, -0.2, 0.1, -0.19)}},
                    std::string(kSteel) + ",'weight_laws':['top: " + law + "']", 60);
  };
  const std::string file = stepped("1 if z < 30 else 0.5");
  Loaded section(file);
  double decay_lengths = 0;
  double stiffness = 0;
  for (const double z : {0.0, 60.0}) {
    const double decay = std::sqrt(kYoung * section("Cw", z) / section("GJ", z));
    decay_lengths += decay;
    stiffness += section("GJ", z) * decay;
  }
  const double bimoment = 1000 * (section("ys", 0) - section("ys", 60));
  const BeamLayout layout{.loads = {{.z = 60, .moment = {0, 1000, 0}}}};
  const Beam beam(file, layout, {30, 30.0001});
  CHECK(beam.tip.rz == close(bimoment * decay_lengths / stiffness, 3e-3));
  CHECK(beam.stations[0].bimoment - beam.stations[1].bimoment == close(bimoment, 3e-3));
  CHECK(Beam(stepped("min(1, max(0.5, 0.75 - 25*(z - 30)))"), layout).tip.rz == close(beam.tip.rz, 5e-3));
}

TEST_CASE("a torque between two forks") {
  const Prism prism(kI, 6);
  const Beam beam(prism.file, {.support_list = Supports{pinned(0), roller(6)}, .loads = {torque_at(3)}}, {3});
  const double restrained = prism.decay * std::tanh(3 / prism.decay);
  CHECK(beam.stations[0].displacement.rz == close(500 * (3 - restrained) / prism.stiffness, 2e-3));
  CHECK(beam.stations[0].bimoment == close(-500 * restrained, 2e-3));
}

TEST_CASE("a channel twists unless it is loaded at its shear centre") {
  Prism prism(kChannel, 3);
  const double offset = prism.section("Cx", 0) - prism.section("xs", 0);
  const double bending = 9 / (kYoung * prism.section("Ix", 0));
  const double twist = offset * (3 - prism.decay * std::tanh(3 / prism.decay)) / prism.stiffness;
  const Beam at_centroid(prism.file, {.loads = {{.z = 3, .force = {0, 1, 0}}}});
  CHECK(at_centroid.tip.rz == close(twist, 2e-3));
  CHECK(at_centroid.tip.uy == close(bending + offset * twist, 2e-3));
  LoadInput line = line_in_y({1});
  line.at = {Kind::shear_center};
  const Beam at_center(prism.file, {.loads = {{.z = 3, .force = {0, 1, 0}, .at = line.at}, line}});
  CHECK(std::abs(at_center.tip.rz) < 1e-9 * twist);
  CHECK(at_center.tip.uy == close(bending * (1 + 9.0 / 8), 1e-9));
}

TEST_CASE("without a shear modulus, a load that misses the shear centre draws a note") {
  // A slit box has its extreme fibres equally far from the centroid.
  const Loop slit{{0.1, 0.001},   {0.1, 0.1},    {-0.1, 0.1},    {-0.1, -0.1},  {0.1, -0.1},  {0.1, -0.001},
                  {0.09, -0.001}, {0.09, -0.09}, {-0.09, -0.09}, {-0.09, 0.09}, {0.09, 0.09}, {0.09, 0.001}};
  const std::string file = geometry({{"a", 1, slit}});
  CHECK(!Beam(file, {.loads = {{.z = 2, .force = {0, 1, 0}}}}).said("shear-center").empty());
  CHECK(Beam(file, {.loads = {{.z = 2, .force = {1, 0, 0}}}}).said("shear-center").empty());
}

TEST_CASE("in a tapered I without Saint-Venant stiffness, the flanges carry a torque as two cantilevers") {
  const auto i_of = [](const std::string& depth) {
    return shape("'type':'i','b':0.2,'tw':0.002,'tf':0.004,'h':" + depth);
  };
  const std::string file = geometry_of(i_of("0.804"), i_of("0.304"), "'material':{'E':210e9,'G':1e5}", 5);
  const Beam beam(file, {.loads = {torque_at(5)}}, {1});
  const double force = 1000 / 0.3;
  const double flange = 0.004 * 0.008 / 12;
  CHECK(beam.tip.rz == close(force * 125 / (3 * kYoung * flange) / 0.15, 5e-3));
  CHECK(beam.stations[0].stress_max == close(force * 4 * 0.1 / flange, 2e-2));
}

TEST_CASE("a sloping I bends sideways as a level one does") {
  const std::string level = std::string(kI) + ",'at':[0,0]";
  const std::string file = steel_shape(level, std::string(kI) + ",'at':[0,0.9]", 6);
  const Beam beam(file, {.loads = {{.z = 6, .force = {1, 0, 0}}}});
  CHECK(beam.tip.ux == close(72 / (kYoung * Loaded(file)("Iy")), 1e-4));
  // Bending about the normal to the sloping axis has a component about z. The skew root restrains part of it.
  CHECK(-beam.tip.rz > 0);
  CHECK(-beam.tip.rz < 0.15 * beam.tip.ry);
}

TEST_CASE("K keeps warping free") {
  const Prism prism(kI, 4);
  CHECK(Beam(prism.file, {}).stiffness.value()[5][5] == close(prism.stiffness / 4, 1e-6));
}

}  // namespace csf::testing
