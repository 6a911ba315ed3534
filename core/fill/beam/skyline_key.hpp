#pragma once

#include <algorithm>
#include <span>

#include "fill/beam/bin.hpp"
#include "support/random.hpp"

namespace snugpack {

/// A hash of a skyline. It is linear in the heights, so the order of moves does not show. A skyline and its
/// mirror image share it, or half of a beam would repeat the other half.
class SkylineKey {
 public:
  SkylineKey() = default;
  SkylineKey(Length width, std::span<const Segment> segments) : width_(width) {
    for (std::size_t i = 0; i < segments.size(); ++i)
      *this = lifted(segments[i].x, i + 1 < segments.size() ? segments[i + 1].x : width, segments[i].y);
  }

  SkylineKey lifted(Length from, Length to, Length by) const {
    SkylineKey key = *this;
    key.plain_ += (scramble(to) - scramble(from)) * by;
    key.mirrored_ += (scramble(width_ - from) - scramble(width_ - to)) * by;
    return key;
  }

  std::uint64_t value() const { return std::min(plain_, mirrored_); }

 private:
  Length width_ = 0;
  std::uint64_t plain_ = 0;
  std::uint64_t mirrored_ = 0;
};

}  // namespace snugpack
