#pragma once

#include "decimal.hpp"

namespace snugpack {

/// The least power of ten in whose multiples a number has no more than so many digits.
inline Decimal stepForDigits(Decimal number, int digits) {
  Decimal::Ticks steps = 1;
  for (; digits > 0; --digits) steps *= 10;
  const Decimal::Ticks beyond = (number.ticks() < 0 ? -number.ticks() : number.ticks()) / steps;
  Decimal::Ticks step = 1;
  while (step <= beyond) step *= 10;
  return Decimal::fromTicks(step);
}

/// So many digits come back whole from a double, with one to spare for a sum.
inline constexpr int kShortDigits = 14;

}  // namespace snugpack
