#pragma once

#include <map>
#include <optional>
#include <utility>
#include <vector>

#include "write/drawing.hpp"

namespace snugpack {

/// The pieces of a drawing, whether rectangles or outlines. A piece is an index into its frame's placements.
class DrawnPieces {
 public:
  explicit DrawnPieces(const Job& job) : job_(job) {}

  /// A piece that lies in a hole comes before the piece that has the hole, which would fall out with it.
  std::vector<std::size_t> cuttingOrder(const Frame& frame) const;

  /// Inner rings first, and with no point twice in a row. None for a rectangle that is its own box.
  std::vector<Ring> ringsOf(const Frame& frame, std::size_t piece) const;

  /// A large rectangle inside the piece, for its label. A sliver has none.
  std::optional<DrawnBox> roomOf(const Frame& frame, std::size_t piece);

 private:
  bool isItsBox(const Frame& frame, std::size_t piece) const;

  const Job& job_;
  /// By part and angle, from the lower left of the turned box.
  std::map<std::pair<std::int32_t, Decimal::Ticks>, std::optional<DrawnBox>> rooms_;
};

}  // namespace snugpack
