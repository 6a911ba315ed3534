#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>

namespace snugpack {

/// What the guide sets for a pass. Most are named for the parameter that they scale. Those that start with
/// `PriceOf` tilt the prices towards pieces that are wide, high, long or far from the usual size.
enum class Adjustment : std::uint8_t {
  PriceScale,
  PriceNoise,
  PriceOfWidth,
  PriceOfHeight,
  PriceOfRatio,
  PriceOfSize,
  WasteWeight,
  Tolerance,
  StepCost,
  NoSingleHeight,
  NoSingleWidth,
  StepSlope,
  Roughness,
  StepUnfillable,
  WidthMatch,
  HeightMatch,
  AcrossWeight,
  AlongWeight,
  Narrowness,
  SliverWeight,
  LevellingWeight,
  ShutOutWeight,
  SmallValley,
  LowFirst,
  HigherWallBonus,
  RivalCost,
  LateWidening,
  LatePriceRise,
  EarlyWasteWeight,
};
inline constexpr std::size_t kAdjustments = static_cast<std::size_t>(Adjustment::EarlyWasteWeight) + 1;

/// For each adjustment, about the logarithm of a factor on its parameter.
struct Advice {
  std::array<float, kAdjustments> logFactors{};

  double logFactor(Adjustment adjustment) const { return logFactors[static_cast<std::size_t>(adjustment)]; }
  double factor(Adjustment adjustment) const { return factorOf(logFactor(adjustment)); }

  /// Nearly the exponential, but the same on every platform.
  static double factorOf(double turn) {
    const double root = 1 + std::min(turn < 0 ? -turn : turn, 6.0) / 4;
    const double factor = (root * root) * (root * root);
    return turn < 0 ? 1 / factor : factor;
  }
};

}  // namespace snugpack
