#pragma once

#include "law/expression.hpp"

namespace csf {

/// One argument of a call: a number's node, a list of them, or a text.
struct Argument {
  std::string keyword;
  std::vector<int> nodes;
  bool is_list = false;
  std::optional<std::string> text;
};

/// Gives names and calls their meaning, as nodes of an expression.
class ExpressionBuilder {
 public:
  explicit ExpressionBuilder(const Scope& scope) : scope_(scope) {}

  int constant(double value);
  int name(const std::string& name);
  /// Applies an entry of the table of functions, at once if its operands are constants.
  int apply(std::string_view function, int a, int b);
  int choice(int condition, int yes, int no);
  int call(const std::string& name, const std::vector<Argument>& arguments);
  ParsedExpression finish(int result);

 private:
  using Node = Expression::Node;

  int add(Node node);
  int variable(Variable variable);
  std::optional<double> constant_of(int node) const;
  void require_law(const std::string& name) const;
  int distance(const std::string& name, const std::vector<int>& vertices);
  int lookup(const std::string& name, const std::vector<Argument>& arguments);
  int isotropic(int nu);
  int interpolate(const std::vector<Argument>& arguments);
  int fold(std::string_view function, const std::vector<int>& operands);
  int call_on_numbers(const std::string& name, std::vector<int> operands);

  const Scope& scope_;
  std::vector<Node> nodes_;
  int isotropic_node_ = -1;
  double poisson_ = kNull;
};

}  // namespace csf
