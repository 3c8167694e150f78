#include "api/part_cut.hpp"
#include "csf/exports.hpp"
#include "formats/geometry/declaration.hpp"
#include "formats/solvers/solver_files.hpp"
#include "service/call.hpp"

namespace csf {
namespace {

SectionTableOptions table_options(const Call& call) {
  const std::optional<Node> plot = call.arguments.find("plot");
  return {.stations = call.stations,
          .young_modulus = call.optional_number("E_ref"),
          .poisson_ratio = call.optional_number("nu"),
          .are_lobatto_stations = call.arguments.find("lobatto").has_value(),
          .plot_file = plot ? std::optional(plot->text()) : std::nullopt,
          .progress = call.host.progress};
}

OpenFastOptions openfast_options(const Call& call) {
  return {.input = call.beam_input(),
          .damping = call.number("damping"),
          .shear_modulus = call.optional_number("G"),
          .poisson_ratio = call.optional_number("nu"),
          .progress = call.host.progress};
}

}  // namespace

Json method::opensees_data(const Call& call) { return csf::opensees_data(*call.member, table_options(call)); }
Json method::sap2000_tables(const Call& call) {
  return csf::sap2000_tables(*call.member, table_options(call));
}

Json method::opensees_model(const Call& call) {
  return csf::opensees_model(*call.member,
                             {.beam = call.beam_options(),
                              .python = call.arguments.at("python").flag(),
                              .lobatto_points = call.optional_whole("lobatto", 2, kMaxOpenSeesPoints),
                              .shear_modulus = call.optional_number("G"),
                              .poisson_ratio = call.optional_number("nu"),
                              .progress = call.host.progress,
                              .input = call.beam_input()});
}

Json method::s2k_model(const Call& call) {
  return csf::s2k_model(*call.member, {.input = call.beam_input(),
                                       .is_upright = call.arguments.at("upright").flag(),
                                       .shear_modulus = call.optional_number("G"),
                                       .poisson_ratio = call.optional_number("nu"),
                                       .progress = call.host.progress});
}

Json method::elastodyn_tower(const Call& call) {
  return csf::elastodyn_tower(
      *call.member, {call.beam_options(), call.stations, call.number("damping"), call.beam_input()});
}

Json method::subdyn_model(const Call& call) {
  return csf::subdyn_model(*call.member, openfast_options(call));
}

Json method::beamdyn_blade(const Call& call) {
  const BeamDynFiles files =
      csf::beamdyn_blade(*call.member, openfast_options(call), call.arguments.at("blade_file").text());
  return Object().set("primary", files.primary).set("blade", files.blade).done();
}

// With the next two, the package writes a part of a member as a geometry file again.

Json method::cut(const Call& call) {
  const Part& part = call.model().parts[call.file()];
  const double z = call.number("z");
  Json components = Json::array();
  for (const CutComponent& each :
       cut_part(part, z, call.arguments.at("span").whole(0, part.span_count() - 1))) {
    components.push_back(Object()
                             .set("points", call.coordinates(each.points))
                             .set("typed_weight", each.typed_weight)
                             .set("weight", each.weight)
                             .set("shear_weight", each.shear_weight)
                             .set_if_any("shear_law", each.shear_law)
                             .set("area", each.area)
                             .set("density", each.density)
                             .set("thickness", each.thickness)
                             .set("modulus_ratio", each.modulus_ratio)
                             .set("shear_ratio", each.shear_ratio)
                             .done());
  }
  return Object()
      .set("components", std::move(components))
      .set("torsion", format::torsion_record().to_json(part.torsion))
      .done();
}

Json method::table(const Call& call) {
  const Scope& scope = call.member->state().scopes[call.file()];
  return call.coordinates(scope.table(call.arguments.at("name").text())->rows());
}

}  // namespace csf
