#include "chain.hpp"

#include "../text/text.hpp"
#include "../text/words.hpp"

namespace snugpack::read {
namespace {

using Gap = Chain::Gap;

constexpr std::size_t kLongestChain = 5;

/// Not inside a word or a number: the 4 of "A4 x 2" is no side.
bool mayStartAt(std::string_view text, std::size_t at) {
  if (at == 0) return true;
  const char previous = text[at - 1];
  if (previous == ',') return at < 2 || !isDigit(text[at - 2]);
  return contains(std::string_view(" \t;:|(=@\""), previous);
}

bool startsWithSquare(std::string_view text) {
  return text.starts_with(' ') &&
         means(foldWords(text.substr(0, text.find_first_of(" ,;:(.", 1))), Term::Square);
}

std::optional<Chain> numbersAt(std::string_view start, std::string_view text) {
  Chain chain;
  std::vector<bool> trueSigns;
  for (std::string_view rest = text; chain.numbers.size() < kLongestChain;) {
    const std::string_view sign = text.substr(0, text.size() - rest.size());
    const std::optional<Measure> number = scanMeasure(rest, Spaces::PartNumbers);
    if (!number) break;
    if (!sign.empty()) {
      const bool before = isBlank(sign.front());
      chain.gaps.push_back(isBlank(sign.back()) ? (before ? Gap::Both : Gap::After)
                                                : (before ? Gap::Before : Gap::None));
      trueSigns.push_back(sign.find("×") != std::string_view::npos);
    }
    chain.numbers.push_back(*number);
    text = rest;
    if (!scanTimes(rest)) break;
  }
  if (chain.numbers.size() < 2) return std::nullopt;
  chain.before = start;
  chain.after = text;
  // In "4 x 30 × 20" the true sign binds as tightly as no space does.
  if (trueSigns.size() == 2 && trueSigns[0] != trueSigns[1] && chain.gaps[0] == Gap::Both &&
      chain.gaps[1] == Gap::Both) {
    chain.gaps[trueSigns[0] ? 0 : 1] = Gap::None;
  }
  // 8 x 5" squares
  if (chain.numbers.size() == 2 && chain.numbers[0].unit == Unit::None &&
      chain.numbers[1].unit != Unit::None && chain.numbers[0].value != chain.numbers[1].value &&
      startsWithSquare(text)) {
    chain.numbers.push_back(chain.numbers.back());
    chain.gaps = {Gap::Both, Gap::None};
  }
  return chain;
}

std::optional<Chain> letteredAt(std::string_view before, std::string_view rest) {
  const std::optional<Size> size = scanLetteredSize(rest, Spaces::PartNumbers);
  return size ? std::optional(Chain{{size->w, size->h}, {Gap::None}, before, rest, true}) : std::nullopt;
}

/// The one side of `2" x WOF` or `(8) 5" squares`. A square without a unit needs a count, since "8 squares"
/// has no size.
std::optional<Chain> oneSideAt(std::string_view before, std::string_view rest) {
  const std::optional<Measure> side = scanMeasure(rest, Spaces::PartNumbers);
  if (side && startsWithSquare(rest) && (side->unit != Unit::None || before.ends_with(") ")))
    return Chain{{*side, *side}, {Gap::None}, before, rest};
  if (side && scanTimes(rest) &&
      (consume(rest, "WOF") || consume(rest, "wof") || consume(rest, "width of fabric")))
    return Chain{{*side, *side}, {Gap::None}, before, rest, true, true};
  return std::nullopt;
}

/// "4 x 30x20", "4x 30 x 20" or "4 x 30cm x 20cm", and their mirror images.
bool setsOff(const Measure& count, Gap gap, Gap own, const Measure& side, Gap inner) {
  if (count.unit != Unit::None) return false;
  const bool whole = isWhole(count.value);
  return (gap != inner && (inner == Gap::None || gap == own)) ||
         (gap == inner && side.unit != Unit::None && whole);
}

/// How much three numbers look like a board's two sides and its thickness.
enum class BoardLikeness : std::uint8_t {
  None,      ///< 2 x 410mm x 90mm
  Slight,    ///< 100 x 50mm x 25mm
  Doubtful,  ///< 2 x 1m x 50mm
  Strong,    ///< 4 x 8 ft x 18 mm
};

/// `bare` is a count, or else a side in the unit of `side`.
BoardLikeness boardLikeness(Measure bare, const Measure& side, Measure thin) {
  constexpr double kThickestSheetMm = 26;
  constexpr double kThickestBoardMm = 51;
  constexpr int kShortestTimberMm = 500;
  constexpr double kLongestSheetMm = 3700;
  if (side.unit == Unit::Px || side.unit == Unit::Pt) return BoardLikeness::None;
  bare.unit = side.unit;
  if (thin.unit == Unit::None) thin.unit = side.unit;
  const auto lengthOf = [](const Measure& measure) {
    return lengthIn(Unit::Mm, measure) * (mayBeThousands(measure) ? 1000 : 1);
  };
  const double shorter = std::min(lengthOf(bare), lengthOf(side));
  const double longer = std::max(lengthOf(bare), lengthOf(side));
  const double thickness = lengthIn(Unit::Mm, thin);
  // Few order as many pieces as timber is long in millimetres.
  if (bare.value >= Decimal(kShortestTimberMm) && lengthOf(bare) >= 10 * lengthOf(side) &&
      side.unit == Unit::Mm)
    return BoardLikeness::Doubtful;
  if (thickness >= shorter || thickness > kThickestBoardMm)
    return bare.value > side.value && bare.value > thin.value && side.unit == Unit::Mm ? BoardLikeness::Slight
                                                                                       : BoardLikeness::None;
  const bool sheetThin = thickness <= kThickestSheetMm;
  if (lengthOf(side) < 4 * thickness) return sheetThin ? BoardLikeness::Slight : BoardLikeness::None;
  return sheetThin && shorter >= 20 * thickness && longer <= std::min(3 * shorter, kLongestSheetMm)
             ? BoardLikeness::Strong
             : BoardLikeness::Doubtful;
}

}  // namespace

std::optional<Chain> findChain(std::string_view text) {
  for (const auto chainAt : {letteredAt, numbersAt, oneSideAt}) {
    // Every pair of side names has one of these letters.
    if (chainAt == letteredAt && text.find_first_of("hHlL") == std::string_view::npos) continue;
    for (std::size_t at = 0; at < text.size(); ++at) {
      if (!mayStartAt(text, at)) continue;
      if (std::optional<Chain> chain = chainAt(text.substr(0, at), text.substr(at))) return chain;
    }
  }
  return std::nullopt;
}

std::optional<ChainRoles> rolesOf(const Chain& chain, bool counted, bool told) {
  const std::vector<Measure>& numbers = chain.numbers;
  const std::size_t last = numbers.size() - 1;
  if (numbers.size() == 2) return ChainRoles{};
  if (numbers.size() > 4) return std::nullopt;
  // In "30 x 20 cm x 4" the unit ends the size.
  const bool unitEndsSize =
      numbers.size() == 3 && chain.gaps[0] == chain.gaps[1] && numbers[2].unit == Unit::None;
  bool countFirst =
      !unitEndsSize && setsOff(numbers[0], chain.gaps[0], Gap::After, numbers[1], chain.gaps[1]);
  bool countLast =
      setsOff(numbers[last], chain.gaps[last - 1], Gap::Before, numbers[last - 1], chain.gaps[last - 2]);
  if (countFirst && countLast) return std::nullopt;

  // With even spaces, only its lack of a unit sets a count off, and a side may lack one too.
  BoardLikeness board = BoardLikeness::None;
  if (numbers.size() == 3 && chain.gaps[0] == chain.gaps[1] && (countFirst || countLast))
    board = boardLikeness(numbers[countFirst ? 0 : 2], numbers[1], numbers[countFirst ? 2 : 0]);
  // "600 x 400 mm x 18" may end in a count or in a thickness.
  if (unitEndsSize && countLast && board == BoardLikeness::None) {
    const bool thin = boardLikeness(numbers[0], numbers[1], numbers[2]) == BoardLikeness::Strong;
    board = thin && numbers[0].unit == Unit::None ? BoardLikeness::Doubtful : BoardLikeness::Slight;
  }
  if (board != BoardLikeness::None) {
    if (!counted && (told || board == BoardLikeness::Doubtful)) return std::nullopt;
    if (counted || board == BoardLikeness::Strong) countFirst = countLast = false;
  }

  ChainRoles roles;
  if (countFirst) roles = {1, 2, 0};
  roles.countMayBeSide = board == BoardLikeness::Slight;
  if (countLast) roles.count = last;
  if (numbers.size() - (roles.count ? 1 : 0) == 2) return roles;
  if (numbers.size() == 4 && !roles.count) return std::nullopt;

  // Of three sizes, the last or the first is a thickness if it is the least, and cannot be the count.
  const std::size_t first = roles.w;
  const std::array three = {numbers[first], numbers[first + 1], numbers[first + 2]};
  const std::optional<std::size_t> least = leastOf(three);
  if (!least || least == 1U) return std::nullopt;
  const std::array<double, 3> lengths = lengthsOf(three);
  const Measure& thin = three[*least];
  const bool mayBeCount = !counted && !roles.count && thin.unit == Unit::None && isWhole(thin.value);
  if (mayBeCount || std::count(lengths.begin(), lengths.end(), lengths[*least]) > 1) return std::nullopt;
  const std::size_t w = least == 0U ? first + 1 : first;
  return ChainRoles{w, w + 1, roles.count, first + *least};
}

}  // namespace snugpack::read
