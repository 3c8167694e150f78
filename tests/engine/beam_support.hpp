#pragma once

#include <numbers>

#include "beam/results.hpp"
#include "support.hpp"

namespace csf::testing {

inline constexpr double kYoung = 210e9;
inline constexpr double kShear = 80e9;
inline constexpr double kDensity = 7850;
inline constexpr const char* kSteel = "'material':{'E':210e9,'G':80e9,'density':7850}";

inline Loop centered(double b, double h) { return rectangle(-b / 2, -h / 2, b / 2, h / 2); }

inline Loop regular_polygon(double radius, int sides) {
  Loop loop;
  for (int i = 0; i < sides; ++i) {
    const double angle = 2 * std::numbers::pi * i / sides;
    loop.push_back(radius * Point{std::cos(angle), std::sin(angle)});
  }
  return loop;
}

struct Solved {
  Solved(const std::vector<std::string>& files, const BeamOptions& options)
      : member(files),
        study(*member.analysis),
        solution(study.solve(options, true)),
        results(*solution, options.modes) {}
  Solved(const std::string& file, const BeamOptions& options) : Solved(std::vector{file}, options) {}

  Screw tip() const { return results.motions.back(); }

  Loaded member;
  BeamStudy study;
  std::shared_ptr<const BeamSolution> solution;
  BeamResults results;
};

/// A steel bar 0.2 wide and 6 long, from one depth to another.
inline std::string bar(double root, double tip, const std::string& extra = "") {
  return geometry({{"bar", 1, centered(0.2, root), centered(0.2, tip)}}, kSteel + extra, 6);
}

}  // namespace csf::testing
