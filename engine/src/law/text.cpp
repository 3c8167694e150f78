#include "law/text.hpp"

#include <fast_float/fast_float.h>
#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <numeric>
#include <vector>

namespace csf {
namespace {

std::optional<double> parse_digits(std::string_view digits, int base) {
  double value = 0;
  for (const char c : lower_case(digits)) {
    const auto digit = std::string_view("0123456789abcdef").substr(0, base).find(c);
    if (digit == std::string_view::npos) return std::nullopt;
    value = value * base + static_cast<double>(digit);
  }
  if (digits.empty() || !std::isfinite(value)) return std::nullopt;
  return value;
}

/// Edits, with a swap of two neighbours counted as one.
std::size_t edit_distance(std::string_view a, std::string_view b) {
  std::vector<std::size_t> row(b.size() + 1);
  std::iota(row.begin(), row.end(), 0);
  std::vector<std::size_t> above = row;
  std::vector<std::size_t> two_above = row;
  for (std::size_t i = 1; i <= a.size(); ++i) {
    two_above.swap(above);
    above = row;
    row[0] = i;
    for (std::size_t j = 1; j <= b.size(); ++j) {
      row[j] = std::min({above[j] + 1, row[j - 1] + 1, above[j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1)});
      if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
        row[j] = std::min(row[j], two_above[j - 2] + 1);
    }
  }
  return row.back();
}

constexpr std::size_t kLongestShown = 60;

/// One slip in three to six letters, two in up to ten, and so on. A shorter name must keep its first letter.
bool is_misspelling(std::string_view typed, std::string_view name, std::size_t edits) {
  const std::size_t longer = std::max(typed.size(), name.size());
  if (4 * edits <= longer + 1) return true;
  if (typed.empty() || name.empty()) return false;
  if (edits == 1)
    return longer == 2 && (typed[0] == name[0] || (typed[0] == name.back() && typed.back() == name[0]));
  // Letters that are only swapped or left out, as in 'wiegth', leave a name recognisable.
  return edits == 2 && longer >= 5 && typed.size() <= name.size() && typed[0] == name[0] &&
         typed.find_first_not_of(name) == std::string_view::npos;
}

/// As 'tol' is to 'tolerance', 'vertex' to 'vertices' and 'mass' to 'tip_mass'.
bool has_same_stem(std::string_view typed, std::string_view name) {
  const std::size_t shared =
      std::mismatch(typed.begin(), typed.end(), name.begin(), name.end()).first - typed.begin();
  return shared >= 5 || (shared >= 4 && shared == name.size()) ||
         (typed.size() >= 3 && (shared == typed.size() || name.ends_with("_" + std::string(typed))));
}

bool is_all_digits(std::string_view text) {
  return text.find_first_not_of("0123456789") == std::string_view::npos;
}

std::string_view without_sign(std::string_view text) {
  return text.substr(text.starts_with('-') || text.starts_with('+') ? 1 : 0);
}

}  // namespace

std::optional<double> parse_decimal(std::string_view text) {
  if (text.size() > 1 && text[0] == '+' && text[1] != '-') text.remove_prefix(1);
  double value = 0;
  const auto result = fast_float::from_chars(text.data(), text.data() + text.size(), value);
  if (result.ec != std::errc() || result.ptr != text.data() + text.size() || !std::isfinite(value))
    return std::nullopt;
  return value;
}

std::optional<double> parse_yaml_number(std::string_view text) {
  if (text.empty()) return std::nullopt;
  const double sign = text[0] == '-' ? -1 : 1;
  const std::string_view body = without_sign(text);
  if (body.size() > 1 && body[0] != '_' && body.find('_') != std::string_view::npos) {
    std::string joined(text);
    std::erase(joined, '_');
    return parse_yaml_number(joined);
  }
  if (body.size() > 1 && body[0] == '0' && body[1] != '.') {
    const bool is_prefixed = body[1] == 'x' || body[1] == 'b';
    const auto whole =
        is_prefixed ? parse_digits(body.substr(2), body[1] == 'x' ? 16 : 2) : parse_digits(body, 8);
    if (whole) return sign * *whole;
  }
  return parse_decimal(text);
}

bool is_misleading_octal(std::string_view text) {
  const std::string_view body = without_sign(text);
  if (body.size() < 3 || body[0] != '0' || body.find_first_not_of("01234567_") != std::string_view::npos)
    return false;
  // Up to 7, the two readings agree.
  return parse_yaml_number(body).value_or(0) > 7;
}

bool has_thousands_separator(std::string_view text) {
  const std::string_view whole = without_sign(text.substr(0, text.find('.')));
  const std::size_t comma = whole.find(',');
  return comma >= 1 && comma <= 3 && whole.size() == comma + 4 && whole[0] != '0' &&
         is_all_digits(whole.substr(0, comma)) && is_all_digits(whole.substr(comma + 1));
}

std::string show(double value, int digits) { return fmt::format("{:.{}g}", value + 0.0, digits); }

std::string in_quotes(std::string_view text) {
  if (text.size() <= kLongestShown) return "'" + std::string(text) + "'";
  std::size_t end = kLongestShown;
  while (end > 0 && (static_cast<unsigned char>(text[end]) & 0xC0U) == 0x80U)
    --end;  // Not inside a UTF-8 character.
  return "'" + std::string(text.substr(0, end)) + "...'";
}

std::string_view trimmed(std::string_view text) {
  constexpr std::string_view kSpace = " \t\r\n";
  const std::size_t first = text.find_first_not_of(kSpace);
  if (first == std::string_view::npos) return {};
  return text.substr(first, text.find_last_not_of(kSpace) - first + 1);
}

std::string lower_case(std::string_view text) {
  std::string lower(text);
  for (char& c : lower) c = c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
  return lower;
}

std::string plain_text(std::string_view text) {
  static constexpr std::array<std::pair<std::string_view, char>, 14> kPlain{{{"\u2212", '-'},
                                                                             {"\u2013", '-'},
                                                                             {"\u2010", '-'},
                                                                             {"\u2011", '-'},
                                                                             {"\u2014", '-'},
                                                                             {"\u2018", '\''},
                                                                             {"\u2019", '\''},
                                                                             {"\u201C", '"'},
                                                                             {"\u201D", '"'},
                                                                             {"\u201E", '"'},
                                                                             {"\u00A0", ' '},
                                                                             {"\u202F", ' '},
                                                                             {"\u2009", ' '},
                                                                             {"\u00D7", '*'}}};
  std::string plain;
  while (!text.empty()) {
    const auto* match = static_cast<unsigned char>(text[0]) < 0x80U
                            ? kPlain.end()
                            : std::find_if(kPlain.begin(), kPlain.end(),
                                           [&](const auto& p) { return text.starts_with(p.first); });
    plain += match == kPlain.end() ? text[0] : match->second;
    text.remove_prefix(match == kPlain.end() ? 1 : match->first.size());
  }
  return plain;
}

std::string suggestion(std::string_view typed, std::span<const std::string_view> known) {
  const std::string lower = lower_case(typed.substr(0, kLongestShown));
  std::string_view best;
  std::size_t least = kLongestShown + 1;
  for (const std::string_view name : known) {
    const std::string candidate = lower_case(name.substr(0, kLongestShown));
    const std::size_t edits = edit_distance(lower, candidate);
    if (edits >= least || !(is_misspelling(lower, candidate, edits) || has_same_stem(lower, candidate)))
      continue;
    least = edits;
    best = name;
  }
  return best.empty() ? "" : " Did you mean " + in_quotes(best) + "?";
}

}  // namespace csf
