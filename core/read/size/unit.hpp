#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "../../problem/decimal.hpp"

namespace snugpack::read {

/// In the order of preference for a list that mixes them: inches are exact in millimetres, but not the
/// other way round.
enum class Unit : std::uint8_t { Mm, Cm, M, Px, Pt, In, Ft, Yd, None };

/// The unit with this symbol or name, in any of the languages that we read; else None.
Unit unitNamed(std::string_view name);

/// Takes a unit, and the spaces before it, off the front of `text`; else gives None and leaves the text.
Unit scanUnit(std::string_view& text);

std::string symbolOf(Unit unit);

/// Exact, or else rounded up in the last place. A size is unchanged if either unit is None.
Decimal convert(Decimal size, Unit from, Unit to);

/// The same, but so that what fitted still does: a result that is not exact gets seven decimals, rounded up
/// for stock and down for all that takes room on it.
Decimal convertToFit(Decimal size, Unit from, Unit to, bool ofStock = false);

}  // namespace snugpack::read
