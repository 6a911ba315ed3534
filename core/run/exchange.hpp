#pragma once

#include <atomic>
#include <mutex>

#include "method/record.hpp"
#include "support/random.hpp"

namespace snugpack {

/// Where threads leave their best packing and bound of one instance, and find those of the others.
class Exchange {
 public:
  /// Afterwards both sides hold the better of each. Takes no lock if they agree already.
  void meet(Record& lane) {
    if (!lane.hasLayout() || keyOf(lane) == key_) return;
    const std::lock_guard lock(mutex_);
    shared_.learnFrom(lane);
    lane.learnFrom(shared_);
    key_ = keyOf(shared_);
  }

 private:
  static std::uint64_t keyOf(const Record& record) {
    const Score& score = record.score();
    std::uint64_t key = 1;
    const auto [first, second, layouts] = score.sawing.value_or(std::tuple(0.0, 0.0, -1));
    for (const double term : {score.unplaced, score.stockArea, first, second, score.offcut})
      key = scramble(key + __builtin_bit_cast(std::uint64_t, term));
    for (const std::int64_t term : {score.cost, layouts, score.layouts, record.lowerBound()})
      key = scramble(key + term);
    return key;
  }

  std::mutex mutex_;
  Record shared_;
  std::atomic<std::uint64_t> key_ = 0;
};

}  // namespace snugpack
