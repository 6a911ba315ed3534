#include "nest/overlap/depth_gauge.hpp"

#include <algorithm>
#include <bit>

namespace snugpack::nest {
namespace {

/// A line with more pairs of slabs takes too long to make.
constexpr std::size_t kMostSlabPairs = 64;

}  // namespace

DepthGauge::DepthGauge(Shapes& shapes, double mostLines) : shapes_(shapes) {
  const double allLines = 4.0 * shapes.count() * shapes.count() * shapes.typicalSize() / kCellsInRow;
  lines_.resize(std::bit_floor(static_cast<std::uint32_t>(std::max(1.0, std::min(2 * allLines, mostLines)))));
  mask_ = static_cast<std::uint32_t>(lines_.size() - 1);
}

bool DepthGauge::overlap(std::int32_t a, std::int32_t b, std::int32_t x, std::int32_t rows) const {
  bool found = false;
  forEachLevelPair(shapes_[a].rows, shapes_[b].rows, rows, [&](const Slab& ofA, const Slab& ofB) {
    found = found || noFitOf(shapes_[a].rows, ofA, shapes_[b].rows, ofB, rows).holds(x);
  });
  return found;
}

std::int32_t DepthGauge::exitAnew(Line& kept, std::uint64_t key, std::int32_t offset) {
  const auto number = static_cast<std::int32_t>(key % (1U << kLineBits));
  const bool isRow = number < 2 * kRowZero;
  const std::int32_t line = number - (isRow ? kRowZero : kColumnZero);
  const Shape& first = shapes_[static_cast<std::int32_t>(key >> (kLineBits + kShapeBits))];
  const Shape& second = shapes_[static_cast<std::int32_t>((key >> kLineBits) % (1U << kShapeBits))];
  const Raster& a = isRow ? first.rows : first.columns;
  const Raster& b = isRow ? second.rows : second.columns;
  const std::size_t slabPairs = a.slabs.size() * b.slabs.size();
  if (slabPairs == 1) {
    ticks_ += 24;
    const bool areLevel = b.box.firstRow + line < a.box.endRow && b.box.endRow + line > a.box.firstRow;
    kept = {key, {areLevel ? noFitOf(a, a.slabs[0], b, b.slabs[0], line) : Interval{}}};
    return std::max(0, exitFrom(kept.intervals[0], offset));
  }
  if (kept.key == (key | kUnmade) && kept.intervals[0].low == 0 && slabPairs <= kMostSlabPairs) {
    findIntervals(a, b, line);
    kept.intervals[0].low = 1;
    if (intervals_.size() <= kept.intervals.size()) {
      kept = {key};
      std::copy(intervals_.begin(), intervals_.end(), kept.intervals.begin());
      return std::max({0, exitFrom(kept.intervals[0], offset), exitFrom(kept.intervals[1], offset)});
    }
  }
  if (kept.key != (key | kUnmade)) kept = {key | kUnmade};
  return a.slabs.size() < b.slabs.size() ? measure(b, a, -line, -offset) : measure(a, b, line, offset);
}

/// Looks only at the slabs that overlap now, so the way out may lead into another.
std::int32_t DepthGauge::measure(const Raster& a, const Raster& b, std::int32_t line, std::int32_t offset) {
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

/// Apart from each other, and from the left.
void DepthGauge::findIntervals(const Raster& a, const Raster& b, std::int32_t line) {
  intervals_.clear();
  forEachLevelPair(a, b, line, [&](const Slab& ofA, const Slab& ofB) {
    intervals_.push_back(noFitOf(a, ofA, b, ofB, line));
  });
  ticks_ += 32 * (1 + std::ssize(intervals_));
  std::sort(intervals_.begin(), intervals_.end(),
            [](Interval left, Interval right) { return left.low < right.low; });
  std::size_t count = 0;
  for (const Interval interval : intervals_) {
    if (interval.low >= interval.high) continue;
    if (count > 0 && interval.low < intervals_[count - 1].high) {
      intervals_[count - 1].high = std::max(intervals_[count - 1].high, interval.high);
    } else {
      intervals_[count++] = interval;
    }
  }
  intervals_.resize(count);
}

}  // namespace snugpack::nest
