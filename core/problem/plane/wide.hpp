#pragma once

#include <array>
#include <cstddef>
#include <cstdint>

#include "problem/cost.hpp"
#include "problem/decimal.hpp"

namespace snugpack::plane {

/// A signed integer of 512 bits, which holds a product of four lengths in ticks.
class Wide {
 public:
  Wide() = default;
  explicit Wide(Decimal number) {
    limbs_.fill(number < Decimal() ? ~0U : 0U);
    for (std::size_t i = 0; i < 4; ++i) limbs_[i] = static_cast<std::uint32_t>(number.ticks() >> (32 * i));
  }

  int sign() const {
    if (isNegative()) return -1;
    return limbs_ == Limbs{} ? 0 : 1;
  }

  /// Half of a product of two lengths that is not negative, rounded down.
  Cost halfAsArea() const {
    const auto bits = [&](std::size_t first, std::size_t count) {
      Decimal::Ticks ticks = 0;
      for (std::size_t bit = first + count; bit-- > first;)
        ticks = 2 * ticks + (limbs_[bit / 32] >> (bit % 32) & 1U);
      return Decimal::fromTicks(ticks);
    };
    constexpr std::size_t kBits = 120;
    return Cost::product(bits(1 + kBits, kBits), Decimal::fromTicks(Decimal::Ticks{1} << kBits)) +
           Cost::product(bits(1, kBits), Decimal::fromTicks(1));
  }

  friend Wide operator+(Wide a, const Wide& b) { return a.add(b, 0); }
  friend Wide operator-(Wide a, const Wide& b) { return a.add(b, ~0U); }

  friend Wide operator*(Wide a, Wide b) {
    const bool isNegative = a.isNegative() != b.isNegative();
    const std::size_t inA = a.takeMagnitude();
    const std::size_t inB = b.takeMagnitude();
    Wide product;
    for (std::size_t i = 0; i < inA; ++i) {
      std::uint64_t carry = 0;
      for (std::size_t j = 0; j <= inB && i + j < kLimbs; ++j) {
        carry += std::uint64_t{a.limbs_[i]} * b.limbs_[j] + product.limbs_[i + j];
        product.limbs_[i + j] = static_cast<std::uint32_t>(carry);
        carry >>= 32U;
      }
    }
    return isNegative ? Wide() - product : product;
  }

 private:
  static constexpr std::size_t kLimbs = 16;
  using Limbs = std::array<std::uint32_t, kLimbs>;

  bool isNegative() const { return limbs_.back() >> 31U != 0; }

  /// Subtracts if `flip` is all ones.
  Wide& add(const Wide& other, std::uint32_t flip) {
    std::uint64_t carry = flip & 1U;
    for (std::size_t i = 0; i < kLimbs; ++i) {
      carry += std::uint64_t{limbs_[i]} + (other.limbs_[i] ^ flip);
      limbs_[i] = static_cast<std::uint32_t>(carry);
      carry >>= 32U;
    }
    return *this;
  }

  /// Drops the sign, and returns how many limbs are in use.
  std::size_t takeMagnitude() {
    if (isNegative()) *this = Wide() - *this;
    std::size_t used = kLimbs;
    while (used > 0 && limbs_[used - 1] == 0) --used;
    return used;
  }

  Limbs limbs_{};  ///< In two's complement, the lowest first.
};

}  // namespace snugpack::plane
