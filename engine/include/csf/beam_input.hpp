#pragma once

// The supports, loads and masses of a member as a beam. docs/beam.md describes the keys that these mirror.
// All values are in the member's units, and every z is the true coordinate.

#include <array>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "csf/diagnostic.hpp"
#include "csf/point.hpp"

namespace csf {

using Vector3 = std::array<double, 3>;

enum class Support { fixed, pinned, free };

/// Supports at the ends, simple loads, and the options of the analysis. The tip is the last section.
struct BeamOptions {
  std::array<Support, 2> supports{Support::fixed, Support::free};
  Vector3 tip_force{};
  Vector3 tip_moment{};
  Vector3 uniform_load{};
  Vector3 gravity{};
  double tip_mass = 0;
  int modes = 3;
  bool shear = false;
  int steps = 0;
  bool second_order = false;
  int buckling = 1;                     ///< The number of critical load factors.
  std::array<double, 2> rotor_speed{};  ///< The minimum and maximum in rpm, or zeros without a rotor.
  int rotor_blades = 3;

  friend bool operator==(const BeamOptions&, const BeamOptions&) = default;
};

/// Where in the section a load or a support acts.
struct SectionPoint {
  enum class Kind { centroid, shear_center, top, bottom, coordinates };

  Kind kind = Kind::centroid;
  Point coordinates = {};  ///< For Kind::coordinates.

  friend bool operator==(const SectionPoint&, const SectionPoint&) = default;
};

/// A number, or an expression of z such as "200*(1 + z/9)".
struct Formula {
  double value = 0;
  std::string expression = {};  ///< If it is not empty, it replaces `value`.

  friend bool operator==(const Formula&, const Formula&) = default;
};

enum class SupportType { fixed, pinned, roller };
/// Whether a support keeps the section from warping.
enum class Warping { automatic, held, free };

/// The arrays are in the order ux, uy, uz, rx, ry, rz.
struct SupportInput {
  double z = 0;
  std::optional<SupportType> type = {};
  std::array<bool, 6> hold = {};  ///< In addition to what the type holds.
  std::array<double, 6> springs = {};
  SectionPoint at = {};
  std::optional<Warping> warping = {};  ///< By default that of the member if it is fixed, and otherwise free.
  Place place = {};

  friend bool operator==(const SupportInput&, const SupportInput&) = default;
};

/// Springs along x and y on the centroid line, over the whole length by default.
struct FoundationInput {
  std::optional<double> from = {};
  std::optional<double> to = {};
  Formula k = {};  ///< Force per unit of displacement and of length.
  Place place = {};

  friend bool operator==(const FoundationInput&, const FoundationInput&) = default;
};

struct MassInput {
  double z = 0;
  double mass = 0;
  Vector3 offset = {};   ///< From the centroid.
  Vector3 inertia = {};  ///< About its own centre, for rotation about x, y and z.
  Place place = {};

  friend bool operator==(const MassInput&, const MassInput&) = default;
};

/// A point load if it has a z. Otherwise it is a line load, over the whole length by default.
struct LoadInput {
  std::optional<double> z = {};
  Vector3 force = {};
  Vector3 moment = {};
  std::optional<double> from = {};
  std::optional<double> to = {};
  std::array<Formula, 3> line = {};  ///< Force per unit of z.
  SectionPoint at = {};
  std::string load_case = {};  ///< Empty for the case "base".
  Place place = {};

  friend bool operator==(const LoadInput&, const LoadInput&) = default;
};

struct CombinationInput {
  std::string name;
  std::vector<std::pair<std::string, double>> factors = {};  ///< Of the cases that it names.
  Place place = {};

  friend bool operator==(const CombinationInput&, const CombinationInput&) = default;
};

/// What the `beam` block holds besides BeamOptions.
struct BeamLayout {
  std::optional<std::vector<SupportInput>> support_list = {};  ///< In place of BeamOptions::supports.
  std::vector<FoundationInput> foundation = {};
  std::vector<MassInput> masses = {};
  std::vector<LoadInput> loads = {};
  std::vector<CombinationInput> combinations = {};
  Warping warping = Warping::automatic;

  friend bool operator==(const BeamLayout&, const BeamLayout&) = default;
};

/// All of the `beam` block, and which of its loads act.
struct BeamInput : BeamOptions, BeamLayout {
  std::string load_case = {};  ///< A case or a combination. If it is empty, every load acts once.

  friend bool operator==(const BeamInput&, const BeamInput&) = default;
};

}  // namespace csf
