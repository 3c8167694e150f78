#include "beam/prism_model.hpp"

#include <utility>

#include "base/text.hpp"
#include "geometry/quadrature.hpp"

namespace csf {
namespace {

/// The frame is divided as for this many modes.
constexpr int kResolvedModes = 3;
/// A prism spans at most this change in the logarithm of a stiffness. Its error goes with the square.
constexpr double kMaxChange = 0.1;
/// An element has at most this many, each longer than this fraction of its radius of gyration.
constexpr double kMaxPrismsPerElement = 4;
constexpr double kShortestPrism = 0.25;
/// A spring that stands for a hold is this many times as stiff as the element beside it.
constexpr double kStiffSpring = 1e4;
/// Fractions of the radius of gyration, below which a jump of the centroid needs no rigid link, and the
/// centre of mass counts as lying on the centroid.
constexpr double kNegligibleJump = 2e-3;
constexpr double kNegligibleEccentricity = 0.01;

int prisms_in(const FrameElement& element) {
  const FrameSection& first = element.sections.front();
  const FrameSection& last = element.sections.back();
  const double change =
      std::max(std::abs(std::log(last.ix / first.ix)), std::abs(std::log(last.iy / first.iy)));
  const double affordable =
      std::min(kMaxPrismsPerElement, element.length() / (kShortestPrism * first.gyration_radius()));
  return static_cast<int>(std::max(1.0, std::min(std::ceil(change / kMaxChange), affordable)));
}

/// With the mean of the sections' flexibilities, on the principal axes of that mean.
Prism stiffness_of(const FrameElement& element) {
  const std::vector<double> weights = lobatto_weights(static_cast<int>(element.sections.size()));
  FrameSection flexibility;
  for (std::size_t i = 0; i < weights.size(); ++i) {
    const FrameSection& section = element.sections[i];
    const double share = weights[i] / (section.ix * section.iy - section.ixy * section.ixy);
    flexibility.area += weights[i] / section.area;
    flexibility.ix += share * section.iy;
    flexibility.iy += share * section.ix;
    flexibility.ixy -= share * section.ixy;
    flexibility.torsional_stiffness += weights[i] / section.torsional_stiffness;
    for (int k = 0; k < 3; ++k) flexibility.shear_flexibility[k] += weights[i] * section.shear_flexibility[k];
  }
  const double angle = flexibility.principal_angle();
  const Point axis{std::cos(angle), std::sin(angle)};
  flexibility = flexibility.on_axes(axis, left_normal(axis));
  const FrameSection& middle = element.sections[weights.size() / 2];
  const double shear_modulus = middle.torsional_stiffness / middle.torsion_constant;
  return {.x_axis = axis.x * element.x_axis + axis.y * element.y_axis,
          .young = middle.young,
          .shear_modulus = shear_modulus,
          .area = 1 / flexibility.area,
          .shear_areas = {1 / (shear_modulus * flexibility.shear_flexibility[0]),
                          1 / (shear_modulus * flexibility.shear_flexibility[1])},
          .inertias = {1 / flexibility.ix, 1 / flexibility.iy},
          .torsion_constant = 1 / (shear_modulus * flexibility.torsional_stiffness)};
}

class PrismBuilder {
 public:
  PrismBuilder(const FrameSections& member, const BeamProblem& problem)
      : member_(member),
        frame_(frame_model(
            member,
            {.supports = problem.supports, .foundations = problem.foundations, .masses = problem.masses},
            {.kind = FrameElementKind::nonprismatic, .modes = kResolvedModes})) {
    model.resolves_foundation = frame_.layout.resolves_foundation;
    model.joints.push_back({frame_.nodes[0].position});
    for (int i = 0; i < frame_.last_node(); ++i) add_element(i);
    for (std::size_t i = 0; i < frame_.nodes.size(); ++i) add_restraints(static_cast<int>(i));
    for (const std::array<int, 2>& link : model.links) {
      for (const int joint : link) replace_holds(model.joints[joint]);
    }
    for (const PointMass& mass : problem.masses) add_mass(mass);
  }

  PrismModel model;

 private:
  int last_joint() const { return static_cast<int>(model.joints.size()) - 1; }

