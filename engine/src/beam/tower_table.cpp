#include "beam/tower_table.hpp"

#include <numbers>

namespace csf {
namespace {

/// A corner this near to a row, as a share of the height, is left to that row.
constexpr double kSameRow = 1e-5;

/// A quantity in each of the two shapes.
using Pair = std::array<double, 2>;

/// A symmetric matrix with a row for each shape.
struct Form {
  double first = 0;
  double mixed = 0;
  double second = 0;

  void add(double factor, Pair values) {
    first += factor * values[0] * values[0];
    mixed += factor * values[0] * values[1];
    second += factor * values[1] * values[1];
  }
  double determinant() const { return first * second - mixed * mixed; }
};

Pair derivative_of(const std::array<ModePolynomial, 2>& shapes, int order, double fraction, double height) {
  Pair values{};
  for (std::size_t k = 0; k < shapes[0].coefficients.size(); ++k) {
    int power = static_cast<int>(k) + 2;
    double factor = 1;
    for (int i = 0; i < order; ++i) factor *= power-- / height;
    for (const int shape : {0, 1})
      values[shape] += factor * std::pow(fraction, power) * shapes[shape].coefficients[k];
  }
  return values;
}

}  // namespace

TowerRow TowerTable::at(double fraction) const {
  const auto i = std::upper_bound(fractions.begin() + 1, fractions.end() - 1, fraction) - fractions.begin();
  const double share = (fraction - fractions[i - 1]) / (fractions[i] - fractions[i - 1]);
  TowerRow row;
  for (std::size_t k = 0; k < row.size(); ++k) row[k] = mix(rows[i - 1][k], rows[i][k], share);
  return row;
}

void TowerTable::spread(double mass, double fraction) {
  constexpr double kReach = 1.0 / kSpreadDivisor;
  for (const double corner : {std::abs(fraction - kReach), fraction, 1 - std::abs(1 - fraction - kReach)}) {
    const auto next = std::lower_bound(fractions.begin(), fractions.end(), corner - kSameRow);
    if (*next <= corner + kSameRow) continue;
    rows.insert(rows.begin() + (next - fractions.begin()), at(corner));
    fractions.insert(next, corner);
  }
  for (std::size_t i = 0; i < rows.size(); ++i) {
    for (const double peak : {-fraction, fraction, 2 - fraction})
      rows[i][0] += mass / (kReach * height) * std::max(0.0, 1 - std::abs(fractions[i] - peak) / kReach);
  }
}

std::array<double, 2> TowerTable::frequencies(const std::array<ModePolynomial, 2>& shapes, Dof direction,
                                              int elements) const {
  Form mass;
  Form stiffness;
  double mass_above = 0;
  const Pair tilt = derivative_of(shapes, 1, 1, height);
  for (const PointMass& body : top_masses) {
    const double overhang = direction == kUx ? body.offset.x : body.offset.y;
    mass.add(body.mass, {1 + body.offset.z * tilt[0], 1 + body.offset.z * tilt[1]});
    mass.add((direction == kUx ? body.inertia.y : body.inertia.x) + body.mass * overhang * overhang, tilt);
    stiffness.add(-gravity * body.mass * body.offset.z, tilt);
    mass_above += body.mass;
  }
  const double length = height / elements;
  for (int i = elements; i > 0; --i) {
    const double fraction = (i - 0.5) / elements;
    const TowerRow row = at(fraction);
    mass.add(row[0] * length, derivative_of(shapes, 0, fraction, height));
    stiffness.add(row[direction == kUx ? 1 : 2] * length, derivative_of(shapes, 2, fraction, height));
    stiffness.add(-gravity * (mass_above + row[0] * length / 2) * length,
                  derivative_of(shapes, 1, fraction, height));
    mass_above += row[0] * length;
  }
  // The roots of det(K - ω² M), without cancellation in the lower.
  const double half =
      (stiffness.first * mass.second + stiffness.second * mass.first) / 2 - stiffness.mixed * mass.mixed;
  const double sum = half + std::sqrt(half * half - mass.determinant() * stiffness.determinant());
  return {std::sqrt(stiffness.determinant() / sum) / (2 * std::numbers::pi),
          std::sqrt(sum / mass.determinant()) / (2 * std::numbers::pi)};
}

}  // namespace csf
