#include "csf/torsion.hpp"

#include <algorithm>
#include <list>
#include <utility>

#include "torsion/solve.hpp"

namespace csf {
namespace {

constexpr int kKeptSolves = 64;
constexpr int kKeptPoints = 300'000;  // Of outlines and fields together: some 20 MB.

struct Solve {
  torsion::UnitSection section;
  TorsionRequest request;
  torsion::UnitSolution solution;

  bool is_for(const torsion::UnitSection& other, const TorsionRequest& asked) const {
    return request.tolerance == asked.tolerance && request.max_nodes == asked.max_nodes &&
           section.same_as(other);
  }
  bool answers(const TorsionRequest& asked) const {
    const bool warping = request.warping || (request.shear_areas && !solution.warping_unsettled);
    const bool shear_areas = request.shear_areas || (request.warping && !solution.shear_unsettled);
    return (warping || !asked.warping) && (shear_areas || !asked.shear_areas) &&
           (request.field || !asked.field);
  }
  std::size_t points() const {
    return section.problem.map.points.size() + solution.solution.field.points.size();
  }
};

}  // namespace

TorsionSolution solve_torsion(const TorsionProblem& problem, const TorsionRequest& request) {
  const torsion::UnitSection section(problem);
  return to_input(section, solve_unit_section(section, request), request);
}

struct TorsionCache::State {
  std::list<Solve> recent;  ///< The last used comes first.
  int solves = 0;

  void forget_oldest() {
    std::size_t points = 0;
    auto kept = std::next(recent.begin());
    for (int count = 1; kept != recent.end() && count < kKeptSolves; ++count, ++kept) {
      points += kept->points();
      if (points > kKeptPoints) break;
    }
    recent.erase(kept, recent.end());
  }
};

TorsionCache::TorsionCache() : state_(std::make_unique<State>()) {}
TorsionCache::~TorsionCache() = default;

TorsionSolution TorsionCache::solve(const TorsionProblem& problem, const TorsionRequest& request) {
  const torsion::UnitSection section(problem);
  if (!section.failure.empty()) return {section.failure};
  auto& recent = state_->recent;
  const auto found = std::find_if(recent.begin(), recent.end(), [&](const Solve& solve) {
    return solve.answers(request) && solve.is_for(section, request);
  });
  if (found != recent.end()) {
    recent.splice(recent.begin(), recent, found);
  } else {
    recent.push_front({section, request, solve_unit_section(section, request)});
    recent.front().request.progress = nullptr;
    ++state_->solves;
    state_->forget_oldest();
  }
  return to_input(section, recent.front().solution, request);
}

int TorsionCache::solves() const { return state_->solves; }

}  // namespace csf
