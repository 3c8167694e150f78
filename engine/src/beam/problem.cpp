#include "beam/problem.hpp"

#include "base/text.hpp"
#include "beam/problem_cases.hpp"

namespace csf {
namespace {

/// Enough digits to tell a position from an end that it misses by more than round-off.
constexpr int kPositionDigits = 12;

Varying constant(double value) {
  return {[value](double) { return value; }};
}

class ProblemBuilder {
 public:
  ProblemBuilder(const BeamInput& input, const ProblemContext& context)
      : input_(input), context_(context), cases_(input.loads) {}

  BeamProblem build() {
    problem_ = {.gravity = Vec3::of(input_.gravity),
                .warping = input_.warping,
                .shear = input_.shear,
                .steps = input_.steps,
                .place = origin_of("supports").place};
    if (input_.support_list) {
      add_each(*input_.support_list, "supports", "support");
    } else {
      add_end_supports();
      warn_of_default_supports();
    }
    add_simple_loads();
    add_each(input_.foundation, "foundation", "foundation");
    add_each(input_.masses, "masses", "mass");
    add_each(input_.loads, "loads", "load");
    cases_.combine(input_, problem_, context_.log);
    problem_.second_order = input_.second_order;
    return std::move(problem_);
  }

 private:
  /// An entry of one of the lists.
  struct Entry {
    std::string_view list;
    Origin origin;
    Location location;
  };

  Origin origin_of(const std::string& key) const {
    const auto found = context_.places.find(key);
    return {"/" + key, found == context_.places.end() ? Place{} : found->second};
  }

  template <class Item>
  void add_each(const std::vector<Item>& items, std::string_view list, const std::string& noun) {
    for (std::size_t i = 0; i < items.size(); ++i) {
      const Place& place = items[i].place;
      add(items[i], {list,
                     {"/" + std::string(list) + "/" + std::to_string(i), place},
                     {place, noun + " " + std::to_string(i + 1), context_.log}});
    }
  }

  /// A z within round-off of an end is that end.
  double position(double z, const Entry& entry, std::string_view key) const {
    const double round_off = z_tolerance(context_.z0, context_.z1);
    if (std::abs(z - context_.z0) <= round_off) return context_.z0;
    if (std::abs(z - context_.z1) <= round_off) return context_.z1;
    if (z > context_.z0 && z < context_.z1) return z;
    entry.location.of_key(key).refuse(
        "z-range", "In " + entry.location.label() + ", " + std::string(key) + " = " +
                       show(z, kPositionDigits) +
                       " is outside the member, which runs from z = " + show(context_.z0, kPositionDigits) +
                       " to " + show(context_.z1, kPositionDigits) + ". Move it onto the member.");
  }

  template <class Item>
  std::pair<double, double> range_of(const Item& item, const Entry& entry) const {
    const double from = position(item.from.value_or(context_.z0), entry, "from");
    const double to = position(item.to.value_or(context_.z1), entry, "to");
    if (to - from <= z_tolerance(context_.z0, context_.z1))
      entry.location.refuse("z-order", "The range of " + entry.location.label() +
                                           " runs from z = " + show(from) + " to " + show(to) +
                                           ". Make 'from' smaller than 'to'.");
    return {from, to};
  }

  Varying varying(const Formula& formula, const FormulaKind& kind, std::pair<double, double> range,
                  const Entry& entry, std::string_view key) const {
    if (formula.expression.empty()) return constant(formula.value);
    // of_key() would take an entry that is in no file for the top level, and leave it out of the label.
    const Location location = entry.location.entry(key, in_quotes(key) + " of " + entry.location.label());
    return context_.compile({formula.expression, kind, range.first, range.second, entry.list, location});
  }

  void add_support(const SupportInput& support, double z, Origin origin) {
    const Warping by_default = support.type == SupportType::fixed ? input_.warping : Warping::free;
    problem_.supports.push_back({z, support.type, held_movements(support), support.springs, support.at,
                                 support.warping.value_or(by_default), std::move(origin)});
  }

  /// A pinned end also prevents twist (a fork support). At the last section it slides along z.
  void add_end_supports() {
    for (const BeamEnd end : {kStart, kTip}) {
      if (input_.supports[end] == Support::free) continue;
      const SupportType pin = end == kStart ? SupportType::pinned : SupportType::roller;
      add_support({.type = input_.supports[end] == Support::fixed ? SupportType::fixed : pin},
                  end == kStart ? context_.z0 : context_.z1,
                  {"/supports/" + std::to_string(end), problem_.place});
    }
  }

