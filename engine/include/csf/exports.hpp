#pragma once

// The text of files for other programs, as docs/exports.md describes them. Warnings go to the member's
// diagnostics.

#include "csf/export_options.hpp"
#include "csf/member.hpp"

namespace csf {

std::string opensees_data(Member& member, const SectionTableOptions& options);
std::string sap2000_tables(Member& member, const SectionTableOptions& options);
std::string opensees_model(Member& member, const OpenSeesOptions& options);
/// A SAP2000 import file. It has not been tried in SAP2000.
std::string s2k_model(Member& member, const S2kOptions& options);
std::string elastodyn_tower(Member& member, const ElastoDynOptions& options);
std::string subdyn_model(Member& member, const OpenFastOptions& options);
/// The primary file refers to the blade file by the name `blade_file`.
BeamDynFiles beamdyn_blade(Member& member, const OpenFastOptions& options, const std::string& blade_file);

}  // namespace csf
