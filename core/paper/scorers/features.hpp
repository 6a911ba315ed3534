#pragma once

#include <algorithm>
#include <array>

#include "paper/scorers/gap.hpp"
#include "support/simd.hpp"

namespace snugpack {

/// What Scorer II knows beside the candidate's size.
struct Situation {
  Gap gap;
  Length tallest = 0;  ///< Over the unplaced pieces, each way round that they may lie.
  Length widest = 0;
};

/// Table 2, in its order: h_large, h_small, w, h_r and w_r.
template <typename Number>
using Features = std::array<Number, 5>;

/// The features of four candidates. An edge of the strip counts as a wall as high as the tallest unplaced
/// piece.
inline Features<Float4> featuresOf(const Situation& situation, Float4 w, Float4 h) {
  const auto finite = [&](Length wall) {
    return static_cast<float>(wall == Gap::kEdge ? situation.tallest : wall);
  };
  const float left = finite(situation.gap.leftWall);
  const float right = finite(situation.gap.rightWall);
  const auto closeness = [&](float wall) {
    const Float4 distance = tanhOf((h - wall) / (h + wall) * (wall / (left + right)));
    return 1.0F - distance * distance;
  };
  const auto width = static_cast<float>(situation.gap.width);
  return {closeness(std::max(left, right)), closeness(std::min(left, right)), (width - w) / width,
          h / static_cast<float>(situation.tallest), w / static_cast<float>(situation.widest)};
}

/// The features of one candidate.
inline Features<float> featuresOf(const Situation& situation, Length w, Length h) {
  const auto all = featuresOf(situation, splat(static_cast<float>(w)), splat(static_cast<float>(h)));
  return {all[0][0], all[1][0], all[2][0], all[3][0], all[4][0]};
}

}  // namespace snugpack
