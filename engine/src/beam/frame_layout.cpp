#include "beam/frame_layout.hpp"

#include <numeric>

#include "base/tolerances.hpp"
#include "beam/frame_taper.hpp"
#include "geometry/quadrature.hpp"

namespace csf {
namespace {

/// A short element needs fewer sections, and a model of many such elements stays small.
constexpr int kPointsOfShortElement = 4;
constexpr int kPointsOfTaper = 3;
/// Bound the refinement under a law with very many waves, and on a very stiff foundation.
constexpr std::size_t kMaxHalvings = 400;
constexpr double kMaxFoundationElements = 2000;
/// The relative error of the flexibility to reach with each kind of element, and that of the integral that it
/// is compared with.
constexpr double kForceBasedTolerance = 2e-5;
constexpr double kTaperTolerance = 5e-4;
constexpr double kReferenceTolerance = 1e-7;

// Chords of a curve, and lumped masses and torques, are in error by about 1 / n² with n elements.
constexpr int kFineSteps = 40;
constexpr int kStepsPerMode = 13;
constexpr int kStepsForVaryingLoad = 8;
/// A span between supports gets that many too, until all spans together have this many.
constexpr int kMaxStepsOfSpans = 2000;
/// Chords of length h overstate the buckling load of a half-wave of length l by (π h / l)² / 12. With this
/// many in the longest span, that is 0.02 % if its ends are pinned, and 0.08 % if they are fixed.
constexpr int kStepsForPDelta = 64;
/// The element length times the wave number (k / 4EI)^¼ of a beam on an elastic foundation (Hetényi, Beams on
/// Elastic Foundation, 1946). Lumped springs are in error by about half its square.
constexpr double kFoundationStep = 0.04;

// A very short element ruins the conditioning of the stiffness matrix. What lies nearer to a node than these
// fractions of its span is tied to that node by a rigid arm.
constexpr double kSupportGap = 1e-4;
constexpr double kLoadGap = 2e-3;
/// A stretch between two sections that are as close as such a support is made rigid, as long as all of them
/// together have no more than this share of the member's flexibility.
constexpr double kMaxRigidShare = 5e-4;
/// Supports closer than this fraction of the member's length are at the same z.
constexpr double kSameSupport = 1e-6;
/// More contacts between polygons than this are those of a fine outline, and end no element.
constexpr std::size_t kMaxContacts = 40;

/// Axial; bending about each axis under a force at either end of the member; and torsion.
constexpr int kTerms = 6;
using Flexibility = std::array<double, kTerms>;

double largest_share(const Flexibility& part, const Flexibility& whole) {
  double share = 0;
  for (int k = 0; k < kTerms; ++k) share = std::max(share, std::abs(part[k]) / whole[k]);
  return share;
}

bool has_moving_centroid(const FrameSections& member, const std::vector<double>& probes) {
  // A share of the radius of gyration. Rounded coordinates move a centroid this much.
  constexpr double kNegligible = 1e-5;
  Station start = member.station(probes[0]);
  const Elastic& first = stiff_elastic(start);
  double travel = 0;
  for (const double z : probes) {
    Station station = member.station(z);
    travel = std::max(travel, norm(stiff_elastic(station).center - first.center));
  }
  return travel > kNegligible * std::sqrt(first.i2 / first.area);
}

bool has_mass(const FrameSections& member, const std::vector<double>& probes) {
  double sum = 0;
  for (const double z : probes) sum += member.station(z).mass().area;
  return sum > 0;
}

bool has_uneven_load(const BeamProblem& problem, const FrameRequest& request) {
  const auto is_uneven = [](const LineLoad& load) {
    return load.at.kind != SectionPoint::Kind::centroid ||
           !std::all_of(load.force.begin(), load.force.end(), [](const Varying& q) { return q.is_constant; });
  };
  return norm(problem.gravity.flat()) > 0 || (problem.gravity.z != 0 && request.points == 0) ||
         std::any_of(problem.line_loads.begin(), problem.line_loads.end(), is_uneven);
}

/// At a kink or jump in the middle half, if there is one.
double place_to_halve(const FrameSections& member, const FrameStretch& stretch) {
  const std::vector<double> cuts =
      member.cuts(mix(stretch.from, stretch.to, 0.25), mix(stretch.from, stretch.to, 0.75));
  return cuts.size() > 2 ? cuts[cuts.size() / 2] : mix(stretch.from, stretch.to, 0.5);
}

class LayoutBuilder {
 public:
  LayoutBuilder(const FrameSections& member, const BeamProblem& problem, const FrameRequest& request)
      : member_(member),
        model_(member.model()),
        problem_(problem),
        request_(request),
        supports_(support_positions(problem, model_)),
        layout_{.kind = request.kind, .has_given_points = request.points > 0, .p_delta = request.p_delta} {}

