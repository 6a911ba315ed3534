#pragma once

#include <cstdint>
#include <map>
#include <vector>

#include "nest/bottom_left.hpp"
#include "nest/lattice/motif.hpp"

namespace snugpack::nest {

/// Lays many pieces of one figure in a lattice, alone or in pairs of which one is turned by half a circle:
/// the double lattices of Kuperberg and Kuperberg (doi:10.1007/BF02187800). One of its two directions runs
/// across the stock.
class Lattices {
 public:
  /// Fewer pieces of a figure are better searched one by one.
  static constexpr std::int64_t kLeastPieces = 30;

  explicit Lattices(Shapes& shapes) : shapes_(shapes), tables_(shapes) {}

  /// Up to `count` poses above the placer's pieces and clear of its obstacles, the lowest first: as many as
  /// possible, and then as low.
  std::vector<Pose> band(std::int32_t figure, const Bin& bin, std::int64_t count, BottomLeft& placer);

  Effort effort() const { return tables_.effort; }

 private:
  /// The densest few for each of its usual angles.
  const std::vector<Lattice>& densestOf(std::int32_t figure);
  std::vector<Lattice> densestPairs(std::int32_t a, std::int32_t b, double mostArea);

  /// Those of its motif that suit the width.
  std::vector<Lattice> variantsOf(const Lattice& densest, const Bin& bin);

  /// In cells times rows.
  double coveredBy(std::int32_t shape);

  Shapes& shapes_;
  NoFitTables tables_;
  std::map<std::int32_t, std::vector<Lattice>> densest_;
};

}  // namespace snugpack::nest
