#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <vector>

#include "method/record.hpp"

namespace snugpack {

/// Decides whether a few pieces can be cut from a sheet edge to edge. For each subset it finds the least
/// rectangles that hold it, from those of its parts, and drops any that waste more than the sheet can spare.
class GuillotineFit {
 public:
  /// The time grows threefold with each piece.
  static constexpr std::size_t kMostPieces = 11;

  enum class Verdict : std::uint8_t { Fits, DoesNotFit, Unknown };

  /// Each of `pieces` is one piece, whatever its count, and equal ones should follow each other. Adds what it
  /// spends to `effort`, and gives up after about a millisecond.
  Verdict decide(std::span<const Item> pieces, const SheetKind& sheet, const Cutting& cutting,
                 Effort& effort);

  /// After Fits. A position's item is the index of its piece, or of an equal one.
  std::vector<Position> positions() const;

 private:
  using Size = std::array<Length, 2>;

  /// Two of `blocks_` side by side, or on kBothAxes a piece and whether it is turned.
  struct Block {
    Size size;
    std::uint32_t first;
    std::uint32_t second;
    int axis;
  };

  /// Of `blocks_`, from narrow and high to wide and low.
  struct Range {
    std::uint32_t first = 0;
    std::uint32_t end = 0;
  };

  void startWithPieces(std::span<const Item> pieces);
  void addStage(int axis);
  void combine(Range first, Range second, int axis, Length mostArea);
  Range keepLeast();

  static constexpr int kBothAxes = 2;

  Size room_{};
  std::size_t repeats_ = 0;        ///< The pieces that equal the one before, as a subset.
  std::vector<Length> mostAreas_;  ///< By subset: its own area, and what the sheet can spare.
  std::vector<Block> blocks_;
  std::vector<Range> least_;  ///< By subset.
  std::vector<Range> earlier_;
  std::vector<Block> found_;
  std::int64_t work_ = 0;
};

}  // namespace snugpack
