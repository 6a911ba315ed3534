#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "fill/patterns/staged_knapsack.hpp"

namespace snugpack {

/// How closely a pattern is sought.
struct Thoroughness {
  int stages;
  int precision;  ///< See StagedKnapsack.
};

/// A kind of sheet in stock, and the direction of its first cut.
struct PricedRoom {
  std::int32_t sheet;
  int axis;

  StagedRoom staged(const Instance& instance, int stages) const {
    return {{instance.sheets[sheet].w, instance.sheets[sheet].h},
            axis,
            std::min(stages, instance.cutting.stages)};
  }
};

/// True if some sheet in stock has less area than all the pieces.
bool suitsPatterns(const Instance& instance);

/// Of any kind of sheet, and at least 1.
Length largestSheetArea(const Instance& instance);

/// Every way to begin a sheet that the instance allows, of the sheets that are left.
std::vector<PricedRoom> roomsOf(const Cutting& cutting, std::span<const SheetKind> sheets);

/// What the layout yields, by rising item.
std::vector<Yield> yieldsOf(const Layout& layout);

/// Fills a sheet with no more pieces than are wanted. It keeps those slices of StagedKnapsack's pattern for
/// which there are pieces, the densest first, and fills the rest of the room anew. Where there are none, it
/// fills the densest slice in the same way, with one stage less.
class PatternFiller {
 public:
  void start(std::span<const Item> wanted, std::span<const std::int64_t> prices, const StagedRoom& room,
             int precision);

  /// Works until `budget`, which it lowers by what it spends, runs out. True once it has ended.
  bool advance(Effort& budget);

  /// It may be empty.
  Layout layout(std::int32_t sheet) const;

 private:
  struct OpenRoom {
    StagedRoom room;
    std::array<Length, 2> corner;
    std::size_t firstPiece;
  };

  void takeSlices();
  void take(const StagedKnapsack::Slice& slice);
  void passPieces(std::size_t first);
  void close();

  std::vector<Item> wanted_;
  std::vector<std::int64_t> prices_;
  int precision_ = 0;
  StagedKnapsack knapsack_;
  std::vector<OpenRoom> open_;  ///< Each is a slice of the one before.
  std::vector<Position> positions_;
  Effort unpaid_ = 0;
};

}  // namespace snugpack
