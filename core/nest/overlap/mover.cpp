#include "nest/overlap/mover.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <cmath>

namespace snugpack::nest {
namespace {

/// Samples closer than this share of the piece would be refined to the same place.
constexpr float kAlike = 0.05F;
/// A shallow overlap needs no long steps.
constexpr float kStepsInDepth = 4;
constexpr float kLearningRate = 0.1F;

/// Steps are kept in parts of a cell, so that they can shrink evenly.
constexpr int kCellShift = 4;
constexpr std::int32_t kPartsInCell = 1 << kCellShift;
constexpr std::int32_t kPartsInRow = kPartsInCell * kCellsInRow;
constexpr int kRowShift = std::countr_zero(static_cast<unsigned>(kPartsInRow));

/// A direction, and in 64ths what each step grows by on success and keeps on failure.
struct Heading {
  std::int32_t x;
  std::int32_t rows;
  std::int32_t growthAcross;
  std::int32_t growthAlong;
  std::int32_t keptAcross;
  std::int32_t keptAlong;
};

constexpr std::array<Heading, 4> kHeadings{
    {{1, 0, 6, 0, 32, 64}, {0, 1, 0, 6, 64, 32}, {1, 1, 3, 3, 45, 45}, {1, -1, 3, 3, 45, 45}}};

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

bool Mover::improves(Trial& trial, const Pose& pose) {
  if (pose == trial.pose) return false;
  const Trial moved = arrangement_.trialAt(pose, trial.loss);
  if (moved.loss >= trial.loss) return false;
  trial = moved;
  return true;
}

bool Mover::tilts(Trial& trial, std::int32_t turnsOn) {
  const Turns& turns = shapes_.turnsOf(shapes_[trial.pose.shape].figure);
  const std::int32_t turn =
      (trial.pose.shape - turns.first + turnsOn % turns.count + turns.count) % turns.count;
  const Pose pose = turnedInPlace(shapes_, trial.pose, turns.first + turn);
  const Reach reach = reachOf(shapes_[pose.shape], arrangement_.bins()[pose.bin]);
  return reach.fits() && improves(trial, within(reach, pose));
}

/// Tries a step each way along an axis or a diagonal, or a tilt. What succeeds is repeated, and what fails is
/// halved.
void Mover::refine(Trial& trial, float firstStep, float lastStep) {
  const auto least = static_cast<std::int32_t>(lastStep * kPartsInCell) + 1;
  const std::int32_t leastAlong = std::max(least, kPartsInRow / 2);
  auto across = static_cast<std::int32_t>(firstStep * kPartsInCell);
  std::int32_t along = across;
  auto tilt = static_cast<std::int32_t>(firstStep * turnsInCell_);
  const std::int32_t leastTilt = std::max(1, static_cast<std::int32_t>(lastStep * turnsInCell_));
  const Bin& bin = arrangement_.bins()[trial.pose.bin];
  Reach reach = reachOf(shapes_[trial.pose.shape], bin);
  while (trial.loss > 0 && (across >= least || along >= leastAlong || tilt >= leastTilt)) {
    const std::uint64_t bits = random_.next();
    const std::int32_t way = 1 - 2 * static_cast<std::int32_t>(bits & 1U);
    if (tilt >= leastTilt && (bits >> 8U) % 3 == 0) {
      if (!tilts(trial, way * tilt) && !tilts(trial, -way * tilt)) tilt /= 2;
      reach = reachOf(shapes_[trial.pose.shape], bin);
      continue;
    }
    const Heading& heading = kHeadings[along < leastAlong ? 0 : (bits >> 1U) % kHeadings.size()];
    bool hasTurned = false;
    for (std::int32_t sign = way; trial.loss > 0;) {
      Pose pose = trial.pose;
      pose.x += sign * heading.x * ((across + kPartsInCell / 2) >> kCellShift);
      pose.row += sign * heading.rows * ((along + kPartsInRow / 2) >> kRowShift);
      if (improves(trial, within(reach, pose))) {
        across += (across * heading.growthAcross) >> 6;
        along += (along * heading.growthAlong) >> 6;
      } else if (hasTurned) {
        break;
      } else {
        sign = -sign;
      }
      hasTurned = true;
    }
    across = (across * heading.keptAcross) >> 6;
    along = (along * heading.keptAlong) >> 6;
  }
}

}  // namespace snugpack::nest
