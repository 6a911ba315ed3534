#include "fill/saw/flat_tree.hpp"

#include <algorithm>
#include <tuple>

#include "fill/guillotine/slices.hpp"

namespace snugpack {
namespace {

using Extent = std::array<Length, 2>;

bool addSlices(FlatTree& tree, const Instance& instance, std::span<Position> positions, int stage) {
  if (positions.size() == 1) {
    const Position& at = positions.front();
    const Item& item = instance.items[at.item];
    const std::array side{static_cast<std::int32_t>(item.width(at.turned)),
                          static_cast<std::int32_t>(item.height(at.turned))};
    tree.leaves.push_back({side, at.item, 0, at.turned, item.mayTurn});
    return true;
  }
  const std::vector<std::span<Position>> slices = slicesOf(positions, instance.items, tree.axisOf(stage));
  if (slices.size() == 1 || stage > stagesFrom(instance.cutting, tree.firstAxis)) return false;
  for (const std::span<Position> slice : slices) {
    if (!addSlices(tree, instance, slice, stage + 1)) return false;
    tree.leaves.back().stage = static_cast<std::int16_t>(stage);
  }
  return true;
}

/// Lays the slices of this stage from piece `first` on, and returns their far corner.
Extent laySlices(const FlatTree& tree, std::size_t first, int stage, Extent corner, Layout& layout) {
  const int axis = tree.axisOf(stage);
  Extent far = corner;
  do {
    const Leaf& leaf = tree.leaves[first];
    Extent reach{corner[0] + leaf.side[0], corner[1] + leaf.side[1]};
    if (leaf.stage > stage) {
      reach = laySlices(tree, first, stage + 1, corner, layout);
    } else {
      layout.positions.push_back({corner[0], corner[1], leaf.item, leaf.turned});
    }
    far[axis] = corner[axis] = reach[axis];
    far[1 - axis] = std::max(far[1 - axis], reach[1 - axis]);
    first = layout.positions.size();
  } while (tree.leaves[first - 1].stage == stage);
  return far;
}

/// Sorts a slice of the stage before this one, and returns its size.
Extent sortSlices(FlatTree& tree, std::size_t begin, std::size_t end, int stage, bool longestFirst) {
  if (end - begin == 1) return {tree.leaves[begin].side[0], tree.leaves[begin].side[1]};
  const int axis = tree.axisOf(stage);
  std::vector<std::tuple<Length, Length, std::size_t, std::size_t>> slices;
  Extent extent{};
  for (std::size_t first = begin, last = 0; first < end; first = last) {
    last = tree.sliceEnd(first, stage);
    const Extent size = sortSlices(tree, first, last, stage + 1, longestFirst);
    const int key = longestFirst ? 1 - axis : axis;
    slices.emplace_back(-size[key], -size[1 - key], first, last);
    extent[axis] += size[axis];
    extent[1 - axis] = std::max(extent[1 - axis], size[1 - axis]);
  }
  std::sort(slices.begin(), slices.end());
  std::vector<Leaf> sorted;
  for (const auto& [firstKey, secondKey, first, last] : slices) {
    sorted.insert(sorted.end(), tree.leaves.data() + first, tree.leaves.data() + last);
    sorted.back().stage = static_cast<std::int16_t>(stage);
  }
  sorted.back().stage = tree.leaves[end - 1].stage;
  std::copy(sorted.begin(), sorted.end(), tree.leaves.data() + begin);
  return extent;
}

}  // namespace

bool FlatTree::assign(const Instance& instance, const Layout& layout) {
  std::vector<Position> positions = layout.positions;
  for (const int axis : {1, 0}) {
    leaves.clear();
    firstAxis = axis;
    if (!addSlices(*this, instance, positions, 1)) continue;
    leaves.back().stage = 0;
    return true;
  }
  return false;
}

Layout FlatTree::layout() const {
  Layout layout;
  layout.positions.reserve(leaves.size());
  if (!leaves.empty()) layout.height = laySlices(*this, 0, 1, {}, layout)[1];
  return layout;
}

void FlatTree::sort(bool longestFirst) {
  if (!leaves.empty()) sortSlices(*this, 0, leaves.size(), 1, longestFirst);
}

void FlatTree::restack(int axis, std::array<Length, 2> room) {
  firstAxis = axis;
  std::sort(leaves.begin(), leaves.end(), [axis](const Leaf& a, const Leaf& b) {
    return std::tie(b.side[axis], b.side[1 - axis], a.item, a.turned) <
           std::tie(a.side[axis], a.side[1 - axis], b.item, b.turned);
  });
  Length length = 0;
  for (std::size_t index = 0; index < leaves.size(); ++index) {
    const Length side = leaves[index].side[1 - axis];
    const bool joins = length + side <= room[1 - axis];
    if (index > 0) leaves[index - 1].stage = joins ? 2 : 1;
    leaves[index].stage = 0;
    length = (joins ? length : 0) + side;
  }
}

}  // namespace snugpack
