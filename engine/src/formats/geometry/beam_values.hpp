#pragma once

// The types of value and the rules that only the keys under `beam` have. See value_types.hpp for what a type
// provides. Whatever depends on the member, or on another key of the block, is checked in beam/problem.cpp.

#include "formats/geometry/record.hpp"

namespace csf::format {

/// A word for each end, or a list of supports. Either replaces the other.
struct Supports {
  ChoiceTuple ends;
  List<SupportInput> list;

  void read(const Node& node, BeamInput& beam) const;
  void check(BeamInput& beam, const Location& location) const;
  Json describe() const;
  Json write(const BeamInput& beam) const;
};

/// A list of movements, such as [ux, rz].
struct HeldMovements {
  using Flags = decltype(SupportInput::hold);

  static void read(const Node& node, Flags& hold);
  static void check(const Flags& /*hold*/, const Location& /*location*/) {}
  static Json describe();
  static Json write(const Flags& hold);
};

/// A stiffness by movement, such as {uy: 2e7, rx: 5e8}. That of a rotation is per radian.
struct Springs {
  using Stiffnesses = decltype(SupportInput::springs);

  static void read(const Node& node, Stiffnesses& springs);
  static void check(const Stiffnesses& springs, const Location& location);
  static Json describe();
  static Json write(const Stiffnesses& springs);
};

/// A named point of the section, or its coordinates.
struct PointOfAction {
  static void read(const Node& node, SectionPoint& point);
  static void check(const SectionPoint& point, const Location& location);
  static Json describe();
  static Json write(const SectionPoint& point);
};

/// Three numbers, of which none is negative.
struct Inertia : NumberTuple {
  void read(const Node& node, Vector3& inertia) const;
  static void check(const Vector3& inertia, const Location& location);
  Json describe() const;
};

/// The minimum and the maximum, in rpm.
struct RotorSpeeds {
  using Speeds = decltype(BeamOptions::rotor_speed);

  static void read(const Node& node, Speeds& speeds);
  static void check(const Speeds& speeds, const Location& location);
  static Json describe();
  static Json write(const Speeds& speeds) { return speeds; }
};

struct CaseName : Text {
  static void read(const Node& node, std::string& name);
  static void check(const std::string& name, const Location& location);
  static Json write(const std::string& name);
};

struct LoadList : List<LoadInput> {
  /// A load of zero keeps the key that shows its kind.
  Json write(const std::vector<LoadInput>& loads) const;
};

/// By name, the factor of each case.
struct Combinations {
  static void read(const Node& node, std::vector<CombinationInput>& combinations);
  static void check(std::vector<CombinationInput>& combinations, const Location& location);
  static Json describe();
  static Json write(const std::vector<CombinationInput>& combinations);
};

void check_support(const SupportInput& support, const Location& location);
void check_load(const LoadInput& load, const Location& location);

}  // namespace csf::format
