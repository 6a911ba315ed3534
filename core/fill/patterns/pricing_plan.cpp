#include "fill/patterns/pricing_plan.hpp"

#include <algorithm>
#include <utility>

namespace snugpack {

PricingPlan::PricingPlan(const Instance& instance, const PatternParameters& parameters)
    : instance_(instance),
      parameters_(parameters),
      largestArea_(largestSheetArea(instance)),
      prices_({}, {}, 1) {
  for (const Item& item : instance.items)
    mean_.push_back(static_cast<double>(item.w * item.h) / static_cast<double>(largestArea_));
}

const WholePrices& PricingPlan::nextPrices(const CuttingStockLp& lp) {
  if (sweeps_++ % (instance_.items.size() / 4 + 4) == 0) {
    const double earlier = std::exchange(earlierCost_, lp.fractionalCost());
    if (earlier > 0 && earlierCost_ > earlier * (1 - parameters_.stall)) deepen();
  }
  const double smoothing = parameters_.smoothing;
  std::vector<double> prices = lp.prices();
  for (std::size_t item = 0; smoothed_ && item < prices.size(); ++item)
    prices[item] = mean_[item] = smoothing * mean_[item] + (1 - smoothing) * prices[item];
  return prices_ = WholePrices(instance_.items, prices, largestArea_);
}

bool PricingPlan::afterSweep(bool fruitful) {
  const bool stuck = !fruitful && !smoothed_;
  smoothed_ = fruitful || stuck;
  return !stuck || deepen();
}

bool PricingPlan::deepen() {
  if (deepest()) return false;
  restart(nextLevel());
  return true;
}

std::size_t PricingPlan::nextLevel() const {
  const auto stagesAt = [&](std::size_t level) {
    return std::min(kLevels[level].stages, instance_.cutting.stages);
  };
  for (std::size_t level = level_ + 1; level < kLevels.size(); ++level) {
    if (stagesAt(level) > stagesAt(level_) || kLevels[level].precision > kLevels[level_].precision)
      return level;
  }
  return kLevels.size();
}

void PricingPlan::restart(std::size_t level) {
  level_ = level;
  smoothed_ = true;
  sweeps_ = 0;
  earlierCost_ = 0;
}

}  // namespace snugpack
