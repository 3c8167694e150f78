#include "formats/geometry/beam_values.hpp"

#include <set>

#include "base/number_text.hpp"
#include "base/suggestion.hpp"
#include "beam/problem.hpp"
#include "csf/limits.hpp"

namespace csf::format {
namespace {

constexpr Dimension kMomentPerRadian{"{F}·{L}/rad", "moment", dimension::kMoment.powers};
constexpr Dimension kMomentPerDegree{"{F}·{L}/°", "moment", {.length = 1, .force = 1, .angle = -1}};
constexpr std::array<std::string_view, kDofCount> kSpringDescriptions{"A spring along x.",
                                                                      "A spring along y.",
                                                                      "A spring along z.",
                                                                      "A spring about x, per radian.",
                                                                      "A spring about y, per radian.",
                                                                      "A spring about z, per radian."};
constexpr std::string_view kBritishShearCenter = "shear_centre";
constexpr std::string_view kRpm = "rpm";
constexpr std::string_view kCombinationExample = "ULS: {base: 1.35, snow: 1.5}";

Choice movement_type() { return {"Dof", {kDofNames.begin(), kDofNames.end()}}; }
Choice named_point_type() { return {"SectionPoint", {"centroid", "shear_center", "top", "bottom"}}; }
NumberTuple coordinates_type() { return {dimension::kLength, {"x", "y"}}; }

Number spring_type(int dof) {
  return {dof < kRx ? dimension::kSpringStiffness : kMomentPerRadian, Sign::positive_or_zero};
}

int movement_named(const std::string& name, const Location& location) {
  const std::vector<std::string_view> names = movement_type().words;
  const auto found = std::find(names.begin(), names.end(), lower_case(trimmed(name)));
  if (found == names.end())
    location.refuse(
        "choice",
        in_quotes(name) +
            " is not a movement. Use ux, uy or uz for a translation, and rx, ry or rz for a rotation.");
  return static_cast<int>(found - names.begin());
}

/// Nothing unless it is a moment over an angle.
std::optional<TypedNumber> moment_per_degree(const Node& node) {
  try {
    TypedNumber typed = node.typed_number(kMomentPerDegree);
    if (typed.powers) return typed;
  } catch (const InputError&) {
    return std::nullopt;
  }
  return std::nullopt;
}

/// Units convert angles to degrees, whereas a bare number or a moment alone is per radian.
double rotational_stiffness(const Node& node) {
  if (const std::optional<double> plain = node.plain()) return *plain;
  if (const std::optional<TypedNumber> typed = moment_per_degree(node))
    return without_round_off(typed->value({}, node) * unit_named("rad")->si);
  const TypedNumber typed = node.typed_number(kMomentPerRadian);
  if (std::any_of(typed.sources.begin(), typed.sources.end(),
                  [](const Powers& each) { return each.angle < 0; }))
    node.refuse(
        "unit-dimension",
        "The value of " + node.label() +
            " is computed from a parameter that is given per angle, and so is stored per degree. Leave "
            "the angle out of that parameter's unit: '500 kN·m' means per radian.");
  return typed.value({}, node);
}

/// It is in rpm whatever the file's units, and may say so.
double speed_in_rpm(const Node& node) {
  if (node.plain() || node.is_null() || node.is_list() || node.is_map()) return node.number();
  std::string text(trimmed(node.text()));
  const bool has_unit =
      lower_case(text).ends_with(kRpm) && text.size() > kRpm.size() &&
      std::string_view(" .)0123456789").find(text[text.size() - kRpm.size() - 1]) != std::string_view::npos;
  if (has_unit) text.resize(text.size() - kRpm.size());
  return parse_number(text, dimension::kNone, node.context(), node).value({}, node);
}

/// A map that has an order arrives as a list, in which these keys hold the name, or a value that is no map.
bool is_name_key(std::string_view key) { return lower_case(key) == "key" || lower_case(key) == "name"; }
bool is_value_key(std::string_view key) { return lower_case(key) == "value"; }

[[noreturn]] void refuse_combination(const Location& location) {
  location.refuse("type", "Give each combination a name, and the factor of each of its cases, as in " +
                              std::string(kCombinationExample) + ".");
}

std::string label_of(const CombinationInput& combination) {
  return "combination " + in_quotes(combination.name);
}

void check_combination(CombinationInput& combination, std::set<std::string>& earlier,
                       const Location& location) {
  combination.place = location.place();
  if (combination.name.empty() || combination.factors.empty()) refuse_combination(location);
  if (!earlier.insert(combination.name).second)
    location.refuse("duplicate-name", "The " + label_of(combination) + " is defined twice. Keep one.");
  location.require_few_entries(combination.factors.size(), limits::kLoadCases);
  std::set<std::string_view> cases;
  for (const auto& [name, factor] : combination.factors) {
    location.of_key(name).require_finite(factor);
    if (!cases.insert(name).second)
      location.refuse("duplicate-name", "The " + label_of(combination) + " has the case " + in_quotes(name) +
                                            " twice. Keep one.");
  }
}

}  // namespace

void Supports::read(const Node& node, BeamInput& beam) const {
  const std::vector<Node> entries = node.is_list() ? node.items() : std::vector<Node>();
  const auto is_map = [](const Node& entry) { return entry.is_map(); };
  if (node.is_list() && std::all_of(entries.begin(), entries.end(), is_map)) {
    beam.supports = BeamOptions{}.supports;
    return list.read(node, beam.support_list.emplace());
  }
  if (std::any_of(entries.begin(), entries.end(), is_map)) node.refuse("type", std::string(ends.usage));
  ends.read(node, beam.supports);
  beam.support_list.reset();
}

void Supports::check(BeamInput& beam, const Location& location) const {
  ends.check(beam.supports, location);
  if (beam.support_list) list.check(*beam.support_list, location);
}

Json Supports::describe() const {
  Json type = ends.describe();
  type["or"] = list.describe();
  return type;
}

Json Supports::write(const BeamInput& beam) const {
  if (!beam.support_list) return ends.write(beam.supports);
  Json entries = list.write(*beam.support_list);
  for (std::size_t i = 0; i < entries.size(); ++i) {
    if (is_idle((*beam.support_list)[i]))
      entries[i]["hold"] = Json::array();  // So that it can be read again.
  }
  return entries;
}

void HeldMovements::read(const Node& node, Flags& hold) {
  if (!node.is_list()) node.refuse("type", "Expected a list for " + node.label() + ", such as [ux, rz].");
  for (const Node& item : node.items()) hold[movement_named(item.text(), item)] = true;
}

Json HeldMovements::describe() {
  return type_of_kind("list").set("item", movement_type().describe()).set("min_count", 0).done();
}

Json HeldMovements::write(const Flags& hold) {
  Json names = Json::array();
  for (int dof = 0; dof < kDofCount; ++dof) {
    if (hold[dof]) names.push_back(kDofNames[dof]);
  }
  return names;
}

void Springs::read(const Node& node, Stiffnesses& springs) {
  if (!node.is_map())
    node.refuse("type", "Expected a stiffness for each movement in " + node.label() + ", such as {uy: 2e7}.");
  for (const auto& [name, entry] : node.entries(limits::kBeamEntries)) {
    // In {uy: 1,5} YAML sees the key 5, for which expect_keys has the better message.
    if (parse_decimal(name)) node.expect_keys(movement_type().words);
    const int dof = movement_named(name, entry);
    const std::optional<Node> given = node.find(kDofNames[dof]);
    if (given)
      springs[dof] = dof < kRx ? given->number(spring_type(dof).dimension) : rotational_stiffness(*given);
  }
  check(springs, node);
}

void Springs::check(const Stiffnesses& springs, const Location& location) {
  for (int dof = 0; dof < kDofCount; ++dof) {
    const Location own = location.of_key(kDofNames[dof]);
    require_not_negative(springs[dof], own);
    spring_type(dof).check(springs[dof], own);
  }
}

Json Springs::describe() {
  Json type = Record<Point>("SpringsBlock", "The stiffness against each movement.").describe();
  for (int dof = 0; dof < kDofCount; ++dof)
    type["keys"].push_back(
        describe_key(kDofNames[dof], {kSpringDescriptions[dof]}, spring_type(dof).describe(), {}));
  return type;
}

Json Springs::write(const Stiffnesses& springs) {
  Json map;
  for (int dof = 0; dof < kDofCount; ++dof) {
    if (springs[dof] != 0) map[kDofNames[dof]] = springs[dof];
  }
  return map;
}

void PointOfAction::read(const Node& node, SectionPoint& point) {
  if (node.is_list()) {
    point.kind = SectionPoint::Kind::coordinates;
    return coordinates_type().read(node, point.coordinates);
  }
  std::vector<std::string_view> words = named_point_type().words;
  const std::string choices = listed(words);
  words.push_back(kBritishShearCenter);
  try {
    const std::size_t index = node.choice(words);
    point.kind = words[index] == kBritishShearCenter ? SectionPoint::Kind::shear_center
                                                     : static_cast<SectionPoint::Kind>(index);
  } catch (const InputError&) {
    node.refuse("choice", "The value of " + node.label() + " must be [x, y], or one of: " + choices + ".");
  }
}

void PointOfAction::check(const SectionPoint& point, const Location& location) {
  if (point.kind != SectionPoint::Kind::coordinates) named_point_type().check(point.kind, location);
  NumberTuple::check(point.coordinates, location);
}

Json PointOfAction::describe() {
  Json type = named_point_type().describe();
  type["aliases"] = words_json({kBritishShearCenter});
  type["or"] = coordinates_type().describe();
  return type;
}

Json PointOfAction::write(const SectionPoint& point) {
  return point.kind == SectionPoint::Kind::coordinates ? NumberTuple::write(point.coordinates)
                                                       : named_point_type().write(point.kind);
}

void Inertia::read(const Node& node, Vector3& inertia) const {
  NumberTuple::read(node, inertia);
  check(inertia, node);
}

void Inertia::check(const Vector3& inertia, const Location& location) {
  for (const double component : inertia) require_not_negative(component, location);
}

Json Inertia::describe() const {
  Json type = NumberTuple::describe();
  type["item"] = Number{dimension, Sign::positive_or_zero}.describe();
  return type;
}

void RotorSpeeds::read(const Node& node, Speeds& speeds) {
  if (!node.is_list() || node.size() != speeds.size())
    node.refuse("type", "Expected the minimum and the maximum in rpm for " + node.label() +
                            ", such as [6.9, 12.1]. For a fixed speed, give it twice.");
  for (std::size_t i = 0; i < speeds.size(); ++i)
    speeds[i] = speed_in_rpm(node.items()[i].called(node.label()));
  check(speeds, node);
}

void RotorSpeeds::check(const Speeds& speeds, const Location& location) {
  for (const double speed : speeds) require_not_negative(speed, location);
  if (speeds[0] > speeds[1])
    location.refuse("range", "The rotor speeds run from " + show(speeds[0]) + " to " + show(speeds[1]) +
                                 " rpm. Give the minimum first.");
}

Json RotorSpeeds::describe() {
  Json type = NumberTuple{dimension::kNone, {"min", "max"}}.describe();
  type["item"] = Number{{kRpm}, Sign::positive_or_zero}.describe();
  return type;
}

void CaseName::read(const Node& node, std::string& name) {
  name = trimmed(node.text());
  check(name, node);
}

void CaseName::check(const std::string& name, const Location& location) {
  if (is_name_key(name) || is_value_key(name))
    location.refuse("case-name", "A load case cannot be called " + in_quotes(name) +
                                     ", since 'name', 'key' and 'value' are reserved. Rename it.");
}

Json CaseName::write(const std::string& name) { return name.empty() ? BeamProblem{}.cases[kBaseCase] : name; }

Json LoadList::write(const std::vector<LoadInput>& loads) const {
  Json list = List::write(loads);
  for (Json& load : list) {
    if (!load.contains("moment")) load.emplace(load.contains("z") ? "force" : "line", Vector3{});
  }
  return list;
}

void Combinations::read(const Node& node, std::vector<CombinationInput>& combinations) {
  if (!node.is_map() && !node.is_list()) refuse_combination(node);
  combinations.clear();
  std::set<std::string> names;
  for (const auto& [name, entry] : node.entries(limits::kLoadCases)) {
    CombinationInput& added = combinations.emplace_back(CombinationInput{std::string(trimmed(name))});
    const Node factors = entry.called(label_of(added));
    if (!factors.is_map()) refuse_combination(factors);
    for (const auto& [key, factor] : factors.entries(limits::kLoadCases + 1)) {
      if (is_name_key(key) && node.is_list()) continue;
      if (is_value_key(key)) refuse_combination(factors);
      if (factor.is_null() && parse_decimal(key))
        factors.refuse("decimal-comma", "A factor in " + factors.label() + " seems to have a comma before " +
                                            in_quotes(key) + ". Write decimals with a point.");
      added.factors.emplace_back(trimmed(key),
                                 factor.called(in_quotes(key) + " of " + factors.label()).number());
    }
    check_combination(added, names, factors);
  }
}

void Combinations::check(std::vector<CombinationInput>& combinations, const Location& location) {
  location.require_few_entries(combinations.size(), limits::kLoadCases);
  std::set<std::string> names;
  for (CombinationInput& each : combinations)
    check_combination(each, names, location.entry(each.name, label_of(each)));
}

Json Combinations::describe() {
  Json factors = type_of_kind("map").set("item", Number{}.describe()).set("min_count", 1).done();
  return type_of_kind("map").set("item", std::move(factors)).set_flag("is_ordered", true).done();
}

Json Combinations::write(const std::vector<CombinationInput>& combinations) {
  Json map = Json::object();
  for (const CombinationInput& each : combinations) {
    for (const auto& [name, factor] : each.factors) map[each.name][name] = factor;
  }
  return map;
}

void check_support(const SupportInput& support, const Location& location) {
  const std::array<bool, kDofCount> holds = held_movements(support);
  for (int dof = 0; dof < kDofCount; ++dof) {
    if (holds[dof] && support.springs[dof] > 0)
      location.of_key("springs").refuse(
          "spring-on-held", "The spring on " + std::string(kDofNames[dof]) + " would do nothing, since " +
                                location.label() +
                                " holds that movement. Remove the spring, or list only the rigid movements "
                                "under 'hold' and leave 'type' out.");
  }
  // Springs of 0 draw only a warning, in beam/problem.cpp, since a parameter may run down to that.
  if (location.is_file() && is_idle(support) && !location.is_written("hold") &&
      !location.is_written("springs"))
    location.refuse("empty-support", "Nothing is held by " + location.label() +
                                         ". Give it a 'type', movements to 'hold', or 'springs'.");
}

void check_load(const LoadInput& load, const Location& location) {
  const bool has_force = load.force != Vector3{} || load.moment != Vector3{} ||
                         location.is_written("force") || location.is_written("moment");
  const bool has_line = load.line != decltype(load.line){} || location.is_written("line");
  if ((load.z || has_force) && (has_line || load.from || load.to))
    location.refuse("load-kind", "The keys of a point load and of a line load are mixed in " +
                                     location.label() +
                                     ". A point load has 'z' with 'force' or 'moment', and a line load has "
                                     "'line' with 'from' and 'to'.");
  if (has_force && !load.z) location.refuse_missing("z");
  // A struct cannot tell a load of zero from none.
  if (location.is_file() && !has_force && !has_line)
    location.refuse("missing-key", (load.z ? "Add 'force' or 'moment' to "
                                           : "Add 'line', or 'z' with 'force' or 'moment', to ") +
                                       location.label() + ".");
}

}  // namespace csf::format
