#include <doctest/doctest.h>

#include "torsion_sections.hpp"

using namespace torsion_sections;

namespace {

/// Saint-Venant's series for a rectangle of sides a >= b.
double rectangle_constant(double a, double b) {
  double sum = 0;
  for (int n = 4001; n > 0; n -= 2) sum += std::tanh(n * kPi * a / (2 * b)) / std::pow(n, 5);
  return a * b * b * b * (1.0 / 3 - 64 / std::pow(kPi, 5) * b / a * sum);
}

void check_brackets(const csf::TorsionSolution& solution, double exact, double tolerance) {
  CHECK(solution.failure.empty());
  CHECK_FALSE(solution.capped);
  CHECK(solution.lower <= exact);
  CHECK(solution.upper >= exact);
  CHECK((solution.upper - solution.lower) / 2 <= tolerance * solution.constant());
}

}  // namespace

TEST_CASE("torsion: the series for a rectangle lies within the bounds, at every tolerance") {
  for (const double length : {1.0, 1.5, 4.0, 10.0, 1e3, 1e5}) {
    for (const double tolerance : {1e-2, 1e-3, 1e-4, 1e-6}) {
      CAPTURE(length);
      CAPTURE(tolerance);
      const auto solution = solve_all(transformed(solid(rectangle(0, 0, length, 1)), 0.3), tolerance);
      check_brackets(solution, rectangle_constant(length, 1), tolerance);
      CHECK(norm(solution.shear_center - turned({length / 2, 0.5}, 0.3)) < 1e-9 * length);
      CHECK(relative_error(solution.shear_area_x, 5 * length / 6) < 0.01);
      CHECK(relative_error(solution.shear_area_y, 5 * length / 6) < 0.01);
    }
  }
}

TEST_CASE("torsion: an equilateral triangle") {
  const double root3 = std::sqrt(3);
  const auto solution = solve_all(solid({{0, 0}, {1, 0}, {0.5, root3 / 2}}));
  check_brackets(solution, root3 / 80, 1e-3);
  CHECK(relative_error(solution.warping_constant, root3 / 40320) < 1e-6);
  CHECK(norm(solution.shear_center - Point{0.5, root3 / 6}) < 1e-9);
}

TEST_CASE("torsion: polygons converge to the ellipse") {
  const double a = 2;
  const double b = 1;
  const double exact = kPi * std::pow(a * b, 3) / (a * a + b * b);
  for (const int sides : {32, 128, 512}) {
    const auto solution = solve_all(solid(ellipse(a, b, sides)), 1e-5);
    // The polygon lies between the ellipse and a smaller one, and I_t grows with the domain.
    CHECK(solution.lower <= exact);
    CHECK(solution.upper >= exact * std::pow(std::cos(kPi / sides), 4));
  }
  const double flattening = (a * a - b * b) / (a * a + b * b);
  const double warping_constant = flattening * flattening * kPi * std::pow(a * b, 3) / 24;
  CHECK(relative_error(solve_all(solid(ellipse(a, b, 256))).warping_constant, warping_constant) < 0.005);
}

TEST_CASE("torsion: a round bar and round tubes, thick to very thin") {
  for (const double inner : {0.0, 0.5, 0.99, 0.9999}) {
    CAPTURE(inner);
    const Loop outline = ellipse(1, 1, 2048);
    const auto solution =
        solve_all(inner > 0 ? solid(outline, {ellipse(inner, inner, 2048)}) : solid(outline));
    CHECK(relative_error(solution.constant(), kPi / 2 * (1 - std::pow(inner, 4))) < 2e-4);
    CHECK(solution.warping_constant == 0);
    // Cowper's shear coefficient at nu = 0.
    const double square = std::pow(1 + inner * inner, 2);
    const double coefficient = 6 * square / (7 * square + 20 * inner * inner);
    CHECK(relative_error(solution.shear_area_x, coefficient * kPi * (1 - inner * inner)) < 0.01);
  }
}

TEST_CASE("torsion: a core of another material, at any contrast") {
  for (const double g : {1e-9, 0.1, 7.0, 1e9}) {
    TorsionProblem problem{{}, {2e11, 2e11 * g}, {8e10, 8e10 * g}};
    add_loop(problem, ellipse(1, 1, 512), 0, kOutside);
    add_loop(problem, ellipse(0.5, 0.5, 512), 1, 0);
    CHECK(relative_error(solve_all(problem).constant(), 8e10 * kPi / 2 * (15 + g) / 16) < 1e-3);
  }
}

