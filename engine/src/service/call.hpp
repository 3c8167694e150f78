#pragma once

#include "api/member_state.hpp"
#include "csf/service.hpp"
#include "formats/geometry/node.hpp"
#include "formats/json.hpp"

namespace csf {

/// One request to the service, as a method sees it.
struct Call {
  Node arguments;
  std::vector<double> stations;
  const Host& host;
  std::vector<NumberArray>& arrays;
  Member* member = nullptr;

  const Model& model() const { return member->state().model(); }

  double number(std::string_view name) const { return arguments.at(name).number(); }
  std::optional<double> optional_number(std::string_view name) const;
  std::optional<int> optional_whole(std::string_view name, int min, int max) const;
  /// The stations, if there are not too many for one reply.
  const std::vector<double>& limited_stations() const;
  /// The index of one file of the stack.
  int file() const;
  /// Those under "keys"; without any, all that need no torsion solve.
  std::vector<std::string> keys() const;
  /// The file's `beam` block, in which the keys under "loads" replace its own, and the "case".
  BeamInput beam_input() const;
  /// The part of it that has no lists.
  BeamOptions beam_options() const;

  /// Hands an array over without turning its numbers into text.
  Json array(NumberArray values) const;
  Json coordinates(std::span<const Point> points) const;
};

Json json_of(Point p);
Json json_of(const Box& box);
Json json_of(const Place& place);
Json json_of(const Reasons& reasons);
Json json_of(const std::vector<Diagnostic>& diagnostics);
Json json_of(const BeamInput& input);

/// Each method reads its arguments, calls the typed API, and writes the result as JSON.
namespace method {

Json engine_info();
Json profiles();
Json member_info(const Call& call);
Json read_table(const Call& call);

// section_methods.cpp
Json reports(const Call& call);
Json section(const Call& call);
Json first_moment(const Call& call);
Json stiffness(const Call& call);
Json torsion(const Call& call);

// along_methods.cpp
Json length(const Call& call);
Json stations(const Call& call);
Json sample(const Call& call);
Json curves(const Call& call);
Json weights(const Call& call);
Json law(const Call& call);
Json volume(const Call& call);
Json polynomials(const Call& call);
Json solid(const Call& call);

// beam_methods.cpp
Json beam(const Call& call);
Json envelope(const Call& call);
Json beam_scope(const Call& call);
Json stress(const Call& call);
Json compare_steps(const Call& call);

// export_methods.cpp
Json opensees_data(const Call& call);
Json sap2000_tables(const Call& call);
Json opensees_model(const Call& call);
Json s2k_model(const Call& call);
Json elastodyn_tower(const Call& call);
Json subdyn_model(const Call& call);
Json beamdyn_blade(const Call& call);
Json cut(const Call& call);
Json table(const Call& call);

}  // namespace method
}  // namespace csf
