#include "geometry/quadrature.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "csf/point.hpp"

namespace csf {
namespace {

constexpr int kPoints = GaussRule::kPoints;

struct Legendre {
  double value;
  double before;  ///< The polynomial of one degree less.
};

Legendre legendre(int degree, double x) {
  Legendre p{1, 0};
  for (int k = 1; k <= degree; ++k) p = {((2 * k - 1) * x * p.value - (k - 1) * p.before) / k, p.value};
  return p;
}

/// Newton's method on (1 - x²) P'(x) for the polynomial of degree count - 1.
double lobatto_node(int index, int count) {
  if (2 * index + 1 == count) return 0;
  double x = -std::cos(std::numbers::pi * index / (count - 1));
  for (int round = 0; round < 12; ++round) {
    const Legendre p = legendre(count - 1, x);
    x -= (x * p.value - p.before) / (count * p.value);
  }
  return x;
}

GaussRule make_rule() {
  GaussRule rule{};
  for (int i = 0; i < kPoints; ++i) {
    double x = -std::cos(std::numbers::pi * (i + 0.75) / (kPoints + 0.5));
    double slope = 0;
    for (int round = 0; round < 8; ++round) {
      const Legendre p = legendre(kPoints, x);
      slope = kPoints * (p.before - x * p.value) / (1 - x * x);
      x -= p.value / slope;
    }
    rule.points[i] = (1 + x) / 2;
    rule.weights[i] = 1 / ((1 - x * x) * slope * slope);
    for (int k = 0; k < kPoints; ++k)
      rule.to_legendre[k][i] = (2 * k + 1) * rule.weights[i] * legendre(k, x).value;
  }
  return rule;
}

template <class Basis>
GaussRule::Values factors_for(const GaussRule& rule, const Basis& basis) {
  GaussRule::Values factors{};
  for (int k = 0; k < kPoints; ++k) {
    const double value = basis(k);
    for (int i = 0; i < kPoints; ++i) factors[i] += value * rule.to_legendre[k][i];
  }
  return factors;
}

struct JudgedPanel {
  Panel panel;
  std::vector<double> errors;  ///< The largest in each group.
  std::vector<double> sizes;
};

JudgedPanel judge(double from, double to, const Integrands& integrands, std::size_t group_count) {
  // A step between a panel's end and its first point is invisible to the rule, so a probe looks there.
  constexpr double kProbe = 1e-7;
  const GaussRule& rule = GaussRule::get();
  static const std::array<GaussRule::Values, 2> at_probes{rule.interpolation(kProbe),
                                                          rule.interpolation(1 - kProbe)};
  const std::size_t count = integrands.groups.size();
  JudgedPanel judged{{from, to, std::vector<double>(count)},
                     std::vector<double>(group_count),
                     std::vector<double>(group_count)};
  const double width = to - from;

  std::vector<double> values((kPoints + 2) * count);
  for (int i = 0; i < kPoints + 2; ++i) {
    const double s = i < kPoints ? rule.points[i] : (i == kPoints ? kProbe : 1 - kProbe);
    const double z = std::clamp(from + s * width, std::nextafter(from, to),
                                std::max(std::nextafter(to, from), std::nextafter(from, to)));
    integrands.evaluate(z, {values.data() + i * count, count});
  }
  for (std::size_t c = 0; c < count; ++c) {
    const auto apply = [&](const GaussRule::Values& factors) {
      double sum = 0;
      for (int i = 0; i < kPoints; ++i) sum += factors[i] * values[i * count + c];
      return sum;
    };
    judged.panel.integrals[c] = width * apply(rule.weights);
    double error =
        (std::abs(apply(rule.to_legendre[kPoints - 1])) + std::abs(apply(rule.to_legendre[kPoints - 2]))) /
        kPoints;
    for (int end = 0; end < 2; ++end) {
      error += rule.points[0] * std::abs(apply(at_probes[end]) - values[(kPoints + end) * count + c]);
    }
    const int group = integrands.groups[c];
    judged.errors[group] = std::max(judged.errors[group], width * error);
    judged.sizes[group] = std::max(judged.sizes[group], std::abs(judged.panel.integrals[c]));
  }
  return judged;
}

/// Each panel's largest error relative to the size of its group over the whole range.
std::vector<double> relative_errors(const std::vector<JudgedPanel>& panels, std::size_t group_count) {
  std::vector<double> errors(panels.size());
  for (std::size_t group = 0; group < group_count; ++group) {
    double size = 0;
    for (const JudgedPanel& judged : panels) size += judged.sizes[group];
    if (!(size > 0)) continue;
    for (std::size_t i = 0; i < panels.size(); ++i)
      errors[i] = std::max(errors[i], panels[i].errors[group] / size);
  }
  return errors;
}

}  // namespace

std::vector<double> even_points(double first, double last, int count) {
  std::vector<double> points(count, first);
  for (int i = 1; i < count; ++i)
    points[i] = i + 1 == count ? last : first + (last - first) * i / (count - 1);
  return points;
}

std::vector<double> lobatto_points(double first, double last, int count) {
  std::vector<double> points = even_points(first, last, count);
  for (int i = 1; i + 1 < count; ++i) points[i] = mix(first, last, (1 + lobatto_node(i, count)) / 2);
  return points;
}

std::vector<double> lobatto_weights(int count) {
  std::vector<double> weights(count);
  for (int i = 0; i < count; ++i) {
    const double p = legendre(count - 1, lobatto_node(i, count)).value;
    weights[i] = 1 / (count * (count - 1) * p * p);
  }
  return weights;
}

const GaussRule& GaussRule::get() {
  static const GaussRule rule = make_rule();
  return rule;
}

GaussRule::Values GaussRule::interpolation(double s) const {
  return factors_for(*this, [x = 2 * s - 1](int k) { return legendre(k, x).value; });
}

GaussRule::Values GaussRule::integration(double s) const {
  return factors_for(*this, [s, x = 2 * s - 1](int k) {
    return k == 0 ? s : (legendre(k + 1, x).value - legendre(k - 1, x).value) / (2 * (2 * k + 1));
  });
}

Quadrature integrate(std::span<const double> cuts, const Integrands& integrands) {
  const std::size_t group_count = 1 + *std::max_element(integrands.groups.begin(), integrands.groups.end());
  const double least_width =
      1e-13 * std::max({cuts.back() - cuts.front(), std::abs(cuts.front()), std::abs(cuts.back())});
  std::vector<JudgedPanel> panels;
  for (std::size_t i = 1; i < cuts.size(); ++i)
    panels.push_back(judge(cuts[i - 1], cuts[i], integrands, group_count));

  Quadrature result;
  for (int splits_left = integrands.most_splits;;) {
    const std::vector<double> errors = relative_errors(panels, group_count);
    const auto can_split = [&](std::size_t i) { return panels[i].panel.width() > least_width; };
    double worst = 0;
    result.error = 0;
    for (std::size_t i = 0; i < panels.size(); ++i) {
      result.error += errors[i];
      if (can_split(i)) worst = std::max(worst, errors[i]);
    }
    if (result.error <= integrands.tolerance || worst <= integrands.tolerance / panels.size() ||
        splits_left <= 0)
      break;

    std::vector<JudgedPanel> finer;
    for (std::size_t i = 0; i < panels.size(); ++i) {
      const Panel& panel = panels[i].panel;
      if (errors[i] >= worst / 4 && can_split(i) && splits_left-- > 0) {
        const double middle = mix(panel.from, panel.to, 0.5);
        finer.push_back(judge(panel.from, middle, integrands, group_count));
        finer.push_back(judge(middle, panel.to, integrands, group_count));
      } else {
        finer.push_back(std::move(panels[i]));
      }
    }
    panels = std::move(finer);
  }

  result.totals.resize(integrands.groups.size());
  for (JudgedPanel& judged : panels) {
    for (std::size_t c = 0; c < result.totals.size(); ++c) result.totals[c] += judged.panel.integrals[c];
    result.panels.push_back(std::move(judged.panel));
  }
  return result;
}

}  // namespace csf
