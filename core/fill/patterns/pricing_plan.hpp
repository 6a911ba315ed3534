#pragma once

#include <array>
#include <vector>

#include "bounds/sheets/cutting_stock_lp.hpp"
#include "fill/patterns/parameters.hpp"
#include "fill/patterns/pattern_filler.hpp"

namespace snugpack {

/// Chooses the prices and the thoroughness of each sweep of column generation. Prices are smoothed over the
/// sweeps (Neame), from the pieces' areas on, which spares most of the early swings. A sweep that brings
/// nothing is repeated with the programme's own prices, and then more thoroughly, as it is once the
/// cost has all but stopped falling.
class PricingPlan {
 public:
  static constexpr std::array<Thoroughness, 5> kLevels{{{2, 6}, {3, 6}, {3, 9}, {4, 8}, {6, 9}}};

  PricingPlan(const Instance& instance, const PatternParameters& parameters);

  /// For the next sweep.
  const WholePrices& nextPrices(const CuttingStockLp& lp);
  const WholePrices& prices() const { return prices_; }

  Thoroughness thoroughness() const { return kLevels[level_]; }
  std::size_t level() const { return level_; }
  bool deepest() const { return nextLevel() == kLevels.size(); }

  /// False once nothing is left to try.
  bool afterSweep(bool fruitful);

  /// False if there is no higher level.
  bool deepen();

  /// For a new programme. The smoothed prices stay.
  void restart(std::size_t level);

 private:
  std::size_t nextLevel() const;

  const Instance& instance_;
  PatternParameters parameters_;
  Length largestArea_;
  std::vector<double> mean_;
  WholePrices prices_;
  std::size_t level_ = 0;
  bool smoothed_ = true;
  std::size_t sweeps_ = 0;
  double earlierCost_ = 0;  ///< At the last look for a stall, or 0.
};

}  // namespace snugpack
