#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "nest/overlap/no_fit.hpp"
#include "nest/shapes/shapes.hpp"

namespace snugpack::nest {

/// Fills one bin piece by piece, each at the lowest and then leftmost place that it finds, in holes too.
class BottomLeft {
 public:
  BottomLeft(Shapes& shapes, Bin bin, std::int32_t binIndex = 0);

  /// At the usual angle that reaches least far up. Nothing if it has no room.
  std::optional<Pose> place(std::int32_t figure);

  /// For a piece that has its place already.
  void add(const Pose& pose);

  /// Whether a pose is clear of the obstacles and the pieces.
  bool isFree(const Pose& pose);

  /// The first row above all pieces. Obstacles do not count.
  std::int32_t endRow() const { return endRow_; }

  Effort effort() const { return effort_; }

 private:
  void block(const Pose& pose);
  void findTaken(const Raster& raster, std::int32_t row);
  std::optional<Pose> lowest(std::int32_t shape, double below);
  std::optional<std::int32_t> leftmost(const Raster& raster, std::int32_t row, std::int32_t lastX);

  Shapes& shapes_;
  Bin bin_;
  std::int32_t binIndex_;
  std::int32_t stride_;  ///< In rows.
  std::int32_t bandRows_;
  std::int32_t endRow_ = 0;
  std::int32_t floor_ = 0;                ///< No place is looked for below this row.
  std::vector<std::vector<Pose>> bands_;  ///< The pieces that have a row in each.
  std::vector<std::int32_t> fullBelow_;   ///< By shape: no place was found below this row.
  std::vector<std::pair<std::int32_t, std::int32_t>> taken_;
  Effort effort_ = 0;
};

}  // namespace snugpack::nest
