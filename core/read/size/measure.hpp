#pragma once

#include <array>
#include <optional>
#include <string_view>

#include "../../problem/decimal.hpp"
#include "unit.hpp"

namespace snugpack::read {

/// A number as people write it: 29,7 or 1 250 or 3-3/4" or 2' 6".
struct Measure {
  Decimal value;
  Unit unit = Unit::None;
  /// '.' or ',' if that mark may also part thousands, as in 1,250. `value` takes it as the decimal mark.
  char doubtfulMark = 0;
  /// The decimal mark that this number shows its writer to use, if it does.
  char provenMark = 0;
  std::string_view text{};
  bool followsUnit = false;  ///< It was written with no unit, after a side that has one.
};

constexpr bool isWhole(Decimal value) {
  return value.ticks() % Decimal::kTicksPerUnit == 0;
}

constexpr std::int64_t wholeOf(Decimal value) {
  return static_cast<std::int64_t>(value.ticks() / Decimal::kTicksPerUnit);
}

/// For comparing. A measure with no unit is taken to be in this one.
double lengthIn(Unit unit, const Measure& measure);

/// Whether a thin measure may be a thousand times its value: 1,220 or 1.220 mm, but not 1.125 in.
bool mayBeThousands(const Measure& measure);

/// Three sizes in one unit, for comparing. One with no unit has that of the next, as in "1.2 x 2.4 m x 18
/// mm".
std::array<double, 3> lengthsOf(const std::array<Measure, 3>& sizes);

/// Which of three sizes is the least; of equal ones, the last. Nothing for "1,220 x 600 x 18", where the
/// decimal mark decides whether it is the last.
std::optional<std::size_t> leastOf(const std::array<Measure, 3>& sizes);

/// Whether "1 250" is one number. It is in a cell of its own, but not among other numbers.
enum class Spaces : bool { PartNumbers, GroupThousands };

/// Takes a number without its unit off the front of `text`; else leaves the text.
std::optional<Measure> scanNumeral(std::string_view& text, Spaces spaces);

/// Takes a measure off the front of `text`; else leaves the text. One out of range is above kMaxSize.
std::optional<Measure> scanMeasure(std::string_view& text, Spaces spaces);

/// The measure that is the whole of a cell, if it is one.
std::optional<Measure> parseMeasure(std::string_view cell);

/// The same for a count, which may be written 4, 4x, x4 or 4 pcs.
std::optional<Measure> parseCount(std::string_view cell);

/// The number in a price such as "$52.50" or "52,50 €". `decimalMark` is 0 where it is not known.
std::optional<Decimal> priceIn(std::string_view cell, char decimalMark);

/// Takes a multiplication sign, and the spaces around it, off the front of `text`.
bool scanTimes(std::string_view& text);

/// Takes a word such as "pcs", and the spaces before it, off the front of `text`.
bool scanPiecesWord(std::string_view& text);

struct Size {
  Measure w;
  Measure h;
  std::optional<Measure> thickness{};

  /// A unit that is written once holds for both sides, but not in "1.2 m x 800" or "800 x 1.2 m".
  void shareUnit();
};

/// Takes "30 x 20" or "30 x 20 x 2 cm" off the front of `text`; else leaves the text.
std::optional<Size> scanSize(std::string_view& text, Spaces spaces);

/// The same for sides that have letters, in either order: 36"H x 24"W, or w=30 h=20.
std::optional<Size> scanLetteredSize(std::string_view& text, Spaces spaces);

/// The size that is the whole of a cell, if it is one.
std::optional<Size> parseSize(std::string_view cell);

}  // namespace snugpack::read
