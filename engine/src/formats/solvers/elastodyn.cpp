// The tower file of OpenFAST's ElastoDyn. Fore-aft is along x.

#include "base/text.hpp"
#include "base/units.hpp"
#include "beam/tower_table.hpp"
#include "formats/solvers/openfast_file.hpp"
#include "formats/solvers/solver_files.hpp"

namespace csf {
namespace {

/// An error of 2 % in a stiffness or a mass moves a frequency by 1 %.
constexpr double kAcceptableError = 0.02;
/// A centroid that moves by less than this share of the height leaves the tower straight enough.
constexpr double kStraightness = 1e-3;
/// ElastoDyn takes two modes in each direction, each as a polynomial with these powers.
constexpr int kModesPerDirection = 2;
constexpr int kLowestPower = 2;
constexpr int kHighestPower = 6;
/// Two stations within this share of the height are a pair that stands for a step.
constexpr double kPairOfRows = 1e-3;
/// By how much ElastoDyn's first and second frequency may miss the member's. Only the first lies near the
/// rotor's bands. Too few nodes may cause a quarter of it.
constexpr std::array<double, kModesPerDirection> kFrequencyTolerance{0.01, 0.04};
constexpr double kShareOfSampling = 0.25;
constexpr int kMaxNodes = 200;
constexpr int kConvergedNodes = 4000;

/// The modes in one direction.
struct TowerModes {
  Dof direction = kUx;
  std::array<double, kModesPerDirection> frequencies{};
  std::array<ModePolynomial, kModesPerDirection> shapes{};

