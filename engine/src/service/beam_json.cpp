#include "service/beam_json.hpp"

namespace csf {
namespace {

template <class Owner>
using Components = std::array<std::pair<std::string_view, double Owner::*>, 6>;

constexpr Components<Displacement> kDisplacements{{{"ux", &Displacement::ux},
                                                   {"uy", &Displacement::uy},
                                                   {"uz", &Displacement::uz},
                                                   {"rx", &Displacement::rx},
                                                   {"ry", &Displacement::ry},
                                                   {"rz", &Displacement::rz}}};
constexpr Components<SectionForces> kForces{{{"Vx", &SectionForces::Vx},
                                             {"Vy", &SectionForces::Vy},
                                             {"N", &SectionForces::N},
                                             {"Mx", &SectionForces::Mx},
                                             {"My", &SectionForces::My},
                                             {"T", &SectionForces::T}}};
constexpr Components<Reaction> kReactions{{{"Fx", &Reaction::Fx},
                                           {"Fy", &Reaction::Fy},
                                           {"Fz", &Reaction::Fz},
                                           {"Mx", &Reaction::Mx},
                                           {"My", &Reaction::My},
                                           {"Mz", &Reaction::Mz}}};

// In the order of their enums.
constexpr std::array<std::string_view, 3> kSupportTypes{"fixed", "pinned", "roller"};
constexpr std::array<std::string_view, 4> kModeKinds{"x", "y", "torsion", "axial"};
constexpr std::array<std::string_view, 4> kBucklingKinds{"flexural", "torsional", "flexural-torsional",
                                                         "lateral-torsional"};

template <class Owner>
Object named(const Owner& owner, const Components<Owner>& components, Object object = {}) {
  for (const auto& [name, member] : components) object.set(name, owner.*member);
  return object;
}

template <class Item, class Convert>
Json list_of(const std::vector<Item>& items, const Convert& convert) {
  Json list = Json::array();
  for (const Item& item : items) list.push_back(convert(item));
  return list;
}

/// An array with one value of each item.
template <class Item, class Value>
Json column(const Call& call, const std::vector<Item>& items, const Value& value) {
  std::vector<double> values(items.size());
  for (std::size_t i = 0; i < items.size(); ++i) values[i] = std::invoke(value, items[i]);
  return call.array(std::move(values));
}

Object stress_of(const NormalStress& stress) {
  Object object;
  object.set("value", stress.value)
      .set("z", stress.z)
      .set("x", stress.at.x)
      .set("y", stress.at.y)
      .set("polygon", stress.component);
  return object;
}

Json stress_magnitude(const std::optional<NormalStress>& stress) {
  if (!stress) return {};
  return stress_of(*stress)
      .set("value", std::abs(stress->value))
      .set_text("sense", stress->value < 0 ? "compression" : "tension")
      .done();
}

Json stresses_of(const BeamResult& beam) {
  Json list = Json::array();
  for (const StressExtremes& each : beam.stresses) {
    list.push_back(Object()
                       .set("name", each.max.component)
                       .set("min", stress_of(each.min).done())
                       .set("max", stress_of(each.max).done())
                       .done());
  }
  return list;
}

Json reaction_of(const Reaction& r) { return std::vector{r.Fx, r.Fy, r.Fz, r.Mx, r.My, r.Mz}; }

Json diagrams_of(const Call& call, const std::vector<BeamStation>& stations) {
  Object diagrams;
  const auto add = [&](std::string_view name, const std::function<double(const BeamStation&)>& value) {
    diagrams.set(name, column(call, stations, value));
  };
  add("z", &BeamStation::z);
  add("Cx", [](const BeamStation& at) { return at.centroid.x; });
  add("Cy", [](const BeamStation& at) { return at.centroid.y; });
  add("stress_min", &BeamStation::stress_min);
  add("stress_max", &BeamStation::stress_max);
  for (const auto& each : kDisplacements)
    add(each.first, [&](const BeamStation& at) { return at.displacement.*each.second; });
  for (const auto& each : kForces)
    add(each.first, [&](const BeamStation& at) { return at.forces.*each.second; });
  add("B", &BeamStation::bimoment);
  add("px", [](const BeamStation& at) { return at.foundation_force.x; });
  add("py", [](const BeamStation& at) { return at.foundation_force.y; });
  return diagrams.done();
}

void add_modes(const Call& call, const BeamResult& beam, Object& result) {
  Json frequencies = beam.modes ? Json::array() : Json();
  Json modes = Json::array();
  for (const BendingMode& mode : beam.modes.value_or(std::vector<BendingMode>())) {
    frequencies.push_back(mode.frequency);
    modes.push_back(Object()
                        .set("frequency", mode.frequency)
                        .set("ux", column(call, mode.shape, &Point::x))
                        .set("uy", column(call, mode.shape, &Point::y))
                        .done());
  }
  result.set("frequencies", std::move(frequencies)).set("modes", std::move(modes));
}

template <class Peak>
Json value_and_z(const std::optional<Peak>& peak) {
  return peak ? Object().set("value", peak->value).set("z", peak->z).done() : Json();
}

Json station_of(const BeamStation& station) {
  const bool has_stress = !std::isnan(station.stress_min) && !std::isnan(station.stress_max);
  return named(station.forces, kForces, named(station.displacement, kDisplacements))
      .set("z", station.z)
      .set("B", station.bimoment)
      .set("stress_max",
           has_stress ? std::max(std::abs(station.stress_min), std::abs(station.stress_max)) : kNull)
      .done();
}

Json support_of(const SupportResult& support) {
  Json hold = Json::array();
  Object springs;
  for (std::size_t dof = 0; dof < kDisplacements.size(); ++dof) {
    if (support.holds[dof]) hold.push_back(std::string(kDisplacements[dof].first));
    if (support.springs[dof] > 0) springs.set(kDisplacements[dof].first, support.springs[dof]);
  }
  return named(support.reaction, kReactions)
      .set("z", support.z)
      .set("x", support.at.x)
      .set("y", support.at.y)
      .set_if_any("type", support.type ? kSupportTypes[static_cast<int>(*support.type)] : "")
      .set("hold", std::move(hold))
      .set("springs", springs.done())
      .set_flag("holds_warping", support.holds_warping)
      .set("key", support.key)
      .done();
}

Object shape_of(const Call& call, const std::vector<Displacement>& shape) {
  Object object;
  object.set("ux", column(call, shape, &Displacement::ux))
      .set("uy", column(call, shape, &Displacement::uy))
      .set("uz", column(call, shape, &Displacement::uz))
      .set("rz", column(call, shape, &Displacement::rz));
  return object;
}

Json vibration_of(const Call& call, const VibrationMode& mode) {
  return shape_of(call, mode.shape)
      .set("frequency", mode.frequency)
      .set_text("kind", kModeKinds[static_cast<int>(mode.kind)])
      .done();
}

Json buckling_of(const Call& call, const BucklingMode& mode) {
  return shape_of(call, mode.shape)
      .set("factor", mode.factor)
      .set_text("kind", kBucklingKinds[static_cast<int>(mode.kind)])
      .set("N_cr", value_and_z(mode.compression))
      .set("M_cr", value_and_z(mode.moment))
      .done();
}

Json rotor_of(const RotorCheck& rotor) {
  const auto band = [](const RotorBand& each) {
    return Object().set("harmonic", each.harmonic).set("from", each.from).set("to", each.to).done();
  };
  const auto clearance = [](const RotorClearance& each) {
    return Object()
        .set("frequency", each.frequency)
        .set("harmonic", each.harmonic)
        .set("margin", each.margin)
        .set("resonance_rpm", each.resonance_rpm)
        .done();
  };
  return Object()
      .set("bands", list_of(rotor.bands, band))
      .set("clearances", list_of(rotor.clearances, clearance))
      .done();
}

template <class Load>
Object load_of(const Load& load) {
  Object object;
  object.set("case", load.load_case).set("factor", load.factor).set("key", load.key);
  return object;
}

Json applied_of(const Call& call, const AppliedModel& applied) {
  const auto point_load = [](const AppliedPointLoad& load) {
    return load_of(load)
        .set("z", load.z)
        .set("x", load.at.x)
        .set("y", load.at.y)
        .set("force", Json(load.force))
        .set("moment", Json(load.moment))
        .done();
  };
  const auto line_load = [&](const AppliedLineLoad& load) {
    const auto along = [&](int axis) {
      return column(call, load.forces, [&](const Vector3& force) { return force[axis]; });
    };
    return load_of(load)
        .set("z", call.array(load.zs))
        .set("x", column(call, load.points, &Point::x))
        .set("y", column(call, load.points, &Point::y))
        .set("qx", along(0))
        .set("qy", along(1))
        .set("qz", along(2))
        .done();
  };
  const auto mass = [](const AppliedMass& each) {
    return Object()
        .set("z", each.z)
        .set("center", Json(each.center))
        .set("mass", each.mass)
        .set("weight", Json(each.weight))
        .set("key", each.key)
        .done();
  };
  const auto foundation = [&](const AppliedFoundation& each) {
    return Object()
        .set("z", call.array(each.zs))
        .set("k", call.array(each.stiffnesses))
        .set("key", each.key)
        .done();
  };
  return Object()
      .set("point_loads", list_of(applied.point_loads, point_load))
      .set("line_loads", list_of(applied.line_loads, line_load))
      .set("masses", list_of(applied.masses, mass))
      .set("foundations", list_of(applied.foundations, foundation))
      .done();
}

}  // namespace

Json json_of(const SectionForces& forces) { return named(forces, kForces).done(); }
Json json_of(const NormalStress& stress) { return stress_of(stress).done(); }

Object beam_json(const Call& call, const BeamResult& beam) {
  Object result;
  add_modes(call, beam, result);
  const auto mode = [&](const VibrationMode& each) { return vibration_of(call, each); };
  const auto buckling = [&](const BucklingMode& each) { return buckling_of(call, each); };
  result.set("tip", named(beam.tip, kDisplacements).done())
      .set("deflection_max", value_and_z(beam.deflection_max))
      .set("stress_max", stress_magnitude(beam.stress_max))
      .set("stresses", stresses_of(beam))
      .set("reactions", Object()
                            .set("start", reaction_of(beam.start_reaction))
                            .set("end", reaction_of(beam.tip_reaction))
                            .done())
      .set("supports", list_of(beam.supports, support_of))
      .set("stations", list_of(beam.stations, station_of))
      .set("vibration", beam.vibration ? list_of(*beam.vibration, mode) : Json())
      .set("buckling", beam.buckling ? list_of(*beam.buckling, buckling) : Json())
      .set("buckling_limits", Json(beam.buckling_limits))
      .set_flag("has_equilibrium", beam.has_equilibrium)
      .set("rotor", beam.rotor ? rotor_of(*beam.rotor) : Json())
      .set("K", beam.stiffness ? Json(*beam.stiffness) : Json())
      .set("diagrams", diagrams_of(call, beam.diagrams))
      .set("applied", applied_of(call, beam.applied))
      .set("cases", Json(beam.cases))
      .set("combinations", Json(beam.combinations))
      .set_flag("has_warping_stiffness", beam.has_warping_stiffness)
      .set("reasons", json_of(beam.reasons));
  return result;
}

Json envelope_json(const Call& call, const BeamEnvelope& envelope, const std::vector<double>& support_zs) {
  const auto combination = [&](const CombinationResult& each) {
    Json supports = Json::array();
    for (std::size_t i = 0; i < each.reactions.size(); ++i)
      supports.push_back(named(each.reactions[i], kReactions).set("z", support_zs[i]).done());
    return Object()
        .set("name", each.name)
        .set("deflection_max", value_and_z(each.deflection_max))
        .set("stress_max", stress_magnitude(each.stress_max))
        .set("buckling", each.buckling)
        .set("supports", std::move(supports))
        .done();
  };
  return Object()
      .set("z", column(call, envelope.min, &BeamStation::z))
      .set("min", diagrams_of(call, envelope.min))
      .set("max", diagrams_of(call, envelope.max))
      .set("combinations", list_of(envelope.combinations, combination))
      .done();
}

}  // namespace csf
