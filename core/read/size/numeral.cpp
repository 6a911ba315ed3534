#include <string>

#include "../../problem/error.hpp"
#include "../../problem/limits.hpp"
#include "../text/text.hpp"
#include "measure.hpp"

namespace snugpack::read {
namespace {

std::optional<std::int64_t> scanTerm(std::string_view& text) {
  constexpr std::size_t kMostDigits = 9;
  const std::string_view digits = takeWhile(text, isDigit);
  return digits.size() <= kMostDigits ? wholeIn(digits) : std::nullopt;
}

std::optional<Decimal> scanFraction(std::string_view& text) {
  // The signs for fractions, each with its numerator and its denominator.
  constexpr std::u32string_view kSigns = U"½12 ¼14 ¾34 ⅛18 ⅜38 ⅝58 ⅞78 ⅓13 ⅔23 ⅕15 ⅖25 ⅗35 ⅘45 ⅙16 ⅚56";
  if (std::string_view rest = text; !text.empty() && isLetter(text.front())) {
    const std::size_t sign = kSigns.find(takeCharacter(rest));
    if (sign == std::u32string_view::npos) return std::nullopt;
    text = rest;
    return Decimal(kSigns[sign + 1] - '0').timesRatio(1, kSigns[sign + 2] - '0');
  }
  std::string_view rest = text;
  const std::optional<std::int64_t> numerator = scanTerm(rest);
  if (!numerator || (!consume(rest, "/") && !consume(rest, "⁄"))) return std::nullopt;
  const std::optional<std::int64_t> denominator = scanTerm(rest);
  if (!denominator || *denominator == 0) return std::nullopt;
  text = rest;
  return Decimal(*numerator).timesRatio(1, *denominator);
}

/// What follows the whole number in 10 1/2, 3-3/4 and 3½.
std::optional<Decimal> scanTrailingFraction(std::string_view& text) {
  std::string_view rest = text;
  while (consume(rest, " ")) continue;
  if (rest.size() == text.size() && !consume(rest, "-")) consume(rest, "–");
  const std::optional<Decimal> fraction = scanFraction(rest);
  if (!fraction || *fraction >= Decimal(1)) return std::nullopt;
  text = rest;
  return fraction;
}

/// Takes every further ",000" off the front of `text`, and gives their number.
int scanGroups(std::string_view& text, std::string_view separator, std::string& digits) {
  for (int groups = 0;; ++groups) {
    std::string_view rest = text;
    if (!consume(rest, separator)) return groups;
    const std::string_view group = takeWhile(rest, isDigit);
    if (group.size() != 3 || rest.starts_with('/')) return groups;
    digits += group;
    text = rest;
  }
}

bool startsWithMark(std::string_view text) {
  return text.size() > 1 && (text[0] == '.' || text[0] == ',') && isDigit(text[1]);
}

/// Takes the groups of thousands that follow the first digits, unless they could as well be decimals.
void scanThousands(std::string_view& text, Spaces spaces, std::string& digits, Measure& measure) {
  if (text.empty() || digits.empty() || digits.size() > 3 || digits.front() == '0') return;
  if (scanGroups(text, "'", digits) > 0 || scanGroups(text, "’", digits) > 0) return;
  if (spaces == Spaces::GroupThousands && scanGroups(text, " ", digits) > 0) return;
  if (!startsWithMark(text)) return;

  const char mark = text.front();
  std::string_view rest = text;
  std::string grouped = digits;
  const int groups = scanGroups(rest, text.substr(0, 1), grouped);
  if (groups > 1 || (groups == 1 && startsWithMark(rest) && rest.front() != mark)) {
    measure.provenMark = mark == '.' ? ',' : '.';
    digits = grouped;
    text = rest;
  } else if (groups == 1) {
    measure.doubtfulMark = mark;
  }
}

std::string_view takeExponent(std::string_view& text) {
  std::string_view rest = text;
  if (!consume(rest, "e") && !consume(rest, "E")) return {};
  if (!consume(rest, "+")) consume(rest, "-");
  if (takeWhile(rest, isDigit).empty()) return {};
  const std::string_view exponent = text.substr(0, text.size() - rest.size());
  text = rest;
  return exponent;
}

/// A number out of range still looks like one, so that it is refused as the size or count that it is.
Decimal saturated(const std::string& digits) {
  const Decimal beyond(10 * kMaxSize);
  try {
    return std::min(Decimal::parse(digits), beyond);
  } catch (const InputError&) {
    return beyond;
  }
}

std::optional<Measure> scanUnsigned(std::string_view& text, Spaces spaces) {
  if (const std::optional<Decimal> fraction = scanFraction(text)) return Measure{*fraction};
  Measure measure;
  std::string plain(takeWhile(text, isDigit));
  scanThousands(text, spaces, plain, measure);
  const bool hasDecimals = startsWithMark(text) && (measure.provenMark == 0 || measure.provenMark == text[0]);
  if (hasDecimals) {
    if (measure.doubtfulMark == 0) measure.provenMark = text.front();
    text.remove_prefix(1);
    plain.append(".").append(takeWhile(text, isDigit));
  }
  if (plain.empty()) return std::nullopt;
  const std::string_view exponent = takeExponent(text);
  if (!exponent.empty()) measure.doubtfulMark = 0;
  measure.value = saturated(plain.append(exponent));
  if (!hasDecimals && exponent.empty())
    measure.value = measure.value + scanTrailingFraction(text).value_or(Decimal());
  return measure;
}

}  // namespace

std::optional<Measure> scanNumeral(std::string_view& text, Spaces spaces) {
  std::string_view rest = text;
  const bool negative = consume(rest, "-") || consume(rest, "−");
  if (!negative) consume(rest, "+");
  std::optional<Measure> measure = scanUnsigned(rest, spaces);
  if (!measure) return std::nullopt;
  if (negative) measure->value = Decimal() - measure->value;
  text = rest;
  return measure;
}

}  // namespace snugpack::read
