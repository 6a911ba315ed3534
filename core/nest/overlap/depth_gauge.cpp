#include "nest/overlap/depth_gauge.hpp"

#include <algorithm>

namespace snugpack::nest {
namespace {

constexpr std::size_t kMostShapesInTables = 1000;

}  // namespace

DepthGauge::DepthGauge(Shapes& shapes, double mostLines) : shapes_(shapes), slots_(shapes.count(), kNoTable) {
  std::vector<std::int32_t> usual;
  double linesOfEach = 0;
  for (std::int32_t figure = 0; figure < std::ssize(shapes.figures()); ++figure) {
    for (const std::int32_t shape : shapes.turnsOf(figure).usual) {
      usual.push_back(shape);
      linesOfEach += (shapes[shape].w + shapes[shape].h + 4 * shapes.figures()[figure].radius) / kCellsInRow;
    }
  }
  if (usual.size() > kMostShapesInTables || static_cast<double>(usual.size()) * linesOfEach > mostLines)
    return;
  for (std::int32_t slot = 0; slot < std::ssize(usual); ++slot) slots_[usual[slot]] = slot;
  tables_.assign(usual.size() * (usual.size() + 1), kNoTable);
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
    const auto zero = static_cast<std::int32_t>(lines_.size()) + ofB.endRow - ofA.firstRow;
    tables_[table++] = zero;
    lines_.resize(zero + ofA.endRow - ofB.firstRow + 1, Line{{{kUnmade, 0}}});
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
