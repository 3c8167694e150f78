#include <numbers>

#include "beam_support.hpp"

namespace csf::testing {
namespace {

using std::numbers::pi;

/// Of the bar 0.3 deep, in y, for a root of its frequency equation.
double frequency_for(double root) {
  return root * root / (2 * pi * 36) * std::sqrt(kYoung * 0.09 / 12 / kDensity);
}

std::vector<Mode> modes_in_y(const std::string& file, const BeamOptions& options) {
  return modes_of(*Solved(file, options).solution, options.modes, Plane::y);
}

}  // namespace

TEST_CASE("frequencies of a prism") {
  const std::vector<Mode> cantilever = modes_in_y(bar(0.3, 0.3), {.modes = 12});
  CHECK(cantilever[0].frequency() == close(frequency_for(1.875104068712), 1e-9));
  CHECK(cantilever[1].frequency() == close(frequency_for(4.694091132974), 1e-9));
  CHECK(cantilever[11].frequency() == close(frequency_for(11.5 * pi), 1e-8));
  CHECK(cantilever[0].motion(6).linear.y == close(1));
  CHECK(modes_in_y(bar(0.3, 0.3), {.supports = {Support::fixed, Support::fixed}})[0].frequency() ==
        close(frequency_for(4.730040744863), 1e-9));
  const std::vector<Mode> pinned =
      modes_in_y(bar(0.3, 0.3), {.supports = {Support::pinned, Support::pinned}});
  CHECK(pinned[2].frequency() == close(frequency_for(3 * pi), 1e-9));
  CHECK(pinned[0].motion(1).linear.y == close(0.5, 1e-6));
}

TEST_CASE("a tip mass equal to the beam's") {
  const double root = 1.2479174096;  // Of 1 + cos cosh + x (cos sinh - sin cosh).
  CHECK(modes_in_y(bar(0.3, 0.3), {.tip_mass = kDensity * 0.36})[0].frequency() ==
        close(frequency_for(root), 1e-8));
}

TEST_CASE("Kirchhoff's wedge") {
  CHECK(modes_in_y(bar(0.3, 0), {})[0].frequency() == close(frequency_for(std::sqrt(5.3151)), 1e-4));
  CHECK(Solved(bar(0.3, 0), {.tip_mass = 1}).results.modes.empty());
}

TEST_CASE("Timoshenko's pinned beam, with shear and rotary inertia") {
  const double k = pi / 6;
  const double r2 = 1.44 / 12;
  const double ratio = kYoung / (kShear * 5 / 6);
  const double a = kDensity * r2 * ratio / kYoung;
  const double b = 1 + r2 * k * k * (1 + ratio);
  const double c = kYoung * r2 * k * k * k * k / kDensity;
  const double expected = std::sqrt((b - std::sqrt(b * b - 4 * a * c)) / (2 * a)) / (2 * pi);
  CHECK(modes_in_y(bar(1.2, 1.2), {.supports = {Support::pinned, Support::pinned}, .shear = true})[0]
            .frequency() == close(expected, 1e-3));
}

TEST_CASE("a turned section has the frequencies of an upright one") {
  const std::string turned = shape("'type':'rectangle','b':0.2,'h':0.3,'rotate':25");
  const Solved solved(geometry_of(turned, turned, kSteel, 6), {});
  CHECK(solved.results.modes[0].frequency() == close(frequency_for(1.875104068712) * 2 / 3, 1e-9));
  CHECK(solved.results.modes[1].frequency() == close(frequency_for(1.875104068712), 1e-9));
}

}  // namespace csf::testing
