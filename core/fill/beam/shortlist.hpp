#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <cstdint>
#include <limits>
#include <numeric>
#include <vector>

namespace snugpack {

/// A move that may become a node of the next level.
struct Candidate {
  float score = 0;
  float matched = 0;  ///< What its sides gain.
  std::int32_t source = 0;
  std::int32_t shape : 31 = 0;
  std::uint32_t right : 1 = 0;
};

/// Keeps the candidates of least score, one for each state, in an order that is the same on every platform.
class Shortlist {
 public:
  void restart(int capacity) {
    capacity_ = capacity;
    cutoff_ = std::numeric_limits<float>::infinity();
    kept_.clear();
    const auto slots = std::bit_ceil(static_cast<std::uint32_t>(capacity) * 4U);
    seen_.assign(slots, 0);
    rivals_.assign(std::size_t{slots} * 4, 0);
  }

  /// A candidate must score below this to be worth offering.
  float cutoff() const { return cutoff_; }

  /// How many times this level has been asked about the key before, roughly.
  int countRival(std::uint64_t key) { return rivals_[(key >> 32U) & (rivals_.size() - 1)]++; }

  [[gnu::always_inline]] void offer(const Candidate& candidate, std::uint64_t state) {
    if (candidate.score >= cutoff_) return;
    // A slot remembers only its latest state: a duplicate that slips through costs a place, nothing more.
    std::uint32_t& slot = seen_[(state >> 32U) & (seen_.size() - 1)];
    if (slot == static_cast<std::uint32_t>(state)) return;
    slot = static_cast<std::uint32_t>(state);
    if (kept_.size() == capacity_) {
      const auto worst = static_cast<std::uint32_t>(heap_[1]);
      kept_[worst] = candidate;
      sink(1, entryOf(worst));
    } else {
      kept_.push_back(candidate);
      if (kept_.size() < capacity_) return;
      makeHeap();
    }
    cutoff_ = kept_[static_cast<std::uint32_t>(heap_[1])].score;
  }

  /// Hands over the final choice, roughly best first, so that the next level's cutoff falls early.
  void close(std::vector<Candidate>& chosen) {
    if (kept_.size() < 3) return chosen.swap(kept_);
    const auto [best, worst] = std::minmax_element(
        kept_.begin(), kept_.end(), [](const Candidate& a, const Candidate& b) { return a.score < b.score; });
    const double least = best->score;
    const double scale = worst->score > least ? (kBuckets - 1) / (worst->score - least) : 0;
    const auto bucketOf = [&](const Candidate& at) { return static_cast<int>((at.score - least) * scale); };
    std::array<int, kBuckets> next{};
    for (const Candidate& candidate : kept_) ++next[bucketOf(candidate)];
    std::exclusive_scan(next.begin(), next.end(), next.begin(), 0);
    chosen.resize(kept_.size());
    for (const Candidate& candidate : kept_) chosen[next[bucketOf(candidate)]++] = candidate;
  }

 private:
  static constexpr std::size_t kBuckets = 16;

  /// A whole number that compares as the candidate's score does, and ends in its index.
  std::int64_t entryOf(std::uint32_t index) const {
    const auto bits = __builtin_bit_cast(std::int32_t, kept_[index].score);
    return std::int64_t{bits ^ ((bits >> 31) & INT32_MAX)} << 32U | index;
  }

  void makeHeap() {
    heap_.assign(capacity_ + 2, INT64_MIN);
    for (std::uint32_t at = capacity_; at > 0; --at) sink(at, entryOf(at - 1));
  }

  void sink(std::uint32_t at, std::int64_t entry) {
    std::int64_t* const heap = heap_.data();
    for (std::uint32_t child = 2 * at; child <= capacity_; child *= 2) {
      child += static_cast<std::uint32_t>(heap[child + 1] > heap[child]);
      if (heap[child] < entry) break;
      heap[at] = heap[child];
      at = child;
    }
    heap[at] = entry;
  }

  std::uint32_t capacity_ = 1;
  float cutoff_ = 0;
  std::vector<Candidate> kept_;
  std::vector<std::int64_t> heap_;  ///< Once the list is full: the worst first, from index 1.
  std::vector<std::uint32_t> seen_;
  std::vector<std::uint16_t> rivals_;
};

}  // namespace snugpack
