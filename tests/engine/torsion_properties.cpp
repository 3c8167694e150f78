#include <doctest/doctest.h>

#include "torsion_sections.hpp"

using namespace torsion_sections;

namespace {

TorsionProblem random_section(Random& random, double finest) {
  return random.below(2) == 0 ? random_grid(random, finest) : random_star(random, finest);
}

void check_sound(const csf::TorsionSolution& solution) {
  REQUIRE(solution.failure.empty());
  CHECK_FALSE(solution.capped);
  CHECK(solution.lower > 0);
  CHECK(solution.lower <= solution.upper);
  CHECK(solution.upper - solution.lower <= 2e-3 * solution.constant());
  CHECK(std::isfinite(solution.warping_constant) == (solution.parts == 1));
  CHECK(std::isfinite(solution.shear_area_x) == (solution.parts == 1));
}

/// Both hold the true value, so they must overlap.
void check_overlap(const csf::TorsionSolution& a, const csf::TorsionSolution& b) {
  CHECK(a.lower <= b.upper);
  CHECK(b.lower <= a.upper);
}

}  // namespace

TEST_CASE("torsion: a far finer solve stays within the bounds and the promised accuracy") {
  for (unsigned seed = 0; seed < 30; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const TorsionProblem problem = random_section(random, -2);
    const auto usual = solve_all(problem);
    const auto fine = solve_all(problem, 1e-5);
    check_sound(usual);
    check_overlap(usual, fine);
    if (usual.parts > 1) continue;
    CHECK(relative_error(usual.warping_constant, fine.warping_constant) < 0.005);
    CHECK(relative_error(usual.shear_area_x, fine.shear_area_x) < 0.005);
    CHECK(relative_error(usual.shear_area_y, fine.shear_area_y) < 0.005);
    CHECK(norm(usual.shear_center - fine.shear_center) < 1e-3);
  }
}

TEST_CASE("torsion: turning, moving and scaling change the results only as they must") {
  for (unsigned seed = 100; seed < 160; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const TorsionProblem problem = random_section(random, -2);
    const double angle = random.between(0, 2 * kPi);
    const double scale = random.power_of_ten(-6, 6);
    const Point shift{scale * random.between(-100, 100), scale * random.between(-100, 100)};
    const auto a = solve_all(problem);
    const auto b = solve_all(transformed(problem, angle, scale, shift));
    check_sound(b);
    CHECK(relative_error(b.constant(), a.constant() * std::pow(scale, 4)) < 1e-8);
    if (a.parts > 1) continue;
    CHECK(relative_error(b.warping_constant, a.warping_constant * std::pow(scale, 6)) < 1e-8);
    CHECK(norm(b.shear_center - (scale * turned(a.shear_center, angle) + shift)) < 1e-3 * scale);
    // The sum of the flexibilities along two axes is the trace of a tensor.
    const auto trace = [](const auto& s) { return 1 / s.shear_area_x + 1 / s.shear_area_y; };
    CHECK(relative_error(trace(b) * scale * scale, trace(a)) < 1e-8);
  }
}

TEST_CASE("torsion: splitting a region changes nothing") {
  const auto whole = solve_all(channel(1, 2, 0.2));
  // Weights that differ in the last digits keep the cuts in the mesh.
  const double other = 1 + 1e-13;
  const auto split = solve_all(
      grid({0, 0.2, 0.7, 1}, {0, 0.2, 0.9, 1.8, 2}, {1, other, 1, other, 0, 0, 1, 0, 0, other, 1, other}));
  check_overlap(whole, split);
  CHECK(relative_error(split.warping_constant, whole.warping_constant) < 0.005);
  CHECK(relative_error(split.shear_area_y, whole.shear_area_y) < 0.005);
}

TEST_CASE("torsion: near-degenerate sections are solved, and their mirror images agree") {
  for (unsigned seed = 1000; seed < 1120; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const TorsionProblem problem = transformed(random_section(random, -8), random.between(0, 2 * kPi));
    TorsionProblem mirrored = problem;
    for (Point& p : mirrored.map.points) p.x = -p.x;
    for (auto& edge : mirrored.map.edges) std::swap(edge.left, edge.right);
    const auto solution = solve_all(problem);
    check_sound(solution);
    check_overlap(solution, csf::solve_torsion(mirrored, {}));
  }
}

TEST_CASE("torsion: a hairline fin, as nearly coincident edges leave, does not spoil the solve") {
  const auto plain = solve_all(solid(rectangle(0, 0, 1, 1)));
  for (unsigned seed = 0; seed < 100; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const auto hair = [&] { return random.power_of_ten(-8.7, -7.5); };
    const Loop outline{{0, 0}, {2, 0}, {2, hair()}, {1, hair()}, {1, 1}, {0, 1}};
    const auto solution = csf::solve_torsion(transformed(solid(outline), random.between(0, 2 * kPi)), {});
    CHECK_FALSE(solution.capped);
    check_overlap(solution, plain);
  }
}
