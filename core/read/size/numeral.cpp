#include <string>

#include "../../problem/error.hpp"
#include "../../problem/limits.hpp"
#include "../text/text.hpp"
#include "measure.hpp"

namespace snugpack::read {
namespace {

std::size_t leadingDigits(std::string_view text) {
  return static_cast<std::size_t>(std::find_if_not(text.begin(), text.end(), isDigit) - text.begin());
}

std::string_view takeDigits(std::string_view& text) {
  const std::string_view digits = text.substr(0, leadingDigits(text));
  text.remove_prefix(digits.size());
  return digits;
}

struct Fraction {
  std::int64_t numerator = 0;
  std::int64_t denominator = 0;

  Decimal value() const { return Decimal(numerator).timesRatio(1, denominator); }
};

std::optional<std::int64_t> scanTerm(std::string_view& text) {
  constexpr std::size_t kMostDigits = 9;
  const std::string_view digits = takeDigits(text);
  return digits.size() <= kMostDigits ? wholeIn(digits) : std::nullopt;
}

std::optional<Fraction> scanFraction(std::string_view& text) {
  // The signs for fractions, each with its numerator and its denominator.
  constexpr std::u32string_view kSigns = U"½12 ¼14 ¾34 ⅛18 ⅜38 ⅝58 ⅞78 ⅓13 ⅔23 ⅕15 ⅖25 ⅗35 ⅘45 ⅙16 ⅚56";
  if (std::string_view rest = text; !text.empty() && isLetter(text.front())) {
    const std::size_t sign = kSigns.find(takeCharacter(rest));
    if (sign == std::u32string_view::npos) return std::nullopt;
    text = rest;
    return Fraction{kSigns[sign + 1] - '0', kSigns[sign + 2] - '0'};
  }
  std::string_view rest = text;
  const std::optional<std::int64_t> numerator = scanTerm(rest);
  if (!numerator || (!consume(rest, "/") && !consume(rest, "⁄"))) return std::nullopt;
  const std::optional<std::int64_t> denominator = scanTerm(rest);
  if (!denominator || *denominator == 0) return std::nullopt;
  text = rest;
  return Fraction{*numerator, *denominator};
}

/// What follows the whole number in 10 1/2, 3-3/4 and 3½.
std::optional<Fraction> scanTrailingFraction(std::string_view& text) {
  std::string_view rest = text;
  while (consume(rest, " ")) continue;
  if (rest.size() == text.size() && !consume(rest, "-")) consume(rest, "–");
  const std::optional<Fraction> fraction = scanFraction(rest);
  if (!fraction || fraction->numerator >= fraction->denominator) return std::nullopt;
  text = rest;
  return fraction;
}

/// Takes every further ",000" off the front of `text`, and gives their number.
int scanGroups(std::string_view& text, std::string_view separator, std::string& digits) {
  for (int groups = 0;; ++groups) {
    std::string_view rest = text;
    if (!consume(rest, separator) || leadingDigits(rest) != 3 || rest.substr(3).starts_with('/'))
      return groups;
    digits += takeDigits(rest);
    text = rest;
  }
}

bool startsWithMark(std::string_view text) {
  return text.size() > 1 && (text[0] == '.' || text[0] == ',') && isDigit(text[1]);
}

char otherMark(char mark) {
  return mark == '.' ? ',' : '.';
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
    measure.provenMark = otherMark(mark);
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
  if (takeDigits(rest).empty()) return {};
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
  Measure measure;
  if (const std::optional<Fraction> fraction = scanFraction(text)) {
    measure.value = fraction->value();
    return measure;
  }
  std::string plain(takeDigits(text));
  scanThousands(text, spaces, plain, measure);
  const bool hasDecimals = startsWithMark(text) && (measure.provenMark == 0 || measure.provenMark == text[0]);
  if (hasDecimals) {
    if (measure.doubtfulMark == 0) measure.provenMark = text.front();
    text.remove_prefix(1);
    plain.append(".").append(takeDigits(text));
  }
  if (plain.empty()) return std::nullopt;
  const std::string_view exponent = takeExponent(text);
  if (!exponent.empty()) measure.doubtfulMark = 0;
  measure.value = saturated(plain.append(exponent));
  if (!hasDecimals && exponent.empty()) {
    if (const auto fraction = scanTrailingFraction(text)) measure.value = measure.value + fraction->value();
  }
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