  FrameLayout build() {
    choose_steps();
    place_nodes();
    const Flexibility whole = true_flexibility(model_.z0(), model_.z1());
    divide(whole);
    refine(whole);
    return std::move(layout_);
  }

 private:
  bool is_force_based() const { return request_.kind == FrameElementKind::force_based; }

  void choose_steps() {
    std::vector<double> probes = member_.cuts(model_.z0(), model_.z1());
    for (const double z : lobatto_points(model_.z0(), model_.z1(), kMaxOpenSeesPoints)) probes.push_back(z);
    if (request_.points == 0 && has_mass(member_, probes)) layout_.modes = request_.modes;
    if (has_uneven_load(problem_, request_)) steps_ = kStepsForVaryingLoad;
    if (has_moving_centroid(member_, probes) || (is_force_based() && member_.is_eccentric()))
      steps_ = kFineSteps;
    if (layout_.modes > 0) steps_ = std::max(kFineSteps, kStepsPerMode * layout_.modes);
    if (request_.p_delta) steps_ = std::max(steps_, p_delta_steps());
    const int affordable = kMaxStepsOfSpans / static_cast<int>(supports_.size() + 1);
    // A span needs a node in its middle, where its deflection can be read.
    span_steps_ = std::max(2, std::min({steps_, kStepsForVaryingLoad, affordable}));
    const int usual =
        steps_ > 1 || !problem_.foundations.empty() ? kPointsOfShortElement : kMaxOpenSeesPoints;
    layout_.points = request_.points > 0 ? request_.points : usual;
    if (!is_force_based()) layout_.points = kPointsOfTaper;
  }

  int p_delta_steps() const {
    std::vector<double> ends = supports_;
    ends.push_back(model_.z1());
    double longest = ends[0] - model_.z0();
    for (std::size_t i = 1; i < ends.size(); ++i) longest = std::max(longest, ends[i] - ends[i - 1]);
    return static_cast<int>(std::min<double>(kMaxStepsOfSpans, kStepsForPDelta * model_.length() / longest));
  }

  /// The distance between the supports on either side of z, or null beyond the outer supports.
  double span_at(double z) const {
    const auto next = std::lower_bound(supports_.begin(), supports_.end(), z);
    return next == supports_.begin() || next == supports_.end() ? kNull : *next - *(next - 1);
  }

  void add_node(double z, double gap) {
    const auto next = std::lower_bound(nodes_.begin(), nodes_.end(), z - gap);
    if (next == nodes_.end() || *next > z + gap) nodes_.insert(next, z);
  }

  void place_nodes() {
    SectionField& field = member_.field();
    for (const Part& part : model_.parts) {
      for (const double z : field.thinned(part.zs)) add_node(z, z_tolerance(model_.z0(), model_.z1()));
    }
    for (std::size_t i = 0; i < supports_.size(); ++i) {
      const double before = i > 0 ? supports_[i] - supports_[i - 1] : model_.length();
      const double after = i + 1 < supports_.size() ? supports_[i + 1] - supports_[i] : model_.length();
      add_node(supports_[i], kSupportGap * std::min(before, after));
    }
    const auto add = [&](double z) { add_node(z, kLoadGap * std::fmin(span_at(z), model_.length())); };
    // Where polygons meet or part, a cell may close, and the torsion constant jump.
    if (const std::vector<double> contacts = field.thinned(field.geometry_cuts());
        request_.points == 0 && contacts.size() <= nodes_.size() + kMaxContacts)
      std::for_each(contacts.begin(), contacts.end(), add);
    for (const PointMass& mass : problem_.masses) add(mass.z);
    for (const PointLoad& load : problem_.point_loads) add(load.z);
    const auto add_ends = [&](const auto& ranges) {
      for (const auto& range : ranges) {
        add(range.from);
        add(range.to);
      }
    };
    add_ends(problem_.foundations);
    add_ends(problem_.line_loads);
  }

