#pragma once

#include <algorithm>
#include <cstdint>
#include <cstdlib>
#include <limits>
#include <vector>

#include "nest/problem.hpp"

namespace snugpack::nest {

inline constexpr float kNoLimit = std::numeric_limits<float>::infinity();

struct Trial {
  Pose pose;
  float loss = 0;
  std::int32_t deepest = 0;  ///< Of its overlaps, in cells.
};

/// Whether two poses differ by less than `apart` cells, and in nothing else.
inline bool areAlike(const Pose& a, const Pose& b, std::int32_t apart) {
  return a.shape == b.shape && a.bin == b.bin && std::abs(a.x - b.x) < apart &&
         kCellsInRow * std::abs(a.row - b.row) < apart;
}

/// The few trials of least loss that are unlike each other.
class PoseShortlist {
 public:
  void reset(std::size_t most, std::int32_t apart) {
    trials_.clear();
    most_ = most;
    apart_ = apart;
    limit_ = kNoLimit;
  }

  /// The loss that a trial must stay under to be kept.
  float limit() const { return limit_; }

  void offer(const Trial& trial) {
    if (trial.loss >= limit_) return;
    auto place = std::find_if(trials_.begin(), trials_.end(),
                              [&](const Trial& other) { return areAlike(other.pose, trial.pose, apart_); });
    if (place == trials_.end()) {
      if (trials_.size() < most_) trials_.push_back(trial);
      place = trials_.end() - 1;
    } else if (place->loss <= trial.loss) {
      return;
    }
    for (; place != trials_.begin() && trial.loss < place[-1].loss; --place) *place = place[-1];
    *place = trial;
    if (trials_.size() == most_) limit_ = trials_.back().loss;
  }

  /// The best first.
  const std::vector<Trial>& trials() const { return trials_; }

 private:
  std::vector<Trial> trials_;
  std::size_t most_ = 1;
  std::int32_t apart_ = 0;
  float limit_ = kNoLimit;
};

}  // namespace snugpack::nest
