#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <cassert>
#include <cstddef>
#include <cstdint>
#include <type_traits>
#include <vector>

#include "problem/instance.hpp"

namespace snugpack {

inline constexpr std::size_t kAnyWords = 0;

/// The subset sums of some lengths, up to a limit: dynamic programming with a bit for each sum. With a fixed
/// number of 64-bit words it allocates nothing, and a word or two stay in registers.
template <std::size_t kWords = kAnyWords>
class SumSet {
 public:
  explicit SumSet(Length limit = 0) { reset(limit); }

  /// Leaves only the empty sum.
  void reset(Length limit) {
    assert(limit >= 0 && (kWords == kAnyWords || limit < Length{64 * kWords}));
    limit_ = limit;
    if constexpr (kWords == kAnyWords) words_.resize(words());
    std::fill_n(words_.begin(), words(), 0);
    words_[0] = 1;
  }

  Length limit() const { return limit_; }
  std::size_t words() const { return wordOf(limit_) + 1; }

  /// Adds a piece that counts as `length` or not at all.
  void add(Length length) { addShifted(*this, length); }

  /// Adds a piece that counts as `first`, as `second` or not at all. `scratch` saves an allocation.
  void add(Length first, Length second, SumSet& scratch) {
    if (first == second) return add(first);
    scratch.words_ = words_;
    addShifted(scratch, first);
    addShifted(scratch, second);
  }

  bool contains(Length sum) const { return upTo(sum) >> 63U != 0; }

  /// By how much the largest sum within `room` falls short of it.
  Length shortfall(Length room) const {
    if (const Word below = upTo(room); kWords == 1 || below != 0) return std::countl_zero(below);
    Length missing = bitOf(room) + 1;
    std::size_t word = wordOf(room) - 1;
    for (; words_[word] == 0; --word) missing += 64;
    return missing + std::countl_zero(words_[word]);
  }

 private:
  using Word = std::uint64_t;

  static std::size_t wordOf(Length sum) {
    const auto word = static_cast<std::size_t>(sum >> 6);
    // The remainder changes nothing, but lets the compiler unroll the loops over words.
    return kWords == 1 || kWords == 2 ? word % std::max<std::size_t>(kWords, 1) : word;
  }
  static unsigned bitOf(Length sum) { return static_cast<unsigned>(sum & 63); }

  /// The bits of the word of `sum` up to its own, which is moved to the top.
  Word upTo(Length sum) const {
    assert(sum >= 0 && sum <= limit_);
    return words_[wordOf(sum)] << (63 - bitOf(sum));
  }

  /// Works from the top down, so `source` may be this set.
  void addShifted(const SumSet& source, Length by) {
    assert(by >= 0);
    if (by > limit_) return;
    const unsigned bits = bitOf(by);
    const Word* from = source.words_.data();
    Word* to = words_.data() + wordOf(by);
    // In two shifts, since one by 64 is undefined.
    for (std::size_t word = wordOf(limit_) - wordOf(by); word > 0; --word)
      to[word] |= from[word] << bits | from[word - 1] >> 1U >> (63 - bits);
    to[0] |= from[0] << bits;
  }

  Length limit_ = 0;
  std::conditional_t<kWords == kAnyWords, std::vector<Word>, std::array<Word, kWords>> words_{};
};

}  // namespace snugpack
