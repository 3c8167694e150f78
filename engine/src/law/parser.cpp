// Recursive descent over Python's expression grammar, from the loosest operator to the tightest.

#include "csf/diagnostic.hpp"
#include "csf/limits.hpp"
#include "law/builder.hpp"
#include "law/text.hpp"
#include "law/tokens.hpp"

namespace csf {
namespace {

class Parser {
 public:
  Parser(std::string_view text, const Scope& scope) : tokens_(tokens_of(text)), build_(scope) {}

  ParsedExpression parse() {
    if (peek().kind == Token::Kind::end) refuse_expression("It is empty.");
    const int result = conditional();
    if (peek().kind != Token::Kind::end) refuse_token("an operator");
    return build_.finish(result);
  }

 private:
  /// Counts how deep the parser has gone while it lives.
  class Level {
   public:
    explicit Level(int& depth) : depth_(depth) {
      if (++depth_ <= limits::kLawDepth) return;
      throw InputError(
          "limit", "It is nested too deeply: the limit is " + std::to_string(limits::kLawDepth) + " levels.");
    }
    ~Level() { --depth_; }

   private:
    int& depth_;
  };

  const Token& peek(std::size_t ahead = 0) const {
    return tokens_[std::min(at_ + ahead, tokens_.size() - 1)];
  }

  bool accept(std::string_view text) {
    if (peek().kind == Token::Kind::string || peek().text != text) return false;
    ++at_;
    return true;
  }

  std::string_view accept_any(std::initializer_list<std::string_view> texts) {
    for (const std::string_view text : texts) {
      if (accept(text)) return text;
    }
    return {};
  }

  [[noreturn]] void refuse_token(const std::string& wanted) const {
    if (peek().kind == Token::Kind::end) refuse_expression("It ends where " + wanted + " should follow.");
    refuse_expression(in_quotes(peek().text) + " stands where " + wanted + " should." +
                      (peek().text == "," ? " Write decimals with a point, not a comma." : ""));
  }

  void expect(std::string_view text) {
    if (!accept(text)) refuse_token(in_quotes(text));
  }

  int conditional() {
    const Level level(depth_);
    const int value = disjunction();
    if (!accept("if")) return value;
    const int condition = disjunction();
    expect("else");
    return build_.choice(condition, value, conditional());
  }

  int disjunction() {
    int left = conjunction();
    while (accept("or")) left = build_.choice(left, left, conjunction());
    return left;
  }

  int conjunction() {
    int left = negation();
    while (accept("and")) left = build_.choice(left, negation(), left);
    return left;
  }

  int negation() {
    if (!accept("not")) return comparison();
    const Level level(depth_);
    const int operand = negation();
    return build_.apply("==", operand, build_.constant(0));
  }

  int comparison() {
    int left = bitwise(true);
    int chain = -1;
    for (std::string_view sign; !(sign = accept_any({"<", "<=", ">", ">=", "==", "!="})).empty();) {
      const int right = bitwise(true);
      const int link = build_.apply(sign, left, right);
      chain = chain < 0 ? link : build_.choice(chain, link, chain);
      left = right;
    }
    return chain < 0 ? left : chain;
  }

  /// `|` and `&`. They bind tighter than `<`, so "a < b & c < d" would mean something else than it seems.
  int bitwise(bool is_or) {
    const auto operand = [&] { return is_or ? bitwise(false) : sum(); };
    int left = operand();
    while (accept(is_or ? "|" : "&")) {
      const auto is_bare = [](const Token& token) { return token.kind == Token::Kind::number; };
      if (is_bare(tokens_[at_ - 2]) || is_bare(peek())) {
        refuse_expression("Put each comparison beside & or | in brackets, as in (t > 0.2) & (t < 0.8).");
      }
      left = build_.apply(is_or ? "logical_or" : "logical_and", left, operand());
    }
    return left;
  }

  int sum() {
    int left = product();
    for (std::string_view sign; !(sign = accept_any({"+", "-"})).empty();)
      left = build_.apply(sign, left, product());
    return left;
  }

  int product() {
    int left = signed_power();
    for (std::string_view sign; !(sign = accept_any({"*", "/", "//", "%"})).empty();) {
      left = build_.apply(sign, left, signed_power());
    }
    return left;
  }

  int signed_power() {
    const std::string_view sign = accept_any({"-", "+", "~"});
    if (sign.empty()) {
      const int base = atom();
      if (!accept("**")) return base;
      const Level level(depth_);
      return build_.apply("pow", base, signed_power());
    }
    const Level level(depth_);
    const int operand = signed_power();
    if (sign == "~") return build_.apply("==", operand, build_.constant(0));
    return sign == "-" ? build_.apply("negative", operand, operand) : operand;
  }

  int atom() {
    if (accept("(")) {
      const int inner = conditional();
      expect(")");
      return inner;
    }
    const Token& token = peek();
    if (token.kind != Token::Kind::number && token.kind != Token::Kind::name)
      refuse_token("a number or a name");
    ++at_;
    if (token.kind == Token::Kind::number) return build_.constant(token.number);
    if (!accept("(")) return build_.name(token.text);
    std::vector<Argument> arguments;
    list_until(")", [&] { arguments.push_back(argument()); });
    return build_.call(token.text, arguments);
  }

  void list_until(std::string_view close, const std::function<void()>& read_item) {
    while (!accept(close)) {
      read_item();
      if (!accept(",")) return expect(close);
    }
  }

  Argument argument() {
    Argument result;
    if (peek().kind == Token::Kind::name && peek(1).kind == Token::Kind::symbol && peek(1).text == "=") {
      result.keyword = peek().text;
      at_ += 2;
    }
    if (peek().kind == Token::Kind::string) {
      result.text = tokens_[at_++].text;
    } else if (accept("[")) {
      result.is_list = true;
      list_until("]", [&] { result.nodes.push_back(conditional()); });
    } else {
      result.nodes.push_back(conditional());
    }
    return result;
  }

  std::vector<Token> tokens_;
  std::size_t at_ = 0;
  int depth_ = 0;
  ExpressionBuilder build_;
};

}  // namespace

ParsedExpression parse_expression(std::string_view text, const Scope& scope) {
  return Parser(text, scope).parse();
}

}  // namespace csf