  void warn_of_default_supports() const {
    if (input_.foundation.empty() || input_.supports != BeamOptions{}.supports ||
        context_.places.contains("supports"))
      return;
    context_.log.warn(
        "default-supports",
        "No 'supports' are given, so the member is fixed at its first section, besides resting on the "
        "foundation. To let it float, write 'supports: [{z: " +
            show(context_.z0) + ", hold: [uz, rz]}]'. To keep it fixed, write 'supports: [fixed, free]'.",
        input_.foundation.front().place);
  }

  void add_simple_loads() {
    const double tip = context_.z1;
    if (input_.tip_force != Vector3{})
      problem_.point_loads.push_back(
          {.z = tip, .load = {Vec3::of(input_.tip_force), {}}, .origin = origin_of("tip_force")});
    if (input_.tip_moment != Vector3{})
      problem_.point_loads.push_back(
          {.z = tip, .load = {{}, Vec3::of(input_.tip_moment)}, .origin = origin_of("tip_moment")});
    if (const Vector3& q = input_.uniform_load; q != Vector3{}) {
      problem_.line_loads.push_back({.from = context_.z0,
                                     .to = tip,
                                     .force = {constant(q[0]), constant(q[1]), constant(q[2])},
                                     .origin = origin_of("uniform_load")});
    }
    if (input_.tip_mass > 0)
      problem_.masses.push_back({.z = tip, .mass = input_.tip_mass, .origin = origin_of("tip_mass")});
  }

  void add(const SupportInput& support, const Entry& entry) {
    if (is_idle(support))
      context_.log.warn("empty-support",
                        "Nothing is held by " + entry.location.label() + ", so it has no effect.",
                        support.place);
    add_support(support, position(support.z, entry, "z"), entry.origin);
  }

  void add(const FoundationInput& foundation, const Entry& entry) {
    const auto range = range_of(foundation, entry);
    problem_.foundations.push_back({range.first, range.second,
                                    varying(foundation.k, kFoundationStiffness, range, entry, "k"),
                                    entry.origin});
  }

  void add(const MassInput& mass, const Entry& entry) {
    problem_.masses.push_back({position(mass.z, entry, "z"), mass.mass, Vec3::of(mass.offset),
                               Vec3::of(mass.inertia), entry.origin});
  }

  void add(const LoadInput& load, const Entry& entry) {
    const int load_case = cases_.index_of(load);
    if (load.z) {
      problem_.point_loads.push_back({position(*load.z, entry, "z"),
                                      {Vec3::of(load.force), Vec3::of(load.moment)},
                                      load.at,
                                      load_case,
                                      entry.origin});
      return;
    }
    const auto range = range_of(load, entry);
    LineLoad line{range.first, range.second, {}, load.at, load_case, entry.origin};
    for (std::size_t i = 0; i < line.force.size(); ++i)
      line.force[i] = varying(load.line[i], kLineLoad, range, entry, "line");
    problem_.line_loads.push_back(std::move(line));
  }

  const BeamInput& input_;
  const ProblemContext& context_;
  LoadCases cases_;
  BeamProblem problem_;
};

}  // namespace

std::array<bool, kDofCount> held_movements(const SupportInput& support) {
  std::array<bool, kDofCount> holds = support.hold;
  if (!support.type) return holds;
  holds[kUx] = holds[kUy] = holds[kRz] = true;
  if (support.type != SupportType::roller) holds[kUz] = true;
  if (support.type == SupportType::fixed) holds.fill(true);
  return holds;
}

bool is_idle(const SupportInput& support) {
  return !support.type && support.hold == SupportInput{}.hold && support.springs == SupportInput{}.springs &&
         support.warping != Warping::held;
}

BeamProblem problem_of(const BeamInput& input, const ProblemContext& context) {
  return ProblemBuilder(input, context).build();
}

BeamProblem problem_of(const BeamOptions& options, double z0, double z1) {
  Log unused;  // Only lists give diagnostics.
  return problem_of({options}, {z0, z1, unused});
}

}  // namespace csf
