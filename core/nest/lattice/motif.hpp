#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <utility>
#include <vector>

#include "nest/shapes/shapes.hpp"

namespace snugpack::nest {

/// Offsets across, without the ends.
using Offsets = std::pair<std::int32_t, std::int32_t>;

/// The no-fit polygons of some shapes, row by row. Each is made when first asked for.
class NoFitTables {
 public:
  struct Table {
    std::int32_t firstRow = 0;
    std::vector<std::vector<Offsets>> rows;  ///< Apart and in order.
  };

  explicit NoFitTables(Shapes& shapes) : shapes_(shapes) {}

  /// Where `b` overlaps `a`.
  const Table& of(std::int32_t a, std::int32_t b);

  Effort effort = 0;

 private:
  Shapes& shapes_;
  std::map<std::pair<std::int32_t, std::int32_t>, Table> tables_;
};

/// Copies of a motif lie `period` apart in a line. Each line is `rise` rows above the last, and `skew`
/// further across.
struct Lattice {
  std::vector<Pose> motif;
  std::int32_t period = 0;
  std::int32_t rise = 0;
  std::int32_t skew = 0;

  /// Of the plane for each piece, in cells times rows.
  double areaOfPiece() const {
    return static_cast<double>(period) * rise / static_cast<double>(motif.size());
  }
};

/// A piece, or two that touch, and the closest lattices in which its copies do not overlap.
class Motif {
 public:
  Motif(NoFitTables& tables, std::vector<Pose> pieces);

  /// The least that is `least` or more.
  std::int32_t periodFrom(std::int32_t least);

  /// With the least rise at which a piece has between these two areas, and with no skew unless `maySkew`.
  std::optional<Lattice> latticeWith(std::int32_t period, double leastArea, double mostArea, bool maySkew);

 private:
  struct Pairing {
    const NoFitTables::Table* table;
    std::int32_t x;
    std::int32_t row;
  };

  /// Where a copy that is so many rows higher overlaps the motif.
  void findTaken(std::int32_t rows, std::vector<Offsets>& taken);
  bool holdsLines(const Lattice& lattice);

  NoFitTables& tables_;
  std::vector<Pose> pieces_;
  std::vector<Pairing> pairings_;
  std::int32_t height_ = 0;  ///< A copy that is so many rows higher is clear of it.
  std::vector<Offsets> next_;
  std::vector<Offsets> later_;
};

/// From 0 up to `period`.
inline std::int32_t wrapped(std::int64_t offset, std::int32_t period) {
  return static_cast<std::int32_t>((offset % period + period) % period);
}

}  // namespace snugpack::nest
