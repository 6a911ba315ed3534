#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "plan.hpp"

namespace snugpack {

/// A cut, with what decides when it can be made and what it takes.
struct PendingCut {
  static constexpr std::int32_t kFirst = -1;

  Cut cut;
  Decimal measure;
  std::int32_t after = kFirst;  ///< The cut that makes its panel, which is listed before it.
};

struct OrderedCuts {
  std::vector<Cut> cuts;
  std::int64_t settings = 0;
};

/// An order in which the fence seldom moves. At each setting, every cut of that measure is made that can be.
/// The next is a measure that is then done with, or else the largest of the earliest stage. O(n log n).
OrderedCuts orderForFence(std::span<const PendingCut> cuts);

}  // namespace snugpack
