#include "beam/blade_model.hpp"

#include "base/text.hpp"
#include "beam/linear_algebra.hpp"
#include "beam/tower_stations.hpp"
#include "geometry/quadrature.hpp"

namespace csf {
namespace {

/// BeamDyn integrates over the stations by the trapezoidal rule, which needs many, and most near the ends.
constexpr int kStations = 81;
constexpr int kKeyPoints = 21;
constexpr int kMinOrder = 8;
constexpr int kMaxOrder = 16;
/// The order is raised until the element is too stiff by less than this.
constexpr double kOrderTolerance = 2e-3;
/// A centroid that stays within this fraction of the radius of gyration does not move.
constexpr double kNegligibleTravel = 1e-5;
/// A mass that lies beyond an end by less than this share of the length is at that end.
constexpr double kNegligibleOverhang = 1e-3;
/// A smaller change in the polar inertia of a station is not reported.
constexpr double kNegligibleInertia = 1e-3;

/// A cubic that starts at the root, and follows the travel of the centroid by least squares. A straight axis
/// would give a bent blade offsets so large that the element locks.
class BladeAxis {
 public:
  explicit BladeAxis(const FrameSections& member)
      : z0_(member.model().z0()), length_(member.model().length()) {
    Station first = member.station(z0_);
    const Elastic& elastic = stiff_elastic(first);
    const Point center = elastic.center;
    const auto spans_origin = [&](Axis axis, double at) {
      return at <= first.reach(axis, -1) && -at <= first.reach(axis, 1);
    };
    root = spans_origin(Axis::y, center.x) && spans_origin(Axis::x, center.y) ? Point{} : center;

    Matrix normal(kTerms, std::vector<double>(kTerms));
    std::array<Point, kTerms> right{};
    const double noise = kNegligibleTravel * std::sqrt(elastic.i2 / elastic.area);
    for (const double s : even_points(0, 1, kStations)) {
      const Point moved = member.station(mix(z0_, member.model().z1(), s)).elastic().center - center;
      const Point travel{std::abs(moved.x) > noise ? moved.x : 0, std::abs(moved.y) > noise ? moved.y : 0};
      for (int i = 0; i < kTerms; ++i) {
        right[i] = right[i] + std::pow(s, i + 1) * travel;
        for (int j = 0; j < kTerms; ++j) normal[i][j] += std::pow(s, i + j + 2);
      }
    }
    const Matrix solver = inverse(normal);
    for (int i = 0; i < kTerms; ++i) {
      for (int j = 0; j < kTerms; ++j) factors_[i] = factors_[i] + solver[i][j] * right[j];
    }
  }

  /// From the root.
  Vec3 point(double z) const {
    const double s = (z - z0_) / length_;
    const Point travel = s * (factors_[0] + s * (factors_[1] + s * factors_[2]));
    return {travel.x, travel.y, z - z0_};
  }

  /// The unit vectors of a station.
  std::array<Vec3, 3> axes(double z) const {
    const double s = (z - z0_) / length_;
    const Point slope = factors_[0] + s * (2 * factors_[1] + 3 * s * factors_[2]);
    const Vec3 tangent = normalized({slope.x, slope.y, length_});
    const Vec3 x_axis = normalized({tangent.z, 0, -tangent.x});
    return {x_axis, cross(tangent, x_axis), tangent};
  }

  Point root;

 private:
  static constexpr int kTerms = 3;

  double z0_;
  double length_;
  std::array<Point, kTerms> factors_{};
};

/// Adds `factor` times the outer product of `row` with itself.
void add_square(Matrix6& matrix, double factor, const Screw& row) {
  for (int i = 0; i < kDofCount; ++i) {
    for (int j = 0; j < kDofCount; ++j) matrix[i][j] += factor * row.at(i) * row.at(j);
  }
}

/// Adds the quadratic form xx, yy, xy of two strains or motions.
void add_form(Matrix6& matrix, const std::array<double, 3>& form, const Screw& x, const Screw& y) {
  add_square(matrix, form[0] - form[2], x);
  add_square(matrix, form[1] - form[2], y);
  add_square(matrix, form[2], x + y);
}

/// The movement along an axis of the point at `arm`, for unit movements of the axis.
Screw along(Dof dof, Point arm) { return Screw::unit(dof).load_at(-in_plane(arm)); }

void add_translation(Matrix6& matrix, double mass, Point arm) {
  for (const Dof dof : {kUx, kUy, kUz}) add_square(matrix, mass, along(dof, arm));
}

class BladeBuilder {
 public:
  BladeBuilder(const FrameSections& member, std::span<const PointMass> masses, double min_gap)
      : member_(member), model_(member.model()), axis_(member), min_gap_(min_gap) {
    blade.root = axis_.root;
    for (const double z : even_points(model_.z0(), model_.z1(), kKeyPoints))
      blade.key_points.push_back(axis_.point(z));
    choose_stations(masses);
    for (std::size_t i = 0; i < zs_.size(); ++i) {
      arc_ += norm(axis_.point(zs_[i]) - axis_.point(zs_[i == 0 ? 0 : i - 1]));
      add_station(zs_[i]).fraction = arc_;
    }
    for (BladeStation& station : blade.stations) station.fraction /= arc_;
    for (const PointMass& mass : masses) add_mass(mass);
    choose_order();
  }

