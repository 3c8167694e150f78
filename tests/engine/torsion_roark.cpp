#include <doctest/doctest.h>

#include "section/roark.hpp"
#include "torsion_roark_sections.hpp"

using namespace torsion_sections;

namespace {

csf::RoarkEstimate roark(const TorsionProblem& problem) {
  return csf::roark_estimate(csf::ShearBody(problem.map, problem.shear_weight, 1e-9));
}

}  // namespace

TEST_CASE("Roark: a fidelity above 0.6 means within 10 % of the true constant") {
  int trusted = 0;
  int far_off = 0;
  for (std::size_t family = 0; family < kRoarkFamilies.size(); ++family) {
    for (unsigned seed = 0; seed < 200; ++seed) {
      CAPTURE(family);
      CAPTURE(seed);
      Random random(seed);
      const TorsionProblem upright = kRoarkFamilies[family](random);
      const TorsionProblem problem = transformed(upright, random.between(0, 2 * kPi));
      const auto estimate = roark(problem);
      const double error = relative_error(estimate.constant, csf::solve_torsion(problem, {}).constant());
      CHECK(estimate.fidelity >= 0);
      CHECK(estimate.fidelity <= (error < 0.099 ? 1 : 0.6));
      trusted += estimate.fidelity > 0.6;
      far_off += error > 0.1;
    }
  }
  // The families try both sides of the line.
  CHECK(trusted > 500);
  CHECK(far_off > 300);
}

TEST_CASE("Roark: plain rectangles, thin boxes and thin tubes score high") {
  for (const double length : {1.0, 3.0, 100.0}) {
    CHECK(roark(transformed(solid(rectangle(0, 0, length, 1)), 0.4)).fidelity > 0.99);
  }
  const auto box = roark(solid(rectangle(0, 0, 2, 1), {rectangle(0.1, 0.1, 1.9, 0.9)}));
  CHECK(box.constant == doctest::Approx(4 * 1.71 * 1.71 * 0.1 / 5.6));
  CHECK(box.fidelity > 0.65);
  CHECK(roark(solid(ellipse(1, 1, 128), {ellipse(0.95, 0.95, 128)})).fidelity > 0.95);
}

TEST_CASE("Roark: open thin sections score below 0.3") {
  for (unsigned seed = 0; seed < 50; ++seed) {
    Random random(seed);
    const double t = random.power_of_ten(-3, -1);
    const double b = random.between(0.4, 2);
    const std::vector<double> xs{0, (b - t) / 2, (b + t) / 2, b};
    const std::vector<double> ys{0, t, 1 - t, 1};
    CHECK(roark(channel(b, 1, t)).fidelity < 0.3);
    CHECK(roark(grid({0, t, b}, {0, t, 1}, {1, 1, 1, 0})).fidelity < 0.3);
    CHECK(roark(grid(xs, ys, {1, 1, 1, 0, 1, 0, 1, 1, 1})).fidelity < 0.3);
    CHECK(roark(grid(xs, ys, {0, 1, 0, 0, 1, 0, 1, 1, 1})).fidelity < 0.3);
    CHECK(roark(grid({0, t, b - t, b}, ys, {0, 1, 1, 1, 0, 1, 1, 1, 1})).fidelity < 0.3);
  }
}

TEST_CASE("Roark: Bredt's formula passes by the flanges that stand out from a box") {
  const double t = 0.02;
  const auto deck =
      grid({-1, 0, t, 2 - t, 2, 3}, {0, t, 1 - t, 1}, {0, 1, 1, 1, 0, 0, 1, 0, 1, 0, 1, 1, 1, 1, 1});
  const double enclosed = (2 - t) * (1 - t);
  CHECK(relative_error(roark(deck).constant, 4 * enclosed * enclosed * t / (6 - 4 * t)) < 0.02);
}
