#include "beam/peaks.hpp"

namespace csf {
namespace {

/// They shrink the interval to about 1e-6 of its length. A smooth peak's value is then right to 1e-12.
constexpr int kGoldenSections = 28;
/// The Gauss points can miss a peak by this share, so each of their peaks that is so close to the highest is
/// refined, up to a number.
constexpr double kSamplingError = 0.02;
constexpr std::size_t kMaxSearches = 8;

Peak greatest_among(const std::vector<Peak>& samples, const std::function<Peak(double z)>& at) {
  const auto is_lower = [](const Peak& a, const Peak& b) { return a.size < b.size; };
  const auto highest = std::max_element(samples.begin(), samples.end(), is_lower);
  std::optional<Peak> best;
  std::size_t searches = 0;
  for (auto sample = samples.begin(); sample != samples.end() && highest->size > 0; ++sample) {
    const auto before = sample == samples.begin() ? sample : sample - 1;
    const auto after = sample + 1 == samples.end() ? sample : sample + 1;
    if (sample->size < std::max({before->size, after->size, (1 - kSamplingError) * highest->size})) continue;
    if (++searches > kMaxSearches && sample != highest) continue;
    const bool is_flat = sample->size <= std::min(before->size, after->size) * (1 + tolerance::kRoundOff);
    Peak peak =
        is_flat ? *sample : at(peak_between(before->z, after->z, [&](double z) { return at(z).size; }));
    if (!(peak.size > sample->size * (1 + tolerance::kRoundOff))) peak = *sample;
    if (!best || peak.size > best->size * (1 + tolerance::kTie)) best = peak;
  }
  return best.value_or(samples.front());
}

}  // namespace

double peak_between(double from, double to, const std::function<double(double)>& height) {
  constexpr double kGolden = 0.3819660112501051;  // (3 - sqrt 5) / 2
  double best = mix(from, to, kGolden);
  double best_height = height(best);
  for (int round = 0; round < kGoldenSections; ++round) {
    const double probe = mix(best, best - from > to - best ? from : to, kGolden);
    const double probe_height = height(probe);
    if (probe_height > best_height) {
      (probe < best ? to : from) = best;
      best = probe;
      best_height = probe_height;
    } else {
      (probe < best ? from : to) = probe;
    }
  }
  return best;
}

Peak greatest_motion(const Response& response, const std::function<double(const Screw&)>& size_of) {
  const Grid& grid = *response.grid;
  const auto at = [&](double z) {
    const GridPoint point = grid.point(z);
    const Screw motion = response.motion(point, grid.arm(point));
    return Peak{z, size_of(motion), motion};
  };
  std::vector<Peak> samples{
      {grid.bounds.front(), size_of(response.motions.front()), response.motions.front()}};
  for (std::size_t i = 0; i < grid.nodes.size(); ++i)
    samples.push_back({grid.nodes[i].z, size_of(response.node_motions[i]), response.node_motions[i]});
  samples.push_back({grid.bounds.back(), size_of(response.motions.back()), response.motions.back()});

  return greatest_among(samples, at);
}

Peak greatest_force(const Response& response, const std::function<double(const Screw&)>& size_of) {
  const Grid& grid = *response.grid;
  const auto peak_of = [&](double z, const GridPoint& point, Vec3 arm) {
    const Screw forces = response.forces(point, arm);
    return Peak{z, size_of(forces), forces};
  };
  const auto at = [&](double z, bool is_after = false) {
    const GridPoint point = grid.point(z, is_after);
    return peak_of(z, point, grid.arm(point));
  };
  std::vector<Peak> samples;
  for (int panel = 0; panel < grid.panels(); ++panel) {
    samples.push_back(at(grid.bounds[panel], true));
    for (int i = 0; i < Grid::kPoints; ++i) {
      const GridNode& node = grid.nodes_of(panel)[i];
      samples.push_back(peak_of(node.z, Grid::node_point(panel, i), node.arm));
    }
    samples.push_back(at(grid.bounds[panel + 1]));
  }
  return greatest_among(samples, at);
}

}  // namespace csf
