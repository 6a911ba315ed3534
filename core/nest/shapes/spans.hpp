#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <vector>

#include "nest/problem.hpp"

namespace snugpack::nest {

/// A trapezoid in one row, with its ends at the row's bottom and top.
struct Span {
  std::array<std::int16_t, 2> left;
  std::array<std::int16_t, 2> right;

  std::int16_t least() const { return std::min(left[0], left[1]); }
  std::int16_t most() const { return std::max(right[0], right[1]); }
};

struct RowSpans {
  std::int32_t firstRow = 0;
  std::vector<Span> spans;            ///< Row by row, from the left.
  std::vector<std::uint32_t> starts;  ///< Of each row in `spans`, and then their end.
};

/// Covers the rings, grown by `radius`.
RowSpans spansOf(const Rings& rings, double radius);

}  // namespace snugpack::nest
