#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>

namespace csf {

/// The whole text as a finite decimal number, with an optional sign and exponent.
std::optional<double> parse_decimal(std::string_view text);
/// Also YAML 1.1's `1_000`, `0x10`, `0b10` and `010`.
std::optional<double> parse_yaml_number(std::string_view text);
/// Whether that reads the text as octal, and so as another number than its digits spell.
bool is_misleading_octal(std::string_view text);
/// Whether it could be a number with one thousands separator, as -10,000 and 1,250.5 could and 0,500 could
/// not.
bool has_thousands_separator(std::string_view text);

/// A number for a message.
std::string show(double value, int digits = 6);
/// A user's text for a message: in quotes, and shortened if it is long.
std::string in_quotes(std::string_view text);

std::string_view trimmed(std::string_view text);
std::string lower_case(std::string_view text);
/// With a word processor's minus signs, quotes and spaces turned into the plain ones.
std::string plain_text(std::string_view text);

/// " Did you mean 'x'?" for the nearest known name that the typed one could be a misspelling or a short form
/// of. Empty if there is none.
std::string suggestion(std::string_view typed, std::span<const std::string_view> known);

}  // namespace csf
