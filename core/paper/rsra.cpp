#include "paper/rsra.hpp"

#include <utility>

#include "paper/decoder/starting_orders.hpp"
#include "paper/pair_sweep.hpp"
#include "paper/witness.hpp"
#include "support/random.hpp"

namespace snugpack {
namespace {

/// So many places of a sequence are read in a unit of effort.
constexpr Effort kPlacesPerEffort = 64;

class Rsra final : public Method {
 public:
  Rsra(const Instance& instance, const RsraOptions& options, const Rules& rules,
       RsraWitness* witness = nullptr)
      : instance_(instance),
        witness_(witness),
        pieces_(static_cast<std::size_t>(instance.pieceCount())),
        parameters_(options.parameters),
        decoder_(makeDecoder(instance, rules)),
        random_(scramble(options.seed) + static_cast<std::uint64_t>(options.lane)),
        sweep_(pieces_, options.lane == 0 ? 0 : random_.below(pieces_)) {}

  void step(Record& record) override {
    if (ordersTried_ < kStartingOrders) return tryStartingOrder(record);
    const bool turnOfLocalSearch = !sweep_.done() && swaps_++ / parameters_.stepsInTurn % 2 == 0;
    turnOfLocalSearch ? localSearch(record) : randomWalk(record);
  }

  bool exhausted() const override { return ordersTried_ == kStartingOrders && instance_.items.size() == 1; }

 private:
  /// Line 1. Scorer II's order costs a layout of its own, and so takes two steps.
  void tryStartingOrder(Record& record) {
    const auto order = static_cast<StartingOrder>(ordersTried_);
    if (current_.empty()) {
      current_ = startingOrder(instance_, order, *decoder_);
      record.spend(startingOrderCost(instance_, order));
      if (order == StartingOrder::ScorerTwo) return;
    }
    evaluate(static_cast<RsraStage>(order), record);
    current_.clear();
    ++ordersTried_;
  }

  /// Line 2, LS: keeps no swap that raises the layout.
  void localSearch(Record& record) {
    walking_ = false;
    const auto pair = sweep_.next(best_);
    if (!pair) {
      if (sweep_.done() && std::exchange(keptInSweep_, false)) sweep_ = PairSweep(pieces_, 0);
      return record.spend(1 + static_cast<Effort>(pieces_) / kPlacesPerEffort);
    }
    current_ = best_;
    std::swap(current_[pair->first], current_[pair->second]);
    if (evaluate(RsraStage::Ls, record) > bestHeight_ || !parameters_.patientLs) return;
    best_ = current_;
    keptInSweep_ = true;
  }

  /// Lines 5 to 16, SRA: keeps a swap that lowers the best height, and any other about half of the time.
  void randomWalk(Record& record) {
    if (!std::exchange(walking_, true)) current_ = best_;
    std::int32_t& first = current_[random_.below(pieces_)];
    std::int32_t& second = current_[random_.below(pieces_)];
    if (first == second) return record.spend(1);
    std::swap(first, second);
    const Length bestBefore = bestHeight_;
    const Length height = evaluate(RsraStage::Sra, record);
    const double rejection = static_cast<double>(height) / static_cast<double>(height + bestBefore);
    const bool rejected =
        parameters_.walks ? height >= bestBefore && random_.chance(rejection) : height > bestBefore;
    if (rejected) std::swap(first, second);
  }

  Length evaluate(RsraStage stage, Record& record) {
    const Layout& layout = decoder_->decode(current_);
    if (witness_ != nullptr) witness_->see(stage, current_, layout.height);
    record.spend(static_cast<Effort>(pieces_));
    if (layout.height < bestHeight_) {
      bestHeight_ = layout.height;
      best_ = current_;
      record.offer(layout);
    }
    return layout.height;
  }

  const Instance& instance_;
  RsraWitness* witness_;
  std::size_t pieces_;
  RsraParameters parameters_;
  std::unique_ptr<Decoder> decoder_;
  Random random_;
  PairSweep sweep_;
  Sequence best_;
  Length bestHeight_ = Record::kNoHeight;
  Sequence current_;
  int ordersTried_ = 0;
  std::int64_t swaps_ = 0;
  bool keptInSweep_ = false;
  bool walking_ = false;  ///< Whether `current_` is where SRA left it.
};

}  // namespace

Rules rulesFor(const RsraOptions& options) {
  Rules rules{.window = static_cast<std::size_t>(options.parameters.window),
              .levels = options.parameters.levels};
  if (!options.usesScorerTwo) rules.scorerTwo = nullptr;
  return rules;
}

Rules rulesForSwaps(const Instance& instance, const RsraOptions& options) {
  Rules rules = rulesFor(options);
  if (anyMayTurn(instance.items)) rules.window = 1;
  return rules;
}

std::unique_ptr<Method> makeRsra(const Instance& instance, const RsraOptions& options, const Rules& rules) {
  return std::make_unique<Rsra>(instance, options, rules);
}

std::unique_ptr<Method> makeRsra(const Instance& instance, const RsraOptions& options) {
  return makeRsra(instance, options, rulesForSwaps(instance, options));
}

std::unique_ptr<Method> makeWitnessedRsra(const Instance& instance, const RsraOptions& options,
                                          RsraWitness& witness) {
  return std::make_unique<Rsra>(instance, options, rulesForSwaps(instance, options), &witness);
}

}  // namespace snugpack