  BladeModel blade;

 private:
  double z_of(const PointMass& mass) const {
    return std::clamp(mass.z + mass.offset.z, model_.z0(), model_.z1());
  }

  /// By the trapezoidal rule, as a share of the length.
  double weight_of(std::size_t i) const {
    const std::vector<BladeStation>& all = blade.stations;
    return (all[std::min(i + 1, all.size() - 1)].fraction - all[i == 0 ? 0 : i - 1].fraction) / 2;
  }

  void choose_stations(std::span<const PointMass> masses) {
    const TowerStations table(member_.field(), [&](double z) {
      Station station = member_.station(z);
      const Elastic& elastic = stiff_elastic(station);
      const double young = station.part().material.young_or_one();
      return TowerRow{positive_mass(station).area, young * elastic.iy, young * elastic.ix};
    });
    zs_ = {model_.z0(), model_.z1()};
    const auto add = [&](double z) {
      const auto next = std::lower_bound(zs_.begin(), zs_.end(), z - min_gap_);
      if (z > model_.z0() && next != zs_.end() && *next > z + min_gap_) zs_.insert(next, z);
    };
    for (const double z : table.steps()) {
      for (const double side : {-0.6, 0.6}) add(z + side * min_gap_);
    }
    for (const PointMass& mass : masses) add(z_of(mass));
    for (const double z : lobatto_points(model_.z0(), model_.z1(), kStations)) add(z);
    for (std::size_t i = 1; i < zs_.size(); ++i) {
      // A station that is added here is looked at again, with the one before it.
      for (std::size_t count = 0; count != zs_.size() && zs_.size() < kMaxStations;) {
        count = zs_.size();
        const TowerStations::Miss miss = table.worst_between(zs_[i - 1], zs_[i]);
        if (miss.error > kTableTolerance) add(miss.z);
      }
    }
    if (zs_.size() < 2 * kMaxOrder)
      throw InputError(
          "too-short",
          "The member is too short for BeamDyn, whose stations must be more than 1 mm apart. Check "
          "its 'units'.",
          model_.parts[0].place);
  }

  /// The section is projected as in FrameElement, so that it stores the strain energy of the member's own.
  BladeStation& add_station(double z) {
    Station station = member_.station(z);
    const auto [x_axis, y_axis, tangent] = axis_.axes(z);
    const Point origin = axis_.root + axis_.point(z).flat();
    const auto projected = [&, x = x_axis.flat(), y = y_axis.flat()](FrameSection section) {
      section.centroid = section.centroid - origin;
      section.shear_center = section.shear_center - origin;
      return section.on_axes(x, y);
    };
    BladeStation& made = blade.stations.emplace_back();
    const double cosine = tangent.z;
    const FrameSection section = projected(member_.of(station));
    const double young = section.young / (cosine * cosine * cosine);
    add_square(made.stiffness, young * section.area, along(kUz, section.centroid));
    add_form(made.stiffness, {young * section.ix, young * section.iy, -young * section.ixy}, Screw::unit(kRx),
             Screw::unit(kRy));
    add_square(made.stiffness, cosine * section.torsional_stiffness, Screw::unit(kRz));
    const auto [xx, yy, xy] = section.shear_flexibility;
    const double determinant = cosine * (xx * yy - xy * xy);
    add_form(made.stiffness, {yy / determinant, xx / determinant, -xy / determinant},
             along(kUx, section.shear_center), along(kUy, section.shear_center));
    const double bending = young * (section.ix * section.iy - section.ixy * section.ixy);
    stiffnesses_.push_back({bending / section.ix, bending / section.iy, section.torsional_stiffness});

    const Elastic& own = positive_mass(station);
    const FrameSection mass = projected({.ix = own.ix, .iy = own.iy, .ixy = own.ixy, .centroid = own.center});
    add_translation(made.mass, cosine * own.area, mass.centroid);
    add_form(made.mass, {cosine * mass.ix, cosine * mass.iy, -cosine * mass.ixy}, Screw::unit(kRx),
             Screw::unit(kRy));
    add_square(made.mass, cosine * (mass.ix + mass.iy), Screw::unit(kRz));
    return made;
  }

