#include "beam/mode_mesh.hpp"

#include <numeric>

namespace csf {
namespace {

/// A node moves by up to this share of an element to a bound that the grid has, which saves new sections.
constexpr double kSnap = 0.34;
/// Nodes keep this fraction of the length from a hinge.
constexpr double kHingeClearance = 1e-5;

/// The y at x on a polyline whose xs do not fall.
double along(const std::vector<double>& xs, const std::vector<double>& ys, double x) {
  const auto i = std::lower_bound(xs.begin() + 1, xs.end() - 1, x) - xs.begin();
  return xs[i] > xs[i - 1] ? mix(ys[i - 1], ys[i], (x - xs[i - 1]) / (xs[i] - xs[i - 1])) : ys[i];
}

}  // namespace

void add_coarse_elements(const std::vector<double>& errors, double allowed, std::vector<int>& elements) {
  if (!(std::accumulate(errors.begin(), errors.end(), 0.0) > allowed)) return;
  for (int e = 0; e < static_cast<int>(errors.size()); ++e) {
    if (errors[e] > allowed / static_cast<double>(errors.size())) elements.push_back(e);
  }
}

ModeMesh::ModeMesh(const BeamModel& model, const Spacing& spacing)
    : grid_(&model.grid), zs_{model.axis.z0()}, phases_{0}, nodes_(model.node_zs) {
  for (const GridNode& node : grid_->nodes) {
    const double wave_number = spacing.wave_number(node);
    zs_.push_back(zs_.back() + node.dz);
    phases_.push_back(phases_.back() + node.dz * wave_number);
    if (wave_number > 0) last_needed_ = node.z;
  }
  std::vector<double> added = spacing.nodes;
  for (const double z : added) last_needed_ = std::max(last_needed_, z);
  added.push_back(model.axis.z1());
  add(std::exchange(added, {}));

  const std::vector<double> spans = model.span_ends();
  double longest = 0;
  for (std::size_t i = 1; i < spans.size(); ++i)
    longest = std::max(longest, phase_at(spans[i]) - phase_at(spans[i - 1]));
  const double step = std::min(phases_.back() / spacing.elements, longest / spacing.elements_in_longest_span);
  const std::vector<double> ends = with_cuts(nodes_, {model.axis.z1()}, grid_->length());
  for (std::size_t i = 1; i < ends.size() && step > 0; ++i) {
    const double count =
        std::ceil((phase_at(ends[i]) - phase_at(ends[i - 1])) / step - tolerance::kWholeNumber);
    divide(ends[i - 1], ends[i], static_cast<int>(count), added);
  }
  add(std::move(added));
}

double ModeMesh::phase_at(double z) const { return along(zs_, phases_, z); }

void ModeMesh::divide(double from, double to, int count, std::vector<double>& added) const {
  const double first = phase_at(from);
  const double step = (phase_at(to) - first) / count;
  for (int k = 1; k < count; ++k) {
    const double phase = first + k * step;
    const double z = step > 0 ? along(phases_, zs_, phase) : mix(from, to, 1.0 * k / count);
    const double bound = grid_->bounds[grid_->nearest_bound(z)];
    const bool is_near = std::abs(phase_at(bound) - phase) < kSnap * step ||
                         std::abs(bound - z) < kShortestElement * grid_->length();
    added.push_back(is_near ? bound : z);
  }
}

/// Beyond a hinge, a node without mass farther on would have neither stiffness nor inertia.
bool ModeMesh::add(std::vector<double> zs) {
  std::erase_if(zs, [&](double z) {
    return !grid_->hinges.empty() && (grid_->distance_to_hinge(z) < kHingeClearance * grid_->length() ||
                                      (z > grid_->hinges[0] && z > last_needed_));
  });
  const std::size_t before = nodes_.size();
  nodes_ = with_cuts(nodes_, std::move(zs), grid_->length(), kShortestElement);
  return nodes_.size() > before;
}

bool ModeMesh::split(std::span<const int> elements) {
  std::vector<double> added;
  for (const int index : elements) {
    const bool is_overhang = index + 1 == static_cast<int>(nodes_.size());
    divide(nodes_[index], is_overhang ? grid_->bounds.back() : nodes_[index + 1], 2, added);
  }
  return add(std::move(added));
}

}  // namespace csf
