// A runnable OpenSees model, in Tcl or in Python.

#include <set>

#include "beam/frame_omissions.hpp"
#include "formats/solvers/opensees_script.hpp"
#include "formats/solvers/solver_files.hpp"

namespace csf {
namespace {

using Script = OpenSeesScript;

double tag_of(std::size_t index) { return static_cast<double>(index + 1); }

template <class Value>
bool has_any(const std::array<Value, kDofCount>& values) {
  return values != std::array<Value, kDofCount>{};
}

void add_nodes(Script& script, const FrameModel& frame) {
  script.add("\n# Nodes on the centroid line");
  for (std::size_t i = 0; i < frame.nodes.size(); ++i) {
    const FrameNode& node = frame.nodes[i];
    if (i == frame.elements.size() + 1) script.add("\n# Nodes for supports and masses off that line");
    script.command("node {} {} {} {}", {tag_of(i), node.position.x, node.position.y, node.position.z});
    if (node.parent >= 0) script.command("rigidLink beam {} {}", {tag_of(node.parent), tag_of(i)});
  }
  script.add("\n# Supports hold ux uy uz rx ry rz");
  for (std::size_t i = 0; i < frame.nodes.size(); ++i) {
    std::string flags;
    for (const bool is_held : frame.nodes[i].holds) flags += is_held ? " 1" : " 0";
    if (has_any(frame.nodes[i].holds)) script.command("fix {}" + flags, {tag_of(i)});
  }
}

/// Four fibres on the principal axes have the section's area, its centroid and all three second moments.
void add_fiber_section(Script& script, double tag, const FrameSection& section) {
  const double angle = section.principal_angle();
  const Point x_axis{std::cos(angle), std::sin(angle)};
  const FrameSection principal = section.on_axes(x_axis, left_normal(x_axis));
  script.command("uniaxialMaterial Elastic {} {}", {tag, section.young});
  script.begin_block(
      norm(section.centroid) > 0 ? "section Fiber {} -GJ {} -noCentroid" : "section Fiber {} -GJ {}",
      {tag, section.torsional_stiffness});
  for (const Point arm : {std::sqrt(2 * principal.iy / section.area) * x_axis,
                          std::sqrt(2 * principal.ix / section.area) * left_normal(x_axis)}) {
    for (const Point fiber : {section.centroid + arm, section.centroid - arm})
      script.command("fiber {} {} {} {}", {-fiber.y, fiber.x, section.area / 4, tag});
  }
  script.end_block();
}

/// Uses tags from `tag` on, and returns the last, which is that of the complete section.
int add_section(Script& script, int tag, const FrameSection& section) {
  const double base = tag;
  script.add("# z = {}", {formatted(section.z, "{:.10g}")});
  if (section.ixy != 0 || norm(section.centroid) > 0) {
    add_fiber_section(script, base, section);
  } else {
    script.command("section Elastic {} {} {} {} {} {} {}",
                   {base, section.young, section.area, section.ix, section.iy,
                    section.torsional_stiffness / section.torsion_constant, section.torsion_constant});
  }
  if (section.shear_flexibility[0] == 0) return tag;
  script.command("uniaxialMaterial Elastic {} {}", {base + 1, 1 / section.shear_flexibility[1]});
  script.command("uniaxialMaterial Elastic {} {}", {base + 2, 1 / section.shear_flexibility[0]});
  script.command("section Aggregator {} {} Vy {} Vz -section {}", {base + 2, base + 1, base + 2, base});
  return tag + 2;
}

/// Returns the last tag of a section or a material.
int add_elements(Script& script, const FrameModel& frame) {
  const std::string transformation =
      frame.layout.p_delta ? "geomTransf PDelta {} 1 0 0" : "geomTransf Linear {} 1 0 0";
  int section_tag = 0;
  for (std::size_t i = 0; i < frame.elements.size(); ++i) {
    const FrameElement& element = frame.elements[i];
    const double tag = tag_of(i);
    const auto count = static_cast<double>(element.sections.size());
    script.add("\n# Element {}", {tag});
    std::string tags;
    for (const FrameSection& section : element.sections) {
      section_tag = add_section(script, section_tag + 1, section);
      tags += " " + formatted(section_tag);
    }
    if (const auto offsets = frame.offsets(i)) {
      const auto [start, end] = *offsets;
      script.command(transformation + " -jntOffset {} {} {} {} {} {}",
                     {tag, start.x, start.y, start.z, end.x, end.y, end.z});
    } else {
      script.command(transformation, {tag});
    }
    if (script.is_python()) {
      script.command("beamIntegration Lobatto {} {}" + tags, {tag, count});
      script.command("element forceBeamColumn {} {} {} {} {}", {tag, tag, tag + 1, tag, tag});
    } else {
      script.command("element forceBeamColumn {} {} {} {} -sections" + tags + " {} -integration Lobatto",
                     {tag, tag, tag + 1, count, tag});
    }
  }
  return section_tag;
}

void add_springs(Script& script, const FrameModel& frame, int material) {
  std::size_t count = 0;
  for (std::size_t i = 0; i < frame.nodes.size(); ++i) {
    const FrameNode& node = frame.nodes[i];
    if (!has_any(node.springs)) continue;
    if (count == 0) script.add("\n# Springs of the supports and the foundation, each to a fixed node");
    if (count == 0 && frame.has_stiff_springs)
      script.add("# A very stiff spring stands for a hold that acts off the centroid.");
    if (count == 0 && frame.has_weight_springs)
      script.add(
          "# A rigid link has no P-Delta effect. For a weight W at a height h above its node, the springs "
          "about\n"
          "# x and y include -W h. Scale that part if you change the factor of the case base.");
    const double ground = tag_of(frame.nodes.size() + count);
    script.command("node {} {} {} {}", {ground, node.position.x, node.position.y, node.position.z});
    script.command("fix {} 1 1 1 1 1 1", {ground});
    std::string materials;
    std::string directions;
    for (int dof = 0; dof < kDofCount; ++dof) {
      if (node.springs[dof] == 0) continue;
      script.command("uniaxialMaterial Elastic {} {}", {static_cast<double>(++material), node.springs[dof]});
      materials += " " + formatted(material);
      directions += " " + formatted(dof + 1);
    }
    script.command("element zeroLength {} {} {} -mat" + materials.append(" -dir").append(directions),
                   {tag_of(frame.elements.size() + count++), ground, tag_of(i)});
  }
}

void add_masses(Script& script, const FrameModel& frame) {
  bool is_first = true;
  for (std::size_t i = 0; i < frame.nodes.size(); ++i) {
    const auto& m = frame.nodes[i].masses;
    if (!has_any(m)) continue;
    if (std::exchange(is_first, false))
      script.add(
          "\n# Masses along and about x, y and z, in force s^2 / length. Their weight is among the loads.");
    script.command("mass {} {} {} {} {} {} {}", {tag_of(i), m[kUx], m[kUy], m[kUz], m[kRx], m[kRy], m[kRz]});
  }
}

void add_loads(Script& script, const FrameModel& frame, const BeamProblem& problem) {
  script.add(
      "\n# Each load case is a pattern, whose time series has its factor. Nodal loads are Fx Fy Fz Mx My "
      "Mz;\n"
      "# element loads lie along local y, z and x.");
  for (std::size_t i = 0; i < frame.cases.size(); ++i) {
    script.add("# Case: {}.", {as_comment(problem.cases[i])});
    script.command("timeSeries Linear {} -factor {}", {tag_of(i), problem.factors[i]});
    script.begin_block("pattern Plain {} {}", {tag_of(i), tag_of(i)});
    for (const auto& [node, load] : frame.cases[i].nodal) {
      const auto [force, moment] = load;
      script.command("load {} {} {} {} {} {} {}",
                     {tag_of(node), force.x, force.y, force.z, moment.x, moment.y, moment.z});
    }
    for (const auto& [index, load] : frame.cases[i].uniform) {
      const FrameElement& element = frame.elements[index];
      script.command(
          "eleLoad -ele {} -type -beamUniform {} {} {}",
          {tag_of(index), -dot(load, element.y_axis), dot(load, element.x_axis), dot(load, element.z_axis)});
    }
    script.end_block();
  }
}

void add_analysis(Script& script, const FrameModel& frame) {
  script.add("\n# A forceBeamColumn takes up its element loads only in the second iteration.");
  script.command(frame.has_arms() ? "constraints Transformation" : "constraints Plain");
  for (const char* command : {"numberer RCM", "system BandGeneral",
                              frame.layout.p_delta ? "test FixedNumIter 10" : "test FixedNumIter 3",
                              "algorithm Newton", "integrator LoadControl 1.0", "analysis Static"})
    script.command(command);
  script.add(script.is_python() ? "if ops.analyze(1) != 0:\n    raise RuntimeError('The analysis failed')"
                                : "if {[analyze 1] != 0} {error \"The analysis failed\"}");
}

/// Prints the movement of each end that is not fixed and of the middle of each span, and the frequencies.
void add_output(Script& script, const FrameModel& frame, const std::vector<double>& supports) {
  const auto is_fixed = [&](int node) {
    const auto& holds = frame.nodes[node].holds;
    return std::find(holds.begin(), holds.end(), false) == holds.end();
  };
  std::set<int> printed;
  for (const int end : {0, frame.last_node()}) {
    if (!is_fixed(end)) printed.insert(end);
  }
  for (std::size_t i = 1; i < supports.size(); ++i)
    printed.insert(frame.layout.nearest_node(mix(supports[i - 1], supports[i], 0.5)));
  for (const int node : printed) {
    std::string label = "z=" + formatted(frame.nodes[node].position.z, "{:.10g}");
    if (node == 0 || node == frame.last_node()) label = node == 0 ? "start" : "tip";
    script.add(script.is_python() ? "print('{} ux uy uz rx ry rz:', *ops.nodeDisp({}))"
                                  : "puts \"{} ux uy uz rx ry rz: [nodeDisp {}]\"",
               {label, tag_of(node)});
  }
  if (frame.layout.modes == 0) return;
  script.add(script.is_python()
                 ? "print('frequencies:', *(math.sqrt(value) / math.tau for value in ops.eigen({})))"
                 : "set frequencies [list]\n"
                   "foreach value [eigen {}] {lappend frequencies [expr {sqrt($value) / (2 * acos(-1))}]}\n"
                   "puts \"frequencies: $frequencies\"",
             {static_cast<double>(frame.layout.modes)});
}

const char* mass_heading(const FrameModel& frame) {
  if (!frame.has_member_mass) return "the member itself has none.";
  return frame.layout.modes > 0
             ? "that of the member is lumped at the nodes."
             : "that of the member is lumped at the nodes, which may be too few for modes.";
}

void add_warning(Script& script, std::string_view message) {
  constexpr std::size_t kWidth = 90;
  for (const char* start = "# Warning: "; !message.empty(); start = "#   ") {
    const std::size_t end = message.size() > kWidth ? message.rfind(' ', kWidth) : std::string_view::npos;
    script.add("{}{}", {start, as_comment(message.substr(0, end))});
    message = end == std::string_view::npos ? "" : message.substr(end + 1);
  }
}

void add_heading(Script& script, const Part& part, const FrameModel& frame, const Log& omissions) {
  script.add(
      "# {}, written by CSF.\n#\n"
      "# Member: {}\n# Units: {}\n"
      "# Elements: {} forceBeamColumn, each with its own sections at {} Gauss-Lobatto points.\n"
      "#   They lie on the line of shear centres. Where that is not the centroid line, rigid offsets\n"
      "#   (-jntOffset) tie them to the nodes.\n"
      "# Axes: global X, Y, Z are the member's x, y, z. Local x = Z, local y = -Y, local z = X, or as\n"
      "#   near to these as a sloping element allows. So Iz is the member's Ix, and Iy its Iy.\n"
      "# Sections: Elastic, with E A Iz Iy G J. Where Ixy is not 0 or the centroid lies off the element,\n"
      "#   four elastic fibres that have the same A, centroid, Ix, Iy and Ixy. On a sloping element they\n"
      "#   are scaled to keep the flexibility of the member's sections, which are normal to z.\n"
      "# Mass: {}\n"
      "# Left out: warping stiffness, and the effect of taper and pretwist on twist;\n"
      "#   with shear deformation, the shear that sloping faces carry, and the coupling of x and y.",
      {frame.layout.p_delta ? "An elastic OpenSees model with P-Delta and modes under load"
                            : "A linear elastic OpenSees model",
       as_comment(part.name), part.units.empty() ? "that of the input" : as_comment(part.units),
       static_cast<double>(frame.elements.size()), static_cast<double>(frame.layout.points),
       mass_heading(frame)});
  for (const Diagnostic& entry : omissions.entries()) {
    if (entry.severity == Severity::warning) add_warning(script, entry.message);
  }
  script.add();
  if (script.is_python())
    script.add(frame.layout.modes > 0 ? "import math\n\nimport openseespy.opensees as ops\n"
                                      : "import openseespy.opensees as ops\n");
}

}  // namespace

std::string write_opensees_model(const FrameSections& member, const BeamProblem& problem,
                                 const FrameRequest& request, bool is_python, Log& log) {
  const FrameModel frame = frame_model(member, problem, request);
  Log omissions;
  report_omissions(member, problem, frame, problem.factors, omissions);
  log.add_all(omissions.entries());

  Script script(is_python);
  add_heading(script, member.model().parts[0], frame, omissions);
  script.command("wipe");
  script.command("model basic -ndm 3 -ndf 6");
  add_nodes(script, frame);
  add_springs(script, frame, add_elements(script, frame));
  add_masses(script, frame);
  add_loads(script, frame, problem);
  add_analysis(script, frame);
  add_output(script, frame, support_positions(problem, member.model()));
  return script.text();
}

}  // namespace csf