  std::string name(int mode) const {
    return (direction == kUx ? "TwFAM" : "TwSSM") + formatted(mode + 1) + "Sh";
  }
};

TowerRow row_at(Analysis& analysis, double z, OpenFastFile& file) {
  const Model& model = analysis.field.model();
  Log& log = file.log;
  Station station(analysis, analysis.field.at(z), &log);
  const Elastic& e = station.elastic();
  const Part& part = station.part();
  if (std::isnan(station.mass().area)) throw InputError("no-density", kNoDensity, part.place);
  if (!(e.i2 > 0) || station.mass().area == 0)
    throw InputError(
        "no-stiffness",
        "ElastoDyn needs mass and stiffness everywhere, and the section at z = " + show(z) + " lacks them.",
        part.place);
  if (has_product_moment(e))
    log.warn("unsymmetric", "Ixy is not 0, but ElastoDyn bends the tower along x and along y separately.",
             part.place);
  const Point base_center = weighted_elastic(analysis.field.at(model.z0())).center;
  if (norm(e.center - base_center) > kStraightness * model.length())
    log.warn("moving-centroid", "The centroid moves, but ElastoDyn takes the tower as straight and upright.",
             part.place);
  const SiScale& si = file.si;
  const double young = si.force * si.length * si.length * part.material.young_or_one();
  return {si.mass / si.length * station.mass().area, young * e.iy, young * e.ix};
}

/// ElastoDyn draws straight lines between the rows. Warns of the interval in which they are worst.
void check_stations(const TowerStations& stations, std::span<const double> zs, Log& log) {
  TowerStations::Miss worst;
  double step_inside = kNull;
  for (std::size_t i = 1; i < zs.size(); ++i) {
    if (zs[i] - zs[i - 1] <= kPairOfRows * (zs.back() - zs.front())) continue;
    const TowerStations::Miss miss = stations.worst_between(zs[i - 1], zs[i]);
    if (miss.error <= worst.error) continue;
    worst = miss;
    const auto step = std::lower_bound(stations.steps().begin(), stations.steps().end(), zs[i - 1]);
    step_inside = step != stations.steps().end() && *step <= zs[i] ? *step : kNull;
  }
  if (worst.error <= kAcceptableError) return;
  log.warn("few-stations",
           "Straight lines between the stations miss the mass or stiffness at z = " + show(worst.z) + " by " +
               formatted(100 * worst.error, "{:.1f}") + " %. " +
               (std::isnan(step_inside) ? "Use more stations."
                                        : "The member has a step at z = " + show(step_inside) +
                                              ", which needs a station just below it and one just above.") +
               " If no stations are given, suitable ones are chosen.");
}

TowerTable table_of(Analysis& analysis, std::vector<double> zs, OpenFastFile& file) {
  const Model& model = analysis.field.model();
  const TowerStations stations(analysis.field, [&](double z) { return row_at(analysis, z, file); });
  if (zs.empty()) zs = stations.choose();
  if (zs.size() < 2 || zs.front() != model.z0() || zs.back() != model.z1() ||
      std::adjacent_find(zs.begin(), zs.end(), std::greater_equal<>()) != zs.end())
    throw InputError("stations",
                     "ElastoDyn's stations must rise from the first section to the last, and include both.");
  check_stations(stations, zs, file.log);
  TowerTable table{file.si.length * model.length(), height_fractions(zs)};
  for (const double z : zs) table.rows.push_back(row_at(analysis, z, file));
  return table;
}

/// Gives the mass that is spread.
double add_masses(const BeamProblem& problem, const Model& model, const SiScale& si, TowerTable& table) {
  double spread = 0;
  for (const PointMass& mass : problem.masses) {
    if (mass.z == model.z1()) {
      table.top_masses.push_back(si.of(mass));
    } else if (mass.mass > 0) {
      table.spread(si.mass * mass.mass,
                   std::clamp((mass.z + mass.offset.z - model.z0()) / model.length(), 0.0, 1.0));
      spread += si.mass * mass.mass;
    }
  }
  return spread;
}

/// In m/s², or 0 in first-order theory. OpenFAST's gravity acts along -z, whatever the member's does.
double gravity_of(const BeamProblem& problem, OpenFastFile& file) {
  const Vec3 given = file.si.force / file.si.mass * problem.gravity;
  const double size = norm(given);
  if (!problem.second_order) {
    if (given.z < 0)
      file.log.note("tower-gravity",
                    "The mode shapes leave gravity out. To include it, switch 'second_order' on "
                    "(--second-order).");
    return 0;
  }
  const double gravity = size > 0 ? size : kStandardGravity;
  if (given.z >= 0 || norm(given.flat()) > 0)
    file.log.note("tower-gravity", "The member has no 'gravity' along -z. The mode shapes take " +
                                       show(gravity) + " m/s^2 in that direction, as OpenFAST does.");
  return gravity;
}

TowerModes modes_of(const BeamSolution& tower, Dof direction, Log& log) {
  const Place& place = tower.axis.analysis().field.model().parts[0].place;
  if (!tower.has_equilibrium)
    throw InputError(
        "tower-buckles",
        "The tower buckles under its own weight and that of its masses, so it has no modes. Check "
        "their units, or stiffen it.",
        place);
  const Vibration vibration = vibration_of(tower, kModesPerDirection, direction == kUx ? Plane::x : Plane::y);
  if (vibration.bending.size() < kModesPerDirection)
    throw InputError("no-density", vibration.no_bending, place);
  TowerModes modes{direction};
  for (int m = 0; m < kModesPerDirection; ++m) {
    modes.frequencies[m] = vibration.bending[m].frequency();
    modes.shapes[m] = fit_mode(vibration.bending[m], direction, tower.axis.z0(), tower.axis.z1());
    if (modes.shapes[m].misfit <= kAcceptableError) continue;
    log.warn("mode-fit", "The polynomial " + modes.name(m) + " misses its mode shape by up to " +
                             formatted(100 * modes.shapes[m].misfit, "{:.1f}") +
                             " %. Check ElastoDyn's frequencies.");
  }
  return modes;
}

/// The lowest multiple of kSpreadDivisor that samples the table well.
int nodes_for(const TowerTable& table, std::span<const TowerModes> planes) {
  const auto sampled = [&](int plane, int nodes) {
    return table.frequencies(planes[plane].shapes, planes[plane].direction, nodes);
  };
  const std::array limits{sampled(0, kConvergedNodes), sampled(1, kConvergedNodes)};
  const auto samples_well = [&](int plane, int nodes) {
    const auto found = sampled(plane, nodes);
    return std::abs(found[0] / limits[plane][0] - 1) <= kShareOfSampling * kFrequencyTolerance[0] &&
           std::abs(found[1] / limits[plane][1] - 1) <= kShareOfSampling * kFrequencyTolerance[1];
  };
  int nodes = kSpreadDivisor;
  while (nodes < kMaxNodes && !(samples_well(0, nodes) && samples_well(1, nodes))) nodes += kSpreadDivisor;
  return nodes;
}

void check_frequencies(const TowerTable& table, std::span<const TowerModes> planes, int nodes, Log& log) {
  std::string missed;
  for (const TowerModes& modes : planes) {
    const auto found = table.frequencies(modes.shapes, modes.direction, nodes);
    for (int m = 0; m < kModesPerDirection; ++m) {
      if (std::abs(found[m] / modes.frequencies[m] - 1) > kFrequencyTolerance[m])
        missed += (missed.empty() ? "" : ", ") + change_from(modes.frequencies[m], found[m]) + " for " +
                  modes.name(m);
    }
  }
  if (missed.empty()) return;
  log.warn("tower-frequency",
           "ElastoDyn's table and polynomials cannot follow this tower. Its frequency is " + missed +
               ". SubDyn can: use the export 'subdyn'.");
}

void report_ignored(const BeamProblem& problem, Log& log) {
  if (problem.shear) {
    log.warn(
        "shear-ignored",
        "ElastoDyn's tower has no shear deformation. The mode shapes are found without it, and 'shear' is "
        "ignored.");
  }
  if (problem.steps > 0)
    log.note("steps-ignored", "The tower file is that of the continuous member, without 'steps'.");
}

std::string listed(Vec3 values) {
  return "(" + show(values.x) + ", " + show(values.y) + ", " + show(values.z) + ")";
}

/// What the user must give ElastoDyn's main file, for the shapes to be those of its tower.
std::vector<std::string> notes_of(const TowerTable& table, int nodes) {
  std::vector<std::string> notes{"In ElastoDyn's main file, set TwrNodes to " + formatted(nodes) + "."};
  for (const PointMass& mass : table.top_masses) {
    notes.push_back("The shapes have " + formatted(mass.mass) + " kg at " + listed(mass.offset) +
                    " m from the top, with the inertia " + listed(mass.inertia) +
                    " kg m^2 about that point. It is not in the table.");
  }
  return notes;
}

void add_table(const TowerTable& table, double damping, OpenFastFile& file) {
  file.add_rule("TOWER PARAMETERS");
  file.add_value(static_cast<double>(table.rows.size()), "NTwInpSt", "Rows in the table below");
  for (const char* name : {"TwrFADmp(1)", "TwrFADmp(2)", "TwrSSDmp(1)", "TwrSSDmp(2)"})
    file.add_value(damping, name, "Damping of this mode (% of critical)");
  file.add_rule("TOWER ADJUSTMENT FACTORS");
  for (const char* name :
       {"FAStTunr(1)", "FAStTunr(2)", "SSStTunr(1)", "SSStTunr(2)", "AdjTwMa", "AdjFASt", "AdjSSSt"})
    file.add_value(1, name, "1 leaves the tower as computed");
  file.add_rule("DISTRIBUTED TOWER PROPERTIES");
  file.add(
      "  HtFract        TMassDen       TwFAStif       TwSSStif\n    (-)           (kg/m)         (Nm^2)      "
      "   (Nm^2)");
  for (std::size_t i = 0; i < table.rows.size(); ++i) {
    std::string cells = formatted(table.fractions[i], "{:.7E}");
    for (const double value : table.rows[i]) cells += formatted(value, "  {:.7E}");
    file.add(cells);
  }
}

void add_modes(const TowerModes& modes, OpenFastFile& file) {
  file.add_rule(modes.direction == kUx ? "TOWER FORE-AFT MODE SHAPES" : "TOWER SIDE-TO-SIDE MODE SHAPES");
  for (int m = 0; m < kModesPerDirection; ++m) {
    for (int power = kLowestPower; power <= kHighestPower; ++power) {
      file.add_value(
          formatted(modes.shapes[m].coefficients[power - kLowestPower], "{:.9g}"),
          modes.name(m) + "(" + formatted(power) + ")",
          "Factor of x^" + formatted(power) + " in the mode at " + show(modes.frequencies[m]) + " Hz");
    }
  }
}

}  // namespace

std::string write_elastodyn_tower(Analysis& analysis, BeamStudy& study, const BeamProblem& problem,
                                  const ElastoDynOptions& options, Log& log) {
  const Model& model = analysis.field.model();
  OpenFastFile file(model, "ElastoDyn", options.damping);
  TowerTable table = table_of(analysis, options.stations, file);
  const double spread = add_masses(problem, model, file.si, table);
  BeamProblem cantilever = file.cantilever_of(
      problem, study, " To keep them, give the part below the tower to SubDyn, with the export 'subdyn'.");
  report_ignored(problem, file.log);
  double top_mass = 0;
  for (const PointMass& mass : table.top_masses) top_mass += mass.mass;
  if (top_mass == 0) {
    file.log.warn("no-tip-mass",
                  "The mode shapes are those of the bare tower. Give the mass of rotor and nacelle as "
                  "'tip_mass' under 'beam', or with the export (--tip-mass).");
  }

  table.gravity = gravity_of(problem, file);
  cantilever.gravity.z = -table.gravity * file.si.mass / file.si.force;
  cantilever.second_order = problem.second_order;
  const BeamSolution tower(study.untwisted_model(std::move(cantilever)), {1});
  const std::array planes{modes_of(tower, kUx, file.log), modes_of(tower, kUy, file.log)};
  const int nodes = nodes_for(table, planes);
  check_frequencies(table, planes, nodes, file.log);
  if (spread > 0) {
    file.log.warn(
        "masses-spread",
        "ElastoDyn has no point masses below the top, so " + show(spread) +
            " kg of them are spread in TMassDen, each over a tenth of the height. Set TwrNodes to " +
            formatted(nodes) + " or a higher multiple of " + formatted(kSpreadDivisor) +
            ", or ElastoDyn will not sample all of that mass.");
  }

  file.add_heading(
      "ELASTODYN V1.00.* TOWER",
      "Modes on a clamped base, with " + formatted(top_mass) + " kg at the top, " +
          (table.gravity > 0 ? "under a gravity of " + show(table.gravity) + " m/s^2." : "without gravity."));
  add_table(table, options.damping, file);
  for (const TowerModes& modes : planes) add_modes(modes, file);
  return file.finish(log, notes_of(table, nodes));
}

}  // namespace csf
