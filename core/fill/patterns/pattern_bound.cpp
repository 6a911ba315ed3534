#include "fill/patterns/pattern_bound.hpp"

#include <algorithm>
#include <utility>

#include "bounds/sheets/stock_cover.hpp"
#include "fill/patterns/pricing_plan.hpp"

namespace snugpack {
namespace {

constexpr std::size_t kMostRowsToBound = 300;
constexpr std::size_t kMostSheetsToBound = 30;
constexpr std::int64_t kNodesPerSweep = 2000;

/// An exact sweep waits until thinned ones have spent this, and as much as the last exact one did.
constexpr Effort kLeastEffortBetweenProofs = 100'000;

class PatternBound : public Method {
 public:
  PatternBound(const Instance& instance, const PatternParameters& parameters)
      : instance_(instance),
        patience_(parameters.boundPatience),
        lp_(instance.items, instance.sheets),
        plan_(instance, parameters),
        rooms_(roomsOf(instance.cutting, instance.sheets)),
        room_(rooms_.size()) {}

  void step(Record& record) override {
    Effort budget = kEffortInStep;
    while (budget > 0 && !exhausted_) {
      if (room_ < rooms_.size()) {
        if (knapsack_.advance(budget)) takePattern(record, budget);
      } else if (lp_.solve(budget)) {
        beginSweep(record);
      }
    }
    const Effort spent = std::max<Effort>(1, kEffortInStep - budget);
    record.spend(spent);
    sinceProof_ += proving_ ? -spent : spent;
    idle_ += spent;
    exhausted_ = exhausted_ || idle_ > patience_;
  }

  bool exhausted() const override { return exhausted_; }

 private:
  void beginSweep(const Record& record) {
    exhausted_ = rooms_.empty() || lp_.cost() <= record.lowerBound();
    if (exhausted_) return;
    plan_.nextPrices(lp_);
    sweep(false);
  }

  void sweep(bool exactly) {
    proving_ = exactly;
    if (exactly) sinceProof_ = promised_ = 0;
    capacities_.assign(instance_.sheets.size(), 0);
    fruitful_ = false;
    room_ = 0;
    startRoom();
  }

  void startRoom() {
    const PricedRoom& room = rooms_[room_];
    const auto [stages, precision] = plan_.thoroughness();
    const WholePrices& prices = plan_.prices();
    if (!proving_)
      return knapsack_.start(instance_.items, prices.of, room.staged(instance_, stages), precision);
    const std::int64_t floor = std::max(capacities_[room.sheet], floors_[room.sheet]);
    capacities_[room.sheet] = floor;
    knapsack_.start(instance_.items, prices.of, room.staged(instance_, Cutting::kAnyStages),
                    StagedKnapsack::kExact, floor);
  }

  void takePattern(Record& record, Effort& budget) {
    const std::int32_t sheet = rooms_[room_++].sheet;
    exhausted_ = proving_ && !knapsack_.exact();
    capacities_[sheet] = std::max(capacities_[sheet], knapsack_.value());
    if (knapsack_.hasPattern()) fruitful_ = lp_.add(sheet, knapsack_.yields()) || fruitful_;
    budget -= 40;
    // With any number of stages, it does not matter which cut is first.
    const bool anyStages = proving_ && instance_.cutting.stages == Cutting::kAnyStages;
    if (anyStages && room_ < rooms_.size() && rooms_[room_].sheet == sheet) ++room_;
    if (exhausted_) return;
    if (room_ < rooms_.size()) return startRoom();

    Area demand = 0;
    for (std::size_t item = 0; item < instance_.items.size(); ++item)
      demand += Area{plan_.prices().of[item]} * instance_.items[item].count;
    std::int64_t nodes = kNodesPerSweep;
    const std::int64_t bound = coverCost(instance_.sheets, capacities_, demand, record.lowerBound(), nodes);
    budget -= kNodesPerSweep - nodes;
    if (proving_) return endProof(record, bound);
    converged_ = !plan_.afterSweep(fruitful_);
    // Prices that were only tried against few stages leave too much to the others.
    const bool ripe = plan_.deepest() || bound >= lp_.cost();
    const bool promising = ripe && bound > record.lowerBound() && bound >= promised_;
    if (plan_.deepest()) promised_ = std::max(promised_, bound);
    floors_ = capacities_;
    if (converged_ || (promising && sinceProof_ >= kLeastEffortBetweenProofs)) sweep(true);
  }

  void endProof(Record& record, std::int64_t bound) {
    if (proveCost(instance_, bound, record)) {
      idle_ = 0;
    } else {
      // Thinned sweeps promised more than there is.
      plan_.deepen();
    }
    exhausted_ = std::exchange(converged_, false) && !fruitful_;
  }

  const Instance& instance_;
  Effort patience_;
  CuttingStockLp lp_;
  PricingPlan plan_;
  StagedKnapsack knapsack_;
  std::vector<PricedRoom> rooms_;
  std::size_t room_;                      ///< Past the last between two sweeps.
  std::vector<std::int64_t> capacities_;  ///< By sheet, the most that this sweep has found.
  std::vector<std::int64_t> floors_;      ///< The same of the last thinned sweep, which had the same prices.
  /// The best bound that thinned sweeps have suggested since the last exact one.
  std::int64_t promised_ = 0;
  bool proving_ = false;
  bool fruitful_ = false;
  bool converged_ = false;
  bool exhausted_ = false;
  Effort sinceProof_ = 0;
  Effort idle_ = 0;
};

}  // namespace

bool suitsPatternBound(const Instance& instance) {
  return !instance.isStrip() && instance.cutting.guillotine && !instance.items.empty() &&
         instance.items.size() <= kMostRowsToBound && instance.sheets.size() <= kMostSheetsToBound;
}

std::unique_ptr<Method> makePatternBound(const Instance& instance, const PatternParameters& parameters) {
  return std::make_unique<PatternBound>(instance, parameters);
}

}  // namespace snugpack
