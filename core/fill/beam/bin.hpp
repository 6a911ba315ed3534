#pragma once

#include <vector>

#include "problem/layout.hpp"
#include "support/skyline.hpp"

namespace snugpack {

/// The question that every method here asks: do these pieces fit between this floor and this ceiling?
struct Bin {
  Length width = 0;
  Length height = 0;
  std::vector<Item> items;  ///< A count may be zero, and an item need not fit.
  std::vector<Segment> floor{{0, 0}};
};

/// The answer: the pieces that found a place, and how many of each item did not.
struct Filling {
  std::vector<Position> positions;
  std::vector<std::int32_t> leftOut;
  double areaLeftOut = 0;
};

inline double real(Length length) {
  return static_cast<double>(length);
}
inline float single(Length length) {
  return static_cast<float>(length);
}
inline double areaOf(const Item& item) {
  return real(item.w) * real(item.h);
}

}  // namespace snugpack
