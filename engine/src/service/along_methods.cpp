#include "csf/limits.hpp"
#include "service/call.hpp"

namespace csf {
namespace {

Json columns_of(const Call& call, const std::vector<std::string>& keys,
                std::vector<std::vector<double>> columns) {
  Object values;
  for (std::size_t k = 0; k < keys.size(); ++k) values.set(keys[k], call.array(std::move(columns[k])));
  return values.done();
}

Object identified(const ComponentId& id) {
  Object object;
  object.set("file", id.file)
      .set_text("kind", id.is_fiber ? "fiber" : "polygon")
      .set("index", id.index)
      .set("name", id.name);
  return object;
}

SolidOptions solid_options(const Call& call) {
  SolidOptions options;
  if (call.arguments.find("loads")) {
    options.input = call.beam_input();
    options.beam = static_cast<const BeamOptions&>(*options.input);
  }
  options.steps = call.optional_whole("steps", 0, limits::kSteps);
  options.mode = call.optional_whole("mode", 0, limits::kModes - 1);
  options.vibration = call.optional_whole("vibration", 0, limits::kModes - 1);
  options.buckling = call.optional_whole("buckling", 0, limits::kModes - 1);
  options.slices = call.optional_whole("slices", 0, limits::kSteps);
  if (const auto interfaces = call.arguments.find("interfaces")) options.interfaces = interfaces->flag();
  return options;
}

}  // namespace

Json method::length(const Call& call) { return call.arguments.at("z").number(dimension::kLength); }

Json method::stations(const Call& call) {
  const auto spacing = static_cast<Spacing>(call.arguments.at("spacing").choice({"even", "lobatto"}));
  const double count = call.arguments.at("count").called("the number of stations").number();
  require_station_count(call.model(), count, spacing);
  return call.array(call.member->stations(static_cast<int>(count), spacing));
}

Json method::sample(const Call& call) {
  const std::vector<std::string> keys = call.keys();
  return columns_of(call, keys, call.member->sample(call.limited_stations(), keys));
}

Json method::curves(const Call& call) {
  const std::vector<std::string> keys = call.keys();
  Curves found =
      call.member->curves(keys, call.arguments.at("points").whole(2, limits::kStations), call.host.progress);
  return Object()
      .set("z", call.array(std::move(found.zs)))
      .set("values", columns_of(call, keys, std::move(found.values)))
      .set("solved_at", Json(found.solved_at))
      .done();
}

Json method::weights(const Call& call) {
  WeightCurves found =
      call.arguments.at("whole").flag() ? call.member->weights() : call.member->weights(call.stations);
  Json series = Json::array();
  for (WeightSeries& each : found.series) {
    series.push_back(identified(each.id)
                         .set("weight", call.array(std::move(each.weight)))
                         .set("shear_weight", call.array(std::move(each.shear_weight)))
                         .done());
  }
  return Object().set("z", call.array(std::move(found.zs))).set("series", std::move(series)).done();
}

Json method::law(const Call& call) {
  const int file = call.file();
  const int polygon = call.arguments.at("polygon").whole(0, call.model().parts[file].polygon_count - 1);
  return call.array(call.member->law(call.arguments.at("expression").text(), call.stations, file, polygon));
}

Json method::volume(const Call& call) {
  const bool has_length = call.model().length() > 0;
  const double from = has_length ? call.number("from") : 0;
  const VolumeResult found = call.member->volume(from, has_length ? call.number("to") : 0);
  Json components = Json::array();
  for (const ComponentVolume& each : found.components) {
    components.push_back(identified(each.id)
                             .set("volume", each.volume)
                             .set("volume_net", each.volume_net)
                             .set("volume_weighted", each.volume_weighted)
                             .set("mass", each.mass)
                             .done());
  }
  return Object()
      .set("volume", found.volume)
      .set("volume_weighted", found.volume_weighted)
      .set("mass", found.mass)
      .set("polygons", std::move(components))
      .set("reasons", json_of(found.reasons))
      .done();
}

Json method::polynomials(const Call& call) {
  const Polynomials found = call.member->polynomials();
  Json pieces = Json::array();
  for (const PolynomialPiece& piece : found.pieces) {
    Object named;
    for (const auto& [name, coefficients] : piece.polynomials) named.set(name, Json(coefficients));
    pieces.push_back(
        Object().set("z0", piece.from).set("z1", piece.to).set("polynomials", named.done()).done());
  }
  return Object().set("pieces", std::move(pieces)).set_if_any("reason", found.reason).done();
}

Json method::solid(const Call& call) {
  const SolidOptions options = solid_options(call);
  SolidMesh mesh = call.member->solid(options);
  Json fibers = Json::array();
  for (std::vector<float>& line : mesh.fibers) fibers.push_back(call.array(std::move(line)));
  return Object()
      .set("origin", Json(mesh.origin))
      .set("positions", call.array(std::move(mesh.positions)))
      .set("triangles", call.array(std::move(mesh.triangles)))
      .set("outer_triangles", static_cast<double>(mesh.outer_triangles))
      .set("weight", call.array(std::move(mesh.weight)))
      .set("shear_weight", call.array(std::move(mesh.shear_weight)))
      .set("polygon", call.array(std::move(mesh.polygon)))
      .set("generators", call.array(std::move(mesh.generators)))
      .set("outlines", call.array(std::move(mesh.outlines)))
      .set("centroid_line", call.array(std::move(mesh.centroid_line)))
      .set("fibers", std::move(fibers))
      .set("stress", mesh.stress.empty() ? Json() : call.array(std::move(mesh.stress)))
      .set("displacement", mesh.displacement.empty() ? Json() : call.array(std::move(mesh.displacement)))
      .done();
}

}  // namespace csf
