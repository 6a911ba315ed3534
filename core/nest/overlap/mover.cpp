#include "nest/overlap/mover.hpp"

#include <algorithm>
#include <cmath>

namespace snugpack::nest {
namespace {

/// Samples closer than this share of the piece would be refined to the same place.
constexpr float kAlike = 0.05F;
/// A shallow overlap needs no long steps.
constexpr float kStepsInDepth = 4;
constexpr float kLearningRate = 0.1F;
constexpr float kStepGrowth = 1.1F;

}  // namespace

Pose turnedInPlace(const Shapes& shapes, Pose pose, std::int32_t shape) {
  const Point from = shapes[pose.shape].centre;
  const Point to = shapes[shape].centre;
  return {shape, pose.bin, pose.x + static_cast<std::int32_t>(from.x - to.x),
          pose.row + static_cast<std::int32_t>(std::floor((from.y - to.y) / kCellsInRow + 0.5))};
}

void Mover::move(std::int32_t piece) {
  const Pose pose = arrangement_.poses()[piece];
  const Shape& shape = shapes_[pose.shape];
  const Turns& turns = shapes_.turnsOf(shape.figure);
  size_ = static_cast<float>(std::min(shape.w, shape.h));
  constexpr double kRadiansInTurn = 6.283;
  const bool tilts = turns.isFree && scout_.triesOddAngles;
  turnsInCell_ = tilts ? static_cast<float>(parameters_.tilting * turns.count / kRadiansInTurn /
                                            std::max(shape.w, shape.h))
                       : 0;
  arrangement_.lift(piece);
  Trial best = arrangement_.trialAt(pose, kNoLimit);
  refineRoughly(best);
  // Looking elsewhere costs most of the time, and seldom pays until the weights have made this place dear.
  float& usual = lossElsewhere_[shape.figure];
  if (best.loss > 0 && (best.loss * parameters_.restlessness > usual * random_.unit() ||
                        random_.chance(parameters_.curiosity))) {
    const Trial other = bestElsewhere(best);
    if (other.loss < kNoLimit) usual += kLearningRate * (other.loss - usual);
    if (other.loss < best.loss) best = other;
  }
  const float step =
      std::min(size_ * static_cast<float>(parameters_.roughStep) / 2, static_cast<float>(best.deepest));
  refine(best, std::max<float>(step, kCellsInRow), 1);
  arrangement_.put(best.pose);
}

Trial Mover::bestElsewhere(const Trial& present) {
  const auto apart = static_cast<std::int32_t>(kAlike * size_);
  rivals_.reset(parameters_.refinedSamples, apart);
  const auto consider = [&](const std::vector<Trial>& found) {
    for (const Trial& trial : found) {
      if (!areAlike(trial.pose, present.pose, 3 * apart))
        rivals_.offer(arrangement_.trialAt(trial.pose, rivals_.limit()));
    }
  };
  consider(scout_.near(present.pose));
  consider(scout_.anywhere(present.pose));
  Trial best{present.pose, kNoLimit};
  for (Trial trial : rivals_.trials()) {
    refineRoughly(trial);
    if (trial.loss < best.loss && !areAlike(trial.pose, present.pose, apart)) best = trial;
    if (best.loss == 0) break;
  }
  return best;
}

void Mover::refineRoughly(Trial& trial) {
  const float step = std::min(size_ * static_cast<float>(parameters_.firstStep),
                              kStepsInDepth * static_cast<float>(trial.deepest));
  refine(trial, step, size_ * static_cast<float>(parameters_.roughStep));
}

bool Mover::improves(Trial& trial, Pose pose) {
  const Reach reach = reachOf(shapes_[pose.shape], arrangement_.bins()[pose.bin]);
  if (!reach.fits()) return false;
  pose = within(reach, pose);
  if (pose == trial.pose) return false;
  const Trial moved = arrangement_.trialAt(pose, trial.loss);
  if (moved.loss >= trial.loss) return false;
  trial = moved;
  return true;
}

/// Tries a step each way along an axis or a diagonal, or a tilt. What succeeds is repeated, and what fails is
/// halved.
void Mover::refine(Trial& trial, float step, float leastStep) {
  const Turns& turns = shapes_.turnsOf(shapes_[trial.pose.shape].figure);
  const float leastAlong = std::max(leastStep, kCellsInRow / 2.0F);
  float across = step;
  float along = step;
  float tilt = step * turnsInCell_;
  const float leastTilt = std::max(1.0F, leastStep * turnsInCell_);
  while (trial.loss > 0 && (across >= leastStep || along >= leastAlong || tilt >= leastTilt)) {
    const std::uint64_t bits = random_.next();
    const int way = (bits & 1U) == 0 ? 1 : -1;
    if (tilt >= leastTilt && (bits >> 8U) % 3 == 0) {
      const auto tilted = [&](int sign) {
        const std::int32_t turn = trial.pose.shape - turns.first + sign * static_cast<std::int32_t>(tilt);
        return improves(trial,
                        turnedInPlace(shapes_, trial.pose, turns.first + (turn + turns.count) % turns.count));
      };
      if (!tilted(way) && !tilted(-way)) tilt /= 2;
      continue;
    }
    const std::uint64_t axis = along < leastAlong ? 0 : (bits >> 1U) % 4;
    const auto moved = [&](int sign) {
      const std::int32_t x = axis == 1 ? 0 : static_cast<std::int32_t>(across + 0.5F);
      const std::int32_t rows = axis == 0 ? 0 : static_cast<std::int32_t>(along / kCellsInRow + 0.5F);
      const Pose& pose = trial.pose;
      return improves(
          trial, {pose.shape, pose.bin, pose.x + sign * x, pose.row + (axis == 3 ? -sign : sign) * rows});
    };
    const auto scale = [&](float factor, float ofDiagonal) {
      across *= axis == 0 ? factor : axis == 1 ? 1 : ofDiagonal;
      along *= axis == 1 ? factor : axis == 0 ? 1 : ofDiagonal;
    };
    if (const int sign = moved(way) ? way : moved(-way) ? -way : 0; sign != 0) {
      do {
        scale(kStepGrowth, 1.05F);
      } while (trial.loss > 0 && moved(sign));
    }
    scale(0.5F, 0.7F);
  }
}

}  // namespace snugpack::nest
