#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "nest/shapes/shapes.hpp"

namespace snugpack::nest {

/// A coarse map of how much hard material lies in each tile of the plane. Summing it under a few points of a
/// shape estimates the shape's loss at sixteen places at once, in the time that one pair of pieces takes
/// exactly.
class Occupancy {
 public:
  static constexpr int kPlaces = 16;

  struct Place {
    std::int32_t offset = 0;
    std::int32_t estimate = 0;
  };

  Occupancy(Shapes& shapes, double tilesInPiece);

  /// Empties the map. `size` is in cells across and rows along.
  void reset(std::array<std::int32_t, 2> size);

  /// `sign` is 1 to add a piece, and -1 to take it off again.
  void paint(std::int32_t shape, std::int32_t x, std::int32_t row, int sign);

  /// The side of a tile.
  std::int32_t tileRows() const { return tileRows_; }
  std::int32_t tileCells() const { return tileRows_ * kCellsInRow; }

  /// Of the shape's places at this tile and those on its right, up to `lastOffset` tiles away.
  Place emptiest(std::int32_t shape, std::int32_t column, std::int32_t tileRow, std::int32_t lastOffset);

  Effort effort() const { return vectors_ / 96; }

 private:
  static constexpr int kProbes = 24;

  struct Footprint {
    std::int32_t firstColumn = 0;
    std::int32_t firstRow = 0;
    std::int32_t columns = 0;  ///< A multiple of 8.
    std::vector<std::int16_t> tiles{};
    std::int16_t full = 0;  ///< What a tile holds that the shape covers.
    /// Tiles that each stand for an equal share of the area, as offsets in the map.
    std::array<std::int32_t, kProbes> probes{};
  };

  const Footprint& footprintOf(std::int32_t shape) {
    if (footprints_[shape].tiles.empty()) footprints_[shape] = madeFootprint(shape);
    return footprints_[shape];
  }
  Footprint madeFootprint(std::int32_t shape);

  Shapes& shapes_;
  std::int32_t leastTileRows_;
  std::int32_t tileRows_ = 0;
  std::int32_t columns_ = 0;
  std::int32_t origin_ = 0;  ///< The map has a border, for grown shapes and for whole vectors.
  std::int32_t rows_ = 0;
  std::vector<std::int16_t> map_;
  std::vector<Footprint> footprints_;
  std::int64_t vectors_ = 0;
};

}  // namespace snugpack::nest
