#include "nest/shortening.hpp"

#include <algorithm>
#include <cassert>
#include <cmath>
#include <limits>
#include <utility>

namespace snugpack::nest {
namespace {

constexpr std::size_t kKeptFailures = 16;
constexpr double kRescuedShare = 0.25;
/// A longer stride would push whole pieces into each other.
constexpr double kLongestStrideInPieces = 0.5;

}  // namespace

Shortening::Shortening(Shapes& shapes, DepthGauge& gauge, const Parameters& parameters, std::uint64_t seed)
    : shapes_(shapes),
      gauge_(gauge),
      parameters_(parameters),
      random_(seed),
      explorer_{{shapes, gauge, parameters, random_.next()}},
      polisher_{{shapes, gauge, parameters, random_.next()}} {}

void Shortening::start(std::vector<Bin> bins, const std::vector<Pose>& poses) {
  bins_ = std::move(bins);
  best_ = explorer_.from = polisher_.from = poses;
  length_ = lengthOf(poses);
  leastLength_ = 0;
  for (const Pose& pose : poses) {
    double least = shapes_[pose.shape].h;
    for (const std::int32_t shape : shapes_.turnsOf(shapes_[pose.shape].figure).usual) {
      const auto holds = [&](const Bin& bin) { return reachOf(shapes_[shape], bin).fits(); };
      if (shapes_[shape].w <= bins_.back().w) least = std::min(least, shapes_[shape].h);
      if (std::any_of(bins_.begin(), bins_.end() - 1, holds)) least = 0;
    }
    if (pose.bin + 1 == std::ssize(bins_)) leastLength_ = std::max(leastLength_, least);
  }
  if (exhausted()) return;
  failures_.clear();
  explorer_.stride = parameters_.firstStride;
  polisher_.stride = parameters_.polishStride;
  explore();
  polish();
}

bool Shortening::step() {
  const auto spent = [](const Track& track) { return static_cast<double>(track.spent); };
  // The polisher waits until the explorer finds it hard going.
  const bool polishes = explorer_.stride <= parameters_.leastStride && !polisher_.isIdle &&
                        spent(polisher_) < parameters_.polishShare * (spent(polisher_) + spent(explorer_));
  Track& track = polishes ? polisher_ : explorer_;
  const Effort before = track.separator.effort() + gauge_.effort();
  const Separator::State state = track.separator.step();
  track.spent += track.separator.effort() + gauge_.effort() - before;
  if (state == Separator::State::Separated) return take(track);
  if (state == Separator::State::Searching) return false;
  if (polishes) {
    polisher_.isIdle = polisher_.stride * length_ < kCellsInRow;
    if (!polisher_.isIdle) {
      polisher_.stride *= 0.8;
      polish();
    }
  } else {
    recoverExplorer();
  }
  return false;
}

/// A long stride is only a short cut, and is given up soon.
void Shortening::explore() {
  const bool isLong = explorer_.stride > parameters_.leastStride;
  shorten(explorer_, isLong ? parameters_.longIdleRounds : parameters_.idleRounds,
          isLong ? 1 : parameters_.strikes);
}

bool Shortening::take(Track& track) {
  track.from = track.separator.best();
  const double length = lengthOf(track.from);
  const bool isBest = length < length_;
  if (isBest) {
    best_ = track.from;
    length_ = length;
  }
  if (exhausted()) return isBest;
  if (&track == &explorer_) {
    failures_.clear();
    explore();
    if (!isBest && !polisher_.isIdle) return false;
    polisher_.from = track.from;
    polisher_.stride = parameters_.polishStride;
  } else if (length <= explorer_.bins.back().h) {
    explorer_.from = track.from;
    failures_.clear();
    explore();
  }
  polish();
  return isBest;
}

void Shortening::recoverExplorer() {
  if (explorer_.stride > parameters_.leastStride) {
    explorer_.stride = std::max(explorer_.stride / 2, parameters_.leastStride);
    return explore();
  }
  const Failure failure{explorer_.separator.bestLoss(), explorer_.separator.best()};
  if (std::ssize(failures_) >= parameters_.failuresBeforeTilting) {
    explorer_.separator.tryOddAngles();
    polisher_.separator.tryOddAngles();
  }
  if (failures_.empty() || failure.loss < failures_.front().loss) rescue(failure.poses);
  const auto isWorse = [&](const Failure& other) { return failure.loss < other.loss; };
  failures_.insert(std::find_if(failures_.begin(), failures_.end(), isWorse), failure);
  if (failures_.size() > kKeptFailures) failures_.pop_back();
  const double rank = random_.unit() * random_.unit() * static_cast<double>(failures_.size());
  std::vector<Pose> poses = failures_[static_cast<std::size_t>(rank)].poses;
  if (random_.chance(parameters_.swapShare)) swapLargePieces(poses);
  explorer_.separator.start(explorer_.bins, poses, parameters_.idleRounds, parameters_.strikes);
}

/// A near miss of the explorer's may separate with a little more length, and still be the best.
void Shortening::rescue(std::vector<Pose> poses) {
  const double tried = explorer_.bins.back().h;
  if (tried <= 0 || tried >= length_) return;
  polisher_.bins = bins_;
  polisher_.bins.back().h = length_ - kRescuedShare * (length_ - tried);
  for (Pose& pose : poses) {
    if (pose.bin + 1 == std::ssize(bins_))
      pose.row = static_cast<std::int32_t>(pose.row * polisher_.bins.back().h / tried);
    pose = fitted(polisher_.bins, pose);
  }
  polisher_.isIdle = false;
  polisher_.separator.start(polisher_.bins, poses, parameters_.polishIdleRounds, 1);
}

void Shortening::swapLargePieces(std::vector<Pose>& poses) {
  const auto figureOf = [&](const Pose* pose) { return shapes_[pose->shape].figure; };
  const auto large = [&] {
    Pose* one = &poses[random_.below(poses.size())];
    for (int rival = 0; rival < 2; ++rival) {
      Pose* other = &poses[random_.below(poses.size())];
      if (shapes_[other->shape].size > shapes_[one->shape].size) one = other;
    }
    return one;
  };
  Pose* one = large();
  Pose* other = large();
  for (int tries = 0; tries < 8 && figureOf(one) == figureOf(other); ++tries) other = large();
  const Pose there = turnedInPlace(shapes_, *other, one->shape);
  *other = fitted(explorer_.bins, turnedInPlace(shapes_, *one, other->shape));
  *one = fitted(explorer_.bins, there);
}

double Shortening::lengthOf(const std::vector<Pose>& poses) const {
  double length = 0;
  for (const Pose& pose : poses) {
    if (pose.bin + 1 == std::ssize(bins_))
      length = std::max(length, pose.row * kCellsInRow + shapes_[pose.shape].h);
  }
  return length;
}

/// The nearest pose in its bin, or else at another angle, or else in another bin.
Pose Shortening::fitted(const std::vector<Bin>& bins, Pose pose) {
  if (const Reach reach = reachOf(shapes_[pose.shape], bins[pose.bin]); reach.fits())
    return within(reach, pose);
  const Turns& turns = shapes_.turnsOf(shapes_[pose.shape].figure);
  for (std::size_t later = 0; later < bins.size(); ++later) {
    const auto bin = static_cast<std::int32_t>((pose.bin + later) % bins.size());
    for (std::int32_t turn = -std::int32_t(turns.usual.size()); turn < turns.count; ++turn) {
      const std::int32_t shape = turn < 0 ? turns.usual[-turn - 1] : turns.first + turn;
      const Reach reach = reachOf(shapes_[shape], bins[bin]);
      if (reach.fits()) return within(reach, {shape, bin, pose.x, pose.row});
    }
  }
  assert(false);
  return pose;
}

void Shortening::shorten(Track& track, int idleRounds, int strikes) {
  const double length = lengthOf(track.from);
  const double stride = std::min(track.stride * length, kLongestStrideInPieces * shapes_.typicalSize());
  const auto rows = std::max(1, static_cast<std::int32_t>(std::lround(stride / kCellsInRow)));
  track.isIdle = false;
  track.bins = bins_;
  track.bins.back().h = std::max(length - rows * kCellsInRow, leastLength_);
  const double cut = random_.unit() * length;
  std::vector<Pose> poses = track.from;
  for (Pose& pose : poses) {
    if (pose.bin + 1 != std::ssize(bins_)) continue;
    if (pose.row * kCellsInRow + shapes_[pose.shape].h / 2 > cut) pose.row -= rows;
    pose = fitted(track.bins, pose);
  }
  track.separator.start(track.bins, poses, idleRounds, strikes);
}

}  // namespace snugpack::nest