  double foundation_steps(const FrameStretch& stretch) {
    double wave_number = 0;
    for (int i = 0; i < GaussRule::kPoints && !problem_.foundations.empty(); ++i) {
      const double z = mix(stretch.from, stretch.to, GaussRule::get().points[i]);
      double stiffness = 0;
      for (const Foundation& foundation : problem_.foundations)
        stiffness += z > foundation.from && z < foundation.to ? foundation.stiffness.at(z) : 0;
      Station station = member_.station(stretch.part, z);
      const double bending = station.part().material.young_or_one() * stiff_elastic(station).i2;
      wave_number = std::max(wave_number, std::pow(stiffness / (4 * bending), 0.25));
    }
    if (wave_number == 0) return 0;
    // A short stiff pile turns as a rigid body, which also needs springs enough.
    const double per_length = std::max(wave_number / kFoundationStep, kFineSteps / foundation_length());
    const double limit = kMaxFoundationElements / foundation_length();
    layout_.resolves_foundation = layout_.resolves_foundation && per_length <= 2 * limit;
    return (stretch.to - stretch.from) * std::min(per_length, limit);
  }

  double foundation_length() const {
    double length = 0;
    for (const Foundation& foundation : problem_.foundations) length += foundation.to - foundation.from;
    return std::min(length, model_.length());
  }

  void divide(const Flexibility& whole) {
    double rigid_share = 0;
    for (std::size_t i = 1; i < nodes_.size(); ++i) {
      const double middle = mix(nodes_[i - 1], nodes_[i], 0.5);
      const FrameStretch stretch{model_.part_at(middle), nodes_[i - 1], nodes_[i]};
      const double length = stretch.to - stretch.from;
      if (length < kSupportGap * std::fmin(span_at(middle), model_.length())) {
        rigid_share += largest_share(true_flexibility(stretch.from, stretch.to), whole);
        if (rigid_share <= kMaxRigidShare) continue;
      }
      const double density = std::fmax(steps_ / model_.length(), span_steps_ / span_at(middle));
      const double share = std::max(density * length, foundation_steps(stretch));
      const int count = std::max(1, static_cast<int>(std::ceil(share - tolerance::kWholeNumber)));
      const std::vector<double> ends = even_points(stretch.from, stretch.to, count + 1);
      for (int k = 0; k < count; ++k) layout_.stretches.push_back({stretch.part, ends[k], ends[k + 1]});
    }
  }

  /// Torsion counts only in a taper: Lobatto points that resolve bending resolve it too.
  Flexibility flexibility_of(const FrameSection& section) const {
    const double s = (section.z - model_.z0()) / model_.length();
    const double bending = section.young * (section.ix * section.iy - section.ixy * section.ixy);
    const double about_x = section.iy / bending;
    const double about_y = section.ix / bending;
    return {1 / (section.young * section.area),
            s * s * about_x,
            s * s * about_y,
            (1 - s) * (1 - s) * about_x,
            (1 - s) * (1 - s) * about_y,
            is_force_based() ? 1 : 1 / section.torsional_stiffness};
  }

  Flexibility true_flexibility(double from, double to) const {
    const auto evaluate = [&](double z, std::span<double> values) {
      Station station = member_.station(z);
      std::copy_n(flexibility_of(member_.of(station)).begin(), kTerms, values.begin());
    };
    const Integrands integrands{evaluate, {0, 1, 2, 3, 4, 5}, kReferenceTolerance};
    Flexibility totals{};
    std::copy_n(integrate(member_.cuts(from, to), integrands).totals.begin(), kTerms, totals.begin());
    return totals;
  }

