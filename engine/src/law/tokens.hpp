#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace csf {

struct Token {
  enum class Kind { number, name, string, symbol, end };

  Kind kind = Kind::end;
  std::string text;
  double number = 0;
};

/// Ends with a token of kind `end`. The prefixes `np.`, `numpy.` and `math.` are dropped from names.
std::vector<Token> tokens_of(std::string_view source);

[[noreturn]] void refuse_expression(const std::string& message);

}  // namespace csf
