#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "nest/overlap/no_fit.hpp"
#include "nest/shapes/shapes.hpp"

namespace snugpack::nest {

/// Measures how deep two shapes lie in each other: the shortest move along an axis that parts them (Umetani
/// et al., doi:10.1111/j.1475-3995.2009.00707.x). Neighbours shift about in the same places for long, so it
/// keeps the lines of their no-fit polygons that it is asked for twice.
class DepthGauge {
 public:
  /// It keeps up to about `mostLines`.
  DepthGauge(Shapes& shapes, double mostLines);

  /// In cells, for `b` at this offset from `a`. It is 0 exactly if their rasters do not overlap. Their boxes
  /// must.
  [[gnu::always_inline]] std::int32_t depth(std::int32_t a, std::int32_t b, std::int32_t x,
                                            std::int32_t rows) {
    // A pair is kept in one order. Which one it comes in cannot be predicted, so there is no branch.
    const std::int32_t flip = -static_cast<std::int32_t>(a > b);
    const auto swapped = static_cast<std::uint32_t>((a ^ b) & flip);
    const std::uint64_t pair = (std::uint64_t{a ^ swapped} << kShapeBits | (b ^ swapped)) << kLineBits;
    x = (x ^ flip) - flip;
    rows = (rows ^ flip) - flip;
    const auto start = static_cast<std::uint32_t>((pair * 0x9e3779b97f4a7c15ULL) >> 32U);
    const std::int32_t across = exit(pair, start, rows + kRowZero, x);
    if (across <= kCellsInRow / 2) return across;
    const auto nearestColumn =
        static_cast<std::uint32_t>(x + kCellsInRow / 2 + kColumnZero * kCellsInRow) / kCellsInRow;
    return std::min(across, std::max(exit(pair, start, nearestColumn, rows * kCellsInRow), kCellsInRow / 2));
  }

  /// The same question answered plainly, and at no effort, for checks.
  bool overlap(std::int32_t a, std::int32_t b, std::int32_t x, std::int32_t rows) const;

  Effort effort() const { return ticks_ / kTicksInEffort; }

 private:
  static constexpr std::int64_t kTicksInEffort = 32;
  static constexpr unsigned kShapeBits = 25;
  /// The rows and the columns of a pair are numbered as one series of lines.
  static constexpr unsigned kLineBits = 13;
  static constexpr std::int32_t kRowZero = 2048;
  static constexpr std::int32_t kColumnZero = 3 * kRowZero;
  static constexpr std::uint64_t kUnmade = std::uint64_t{1} << 63U;

  struct Line {
    std::uint64_t key = 0;  ///< The pair and the line, with kUnmade until it has its intervals.
    std::array<Interval, 2> intervals{};
  };

  static std::int32_t exitFrom(Interval interval, std::int32_t offset) {
    return std::min(offset - interval.low, interval.high - offset);
  }

  [[gnu::always_inline]] std::int32_t exit(std::uint64_t pair, std::uint32_t start, std::uint32_t line,
                                           std::int32_t offset) {
    ticks_ += 8;
    Line& kept = lines_[(start + line) & mask_];
    if (kept.key != (pair | line)) return exitAnew(kept, pair | line, offset);
    return std::max(std::max(0, exitFrom(kept.intervals[0], offset)), exitFrom(kept.intervals[1], offset));
  }

  std::int32_t exitAnew(Line& kept, std::uint64_t key, std::int32_t offset);
  std::int32_t measure(const Raster& a, const Raster& b, std::int32_t line, std::int32_t offset);
  void findIntervals(const Raster& a, const Raster& b, std::int32_t line);

  Shapes& shapes_;
  std::vector<Line> lines_;
  std::uint32_t mask_ = 0;
  std::vector<Interval> intervals_;
  std::int64_t ticks_ = 0;
};

}  // namespace snugpack::nest
