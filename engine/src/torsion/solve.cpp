#include "torsion/solve.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "torsion/field.hpp"
#include "torsion/mesher.hpp"
#include "torsion/rounds.hpp"
#include "torsion/twist.hpp"

namespace csf::torsion {
namespace {

constexpr double kWidestBounds = 3;       // The midpoint of wider ones would mislead.
constexpr int kMostVertices = 250'000;    // Beyond it even the coarsest mesh needs too much memory.
constexpr double kFieldTolerance = 1e-5;  // A stress is only as good as the square root of the energy.
constexpr int kFieldNodes = 20'000;
constexpr double kNegligibleWarping =
    1e-7;  // Of I_t times the radius squared: a round section does not warp.

/// High degrees pay where the mesh is free to be coarse, but not where the outline has many vertices.
int degree_for(const Mesh& mesh, double tolerance) {
  if (tolerance < 1e-4) return mesh.size() > 5000 ? 3 : 4;
  return mesh.size() > 400 ? 2 : 3;
}

/// Moving the outlines by kSamePoint changes I_t by about that over the thickness of the walls.
double geometric_allowance(const Mesh& mesh) {
  double length = 0;
  double area = 0;
  for (int t = 0; t < mesh.size(); ++t) {
    const auto p = mesh.corners(t);
    area += mesh.g(t) * cross(p[1] - p[0], p[2] - p[0]) / 2;
    for (int i = 0; i < 3; ++i) {
      if (mesh.is_outline(t, i)) length += mesh.g(t) * norm(p[next(i)] - p[previous(i)]);
    }
  }
  return 1e-11 + 4 * kSamePoint * length / area;
}

class Solver {
 public:
  Solver(Mesh mesh, const TorsionRequest& request)
      : request_(request),
        mesh_(std::move(mesh)),
        corners_(find_corners(mesh_)),
        allowance_(geometric_allowance(mesh_)),
        stages_(1 + (request.warping || request.shear_areas) + request.field) {
    Mesher(mesh_, request.max_nodes / 2).refine({}, {});
    degree_ = degree_for(mesh_, request.tolerance);
  }

  UnitSolution solve() {
    UnitSolution unit;
    TorsionSolution& solution = unit.solution;
    const Bounds bounds = close_bounds(degree_, request_.tolerance, request_.max_nodes);
    if (!(bounds.upper < kWidestBounds * bounds.lower)) {
      return {
          {"The bounds on I_t stay far apart: the walls are too thin, or the shear weights too unequal."}};
    }
    solution.lower = bounds.lower;
    solution.upper = bounds.upper;
    solution.capped = relative_width(bounds) > request_.tolerance;
    solution.parts = mesh_.parts;
    solution.elements = mesh_.size();

    if (request_.warping || request_.shear_areas) {
      ++stage_;
      if (mesh_.parts == 1) find_warping(unit, mesh_);
    }
    if (request_.field) {
      ++stage_;
      const int degree = std::min(degree_ + 1, kMaxDegree);
      const int max_nodes = std::min(kFieldNodes, request_.max_nodes);
      if (mesh_.size() * degree * degree < 2 * max_nodes) close_bounds(degree, kFieldTolerance, max_nodes);
      solution.field =
          sample_field(mesh_, corners_, affordable(mesh_, degree) ? degree : degree_, solution.constant());
    }
    if (request_.progress) request_.progress(1);
    return unit;
  }

 private:
  static double relative_width(const Bounds& b) { return (b.upper - b.lower) / (b.upper + b.lower); }

  bool affordable(const Mesh& mesh, int degree) const {
    return mesh.size() * degree * degree <= 6 * request_.max_nodes;
  }

  /// Every round's bounds hold, so the best of each are kept.
  Bounds close_bounds(int degree, double tolerance, int max_nodes) {
    Rounds rounds(mesh_, corners_, degree, max_nodes);
    Bounds best;
    while (true) {
      const Space space(mesh_, degree, elimination_order(mesh_));
      const Field warping = solve_warping(space, warping_equations(space));
      const Bounds bounds = bound_torsion(space, warping, solve_stress_function(space));
      best.lower = std::max(best.lower, bounds.lower * (1 - allowance_));
      best.upper = std::min(best.upper, bounds.upper * (1 + allowance_));
      if (relative_width(best) <= tolerance) return best;
      report(std::log(relative_width(best)) / std::log(tolerance));
      if (!rounds.refine(bounds.gaps, 2 * tolerance * best.lower)) return best;
    }
  }

  /// On a copy of the mesh, so that the drawn field does not depend on whether this was asked for.
  void find_warping(UnitSolution& unit, Mesh mesh) {
    unit.axes = principal_axes(mesh)[0];
    if (!unit.axes.valid()) return;
    const int degree = std::min(degree_ + 1, kMaxDegree);
    Rounds rounds(mesh, corners_, degree, request_.max_nodes);
    const double negligible = kNegligibleWarping * std::min(unit.solution.lower, unit.axes.moments[1]);
    // These have no bounds to show how far off they are, so each is given only once it has settled.
    unit.warping_unsettled = unit.shear_unsettled = true;
    while (affordable(mesh, degree)) {
      const WarpingEstimate estimate = estimate_warping(mesh, corners_, unit.axes, degree, negligible);
      if (unit.warping_unsettled && estimate.warping_doubt <= 1) {
        unit.warping_unsettled = false;
        unit.solution.warping_constant = estimate.constant;
        unit.solution.shear_center = estimate.shear_center;
      }
      if (unit.shear_unsettled && estimate.shear_doubt <= 1) {
        unit.shear_unsettled = false;
        unit.flexibility = estimate.flexibility;
      }
      if (!unit.lacks(request_)) return;
      report(1 / (estimate.warping_doubt + estimate.shear_doubt));
      if (!rounds.refine(estimate.doubts, 1)) return;
    }
  }

  void report(double share_of_stage) {
    if (!request_.progress || !std::isfinite(share_of_stage)) return;
    progress_ = std::max(progress_, (stage_ + std::clamp(share_of_stage, 0.0, 1.0)) / stages_);
    request_.progress(progress_);
  }

  const TorsionRequest& request_;
  Mesh mesh_;
  std::vector<Corner> corners_;
  double allowance_;
  int degree_ = 2;
  int stages_;
  int stage_ = 0;
  double progress_ = 0;
};

}  // namespace

UnitSolution solve_unit_section(const UnitSection& section, const TorsionRequest& request) {
  if (!section.failure.empty()) return {{section.failure}};
  if (!(request.tolerance > 0)) return {{"The tolerance is not positive."}};
  if (section.problem.map.points.size() > kMostVertices)
    return {{"The section has more than the 250,000 vertices that the torsion solver takes."}};
  Mesh mesh = build_mesh(section.problem);
  if (mesh.triangles.empty()) return {{"The section has no area, or its edges cross."}};
  return Solver(std::move(mesh), request).solve();
}

}  // namespace csf::torsion
