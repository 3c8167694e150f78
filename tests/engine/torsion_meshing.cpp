#include <doctest/doctest.h>

#include "geometry/triangulation.hpp"
#include "torsion/mesher.hpp"
#include "torsion_sections.hpp"

using namespace torsion_sections;
using csf::torsion::kNone;
using csf::torsion::Mesh;

namespace {

/// ∫ g dA, from the edges alone.
double weighted_area(const TorsionProblem& problem) {
  const auto g = [&](int region) { return region == kOutside ? 0 : problem.shear_weight[region]; };
  double sum = 0;
  for (const auto& edge : problem.map.edges) {
    sum += (g(edge.left) - g(edge.right)) *
           cross(problem.map.points[edge.from], problem.map.points[edge.to]) / 2;
  }
  return sum;
}

double weighted_area(const Mesh& mesh) {
  double sum = 0;
  for (int t = 0; t < mesh.size(); ++t) {
    const auto p = mesh.corners(t);
    sum += mesh.g(t) * cross(p[1] - p[0], p[2] - p[0]) / 2;
  }
  return sum;
}

/// Every triangle turns left, and shares the ends of each side with the neighbour there.
bool is_conforming(const Mesh& mesh) {
  using csf::torsion::next;
  using csf::torsion::previous;
  for (int t = 0; t < mesh.size(); ++t) {
    const auto p = mesh.corners(t);
    if (csf::orientation(p[0], p[1], p[2]) != 1) return false;
    const auto& triangle = mesh.triangles[t];
    for (int i = 0; i < 3; ++i) {
      if (triangle.neighbors[i] == kNone) continue;
      const auto& other = mesh.triangles[triangle.neighbors[i]];
      const int j = other.side_facing(t);
      if (other.neighbors[j] != t || other.vertices[next(j)] != triangle.vertices[previous(i)] ||
          other.vertices[previous(j)] != triangle.vertices[next(i)]) {
        return false;
      }
    }
  }
  return true;
}

}  // namespace

TEST_CASE("meshing: orientation is exact within a few ulps of a line") {
  const double ulp = std::ldexp(1, -53);
  int wrong = 0;
  for (int i = 0; i < 128; ++i) {
    for (int j = 0; j < 128; ++j) {
      wrong += csf::orientation({0.5 + i * ulp, 0.5 + j * ulp}, {12, 12}, {24, 24}) != (j > i) - (j < i);
    }
  }
  CHECK(wrong == 0);
}

TEST_CASE("meshing: maps with no area, unused points or crossing edges") {
  CHECK(csf::triangulate({}).triangles.empty());
  CHECK(csf::triangulate({{{0, 0}, {1, 1}}, {{0, 1, 0, kOutside}}}).triangles.empty());

  csf::RegionMap map = solid(rectangle(0, 0, 1, 1)).map;
  map.points.push_back({0.5, 0.4});
  CHECK(csf::triangulate(map).triangles.size() == 2);
  CHECK(csf::triangulate(map).points.size() == 5);

  // The vertex at the bottom of the notch pokes through the base. The overlay welds such a point;
  // a map that skipped it is refused.
  const TorsionProblem poked = solid({{0, 0}, {2, 0}, {2, 1}, {1, -1e-16}, {0, 1}});
  CHECK(csf::triangulate(poked.map).triangles.empty());
  CHECK(!csf::solve_torsion(poked, {}).failure.empty());
}

TEST_CASE("meshing: random refinement of near-degenerate sections keeps the mesh whole") {
  for (unsigned seed = 0; seed < 300; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const TorsionProblem problem =
        transformed(seed % 2 == 0 ? random_grid(random, -9) : random_star(random, -9), random.between(0, 7));
    Mesh mesh = csf::torsion::build_mesh(problem);
    for (int round = 0; round < 4; ++round) {
      std::vector<int> marked;
      for (int t = random.below(3); t < mesh.size(); t += 1 + random.below(5)) marked.push_back(t);
      std::vector<double> length_at(mesh.points.size(), csf::kInfinity);
      length_at[random.below(static_cast<int>(length_at.size()))] = random.power_of_ten(-17, -1);
      csf::torsion::Mesher(mesh, 1500).refine(marked, length_at);
    }
    CHECK(mesh.size() <= 1500);
    CHECK(is_conforming(mesh));
    CHECK(relative_error(weighted_area(mesh), weighted_area(problem)) < 1e-12);
  }
}
