#include "beam/frame_model.hpp"

#include "beam/arm_stiffness.hpp"
#include "beam/frame_loads.hpp"
#include "geometry/quadrature.hpp"

namespace csf {
namespace {

/// A spring that stands for a hold is this many times as stiff as the adjoining span. More would cost digits
/// of the torsional stiffness, to which the arm couples it.
constexpr double kStiffSpring = 1e5;
/// A shorter arm, as a fraction of the radius of gyration, is left out.
constexpr double kNegligibleArm = 1e-8;
/// Of the integrals that lump masses and springs.
constexpr double kLumpingTolerance = 1e-8;

Vec3 without_round_off(Vec3 arm, const FrameSection& section) {
  const double shortest = kNegligibleArm * section.gyration_radius();
  for (double* component : {&arm.x, &arm.y, &arm.z})
    *component = std::abs(*component) > shortest ? *component : 0;
  return arm;
}

class FrameBuilder {
 public:
  FrameBuilder(const FrameSections& member, const BeamProblem& problem, FrameModel& frame)
      : member_(member), problem_(problem), frame_(frame), layout_(frame.layout) {}

  void add_elements() {
    frame_.elements.reserve(layout_.stretches.size());
    for (const FrameStretch& stretch : layout_.stretches) {
      const FrameElement& element = frame_.elements.emplace_back(member_, layout_, stretch);
      if (frame_.nodes.empty()) frame_.nodes.push_back({element.centroids[0]});
      frame_.nodes.push_back({element.centroids[1]});
    }
  }

  void add_supports() {
    // A rotation is the same at every point of a section, and decides which translations are too.
    for (const Restraint& support : problem_.supports) {
      FrameNode& node = frame_.nodes[layout_.nearest_node(support.z)];
      for (const int dof : {kRx, kRy, kRz}) {
        node.holds[dof] = node.holds[dof] || support.holds[dof];
        node.springs[dof] += support.springs[dof];
      }
    }
    const std::vector<double> positions = support_positions(problem_, member_.model());
    for (const Restraint& support : problem_.supports) add_translations(support, positions);
  }

  void add_foundation(const Foundation& foundation) {
    const int first = std::max(0, layout_.nearest_node(foundation.from) - 1);
    const int last = std::min(frame_.last_node() - 1, layout_.nearest_node(foundation.to));
    for (int i = first; i <= last; ++i) {
      const FrameStretch& stretch = layout_.stretches[i];
      std::vector<double> cuts{std::max(stretch.from, foundation.from), std::min(stretch.to, foundation.to)};
      if (cuts[0] >= cuts[1]) continue;
      add_kinks(foundation.stiffness, cuts);
      const auto evaluate = [&](double z, std::span<double> shares) {
        const double stiffness = foundation.stiffness.at(z);
        shares[1] = stiffness * (z - stretch.from) / (stretch.to - stretch.from);
        shares[0] = stiffness - shares[1];
      };
      const std::vector<double> shares = integrate(cuts, {evaluate, {0, 0}, kLumpingTolerance}).totals;
      for (const int end : {0, 1}) {
        for (const int dof : {kUx, kUy}) frame_.nodes[i + end].springs[dof] += shares[end];
      }
    }
  }

  void add_point_mass(const PointMass& mass) {
    const Point centroid = member_.station(mass.z).elastic().center;
    const int node = layout_.nearest_node(mass.z);
    const Vec3 arm = Vec3{centroid.x, centroid.y, mass.z} + mass.offset - frame_.nodes[node].position;
    add_mass(node, arm, mass.mass, mass.inertia);
    // A frame solver's rigid arm has no geometric stiffness, so springs take its place.
    const Vec3 weight = problem_.factors[kBaseCase] * mass.mass * problem_.gravity;
    const Point stiffness = ArmStiffness::of(weight, arm).diagonal.flat();
    if (!layout_.p_delta || norm(stiffness) == 0) return;
    frame_.nodes[node].springs[kRx] += stiffness.x;
    frame_.nodes[node].springs[kRy] += stiffness.y;
    frame_.has_weight_springs = true;
  }

  /// Each node takes a share that falls linearly to 0 at the next, which keeps the centre of mass.
  void add_member_mass() {
    std::vector<Lump> lumps(frame_.last_node() + 1);
    for (int i = 0; i < frame_.last_node(); ++i) {
      const std::vector<double> totals = lumps_of(layout_.stretches[i]);
      if (std::isnan(totals[0])) return;
      for (std::size_t k = 0; k < totals.size(); ++k) lumps[i + k / kLumpTerms][k % kLumpTerms] += totals[k];
    }
    for (int node = 0; node <= frame_.last_node(); ++node) {
      const auto [mass, x, y, about_x, about_y] = lumps[node];
      if (!(mass > 0)) continue;
      frame_.has_member_mass = true;
      // Rotary inertia counts only with shear deformation, as in Timoshenko's theory.
      const Vec3 inertia{problem_.shear ? about_x : 0, problem_.shear ? about_y : 0, about_x + about_y};
      add_mass(node, {x / mass, y / mass, 0}, mass, inertia);
    }
  }

 private:
  /// The mass, its moments x and y about the centroid, and its inertias about its own centre.
  static constexpr std::size_t kLumpTerms = 5;
  using Lump = std::array<double, kLumpTerms>;

