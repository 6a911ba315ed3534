#pragma once

#include <cstdint>
#include <vector>

#include "method/record.hpp"
#include "nest/problem.hpp"
#include "nest/shapes/raster.hpp"

namespace snugpack::nest {

/// A figure at one angle.
struct Shape {
  Raster rows;
  Raster columns;  ///< With x and y swapped.
  std::int32_t figure = 0;
  double degrees = 0;
  double w = 0;  ///< Of the outline's box, never less.
  double h = 0;
  Point centre;    ///< The same point of the figure at every angle.
  float size = 1;  ///< The root of the hull's area, where the typical piece has 1.
};

/// The shapes of one figure are numbered from `first`, by their angles.
struct Turns {
  std::int32_t first = 0;
  std::int32_t count = 0;
  bool isFree = false;
  /// Those to try first: all that differ or, of a figure that turns freely, the right angles and those that
  /// lay a long edge along an axis.
  std::vector<std::int32_t> usual{};
  double hullArea = 0;
};

/// Every figure at every angle that the search may give it. The rasters are made when first asked for.
class Shapes {
 public:
  /// The figures must outlive this.
  explicit Shapes(const std::vector<Figure>& figures);

  const std::vector<Figure>& figures() const { return figures_; }
  const Turns& turnsOf(std::int32_t figure) const { return turns_[figure]; }
  std::int32_t count() const { return static_cast<std::int32_t>(shapes_.size()); }

  /// The side of a square with the mean area of the pieces' hulls.
  double typicalSize() const { return typicalSize_; }

  /// Its rasters may be empty.
  const Shape& operator[](std::int32_t shape) const { return shapes_[shape]; }

  const Shape& withRasters(std::int32_t shape) {
    if (shapes_[shape].rows.slabs.empty()) rasterise(shapes_[shape]);
    return shapes_[shape];
  }

  /// The shape of a figure whose angle is nearest.
  std::int32_t nearest(std::int32_t figure, double degrees) const;

  Effort effort() const { return effort_; }

 private:
  void addShapes(std::int32_t figure, double step);
  void rasterise(Shape& shape);

  const std::vector<Figure>& figures_;
  std::vector<Turns> turns_;
  std::vector<Shape> shapes_;
  double typicalSize_ = 0;
  Effort effort_ = 0;
};

/// The last x and the last row at which a shape lies within a bin. They are negative if it does not fit.
struct Reach {
  std::int32_t x = 0;
  std::int32_t row = 0;

  bool fits() const { return x >= 0 && row >= 0; }
};

inline Reach reachOf(const Shape& shape, const Bin& bin) {
  const auto wholeOf = [](double room) {
    const auto whole = static_cast<std::int32_t>(room);
    return room < 0 ? -1 : whole;
  };
  return {wholeOf(bin.w - shape.w), wholeOf((bin.h - shape.h) / kCellsInRow)};
}

}  // namespace snugpack::nest
