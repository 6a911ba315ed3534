#pragma once

#include <cstdint>
#include <optional>

#include "summary.hpp"

namespace snugpack {

/// What one plan takes less than another. Each is negative where it takes more.
struct Saving {
  Decimal length{};  ///< Of strips and rolls.
  std::int64_t sheets = 0;
  std::optional<double> price{};  ///< Of what is to buy, if both jobs have prices.
  double share = 0;               ///< Of the other plan's area of stock.
};

/// None if either leaves pieces unplaced, since they then do not make the same things.
std::optional<Saving> savingOf(const Summary& plan, const Summary& other);

}  // namespace snugpack
