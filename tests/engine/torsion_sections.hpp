#pragma once

#include <cmath>
#include <numbers>
#include <random>
#include <vector>

#include "csf/torsion.hpp"

/// Sections for the tests of the torsion solver, built as region maps without the overlay.
namespace torsion_sections {

using csf::kOutside;
using csf::Point;
using csf::TorsionProblem;
using Loop = std::vector<Point>;

inline constexpr double kPi = std::numbers::pi;

/// The same numbers with every standard library, which the distributions of <random> do not promise.
class Random {
 public:
  explicit Random(unsigned seed) : engine_(seed) {}
  double between(double low, double high) { return low + (high - low) * (engine_() / 4294967296.0); }
  double power_of_ten(double low, double high) { return std::pow(10, between(low, high)); }
  int below(int count) { return static_cast<int>(engine_() % count); }

 private:
  std::mt19937 engine_;
};

inline Loop rectangle(double left, double bottom, double right, double top) {
  return {{left, bottom}, {right, bottom}, {right, top}, {left, top}};
}

inline Loop ellipse(double a, double b, int sides, Point center = {}) {
  Loop loop;
  for (int i = 0; i < sides; ++i) {
    loop.push_back(center + Point{a * std::cos(2 * kPi * i / sides), b * std::sin(2 * kPi * i / sides)});
  }
  return loop;
}

/// Adds a counter-clockwise loop that touches no other.
inline void add_loop(TorsionProblem& problem, const Loop& loop, int inside, int outside) {
  const int first = static_cast<int>(problem.map.points.size());
  const int count = static_cast<int>(loop.size());
  for (int i = 0; i < count; ++i) {
    problem.map.points.push_back(loop[i]);
    problem.map.edges.push_back({first + i, first + (i + 1) % count, inside, outside});
  }
}

inline TorsionProblem solid(const Loop& outline, const std::vector<Loop>& holes = {}) {
  TorsionProblem problem{{}, {1}, {1}};
  add_loop(problem, outline, 0, kOutside);
  for (const Loop& hole : holes) add_loop(problem, hole, kOutside, 0);
  return problem;
}

/// Rectangles between the lines `xs` and `ys`. `cells` has their weights, row by row from the bottom; 0 is
/// empty.
inline TorsionProblem grid(const std::vector<double>& xs, const std::vector<double>& ys,
                           const std::vector<double>& cells) {
  TorsionProblem problem{{}, cells, cells};
  const int columns = static_cast<int>(xs.size()) - 1;
  const int rows = static_cast<int>(ys.size()) - 1;
  const auto region = [&](int i, int j) {
    const bool inside = i >= 0 && i < columns && j >= 0 && j < rows;
    return inside && cells[j * columns + i] > 0 ? j * columns + i : kOutside;
  };
  const auto add_edge = [&](int from, int to, int left, int right) {
    if (left != right) problem.map.edges.push_back({from, to, left, right});
  };
  for (int j = 0; j <= rows; ++j) {
    for (int i = 0; i <= columns; ++i) {
      const int point = j * (columns + 1) + i;
      problem.map.points.push_back({xs[i], ys[j]});
      add_edge(point, point + 1, region(i, j), region(i, j - 1));
      add_edge(point, point + columns + 1, region(i - 1, j), region(i, j));
    }
  }
  return problem;
}

inline TorsionProblem channel(double width, double depth, double t) {
  return grid({0, t, width}, {0, t, depth - t, depth}, {1, 1, 1, 0, 1, 1});
}

inline Point turned(Point p, double angle) { return std::cos(angle) * p + std::sin(angle) * left_normal(p); }

inline TorsionProblem transformed(TorsionProblem problem, double angle, double scale = 1, Point shift = {}) {
  for (Point& p : problem.map.points) p = scale * turned(p, angle) + shift;
  return problem;
}

/// Holes, islands, point contacts and several materials. Lines are from 10^`finest` to 1 apart.
inline TorsionProblem random_grid(Random& random, double finest) {
  const auto lines = [&] {
    std::vector<double> values{0};
    for (int count = 2 + random.below(4); count > 0; --count) {
      values.push_back(values.back() +
                       (random.below(3) == 0 ? random.power_of_ten(finest, 0) : random.between(0.2, 1)));
    }
    values.push_back(values.back() + 1);
    values.insert(values.begin(), -0.5);
    return values;
  };
  const auto xs = lines();
  const auto ys = lines();
  const double other = random.below(2) == 0 ? 1 : random.power_of_ten(-1, 1);
  std::vector<double> cells((xs.size() - 1) * (ys.size() - 1));
  for (double& cell : cells) cell = random.below(4) == 0 ? 0 : random.below(2) == 0 ? 1 : other;
  cells[0] = 1;
  return grid(xs, ys, cells);
}

/// A star-shaped outline, perhaps about a hole or a core. Some vertices are only 10^`finest` radians
/// apart, which makes tiny edges, needles and cracks.
inline TorsionProblem random_star(Random& random, double finest) {
  const int corners = 5 + random.below(12);
  Loop outline;
  for (int i = 0; i < corners; ++i) {
    double angle = 2 * kPi * (i + random.between(0, 0.3)) / corners;
    const double radius = random.between(0.5, 1);
    outline.push_back(turned({radius, 0}, angle));
    for (int extra = random.below(4) == 0 ? 2 : 0; extra > 0; --extra) {
      angle += random.power_of_ten(finest, -1.5);
      outline.push_back(
          turned({extra == 2 && random.below(2) == 0 ? random.between(0.5, 1) : radius, 0}, angle));
    }
  }
  TorsionProblem problem = solid(outline);
  const int core = random.below(3);
  if (core > 0)
    add_loop(problem, ellipse(0.3, random.between(0.01, 0.3), 3 + random.below(6)), core == 1 ? 1 : kOutside,
             0);
  problem.weight.push_back(random.power_of_ten(-2, 2));
  problem.shear_weight.push_back(random.power_of_ten(-2, 2));
  return problem;
}

inline csf::TorsionSolution solve_all(const TorsionProblem& problem, double tolerance = 1e-3) {
  return csf::solve_torsion(problem, {tolerance, true, true});
}

inline double relative_error(double value, double expected) { return std::abs(value / expected - 1); }

}  // namespace torsion_sections
