#pragma once

#include <cstdint>
#include <vector>

#include "nest/overlap/mover.hpp"

namespace snugpack::nest {

/// Drives the overlap of pieces in fixed bins to zero, in small steps. A round moves each piece that overlaps
/// and then adjusts the weights. After many idle rounds it goes back to the poses of least loss: that is a
/// strike.
class Separator {
 public:
  enum class State { Searching, Separated, Failed };

  Separator(Shapes& shapes, DepthGauge& gauge, const Parameters& parameters, std::uint64_t seed)
      : random_(seed),
        arrangement_(shapes, gauge, parameters),
        mover_(shapes, arrangement_, parameters, random_) {}

  /// Every pose must lie within its bin.
  void start(const std::vector<Bin>& bins, const std::vector<Pose>& poses, int idleRounds, int strikes);

  /// Moves one piece.
  State step();

  /// Of least loss since the start.
  const std::vector<Pose>& best() const { return best_; }
  double bestLoss() const { return bestLoss_; }

  void tryOddAngles() { mover_.tryOddAngles(); }

  /// Without that of the shapes and the gauge, which it may share.
  Effort effort() const { return arrangement_.effort(); }

 private:
  State endRound();
  void startRound();

  Random random_;
  Arrangement arrangement_;
  Mover mover_;
  std::vector<std::int32_t> waiting_;
  std::vector<Pose> best_;
  double bestLoss_ = 0;
  double lossBeforeStrike_ = 0;
  int idleRounds_ = 0;
  int mostIdleRounds_ = 0;
  int strikes_ = 0;
  int mostStrikes_ = 0;
};

}  // namespace snugpack::nest
