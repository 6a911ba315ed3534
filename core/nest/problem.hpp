#pragma once

#include <cstdint>
#include <vector>

// One material in the terms of the search for outlines. Lengths are in cells. A piece may lie at any whole x,
// and at any whole row of kCellsInRow cells.
namespace snugpack::nest {

/// A power of two, so that every place is a short decimal if the rows are.
inline constexpr std::int32_t kCellsInRow = 16;

/// No figure is longer at any angle, with its radius: the search subtracts places within it in 16 bits.
inline constexpr double kMostCells = 16'000;

/// Covers the errors of doubles wherever a length is not a whole number of cells.
inline constexpr double kRoundingRoom = 0x1p-10;

struct Point {
  double x = 0;
  double y = 0;

  bool operator==(const Point&) const = default;
};

/// A point inside an odd number of rings is material.
using Rings = std::vector<std::vector<Point>>;

/// An outline, with all the pieces that have it.
struct Figure {
  Rings rings;
  std::int32_t count = 1;        ///< 0 for an obstacle.
  std::vector<double> angles{};  ///< In degrees, anticlockwise. None stands for any.

  /// The figure is grown by this much, and grown figures may touch. So it is half the spacing, with
  /// kRoundingRoom more unless all points are whole cells. At odd angles, Shapes adds that room.
  double radius = 0;

  /// From the place of a piece to the lower left of its turned outline's box.
  Point shift{};
};

/// A defect, or a piece that does not move.
struct Obstacle {
  std::int32_t figure = 0;
  std::int32_t x = 0;
  std::int32_t row = 0;
  std::int32_t turn = 0;  ///< Among the shapes of its figure.
};

/// Room for pieces: a piece at x and row lies in it if x + its box's width is at most `w`, and so on.
struct Bin {
  double w = 0;
  double h = 0;
  std::vector<Obstacle> obstacles{};
};

/// Where a piece lies.
struct Pose {
  std::int32_t shape = 0;  ///< A figure at one of its angles, as Shapes numbers them.
  std::int32_t bin = 0;
  std::int32_t x = 0;
  std::int32_t row = 0;

  bool operator==(const Pose&) const = default;
};

}  // namespace snugpack::nest
