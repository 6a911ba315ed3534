#include "nest/bottom_left.hpp"

#include <algorithm>
#include <limits>
#include <utility>

namespace snugpack::nest {
namespace {

constexpr double kStridesInPiece = 12;
/// A piece looks for room only so many typical pieces below the top, so that time grows as the pieces do.
constexpr std::int32_t kBandsSearched = 24;

}  // namespace

BottomLeft::BottomLeft(Shapes& shapes, Bin bin, std::int32_t binIndex)
    : shapes_(shapes),
      bin_(std::move(bin)),
      binIndex_(binIndex),
      stride_(1 + static_cast<std::int32_t>(shapes.typicalSize() / kCellsInRow / kStridesInPiece)),
      bandRows_(1 + static_cast<std::int32_t>(shapes.typicalSize() / kCellsInRow)),
      fullBelow_(shapes.count()) {
  for (const auto& [figure, x, row, turn] : bin_.obstacles)
    block({shapes.turnsOf(figure).first + turn, binIndex, x, row});
}

void BottomLeft::add(const Pose& pose) {
  block(pose);
  endRow_ = std::max(endRow_, pose.row + shapes_[pose.shape].rows.box.endRow);
  floor_ = std::max(floor_, pose.row - kBandsSearched * bandRows_);
}

void BottomLeft::block(const Pose& pose) {
  ++effort_;
  const Slab& box = shapes_.withRasters(pose.shape).rows.box;
  const std::int32_t last = std::max(0, pose.row + box.endRow) / bandRows_;
  if (last >= std::ssize(bands_)) bands_.resize(last + 1);
  for (std::int32_t band = std::max(0, pose.row + box.firstRow) / bandRows_; band <= last; ++band)
    bands_[band].push_back(pose);
}

std::optional<Pose> BottomLeft::place(std::int32_t figure) {
  std::optional<Pose> best;
  double top = std::numeric_limits<double>::max();
  for (const std::int32_t shape : shapes_.turnsOf(figure).usual) {
    const std::optional<Pose> pose = lowest(shape, top);
    if (!pose) continue;
    best = pose;
    top = pose->row * kCellsInRow + shapes_[shape].h;
  }
  if (best) add(*best);
  return best;
}

std::optional<Pose> BottomLeft::lowest(std::int32_t shape, double below) {
  const Reach reach = reachOf(shapes_[shape], bin_);
  if (!reach.fits()) return std::nullopt;
  const Raster& raster = shapes_.withRasters(shape).rows;
  std::int32_t& row = fullBelow_[shape];
  for (row = std::max(row, floor_); row < reach.row + stride_; row += stride_) {
    Pose pose{shape, binIndex_, 0, std::min(row, reach.row)};
    if ((pose.row - stride_) * kCellsInRow + shapes_[shape].h >= below) break;
    std::optional<std::int32_t> x = leftmost(raster, pose.row, reach.x);
    if (!x) continue;
    for (std::int32_t drop = stride_; drop > 0; drop = drop == 1 ? 0 : (drop + 1) / 2) {
      const auto lower = pose.row >= drop ? leftmost(raster, pose.row - drop, reach.x) : std::nullopt;
      if (!lower) continue;
      x = lower;
      pose.row -= drop;
    }
    pose.x = *x;
    if (pose.row * kCellsInRow + shapes_[shape].h < below) return pose;
    break;
  }
  return std::nullopt;
}

bool BottomLeft::isFree(const Pose& pose) {
  findTaken(shapes_.withRasters(pose.shape).rows, pose.row);
  return std::none_of(taken_.begin(), taken_.end(),
                      [&](const auto& taken) { return taken.first < pose.x && pose.x < taken.second; });
}

void BottomLeft::findTaken(const Raster& raster, std::int32_t row) {
  taken_.clear();
  const std::int32_t first = std::max(0, row + raster.box.firstRow) / bandRows_;
  const auto end = std::min<std::int64_t>((row + raster.box.endRow) / bandRows_ + 1, std::ssize(bands_));
  for (std::int32_t band = first; band < end; ++band) {
    for (const Pose& other : bands_[band]) {
      const Raster& fixed = shapes_[other.shape].rows;
      if (band > first && other.row + fixed.box.firstRow < band * bandRows_) continue;
      forEachLevelPair(fixed, raster, row - other.row, [&](const Slab& ofFixed, const Slab& ofMoving) {
        const Interval interval = noFitOf(fixed, ofFixed, raster, ofMoving, row - other.row);
        taken_.emplace_back(other.x + interval.low, other.x + interval.high);
      });
    }
  }
  effort_ += 1 + std::ssize(taken_);
}

std::optional<std::int32_t> BottomLeft::leftmost(const Raster& raster, std::int32_t row, std::int32_t lastX) {
  findTaken(raster, row);
  std::sort(taken_.begin(), taken_.end());
  std::int32_t x = 0;
  for (const auto& [low, high] : taken_) {
    if (low >= x) break;
    x = std::max(x, high);
  }
  return x <= lastX ? std::optional(x) : std::nullopt;
}

}  // namespace snugpack::nest
