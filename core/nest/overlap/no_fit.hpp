#pragma once

#include <algorithm>
#include <cstdint>
#include <cstring>

#include "nest/shapes/raster.hpp"

// Lines of the no-fit polygon of two rasters: the offsets of the second from the first at which they overlap.
namespace snugpack::nest {

/// Without its ends.
struct Interval {
  std::int16_t low = 0;
  std::int16_t high = 0;

  bool holds(std::int32_t offset) const { return low < offset && offset < high; }
};

/// For two slabs that share a row when `b` is raised by `rows`. Both are connected, so it is one interval.
inline Interval noFitOf(const Raster& a, const Slab& ofA, const Raster& b, const Slab& ofB,
                        std::int32_t rows) {
  const std::int32_t first = std::max<std::int32_t>(ofA.firstRow, ofB.firstRow + rows);
  const std::int32_t count = 2 * (std::min<std::int32_t>(ofA.endRow, ofB.endRow + rows) - first);
  const std::int32_t inA = ofA.start + 2 * (first - ofA.firstRow);
  const std::int32_t inB = ofB.start + 2 * (first - rows - ofB.firstRow);
  const std::int16_t* leftA = a.lefts.data() + inA;
  const std::int16_t* rightA = a.rights.data() + inA;
  const std::int16_t* leftB = b.lefts.data() + inB;
  const std::int16_t* rightB = b.rights.data() + inB;
  if (count < 8) {
    int low = INT16_MAX;
    int high = INT16_MIN;
    for (std::int32_t at = 0; at < count; ++at) {
      low = std::min(low, leftA[at] - rightB[at]);
      high = std::max(high, rightA[at] - leftB[at]);
    }
    return {static_cast<std::int16_t>(low), static_cast<std::int16_t>(high)};
  }
  // The high end is kept negated, so that both are folded together at the end.
  Short8 low = loadEight(leftA + count - 8) - loadEight(rightB + count - 8);
  Short8 high = loadEight(leftB + count - 8) - loadEight(rightA + count - 8);
  for (std::int32_t at = 0; at < count - 8; at += 8) {
    low = lesserOf(low, loadEight(leftA + at) - loadEight(rightB + at));
    high = lesserOf(high, loadEight(leftB + at) - loadEight(rightA + at));
  }
  Short8 both = lesserOf(__builtin_shufflevector(low, high, 0, 8, 1, 9, 2, 10, 3, 11),
                         __builtin_shufflevector(low, high, 4, 12, 5, 13, 6, 14, 7, 15));
  both = lesserOf(both, __builtin_shufflevector(both, both, 4, 5, 6, 7, 0, 1, 2, 3));
  both = lesserOf(both, __builtin_shufflevector(both, both, 2, 3, 0, 1, 6, 7, 4, 5));
  return {both[0], static_cast<std::int16_t>(-both[1])};
}

/// Calls `visit` for each pair of slabs that share a row when `b` is raised by `rows`.
template <typename Visit>
void forEachLevelPair(const Raster& a, const Raster& b, std::int32_t rows, Visit visit) {
  for (const Slab& ofA : a.slabs) {
    for (const Slab& ofB : b.slabs) {
      if (ofB.firstRow + rows >= ofA.endRow) break;
      if (ofB.endRow + rows > ofA.firstRow) visit(ofA, ofB);
    }
  }
}

}  // namespace snugpack::nest
