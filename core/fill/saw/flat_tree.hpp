#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <vector>

#include "problem/layout.hpp"

namespace snugpack {

/// A piece of a FlatTree.
struct Leaf {
  std::array<std::int32_t, 2> side;  ///< In x and y, as it lies.
  std::int32_t item;
  std::int16_t stage;  ///< Of the cut between it and the next piece. 0 for the last.
  bool turned;
  bool mayTurn;

  void turn() {
    if (!mayTurn) return;
    std::swap(side[0], side[1]);
    turned = !turned;
  }
  double area() const { return static_cast<double>(side[0]) * side[1]; }
  bool operator==(const Leaf&) const = default;
};

/// A cut tree as the list of its pieces, with the stage of the cut between each two. A *slice* of a stage is
/// a longest run with only later stages inside. Every list is some layout, so moves need no repair.
struct FlatTree {
  /// Deeper layouts are left as they are.
  static constexpr int kMostStages = 40;

  std::vector<Leaf> leaves;
  int firstAxis = 1;  ///< The slices of stage 1 lie side by side on it. 0 is x.

  int axisOf(int stage) const { return (firstAxis + stage + 1) & 1; }
  int stageBefore(std::size_t leaf) const { return leaf == 0 ? 0 : leaves[leaf - 1].stage; }

  /// The first stage of which the piece is a slice by itself.
  int stageOf(std::size_t leaf) const { return std::max({1, stageBefore(leaf), int{leaves[leaf].stage}}); }

  /// Of the slice of this stage that holds the piece.
  std::size_t sliceBegin(std::size_t leaf, int stage) const {
    while (stageBefore(leaf) > stage) --leaf;
    return leaf;
  }
  std::size_t sliceEnd(std::size_t leaf, int stage) const {
    while (leaves[leaf].stage > stage) ++leaf;
    return leaf + 1;
  }

  /// Takes a layout's pieces, pushed towards the origin. False if the rules of cutting do not allow it.
  bool assign(const Instance& instance, const Layout& layout);
  Layout layout() const;

  /// Puts the thickest slices first, so that equal measures follow each other. With `longestFirst` only those
  /// of one length, so that they can share a trim.
  void sort(bool longestFirst);

  /// Lays the pieces anew in two stages, the thickest first, in slices no longer than the room.
  void restack(int axis, std::array<Length, 2> room);

  bool operator==(const FlatTree&) const = default;
};

/// The stages that a tree may have. One that starts in the wrong direction has an idle first stage.
inline int stagesFrom(const Cutting& cutting, int firstAxis) {
  const bool mayStart = firstAxis == 0 ? cutting.mayStartAlong : cutting.mayStartAcross;
  return std::min(cutting.stages - (mayStart ? 0 : 1), FlatTree::kMostStages);
}

}  // namespace snugpack
