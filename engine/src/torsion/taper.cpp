#include "torsion/taper.hpp"

namespace csf::torsion {
namespace {

/// The linear functions of a section: 1, and the coordinate along each principal axis.
constexpr int kLinear = 3;
using Linear = std::array<double, kLinear>;

double inner(const Field& a, const Field& b) {
  // Four sums run side by side, since each addition must otherwise wait for the last.
  std::array<double, 4> sums{};
  std::size_t node = 0;
  for (; node + sums.size() <= a.size(); node += sums.size()) {
    for (std::size_t k = 0; k < sums.size(); ++k) sums[k] += a[node + k] * b[node + k];
  }
  for (; node < a.size(); ++node) sums[0] += a[node] * b[node];
  return (sums[0] + sums[1]) + (sums[2] + sums[3]);
}

void add_multiple(Field& sum, double factor, const Field& term) {
  for (std::size_t node = 0; node < sum.size(); ++node) sum[node] += factor * term[node];
}

/// The integrals over a triangle of unit area that the loads need, for a velocity and a stress that are
/// linear: each is a sum of the corners' values times these.
struct CornerIntegrals {
  explicit CornerIntegrals(const Element& element) {
    for (const Sample& sample : element.rule(element.degree + 1)) {
      const std::array<double, 3> corner{1 - sample.at.x - sample.at.y, sample.at.x, sample.at.y};
      for (int i = 0; i < element.nodes; ++i) {
        for (int a = 0; a < 3; ++a) {
          value[i][a] += sample.weight * corner[a] * sample.shape[i];
          for (int b = 0; b < 3; ++b)
            slope[i][a][b] = slope[i][a][b] + sample.weight * corner[a] * corner[b] * sample.slope[i];
        }
      }
    }
    for (const Sample& sample : element.value_rule) {
      for (int i = 0; i < element.nodes; ++i) {
        for (int j = 0; j < element.nodes; ++j)
          product[i][j] += sample.weight * sample.shape[i] * sample.shape[j];
      }
    }
  }

  static const CornerIntegrals& of(const Element& element) {
    static const std::array all{CornerIntegrals(Element::of_degree(kMinDegree)),
                                CornerIntegrals(Element::of_degree(kMinDegree + 1)),
                                CornerIntegrals(Element::of_degree(kMaxDegree))};
    return all[element.degree - kMinDegree];
  }

  std::array<std::array<double, 3>, kMaxNodes> value{};
  std::array<std::array<std::array<Point, 3>, 3>, kMaxNodes> slope{};
  std::array<NodeValues, kMaxNodes> product{};
};

/// Linear forms in a test function q, as their values for each shape function. f is each linear function.
struct Forms {
  std::array<Field, kLinear> weighted;  ///< ∫ w f q
  std::array<Field, kLinear> carried;   ///< ∫ w f (v·∇q + q div v)
  std::array<Field, kLinear> drifted;   ///< ∫ w q (v·∇f + f div v + f (dw/dz) / w)
  std::array<Field, kLinear> sheared;   ///< ∫ g f v·∇q
  Field turned;                         ///< ∫ g (-v_y, v_x)·∇q
};

class TaperSolver {
 public:
  TaperSolver(const WarpingField& field, const PrincipalAxes& axes, const MeshMotion& motion)
      : field_(field),
        mesh_(field.mesh),
        axes_(axes),
        motion_(motion),
        integrals_(CornerIntegrals::of(field.space.element)),
        norms_{axes.area, axes.moments[0], axes.moments[1]} {
    for (int k = 0; k < kLinear; ++k) {
      for (auto* group : {&forms_.weighted, &forms_.drifted}) (*group)[k].resize(field.space.size);
      for (auto* group : {&forms_.carried, &forms_.sheared})
        (*group)[k].resize(moves() ? field.space.size : 0);
    }
    forms_.turned.resize(moves() ? field.space.size : 0);
    for (Field& values : linear_) values.resize(field.space.size);
    for (int t = 0; t < mesh_.size(); ++t) add_triangle(t);
  }

  TaperTerms solve(double negligible) const {
    TaperTerms terms{.axes = axes_};
    Field omega = field_.warping;
    terms.shear_center = left_normal(remove_linear_part(omega).slope);
    const Field weighted_omega = weighted(omega);
    const double warping_constant = inner(omega, weighted_omega);
    const bool warps = warping_constant > negligible;
    terms.linear_psi = linear_psi(omega, terms.shear_center);
    std::vector<Field> loads = shear_loads();
    const std::size_t actions = loads.size();
    if (moves() && warps) loads.push_back(forms_.turned);
    std::vector<Field> solutions = field_.equations.solve_all(loads);
    for (std::size_t i = 0; i < actions; ++i) {
      for (std::size_t j = 0; j <= i; ++j)
        terms.shear_energy[i][j] = terms.shear_energy[j][i] = inner(solutions[i], loads[j]);
    }
    if (!warps) return terms;
    terms.warping_constant = warping_constant;
    terms.wagner = inner(squared_radii(), weighted_omega) / warping_constant;
    terms.omega = at_vertices(omega);
    terms.rest.resize(mesh_.points.size());
    if (!moves()) return terms;

    Field& psi = solutions.back();
    for (double& value : psi) value *= -2;
    remove_linear_part(psi);
    terms.psi_per_omega = inner(psi, weighted_omega) / terms.warping_constant;
    add_multiple(psi, -terms.psi_per_omega, omega);
    terms.rest_constant = inner(psi, weighted(psi));
    terms.rest = at_vertices(psi);
    return terms;
  }

