#pragma once

#include <algorithm>
#include <cmath>
#include <limits>

namespace csf {

struct Point {
  double x = 0;
  double y = 0;

  friend bool operator==(Point a, Point b) { return a.x == b.x && a.y == b.y; }
  friend Point operator+(Point a, Point b) { return {a.x + b.x, a.y + b.y}; }
  friend Point operator-(Point a, Point b) { return {a.x - b.x, a.y - b.y}; }
  friend Point operator-(Point a) { return {-a.x, -a.y}; }
  friend Point operator*(double s, Point a) { return {s * a.x, s * a.y}; }
};

inline double dot(Point a, Point b) { return a.x * b.x + a.y * b.y; }
inline double cross(Point a, Point b) { return a.x * b.y - a.y * b.x; }
inline double norm(Point a) { return std::sqrt(dot(a, a)); }
inline Point left_normal(Point a) { return {-a.y, a.x}; }

/// Exact at both ends, and wherever a equals b.
inline double mix(double a, double b, double t) { return t < 0.5 ? a + t * (b - a) : b - (1 - t) * (b - a); }
inline Point mix(Point a, Point b, double t) { return {mix(a.x, b.x, t), mix(a.y, b.y, t)}; }

inline constexpr double kInfinity = std::numeric_limits<double>::infinity();
inline constexpr double kNull = std::numeric_limits<double>::quiet_NaN();

struct Box {
  Point min{kInfinity, kInfinity};
  Point max{-kInfinity, -kInfinity};

  void add(Point p) {
    min = {std::min(min.x, p.x), std::min(min.y, p.y)};
    max = {std::max(max.x, p.x), std::max(max.y, p.y)};
  }
  void add(const Box& other) {
    min = {std::min(min.x, other.min.x), std::min(min.y, other.min.y)};
    max = {std::max(max.x, other.max.x), std::max(max.y, other.max.y)};
  }
  bool empty() const { return min.x > max.x; }
  Point center() const { return 0.5 * (min + max); }
  double size() const { return empty() ? 0 : std::max(max.x - min.x, max.y - min.y); }
  Box grown(double margin) const { return {min - Point{margin, margin}, max + Point{margin, margin}}; }
  bool meets(const Box& other) const {
    return min.x <= other.max.x && other.min.x <= max.x && min.y <= other.max.y && other.min.y <= max.y;
  }
};

}  // namespace csf