  double error_of(const FrameStretch& stretch, const Flexibility& whole) const {
    Flexibility missed = true_flexibility(stretch.from, stretch.to);
    const auto subtract = [&](double weight, const FrameSection& section) {
      const Flexibility here = flexibility_of(section);
      for (int k = 0; k < kTerms; ++k) missed[k] -= weight * (stretch.to - stretch.from) * here[k];
    };
    const std::vector<FrameSection> sections = layout_.sections(member_, stretch);
    if (is_force_based()) {
      const std::vector<double> weights = lobatto_weights(layout_.points);
      for (int i = 0; i < layout_.points; ++i) subtract(weights[i], sections[i]);
    } else {
      const FrameTaper taper(sections[0], sections[1], sections[2]);
      const GaussRule& rule = GaussRule::get();
      for (int i = 0; i < GaussRule::kPoints; ++i) subtract(rule.weights[i], taper.at(rule.points[i]));
    }
    return largest_share(missed, whole);
  }

  void refine(const Flexibility& whole) {
    const bool is_curved = std::any_of(model_.parts.begin(), model_.parts.end(),
                                       [](const Part& part) { return part.is_curved(); });
    const double goal = std::max(is_force_based() ? kForceBasedTolerance : kTaperTolerance,
                                 is_curved ? tolerance::kCurveAccuracy : 0);
    std::vector<FrameStretch>& stretches = layout_.stretches;
    std::vector<double> errors;
    errors.reserve(stretches.size());
    for (const FrameStretch& stretch : stretches) errors.push_back(error_of(stretch, whole));
    for (std::size_t halvings = 0;; ++halvings) {
      layout_.error = std::accumulate(errors.begin(), errors.end(), 0.0);
      if (request_.points > 0 || layout_.error <= goal || halvings == kMaxHalvings) return;
      const auto worst = std::max_element(errors.begin(), errors.end()) - errors.begin();
      FrameStretch upper = stretches[worst];
      upper.from = stretches[worst].to = place_to_halve(member_, upper);
      errors[worst] = error_of(stretches[worst], whole);
      errors.insert(errors.begin() + worst + 1, error_of(upper, whole));
      stretches.insert(stretches.begin() + worst + 1, upper);
    }
  }

  const FrameSections& member_;
  const Model& model_;
  const BeamProblem& problem_;
  FrameRequest request_;
  std::vector<double> supports_;
  std::vector<double> nodes_;  ///< Ascending: the z at which an element must end.
  int steps_ = 1;              ///< The fewest elements in the member,
  int span_steps_ = 1;         ///< and between two supports.
  FrameLayout layout_;
};

}  // namespace

std::vector<FrameSection> FrameLayout::sections(const FrameSections& member,
                                                const FrameStretch& stretch) const {
  const Part& part = member.model().parts[stretch.part];
  const double inset = tolerance::kSamePosition * std::max(part.length(), std::abs(stretch.to));
  const auto is_cut = [&](double z) {
    return z != part.zs.front() && z != part.zs.back() && member.cuts(z - inset, z + inset).size() > 2;
  };
  std::vector<double> zs = lobatto_points(stretch.from, stretch.to, points);
  if (is_cut(zs.front())) zs.front() += inset;
  if (is_cut(zs.back())) zs.back() -= inset;
  std::vector<FrameSection> found;
  found.reserve(zs.size());
  for (const double z : zs) {
    Station station = member.station(stretch.part, z);
    found.push_back(member.of(station));
  }
  return found;
}

int FrameLayout::nearest_node(double z) const {
  const auto is_before = [&](const FrameStretch& stretch) { return mix(stretch.from, stretch.to, 0.5) < z; };
  return static_cast<int>(std::partition_point(stretches.begin(), stretches.end(), is_before) -
                          stretches.begin());
}

std::vector<double> support_positions(const BeamProblem& problem, const Model& model) {
  std::vector<double> zs;
  zs.reserve(problem.supports.size());
  for (const Restraint& support : problem.supports) zs.push_back(support.z);
  std::sort(zs.begin(), zs.end());
  const auto is_same = [&](double a, double b) { return b - a <= kSameSupport * model.length(); };
  zs.erase(std::unique(zs.begin(), zs.end(), is_same), zs.end());
  return zs;
}

FrameLayout lay_out_frame(const FrameSections& member, const BeamProblem& problem,
                          const FrameRequest& request) {
  return LayoutBuilder(member, problem, request).build();
}

}  // namespace csf
