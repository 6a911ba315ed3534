#pragma once

#include <cstdint>
#include <span>
#include <vector>

namespace snugpack {

/// By item, a weight on its area that grows while a piece of it stays left out, and fades once it is placed.
/// So a search comes to swap a piece that it cannot place for a larger one that it can.
class Hardness {
 public:
  explicit Hardness(std::size_t items) : weights_(items, 1) {}

  double of(std::int32_t item) const { return weights_[item]; }

  /// Returns how many items it looked at.
  std::int64_t update(std::span<const std::int32_t> leftOut, double hardening, double softening) {
    std::erase_if(hardened_, [&](std::int32_t item) {
      double& weight = weights_[item];
      weight += softening * (1 - weight);
      if (weight < 1 + hardening / 4) weight = 1;
      return weight == 1;
    });
    for (const std::int32_t item : leftOut) {
      if (weights_[item] == 1 && hardening > 0) hardened_.push_back(item);
      weights_[item] += hardening;
    }
    return std::ssize(hardened_);
  }

 private:
  std::vector<double> weights_;
  std::vector<std::int32_t> hardened_;  ///< Those with a weight above 1.
};

}  // namespace snugpack
