#include "nest/overlap/scout.hpp"

#include <algorithm>

#include "nest/overlap/mover.hpp"

namespace snugpack::nest {
namespace {

/// At one angle and in one bin, before others are drawn.
constexpr int kNearScansInTurn = 4;
constexpr int kFarScansInTurn = 8;
constexpr int kTilesApart = 3;
/// So few stay in the cache. Refining reaches those between them.
constexpr int kOddAngles = 45;

}  // namespace

const std::vector<Trial>& Scout::near(const Pose& present) {
  const Occupancy& occupancy = arrangement_.occupancy();
  found_.reset(parameters_.nearSamples, kTilesApart * occupancy.tileCells());
  for (int scans = 0; scans < parameters_.nearScans; scans += kNearScansInTurn) {
    const Pose pose = turnedInPlace(shapes_, present, drawShape(present.shape));
    const Range range = rangeOf(pose.shape, pose.bin);
    if (!range.reach.fits()) continue;
    const double size = std::max(shapes_[present.shape].h, shapes_[pose.shape].h);
    const auto rows = 1 + static_cast<std::int32_t>(size / 2) / occupancy.tileCells();
    const std::int32_t lowest = range.firstRow + pose.row / occupancy.tileRows() - rows;
    for (int turn = 0; turn < kNearScansInTurn; ++turn)
      scan(range, pose.x / occupancy.tileCells(),
           lowest + static_cast<std::int32_t>(random_.below(2 * rows + 1)));
  }
  return found_.trials();
}

const std::vector<Trial>& Scout::anywhere(const Pose& present) {
  found_.reset(parameters_.farSamples, kTilesApart * arrangement_.occupancy().tileCells());
  for (int scans = 0; scans < parameters_.farScans; scans += kFarScansInTurn) {
    const auto bin = static_cast<std::int32_t>(random_.below(arrangement_.bins().size()));
    const Range range = rangeOf(drawShape(present.shape), bin);
    if (!range.reach.fits()) continue;
    for (int turn = 0; turn < kFarScansInTurn; ++turn) {
      const auto column = static_cast<std::int32_t>(random_.below(range.lastColumn + 1));
      // One row more at each end: places along the edges are the most often good.
      const auto row = static_cast<std::int32_t>(random_.below(range.lastRow - range.firstRow + 3)) - 1;
      scan(range, column, range.firstRow + row);
    }
  }
  return found_.trials();
}

std::int32_t Scout::drawShape(std::int32_t present) {
  const Turns& turns = shapes_.turnsOf(shapes_[present].figure);
  if (!turns.isFree || !triesOddAngles) return turns.usual[random_.below(turns.usual.size())];
  if (random_.chance(parameters_.oddAngleShare))
    return turns.first + static_cast<std::int32_t>(random_.below(kOddAngles)) * turns.count / kOddAngles;
  const std::size_t choice = random_.below(turns.usual.size() + 2);
  return choice < turns.usual.size() ? turns.usual[choice] : present;
}

Scout::Range Scout::rangeOf(std::int32_t shape, std::int32_t bin) const {
  const Occupancy& occupancy = arrangement_.occupancy();
  const Reach reach = reachOf(shapes_[shape], arrangement_.bins()[bin]);
  const std::int32_t first = arrangement_.firstRowOf(bin) + occupancy.tileRows() / 2;
  return {shape,
          bin,
          reach,
          (reach.x + occupancy.tileCells() / 2) / occupancy.tileCells(),
          first / occupancy.tileRows(),
          (first + reach.row) / occupancy.tileRows()};
}

void Scout::scan(const Range& range, std::int32_t middleColumn, std::int32_t tileRow) {
  Occupancy& occupancy = arrangement_.occupancy();
  const std::int32_t column =
      std::max(0, std::min(middleColumn - Occupancy::kPlaces / 2, range.lastColumn + 1 - Occupancy::kPlaces));
  const std::int32_t row = std::clamp(tileRow, range.firstRow, range.lastRow);
  const auto [place, estimate] = occupancy.emptiest(range.shape, column, row, range.lastColumn - column);
  if (static_cast<float>(estimate) >= found_.limit()) return;
  const Pose pose{range.shape, range.bin, (column + place) * occupancy.tileCells(),
                  row * occupancy.tileRows() - arrangement_.firstRowOf(range.bin)};
  found_.offer({within(range.reach, pose), static_cast<float>(estimate)});
}

}  // namespace snugpack::nest
