#pragma once

// Written by `npm run generate` from engine/src/analysis/key_table.cpp. Do not edit.

#include <string_view>

#include "csf/point.hpp"

namespace csf {

// clang-format off
/// The properties of a section that are numbers. docs/quantities.md defines each.
struct ScalarProperties {
  // Area and centroid
  double A = kNull;  ///< Weighted area.
  double Cx = kNull;  ///< Centroid, x.
  double Cy = kNull;  ///< Centroid, y.
  double Sx = kNull;  ///< First moment about the x axis.
  double Sy = kNull;  ///< First moment about the y axis.
  double Q_na = kNull;  ///< First moment above the centroid.

  // Second moments
  double Ix = kNull;  ///< Second moment about centroidal x.
  double Iy = kNull;  ///< Second moment about centroidal y.
  double Ixy = kNull;  ///< Product moment.
  double Ip = kNull;  ///< Polar moment.
  double J = kNull;  ///< Polar moment, by its older name.
  double rx = kNull;  ///< Radius of gyration about x.
  double ry = kNull;  ///< Radius of gyration about y.

  // Principal axes
  double I1 = kNull;  ///< Maximum second moment.
  double I2 = kNull;  ///< Minimum second moment.
  double theta_deg = kNull;  ///< Angle from +x to axis 1.
  double r1 = kNull;  ///< Radius of gyration about axis 1.
  double r2 = kNull;  ///< Radius of gyration about axis 2.

  // Elastic section moduli
  double Wx = kNull;  ///< Minimum section modulus about x.
  double Wy = kNull;  ///< Minimum section modulus about y.
  double Wx_top = kNull;  ///< About x, top fibre.
  double Wx_bot = kNull;  ///< About x, bottom fibre.
  double Wy_left = kNull;  ///< About y, left fibre.
  double Wy_right = kNull;  ///< About y, right fibre.
  double W1_pos = kNull;  ///< About axis 1, towards +2.
  double W1_neg = kNull;  ///< About axis 1, towards −2.
  double W2_pos = kNull;  ///< About axis 2, towards +1.
  double W2_neg = kNull;  ///< About axis 2, towards −1.

  // Extreme fibres
  double c_top = kNull;  ///< Centroid to top fibre.
  double c_bot = kNull;  ///< Centroid to bottom fibre.
  double c_left = kNull;  ///< Centroid to left fibre.
  double c_right = kNull;  ///< Centroid to right fibre.
  double c1_pos = kNull;  ///< Axis 1 to fibre towards +2.
  double c1_neg = kNull;  ///< Axis 1 to fibre towards −2.
  double c2_pos = kNull;  ///< Axis 2 to fibre towards +1.
  double c2_neg = kNull;  ///< Axis 2 to fibre towards −1.

  // Plastic section moduli
  double Zx = kNull;  ///< Plastic modulus about x.
  double Zy = kNull;  ///< Plastic modulus about y.
  double Z1 = kNull;  ///< Plastic modulus about axis 1.
  double Z2 = kNull;  ///< Plastic modulus about axis 2.
  double y_pna = kNull;  ///< Neutral axis of Zx.
  double x_pna = kNull;  ///< Neutral axis of Zy.
  double pna1 = kNull;  ///< Neutral axis of Z1, from axis 1.
  double pna2 = kNull;  ///< Neutral axis of Z2, from axis 2.

  // Stiffness and mass
  double EA = kNull;  ///< Axial stiffness.
  double EIx = kNull;  ///< Bending stiffness about x.
  double EIy = kNull;  ///< Bending stiffness about y.
  double EIxy = kNull;  ///< Coupling stiffness.
  double mass_per_length = kNull;  ///< Mass per length.
  double rhoIx = kNull;  ///< Mass moment per length about x.
  double rhoIy = kNull;  ///< Mass moment per length about y.

  // Torsion estimates
  double K_torsion = kNull;  ///< Saint-Venant's estimate.
  double J_sv = kNull;  ///< Scaled polar moment.
  double J_sv_wall = kNull;  ///< Open thin walls (@wall).
  double J_sv_cell = kNull;  ///< Closed thin cells (@cell).
  double J_s_vroark = kNull;  ///< Bredt, or Roark's rectangle.
  double J_s_vroark_fidelity = kNull;  ///< Fidelity of that estimate.

  // Torsion and shear
  double I_t = kNull;  ///< Saint-Venant torsion constant.
  double I_t_lower = kNull;  ///< Its lower bound.
  double I_t_upper = kNull;  ///< Its upper bound.
  double J_tors = kNull;  ///< Constant used for GJ and exports.
  double GJ = kNull;  ///< Torsional stiffness.
  double Cw = kNull;  ///< Warping constant.
  double xs = kNull;  ///< Shear centre, x.
  double ys = kNull;  ///< Shear centre, y.
  double Asx = kNull;  ///< Shear area along x.
  double Asy = kNull;  ///< Shear area along y.
  double beta_x = kNull;  ///< Monosymmetry constant for bending about x.
  double beta_y = kNull;  ///< Monosymmetry constant for bending about y.

