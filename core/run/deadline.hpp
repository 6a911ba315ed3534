#pragma once

#include <algorithm>

namespace snugpack {

/// Tells a lane when to make no more steps. Times are seconds since the start of the run.
class Deadline {
 public:
  /// How far past the limit a step may be expected to end.
  static constexpr double kGrace = 0.04;

  Deadline(double limit, double now) : limit_(limit), lastCall_(now) {}

  /// To be asked after every step. On large jobs a step is long, and one that would end too late is not
  /// begun. `reserve` is kept back for what follows the search.
  bool reached(double now, double reserve = 0) {
    longestStep_ = std::max(longestStep_, now - lastCall_);
    lastCall_ = now;
    return now + reserve >= limit_ || now + reserve + longestStep_ > limit_ + kGrace;
  }

  /// So long went into something that was no step.
  void skip(double seconds) { lastCall_ += seconds; }

 private:
  double limit_;
  double lastCall_;
  double longestStep_ = 0;
};

}  // namespace snugpack
