#pragma once

#include "beam/frame_layout.hpp"
#include "beam/study.hpp"
#include "csf/export_options.hpp"

namespace csf {

std::string write_opensees_data(Analysis& analysis, const SectionTableOptions& options, Log& log);
std::string write_sap2000_tables(Analysis& analysis, const SectionTableOptions& options, Log& log);
std::string write_opensees_model(const FrameSections& member, const BeamProblem& problem,
                                 const FrameRequest& request, bool is_python, Log& log);
/// An upright member keeps its axes. Any other lies along SAP2000's X, with its y up.
std::string write_s2k_model(const FrameSections& member, const BeamProblem& problem, int modes,
                            bool is_upright, Log& log);
std::string write_elastodyn_tower(Analysis& analysis, BeamStudy& study, const BeamProblem& problem,
                                  const ElastoDynOptions& options, Log& log);
std::string write_subdyn_model(const FrameSections& member, const BeamProblem& problem, double damping,
                               Log& log);
BeamDynFiles write_beamdyn_blade(const FrameSections& member, BeamStudy& study, const BeamProblem& problem,
                                 double damping, const std::string& blade_file, Log& log);

/// Whether leaving Ixy out would matter. Below a coupling of 0.1 %, Ixy / sqrt(Ix Iy), it is taken as the
/// rounding of coordinates.
inline bool has_product_moment(const Elastic& section) {
  constexpr double kSquaredCoupling = 1e-6;
  return section.ixy * section.ixy > kSquaredCoupling * section.ix * section.iy;
}

}  // namespace csf
