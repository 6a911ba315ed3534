#pragma once

#include <cstdint>
#include <vector>

#include "nest/problem.hpp"
#include "nest/shapes/lanes.hpp"

namespace snugpack::nest {

/// A connected part of a shape that has one span in each of its rows.
struct Slab {
  std::int16_t firstRow = 0;
  std::int16_t endRow = 0;
  std::int16_t left = 0;  ///< Of all its rows.
  std::int16_t right = 0;
  std::int32_t start = 0;  ///< In the raster's `lefts` and `rights`.
};

/// The boxes of eight slabs, to be tested at once.
struct SlabBoxes {
  Short8 firstRows = Short8{} + INT16_MAX;
  Short8 endRows{};
  Short8 lefts{};
  Short8 rights{};
};

/// Trapezoids, one row high, that cover a shape. An edge that crosses a whole row is kept as it is, so
/// slanted edges can touch.
struct Raster {
  std::vector<Slab> slabs;  ///< By their first rows.
  /// For each row of each slab, its ends at the row's bottom and then at its top.
  std::vector<std::int16_t> lefts;
  std::vector<std::int16_t> rights;
  std::vector<SlabBoxes> boxes;
  Slab box;  ///< Around all slabs.
};

/// Covers the rings, grown by `radius`. Narrow notches of a ragged outline are filled.
Raster rasterOf(const Rings& rings, double radius);

}  // namespace snugpack::nest
