#include "beam/pencil.hpp"

#include <cmath>

namespace csf {
namespace {

constexpr int kInverseIterations = 5;
/// The largest correction of a vector that counts as small.
constexpr double kMaxChange = 0.2;
/// Doubles suffice if every pivot of K keeps this fraction of its diagonal entry. The Ritz values then have
/// about eight digits, and Rayleigh's quotient in 32 digits doubles them.
constexpr double kSmallPivot = 1e-6;

template <class To, class From>
std::vector<To> converted(const std::vector<From>& vector) {
  std::vector<To> result(vector.size());
  for (std::size_t i = 0; i < vector.size(); ++i) result[i] = static_cast<To>(vector[i]);
  return result;
}

BandMatrix<double> rounded(const BandMatrix<Wide>& matrix) {
  BandMatrix<double> result(matrix.size(), matrix.width());
  for (int i = 0; i < matrix.size(); ++i) {
    for (int j = matrix.first_column(i); j <= i; ++j) result.at(i, j) = static_cast<double>(matrix.at(i, j));
  }
  return result;
}

template <class Number>
class PencilOf final : public Pencil {
 public:
  PencilOf(BandMatrix<Number> stiffness, BandMatrix<Number> mass)
      : stiffness_(std::move(stiffness)), mass_(std::move(mass)) {}

  int count_below(double shift) const override { return shifted(shift).negative_pivots(); }

  double find_next(double shift, Vector& result) override {
    const BandFactors<Number> factors = shifted(shift);
    // The start has no pattern, so that it has a share of every mode, and differs for each vector.
    std::vector<Number> vector(mass_.size());
    for (std::size_t i = 0; i < vector.size(); ++i)
      vector[i] = std::sin(static_cast<double>(i + found_.size() + 1) * static_cast<double>(i + 1));
    std::vector<Number> momentum = mass_.times(vector);
    for (int round = 0; round < kInverseIterations; ++round) {
      vector = factors.solve(std::move(momentum));
      momentum = mass_.times(vector);
      for (const std::vector<Number>& earlier : found_)
        add_multiple(vector, -inner_product(earlier, momentum), earlier);
      if (!found_.empty()) momentum = mass_.times(vector);
      const double scale = 1 / std::sqrt(std::abs(static_cast<double>(inner_product(vector, momentum))));
      for (std::size_t i = 0; i < vector.size(); ++i) {
        vector[i] = scale * vector[i];
        momentum[i] = scale * momentum[i];
      }
    }
    result = converted<Wide>(vector);
    found_.push_back(vector);
    return static_cast<double>(inner_product(vector, stiffness_.times(vector)));
  }

  Vector correction(double shift, const Vector& vector, const Vector& residual) const override {
    const std::vector<Number> own = converted<Number>(vector);
    std::vector<Number> force = converted<Number>(residual);
    add_multiple(force, -inner_product(own, force), mass_.times(own));
    const std::vector<Number> change = shifted(shift).solve(std::move(force));
    // Beside an almost equal eigenvalue the change is large, and would only turn the vector into its
    // neighbour.
    const bool is_small =
        static_cast<double>(inner_product(change, mass_.times(change))) < kMaxChange * kMaxChange;
    return is_small ? converted<Wide>(change) : Vector(change.size());
  }

 private:
  BandFactors<Number> shifted(double shift) const {
    BandMatrix<Number> matrix = stiffness_;
    for (int i = 0; i < matrix.size(); ++i) {
      for (int j = matrix.first_column(i); j <= i; ++j) matrix.at(i, j) -= shift * mass_.at(i, j);
    }
    return BandFactors(std::move(matrix));
  }

  BandMatrix<Number> stiffness_;
  BandMatrix<Number> mass_;
  std::vector<std::vector<Number>> found_;
};

}  // namespace

std::unique_ptr<Pencil> make_pencil(const BandMatrix<Wide>& stiffness, const BandMatrix<Wide>& mass) {
  BandMatrix<double> plain = rounded(stiffness);
  const BandFactors factors(plain);
  for (int i = 0; i < plain.size(); ++i) {
    if (!(1 / (factors.inverse_pivot(i) * plain.at(i, i)) > kSmallPivot) || factors.inverse_pivot(i) == 0)
      return std::make_unique<PencilOf<Wide>>(stiffness, mass);
  }
  return std::make_unique<PencilOf<double>>(std::move(plain), rounded(mass));
}

}  // namespace csf
