#include "beam/spectrum.hpp"

#include <cmath>
#include <numbers>
#include <numeric>

namespace csf {
namespace {

/// Bisection stops when the bracket is this fraction of the distance to the nearest other eigenvalue. Each
/// inverse iteration then gains two digits.
constexpr double kIsolation = 0.02;
/// Eigenvalues that are closer than this fraction count as one multiple eigenvalue.
constexpr double kSameEigenvalue = 1e-11;
/// The factor by which a shift moves until it has passed an eigenvalue.
constexpr double kSearchStep = 8;
/// A mass matrix of low rank has spurious eigenvalues from round-off, about 1e16 times the lowest.
constexpr double kMaxRange = 1e13;

bool is_coupled(const BandMatrix<Wide>& stiffness, const BandMatrix<Wide>& mass, int i, int j) {
  return static_cast<double>(stiffness.at(i, j)) != 0 || static_cast<double>(mass.at(i, j)) != 0;
}

/// For each freedom, the first of its group.
std::vector<int> leaders_of(const BandMatrix<Wide>& stiffness, const BandMatrix<Wide>& mass) {
  std::vector<int> leaders(stiffness.size());
  std::iota(leaders.begin(), leaders.end(), 0);
  const auto leader_of = [&](int i) {
    while (leaders[i] != i) i = leaders[i] = leaders[leaders[i]];
    return i;
  };
  for (int i = 0; i < stiffness.size(); ++i) {
    for (int j = stiffness.first_column(i); j < i; ++j) {
      if (!is_coupled(stiffness, mass, i, j)) continue;
      const int a = leader_of(i);
      const int b = leader_of(j);
      leaders[std::max(a, b)] = std::min(a, b);
    }
  }
  for (int i = 0; i < stiffness.size(); ++i) leaders[i] = leader_of(i);
  return leaders;
}

BandMatrix<Wide> part_of(const BandMatrix<Wide>& matrix, const std::vector<int>& freedoms, int width) {
  BandMatrix<Wide> part(static_cast<int>(freedoms.size()), width);
  for (int i = 0; i < part.size(); ++i) {
    for (int j = part.first_column(i); j <= i; ++j) {
      if (freedoms[j] >= matrix.first_column(freedoms[i]))
        part.at(i, j) = matrix.at(freedoms[i], freedoms[j]);
    }
  }
  return part;
}

}  // namespace

Spectrum::Spectrum(const BandMatrix<Wide>& stiffness, const BandMatrix<Wide>& mass, double ceiling,
                   double range)
    : size_(stiffness.size()), ceiling_(ceiling), range_(range) {
  const std::vector<int> leaders = leaders_of(stiffness, mass);
  std::vector<std::vector<int>> members(size_);
  for (int i = 0; i < size_; ++i) members[leaders[i]].push_back(i);
  for (const std::vector<int>& freedoms : members) {
    int width = 0;
    // It is the lowest Rayleigh quotient of one freedom, or of two that only M couples. So it lies above the
    // eigenvalue of the least magnitude.
    double upper_bound = kInfinity;
    const auto root = [&](int row) { return std::sqrt(static_cast<double>(stiffness.at(row, row))); };
    for (int i = 0; i < static_cast<int>(freedoms.size()); ++i) {
      const int row = freedoms[i];
      for (int j = i; j >= 0 && freedoms[j] >= stiffness.first_column(row); --j) {
        if (is_coupled(stiffness, mass, row, freedoms[j])) width = std::max(width, i - j);
        if (const double entry = std::abs(static_cast<double>(mass.at(row, freedoms[j]))); entry > 0)
          upper_bound = std::min(upper_bound, root(row) * root(freedoms[j]) / entry);
      }
    }
    if (!(upper_bound > 0 && upper_bound < kInfinity)) continue;
    groups_.push_back(
        {.freedoms = freedoms,
         .pencil = make_pencil(part_of(stiffness, freedoms, width), part_of(mass, freedoms, width)),
         .lowest = upper_bound});
    // An irrational factor keeps every later shift off the quotient itself, which may be an eigenvalue.
    groups_.back().count_below(std::min(std::numbers::sqrt2 * upper_bound, ceiling_));
    enqueue(static_cast<int>(groups_.size()) - 1);
  }
}

int Spectrum::Group::count_below(double shift) { return counts[shift] = pencil->count_below(shift); }

bool Spectrum::Group::bracket_next(double ceiling) {
  const int wanted = found + 1;
  while (counts.rbegin()->second < wanted) {
    if (counts.rbegin()->first >= std::min(kMaxRange * lowest, ceiling)) return false;
    count_below(kSearchStep * counts.rbegin()->first);
  }
  // The shifts go down ever faster, since the first can be many orders of magnitude too high.
  for (double step = kSearchStep; counts.begin()->second >= wanted; step *= kSearchStep) {
    if (!std::isnormal(counts.begin()->first / step)) return false;
    count_below(counts.begin()->first / step);
  }
  const auto first_with = [&](int count) {
    return std::find_if(counts.begin(), counts.end(),
                        [&](const auto& entry) { return entry.second >= count; });
  };
  while (true) {
    const auto upper = first_with(wanted);
    const double high = upper->first;
    const double low = std::prev(upper)->first;
    if (low >= ceiling) return false;
    const double free_below = wanted == 1 ? kInfinity : low - first_with(wanted - 1)->first;
    const double free_above = std::prev(first_with(wanted + 1))->first - high;
    next_shift = std::sqrt(low) * std::sqrt(high);
    if (high - low <= std::max(kIsolation * std::min({free_below, free_above, low}), kSameEigenvalue * high))
      break;
    count_below(next_shift);
  }
  if (wanted == 1) lowest = next_shift;
  return true;
}

Spectrum::Vector Spectrum::Group::gathered(const Vector& all) const {
  Vector own;
  own.reserve(freedoms.size());
  for (const int freedom : freedoms) own.push_back(all[freedom]);
  return own;
}

Spectrum::Vector Spectrum::scattered(const Group& group, const Vector& own) const {
  Vector all(size_);
  for (std::size_t i = 0; i < own.size(); ++i) all[group.freedoms[i]] = own[i];
  return all;
}

void Spectrum::enqueue(int index) {
  Group& group = groups_[index];
  if (!group.bracket_next(ceiling_)) return;
  ++group.found;
  const double value = group.pencil->find_next(group.next_shift, group.last_vector);
  if (!(value > 0)) return;
  waiting_.emplace(value, index);
  lower_ceiling(range_ * value);
}

std::optional<Spectrum::Pair> Spectrum::next() {
  if (last_group_) enqueue(*last_group_);
  last_group_.reset();
  if (waiting_.empty() || waiting_.begin()->first > ceiling_) return std::nullopt;
  const auto [value, index] = *waiting_.begin();
  waiting_.erase(waiting_.begin());
  last_group_ = index;
  const Group& group = groups_[index];
  return Pair{value, scattered(group, group.last_vector), index, group.next_shift};
}

void Spectrum::keep_groups(const std::function<bool(int freedom)>& is_wanted) {
  const auto is_unwanted = [&](int group) {
    return std::none_of(groups_[group].freedoms.begin(), groups_[group].freedoms.end(), is_wanted);
  };
  std::erase_if(waiting_, [&](const auto& entry) { return is_unwanted(entry.second); });
  if (last_group_ && is_unwanted(*last_group_)) last_group_.reset();
}

Spectrum::Vector Spectrum::correction(const Pair& pair, const Vector& residual) const {
  const Group& group = groups_[pair.group];
  return scattered(
      group, group.pencil->correction(pair.shift, group.gathered(pair.vector), group.gathered(residual)));
}

}  // namespace csf
