// The tower file of OpenFAST's ElastoDyn, which is read by line number. Fore-aft is along x.

#include "beam/fits.hpp"
#include "beam/results.hpp"
#include "io/beam_call.hpp"
#include "io/lines.hpp"
#include "law/text.hpp"

namespace csf {
namespace {

constexpr double kWorthAWarning = 0.02;

using Row = std::array<double, 3>;

/// Whether a label such as "m, N, kg" names no other unit.
bool is_si(std::string_view units) {
  const std::size_t comma = units.find(',');
  const std::string_view name = trimmed(units.substr(0, comma));
  return (name.empty() || name == "m" || name == "N" || name == "kg") &&
         (comma == std::string_view::npos || is_si(units.substr(comma + 1)));
}

Row row_at(const Call& call, double z) {
  Station station = call.station(z);
  const Elastic& e = station.elastic();
  const Part& part = station.part();
  if (!is_si(part.units))
    throw InputError("units",
                     "ElastoDyn works in m, kg and N, and this member is in " + in_quotes(part.units) +
                         ". Give it in metres, newtons and kilograms.",
                     part.place);
  if (!(e.i2 > 0) || station.mass().area == 0)
    throw InputError(
        "no-stiffness",
        "ElastoDyn needs mass and stiffness everywhere, and the section at z = " + show(z) + " lacks them.",
        part.place);
  if (std::isnan(part.material.young))
    call.log.warn("no-modulus",
                  "No E is given, so the tower file is right only if the weights are moduli in Pa.",
                  part.place);
  if (e.ixy * e.ixy > 1e-6 * e.ix * e.iy)
    call.log.warn("unsymmetric",
                  "Ixy is not 0, but ElastoDyn bends the tower along x and along y separately.", part.place);
  if (norm(e.center - call.station(call.model().z0()).elastic().center) > 1e-3 * call.model().length())
    call.log.warn("moving-centroid",
                  "The centroid moves, but ElastoDyn takes the tower as straight and upright.", part.place);
  const double young = part.material.young_or_one();
  return {station.mass().area, young * e.iy, young * e.ix};
}

/// ElastoDyn draws straight lines between the rows.
void check_between(const Call& call, double from, double to) {
  const Row first = row_at(call, from);
  const Row last = row_at(call, to);
  const std::vector<double> cuts = call.field().cuts(from, to);
  for (std::size_t i = 1; i < cuts.size(); ++i) {
    const double z = mix(cuts[i - 1], cuts[i], 0.5);
    const Row row = row_at(call, z);
    for (std::size_t k = 0; k < row.size(); ++k) {
      const double error = std::abs(mix(first[k], last[k], (z - from) / (to - from)) / row[k] - 1);
      if (error <= kWorthAWarning) continue;
      call.log.warn("few-stations",
                    "Straight lines between the stations miss the mass or stiffness at z = " + show(z) +
                        " by " + formatted(100 * error, "{:.1f}") + " %. Use more stations.");
    }
  }
}

void add_rule(Lines& lines, const char* title) {
  std::string rule = std::string("---------------------- ") + title + " ";
  rule.resize(80, '-');
  lines.add(rule);
}

void add_value(Lines& lines, double value, const std::string& name, const std::string& meaning) {
  lines.add("{}   {} - {}", {formatted(value, "{:>15.9g}"), name, meaning});
}

void add_modes(Lines& lines, const Call& call, const std::vector<Mode>& modes, int component) {
  add_rule(lines, component == 0 ? "TOWER FORE-AFT MODE SHAPES" : "TOWER SIDE-TO-SIDE MODE SHAPES");
  for (int m = 0; m < 2; ++m) {
    const ModePolynomial fit = fit_mode(modes[m], component, call.model().z0(), call.model().z1());
    const std::string name = (component == 0 ? "TwFAM" : "TwSSM") + formatted(m + 1) + "Sh";
    if (!(fit.misfit <= kWorthAWarning)) {
      call.log.warn("mode-fit", "The polynomial " + name + " misses its mode shape by up to " +
                                    formatted(100 * fit.misfit, "{:.1f}") +
                                    " %. Check ElastoDyn's frequencies.");
    }
    for (int power = 2; power <= 6; ++power) {
      add_value(lines, fit.coefficients[power - 2], name + "(" + formatted(power) + ")",
                "Factor of x^" + formatted(power) + " in the mode at " + show(modes[m].frequency()) + " Hz");
    }
  }
}

}  // namespace

Json elastodyn_tower(const Call& call) {
  const Model& model = call.model();
  const std::span<const double> zs = call.stations;
  if (zs.size() < 2 || zs.front() != model.z0() || zs.back() != model.z1() ||
      std::adjacent_find(zs.begin(), zs.end(), std::greater_equal<>()) != zs.end())
    throw InputError("stations",
                     "ElastoDyn's stations must rise from the first section to the last, and include both.");
  const double damping = call.arguments.at("damping").number();
  if (!(damping >= 0 && damping <= 100))
    throw InputError("range", "The damping is a percentage, from 0 to 100.");
  const double tip_mass = beam_options(call).tip_mass;
  for (std::size_t i = 1; i < zs.size(); ++i) check_between(call, zs[i - 1], zs[i]);
  const auto solution = beam_study(call).solve({.tip_mass = tip_mass});
  const std::string obstacle = why_no_modes(*solution);
  if (!obstacle.empty()) throw InputError("no-density", obstacle, model.parts[0].place);
  if (tip_mass == 0) {
    call.log.warn("no-tip-mass",
                  "The mode shapes are those of the bare tower. Give the mass of rotor and nacelle as "
                  "'tip_mass' under 'beam', or with the export (--tip-mass).");
  }

  Lines lines;
  lines.add(
      "------- ELASTODYN V1.00.* TOWER INPUT FILE -------------------------------------\n"
      "{}, {} m high, written by CSF. Modes with a point mass of {} kg at the top.",
      {as_comment(model.parts[0].name), model.length(), tip_mass});
  add_rule(lines, "TOWER PARAMETERS");
  add_value(lines, static_cast<double>(zs.size()), "NTwInpSt", "Rows in the table below");
  for (const char* name : {"TwrFADmp(1)", "TwrFADmp(2)", "TwrSSDmp(1)", "TwrSSDmp(2)"})
    add_value(lines, damping, name, "Damping of this mode (% of critical)");
  add_rule(lines, "TOWER ADJUSTMENT FACTORS");
  for (const char* name :
       {"FAStTunr(1)", "FAStTunr(2)", "SSStTunr(1)", "SSStTunr(2)", "AdjTwMa", "AdjFASt", "AdjSSSt"})
    add_value(lines, 1, name, "1 leaves the tower as computed");
  add_rule(lines, "DISTRIBUTED TOWER PROPERTIES");
  lines.add(
      "  HtFract        TMassDen       TwFAStif       TwSSStif\n    (-)           (kg/m)         (Nm^2)      "
      "   (Nm^2)");
  for (const double z : zs) {
    std::string cells = formatted((z - model.z0()) / model.length(), "{:.7E}");
    for (const double value : row_at(call, z)) cells += formatted(value, "  {:.7E}");
    lines.add(cells);
  }
  add_modes(lines, call, modes_of(*solution, 2, Plane::x), 0);
  add_modes(lines, call, modes_of(*solution, 2, Plane::y), 1);
  return lines.text();
}

}  // namespace csf
