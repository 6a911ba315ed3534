#pragma once

#include <array>
#include <span>
#include <vector>

#include "plan.hpp"

namespace snugpack {

/// A rectangle of stock. Axis 0 is x, which cuts along the stock divide, and axis 1 is y.
struct Panel {
  std::array<Decimal, 2> low;
  std::array<Decimal, 2> high;

  Decimal side(int axis) const { return high[axis] - low[axis]; }
  double area() const { return static_cast<double>(side(0).ticks()) * static_cast<double>(side(1).ticks()); }

  Panel between(int axis, Decimal from, Decimal to) const {
    Panel part = *this;
    part.low[axis] = from;
    part.high[axis] = to;
    return part;
  }
};

/// Up to `most` large rectangles at the top or the right edge of `usable`, or with `atAllEdges` at any,
/// `spacing` away from the pieces and from each other.
std::vector<Panel> findFreeOffcuts(const Panel& usable, std::span<const Panel> pieces, Decimal spacing,
                                   std::size_t most, bool atAllEdges);

}  // namespace snugpack
