#pragma once

#include "csf/model.hpp"
#include "csf/results.hpp"

namespace csf {

struct SectionTableOptions {
  std::vector<double> stations;
  /// The material that the table states. By default it is that of the first station.
  std::optional<double> young_modulus = {};
  std::optional<double> poisson_ratio = {};
  // For the heading of the SAP2000 tables.
  bool are_lobatto_stations = false;
  std::optional<std::string> plot_file = {};
  Progress progress = nullptr;
};

struct OpenSeesOptions {
  BeamOptions beam = {};
  bool python = false;                     ///< For openseespy, in place of Tcl.
  std::optional<int> lobatto_points = {};  ///< In each element. By default enough are chosen.
  /// For a member whose material has neither.
  std::optional<double> shear_modulus = {};
  std::optional<double> poisson_ratio = {};
  Progress progress = nullptr;
  /// In place of `beam`. Without it, `beam` and the member's own lists apply, as in Member::beam.
  std::optional<BeamInput> input = {};
};

struct S2kOptions {
  std::optional<BeamInput> input = {};  ///< By default the member's own.
  /// Whether z points up, as in a tower. Otherwise y does, and the member lies along SAP2000's X.
  bool is_upright = false;
  /// For a member whose material has neither.
  std::optional<double> shear_modulus = {};
  std::optional<double> poisson_ratio = {};
  Progress progress = nullptr;
};

struct ElastoDynOptions {
  BeamOptions beam = {};              ///< With `second_order`, the mode shapes include gravity.
  std::vector<double> stations = {};  ///< By default suitable ones are chosen.
  double damping = 1;                 ///< In percent of critical.
  /// In place of `beam`. Without it, `beam` and the member's own lists apply, as in Member::beam.
  std::optional<BeamInput> input = {};
};

/// For SubDyn and BeamDyn.
struct OpenFastOptions {
  std::optional<BeamInput> input = {};  ///< By default the member's own.
  double damping = 1;                   ///< In percent of critical.
  /// For a member whose material has neither.
  std::optional<double> shear_modulus = {};
  std::optional<double> poisson_ratio = {};
  Progress progress = nullptr;
};

struct BeamDynFiles {
  std::string primary;  ///< With the key points.
  std::string blade;    ///< With the stiffness and mass matrices.
};

}  // namespace csf