  // Perimeter
  double perimeter = kNull;  ///< Outer perimeter.
  double perimeter_holes = kNull;  ///< Perimeter of the holes.
};

struct ScalarProperty {
  std::string_view key;
  double ScalarProperties::*member;
};

/// For a loop over all of them.
inline constexpr ScalarProperty kScalarProperties[] = {
  {"A", &ScalarProperties::A},
  {"Cx", &ScalarProperties::Cx},
  {"Cy", &ScalarProperties::Cy},
  {"Sx", &ScalarProperties::Sx},
  {"Sy", &ScalarProperties::Sy},
  {"Q_na", &ScalarProperties::Q_na},
  {"Ix", &ScalarProperties::Ix},
  {"Iy", &ScalarProperties::Iy},
  {"Ixy", &ScalarProperties::Ixy},
  {"Ip", &ScalarProperties::Ip},
  {"J", &ScalarProperties::J},
  {"rx", &ScalarProperties::rx},
  {"ry", &ScalarProperties::ry},
  {"I1", &ScalarProperties::I1},
  {"I2", &ScalarProperties::I2},
  {"theta_deg", &ScalarProperties::theta_deg},
  {"r1", &ScalarProperties::r1},
  {"r2", &ScalarProperties::r2},
  {"Wx", &ScalarProperties::Wx},
  {"Wy", &ScalarProperties::Wy},
  {"Wx_top", &ScalarProperties::Wx_top},
  {"Wx_bot", &ScalarProperties::Wx_bot},
  {"Wy_left", &ScalarProperties::Wy_left},
  {"Wy_right", &ScalarProperties::Wy_right},
  {"W1_pos", &ScalarProperties::W1_pos},
  {"W1_neg", &ScalarProperties::W1_neg},
  {"W2_pos", &ScalarProperties::W2_pos},
  {"W2_neg", &ScalarProperties::W2_neg},
  {"c_top", &ScalarProperties::c_top},
  {"c_bot", &ScalarProperties::c_bot},
  {"c_left", &ScalarProperties::c_left},
  {"c_right", &ScalarProperties::c_right},
  {"c1_pos", &ScalarProperties::c1_pos},
  {"c1_neg", &ScalarProperties::c1_neg},
  {"c2_pos", &ScalarProperties::c2_pos},
  {"c2_neg", &ScalarProperties::c2_neg},
  {"Zx", &ScalarProperties::Zx},
  {"Zy", &ScalarProperties::Zy},
  {"Z1", &ScalarProperties::Z1},
  {"Z2", &ScalarProperties::Z2},
  {"y_pna", &ScalarProperties::y_pna},
  {"x_pna", &ScalarProperties::x_pna},
  {"pna1", &ScalarProperties::pna1},
  {"pna2", &ScalarProperties::pna2},
  {"EA", &ScalarProperties::EA},
  {"EIx", &ScalarProperties::EIx},
  {"EIy", &ScalarProperties::EIy},
  {"EIxy", &ScalarProperties::EIxy},
  {"mass_per_length", &ScalarProperties::mass_per_length},
  {"rhoIx", &ScalarProperties::rhoIx},
  {"rhoIy", &ScalarProperties::rhoIy},
  {"K_torsion", &ScalarProperties::K_torsion},
  {"J_sv", &ScalarProperties::J_sv},
  {"J_sv_wall", &ScalarProperties::J_sv_wall},
  {"J_sv_cell", &ScalarProperties::J_sv_cell},
  {"J_s_vroark", &ScalarProperties::J_s_vroark},
  {"J_s_vroark_fidelity", &ScalarProperties::J_s_vroark_fidelity},
  {"I_t", &ScalarProperties::I_t},
  {"I_t_lower", &ScalarProperties::I_t_lower},
  {"I_t_upper", &ScalarProperties::I_t_upper},
  {"J_tors", &ScalarProperties::J_tors},
  {"GJ", &ScalarProperties::GJ},
  {"Cw", &ScalarProperties::Cw},
  {"xs", &ScalarProperties::xs},
  {"ys", &ScalarProperties::ys},
  {"Asx", &ScalarProperties::Asx},
  {"Asy", &ScalarProperties::Asy},
  {"beta_x", &ScalarProperties::beta_x},
  {"beta_y", &ScalarProperties::beta_y},
  {"perimeter", &ScalarProperties::perimeter},
  {"perimeter_holes", &ScalarProperties::perimeter_holes},
};
// clang-format on

}  // namespace csf