 private:
  bool moves() const { return !motion_.velocities.empty(); }
  Linear linear_at(Point p) const {
    return {1, dot(p - axes_.centroid, axes_.directions[0]), dot(p - axes_.centroid, axes_.directions[1])};
  }

  void add_triangle(int t) {
    const auto corners = mesh_.corners(t);
    const Placement placement(corners);
    const std::array<Linear, 3> f{linear_at(corners[0]), linear_at(corners[1]), linear_at(corners[2])};
    std::array<Point, 3> v{};
    for (int a = 0; a < 3 && moves(); ++a) v[a] = motion_.velocities[mesh_.triangles[t].vertices[a]];
    const double divergence = dot(v[1] - v[0], placement.across_u) + dot(v[2] - v[0], placement.across_v);
    const double growth = divergence + motion_.weight_rates[mesh_.triangles[t].material];
    const double w = mesh_.w(t) * placement.area;
    const double g = mesh_.g(t) * placement.area;
    // v·∇ and v × ∇ at each corner, as factors of the slopes in the reference triangle.
    std::array<Point, 3> carrying;
    std::array<Point, 3> turning;
    for (int b = 0; b < 3; ++b) {
      carrying[b] = {dot(v[b], placement.across_u), dot(v[b], placement.across_v)};
      turning[b] = {cross(v[b], placement.across_u), cross(v[b], placement.across_v)};
    }
    const auto nodes = field_.space.nodes_of(t);
    for (int i = 0; i < nodes.size(); ++i) {
      const Point at = field_.space.element.position(i);
      const Linear here = linear_at(placement.origin + at.x * placement.u + at.y * placement.v);
      const std::array<double, 3>& value = integrals_.value[i];
      const Point mean_velocity = value[0] * v[0] + value[1] * v[1] + value[2] * v[2];
      Linear plain{};
      for (int k = 0; k < kLinear; ++k) {
        plain[k] = f[0][k] * value[0] + f[1][k] * value[1] + f[2][k] * value[2];
        linear_[k][nodes[i]] = here[k];
        forms_.weighted[k][nodes[i]] += w * plain[k];
        forms_.drifted[k][nodes[i]] +=
            w * (growth * plain[k] + (k == 0 ? 0 : dot(mean_velocity, axes_.directions[k - 1])));
      }
      if (!moves()) continue;
      std::array<double, 3> along{};
      double turned = 0;
      for (int a = 0; a < 3; ++a) {
        for (int b = 0; b < 3; ++b) {
          along[a] += dot(carrying[b], integrals_.slope[i][a][b]);
          turned += dot(turning[b], integrals_.slope[i][a][b]);
        }
      }
      forms_.turned[nodes[i]] += g * turned;
      for (int k = 0; k < kLinear; ++k) {
        const double moved = f[0][k] * along[0] + f[1][k] * along[1] + f[2][k] * along[2];
        forms_.carried[k][nodes[i]] += w * (moved + divergence * plain[k]);
        forms_.sheared[k][nodes[i]] += g * moved;
      }
    }
    if (moves()) add_rigid_terms(corners, f, v, w, g);
  }

  /// The integrals without a test function. They are products of two or three linear functions, and follow
  /// from the integrals of area coordinates (Eisenberg and Malvern, "On finite element integration in natural
  /// co-ordinates", 1973).
  void add_rigid_terms(const std::array<Point, 3>& x, const std::array<Linear, 3>& f,
                       const std::array<Point, 3>& v, double w, double g) {
    const Point x_sum = x[0] + x[1] + x[2];
    const Point v_sum = v[0] + v[1] + v[2];
    const std::array<double, 3> swirl{cross(x[0], v[0]), cross(x[1], v[1]), cross(x[2], v[2])};
    for (int k = 0; k < kLinear; ++k) {
      const double f_sum = f[0][k] + f[1][k] + f[2][k];
      const Point fx = f[0][k] * x[0] + f[1][k] * x[1] + f[2][k] * x[2];
      const Point fv = f[0][k] * v[0] + f[1][k] * v[1] + f[2][k] * v[2];
      const double fxv = f[0][k] * swirl[0] + f[1][k] * swirl[1] + f[2][k] * swirl[2];
      velocity_moments_[k] = velocity_moments_[k] + w / 12 * (f_sum * v_sum + fv);
      swirl_moments_[k] += (w - 2 * motion_.modulus_ratio * g) / 60 *
                           (f_sum * (cross(x_sum, v_sum) + swirl[0] + swirl[1] + swirl[2]) +
                            cross(fx, v_sum) + cross(x_sum, fv) + 2 * fxv);
    }
  }

