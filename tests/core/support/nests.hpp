#pragma once

#include <initializer_list>

#include "problem/outline.hpp"
#include "problem/turning.hpp"
#include "support/workshop.hpp"

namespace snugpack {

/// From x, y, x, y and so on.
inline Ring ringThrough(std::initializer_list<std::int64_t> numbers) {
  Ring ring;
  for (const auto* at = numbers.begin(); at != numbers.end(); at += 2)
    ring.push_back({Decimal(at[0]), Decimal(at[1])});
  return ring;
}

inline Ring squareRing(std::int64_t x, std::int64_t y, std::int64_t side) {
  return ringThrough({x, y, x + side, y, x + side, y + side, x, y + side});
}

inline Part partWithin(std::vector<Ring> outline, std::int64_t quantity = 1) {
  Part part{.w = {}, .h = {}, .quantity = quantity, .outline = std::move(outline)};
  takeSizeOfOutline(part);
  return part;
}

/// Half of a box of 40 x 30. Its long side is 50.
inline Part wedgePart(std::int64_t quantity = 1) {
  return partWithin({ringThrough({0, 0, 40, 0, 0, 30})}, quantity);
}

inline Pin pinAt(std::int32_t part, Decimal x, Decimal y, Decimal angle = {}) {
  return {part, x, y, isSideways(angle), angle};
}

/// It need not be valid.
inline StockLayout nestOf(const Job& job, const std::vector<Pin>& pieces) {
  const Stock entry = stockOf(job).front();
  StockLayout layout = layoutOfPins(job, {.w = {}, .pinned = pieces}, 0);
  layout.w = entry.w;
  layout.h = entry.h.value_or(extentOf(layout.placements).second + marginsOf(job).top);
  return layout;
}

/// Four wedges on sheets of 100 x 100.
inline Job wedgeJob() {
  Job job = jobOn({{.w = 100_d, .h = 100_d, .cost = 5_d}}, {wedgePart(4)});
  job.rotate = true;
  return job;
}

/// Two pairs, each of which fills one box.
inline Plan wedgePlan(const Job& job) {
  StockLayout layout = nestOf(
      job, {pinAt(0, 0_d, 0_d), pinAt(0, 0_d, 0_d, 180_d), pinAt(0, 40_d, 0_d), pinAt(0, 40_d, 0_d, 180_d)});
  if (const auto fault = finishLayout(LayoutChecker(job), layout)) throw std::logic_error(*fault);
  return planOf(job, {layout});
}

}  // namespace snugpack
