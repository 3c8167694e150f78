#include "analysis/keys.hpp"

namespace csf {
namespace {

template <double Elastic::*Member>
double elastic(Station& s) {
  return s.elastic().*Member;
}
template <Point Elastic::*Member, double Point::*Coordinate>
double coordinate(Station& s) {
  return s.elastic().*Member.*Coordinate;
}
template <double Elastic::*Member>
double stiffness(Station& s) {
  return s.part().material.young_or_one() * (s.elastic().*Member);
}
template <double Elastic::*Member>
double mass(Station& s) {
  return s.mass().*Member;
}
template <Axis About>
double radius(Station& s) {
  return s.radius(About);
}
template <Axis About, int Side>
double reach(Station& s) {
  return s.reach(About, Side);
}
template <Axis About, int Side>
double modulus(Station& s) {
  return s.modulus(About, Side);
}
template <Axis About>
double min_modulus(Station& s) {
  return s.inertia(About) / std::fmax(s.reach(About, 1), s.reach(About, -1));
}
template <Axis About>
double plastic(Station& s) {
  return s.plastic(About).modulus;
}
template <Axis About>
double plastic_offset(Station& s) {
  return s.plastic_offset(About);
}
template <double TorsionSolution::*Member>
double solved(Station& s) {
  return s.torsion().*Member;
}

/// On a line of symmetry it equals the centroid exactly, without the solver's round-off.
template <double Point::*Coordinate>
double shear_center(Station& s) {
  const double offset = (s.torsion().shear_center - s.elastic().centroid).*Coordinate;
  return s.elastic().center.*Coordinate + (std::abs(offset) <= s.section().tolerance ? 0 : offset);
}

/// Trahair, Flexural-Torsional Buckling of Structures, 1993.
template <Axis About, double Point::*Coordinate>
double monosymmetry(Station& s) {
  return third_moments(s.section(), s.elastic()).*Coordinate / s.inertia(About) -
         2 * (shear_center<Coordinate>(s) - s.elastic().center.*Coordinate);
}

double polar(Station& s) { return s.elastic().ix + s.elastic().iy; }
double plastic_y(Station& s) { return s.elastic().center.y + s.plastic_offset(Axis::x); }
double plastic_x(Station& s) { return s.elastic().center.x + s.plastic_offset(Axis::y); }
/// Saint-Venant's approximation: Timoshenko and Goodier, Theory of Elasticity, chapter on torsion.
double compact_torsion(Station& s) { return std::pow(s.elastic().area, 4) / (40 * polar(s)); }

constexpr std::string_view kArea = "Area and centroid";
constexpr std::string_view kInertia = "Second moments";
constexpr std::string_view kPrincipal = "Principal axes";
constexpr std::string_view kElastic = "Elastic section moduli";
constexpr std::string_view kFibres = "Extreme fibres";
constexpr std::string_view kPlastic = "Plastic section moduli";
constexpr std::string_view kShape = "Kern and shape";
constexpr std::string_view kMaterial = "Stiffness and mass";
constexpr std::string_view kEstimates = "Torsion estimates";
constexpr std::string_view kTorsion = "Torsion and shear";
constexpr std::string_view kPerimeter = "Perimeter";

constexpr std::string_view kExact = "Exact for the polygons as drawn.";
constexpr std::string_view kNeedsArea = "Exact where the section has an area.";
constexpr std::string_view kOfModulus =
    "M / W is the stress in material of weight 1; multiply by the weight at the fibre.";
constexpr std::string_view kOfSkewModulus =
    "M / W is the stress in material of weight 1 only if Ixy = 0 or sideways bending is prevented.";
constexpr std::string_view kOfReach = "Measured to material and to fibres, never to voids.";
constexpr std::string_view kOfPlastic =
    "Weights stand for ratios of yield strength, the same in tension and compression.";
constexpr std::string_view kOfPlasticAxis = "It halves the weighted area. In a gap it lies midway.";
constexpr std::string_view kOfYoung = "E = 1 if the file gives no material.";
constexpr std::string_view kOfMass =
    "Needs a density. Mass does not follow the weight, which is a stiffness ratio.";
constexpr std::string_view kOfBound = "A true bound on any mesh, for the polygons as drawn.";
constexpr std::string_view kOfCenter =
    "Trefftz's definition, accurate to 0.1 % of the section's size. Needs one connected part.";
constexpr std::string_view kOfShearArea =
    "At a Poisson's ratio of 0, accurate to 1 %. Needs one connected part.";
constexpr std::string_view kOfMonosymmetry =
    "All coordinates are from the centroid. As accurate as the shear centre. Needs one connected part.";

// clang-format off
constexpr Key kKeys[] = {
  {"A", kArea, "A", "Weighted area", "{L}²", R"(\int w\,dA)", kExact, Basis::moments, elastic<&Elastic::area>},
  {"Cx", kArea, "C_x", "Centroid, x", "{L}", R"(S_y / A)", kNeedsArea, Basis::moments, coordinate<&Elastic::center, &Point::x>},
  {"Cy", kArea, "C_y", "Centroid, y", "{L}", R"(S_x / A)", kNeedsArea, Basis::moments, coordinate<&Elastic::center, &Point::y>},
  {"Sx", kArea, "S_x", "First moment about the x axis", "{L}³", R"(\int w\,y\,dA)", kExact, Basis::moments, coordinate<&Elastic::first_moments, &Point::y>},
  {"Sy", kArea, "S_y", "First moment about the y axis", "{L}³", R"(\int w\,x\,dA)", kExact, Basis::moments, coordinate<&Elastic::first_moments, &Point::x>},
  {"Q_na", kArea, "Q_na", "First moment above the centroid", "{L}³", R"(\int_{y>C_y} w\,(y-C_y)\,dA)", kNeedsArea, Basis::outline,
   [](Station& s) { return s.first_moment(Axis::x, 0); }},

  {"Ix", kInertia, "I_x", "Second moment about centroidal x", "{L}⁴", R"(\int w\,(y-C_y)^2\,dA)", kExact, Basis::moments, elastic<&Elastic::ix>},
  {"Iy", kInertia, "I_y", "Second moment about centroidal y", "{L}⁴", R"(\int w\,(x-C_x)^2\,dA)", kExact, Basis::moments, elastic<&Elastic::iy>},
  {"Ixy", kInertia, "I_xy", "Product moment", "{L}⁴", R"(+\int w\,(x-C_x)(y-C_y)\,dA)", "Exact; round-off is shown as 0.", Basis::moments, elastic<&Elastic::ixy>},
  {"Ip", kInertia, "I_p", "Polar moment", "{L}⁴", R"(I_x + I_y)", "It is the torsion constant only of a circle or a round tube.", Basis::moments, polar},
  {"J", kInertia, "J", "Polar moment, by its older name", "{L}⁴", R"(I_p)", "Not the torsion constant: that is I_t.", Basis::moments, polar},
  {"rx", kInertia, "r_x", "Radius of gyration about x", "{L}", R"(\sqrt{I_x / A})", kNeedsArea, Basis::moments, radius<Axis::x>},
  {"ry", kInertia, "r_y", "Radius of gyration about y", "{L}", R"(\sqrt{I_y / A})", kNeedsArea, Basis::moments, radius<Axis::y>},

  {"I1", kPrincipal, "I_1", "Maximum second moment", "{L}⁴", R"(\tfrac{I_x+I_y}{2} + \sqrt{\left(\tfrac{I_x-I_y}{2}\right)^2 + I_{xy}^2})", kExact, Basis::moments, elastic<&Elastic::i1>},
  {"I2", kPrincipal, "I_2", "Minimum second moment", "{L}⁴", R"(\tfrac{I_x+I_y}{2} - \sqrt{\left(\tfrac{I_x-I_y}{2}\right)^2 + I_{xy}^2})", kExact, Basis::moments, elastic<&Elastic::i2>},
  {"theta_deg", kPrincipal, "θ", "Angle from +x to axis 1", "°", R"(\tfrac12 \operatorname{atan2}(-2 I_{xy},\ I_x - I_y))",
   "Counter-clockwise, above -90 and up to 90; 0 if every axis is principal.", Basis::moments, elastic<&Elastic::theta_deg>},
  {"r1", kPrincipal, "r_1", "Radius of gyration about axis 1", "{L}", R"(\sqrt{I_1 / A})", kNeedsArea, Basis::moments, radius<Axis::first>},
  {"r2", kPrincipal, "r_2", "Radius of gyration about axis 2", "{L}", R"(\sqrt{I_2 / A})", kNeedsArea, Basis::moments, radius<Axis::second>},

  {"Wx", kElastic, "W_x", "Minimum section modulus about x", "{L}³", R"(I_x / \max(c_\text{top}, c_\text{bot}))", kOfSkewModulus, Basis::outline, min_modulus<Axis::x>},
  {"Wy", kElastic, "W_y", "Minimum section modulus about y", "{L}³", R"(I_y / \max(c_\text{left}, c_\text{right}))", kOfSkewModulus, Basis::outline, min_modulus<Axis::y>},
  {"Wx_top", kElastic, "W_x,top", "About x, top fibre", "{L}³", R"(I_x / c_\text{top})", kOfSkewModulus, Basis::outline, modulus<Axis::x, 1>},
  {"Wx_bot", kElastic, "W_x,bot", "About x, bottom fibre", "{L}³", R"(I_x / c_\text{bot})", kOfSkewModulus, Basis::outline, modulus<Axis::x, -1>},
  {"Wy_left", kElastic, "W_y,left", "About y, left fibre", "{L}³", R"(I_y / c_\text{left})", kOfSkewModulus, Basis::outline, modulus<Axis::y, -1>},
  {"Wy_right", kElastic, "W_y,right", "About y, right fibre", "{L}³", R"(I_y / c_\text{right})", kOfSkewModulus, Basis::outline, modulus<Axis::y, 1>},
  {"W1_pos", kElastic, "W_1,+", "About axis 1, towards +2", "{L}³", R"(I_1 / c_{1,+})", kOfModulus, Basis::outline, modulus<Axis::first, 1>},
  {"W1_neg", kElastic, "W_1,−", "About axis 1, towards −2", "{L}³", R"(I_1 / c_{1,-})", kOfModulus, Basis::outline, modulus<Axis::first, -1>},
  {"W2_pos", kElastic, "W_2,+", "About axis 2, towards +1", "{L}³", R"(I_2 / c_{2,+})", kOfModulus, Basis::outline, modulus<Axis::second, 1>},
  {"W2_neg", kElastic, "W_2,−", "About axis 2, towards −1", "{L}³", R"(I_2 / c_{2,-})", kOfModulus, Basis::outline, modulus<Axis::second, -1>},

  {"c_top", kFibres, "c_top", "Centroid to top fibre", "{L}", R"(y_\text{max} - C_y)", kOfReach, Basis::outline, reach<Axis::x, 1>},
  {"c_bot", kFibres, "c_bot", "Centroid to bottom fibre", "{L}", R"(C_y - y_\text{min})", kOfReach, Basis::outline, reach<Axis::x, -1>},
  {"c_left", kFibres, "c_left", "Centroid to left fibre", "{L}", R"(C_x - x_\text{min})", kOfReach, Basis::outline, reach<Axis::y, -1>},
  {"c_right", kFibres, "c_right", "Centroid to right fibre", "{L}", R"(x_\text{max} - C_x)", kOfReach, Basis::outline, reach<Axis::y, 1>},
  {"c1_pos", kFibres, "c_1,+", "Axis 1 to fibre towards +2", "{L}", R"(\max\,(\mathbf p - \mathbf C)\cdot\mathbf e_2)", kOfReach, Basis::outline, reach<Axis::first, 1>},
  {"c1_neg", kFibres, "c_1,−", "Axis 1 to fibre towards −2", "{L}", R"(\max\,(\mathbf C - \mathbf p)\cdot\mathbf e_2)", kOfReach, Basis::outline, reach<Axis::first, -1>},
  {"c2_pos", kFibres, "c_2,+", "Axis 2 to fibre towards +1", "{L}", R"(\max\,(\mathbf p - \mathbf C)\cdot\mathbf e_1)", kOfReach, Basis::outline, reach<Axis::second, 1>},
  {"c2_neg", kFibres, "c_2,−", "Axis 2 to fibre towards −1", "{L}", R"(\max\,(\mathbf C - \mathbf p)\cdot\mathbf e_1)", kOfReach, Basis::outline, reach<Axis::second, -1>},

  {"Zx", kPlastic, "Z_x", "Plastic modulus about x", "{L}³", R"(\int w\,|y - y_\text{pna}|\,dA)", kOfPlastic, Basis::plastic, plastic<Axis::x>},
  {"Zy", kPlastic, "Z_y", "Plastic modulus about y", "{L}³", R"(\int w\,|x - x_\text{pna}|\,dA)", kOfPlastic, Basis::plastic, plastic<Axis::y>},
  {"Z1", kPlastic, "Z_1", "Plastic modulus about axis 1", "{L}³", R"(\int w\,|(\mathbf p - \mathbf C)\cdot\mathbf e_2 - e_\text{pna,1}|\,dA)", kOfPlastic, Basis::plastic, plastic<Axis::first>},
  {"Z2", kPlastic, "Z_2", "Plastic modulus about axis 2", "{L}³", R"(\int w\,|(\mathbf p - \mathbf C)\cdot\mathbf e_1 - e_\text{pna,2}|\,dA)", kOfPlastic, Basis::plastic, plastic<Axis::second>},
  {"y_pna", kPlastic, "y_pna", "Neutral axis of Zx", "{L}", R"(\int_{y>y_\text{pna}} w\,dA = A/2)", kOfPlasticAxis, Basis::plastic, plastic_y},
  {"x_pna", kPlastic, "x_pna", "Neutral axis of Zy", "{L}", R"(\int_{x>x_\text{pna}} w\,dA = A/2)", kOfPlasticAxis, Basis::plastic, plastic_x},
  {"pna1", kPlastic, "e_pna,1", "Neutral axis of Z1, from axis 1", "{L}", R"(\int_{(\mathbf p - \mathbf C)\cdot\mathbf e_2 > e} w\,dA = A/2)", kOfPlasticAxis, Basis::plastic, plastic_offset<Axis::first>},
  {"pna2", kPlastic, "e_pna,2", "Neutral axis of Z2, from axis 2", "{L}", R"(\int_{(\mathbf p - \mathbf C)\cdot\mathbf e_1 > e} w\,dA = A/2)", kOfPlasticAxis, Basis::plastic, plastic_offset<Axis::second>},

  {"kern", kShape, "kern", "Where an axial force causes no tension", "{L}", R"(\mathbf C - \frac{1}{A\,h}\begin{pmatrix} I_y & I_{xy} \\ I_{xy} & I_x \end{pmatrix}\mathbf n)",
   "One corner for each side of the convex hull, with normal n at distance h. Exact for concave sections too.", Basis::outline, nullptr},
  {"ellipse", kShape, "ellipse", "Ellipse of inertia", "{L}", R"((u_1 / r_2)^2 + (u_2 / r_1)^2 = 1)", "Its longer semi-axis r1 lies along axis 2.", Basis::moments, nullptr},
  {"is_convex", kShape, "convex", "The material fills its convex hull", "", R"(A_\text{material} = A_\text{hull})", "False for a section with a hole.", Basis::outline, nullptr},

  {"EA", kMaterial, "EA", "Axial stiffness", "{F}", R"(E\,A)", kOfYoung, Basis::moments, stiffness<&Elastic::area>},
  {"EIx", kMaterial, "EI_x", "Bending stiffness about x", "{F}·{L}²", R"(E\,I_x)", kOfYoung, Basis::moments, stiffness<&Elastic::ix>},
  {"EIy", kMaterial, "EI_y", "Bending stiffness about y", "{F}·{L}²", R"(E\,I_y)", kOfYoung, Basis::moments, stiffness<&Elastic::iy>},
  {"EIxy", kMaterial, "EI_xy", "Coupling stiffness", "{F}·{L}²", R"(E\,I_{xy})", kOfYoung, Basis::moments, stiffness<&Elastic::ixy>},
  {"mass_per_length", kMaterial, "m", "Mass per length", "{M}/{L}", R"(\int \rho\,dA)", kOfMass, Basis::mass, mass<&Elastic::area>},
  {"rhoIx", kMaterial, "ρI_x", "Mass moment per length about x", "{M}·{L}", R"(\int \rho\,(y-y_m)^2\,dA)", "About the centre of mass. Needs a density.", Basis::mass, mass<&Elastic::ix>},
  {"rhoIy", kMaterial, "ρI_y", "Mass moment per length about y", "{M}·{L}", R"(\int \rho\,(x-x_m)^2\,dA)", "About the centre of mass. Needs a density.", Basis::mass, mass<&Elastic::iy>},

  {"K_torsion", kEstimates, "K", "Saint-Venant's estimate", "{L}⁴", R"(A^4 / (40\,I_p))",
   "For compact solid sections of weight 1 only: it grows as the cube of the weight.", Basis::moments, compact_torsion},
  {"J_sv", kEstimates, "J_sv", "Scaled polar moment", "{L}⁴", R"(\alpha\,I_p)",
   "The default alpha of 0.8436 fits a solid square, and 1 a circle. Far too high for open sections.", Basis::moments,
   [](Station& s) { return s.part().torsion.alpha * polar(s); }},
  {"J_sv_wall", kEstimates, "J_wall", "Open thin walls (@wall)", "{L}⁴", R"(\sum |g|\,A\,t^2 / 3)",
   "For walls at least 5 times as long as thick; 0 if none is tagged.", Basis::outline, [](Station& s) { return s.walls().constant; }},
  {"J_sv_cell", kEstimates, "J_cell", "Closed thin cells (@cell)", "{L}⁴", R"(\sum |g|\,4 A_m^2\,t / b_m)",
   "For separate cells with an even wall up to a fifth of their diameter; 0 if none is tagged.", Basis::outline, [](Station& s) { return s.cells().constant; }},
  {"J_s_vroark", kEstimates, "J_Roark", "Bredt, or Roark's rectangle", "{L}⁴",
   R"(4 A_m^2 \Big/ \oint \tfrac{ds}{g\,t} \quad\text{or}\quad \bar g\,A^2 q \left(\tfrac13 - 0.21\,q\,(1 - \tfrac{q^4}{12})\right))",
   "Bredt around one enclosed void; else the rectangle of side ratio q. Trust it where its fidelity is above 0.6.", Basis::outline,
   [](Station& s) { return s.roark().constant; }},
  {"J_s_vroark_fidelity", kEstimates, "f_Roark", "Fidelity of that estimate", "", R"(0 \le f \le 1)",
   "From geometry alone. Above 0.6 the estimate is within 10 % of I_t; open thin sections are below 0.3.", Basis::outline,
   [](Station& s) { return s.roark().fidelity; }},

  {"I_t", kTorsion, "I_t", "Saint-Venant torsion constant", "{L}⁴", R"((I_{t,\text{lower}} + I_{t,\text{upper}}) / 2)",
   "Weighted by g, and within the tolerance (0.1 % by default) of the true value. Fibres carry no torsion.", Basis::torsion,
   [](Station& s) { return s.torsion().constant(); }, Growth::torsion},
  {"I_t_lower", kTorsion, "I_t,lower", "Its lower bound", "{L}⁴", R"(\max_\phi\ 4\int\phi\,dA - \int |\nabla\phi|^2 / g\,dA)", kOfBound, Basis::torsion, solved<&TorsionSolution::lower>, Growth::torsion},
  {"I_t_upper", kTorsion, "I_t,upper", "Its upper bound", "{L}⁴", R"(\min_\omega \int g\,|\nabla\omega + (-y, x)|^2\,dA)", kOfBound, Basis::torsion, solved<&TorsionSolution::upper>, Growth::torsion},
  {"J_tors", kTorsion, "J_tors", "Constant used for GJ and exports", "{L}⁴", R"(I_t)",
   "I_t, unless 'torsion.method' names an estimate or the solver fails.", Basis::choice, [](Station& s) { return s.torsion_choice().constant; }, Growth::torsion},
  {"J_method", kTorsion, "method", "The key that J_tors comes from", "", R"(I_t,\ J_\text{cell} + J_\text{wall},\ J_\text{Roark},\ K)",
   "Tried in this order; each fallback comes with a warning.", Basis::choice, nullptr},
  {"GJ", kTorsion, "GJ", "Torsional stiffness", "{F}·{L}²", R"(G\,J_\text{tors})",
   "Each polygon has the modulus E g under a shear law, and G w otherwise.", Basis::stiffness, [](Station& s) { return s.torsional_stiffness(); }, Growth::torsion},
  {"Cw", kTorsion, "C_w", "Warping constant", "{L}⁶", R"(\int w\,\omega_s^2\,dA)", "About the shear centre, accurate to 1 %. Needs one connected part.", Basis::warping,
   solved<&TorsionSolution::warping_constant>, Growth::warping},
  {"xs", kTorsion, "x_s", "Shear centre, x", "{L}", R"(\int w\,\omega_s\,(y - C_y)\,dA = 0)", kOfCenter, Basis::warping,
   shear_center<&Point::x>, Growth::center_x},
  {"ys", kTorsion, "y_s", "Shear centre, y", "{L}", R"(\int w\,\omega_s\,(x - C_x)\,dA = 0)", kOfCenter, Basis::warping,
   shear_center<&Point::y>, Growth::center_y},
  {"Asx", kTorsion, "A_sx", "Shear area along x", "{L}²", R"(V_x^2 \Big/ \int \tau^2 / g\,dA)", kOfShearArea, Basis::shear_areas, solved<&TorsionSolution::shear_area_x>, Growth::area},
  {"Asy", kTorsion, "A_sy", "Shear area along y", "{L}²", R"(V_y^2 \Big/ \int \tau^2 / g\,dA)", kOfShearArea, Basis::shear_areas, solved<&TorsionSolution::shear_area_y>, Growth::area},
  {"beta_x", kTorsion, "β_x", "Monosymmetry constant for bending about x", "{L}", R"(\frac{1}{I_x}\int w\,y\,(x^2 + y^2)\,dA - 2\,y_s)", kOfMonosymmetry, Basis::warping,
   monosymmetry<Axis::x, &Point::y>, Growth::length},
  {"beta_y", kTorsion, "β_y", "Monosymmetry constant for bending about y", "{L}", R"(\frac{1}{I_y}\int w\,x\,(x^2 + y^2)\,dA - 2\,x_s)", kOfMonosymmetry, Basis::warping,
   monosymmetry<Axis::y, &Point::x>, Growth::length},

  {"perimeter", kPerimeter, "P", "Outer perimeter", "{L}", R"(\oint_\text{outer} ds)", "Around each part of the material, without holes and without joints between materials.", Basis::outline,
   [](Station& s) { return s.perimeters().outer; }},
  {"perimeter_holes", kPerimeter, "P_holes", "Perimeter of the holes", "{L}", R"(\oint_\text{holes} ds)", "Around the voids that the material encloses.", Basis::outline,
   [](Station& s) { return s.perimeters().holes; }},
};
// clang-format on

}  // namespace

std::span<const Key> result_keys() { return kKeys; }

}  // namespace csf
