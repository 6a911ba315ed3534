#pragma once

#include "fill/beam/valley_estimate.hpp"

namespace snugpack {

/// `ValleyEstimate::place` without the costs that need a table, for four shapes at once.
class Sieve {
 public:
  /// A bit for each shape of a run of fours.
  struct Sifting {
    std::uint32_t fitting = 0;
    std::uint32_t promising = 0;
  };

  [[gnu::always_inline]] Sieve(const ValleyEstimate& estimate, float priceWeight)
      : Sieve(estimate, estimate.estimator_, estimate.valley_, priceWeight) {}

  /// Finds the shapes of up to eight fours that fit, and those whose change less their price may be below
  /// the allowance. The bits of a shape that is wider than `widest` mean nothing.
  [[gnu::always_inline]] Sifting sift(const FourShapes* first, const FourShapes* end, Length widest,
                                      float allowance) const {
    return widest > widestOpen_ ? sift<true>(first, end, allowance) : sift<false>(first, end, allowance);
  }

 private:
  [[gnu::always_inline]] Sieve(const ValleyEstimate& estimate, const WasteEstimator& costs,
                               const Valley& valley, float priceWeight)
      : width_(whole(valley.width)),
        room_(whole(estimate.room_)),
        widestOpen_(whole(estimate.widestOpen_)),
        floorCost_(estimate.floorCost_),
        floorWidth_(splat(single(valley.width))),
        leftWall_(splat(single(valley.leftWall))),
        rightWall_(splat(single(valley.rightWall))),
        depth_(splat(single(valley.depth()))),
        tolerance_(splat(single(costs.tolerance_))),
        slope_(splat(costs.stepSlope_ * WasteEstimator::kFine)),
        cap_(splat(costs.stepSlope_ * single(costs.stepCap_))),
        roughness_(splat(costs.roughness_)),
        flush_(splat(-costs.heightMatch_)),
        widthMatch_(splat(costs.widthMatch_)),
        sliverWeight_(splat(costs.sliverWeight_)),
        leftStep_(splat(estimate.leftStep_)),
        rightStep_(splat(estimate.rightStep_)),
        roomLoss_(splat(estimate.roomLoss_)),
        widthLoss_(splat(estimate.widthLoss_)),
        priceWeight_(splat(priceWeight)) {}

  static std::int32_t whole(Length length) { return static_cast<std::int32_t>(std::min(length, kMaxSide)); }

  Float4 rising(Float4 rise) const { return lesser(rise * slope_, cap_) + rise * roughness_; }

  Float4 atWall(Float4 h, Float4 wall) const {
    const Float4 rise = magnitude(h - wall);
    return rise <= tolerance_ ? flush_ * h : rising(rise);
  }

  /// Most runs hold no shape that is wide enough to close the valley.
  template <bool kMayClose>
  [[gnu::always_inline]] Sifting sift(const FourShapes* first, const FourShapes* end, float allowance) const {
    Int4 bits{1, 2, 4, 8};
    Int4 fitting{};
    Int4 promising{};
    for (const FourShapes* shapes = first; shapes != end; ++shapes, bits <<= kSimdWidth) {
      const Float4 w = __builtin_convertvector(shapes->w, Float4);
      const Float4 h = __builtin_convertvector(shapes->h, Float4);
      const Float4 left = atWall(h, leftWall_) - leftStep_;
      const Float4 right = atWall(h, rightWall_) - rightStep_;
      const Float4 sunk = lesser(h, depth_);
      Float4 change = rising(h) + lesser(left, right);
      Int4 fits = bits & ~(shapes->h > room_);
      if constexpr (kMayClose) {
        const Float4 closed = left + right + sliverWeight_ * (floorWidth_ - w) * sunk - widthMatch_ * w;
        change = shapes->w > widestOpen_ ? closed : change;
        fits &= ~(shapes->w > width_);
      }
      const Float4 gain = priceWeight_ * shapes->price + roomLoss_ * w + widthLoss_ * sunk;
      fitting |= fits;
      promising |= fits & (change - gain < allowance + floorCost_);
    }
    const auto joined = [](Int4 lanes) {
      return static_cast<std::uint32_t>(lanes[0] | lanes[1] | lanes[2] | lanes[3]);
    };
    return {joined(fitting), joined(promising)};
  }

  std::int32_t width_;
  std::int32_t room_;
  std::int32_t widestOpen_;
  float floorCost_;
  Float4 floorWidth_;
  Float4 leftWall_;
  Float4 rightWall_;
  Float4 depth_;
  Float4 tolerance_;
  Float4 slope_;
  Float4 cap_;
  Float4 roughness_;
  Float4 flush_;
  Float4 widthMatch_;
  Float4 sliverWeight_;
  Float4 leftStep_;
  Float4 rightStep_;
  Float4 roomLoss_;
  Float4 widthLoss_;
  Float4 priceWeight_;
};

}  // namespace snugpack
