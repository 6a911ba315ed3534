#pragma once

#include <optional>
#include <span>
#include <string>
#include <vector>

#include "problem/job.hpp"
#include "problem/plan.hpp"

// The verifier's parts. They share no code with the search, nor with `planCuts`.
namespace snugpack {

/// A broken rule in words, or nothing.
using Fault = std::optional<std::string>;

/// Checks that pieces have their parts' sizes, and that they and the offcuts lie inside the margins and
/// clear of defects.
Fault findMisplaced(const Job& job, const Stock& stock, std::span<const Placement> pieces,
                    std::span<const Offcut> offcuts);

/// Checks that they lie the spacing apart. Only after `findMisplaced` found nothing.
Fault findOverlap(Decimal spacing, std::span<const Placement> pieces, std::span<const Offcut> offcuts);

/// The top of the highest piece, with the margin above it. Only after `findMisplaced` found nothing.
Decimal lengthUsed(const Margins& margins, std::span<const Placement> pieces);

/// Makes the layout's cuts one by one. Only after `findMisplaced` found nothing.
Fault findWrongCut(const CuttingRules& rules, const StockLayout& layout);

/// Checks that there are as many of each part as the job asks for. `holder` comes before the wrong count.
Fault findWrongCount(const Job& job, const std::vector<std::int64_t>& counts, const std::string& holder);

}  // namespace snugpack