TEST_CASE("torsion: a thin channel follows Vlasov's theory") {
  for (const double t : {1e-3, 1e-5}) {
    const double b = 1;
    const double h = 2;
    const auto solution = solve_all(channel(b, h, t));
    CHECK(relative_error(solution.constant(), (2 * b + h) * t * t * t / 3) < 0.002);
    CHECK(relative_error(solution.warping_constant,
                         t * b * b * b * h * h * (3 * b + 2 * h) / (12 * (6 * b + h))) < 0.01);
    CHECK(std::abs(solution.shear_center.x + 3 * b * b / (6 * b + h)) < 0.002);
    CHECK(solution.shear_center.y == doctest::Approx(h / 2).epsilon(1e-9));
  }
}

TEST_CASE("torsion: a thin box of two unequal cells follows Bredt's theory") {
  const double t = 1e-4;
  const auto solution = solve_all(
      grid({0, t, 1, 1 + t, 3, 3 + t}, {0, t, 1, 1 + t}, {1, 1, 1, 1, 1, 1, 0, 1, 0, 1, 1, 1, 1, 1, 1}));
  // The flows solve 4 q1 - q2 = 2 t and 6 q2 - q1 = 4 t.
  CHECK(relative_error(solution.constant(), 2 * (16 + 2 * 18) * t / 23) < 1.5e-3);
}

TEST_CASE("torsion: a slit opens a ring, however narrow it is") {
  const double t = 0.01;
  const double slit = 1e-8;
  Loop outline;
  for (int i = 0; i <= 256; ++i)
    outline.push_back(turned({1 + t / 2, 0}, slit + (2 * kPi - 2 * slit) * i / 256));
  for (int i = 256; i >= 0; --i)
    outline.push_back(turned({1 - t / 2, 0}, slit + (2 * kPi - 2 * slit) * i / 256));
  const auto solution = solve_all(solid(outline));
  CHECK(relative_error(solution.constant(), 2 * kPi * t * t * t / 3) < 0.003);
  CHECK(norm(solution.shear_center - Point{-2, 0}) < 0.002);
  CHECK(relative_error(solution.warping_constant, 2 * kPi * t * (kPi * kPi / 3 - 2)) < 0.01);
}

TEST_CASE("torsion: squares that touch at a point are two parts") {
  const auto solution = solve_all(grid({0, 1, 2}, {0, 1, 2}, {1, 0, 0, 3}));
  check_brackets(solution, 4 * rectangle_constant(1, 1), 1e-3);
  CHECK(solution.parts == 2);
  CHECK(std::isnan(solution.warping_constant));
  CHECK(std::isnan(solution.shear_center.x));
  CHECK(std::isnan(solution.shear_area_y));
}

TEST_CASE("torsion: a cell that closes only at a point is open") {
  const double t = 1e-3;
  const auto solution = solve_all(grid({0, t, 1, 1 + t}, {0, t, 1, 1 + t}, {0, 1, 1, 1, 0, 1, 1, 1, 1}));
  CHECK(solution.parts == 1);
  CHECK(relative_error(solution.constant(), 4 * t * t * t / 3) < 0.002);
}

TEST_CASE("torsion: an island in a hole adds its own constant") {
  TorsionProblem problem = solid(ellipse(1, 1, 512), {ellipse(0.9, 0.9, 512)});
  add_loop(problem, rectangle(-0.6, -0.4, 0.4, 0.6), 0, kOutside);
  const auto solution = solve_all(problem);
  CHECK(solution.parts == 2);
  CHECK(relative_error(solution.constant(), kPi / 2 * (1 - std::pow(0.9, 4)) + rectangle_constant(1, 1)) <
        1e-3);
}

TEST_CASE("torsion: the field of an ellipse is Saint-Venant's") {
  const Point center{5, -3};
  const auto field = csf::solve_torsion(solid(ellipse(2, 1, 512, center)), {.field = true}).field;
  double warping_error = 0;
  for (std::size_t k = 0; k < field.points.size(); ++k) {
    const Point p = field.points[k] - center;
    warping_error = std::max(warping_error, std::abs(field.warping[k] + 0.6 * p.x * p.y));
  }
  double area = 0;
  for (const auto& [a, b, c] : field.triangles) {
    area += cross(field.points[b] - field.points[a], field.points[c] - field.points[a]) / 2;
  }
  CHECK(warping_error < 1e-3);
  CHECK(relative_error(area, 2 * kPi) < 1e-4);
  CHECK(relative_error(field.stress_scale, 2 / (kPi * 2)) < 0.01);
  CHECK(field.singular_corners.empty());
}

TEST_CASE("torsion: the greatest stress in a square is T / (0.2082 a^3)") {
  const auto field = csf::solve_torsion(solid(rectangle(0, 0, 2, 2)), {.field = true}).field;
  CHECK(relative_error(field.stress_scale, 1 / (0.2082 * 8)) < 0.003);
}
