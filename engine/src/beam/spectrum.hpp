#pragma once

#include <functional>
#include <map>
#include <optional>

#include "beam/pencil.hpp"
#include "csf/point.hpp"

namespace csf {

/// The positive eigenvalues of K y = λ M y in ascending order, for band matrices with K positive definite.
/// M may be indefinite.
/// Each is bracketed by counting the negative pivots of K - σ M, so none is missed however close they lie,
/// and its vector comes from inverse iteration (Bathe, Finite Element Procedures, 2nd ed., 2014, chapter 11).
class Spectrum {
 public:
  using Vector = std::vector<Wide>;

  struct Pair {
    double value = 0;
    Vector vector;
    int group = 0;
    double shift = 0;  ///< Much closer to this eigenvalue than to any other of its group.
  };

  /// Eigenvalues above `ceiling`, or above `range` times the lowest, are left out.
  Spectrum(const BandMatrix<Wide>& stiffness, const BandMatrix<Wide>& mass, double ceiling = kInfinity,
           double range = kInfinity);

  std::optional<Pair> next();
  void lower_ceiling(double ceiling) { ceiling_ = std::min(ceiling_, ceiling); }
  /// From now on leaves out the group of the last pair.
  void close_last_group() { last_group_.reset(); }
  /// From now on leaves out the groups that have no freedom for which this holds.
  void keep_groups(const std::function<bool(int freedom)>& is_wanted);
  /// The change of a vector that removes a residual force, apart from the share of the pair's own vector
  /// (Neumaier, "Residual inverse iteration for the nonlinear eigenvalue problem", 1985).
  Vector correction(const Pair& pair, const Vector& residual) const;

 private:
  /// Freedoms that are coupled to no others. Solved apart, the two modes of a round section lie along x and
  /// y.
  struct Group {
    std::vector<int> freedoms;
    std::unique_ptr<Pencil> pencil;
    std::map<double, int> counts = {};  ///< The number of eigenvalues below each shift tried.
    int found = 0;
    Vector last_vector = {};
    double lowest = 0;
    double next_shift = 0;

    int count_below(double shift);
    bool bracket_next(double ceiling);
    Vector gathered(const Vector& all) const;
  };

  void enqueue(int group);
  Vector scattered(const Group& group, const Vector& own) const;

  int size_;
  double ceiling_;
  double range_;
  std::vector<Group> groups_;
  std::multimap<double, int> waiting_;  ///< The groups, by their next eigenvalue.
  std::optional<int> last_group_;       ///< Its next eigenvalue has not been sought yet.
};

}  // namespace csf
