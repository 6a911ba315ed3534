#pragma once

#include "problem/layout.hpp"

namespace snugpack {

inline constexpr std::int64_t kEffortToShelvePiece = 8;

/// A quick packing in shelves, tallest piece first, with the room above the lower pieces filled as far as the
/// stages allow: first fit decreasing height (Coffman, Garey, Johnson and Tarjan, 1980). O(n log n). A sheet
/// is repeated while its pieces last. `upright` shelves run along the stock, and need a first cut along it or
/// three stages; the others the same across.
Packing packInShelves(const Instance& instance, bool upright);

inline bool allowsShelves(const Cutting& cutting, bool upright) {
  return cutting.stages > 2 || (upright ? cutting.mayStartAlong : cutting.mayStartAcross);
}

}  // namespace snugpack