  /// Those for the start of the stretch, then for its end.
  std::vector<double> lumps_of(const FrameStretch& stretch) const {
    const auto evaluate = [&](double z, std::span<double> values) {
      Station station = member_.station(stretch.part, z);
      const Elastic& mass = station.mass();
      const Point moment = mass.area > 0 ? mass.area * (mass.centroid - station.elastic().centroid) : Point{};
      const Lump here{mass.area, moment.x, moment.y, mass.ix, mass.iy};
      const double share = (z - stretch.from) / (stretch.to - stretch.from);
      for (std::size_t k = 0; k < kLumpTerms; ++k) {
        values[k] = (1 - share) * here[k];
        values[kLumpTerms + k] = share * here[k];
      }
    };
    if (std::isnan(member_.station(stretch.part, mix(stretch.from, stretch.to, 0.5)).mass().area))
      return {kNull};
    return integrate(member_.cuts(stretch.from, stretch.to),
                     {evaluate, {0, 0, 0, 1, 1, 0, 0, 0, 1, 1}, kLumpingTolerance})
        .totals;
  }

  const FrameSection& section_at(int node) const {
    return node == 0 ? frame_.elements[0].sections.front() : frame_.elements[node - 1].sections.back();
  }

  /// The node at the end of an arm, which is added unless it is there.
  FrameNode& node_at(int parent, Vec3 arm) {
    arm = without_round_off(arm, section_at(parent));
    if (dot(arm, arm) == 0) return frame_.nodes[parent];
    const auto [found, is_new] = arms_.try_emplace({parent, {arm.x, arm.y, arm.z}}, frame_.nodes.size());
    if (is_new) frame_.nodes.push_back({frame_.nodes[parent].position + arm, parent});
    return frame_.nodes[found->second];
  }

  void add_mass(int parent, Vec3 arm, double mass, Vec3 inertia) {
    const Screw masses = member_.model().inertia_factor() * Screw{{mass, mass, mass}, inertia};
    FrameNode& node = node_at(parent, arm);
    for (int dof = 0; dof < kDofCount; ++dof) node.masses[dof] += masses.at(dof);
  }

  /// The stiffness of the shorter adjoining span: axial, or in bending with both ends held.
  double span_stiffness(double z, int node, const std::vector<double>& supports) const {
    const auto own = std::upper_bound(supports.begin() + 1, supports.end(), z) - 1;
    double span = member_.model().length();
    if (own != supports.begin()) span = std::min(span, *own - *(own - 1));
    if (own + 1 != supports.end()) span = std::min(span, *(own + 1) - *own);
    const FrameSection& section = section_at(node);
    return section.young * std::max(section.area, 12 * (section.ix + section.iy) / (span * span)) / span;
  }

  /// Neither OpenSees nor SAP2000 can rely on a restraint at a node that is tied to another. So a hold off
  /// the centroid becomes a stiff spring, unless holding the centroid has the same effect.
  void add_translations(const Restraint& support, const std::vector<double>& positions) {
    const int node = layout_.nearest_node(support.z);
    Station station = member_.station(support.z);
    const Point at = station.elastic().center + member_.offset(support.at, station);
    const Vec3 arm =
        without_round_off(Vec3{at.x, at.y, support.z} - frame_.nodes[node].position, section_at(node));
    for (const int dof : {kUx, kUy, kUz}) {
      const Screw lever{{}, cross(arm, Screw::unit(dof).linear)};
      const auto is_idle = [&](int rotation) {
        return lever.at(rotation) == 0 || frame_.nodes[node].holds[rotation];
      };
      const bool acts_at_centroid = is_idle(kRx) && is_idle(kRy) && is_idle(kRz);
      if (support.holds[dof] && acts_at_centroid) {
        frame_.nodes[node].holds[dof] = true;
      } else if (support.holds[dof]) {
        const double stiffness = kStiffSpring * span_stiffness(support.z, node, positions);
        node_at(node, arm).springs[dof] += stiffness;
        frame_.has_stiff_springs = true;
      } else if (support.springs[dof] > 0) {
        node_at(node, arm).springs[dof] += support.springs[dof];
      }
    }
  }

  const FrameSections& member_;
  const BeamProblem& problem_;
  FrameModel& frame_;
  const FrameLayout& layout_;
  std::map<std::pair<int, Vector3>, std::size_t> arms_;
};

}  // namespace

std::optional<std::array<Vec3, 2>> FrameModel::offsets(std::size_t element) const {
  const FrameElement& own = elements[element];
  const Vec3 start = without_round_off(own.start - nodes[element].position, own.sections.front());
  const Vec3 end = without_round_off(own.end - nodes[element + 1].position, own.sections.back());
  if (dot(start, start) + dot(end, end) == 0) return std::nullopt;
  return std::array{start, end};
}

FrameModel frame_model(const FrameSections& member, const BeamProblem& problem, const FrameRequest& request) {
  FrameModel frame{lay_out_frame(member, problem, request)};
  FrameBuilder builder(member, problem, frame);
  builder.add_elements();
  builder.add_supports();
  for (const Foundation& foundation : problem.foundations) builder.add_foundation(foundation);
  builder.add_member_mass();
  for (const PointMass& mass : problem.masses) builder.add_point_mass(mass);
  frame.cases = frame_loads(member, problem, frame);
  return frame;
}

}  // namespace csf
