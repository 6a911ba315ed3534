#include "nest/overlap/depth_gauge.hpp"

#include <algorithm>

namespace snugpack::nest {
namespace {

/// The nearest column may lie just outside the boxes.
constexpr std::int32_t kSpareLines = 3;
constexpr std::int32_t kMostShapesInTables = 1000;

}  // namespace

DepthGauge::DepthGauge(Shapes& shapes, double mostLines) : shapes_(shapes) {
  if (shapes.count() > kMostShapesInTables) return;
  double usual = 0;
  double linesOfEach = 0;
  for (std::int32_t figure = 0; figure < std::ssize(shapes.figures()); ++figure) {
    if (shapes.turnsOf(figure).isFree) return;
    for (const std::int32_t shape : shapes.turnsOf(figure).usual) {
      ++usual;
      linesOfEach += (shapes[shape].w + shapes[shape].h + 4 * shapes.figures()[figure].radius) / kCellsInRow;
    }
  }
  if (usual * linesOfEach <= mostLines)
    tables_.assign(static_cast<std::size_t>(shapes.count()) * (shapes.count() + 1), kNoTable);
}

bool DepthGauge::overlap(std::int32_t a, std::int32_t b, std::int32_t x, std::int32_t rows) const {
  bool found = false;
  forEachLevelPair(shapes_[a].rows, shapes_[b].rows, rows, [&](const Slab& ofA, const Slab& ofB) {
    found = found || noFitOf(shapes_[a].rows, ofA, shapes_[b].rows, ofB, rows).holds(x);
  });
  return found;
}

void DepthGauge::addTables(std::int32_t a, std::int32_t b, std::int32_t table) {
  for (const auto axis : {&Shape::rows, &Shape::columns}) {
    const Slab& ofA = (shapes_[a].*axis).box;
    const Slab& ofB = (shapes_[b].*axis).box;
    const auto zero = static_cast<std::int32_t>(lines_.size()) + kSpareLines + ofB.endRow - ofA.firstRow;
    tables_[table++] = zero;
    lines_.resize(zero + ofA.endRow - ofB.firstRow + kSpareLines + 1, Line{{{kUnmade, 0}}});
  }
}

DepthGauge::Line DepthGauge::lineOf(const Raster& a, const Raster& b, std::int32_t line) {
  intervals_.clear();
  forEachLevelPair(a, b, line, [&](const Slab& ofA, const Slab& ofB) {
    intervals_.push_back(noFitOf(a, ofA, b, ofB, line));
  });
  ticks_ += 32 * (1 + std::ssize(intervals_));
  std::sort(intervals_.begin(), intervals_.end(),
            [](Interval left, Interval right) { return left.low < right.low; });
  Line joined{};
  std::size_t count = 0;
  for (const Interval interval : intervals_) {
    if (interval.low >= interval.high) continue;
    if (count > 0 && interval.low < joined[count - 1].high) {
      joined[count - 1].high = std::max(joined[count - 1].high, interval.high);
    } else if (count == joined.size()) {
      return {{{kTooMany, 0}}};
    } else {
      joined[count++] = interval;
    }
  }
  return joined;
}

}  // namespace snugpack::nest
