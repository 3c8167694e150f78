#pragma once

#include "model/model.hpp"

namespace csf {

struct Vec3 {
  double x = 0;
  double y = 0;
  double z = 0;

  static Vec3 of(const Vector3& v) { return {v[0], v[1], v[2]}; }
  Point flat() const { return {x, y}; }
  friend Vec3 operator+(Vec3 a, Vec3 b) { return {a.x + b.x, a.y + b.y, a.z + b.z}; }
  friend Vec3 operator-(Vec3 a, Vec3 b) { return {a.x - b.x, a.y - b.y, a.z - b.z}; }
  friend Vec3 operator-(Vec3 a) { return Vec3{} - a; }
  friend Vec3 operator*(double s, Vec3 a) { return {s * a.x, s * a.y, s * a.z}; }
};

inline double dot(Vec3 a, Vec3 b) { return a.x * b.x + a.y * b.y + a.z * b.z; }
inline double norm(Vec3 a) { return std::sqrt(dot(a, a)); }
inline Vec3 normalized(Vec3 a) { return (1 / norm(a)) * a; }
inline Vec3 in_plane(Point p) { return {p.x, p.y, 0}; }
inline Vec3 cross(Vec3 a, Vec3 b) {
  return {a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x};
}

/// The degrees of freedom of a section: translations along the axes, then rotations about them. They index a
/// Screw, in which the same indices hold the forces and moments.
enum Dof : int { kUx, kUy, kUz, kRx, kRy, kRz };
inline constexpr int kDofCount = 6;
inline constexpr std::array<const char*, kDofCount> kDofNames{"ux", "uy", "uz", "rx", "ry", "rz"};

/// Indices into BeamOptions::supports.
enum BeamEnd : int { kStart, kTip };

/// A force and a moment, or a translation and a rotation, referred to one point.
struct Screw {
  Vec3 linear;
  Vec3 angular;

  double& operator[](int i) {
    Vec3& part = i < kRx ? linear : angular;
    return i % 3 == 0 ? part.x : (i % 3 == 1 ? part.y : part.z);
  }
  double at(int i) const { return Screw(*this)[i]; }
  static Screw unit(int i) {
    Screw screw;
    screw[i] = 1;
    return screw;
  }
  friend Screw operator+(const Screw& a, const Screw& b) {
    return {a.linear + b.linear, a.angular + b.angular};
  }
  friend Screw operator-(const Screw& a, const Screw& b) {
    return {a.linear - b.linear, a.angular - b.angular};
  }
  Screw& operator+=(const Screw& other) { return *this = *this + other; }
  friend Screw operator*(double s, const Screw& a) { return {s * a.linear, s * a.angular}; }

  /// The same load, or the same rigid motion, referred to a point `arm` away.
  Screw load_at(Vec3 arm) const { return {linear, angular - cross(arm, linear)}; }
  Screw motion_at(Vec3 arm) const { return {linear + cross(angular, arm), angular}; }
};

/// Both are referred to the same point.
inline double work(const Screw& load, const Screw& motion) {
  return dot(load.linear, motion.linear) + dot(load.angular, motion.angular);
}

}  // namespace csf
