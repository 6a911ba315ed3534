#pragma once

#include <array>
#include <bit>
#include <cstdint>
#include <vector>

#include "nest/overlap/no_fit.hpp"
#include "nest/shapes/shapes.hpp"

namespace snugpack::nest {

/// Measures how deep two shapes lie in each other: the shortest move along an axis that parts them (Umetani
/// et al., doi:10.1111/j.1475-3995.2009.00707.x). With few shapes it keeps each line of their no-fit
/// polygons.
class DepthGauge {
 public:
  DepthGauge(Shapes& shapes, double mostLines);

  /// In cells, for `b` at this offset from `a`. It is 0 exactly if their rasters do not overlap. Their boxes
  /// must.
  std::int32_t depth(std::int32_t a, std::int32_t b, std::int32_t x, std::int32_t rows) {
    if (a > b) {
      std::swap(a, b);
      x = -x;
      rows = -rows;
    }
    const std::int32_t table = std::min(slots_[a], slots_[b]) == kNoTable ? kNoTable : tableOf(a, b);
    const std::int32_t across = exit(&Shape::rows, a, b, table, rows, x);
    if (across <= kCellsInRow / 2) return across;
    // The nearest column. Adding a multiple of a row keeps the division away from negative numbers.
    constexpr std::int32_t kFar = 4096;
    const std::int32_t columns = (x + kCellsInRow / 2 + kFar * kCellsInRow) / kCellsInRow - kFar;
    const Slab& ofA = shapes_[a].columns.box;
    const Slab& ofB = shapes_[b].columns.box;
    if (columns <= ofA.firstRow - ofB.endRow || columns >= ofA.endRow - ofB.firstRow) return kCellsInRow / 2;
    const std::int32_t along =
        exit(&Shape::columns, a, b, table == kNoTable ? table : table + 1, columns, rows * kCellsInRow);
    return std::min(across, std::max(along, kCellsInRow / 2));
  }

  /// The same question answered plainly, with no tables and at no effort, for checks.
  bool overlap(std::int32_t a, std::int32_t b, std::int32_t x, std::int32_t rows) const;

  Effort effort() const { return ticks_ / kTicksInEffort; }

 private:
  static constexpr std::int32_t kNoTable = -1;
  static constexpr std::int64_t kTicksInEffort = 32;
  static constexpr std::int16_t kUnmade = INT16_MIN;
  static constexpr std::int16_t kTooMany = INT16_MIN + 1;

  /// Up to two intervals. In place of the first one's low end it may have kUnmade or kTooMany.
  using Line = std::array<Interval, 2>;

  static std::int32_t exitFrom(Interval interval, std::int32_t offset) {
    return std::min(offset - interval.low, interval.high - offset);
  }

  std::int32_t tableOf(std::int32_t a, std::int32_t b) {
    const std::int32_t table = slots_[b] * (slots_[b] + 1) + 2 * slots_[a];
    if (tables_[table] == kNoTable) addTables(a, b, table);
    return table;
  }

  std::int32_t exit(Raster Shape::*axis, std::int32_t a, std::int32_t b, std::int32_t table,
                    std::int32_t line, std::int32_t offset) {
    ticks_ += 8;
    if (table != kNoTable) {
      Line& kept = lines_[tables_[table] + line];
      if (kept[0].low == kUnmade) kept = lineOf(shapes_[a].*axis, shapes_[b].*axis, line);
      if (kept[0].low != kTooMany) return std::max({0, exitFrom(kept[0], offset), exitFrom(kept[1], offset)});
    }
    return measure(shapes_[a].*axis, shapes_[b].*axis, line, offset);
  }

  /// Looks only at the slabs that overlap now, so the way out may lead into another.
  std::int32_t measure(const Raster& a, const Raster& b, std::int32_t line, std::int32_t offset) {
    if (a.slabs.size() < b.slabs.size()) return measureFewer(b, a, -line, -offset);
    return measureFewer(a, b, line, offset);
  }

  std::int32_t measureFewer(const Raster& a, const Raster& b, std::int32_t line, std::int32_t offset) {
    std::int32_t back = 0;
    std::int32_t on = 0;
    const auto moved = [](std::int32_t at) { return Short8{} + static_cast<std::int16_t>(at); };
    for (const Slab& ofB : b.slabs) {
      const Slab* slabs = a.slabs.data();
      for (const SlabBoxes& boxes : a.boxes) {
        std::uint32_t bits = evenBitsOf(
            (boxes.firstRows < moved(ofB.endRow + line)) & (boxes.endRows > moved(ofB.firstRow + line)) &
            (boxes.lefts < moved(ofB.right + offset)) & (boxes.rights > moved(ofB.left + offset)));
        for (; bits != 0; bits &= bits - 1) {
          ticks_ += 24;
          const Interval interval = noFitOf(a, slabs[std::countr_zero(bits) / 2], b, ofB, line);
          const std::int32_t holds =
              -static_cast<std::int32_t>((interval.low < offset) & (offset < interval.high));
          back = std::max(back, (offset - interval.low) & holds);
          on = std::max(on, (interval.high - offset) & holds);
        }
        slabs += 8;
      }
    }
    return std::min(back, on);
  }

  void addTables(std::int32_t a, std::int32_t b, std::int32_t table);
  Line lineOf(const Raster& a, const Raster& b, std::int32_t line);

  Shapes& shapes_;
  /// By shape: its place among those that have tables, in the same order, or kNoTable.
  std::vector<std::int32_t> slots_;
  /// For each pair and axis, where in `lines_` the line for no offset is. Empty if there are too many shapes.
  std::vector<std::int32_t> tables_;
  std::vector<Line> lines_;
  std::vector<Interval> intervals_;
  std::int64_t ticks_ = 0;
};

}  // namespace snugpack::nest
