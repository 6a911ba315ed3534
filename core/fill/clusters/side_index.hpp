#pragma once

#include <algorithm>
#include <bit>
#include <cstdlib>
#include <vector>

#include "fill/clusters/cluster.hpp"

namespace snugpack {

/// Finds clusters by one of their sides, within a tolerance.
class SideIndex {
 public:
  struct Entry {
    std::int32_t side;
    std::int32_t otherSide;
    ClusterPose pose;
  };

  explicit SideIndex(Length tolerance)
      : tolerance_(tolerance), shift_(std::bit_width(static_cast<std::uint64_t>(2 * tolerance))) {}

  void add(Length side, Length otherSide, ClusterPose pose) {
    for (Length cell = firstCell(side); cell <= lastCell(side); ++cell) {
      buckets_[cell % kBuckets].push_back(
          {static_cast<std::int32_t>(side), static_cast<std::int32_t>(otherSide), pose});
    }
  }

  void remove(Length side, int cluster) {
    for (Length cell = firstCell(side); cell <= lastCell(side); ++cell) {
      std::vector<Entry>& bucket = buckets_[cell % kBuckets];
      *std::find_if(bucket.rbegin(), bucket.rend(),
                    [&](const Entry& entry) { return entry.pose.cluster == cluster; }) = bucket.back();
      bucket.pop_back();
    }
  }

  /// All whose side matches, and some others.
  const std::vector<Entry>& near(Length side) const {
    return buckets_[static_cast<std::uint64_t>(side >> shift_) % kBuckets];
  }

  Length tolerance() const { return tolerance_; }
  bool matches(Length a, Length b) const { return std::abs(a - b) <= tolerance_; }

 private:
  static constexpr Length kBuckets = 512;

  Length firstCell(Length side) const { return std::max<Length>(side - tolerance_, 0) >> shift_; }
  Length lastCell(Length side) const { return (side + tolerance_) >> shift_; }

  Length tolerance_;
  int shift_;  ///< A cell is 2 to this power long, so that a side's matches lie in one or two.
  std::vector<std::vector<Entry>> buckets_ = std::vector<std::vector<Entry>>(kBuckets);
};

}  // namespace snugpack
