#pragma once

#include <array>

#include "torsion_sections.hpp"

/// Random sections for Roark's fidelity. Each family runs from where a hand formula is exact to where it
/// fails.
namespace torsion_sections {

inline double random_length(Random& random) { return random.power_of_ten(0, 1.3); }

/// Rectangles, trapezoids, parallelograms and nearly triangles.
inline TorsionProblem random_quadrilateral(Random& random) {
  const double b = random.power_of_ten(-1, 1);
  const auto inset = [&] { return b * (random.below(3) == 0 ? -1 : 1) * random.power_of_ten(-2.5, -0.31); };
  return solid({{0, 0}, {b, 0}, {b - inset(), 1}, {inset(), 1}});
}

/// From a regular polygon or an ellipse to a rectangle with round corners.
inline Loop superellipse(double a, double b, int sides, double power, Point center = {}) {
  Loop loop;
  for (const Point p : ellipse(1, 1, sides)) {
    const double radius =
        std::pow(std::pow(std::abs(p.x), power) + std::pow(std::abs(p.y), power), -1 / power);
    loop.push_back(center + radius * Point{a * p.x, b * p.y});
  }
  return loop;
}

inline TorsionProblem random_convex(Random& random) {
  const int sides = random.below(2) == 0 ? 3 + random.below(10) : 8 * (2 + random.below(5));
  return solid(superellipse(random_length(random), 1, sides, 2 * random.power_of_ten(0, 1)));
}

/// A block with notches from slits to wide recesses, which at full depth make angles, tees, channels and I's.
inline TorsionProblem random_notched(Random& random) {
  const double b = random.power_of_ten(-1, 1);
  const auto lines = [&](double size) {
    const double width = size * random.power_of_ten(-3, -0.1);
    const double from = (size - width) * random.between(0.02, 0.98);
    return std::vector<double>{0, from, from + width, size};
  };
  const double depth = random.power_of_ten(-2, -0.31);
  std::vector<double> cells(9, 1);
  for (int count = 1 + random.below(4); count > 0; --count) cells[random.below(3) + 6 * random.below(2)] = 0;
  return grid(lines(b), {0, depth, 1 - depth, 1}, cells);
}

inline TorsionProblem random_comb(Random& random) {
  const int teeth = 2 + random.below(12);
  const double pitch = random_length(random) / teeth;
  const double gap = pitch * random.power_of_ten(-3, -0.1);
  std::vector<double> xs{0};
  for (int i = 1; i < teeth; ++i) xs.insert(xs.end(), {i * pitch - gap, i * pitch});
  xs.push_back(teeth * pitch);
  std::vector<double> cells(2 * (xs.size() - 1), 1);
  for (std::size_t i = 1; i + 1 < xs.size(); i += 2) cells[i] = 0;
  return grid(xs, {0, random.power_of_ten(-2.3, -0.5), 1}, cells);
}

/// One cell, with four unlike walls, and at times another material, a notch or an outstand.
inline TorsionProblem random_box(Random& random) {
  const double b = random.power_of_ten(-0.8, 0.8);
  const double usual = std::min(b, 1.0) * random.power_of_ten(-2, -0.4);
  const bool even = random.below(2) == 0;
  const auto wall = [&] { return even ? usual : usual * random.power_of_ten(-1.2, 0); };
  const double outstand = random.power_of_ten(-2.5, 0);
  const std::vector<double> xs{-outstand, 0, wall(), b - wall(), b};
  const std::vector<double> ys{0, wall(), 1 - wall(), 1};
  std::vector<double> cells{0, 1, 1, 1, 0, 1, 0, 1, 0, 1, 1, 1};
  const int feature = random.below(4);
  if (feature == 0) cells[4 * random.below(3)] = 1;
  if (feature == 1) cells[1 + random.below(3)] = random.power_of_ten(-1, 1);
  return grid(xs, ys, cells);
}

/// A box with a slit part way through one wall, from either face, or with a soft seam there.
inline TorsionProblem random_grooved_box(Random& random) {
  const double t = random.power_of_ten(-2, -0.6);
  const double at = random.between(0.3, 0.6);
  std::vector<double> cells{1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 0, 0, 0, 1, 1, 1, 1, 1, 1};
  const int feature = random.below(3);
  if (feature < 2) cells[2 + 5 * feature] = 0;
  if (feature == 2) cells[2] = cells[7] = random.power_of_ten(-3, 0);
  return grid({0, t, at, at + random.power_of_ten(-4, -1), 1 - t, 1},
              {0, t * random.between(0.01, 0.99), t, 1 - t, 1}, cells);
}

/// Thin to thick and eccentric, with a hole of the same shape or another.
inline TorsionProblem random_tube(Random& random) {
  const double a = random.below(2) == 0 ? 1 : random.power_of_ten(0, 0.9);
  const double power = random.below(2) == 0 ? 2 : 2 * random.power_of_ten(0, 1);
  const int sides = random.below(3) == 0 ? 3 + random.below(10) : 8 * (2 + random.below(5));
  const bool alike = sides < 16 || random.below(2) == 0;
  const double ratio = 1 - random.power_of_ten(alike ? -2 : -0.9, -0.05);
  const Point shift = random.below(2) * (1 - ratio) * Point{random.between(0, 0.3), random.between(0, 0.3)};
  const Loop hole = alike ? superellipse(ratio * a, ratio, sides, power, shift)
                          : ellipse(0.9 * ratio * a, 0.9 * ratio, 6 + random.below(20), shift);
  return solid(superellipse(a, 1, sides, power), {hole});
}

/// A block with bars, a skin, a seam or several holes, or in several parts.
inline TorsionProblem random_composite(Random& random) {
  const auto lines = [&](double size) {
    const double edge = size * random.power_of_ten(-2.5, -0.7);
    const double band = size * random.power_of_ten(-2.5, -0.6);
    return std::vector<double>{0, edge, edge + band, size - edge - band, size - edge, size};
  };
  const auto xs = lines(random_length(random));
  const auto ys = lines(1);
  const double other = random.below(3) == 0 ? 0 : random.power_of_ten(-1.5, 1.5);
  const int pattern = random.below(5);
  std::vector<double> cells;
  for (int j = 0; j < 5; ++j) {
    for (int i = 0; i < 5; ++i) {
      const std::array<bool, 5> differs{i % 2 == 1 && j % 2 == 1, j == 0, j == 1, i == 1,
                                        i == 2 && j % 2 == 1};
      cells.push_back(differs[pattern] ? other : 1);
    }
  }
  return grid(xs, ys, cells);
}

inline TorsionProblem random_rough(Random& random) {
  return random.below(2) == 0 ? random_grid(random, -2) : random_star(random, -3);
}

inline constexpr std::array kRoarkFamilies{random_quadrilateral, random_convex,    random_notched,
                                           random_comb,          random_box,       random_grooved_box,
                                           random_tube,          random_composite, random_rough};

}  // namespace torsion_sections
