#include "outline_text.hpp"

#include <algorithm>

#include "../problem/error.hpp"
#include "../problem/limits.hpp"
#include "../problem/outline.hpp"
#include "text/text.hpp"

namespace snugpack {
namespace {

void checkStatedSide(const char* key, std::optional<Decimal> stated, Decimal side) {
  constexpr int kRoundingsPerSide = 1000;
  const Decimal rounding = Decimal::fromTicks(side.ticks() / kRoundingsPerSide);
  if (!stated || side == Decimal() || (*stated >= side - rounding && *stated <= side + rounding)) return;
  throw InputError(read::quote(key) + " is " + stated->toString() + ", but the outline's box has " +
                   side.toString() + ". Leave it out, or scale the outline's points.");
}

/// Such as 3.7e-33.
bool isBelowLastPlace(std::string_view text) {
  const std::size_t mark = text.find_first_of("eE");
  if (mark == std::string_view::npos || text.substr(mark + 1, 1) != "-") return false;
  const Decimal digits = Decimal::parse(text.substr(0, mark));
  return digits > Decimal(-10) && digits < Decimal(10) &&
         Decimal::parse(text.substr(mark + 1)) < Decimal(-Decimal::kPlaces);
}

}  // namespace

Angles readAngles(std::string_view text) {
  if (read::trim(text) == "any") return {{}, true};
  Angles angles;
  try {
    for (std::size_t start = 0; start <= text.size();) {
      const std::size_t end = std::min(text.find(',', start), text.size());
      angles.degrees.push_back(Decimal::parse(read::trim(text.substr(start, end - start))));
      start = end + 1;
    }
  } catch (const InputError&) {
    throw InputError(read::quote(text) + " is neither a list of degrees, such as 0,180, nor \"any\".");
  }
  return angles;
}

Decimal readCoordinate(std::string_view text) {
  const Decimal value = isBelowLastPlace(text) ? Decimal() : Decimal::parse(text);
  if (value > Decimal(kMaxSize) || value < Decimal(-kMaxSize))
    throw InputError("A coordinate is beyond the limit of " + std::to_string(kMaxSize) + ".", "limit");
  return value;
}

void sizeByOutline(Part& part, std::optional<Decimal> statedW, std::optional<Decimal> statedH) {
  const OutlineBox box = boxOf(part.outline);
  part.w = box.w;
  part.h = box.h;
  checkStatedSide("w", statedW, part.w);
  checkStatedSide("h", statedH, part.h);
}

}  // namespace snugpack
