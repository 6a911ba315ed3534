#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <vector>

#include "bounds/sheets/cutting_stock_lp.hpp"
#include "method/record.hpp"

namespace snugpack {

/// A rectangle to fill by guillotine cuts.
struct StagedRoom {
  std::array<Length, 2> size{};  ///< In x and y.
  int axis = 1;                  ///< The slices of the first stage lie side by side in this direction.
  int stages = 2;
};

/// Whole prices in proportion to `suggested`, by item, and the factor that gives them. None is above 2^40,
/// and pieces that fill `area` are worth at most 2^60.
struct WholePrices {
  WholePrices(std::span<const Item> items, std::span<const double> suggested, Length area);

  std::vector<std::int64_t> of;
  double factor = 1;
};

/// The most valuable guillotine pattern, by Gilmore and Gomory's stages (doi:10.1287/opre.13.1.94). From the
/// last stage to the first, a knapsack lays the *blocks* of the stage after it side by side, from the
/// thinnest to the thickest, and each row that beats all shorter and thinner ones is a block of this stage.
/// Only those rows are kept, so the sides' magnitude does not matter.
///
/// An item's count limits each way round in each row of the last stage, and nothing else. So the pattern may
/// hold more than is wanted, and an exact answer is an upper bound on every pattern that does not.
class StagedKnapsack {
 public:
  /// As `precision`: nothing is thinned out.
  static constexpr int kExact = 62;

  /// Blocks side by side in the room.
  struct Slice {
    std::int32_t node;
    Length length;
    std::int64_t value;
  };

  /// A row is dropped unless it beats the next shorter by 2^-precision of its value, and a block that cannot
  /// be part of a pattern worth more than `floor`.
  void start(std::span<const Item> items, std::span<const std::int64_t> prices, const StagedRoom& room,
             int precision, std::int64_t floor = 0);

  /// Works until `budget`, which it lowers by what it spends, runs out. True once it has ended.
  bool advance(Effort& budget);

  /// Of the best pattern found. If `exact`, none is worth more than the greater of this and the floor.
  std::int64_t value() const { return best_.value; }
  bool exact() const { return precision_ == kExact; }

  /// False if there is none, or if it was too much to remember.
  bool hasPattern() const { return best_.value > 0 && best_.node != kForgotten; }

  std::vector<Yield> yields() const;

  /// Up to `most` of the pattern's slices. Not for a room of unlimited stages.
  std::vector<Slice> slices(std::size_t most) const;

  /// Calls `visit(position)` for the slice's pieces, as long as that returns true. True if it always did.
  template <typename Visit>
  bool forEachPiece(const Slice& slice, std::array<Length, 2> corner, Visit visit) const {
    std::vector<std::pair<std::int32_t, std::array<Length, 2>>> open{{slice.node, corner}};
    while (!open.empty()) {
      auto [node, at] = open.back();
      open.pop_back();
      for (; node >= 0; node = joins_[node].first) {
        open.emplace_back(joins_[node].second, at);
        open.back().second[joins_[node].axis] += joins_[node].offset;
      }
      if (!visit(Position{at[0], at[1], ~node / 2, ~node % 2 == 1})) return false;
    }
    return true;
  }

 private:
  // A node is an index into the joins, or the complement of twice an item's index, plus one if it is turned.
  static constexpr std::int32_t kEmpty = INT32_MIN;
  static constexpr std::int32_t kForgotten = INT32_MAX;

  struct Join {
    std::int32_t first;
    std::int32_t second;
    std::uint32_t offset : 31;
    std::uint32_t axis : 1;
  };

  struct Row {
    std::uint32_t length;
    std::int32_t node;
    std::int64_t value;
  };

  struct Block {
    std::uint32_t thickness;
    Row row;
  };

  void beginStage();
  void endStage();
  void addCopies(Row row, std::int64_t most);
  void addOnce(const Row& added);
  void collectBlocks(std::uint32_t thickness);
  bool isDominated(const Row& row) const;
  bool agreesWithJoins() const;
  std::int32_t join(const Row& first, const Row& second);

  std::span<const Item> items_;
  StagedRoom room_;
  int precision_ = kExact;
  double density_ = 0;   ///< The highest price of an area.
  double mostLoss_ = 0;  ///< What a block may fall short of that, for the floor's sake.
  int stagesLeft_ = 0;   ///< With the one under way.
  int axis_ = 0;
  std::vector<Join> joins_;
  std::size_t stageStart_ = 0;  ///< The first join of this stage.
  std::vector<Block> blocks_;   ///< What this stage has to lay, by thickness and then length.
  std::size_t next_ = 0;
  std::vector<Block> made_;
  std::vector<Row> rows_;    ///< From the empty one on, each longer and worth more than the one before.
  std::vector<Row> before_;  ///< The rows as they were at the last thickness.
  std::vector<Row> merged_;
  bool changed_ = false;
  Row best_{};
  std::int64_t work_ = 0;
};

}  // namespace snugpack
