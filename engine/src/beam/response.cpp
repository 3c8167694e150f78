#include "beam/response.hpp"

#include <numeric>

namespace csf {
namespace {

constexpr int kPoints = Grid::kPoints;

// Distances from a hinge, as fractions of the length: a shell close to it, and one a thousand times farther
// out. A convergent integral gains far less from the first than from the second.
constexpr double kInnerShell = 1e-6;
constexpr double kOuterShellFrom = 1e-5;
constexpr double kOuterShellTo = 1e-3;
constexpr double kDivergentShare = 0.3;
/// A smaller share of the whole integral comes from round-off in the lever arms.
constexpr double kNegligibleGain = 1e-7;

}  // namespace

void Loading::clear(int first_panel, int end_panel) {
  for (std::vector<Screw>* list : {&distributed, &internal}) {
    if (list->empty()) continue;
    std::fill(list->begin() + static_cast<std::ptrdiff_t>(first_panel) * kPoints,
              list->begin() + static_cast<std::ptrdiff_t>(end_panel) * kPoints, Screw{});
  }
  std::fill(concentrated.begin() + first_panel, concentrated.begin() + end_panel + 1, Screw{});
}

void Loading::combine(double kept, double factor, const Loading& other) {
  for (const auto list : {&Loading::distributed, &Loading::concentrated, &Loading::internal}) {
    std::vector<Screw>& own = this->*list;
    const std::vector<Screw>& added = other.*list;
    own.resize(std::max(own.size(), added.size()));
    for (std::size_t i = 0; i < own.size(); ++i)
      own[i] = kept * own[i] + (added.empty() ? Screw{} : factor * added[i]);
  }
}

Response::Response(const Grid& grid)
    : grid(&grid),
      loads(grid.nodes.size()),
      strains(grid.nodes.size()),
      node_motions(grid.nodes.size()),
      torques(grid.nodes.size()),
      twist_rates(grid.nodes.size()),
      bimoments(grid.nodes.size()),
      end_forces(grid.panels()),
      motions(grid.bounds.size()),
      steps(grid.shear_center_jumps.size()) {}

Screw Response::forces(const GridPoint& point, Vec3 arm) const {
  Screw beyond;
  for (int i = 0; i < kPoints && point.fraction < 1; ++i)
    beyond += (GaussRule::get().weights[i] - point.up_to[i]) * loads[point.panel * kPoints + i];
  return (end_forces[point.panel] + grid->width(point.panel) * beyond)
      .load_at(arm - grid->arms[point.panel + 1]);
}

Screw Response::start_forces(int panel) const { return forces({panel}, grid->arms[panel]); }

Screw Response::motion(const GridPoint& point, Vec3 arm) const {
  const int panel = point.panel;
  if (point.fraction == 1) return motions[panel + 1].motion_at(arm - grid->arms[panel + 1]);
  Screw strained;
  for (int i = 0; i < kPoints; ++i) strained += point.up_to[i] * strains[panel * kPoints + i];
  return (motions[panel] + turn(panel)).motion_at(arm - grid->arms[panel]) +
         (grid->width(panel) * strained).motion_at(arm - grid->arms[panel + 1]);
}

double Response::interpolated(const std::vector<double>& values, const GridPoint& point) {
  const auto first = values.begin() + static_cast<std::ptrdiff_t>(point.panel) * kPoints;
  if (std::all_of(first, first + kPoints, [](double value) { return value == 0; })) return 0;
  const GaussRule::Values factors = GaussRule::get().interpolation(point.fraction);
  return std::inner_product(factors.begin(), factors.end(), first, 0.0);
}

double work_of(const Loading& loading, const Response& response, int first_panel, int end_panel) {
  double sum = first_panel == 0 ? work(loading.concentrated[0], response.motions[0]) : 0;
  for (int panel = first_panel; panel < end_panel; ++panel) {
    sum += work(loading.concentrated[panel + 1], response.motions[panel + 1]);
    for (int i = panel * kPoints; i < (panel + 1) * kPoints; ++i)
      sum += response.grid->nodes[i].dz * work(loading.distributed[i], response.node_motions[i]);
    for (int i = panel * kPoints; i < (panel + 1) * kPoints && !loading.internal.empty(); ++i)
      sum += response.grid->nodes[i].dz * work(loading.internal[i], response.shear_and_twist(i));
  }
  return sum;
}

std::array<bool, kDofCount> diverging(const Response& response) {
  const Grid& grid = *response.grid;
  std::array<bool, kDofCount> diverges{};
  for (const double hinge : grid.hinges) {
    Screw inner;
    Screw outer;
    Screw whole;
    for (std::size_t i = 0; i < grid.nodes.size(); ++i) {
      const double distance = std::abs(grid.nodes[i].z - hinge) / grid.length();
      const Screw at_tip = response.strains[i].motion_at(-grid.arms[i / kPoints + 1]);
      for (int dof = 0; dof < kDofCount; ++dof) {
        const double gain = std::abs(at_tip.at(dof)) * grid.nodes[i].dz;
        whole[dof] += gain;
        if (distance < kInnerShell) inner[dof] += gain;
        if (distance > kOuterShellFrom && distance < kOuterShellTo) outer[dof] += gain;
      }
    }
    for (int dof = 0; dof < kDofCount; ++dof)
      diverges[dof] =
          diverges[dof] || inner[dof] > std::max(kDivergentShare * outer[dof], kNegligibleGain * whole[dof]);
  }
  return diverges;
}

}  // namespace csf
