#include <doctest/doctest.h>

#include <algorithm>

#include "torsion_sections.hpp"

using namespace torsion_sections;

TEST_CASE("torsion: at the cap the bounds reached still hold") {
  const TorsionProblem problem = channel(1, 2, 0.2);
  const auto capped = csf::solve_torsion(problem, {.tolerance = 1e-6, .max_nodes = 500});
  const auto fine = csf::solve_torsion(problem, {.tolerance = 1e-6});
  CHECK(capped.capped);
  CHECK(capped.elements <= 64);
  CHECK_FALSE(fine.capped);
  CHECK(capped.lower < fine.lower);
  CHECK(capped.upper > fine.upper);
}

TEST_CASE("torsion: a shear area that cannot settle is withheld") {
  // The stiff squares meet at a point, through which the shear passes with a stress like r^-0.96.
  const auto solution = solve_all(grid({0, 1, 2}, {0, 1, 2}, {1000, 1, 1, 1000}));
  CHECK(solution.capped);
  CHECK(solution.upper - solution.lower <= 2e-3 * solution.constant());
  CHECK(std::isnan(solution.shear_area_x));
}

TEST_CASE("torsion: what cannot be solved says why") {
  const auto failure = [](const TorsionProblem& problem) { return solve_all(problem).failure; };
  TorsionProblem square = solid(rectangle(0, 0, 1, 1));
  CHECK(failure({}).find("no material") != std::string::npos);
  CHECK(failure(solid({{0, 0}, {1, 0}, {2, 0}})).find("no area") != std::string::npos);
  CHECK(failure(solid({{0, 0}, {1, 0}, {0, csf::kNull}})).find("not finite") != std::string::npos);
  CHECK(failure(transformed(square, 0, 1e100)).find("out of range") != std::string::npos);
  CHECK(failure(channel(1, 2, 1e-8)).find("too thin") != std::string::npos);
  square.shear_weight[0] = 0;
  CHECK(failure(square).find("not positive") != std::string::npos);
}

TEST_CASE("torsion: a result does not depend on what else is asked for") {
  const TorsionProblem problem = solid(ellipse(1, 1, 12), {ellipse(0.5, 0.6, 5)});
  const auto all = csf::solve_torsion(problem, {.warping = true, .shear_areas = true, .field = true});
  const auto plain = csf::solve_torsion(problem, {});
  CHECK(plain.constant() == all.constant());
  CHECK(std::isnan(plain.warping_constant));
  CHECK(plain.field.points.empty());
  CHECK(csf::solve_torsion(problem, {.warping = true}).warping_constant == all.warping_constant);
  CHECK(csf::solve_torsion(problem, {.shear_areas = true}).shear_area_x == all.shear_area_x);
}

TEST_CASE("torsion: progress rises to 1") {
  std::vector<double> shares;
  csf::solve_torsion(channel(1, 2, 0.1),
                     {1e-5, true, true, true, [&](double share) { shares.push_back(share); }});
  REQUIRE(shares.size() > 2);
  CHECK(std::is_sorted(shares.begin(), shares.end()));
  CHECK(shares.back() == 1);
}

TEST_CASE("torsion: sharp corners of the outline and between materials are marked, and facets are not") {
  const auto corners = [](const TorsionProblem& problem) {
    return csf::solve_torsion(problem, {.field = true}).field.singular_corners;
  };
  const auto angle = corners(grid({0, 1, 3}, {0, 1, 2}, {1, 1, 1, 0}));
  REQUIRE(angle.size() == 1);
  CHECK(norm(angle[0] - Point{1, 1}) < 1e-12);
  CHECK(corners(grid({0, 1, 2, 3}, {0, 1, 2, 3}, {1, 1, 1, 1, 7, 1, 1, 1, 1})).size() == 4);
  CHECK(corners(grid({0, 1}, {0, 1, 2}, {1, 7})).empty());
  CHECK(corners(solid(ellipse(1, 1, 64), {ellipse(0.8, 0.8, 64)})).empty());
}

TEST_CASE("torsion: the stress scale beside a sharp corner does not grow with the mesh") {
  const auto scale = [](double tolerance) {
    return csf::solve_torsion(channel(1, 2, 0.2), {.tolerance = tolerance, .field = true}).field.stress_scale;
  };
  CHECK(relative_error(scale(1e-3), scale(1e-6)) < 0.02);
}

TEST_CASE("torsion: the cache answers for similar sections, and for no others") {
  csf::TorsionCache cache;
  const csf::TorsionRequest all{1e-3, true, true};
  cache.solve(channel(1, 2, 0.2), all);

  TorsionProblem similar = transformed(channel(1, 2, 0.2), kPi / 2, 1000, {300, -700});
  for (double& w : similar.weight) w *= 3;
  for (double& g : similar.shear_weight) g *= 0.4;
  const auto reused = cache.solve(similar, all);
  const auto fresh = solve_all(similar);
  cache.solve(similar, {});
  CHECK(cache.solves() == 1);
  CHECK(relative_error(reused.constant(), fresh.constant()) < 1e-10);
  CHECK(relative_error(reused.warping_constant, fresh.warping_constant) < 1e-10);
  CHECK(relative_error(reused.shear_area_x, fresh.shear_area_x) < 1e-10);
  CHECK(norm(reused.shear_center - fresh.shear_center) < 1e-7);

  cache.solve(channel(1, 2, 0.2 + 1e-9), all);
  CHECK(cache.solves() == 2);
  similar.shear_weight[0] *= 2;
  cache.solve(similar, all);
  CHECK(cache.solves() == 3);
  cache.solve(channel(1, 2, 0.2), {1e-4});
  CHECK(cache.solves() == 4);
  CHECK_FALSE(cache.solve(channel(1, 2, 0.2), {.field = true}).field.points.empty());
}
