// Symmetric band matrices. Eigen has no band solver, and the beam needs one for two types of number.

#pragma once

#include <algorithm>
#include <vector>

namespace csf {

template <class Number>
class BandMatrix {
 public:
  BandMatrix() = default;
  /// Entries more than `width` from the diagonal are 0.
  BandMatrix(int size, int width)
      : size_(size), width_(width), entries_(static_cast<std::size_t>(size) * (width + 1)) {}

  int size() const { return size_; }
  int width() const { return width_; }
  int first_column(int row) const { return std::max(0, row - width_); }
  /// For a column from first_column(row) to row.
  Number& at(int row, int column) { return entries_[index(row, column)]; }
  const Number& at(int row, int column) const { return entries_[index(row, column)]; }

  std::vector<Number> times(const std::vector<Number>& vector) const {
    std::vector<Number> product(size_);
    for (int i = 0; i < size_; ++i) {
      product[i] += at(i, i) * vector[i];
      for (int j = first_column(i); j < i; ++j) {
        if (is_zero(at(i, j))) continue;
        product[i] += at(i, j) * vector[j];
        product[j] += at(i, j) * vector[i];
      }
    }
    return product;
  }

  /// The other has the same size and width.
  BandMatrix& operator+=(const BandMatrix& other) {
    for (std::size_t i = 0; i < entries_.size(); ++i) entries_[i] += other.entries_[i];
    return *this;
  }

  static bool is_zero(Number value) { return static_cast<double>(value) == 0; }

 private:
  std::size_t index(int row, int column) const {
    return static_cast<std::size_t>(row) * (width_ + 1) + (row - column);
  }

  int size_ = 0;
  int width_ = 0;
  std::vector<Number> entries_;
};

/// The factors L D Lᵀ, without pivoting (Golub and Van Loan, Matrix Computations, 4th ed., 2013,
/// section 4.3).
template <class Number>
class BandFactors {
 public:
  BandFactors() = default;
  /// The diagonal then holds the inverse of D.
  explicit BandFactors(BandMatrix<Number> matrix) : factors_(std::move(matrix)) {
    BandMatrix<Number>& a = factors_;
    std::vector<Number> row(a.width() + 1);
    for (int i = 0; i < a.size(); ++i) {
      const int first = a.first_column(i);
      Number pivot = a.at(i, i);
      for (int j = first; j < i; ++j) {
        Number entry = a.at(i, j);
        for (int k = first; k < j; ++k) {
          if (!a.is_zero(a.at(j, k))) entry -= row[k - first] * a.at(j, k);
        }
        row[j - first] = entry;
        a.at(i, j) = a.is_zero(entry) ? entry : entry * a.at(j, j);
        if (!a.is_zero(entry)) pivot -= entry * a.at(i, j);
      }
      negative_pivots_ += static_cast<double>(pivot) > 0 ? 0 : 1;
      a.at(i, i) = a.is_zero(pivot) ? Number(0) : Number(1) / pivot;
    }
  }

  /// By Sylvester's law of inertia, the number of eigenvalues that are not positive.
  int negative_pivots() const { return negative_pivots_; }

  Number inverse_pivot(int row) const { return factors_.at(row, row); }

  std::vector<Number> solve(std::vector<Number> x) const {
    const BandMatrix<Number>& a = factors_;
    for (int i = 0; i < a.size(); ++i) {
      for (int j = a.first_column(i); j < i; ++j) {
        if (!a.is_zero(a.at(i, j))) x[i] -= a.at(i, j) * x[j];
      }
    }
    for (int i = 0; i < a.size(); ++i) x[i] = x[i] * a.at(i, i);
    for (int i = a.size() - 1; i > 0; --i) {
      for (int j = a.first_column(i); j < i; ++j) {
        if (!a.is_zero(a.at(i, j))) x[j] -= a.at(i, j) * x[i];
      }
    }
    return x;
  }

 private:
  BandMatrix<Number> factors_;
  int negative_pivots_ = 0;
};

template <class Number>
Number inner_product(const std::vector<Number>& a, const std::vector<Number>& b) {
  Number sum = 0;
  for (std::size_t i = 0; i < a.size(); ++i) sum += a[i] * b[i];
  return sum;
}

template <class Number>
void add_multiple(std::vector<Number>& sum, Number factor, const std::vector<Number>& term) {
  for (std::size_t i = 0; i < sum.size(); ++i) sum[i] += factor * term[i];
}

}  // namespace csf
