#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <cstdint>
#include <cstring>

#include "problem/instance.hpp"

namespace snugpack {

/// The lengths that some of the remaining sides add up to. Long lengths are taken to be reachable, as they
/// nearly always are. Lengths are in steps, which the caller chooses so that the unit does not matter.
class SideSums {
 public:
  static constexpr Length kLongest = 127;

  /// Adds sides in ascending order. False once no longer side can change the sums.
  bool add(Length side, std::int32_t copies) {
    if (side >= kLongest) return false;
    Word low = words_[0];
    Word high = words_[1];
    if (side >= 64) {
      if ((~low << side % 64) == 0) return false;
      words_[0] = low | high >> side % 64;
      return true;
    }
    // A side can only fill holes at or above its own length.
    if ((~low | ~high << side) == 0) return false;
    Length used = 0;
    do {
      low |= low >> side | high << (64 - side);
      high |= high >> side;
    } while (--copies > 0 && (used += side) < kLongest);
    words_[0] = low;
    words_[1] = high;
    return true;
  }

  /// The part of `length` that stays empty however it is filled, up to 56 steps.
  Length unfillable(Length length) const {
    static_assert(std::endian::native == std::endian::little);
    const auto bit = static_cast<std::uint32_t>(kLongest - std::min(length, kLongest));
    Word window = 0;
    std::memcpy(&window, reinterpret_cast<const char*>(words_.data()) + bit / 8, sizeof window);
    return std::countr_zero(window >> bit % 8 | Word{1} << 56U);
  }

  bool operator==(const SideSums&) const = default;

 private:
  using Word = std::uint64_t;

  /// Bit `kLongest - sum` is set for each sum, because counting zeros upwards is quicker than downwards. The
  /// last word is there to be read past.
  std::array<Word, 3> words_{1, Word{1} << 63U, 0};
};

}  // namespace snugpack
