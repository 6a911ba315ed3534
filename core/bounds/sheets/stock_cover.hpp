#pragma once

#include <cstdint>
#include <limits>
#include <span>

#include "method/record.hpp"
#include "problem/instance.hpp"

namespace snugpack {

/// In place of a bound on cost: the stock cannot hold all the pieces. It is above every cost.
inline constexpr std::int64_t kStockTooSmall = std::numeric_limits<std::int64_t>::max();

/// Every bound for sheets ends here. By some measure the pieces come to `demand`, and a sheet of each kind
/// holds at most its entry of `capacities`, so the sheets used solve a covering knapsack problem. Returns a
/// lower bound on their cost, no lower than `known`, or kStockTooSmall.
///
/// The bound is the least cost if branch and bound ends within `nodes`, which it lowers by what it spends.
/// Otherwise it is the cost with fractions of sheets. Capacities are at most 2^62, and the demand 2^84.
std::int64_t coverCost(std::span<const SheetKind> sheets, std::span<const std::int64_t> capacities,
                       Area demand, std::int64_t known, std::int64_t& nodes);

/// Raises a bound to the next cost that some set of sheets has, or where that is dear to find, to a multiple
/// of the costs' common divisor.
std::int64_t nextStockCost(std::span<const SheetKind> sheets, std::int64_t bound);

/// Enters a proved bound in the record, raised to the next cost of sheets. True if it was news.
bool proveCost(const Instance& instance, std::int64_t bound, Record& record);

}  // namespace snugpack
