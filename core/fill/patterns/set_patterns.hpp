#pragma once

#include <span>
#include <vector>

#include "bounds/sheets/set_pricing.hpp"

namespace snugpack {

/// Finds patterns by a short search among sets of pieces. Where a sheet holds a few pieces and there are only
/// one or two of each, that finds what the staged knapsack misses by counting on more copies.
class SetPatterns {
 public:
  static bool suits(const Instance& instance);

  explicit SetPatterns(Instance instance);
  SetPatterns(const SetPatterns&) = delete;
  SetPatterns& operator=(const SetPatterns&) = delete;

  /// Up to a few patterns that are worth more than `floor`. Lowers `budget` by what it spends.
  std::vector<Layout> find(std::span<const Item> wanted, std::span<const std::int64_t> prices,
                           std::int32_t sheet, std::int64_t floor, Effort& budget);

 private:
  Instance instance_;  ///< With guillotine cuts.
  FitOracle oracle_;
  GuillotineFit fit_;
};

}  // namespace snugpack
