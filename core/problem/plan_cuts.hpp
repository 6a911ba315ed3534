#pragma once

#include "job.hpp"
#include "plan.hpp"

namespace snugpack {

/// Derives a layout's cuts, if the job has guillotine cuts, and its offcuts from the placements alone. These
/// must lie within the stock. Where no cuts can free them, the verifier will say so.
///
/// Listed are a layout's largest offcut and up to kMostOffcuts in all whose shorter side is at least a 25th
/// of the stock's. A strip that is cut freely has none.
void planCuts(const Job& job, StockLayout& layout);

inline constexpr std::size_t kMostOffcuts = 12;

}  // namespace snugpack
