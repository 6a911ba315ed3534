#pragma once

#include "job.hpp"
#include "plan.hpp"

namespace snugpack {

/// Derives a layout's cuts, if its stock is cut from edge to edge, and its offcuts. They depend only on the
/// set of placements, which must lie within the stock, and on the entry with its `rulesOf`. Where no cuts can
/// free the pieces, the verifier will say so. The cuts come in an order that seldom moves the fence.
///
/// Up to kMostOffcuts are listed, and none overlaps a defect. They are those that meet `minOffcut` or,
/// without one, the largest and those whose shorter side is at least a 25th of the stock's. A strip that is
/// cut freely has none.
void planCuts(const Job& job, StockLayout& layout);

inline constexpr std::size_t kMostOffcuts = 12;

}  // namespace snugpack