  /// The joint at a position that moves with the given joint. Only a distance across z counts.
  int linked(int joint, Vec3 position, const FrameSection& section) {
    if (norm((position - model.joints[joint].position).flat()) <= kNegligibleJump * section.gyration_radius())
      return joint;
    model.joints.push_back({position});
    model.links.push_back({joint, last_joint()});
    return last_joint();
  }

  void add_element(int index) {
    const FrameStretch& whole = frame_.layout.stretches[index];
    const std::vector<double> ends = even_points(whole.from, whole.to, prisms_in(frame_.elements[index]) + 1);
    for (std::size_t k = 1; k < ends.size(); ++k) add_prism({whole.part, ends[k - 1], ends[k]});
    model.tip =
        linked(last_joint(), frame_.nodes[index + 1].position, frame_.elements[index].sections.back());
    joint_of_node_.push_back(model.tip);
  }

  void add_prism(const FrameStretch& stretch) {
    const FrameElement element(member_, frame_.layout, stretch);
    Prism& prism = model.prisms.emplace_back(stiffness_of(element));
    prism.joint = linked(last_joint(), element.start, element.sections.front());
    model.joints.push_back({element.end});

    const std::vector<double> weights = lobatto_weights(frame_.layout.points);
    for (std::size_t i = 0; i < weights.size(); ++i) {
      Station station = member_.station(stretch.part, element.sections[i].z);
      const Elastic& mass = positive_mass(station);
      const double eccentricity = norm(mass.centroid - station.elastic().centroid);
      if (eccentricity > kNegligibleEccentricity * element.sections[i].gyration_radius())
        model.has_eccentric_mass = true;
      const double share = weights[i] * (stretch.to - stretch.from) / element.length();
      prism.mass += share * mass.area;
      prism.polar_inertia += share * (mass.ix + mass.iy + mass.area * eccentricity * eccentricity);
    }
  }

  void add_restraints(int index) {
    const FrameNode& node = frame_.nodes[index];
    const int on_axis = node.parent < 0 ? index : node.parent;
    if (node.holds == FrameNode{}.holds && node.springs == FrameNode{}.springs) return;
    const FrameSection& section = frame_.elements[std::max(0, on_axis - 1)].sections.back();
    const int own = linked(joint_of_node_[on_axis], node.position, section);
    for (int dof = 0; dof < kDofCount; ++dof) {
      model.joints[own].holds[dof] = model.joints[own].holds[dof] || node.holds[dof];
      model.joints[own].springs[dof] += node.springs[dof];
    }
  }

  /// Of the joints that links tie together, a solver keeps the freedoms of only one.
  void replace_holds(PrismJoint& joint) const {
    const FrameElement& element =
        frame_.elements[std::max(0, frame_.layout.nearest_node(joint.position.z) - 1)];
    const FrameSection& section = element.sections.back();
    for (int dof = 0; dof < kDofCount; ++dof) {
      if (std::exchange(joint.holds[dof], false))
        joint.springs[dof] += kStiffSpring * section.young *
                              (dof < kRx ? section.area : section.ix + section.iy) / element.length();
    }
  }

  void add_mass(PointMass mass) {
    const int node = frame_.layout.nearest_node(mass.z);
    const Vec3 centroid = in_plane(member_.station(mass.z).elastic().center) + Vec3{0, 0, mass.z};
    mass.offset = mass.offset + (centroid - frame_.nodes[node].position);
    model.joints[joint_of_node_[node]].masses.push_back(mass);
  }

  const FrameSections& member_;
  FrameModel frame_;
  std::vector<int> joint_of_node_{0};
};

}  // namespace

const Elastic& positive_mass(Station& station) {
  const Elastic& mass = station.mass();
  if (mass.area > 0) return mass;
  throw InputError("no-density",
                   std::isnan(mass.area) ? kNoDensity
                                         : "The section at z = " + show(station.section().at.z) +
                                               " has no mass, and OpenFAST needs one. Give it a density.",
                   station.part().place);
}

PrismModel prism_model(const FrameSections& member, const BeamProblem& problem) {
  return PrismBuilder(member, problem).model;
}

}  // namespace csf