  Field squared_radii() const {
    Field values(field_.space.size);
    for (std::size_t i = 0; i < values.size(); ++i)
      values[i] = linear_[1][i] * linear_[1][i] + linear_[2][i] * linear_[2][i];
    return values;
  }

  LinearFunction function_of(const Linear& factors) const {
    const Point slope = factors[1] * axes_.directions[0] + factors[2] * axes_.directions[1];
    return {factors[0] - dot(slope, axes_.centroid), slope};
  }

  LinearFunction remove_linear_part(Field& values) const {
    Linear factors{};
    for (int k = 0; k < kLinear; ++k) {
      factors[k] = inner(values, forms_.weighted[k]) / norms_[k];
      add_multiple(values, -factors[k], linear_[k]);
    }
    return function_of(factors);
  }

  /// ∫ w u q for each shape function q.
  Field weighted(const Field& u) const {
    Field form(u.size());
    for (int t = 0; t < mesh_.size(); ++t) {
      const auto p = mesh_.corners(t);
      const double w = mesh_.w(t) * cross(p[1] - p[0], p[2] - p[0]) / 2;
      const auto nodes = field_.space.nodes_of(t);
      for (int i = 0; i < nodes.size(); ++i) {
        double sum = 0;
        for (int j = 0; j < nodes.size(); ++j) sum += integrals_.product[i][j] * u[nodes[j]];
        form[nodes[i]] += w * sum;
      }
    }
    return form;
  }

  // ψ = Dω/Dz + (x - s) × v - 2 v·τ / E. Since ∫ w f ω stays 0 along z, the moments of the first term follow
  // from ω alone, and the line of shear centres is never differentiated.
  LinearFunction linear_psi(const Field& omega, Point shear_center) const {
    Linear factors{};
    for (int k = 0; k < kLinear; ++k) {
      factors[k] =
          (swirl_moments_[k] - cross(shear_center, velocity_moments_[k]) - inner(omega, forms_.drifted[k]) -
           2 * motion_.modulus_ratio * inner(forms_.sheared[k], field_.warping)) /
          norms_[k];
    }
    return function_of(factors);
  }

  // The shear stress is the field of least energy with ∫ τ·∇q = d/dz ∫ σ q for every q. The change of σ at a
  // moving point is linear, and is found from the shear force that it must leave.
  std::vector<Field> shear_loads() const {
    std::vector<Field> loads;
    for (int k = 1; k < kLinear; ++k)
      add_multiple(loads.emplace_back(field_.space.size), 1 / norms_[k], forms_.weighted[k]);
    for (int k = 0; k < kLinear && moves(); ++k) {
      Field& load = loads.emplace_back(field_.space.size);
      add_multiple(load, 1 / norms_[k], forms_.carried[k]);
      for (int j = 0; j < kLinear; ++j)
        add_multiple(load, -inner(load, linear_[j]) / norms_[j], forms_.weighted[j]);
    }
    return loads;
  }

  std::vector<double> at_vertices(const Field& values) const {
    std::vector<double> result(mesh_.points.size());
    for (int t = 0; t < mesh_.size(); ++t) {
      for (int a = 0; a < kCornerNodes; ++a)
        result[mesh_.triangles[t].vertices[a]] = values[field_.space.nodes_of(t)[a]];
    }
    return result;
  }

  const WarpingField& field_;
  const Mesh& mesh_;
  const PrincipalAxes& axes_;
  const MeshMotion& motion_;
  const CornerIntegrals& integrals_;
  Linear norms_;                       ///< ∫ w f².
  std::array<Field, kLinear> linear_;  ///< f at each node.
  Forms forms_;
  std::array<Point, kLinear> velocity_moments_{};  ///< ∫ w f v.
  Linear swirl_moments_{};                         ///< ∫ (w - 2 g G / E) f (x × v).
};

}  // namespace

void extend_velocities(const Mesh& mesh, std::vector<Point>& velocities) {
  for (const std::array<int, 3>& around : mesh.parents) {
    const Point p = mesh.points[velocities.size()];
    Point sum;
    double total = 0;
    for (int a = 0; a < 3; ++a) {
      const double share =
          std::max(0.0, cross(mesh.points[around[next(a)]] - p, mesh.points[around[previous(a)]] - p));
      sum = sum + share * velocities[around[a]];
      total += share;
    }
    velocities.push_back(total > 0 ? (1 / total) * sum : Point{velocities[around[0]]});
  }
}

TaperTerms taper_terms(const WarpingField& field, const PrincipalAxes& axes, const MeshMotion& motion,
                       double negligible) {
  return TaperSolver(field, axes, motion).solve(negligible);
}

}  // namespace csf::torsion
