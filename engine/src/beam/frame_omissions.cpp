#include "beam/frame_omissions.hpp"

#include "base/text.hpp"

namespace csf {
namespace {

/// The accuracy that the manual states for these exports.
constexpr double kAcceptableError = 1e-3;
/// A load twists the member if it misses the line of shear centres by more than this fraction of the radius
/// of gyration, which is a few times the accuracy of the shear centre.
constexpr double kNegligibleLever = 0.01;
/// The loads are tested against that line at about this many elements.
constexpr std::size_t kTestedElements = 40;
/// A section whose radius of gyration changes by less than this fraction along the member is not tapered.
constexpr double kNegligibleTaper = 0.02;
/// Nor is a flat one pretwisted if it turns by less than this, in radians.
constexpr double kNegligibleTurn = 0.05;
/// A section bends alike about every axis if (I1 - I2) / (I1 + I2) is below this.
constexpr double kNegligibleAnisotropy = 0.02;
/// GJ / E (Ix + Iy) is 0.38 for a steel tube and 0.29 for a thin square box, but about 0.01 for a cruciform.
constexpr double kStiffInTorsion = 0.1;

/// A load, and the point that it is referred to.
struct Action {
  Vec3 point;
  Screw load;
};

std::vector<Action> applied_loads(const FrameModel& frame, const CaseFactors& factors) {
  std::vector<Action> actions;
  for (std::size_t i = 0; i < frame.cases.size(); ++i) {
    if (factors[i] == 0) continue;
    // An element's load is joined with those on its nodes, which carry its eccentricity.
    std::map<int, Screw> loads = frame.cases[i].nodal;
    for (const auto& [index, force] : frame.cases[i].uniform) {
      const FrameElement& element = frame.elements[index];
      for (const int end : {0, 1}) {
        loads[index + end] += Screw{0.5 * element.length() * force, {}}.load_at(
            frame.nodes[index + end].position - element.point(end));
      }
    }
    for (const auto& [node, load] : loads) actions.push_back({frame.nodes[node].position, load});
  }
  return actions;
}

/// Adds a unit force for each restraint that the loads may engage, unless twist is held there too.
void add_reactions(const FrameModel& frame, std::vector<Action>& actions) {
  const auto is_skew = [](const FrameElement& element) { return element.sections[0].ixy != 0; };
  const bool is_coupled = std::any_of(frame.elements.begin(), frame.elements.end(), is_skew);
  std::array<bool, 2> bends{};
  for (const auto& [point, load] : actions) {
    bends[kUx] = bends[kUx] || is_coupled || load.linear.x != 0 || load.angular.y != 0;
    bends[kUy] = bends[kUy] || is_coupled || load.linear.y != 0 || load.angular.x != 0;
  }
  for (const FrameNode& node : frame.nodes) {
    if ((node.parent < 0 ? node : frame.nodes[node.parent]).holds[kRz]) continue;
    for (const int dof : {kUx, kUy}) {
      if (bends[dof] && (node.holds[dof] || node.springs[dof] > 0))
        actions.push_back({node.position, Screw::unit(dof)});
    }
  }
}

/// Whether any of them has a moment about the line of shear centres, anywhere along it.
bool may_twist(const FrameModel& frame, const std::vector<Action>& actions) {
  const std::size_t stride = 1 + frame.elements.size() / kTestedElements;
  for (std::size_t i = 0; i < frame.elements.size(); i += stride) {
    const FrameElement& element = frame.elements[i];
    const FrameSection& section = element.sections[0];
    const Vec3 center =
        element.start + section.shear_center.x * element.x_axis + section.shear_center.y * element.y_axis;
    for (const auto& [point, load] : actions) {
      const double size = norm(load.linear) * section.gyration_radius() + norm(load.angular);
      if (std::abs(dot(load.load_at(center - point).angular, element.z_axis)) > kNegligibleLever * size)
        return true;
    }
  }
  return false;
}

bool is_tapered(const FrameModel& frame) {
  double change = 0;
  for (const FrameElement& element : frame.elements) {
    const FrameSection& first = element.sections.front();
    const FrameSection& last = element.sections.back();
    const auto growth = [&](double before, double after) {
      return std::abs(std::log(after / last.area * first.area / before)) / 2;
    };
    change += std::max(growth(first.ix, last.ix), growth(first.iy, last.iy));
  }
  return change > kNegligibleTaper;
}

/// A vector of length (I1 - I2) / (I1 + I2), which turns twice as fast as the principal axes.
Point anisotropy(const FrameSection& section) {
  return (1 / (section.ix + section.iy)) * Point{section.iy - section.ix, 2 * section.ixy};
}

/// Whether the principal axes turn along the member.
bool is_pretwisted(const FrameModel& frame) {
  double turn = 0;
  for (const FrameElement& element : frame.elements) {
    for (std::size_t i = 1; i < element.sections.size(); ++i)
      turn += std::abs(cross(anisotropy(element.sections[i - 1]), anisotropy(element.sections[i]))) / 2;
  }
  return turn > kNegligibleTurn;
}

void report_warping(bool twists, const FrameLayout& layout, Log& log) {
  if (twists) {
    log.warn("export-warping",
             "These loads can twist the member, and the exported elements have no warping stiffness. Their "
             "twist, and the deflection that it causes, can be several times those of the beam analysis.");
  } else if (layout.modes > 0) {
    log.warn("export-warping",
             "The exported elements have no warping stiffness, so modes with twist have far lower "
             "frequencies than in the beam analysis, and may come first.");
  }
}

void report_shear_center(bool twists, const FrameLayout& layout, Log& log) {
  const std::string cause =
      "The shear centre lies off the centroid, and the exported frames twist about the centroid. ";
  if (twists) {
    log.warn("export-shear-center", cause +
                                        "Under these loads their twist differs from that of the beam "
                                        "analysis. The OpenSees models have the shear centre.");
  } else if (layout.modes > 0) {
    log.note("export-shear-center", cause + "Their modes leave out the coupling of bending and twist.");
  }
}

void report_torsion(const FrameSections& member, const BeamProblem& problem, const FrameModel& frame,
                    const CaseFactors& factors, Log& log) {
  std::vector<Action> actions = applied_loads(frame, factors);
  const auto any_action = [&](auto test) { return std::any_of(actions.begin(), actions.end(), test); };
  const bool stretches = any_action([](const Action& action) { return action.load.linear.z != 0; });
  add_reactions(frame, actions);
  const bool twists = may_twist(frame, actions);

  const auto holds_warping = [](const Restraint& support) { return support.warping == Warping::held; };
  const bool warps =
      member.is_open() || std::any_of(problem.supports.begin(), problem.supports.end(), holds_warping);
  if (warps) report_warping(twists, frame.layout, log);
  if (member.is_eccentric() && frame.layout.kind == FrameElementKind::nonprismatic) {
    // A load through the shear centre does not twist the member, but twists frames on the centroid line.
    const bool has_torque = any_action([](const Action& action) { return action.load.angular.z != 0; });
    report_shear_center(twists || has_torque, frame.layout, log);
  }
  if ((twists && !warps && member.is_eccentric() && is_tapered(frame)) ||
      (stretches && is_pretwisted(frame))) {
    log.warn("export-taper",
             "The exported elements leave out how taper and pretwist couple twist to bending and stretching. "
             "Under these loads their twist differs from that of the beam analysis.");
  }
}

/// Whether twist has next to no part in the member's second-order behaviour, as in a round or square tube.
bool is_like_tube(const FrameSections& member, const FrameModel& frame) {
  const auto is_compact = [](const FrameElement& element) {
    const FrameSection& section = element.sections[0];
    return norm(anisotropy(section)) < kNegligibleAnisotropy &&
           section.torsional_stiffness > kStiffInTorsion * section.young * (section.ix + section.iy);
  };
  return !member.is_eccentric() && std::all_of(frame.elements.begin(), frame.elements.end(), is_compact);
}

void report_second_order(const FrameSections& member, const FrameModel& frame, Log& log) {
  const std::string scope =
      "The exported elements have the P-Delta effect of the axial force on bending, but no second-order "
      "twist, "
      "and no torsional or lateral-torsional buckling. ";
  if (!frame.layout.p_delta) {
    log.warn("export-second-order",
             "The exported model is of first order, without 'second_order'. Its deflections, forces and "
             "frequencies differ from those of the beam analysis. Add P-Delta in the program that reads it.");
  } else if (is_like_tube(member, frame)) {
    log.note("export-second-order", scope + "These hardly affect a member with such sections.");
  } else {
    log.warn("export-second-order", scope +
                                        "They can deflect less than in the beam analysis, and carry loads "
                                        "under which the member buckles.");
  }
}

void report_accuracy(const FrameLayout& layout, Log& log) {
  if (layout.error > kAcceptableError) {
    const std::string percent = show(100 * layout.error, 2);
    log.warn("few-points",
             layout.has_given_points
                 ? "These Lobatto points miss the flexibility by up to " + percent +
                       " %. Leave their number out, and enough are chosen."
                 : "The section changes so fast that the exported elements miss the flexibility by up to " +
                       percent + " %. Export a shorter part of the member.");
  }
  if (!layout.resolves_foundation) {
    log.warn(
        "export-foundation",
        "The foundation is so stiff that its exported springs lie too far apart, and deflections may differ "
        "from those of the beam analysis. End the member where it no longer moves.");
  }
}

}  // namespace

void report_omissions(const FrameSections& member, const BeamProblem& problem, const FrameModel& frame,
                      const CaseFactors& factors, Log& log) {
  report_accuracy(frame.layout, log);
  report_torsion(member, problem, frame, factors, log);
  if (problem.second_order) report_second_order(member, frame, log);
  if (problem.shear && is_tapered(frame)) {
    log.warn("export-shear",
             "The exported elements take the shear strain as V / G As, without the part of the shear that "
             "sloping faces carry. Their shear deflection differs from that of the beam analysis.");
  }
  if (problem.steps > 0)
    log.note("steps-ignored", "The model is that of the continuous member, without 'steps'.");
}

}  // namespace csf
