#pragma once

#include <cstdint>
#include <vector>

#include "nest/problem.hpp"

// What the outer search is asked, and its answer: which stock to take, and what lies on each.
namespace snugpack::nest {

/// No bin is wider or longer, so that sums of places stay within 32 bits.
inline constexpr double kLongestBin = 1e9;

/// A kind of sheet, or a strip.
struct Supply {
  Bin bin;  ///< A strip's is longer than any layout.
  bool isStrip = false;
  bool isTaken = false;  ///< It has fixed pieces, so every plan has all of it. Such sheets cost nothing more.
  std::int64_t count = 1;
  double cost = 0;  ///< Of a sheet, or of a cell of a strip's length.
  double area = 0;  ///< Likewise, with the margins.
  /// A strip's length beyond this is paid for. That is the reach of its fixed pieces, or less than 0 by its
  /// margins.
  double freeLength = 0;
};

struct Task {
  std::vector<Figure> figures;
  std::vector<double> areas;  ///< Of a piece of each figure.
  std::vector<Supply> supplies;
};

/// The pieces on a strip, or on each of some equal sheets. The bin of every pose is 0.
struct Nest {
  std::int32_t supply = 0;
  std::int64_t repeat = 1;
  std::vector<Pose> poses{};
  bool hasLattice = false;
};

/// Only nests on supplies that are taken may be empty. Pieces that are in none are unplaced.
using Nesting = std::vector<Nest>;

}  // namespace snugpack::nest
