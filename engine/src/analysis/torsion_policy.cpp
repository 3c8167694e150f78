// The torsion results of a Station: the solve, and which constant stands for J_tors.

#include "analysis/station.hpp"
#include "law/text.hpp"
#include "model/material.hpp"

namespace csf {
namespace {

constexpr double kTrustedFidelity = 0.6;

bool carries_shear(const RegionState& region) { return region.is_material() && region.shear > 0; }

}  // namespace

void Station::warn(const char* code, const std::string& message) {
  if (log_ != nullptr) log_->warn(code, "At z = " + show(section_.at.z) + " " + message, part().place);
}

double Station::mean_shear_weight() const {
  double sum = 0;
  for (const RegionState& region : section_.regions)
    sum += region.is_material() ? region.shear * region.moments.area : 0;
  return sum / section_.material().area;
}

double Station::compact_estimate() {
  const Elastic plain = elastic_of(section_.material(), section_);
  return plain.area > 0 ? std::pow(plain.area, 4) / (40 * (plain.ix + plain.iy)) * mean_shear_weight() : 0;
}

double Station::polar_estimate() {
  const Elastic plain = elastic_of(section_.material(), section_);
  return plain.area > 0 ? part().torsion.alpha * (plain.ix + plain.iy) * mean_shear_weight() : 0;
}

TorsionProblem Station::torsion_problem() const {
  TorsionProblem problem{section_.map_where(carries_shear), {}, {}};
  for (const RegionState& region : section_.regions) {
    problem.weight.push_back(region.weight);
    problem.shear_weight.push_back(region.shear);
  }
  return problem;
}

const TorsionSolution& Station::torsion() {
  if (torsion_) return *torsion_;
  TorsionSolution& solution = torsion_.emplace();
  const auto is_negative = [](const RegionState& region) { return region.is_material() && region.shear < 0; };
  if (has_negative_region() || std::any_of(section_.regions.begin(), section_.regions.end(), is_negative)) {
    solution.failure = "Part of the section has a negative weight or shear weight.";
    return solution;
  }
  const TorsionProblem problem = torsion_problem();
  if (problem.map.edges.empty()) {
    solution.lower = solution.upper = 0;
    return solution;
  }
  request.tolerance = part().torsion.tolerance;
  solution = analysis_.torsion_cache.solve(problem, request);
  if (solution.parts > 1) {
    warn("torsion-parts", "the section has " + std::to_string(solution.parts) +
                              " parts that share no edge. Their I_t are added, and Cw, the shear centre and "
                              "the shear areas are null. If they should act as one, make them touch.");
  }
  if (solution.capped) {
    warn("torsion-cap",
         "the torsion mesh reached its limit before the accuracy asked for. I_t lies between " +
             show(solution.lower) + " and " + show(solution.upper) +
             ". Cw, the shear centre and the shear areas are given only if they had settled.");
  }
  return solution;
}

TorsionChoice Station::choose_torsion() {
  const auto thin_wall = [&]() -> TorsionChoice {
    const ThinWallSum open = walls();
    const ThinWallSum closed = cells();
    if (open.count + closed.count == 0)
      return {kNull, "", "The method is thin_wall, but no polygon is tagged @wall or @cell."};
    return {open.constant + closed.constant,
            open.count == 0 ? "J_sv_cell" : (closed.count == 0 ? "J_sv_wall" : "J_sv_cell+J_sv_wall")};
  };
  switch (part().torsion.method) {
    case TorsionMethod::thin_wall:
      return thin_wall();
    case TorsionMethod::roark:
      if (roark().fidelity <= kTrustedFidelity) {
        warn("roark-range", "Roark's estimate has a fidelity of " + show(roark().fidelity) +
                                ", so J_tors may be far off. Use the method 'auto'.");
      }
      return {roark().constant, "J_s_vroark", "The section has no material here."};
    case TorsionMethod::polar:
      return {polar_estimate(), "J_sv"};
    default:
      break;
  }
  if (torsion().failure.empty() || part().torsion.method == TorsionMethod::exact)
    return {torsion().constant(), "I_t", torsion().failure};
  TorsionChoice fallback = thin_wall();
  if (fallback.method.empty() && roark().fidelity > kTrustedFidelity)
    fallback = {roark().constant, "J_s_vroark"};
  if (fallback.method.empty()) fallback = {compact_estimate(), "K_torsion"};
  warn("torsion-fallback", "J_tors is only the estimate " + fallback.method + ". " + torsion().failure);
  return fallback;
}

const TorsionChoice& Station::torsion_choice() {
  if (!choice_) choice_ = choose_torsion();
  return *choice_;
}

std::pair<Station*, double> Station::by_shear_moduli() {
  std::optional<double> common;
  bool is_mixed = false;
  for (std::size_t i = 0; i < section_.regions.size(); ++i) {
    if (!section_.regions[i].is_material()) continue;
    for (const Winding term : section_.layout->regions[i].terms) {
      const double factor = shear_modulus_factor(part(), part().components[term.polygon]);
      if (std::isnan(factor)) return {this, kNull};
      is_mixed = is_mixed || (common && *common != factor);
      common = factor;
    }
  }
  if (!is_mixed) return {this, common.value_or(1)};
  if (!with_moduli_) {
    Section scaled = section_.with_shear_scaled(
        [&](const Component& component) { return shear_modulus_factor(part(), component); });
    with_moduli_ = std::make_unique<Station>(analysis_, std::move(scaled), log_);
    with_moduli_->request = request;
  }
  return {with_moduli_.get(), 1};
}

bool Station::has_shear_moduli() { return !std::isnan(by_shear_moduli().second); }

double Station::torsional_stiffness() {
  const auto [station, factor] = by_shear_moduli();
  return std::isnan(factor) ? kNull : factor * station->torsion_choice().constant;
}

std::array<double, 3> Station::shear_flexibility() {
  const auto [station, factor] = by_shear_moduli();
  if (std::isnan(factor)) return {kNull, kNull, kNull};
  const TorsionSolution& upright = station->torsion();
  std::array<double, 3> flexibility{1 / (factor * upright.shear_area_x), 1 / (factor * upright.shear_area_y),
                                    0};
  if (elastic().ixy == 0 || std::isnan(flexibility[0])) return flexibility;
  // The two diagonals differ by twice the cross term.
  TorsionProblem turned = station->torsion_problem();
  for (Point& p : turned.map.points) p = std::sqrt(0.5) * Point{p.x + p.y, p.y - p.x};
  const TorsionSolution diagonal =
      analysis_.torsion_cache.solve(turned, {.tolerance = request.tolerance, .shear_areas = true});
  flexibility[2] = (1 / diagonal.shear_area_x - 1 / diagonal.shear_area_y) / (2 * factor);
  return flexibility;
}

}  // namespace csf
