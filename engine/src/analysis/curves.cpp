#include "analysis/curves.hpp"

#include "analysis/profile.hpp"

namespace csf {

std::vector<PlotPoint> plot_points(std::span<const double> cuts, int count) {
  constexpr std::size_t kMostCuts = 1000;
  const double length = cuts.back() - cuts.front();
  const double nudge = 1e-9 * length;
  const std::size_t stride = 1 + cuts.size() / kMostCuts;
  const int least_steps = cuts.size() < 30 ? 8 : (cuts.size() < 200 ? 2 : 1);
  std::vector<PlotPoint> points{{cuts.front(), cuts.front()}};
  for (std::size_t i = 0; i + 1 < cuts.size(); i += stride) {
    const double from = cuts[i];
    const double to = cuts[std::min(i + stride, cuts.size() - 1)];
    if (to - from < 1e3 * nudge && to != cuts.back()) continue;
    if (i > 0) points.push_back({from, std::min(from + nudge, to)});
    const int steps = std::max(least_steps, static_cast<int>(std::ceil((count - 1) * (to - from) / length)));
    for (int k = 1; k < steps; ++k)
      points.push_back({mix(from, to, 1.0 * k / steps), mix(from, to, 1.0 * k / steps)});
    points.push_back({to, to == cuts.back() ? to : to - nudge});
  }
  return points;
}

Curves curves_of(Analysis& analysis, std::span<const Key* const> keys, int count, const Progress& progress,
                 Log& log) {
  const Model& model = analysis.field.model();
  Curves curves{{}, std::vector<std::vector<double>>(keys.size()), {}};
  Station first(analysis, analysis.field.at(model.z0()), &log);
  prepare(first, keys);
  first.request.progress = progress;
  std::vector<Profile::Channel> channels;
  for (const Key* key : keys) {
    if (key->needs_solver() && model.length() > 0) channels.push_back({key->value, key->growth});
  }
  std::optional<Profile> profile;
  if (!channels.empty())
    curves.solved_at = profile.emplace(analysis, channels, first.request, log).solved_at();

  for (const PlotPoint point : plot_points(analysis.field.cuts(model.z0(), model.z1()), count)) {
    Station station(analysis, analysis.field.at(point.inside), &log);
    prepare(station, keys);
    curves.zs.push_back(point.z);
    for (std::size_t k = 0, channel = 0; k < keys.size(); ++k) {
      const double value = profile && keys[k]->needs_solver() ? profile->value(channel++, station)
                                                              : value_of(*keys[k], station);
      curves.values[k].push_back(std::isfinite(value) ? value : kNull);
    }
  }
  return curves;
}

}  // namespace csf
