#include "unit.hpp"

#include <array>
#include <numeric>

#include "../text/text.hpp"
#include "../text/words.hpp"

namespace snugpack::read {
namespace {

struct Definition {
  std::string_view symbol;
  std::int64_t length;  ///< In 1/1440 mm, in which all are whole. A pixel is 1/96 inch, as in SVG.
};

constexpr std::array<Definition, 8> kUnits = {{{"mm", 1'440},
                                               {"cm", 14'400},
                                               {"m", 1'440'000},
                                               {"px", 381},
                                               {"pt", 508},
                                               {"in", 36'576},
                                               {"ft", 438'912},
                                               {"yd", 1'316'736}}};

const Definition& definitionOf(Unit unit) {
  return kUnits.at(static_cast<std::size_t>(unit));
}

Unit scanSign(std::string_view& text) {
  for (const std::string_view sign : {"\"", "''", "″", "”", "“", "’’", "′′"}) {
    if (consume(text, sign)) return Unit::In;
  }
  for (const std::string_view sign : {"'", "′", "’"}) {
    if (consume(text, sign)) return Unit::Ft;
  }
  return Unit::None;
}

Unit scanName(std::string_view& text) {
  constexpr std::size_t kLongestName = 24;
  std::size_t end = 0;
  while (end < std::min(text.size(), kLongestName) && isLetter(text[end]) &&
         !text.substr(end).starts_with("×") && !text.substr(end).starts_with("\xE2\x80")) {
    ++end;
  }
  if (end == 0) return Unit::None;
  Unit unit = unitNamed(text.substr(0, end));
  for (const std::string_view times : {"x", "X", "х", "ｘ"}) {  // 30mmx20mm
    if (unit == Unit::None && text.substr(0, end).ends_with(times))
      unit = unitNamed(text.substr(0, end -= times.size()));
  }
  if (unit == Unit::None) return unit;
  text.remove_prefix(end);
  consume(text, ".");
  return unit;
}

}  // namespace

Unit unitNamed(std::string_view name) {
  if (std::string_view rest = trim(name); !rest.empty()) {
    if (const Unit unit = scanSign(rest); rest.empty()) return unit;
  }
  const std::string folded = foldWords(name);
  if (!isKnownWord(folded)) return Unit::None;
  for (std::size_t i = 0; i < kUnits.size(); ++i) {
    if (means(folded, static_cast<Term>(i))) return static_cast<Unit>(i);
  }
  return Unit::None;
}

Unit scanUnit(std::string_view& text) {
  std::string_view rest = text;
  while (consume(rest, " ")) continue;
  if (rest.empty()) return Unit::None;
  // Set off by a space, these start a label: a shirt's size, a quotation.
  const bool apart = rest.size() < text.size();
  const bool wordFollows = rest.size() > 1 && isLetter(rest[1]);
  if (apart && (wordFollows ? rest[0] == '"' || rest[0] == '\'' : rest[0] == 'M')) return Unit::None;
  Unit unit = scanSign(rest);
  if (unit == Unit::None) unit = scanName(rest);
  if (unit != Unit::None) text = rest;
  return unit;
}

std::string symbolOf(Unit unit) {
  return unit == Unit::None ? "" : std::string(definitionOf(unit).symbol);
}

Decimal convert(Decimal size, Unit from, Unit to) {
  if (from == to || from == Unit::None || to == Unit::None) return size;
  const std::int64_t numerator = definitionOf(from).length;
  const std::int64_t denominator = definitionOf(to).length;
  const std::int64_t common = std::gcd(numerator, denominator);
  return size.timesRatio(numerator / common, denominator / common);
}

Decimal convertToFit(Decimal size, Unit from, Unit to, bool ofStock) {
  constexpr Decimal::Ticks kStep = Decimal::kTicksPerUnit / 10'000'000;
  const Decimal converted = convert(size, from, to);
  if (converted.ticks() < kStep || convert(converted, to, from) == size) return converted;
  return Decimal::fromTicks((converted.ticks() / kStep + (ofStock ? 1 : 0)) * kStep);
}

}  // namespace snugpack::read
