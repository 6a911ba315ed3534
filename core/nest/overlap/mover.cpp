#include "nest/overlap/mover.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

namespace snugpack::nest {
namespace {

constexpr float kNoLimit = std::numeric_limits<float>::infinity();
/// Samples closer than this share of the piece would be refined to the same place.
constexpr float kAlike = 0.05F;
constexpr float kStepGrowth = 1.1F;

}  // namespace

Pose turnedInPlace(const Shapes& shapes, Pose pose, std::int32_t shape) {
  const Point from = shapes[pose.shape].centre;
  const Point to = shapes[shape].centre;
  return {shape, pose.bin, pose.x + static_cast<std::int32_t>(from.x - to.x),
          pose.row + static_cast<std::int32_t>(std::floor((from.y - to.y) / kCellsInRow + 0.5))};
}

Pose within(Reach reach, Pose pose) {
  return {pose.shape, pose.bin, std::clamp(pose.x, 0, reach.x), std::clamp(pose.row, 0, reach.row)};
}

void Mover::move(std::int32_t piece) {
  const Pose present = arrangement_.poses()[piece];
  const Shape& shape = shapes_[present.shape];
  const Turns& turns = shapes_.turnsOf(shape.figure);
  size_ = static_cast<float>(std::min(shape.w, shape.h));
  arrangement_.lift(piece);
  best_.clear();
  consider(present);
  for (int sample = 0; sample < parameters_.nearSamples && best_.front().loss > 0; ++sample)
    sampleNear(present, turns);
  for (int sample = 0; sample < parameters_.farSamples && best_.front().loss > 0; ++sample)
    sampleFar(present, turns);

  const float roughStep = size_ * static_cast<float>(parameters_.roughStep);
  const float tilt =
      turns.isFree && triesOddAngles ? static_cast<float>(parameters_.firstTilt * turns.count / 360) : 0;
  Trial best{present, kNoLimit};
  for (Trial& trial : best_) {
    refine(trial, size_ * static_cast<float>(parameters_.firstStep), roughStep, tilt);
    if (trial.loss < best.loss) best = trial;
    if (best.loss == 0) break;
  }
  refine(best, std::max<float>(roughStep / 2, kCellsInRow), 1, tilt > 0 ? std::max(1.0F, tilt / 8) : 0);
  arrangement_.put(best.pose);
}

std::int32_t Mover::sampleShape(const Turns& turns, std::int32_t present) {
  if (!turns.isFree || !triesOddAngles) return turns.usual[random_.below(turns.usual.size())];
  if (random_.chance(parameters_.oddAngleShare))
    return turns.first + static_cast<std::int32_t>(random_.below(turns.count));
  const std::size_t choice = random_.below(turns.usual.size() + 2);
  return choice < turns.usual.size() ? turns.usual[choice] : present;
}

void Mover::sampleNear(const Pose& present, const Turns& turns) {
  Pose pose = turnedInPlace(shapes_, present, sampleShape(turns, present.shape));
  const Reach reach = reachOf(shapes_[pose.shape], arrangement_.bins()[pose.bin]);
  if (!reach.fits()) return;
  const Shape& shape = shapes_[present.shape];
  pose.x += static_cast<std::int32_t>((random_.unit() - 0.5) * shape.w);
  pose.row += static_cast<std::int32_t>((random_.unit() - 0.5) * shape.h / kCellsInRow);
  consider(within(reach, pose));
}

void Mover::sampleFar(const Pose& present, const Turns& turns) {
  const std::vector<Bin>& bins = arrangement_.bins();
  Pose pose{sampleShape(turns, present.shape),
            bins.size() > 1 ? static_cast<std::int32_t>(random_.below(bins.size())) : 0};
  const Reach reach = reachOf(shapes_[pose.shape], bins[pose.bin]);
  if (!reach.fits()) return;
  pose.x = static_cast<std::int32_t>(random_.below(reach.x + 1));
  pose.row = static_cast<std::int32_t>(random_.below(reach.row + 1));
  consider(pose);
}

void Mover::consider(const Pose& pose) {
  const bool isFull = std::ssize(best_) == parameters_.refinedSamples;
  const float limit = isFull ? best_.back().loss : kNoLimit;
  const Trial trial{pose, arrangement_.lossAt(pose, limit)};
  if (trial.loss >= limit) return;
  const auto alike = std::find_if(best_.begin(), best_.end(), [&](const Trial& other) {
    const auto away =
        std::max(std::abs(other.pose.x - pose.x), kCellsInRow * std::abs(other.pose.row - pose.row));
    return other.pose.shape == pose.shape && other.pose.bin == pose.bin &&
           static_cast<float>(away) < kAlike * size_;
  });
  if (alike != best_.end() && alike->loss <= trial.loss) return;
  if (alike != best_.end() || isFull) best_.erase(alike != best_.end() ? alike : best_.end() - 1);
  best_.insert(
      std::find_if(best_.begin(), best_.end(), [&](const Trial& other) { return trial.loss < other.loss; }),
      trial);
}

bool Mover::improves(Trial& trial, Pose pose) {
  const Reach reach = reachOf(shapes_[pose.shape], arrangement_.bins()[pose.bin]);
  if (!reach.fits()) return false;
  pose = within(reach, pose);
  if (pose == trial.pose) return false;
  const float loss = arrangement_.lossAt(pose, trial.loss);
  if (loss >= trial.loss) return false;
  trial = {pose, loss};
  return true;
}

/// Tries a step each way along an axis or a diagonal, or a tilt. What succeeds is repeated, and what fails is
/// halved.
void Mover::refine(Trial& trial, float step, float leastStep, float tilt) {
  const Turns& turns = shapes_.turnsOf(shapes_[trial.pose.shape].figure);
  const float leastAlong = std::max(leastStep, kCellsInRow / 2.0F);
  float across = step;
  float along = step;
  while (trial.loss > 0 && (across >= leastStep || along >= leastAlong || tilt >= 1)) {
    const std::uint64_t bits = random_.next();
    const int way = (bits & 1U) == 0 ? 1 : -1;
    if (tilt >= 1 && (bits >> 8U) % 3 == 0) {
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
