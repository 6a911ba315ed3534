#include "nest/overlap/occupancy.hpp"

#include <algorithm>
#include <cmath>
#include <cstring>

#include "nest/overlap/no_fit.hpp"

namespace snugpack::nest {
namespace {

/// Tiles grow where the bins are far larger than their pieces.
constexpr double kMostTiles = 8e6;
/// What a tile of a typical piece holds, and of the hardest.
constexpr double kTypicalFull = 256;
constexpr double kMostFull = 1024;

std::int32_t tileOf(std::int32_t at, std::int32_t side) {
  return at >= 0 ? at / side : -((side - 1 - at) / side);
}

}  // namespace

Occupancy::Occupancy(Shapes& shapes, double tilesInPiece)
    : shapes_(shapes),
      leastTileRows_(1 + static_cast<std::int32_t>(shapes.typicalSize() / kCellsInRow / tilesInPiece)) {}

void Occupancy::reset(std::array<std::int32_t, 2> size) {
  std::int32_t tileRows = leastTileRows_;
  while (1.0 * size[0] / kCellsInRow * size[1] / tileRows / tileRows > kMostTiles) tileRows *= 2;
  double overhang = 0;
  for (const Figure& figure : shapes_.figures()) overhang = std::max(overhang, 2 * figure.radius);
  const std::int32_t border = 3 + static_cast<std::int32_t>(overhang / kCellsInRow / tileRows);
  const std::int32_t columns = size[0] / kCellsInRow / tileRows + 2 * border + kPlaces;
  if (tileRows != tileRows_ || columns != columns_) footprints_.assign(shapes_.count(), {});
  tileRows_ = tileRows;
  columns_ = columns;
  origin_ = border * (columns + 1);
  rows_ = size[1] / tileRows + 2 * border;
  map_.assign(static_cast<std::size_t>(columns_) * rows_, 0);
  vectors_ += std::ssize(map_) / 16;
}

Occupancy::Footprint Occupancy::madeFootprint(std::int32_t shape) {
  const Raster& raster = shapes_.withRasters(shape).rows;
  const std::int32_t side = tileCells();
  Footprint print{tileOf(raster.box.left, side), tileOf(raster.box.firstRow, tileRows_)};
  print.columns = (tileOf(raster.box.right, side) - print.firstColumn + 8) / 8 * 8;
  const std::int32_t rows = tileOf(raster.box.endRow - 1, tileRows_) - print.firstRow + 1;
  std::vector<std::int64_t> areas(static_cast<std::size_t>(print.columns) * rows);
  std::int64_t area = 0;
  for (const Slab& slab : raster.slabs) {
    for (std::int32_t row = slab.firstRow, at = slab.start; row < slab.endRow; ++row, at += 2) {
      const std::int32_t left = raster.lefts[at] - print.firstColumn * side;
      const std::int32_t right = std::max(raster.rights[at] - print.firstColumn * side, left + 1);
      std::int64_t* line = &areas[print.columns * (tileOf(row, tileRows_) - print.firstRow)];
      for (std::int32_t column = left / side; column * side < right; ++column)
        line[column] += std::min(right, (column + 1) * side) - std::max(left, column * side);
      area += right - left;
    }
  }
  const double full =
      std::clamp(kTypicalFull * shapes_[shape].size * std::sqrt(shapes_[shape].size), 32.0, kMostFull);
  print.full = static_cast<std::int16_t>(full);
  // Each probe is taken at another point of its share, or they would line up in a rectangle.
  const auto areaBefore = [&](int probe) {
    return area * (16 * probe + (probe * 10 + 3) % 16) / (16 * kProbes);
  };
  std::int64_t passed = 0;
  int probe = 0;
  for (std::int32_t tile = 0; tile < std::ssize(areas); ++tile) {
    print.tiles.push_back(
        static_cast<std::int16_t>(full * static_cast<double>(areas[tile]) / side / tileRows_));
    for (passed += areas[tile]; probe < kProbes && areaBefore(probe) < passed; ++probe)
      print.probes[probe] =
          (print.firstRow + tile / print.columns) * columns_ + print.firstColumn + tile % print.columns;
  }
  vectors_ += 16 * std::ssize(raster.lefts) + 8 * std::ssize(areas);
  return print;
}

void Occupancy::paint(std::int32_t shape, std::int32_t x, std::int32_t row, int sign) {
  const Footprint& print = footprintOf(shape);
  const std::int32_t column = tileOf(x + tileCells() / 2, tileCells()) + print.firstColumn;
  std::int64_t at = origin_ + (tileOf(row + tileRows_ / 2, tileRows_) + print.firstRow) * columns_ + column;
  for (std::size_t tile = 0; tile < print.tiles.size(); tile += print.columns, at += columns_) {
    for (std::int32_t offset = 0; offset < print.columns; offset += 8) {
      const Short8 added = loadEight(&print.tiles[tile + offset]);
      const Short8 sum = loadEight(&map_[at + offset]) + (sign > 0 ? added : -added);
      std::memcpy(&map_[at + offset], &sum, sizeof sum);
    }
  }
  vectors_ += std::ssize(print.tiles) / 4;
}

Occupancy::Place Occupancy::emptiest(std::int32_t shape, std::int32_t column, std::int32_t tileRow,
                                     std::int32_t lastOffset) {
  const Footprint& print = footprintOf(shape);
  const std::int16_t* place = &map_[origin_ + tileRow * columns_ + column];
  // A harder piece weighs no more than one as hard as this.
  const Short8 most = Short8{} + print.full;
  std::array<Short8, 2> sums{};
  for (const std::int32_t probe : print.probes) {
    sums[0] += lesserOf(loadEight(place + probe), most);
    sums[1] += lesserOf(loadEight(place + probe + 8), most);
  }
  vectors_ += 2 * kProbes;
  // Each sum gives its lowest bits to its offset, so that the least carries its place.
  const Short8 offsets{0, 1, 2, 3, 4, 5, 6, 7};
  const Short8 last = Short8{} + static_cast<std::int16_t>(std::min(lastOffset, kPlaces));
  const auto keyed = [&](Short8 sum, Short8 at) { return ((sum | (at > last)) & 0x7ff0) | at; };
  Short8 least = lesserOf(keyed(sums[0], offsets), keyed(sums[1], offsets + 8));
  least = lesserOf(least, __builtin_shufflevector(least, least, 4, 5, 6, 7, 0, 1, 2, 3));
  least = lesserOf(least, __builtin_shufflevector(least, least, 2, 3, 0, 1, 6, 7, 4, 5));
  const std::int32_t key = std::min(least[0], least[1]);
  return {key % kPlaces, key / kPlaces};
}

}  // namespace snugpack::nest
