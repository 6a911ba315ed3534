#include "measure.hpp"

#include "../text/text.hpp"
#include "../text/words.hpp"

namespace snugpack::read {
namespace {

/// Adds the inches of 2' 6", 2'-6" or 2'6 to the feet before them.
void scanInches(std::string_view& text, Measure& feet) {
  std::string_view rest = text;
  while (consume(rest, " ") || consume(rest, "-")) continue;
  const bool attached = rest.size() == text.size();
  const std::optional<Measure> inches = scanNumeral(rest, Spaces::PartNumbers);
  if (!inches || inches->value < Decimal() || inches->value >= Decimal(12) || feet.value < Decimal()) return;
  const Unit unit = scanUnit(rest);
  if (unit != Unit::In && (unit != Unit::None || !attached)) return;
  feet = {convert(feet.value, Unit::Ft, Unit::In) + inches->value, Unit::In};
  text = rest;
}

void skipSpaces(std::string_view& text) {
  while (consume(text, " ") || consume(text, "\t")) continue;
}

/// 'w', 'h' or 'l'; else 0, and the text stays.
char scanSideName(std::string_view& text) {
  std::string_view rest = text;
  skipSpaces(rest);
  std::string_view start = rest.substr(0, std::string_view("height").size() + 1);
  const std::string_view word =
      takeWhile(start, [](char c) { return isLetter(c) && c != 'x' && c != '\xC3'; });
  if (word.empty()) return 0;
  const std::string name = foldWords(word);
  const char side = means(name, Term::Wide)   ? 'w'
                    : means(name, Term::High) ? 'h'
                    : means(name, Term::Long) ? 'l'
                                              : '\0';
  if (side != 0) text = rest.substr(word.size());
  return side;
}

struct NamedSide {
  Measure measure;
  char side;
};

std::optional<NamedSide> scanNamedSide(std::string_view& text, Spaces spaces, bool nameFirst) {
  char side = 0;
  if (nameFirst) {
    side = scanSideName(text);
    if (side == 0) return std::nullopt;
    while (consume(text, " ") || consume(text, ":") || consume(text, "=")) continue;
  }
  const std::optional<Measure> measure = scanMeasure(text, spaces);
  if (measure && !nameFirst) side = scanSideName(text);
  return measure && side != 0 ? std::optional(NamedSide{*measure, side}) : std::nullopt;
}

/// Without the same in another unit, or a remark: 610 mm (24"), 41" (rough). A count or a unit stays.
std::string_view withoutAside(std::string_view cell) {
  const auto [head, aside] = splitRemark(cell);
  if (aside.empty()) return cell;
  std::string_view rest = aside;
  const std::optional<Size> size = scanSize(rest, Spaces::GroupThousands);
  const std::optional<Measure> measure = size ? size->w : scanMeasure(rest, Spaces::GroupThousands);
  const bool isAside = measure ? measure->unit != Unit::None && rest.empty()
                               : !hasDigit(aside) && unitNamed(aside) == Unit::None;
  return isAside ? head : cell;
}

std::array<Measure, 3> withUnitsShared(std::array<Measure, 3> sizes) {
  for (const auto& [to, from] : {std::pair(1, 2), {0, 1}, {1, 0}, {2, 1}}) {
    if (sizes[to].unit == Unit::None) sizes[to].unit = sizes[from].unit;
  }
  return sizes;
}

}  // namespace

double lengthIn(Unit unit, const Measure& measure) {
  return measure.value.toDouble() * convert(Decimal(1), measure.unit, unit).toDouble();
}

bool mayBeThousands(const Measure& measure) {
  return measure.doubtfulMark == ',' || (measure.doubtfulMark == '.' && measure.unit == Unit::Mm);
}

std::array<double, 3> lengthsOf(const std::array<Measure, 3>& sizes) {
  const std::array<Measure, 3> all = withUnitsShared(sizes);
  return {lengthIn(Unit::Mm, all[0]), lengthIn(Unit::Mm, all[1]), lengthIn(Unit::Mm, all[2])};
}

std::optional<std::size_t> leastOf(const std::array<Measure, 3>& sizes) {
  const auto indexOfLeast = [](const std::array<double, 3>& lengths) -> std::size_t {
    if (lengths[2] <= std::min(lengths[0], lengths[1])) return 2;
    return lengths[1] <= lengths[0] ? 1 : 0;
  };
  const std::array<Measure, 3> all = withUnitsShared(sizes);
  std::array<double, 3> lengths = lengthsOf(all);
  const std::size_t least = indexOfLeast(lengths);
  for (std::size_t i = 0; i < all.size(); ++i) lengths[i] *= mayBeThousands(all[i]) ? 1000 : 1;
  return least != 2 && indexOfLeast(lengths) == 2 ? std::nullopt : std::optional(least);
}

std::optional<Measure> scanMeasure(std::string_view& text, Spaces spaces) {
  std::string_view rest = text;
  if (consume(rest, "~") || consume(rest, "≈"))
    skipSpaces(rest);  // OpenCutList's mark for a size that it has rounded.
  std::optional<Measure> measure = scanNumeral(rest, spaces);
  if (!measure) return std::nullopt;
  if (rest == ".") rest.remove_prefix(1);
  measure->unit = scanUnit(rest);
  if (measure->unit == Unit::Ft) scanInches(rest, *measure);
  measure->text = text.substr(0, text.size() - rest.size());
  text = rest;
  return measure;
}

std::optional<Measure> parseMeasure(std::string_view cell) {
  cell = withoutAside(cell);
  const std::optional<Measure> measure = scanMeasure(cell, Spaces::GroupThousands);
  return cell.empty() ? measure : std::nullopt;
}

std::optional<Measure> parseCount(std::string_view cell) {
  scanTimes(cell);
  const std::optional<Measure> count = scanMeasure(cell, Spaces::GroupThousands);
  if (!count || count->unit != Unit::None) return std::nullopt;
  if (!cell.empty() && !scanPiecesWord(cell)) scanTimes(cell);
  return cell.empty() ? count : std::nullopt;
}

std::optional<Decimal> priceIn(std::string_view cell, char decimalMark) {
  std::size_t first = cell.find_first_of("0123456789");
  if (first == std::string_view::npos) return std::nullopt;
  // The point of "$.50" is part of the number, and that of "Fr.50" is not.
  if (first > 0 && cell[first - 1] == '.' && (first == 1 || !isLetter(cell[first - 2]))) --first;
  const std::optional<Measure> cost =
      parseMeasure(cell.substr(first, cell.find_last_of("0123456789") + 1 - first));
  if (!cost) return std::nullopt;
  // Few prices have three decimals.
  const bool grouped = cost->doubtfulMark != 0 && cost->doubtfulMark != decimalMark;
  return cost->value * (grouped ? 1000 : 1) * (cell.find('-') < first ? -1 : 1);
}

bool scanTimes(std::string_view& text) {
  std::string_view rest = text;
  skipSpaces(rest);
  if (rest.empty() || isDigit(rest.front())) return false;
  for (const std::string_view sign : {"x", "X", "×", "*", "✕", "✖", "х", "Х", "ｘ", "Ｘ", "＊", "by "}) {
    if (!consume(rest, sign)) continue;
    skipSpaces(rest);
    text = rest;
    return true;
  }
  return false;
}

bool scanPiecesWord(std::string_view& text) {
  std::string_view rest = text;
  skipSpaces(rest);
  const bool apart = rest.size() < text.size();
  const std::string word = foldWords(takeWhile(rest, isLetter));
  // Builders write "4no.", but in "4 no glue" a label starts.
  if (!means(word, Term::Pieces) && (word != "no" || apart)) return false;
  text = rest;
  consume(text, ".");
  return true;
}

void Size::shareUnit() {
  if (h.unit == Unit::None && w.unit != Unit::None) h.followsUnit = true;
  if (h.unit == Unit::None && h.value <= w.value * 5) h.unit = w.unit;
  if (h.unit == Unit::None && thickness) h.unit = thickness->unit;
  if (w.unit == Unit::None && (h.unit != Unit::M || w.value <= h.value * 100)) w.unit = h.unit;
}

std::optional<Size> scanSize(std::string_view& text, Spaces spaces) {
  std::string_view rest = text;
  const std::optional<Measure> w = scanMeasure(rest, spaces);
  if (!w || !scanTimes(rest)) return std::nullopt;
  const std::optional<Measure> h = scanMeasure(rest, spaces);
  if (!h) return std::nullopt;
  Size size{*w, *h};
  text = rest;
  if (scanTimes(rest)) size.thickness = scanMeasure(rest, spaces);
  if (size.thickness) text = rest;
  size.shareUnit();
  return size;
}

std::optional<Size> scanLetteredSize(std::string_view& text, Spaces spaces) {
  if (text.empty() || isBlank(text.front())) return std::nullopt;
  const bool nameFirst = isLetter(text.front());
  std::string_view rest = text;
  const std::optional<NamedSide> first = scanNamedSide(rest, spaces, nameFirst);
  if (!first) return std::nullopt;
  if (!scanTimes(rest)) consume(rest, ",");
  skipSpaces(rest);
  const std::optional<NamedSide> second = scanNamedSide(rest, spaces, nameFirst);
  if (!second || second->side == first->side) return std::nullopt;
  text = rest;
  Size size{first->measure, second->measure};
  size.shareUnit();
  if (first->side == 'h' || second->side == 'w') std::swap(size.w, size.h);
  return size;
}

std::optional<Size> parseSize(std::string_view cell) {
  cell = withoutAside(cell);
  std::optional<Size> size = scanSize(cell, Spaces::GroupThousands);
  if (!size) size = scanLetteredSize(cell, Spaces::GroupThousands);
  return cell.empty() ? size : std::nullopt;
}

}  // namespace snugpack::read
