#pragma once

#include <algorithm>
#include <cassert>

#include "fill/beam/bin.hpp"

namespace snugpack {

/// A segment that is lower than both its neighbours.
struct Valley {
  Length x = 0;
  Length y = 0;
  Length width = 0;
  Length leftWall = 0;  ///< Measured from `y`.
  Length rightWall = 0;
  Length leftWidth = 0;  ///< Of the segment on top of the wall.
  Length rightWidth = 0;

  Length depth() const { return std::min(leftWall, rightWall); }

  /// Where a piece of width `w` lies against the left or the right wall.
  Length xOf(Length w, bool right) const { return right ? x + width - w : x; }
};

/// A skyline in memory that someone else owns, so that all the nodes of a level can share one array. Its
/// first and last segments are the walls, as high as the ceiling, so a segment that reaches the ceiling
/// beside a wall becomes part of it.
struct SkylineView {
  Segment* segments = nullptr;
  int size = 0;

  const Segment& operator[](int index) const { return segments[index]; }
  Length width(int index) const { return segments[index + 1].x - segments[index].x; }
  Length lowerWall(int index) const { return std::min(segments[index - 1].y, segments[index + 1].y); }

  Valley valley(int index) const {
    const auto [x, y] = segments[index];
    assert(index > 0 && index + 1 < size && lowerWall(index) > y);
    return {x,
            y,
            width(index),
            segments[index - 1].y - y,
            segments[index + 1].y - y,
            width(index - 1),
            index + 2 < size ? width(index + 1) : 0};
  }

  /// Writes this skyline to `out` with the left or right `w` of a valley lifted by `h`.
  [[gnu::always_inline]] SkylineView lifted(int valley, Length w, Length h, bool right, Segment* out) const {
    const Segment floor = segments[valley];
    const Length end = segments[valley + 1].x;
    const Length top = floor.y + h;
    const bool whole = floor.x + w == end;
    assert(floor.x + w <= end && top <= segments[0].y && out != segments);
    int count = 0;
    for (; count < valley; ++count) out[count] = segments[count];
    const auto append = [&](Segment segment) {
      out[count] = segment;
      count += static_cast<int>(out[count - 1].y != segment.y);
    };
    append({floor.x, right && !whole ? floor.y : top});
    if (!whole) append(right ? Segment{end - w, top} : Segment{floor.x + w, floor.y});
    append(segments[valley + 1]);
    for (int index = valley + 2; index < size; ++index) out[count++] = segments[index];
    return {out, count};
  }

  /// Raises a segment to `y`, which is the height of a neighbour.
  void raise(int index, Length y) {
    assert(index > 0 && index + 1 < size && y > segments[index].y);
    segments[index].y = y;
    int count = index + static_cast<int>(segments[index - 1].y != y);
    for (int next = index + 1 + static_cast<int>(segments[index + 1].y == y); next < size; ++next)
      segments[count++] = segments[next];
    assert(count < size);
    size = count;
  }
};

}  // namespace snugpack