  /// At one station, so that the trapezoidal rule gives exactly that mass there.
  void add_mass(const PointMass& mass) {
    const double z = z_of(mass);
    if (std::abs(mass.z + mass.offset.z - z) > kNegligibleOverhang * model_.length())
      blade.has_mass_beyond_end = true;
    const auto is_nearer = [&](double a, double b) { return std::abs(a - z) < std::abs(b - z); };
    const std::size_t i = std::min_element(zs_.begin(), zs_.end(), is_nearer) - zs_.begin();
    const auto [x_axis, y_axis, tangent] = axis_.axes(zs_[i]);
    const Point arm = member_.station(mass.z).elastic().center + mass.offset.flat() - axis_.root -
                      axis_.point(zs_[i]).flat();
    const double per_length = 1 / (arc_ * weight_of(i));
    Matrix6& matrix = blade.stations[i].mass;
    add_translation(matrix, per_length * mass.mass, {dot(arm, x_axis.flat()), dot(arm, y_axis.flat())});
    add_square(matrix, per_length * mass.inertia.x, {{}, {x_axis.x, y_axis.x, tangent.x}});
    add_square(matrix, per_length * mass.inertia.y, {{}, {x_axis.y, y_axis.y, tangent.y}});
    add_square(matrix, per_length * mass.inertia.z, {{}, {x_axis.z, y_axis.z, tangent.z}});
    // BeamDyn refuses a polar inertia that is not that of a flat section.
    const double polar = matrix[kRx][kRx] + matrix[kRy][kRy];
    if (std::abs(matrix[kRz][kRz] / polar - 1) > kNegligibleInertia) blade.has_changed_polar_inertia = true;
    matrix[kRz][kRz] = polar;
  }

  /// The share of the strain energy under a uniform load that a polynomial strain with so many terms misses,
  /// by Ritz's method with Chebyshev's polynomials. `kind` indexes `stiffnesses_`.
  double missed_energy(int kind, int terms) const {
    Matrix stiffness(terms, std::vector<double>(terms));
    std::vector<double> work(terms);
    std::vector<double> shapes(terms);
    double exact = 0;
    for (std::size_t i = 0; i < stiffnesses_.size(); ++i) {
      const double s = blade.stations[i].fraction;
      const double moment = kind == kTwist ? 1 - s : (1 - s) * (1 - s);
      exact += weight_of(i) * moment * moment / stiffnesses_[i][kind];
      for (int j = 0; j < terms; ++j) shapes[j] = std::cos(j * std::acos(2 * s - 1));
      for (int j = 0; j < terms; ++j) {
        work[j] += weight_of(i) * moment * shapes[j];
        for (int k = 0; k < terms; ++k)
          stiffness[j][k] += weight_of(i) * stiffnesses_[i][kind] * shapes[j] * shapes[k];
      }
    }
    const Matrix flexibility = inverse(stiffness);
    double found = 0;
    for (int j = 0; j < terms; ++j) {
      for (int k = 0; k < terms; ++k) found += work[j] * flexibility[j][k] * work[k];
    }
    return 1 - found / exact;
  }

  void choose_order() {
    for (blade.order = kMinOrder;; blade.order += 2) {
      blade.error = std::max({missed_energy(0, blade.order - 1), missed_energy(1, blade.order - 1),
                              missed_energy(kTwist, blade.order)});
      if (blade.error <= kOrderTolerance || blade.order == kMaxOrder) return;
    }
  }

  static constexpr int kTwist = 2;
  /// Further stations follow the mass and the bending stiffness to this relative error.
  static constexpr double kTableTolerance = 5e-3;
  static constexpr std::size_t kMaxStations = 500;

  const FrameSections& member_;
  const Model& model_;
  BladeAxis axis_;
  double min_gap_;
  std::vector<double> zs_;
  double arc_ = 0;
  /// Of each station: in bending along x and along y, and in torsion.
  std::vector<std::array<double, 3>> stiffnesses_;
};

}  // namespace

BladeModel blade_model(const FrameSections& member, std::span<const PointMass> masses, double min_gap) {
  return BladeBuilder(member, masses, min_gap).blade;
}

}  // namespace csf
