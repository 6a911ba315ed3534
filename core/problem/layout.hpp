#pragma once

#include <cstdint>
#include <vector>

#include "instance.hpp"

namespace snugpack {

/// Where one piece of an item lies: its lower left corner.
struct Position {
  Length x = 0;
  Length y = 0;
  std::int32_t item = 0;
  bool turned = false;

  bool operator==(const Position&) const = default;
};

/// The top of the highest piece.
inline Length heightReached(const std::vector<Position>& positions, const std::vector<Item>& items) {
  Length height = 0;
  for (const Position& at : positions) height = std::max(height, at.y + items[at.item].height(at.turned));
  return height;
}

inline void sortFromBelow(std::vector<Position>& positions) {
  std::sort(positions.begin(), positions.end(),
            [](const Position& a, const Position& b) { return a.y != b.y ? a.y < b.y : a.x < b.x; });
}

/// The pieces on the strip or on one sheet, in placing order.
struct Layout {
  Length height = 0;  ///< The top of the highest piece.
  std::vector<Position> positions;
  std::int32_t sheet = 0;   ///< An index into the instance's sheets.
  std::int32_t repeat = 1;  ///< How many sheets are cut this way.

  bool operator==(const Layout&) const = default;
};

/// An answer to an Instance. A strip has one layout, with every piece. Sheets may leave pieces out.
using Packing = std::vector<Layout>;

}  // namespace snugpack
