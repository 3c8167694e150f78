// The primary file and the blade file of BeamDyn in OpenFAST 5. The first section is the root.

#include <numbers>

#include "base/text.hpp"
#include "beam/blade_model.hpp"
#include "formats/solvers/openfast_file.hpp"
#include "formats/solvers/solver_files.hpp"

namespace csf {
namespace {

/// OpenFAST's meshes refuse a line shorter than 1 mm, and hold their points in single precision.
constexpr double kMinGapInMetres = 1.5e-3;
constexpr double kMinGapAsShare = 1e-4;
/// An error of 2 % in a stiffness moves a frequency by 1 %.
constexpr double kAcceptableError = 0.02;
/// A smaller term of a matrix, relative to the two on the diagonal that it couples, is round-off.
constexpr double kNegligibleCoupling = 1e-9;

void check_file_name(const std::string& name) {
  const auto is_unfit = [](unsigned char c) { return c <= ' ' || c == '"' || c == '\''; };
  if (name.empty() || std::any_of(name.begin(), name.end(), is_unfit))
    throw InputError("usage", "The name of the blade file must not be empty, or have a space or a quote.");
}

void report_model(const BladeModel& blade, const BeamProblem& problem, OpenFastFile& file) {
  if (norm(blade.root) > 0) {
    const Point root = file.si.length * blade.root;
    file.log.note("blade-root",
                  "The z axis misses the first section, so BeamDyn's origin is at its centroid: x = " +
                      show(root.x) + " m, y = " + show(root.y) + " m.");
  }
  if (blade.error > kAcceptableError) {
    file.log.warn("blade-order",
                  "BeamDyn's one element cannot follow the abrupt changes of this member, and is up to " +
                      formatted(100 * blade.error, "{:.1f}") + " % too stiff. SubDyn can follow them.");
  }
  if (!problem.masses.empty()) {
    file.log.note("masses-spread",
                  "BeamDyn has no point masses, so each is a peak in the mass of one station. Keep "
                  "'quadrature' at 2, since Gauss points would miss it.");
  }
  if (blade.has_changed_polar_inertia) {
    file.log.warn("mass-inertia",
                  "BeamDyn needs the inertia of a mass about z to be the sum of those about x and y. It is "
                  "written as that sum, which changes the modes with twist.");
  }
  if (blade.has_mass_beyond_end) {
    file.log.warn("mass-offset",
                  "A mass lies beyond an end of the member, and BeamDyn has no offset along its axis. The "
                  "mass is moved to that end, which changes the frequencies.");
  }
}

void add_controls(OpenFastFile& file) {
  file.add_rule("SIMULATION CONTROL");
  file.add_value("False", "Echo", "Copy this input to a file");
  file.add_value("True", "QuasiStaticInit", "Start from the static deflection under rotation");
  file.add_value("0", "rhoinf", "Numerical damping, from 0 (most) to 1 (none)");
  file.add_value(2, "quadrature", "2 is the trapezoidal rule, which uses every station");
  file.add_value(1, "refine", "Intervals of that rule between two stations");
  for (const char* name : {"n_fact", "DTBeam", "load_retries", "NRMax", "stop_tol", "tngt_stf_fd",
                           "tngt_stf_comp", "tngt_stf_pert", "tngt_stf_difftol"})
    file.add_value("\"DEFAULT\"", name, "A setting of the solver");
  file.add_value("True", "RotStates", "Linearise in the rotating frame");
}

void add_geometry(const BladeModel& blade, OpenFastFile& file) {
  const auto count = static_cast<double>(blade.key_points.size());
  file.add_rule("GEOMETRY PARAMETER");
  file.add_value(1, "member_total", "Members");
  file.add_value(count, "kp_total", "Key points");
  file.add("{}   - The member's number, and its key points", {"          1  " + formatted(count)});
  file.add_row({"kp_xr kp_yr kp_zr initial_twist"});
  file.add_row({"(m) (m) (m) (deg)"});
  for (const Vec3 point : blade.key_points) {
    const Vec3 at = file.si.length * point;
    file.add_row({formatted(at.x, "{:.9f}"), formatted(at.y, "{:.9f}"), formatted(at.z, "{:.9f}"), "0"});
  }
  file.add_rule("MESH PARAMETER");
  file.add_value(blade.order, "order_elem", "Order of the element");
}

void add_outputs(OpenFastFile& file) {
  file.add_rule("OUTPUTS");
  file.add_value("True", "SumPrint", "Write a summary, with the mass and the matrices");
  file.add_value("\"ES15.7E2\"", "OutFmt", "Format of numbers");
  file.add_value("0", "NNodeOuts", "Nodes with outputs");
  file.add_value(1, "OutNd", "Their numbers");
  file.add_value("", "OutList", "Channels");
  file.add(
      "\"RootFxr, RootFyr, RootFzr, RootMxr, RootMyr, RootMzr\"\n"
      "\"TipTDxr, TipTDyr, TipTDzr, TipRDxr, TipRDyr, TipRDzr\"\nEND");
  file.add_rule("NODE OUTPUTS");
  file.add_value("\"All\"", "BldNd_BlOutNd", "Nodes with the channels below");
  file.add_value("", "OutList", "Channels");
  file.add("END");
}

/// `unit` is that of the terms that couple two translations.
void add_matrix(const Matrix6& matrix, double unit, OpenFastFile& file) {
  const auto scale = [&](int dof) { return dof < kRx ? 1 : file.si.length; };
  for (int i = 0; i < kDofCount; ++i) {
    std::string row;
    for (int j = 0; j < kDofCount; ++j) {
      const bool counts =
          std::abs(matrix[i][j]) > kNegligibleCoupling * std::sqrt(matrix[i][i] * matrix[j][j]);
      row += formatted(counts ? unit * scale(i) * scale(j) * matrix[i][j] : 0, "{:>17.9E}");
    }
    file.add(row);
  }
  file.add();
}

std::string blade_text(const BladeModel& blade, double damping, double frequency, OpenFastFile file) {
  file.add_heading("BEAMDYN BLADE", "For OpenFAST 5. The damping is " + formatted(damping) +
                                        " % of critical at " + show(frequency) + " Hz, the first frequency.");
  file.add_rule("BLADE PARAMETERS");
  file.add_value(static_cast<double>(blade.stations.size()), "station_total", "Stations below");
  file.add_value(damping > 0 ? 1 : 0, "damp_type",
                 "0 is none, 1 is proportional to the stiffness, 2 is modal");
  file.add_rule("STIFFNESS-PROPORTIONAL DAMPING");
  file.add_row({"mu1 mu2 mu3 mu4 mu5 mu6"});
  file.add_row({"(s) (s) (s) (s) (s) (s)"});
  // Such damping has the ratio mu ω / 2.
  file.add_row(std::vector<Lines::Field>(kDofCount, show(damping / 100 / (std::numbers::pi * frequency))));
  file.add_rule("MODAL DAMPING");
  file.add_value(1, "n_modes", "Modes with a ratio below");
  file.add_value(damping / 100, "zeta", "Their damping ratios, if damp_type is 2");
  file.add_rule("DISTRIBUTED PROPERTIES");
  for (const BladeStation& station : blade.stations) {
    file.add(formatted(station.fraction, "{:>12.9f}"));
    add_matrix(station.stiffness, file.si.force, file);
    add_matrix(station.mass, file.si.mass / file.si.length, file);
  }
  return file.text();
}

}  // namespace

BeamDynFiles write_beamdyn_blade(const FrameSections& member, BeamStudy& study, const BeamProblem& problem,
                                 double damping, const std::string& blade_file, Log& log) {
  check_file_name(blade_file);
  OpenFastFile file(member.model(), "BeamDyn", damping);
  const BladeModel blade =
      blade_model(member, problem.masses,
                  std::max(kMinGapInMetres / file.si.length, kMinGapAsShare * member.model().length()));
  const double frequency = first_frequency(study, file.cantilever_of(problem, study, ""));
  std::string blade_properties = blade_text(blade, damping, frequency, file);
  report_model(blade, problem, file);
  file.report_omissions(member, problem);

  file.add_heading("BEAMDYN", "For OpenFAST 5. The matrices hold the twist of the sections.");
  add_controls(file);
  add_geometry(blade, file);
  file.add_rule("MATERIAL PARAMETER");
  file.add_value('"' + blade_file + '"', "BldFile", "The file with the matrices");
  add_outputs(file);
  return {file.finish(log), std::move(blade_properties)};
}

}  // namespace csf
