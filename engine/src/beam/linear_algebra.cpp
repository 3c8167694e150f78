#include "beam/linear_algebra.hpp"

#include <Eigen/Jacobi>
#include <Eigen/LU>

namespace csf {
namespace {

Eigen::MatrixXd to_eigen(const Matrix& matrix) {
  const auto size = static_cast<Eigen::Index>(matrix.size());
  return Eigen::MatrixXd::NullaryExpr(size, size,
                                      [&](Eigen::Index i, Eigen::Index j) { return matrix[i][j]; });
}

}  // namespace

Matrix inverse(const Matrix& matrix) {
  const auto size = static_cast<Eigen::Index>(matrix.size());
  Matrix result(size, std::vector<double>(size));
  if (size == 0) return result;
  // Ruiz's scaling brings every row and column to a largest entry near 1, so that pivots can be compared.
  Eigen::MatrixXd scaled = to_eigen(matrix);
  std::vector<double> row_scale(size, 1);
  std::vector<double> column_scale(size, 1);
  for (int round = 0; round < 8; ++round) {
    for (Eigen::Index i = 0; i < size; ++i) {
      const double row = 1 / std::sqrt(scaled.row(i).cwiseAbs().maxCoeff());
      scaled.row(i) *= row;
      row_scale[i] *= row;
      const double column = 1 / std::sqrt(scaled.col(i).cwiseAbs().maxCoeff());
      scaled.col(i) *= column;
      column_scale[i] *= column;
    }
  }
  const Eigen::FullPivLU<Eigen::MatrixXd> factors(scaled);
  for (Eigen::Index j = 0; j < size; ++j) {
    Eigen::VectorXd column = factors.permutationP() * Eigen::VectorXd::Unit(size, j);
    factors.matrixLU().triangularView<Eigen::UnitLower>().solveInPlace(column);
    factors.matrixLU().triangularView<Eigen::Upper>().solveInPlace(column);
    for (Eigen::Index k = 0; k < size; ++k) {
      const Eigen::Index i = factors.permutationQ().indices()[k];
      result[i][j] = column_scale[i] * column[k] * row_scale[j];
    }
  }
  return result;
}

// Cyclic Jacobi rotations, which keep the digits of small eigenvalues: those are the high frequencies.
Eigenpairs symmetric_eigenpairs(const Matrix& matrix) {
  constexpr int kMostSweeps = 40;
  const auto size = static_cast<Eigen::Index>(matrix.size());
  Eigen::MatrixXd values = to_eigen(matrix);
  Eigen::MatrixXd vectors = Eigen::MatrixXd::Identity(size, size);
  bool turned = true;
  for (int sweep = 0; turned && sweep < kMostSweeps; ++sweep) {
    turned = false;
    for (Eigen::Index p = 0; p < size; ++p) {
      for (Eigen::Index q = p + 1; q < size; ++q) {
        if (!(std::abs(values(p, q)) > 1e-15 * std::sqrt(std::abs(values(p, p) * values(q, q))))) continue;
        Eigen::JacobiRotation<double> rotation;
        rotation.makeJacobi(values, p, q);
        values.applyOnTheLeft(p, q, rotation.adjoint());
        values.applyOnTheRight(p, q, rotation);
        vectors.applyOnTheRight(p, q, rotation);
        turned = true;
      }
    }
  }
  Eigenpairs pairs;
  for (Eigen::Index i = 0; i < size; ++i) {
    const auto place =
        std::lower_bound(pairs.values.begin(), pairs.values.end(), values(i, i), std::greater<>());
    pairs.vectors.emplace(pairs.vectors.begin() + (place - pairs.values.begin()), vectors.col(i).data(),
                          vectors.col(i).data() + size);
    pairs.values.insert(place, values(i, i));
  }
  return pairs;
}

}  // namespace csf
