#include "nest/stock/squeezing.hpp"

#include <algorithm>
#include <utility>

namespace snugpack::nest {

Squeezing::Squeezing(Yard& yard, Nesting nesting, std::vector<std::size_t> nests, std::size_t mostMoving)
    : yard_(yard),
      still_(std::move(nesting)),
      nests_(std::move(nests)),
      shortening_(yard.shapes, yard.gauge, yard.parameters, yard.random.next()) {
  std::vector<Bin> bins;
  std::vector<Pose> poses;
  for (const std::size_t index : nests_) {
    splitOff(still_, index);
    Nest& nest = still_[index];
    Bin& bin = bins.emplace_back(yard.binOf(nest));
    std::vector<Pose> moving = std::exchange(nest.poses, {});
    if (index == nests_.back()) {
      if (moving.size() > mostMoving) holdLowPieces(nest, bin, mostMoving, moving);
      leastLength_ = std::max(yard.lengthOf(nest), yard.supplyOf(nest).freeLength) - firstRow_ * kCellsInRow;
    }
    for (Pose& pose : moving) pose.bin = static_cast<std::int32_t>(bins.size()) - 1;
    poses.insert(poses.end(), moving.begin(), moving.end());
  }
  shortening_.start(std::move(bins), poses);
  yard.spent += shortening_.effort();
}

/// They stay in the nest, and the bin begins at the lowest piece that moves.
void Squeezing::holdLowPieces(Nest& nest, Bin& bin, std::size_t mostMoving, std::vector<Pose>& moving) {
  std::stable_sort(moving.begin(), moving.end(),
                   [&](const Pose& a, const Pose& b) { return yard_.topOf(a) > yard_.topOf(b); });
  nest.poses.assign(moving.rbegin(), moving.rend() - static_cast<std::ptrdiff_t>(mostMoving));
  moving.resize(mostMoving);
  firstRow_ = moving.front().row;
  for (const Pose& pose : moving) firstRow_ = std::min(firstRow_, pose.row);
  for (const Pose& pose : nest.poses) {
    const std::int32_t figure = yard_.figureOf(pose);
    if (pose.row + yard_.shapes.withRasters(pose.shape).rows.box.endRow >= firstRow_)
      bin.obstacles.push_back({figure, pose.x, pose.row, pose.shape - yard_.shapes.turnsOf(figure).first});
  }
  for (Pose& pose : moving) pose.row -= firstRow_;
  for (Obstacle& obstacle : bin.obstacles) obstacle.row -= firstRow_;
  bin.h -= firstRow_ * kCellsInRow;
  yard_.spent += std::ssize(nest.poses);
}

std::optional<Nesting> Squeezing::step() {
  const Effort before = shortening_.effort();
  const bool isShorter = shortening_.step();
  yard_.spent += shortening_.effort() - before;
  if (!isShorter) return std::nullopt;
  Nesting nesting = still_;
  for (const Pose& pose : shortening_.best()) {
    const std::size_t index = nests_[pose.bin];
    nesting[index].poses.push_back(
        {pose.shape, 0, pose.x, pose.row + (index == nests_.back() ? firstRow_ : 0)});
  }
  return nesting;
}

}  // namespace snugpack::nest
