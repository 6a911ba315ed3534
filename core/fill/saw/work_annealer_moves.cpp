// The moves of WorkAnnealer. Each writes its drafts, and leaves the rest to `decide`.
#include <algorithm>

#include "fill/saw/work_annealer.hpp"

namespace snugpack {
namespace {

constexpr double kWholeSliceRate = 0.15;
constexpr double kReshapeRate = 0.04;
constexpr double kEqualsRate = 0.3;  ///< The chance that a block takes the equal pieces that follow,
constexpr double kRowRate = 0.2;     ///< and else that it takes some of the slices that follow.
constexpr int kTriesToMatch = 8;

bool sharesSide(const Leaf& piece, const Leaf& other, int axis) {
  return piece.side[axis] == other.side[axis] || (piece.mayTurn && piece.side[1 - axis] == other.side[axis]);
}

}  // namespace

void WorkAnnealer::move() {
  const bool isWholeSlice = random_.chance(kWholeSliceRate);
  const Block block = blockAt(anySpot(), isWholeSlice);
  if (random_.chance(kReshapeRate)) return reshape(block);
  const Spot target = spotFor(bins_[block.bin].tree.leaves[block.begin]);
  if (!random_.chance(parameters_.swapRate)) return relocate(block, target);
  swap(block, blockAt(target, isWholeSlice != random_.chance(kWholeSliceRate / 2)));
}

WorkAnnealer::Spot WorkAnnealer::anySpot() {
  const std::size_t bin = random_.below(bins_.size());
  return {bin, random_.below(bins_[bin].tree.leaves.size())};
}

WorkAnnealer::Spot WorkAnnealer::spotFor(const Leaf& leaf) {
  Spot spot = anySpot();
  for (int tries = random_.chance(parameters_.matchRate) ? kTriesToMatch : 0; tries > 0; --tries) {
    const FlatTree& tree = bins_[spot.bin].tree;
    if (sharesSide(leaf, tree.leaves[spot.leaf], 1 - tree.axisOf(std::max(tree.stageOf(spot.leaf), 2))))
      break;
    spot = anySpot();
    ++operations_;
  }
  return spot;
}

WorkAnnealer::Block WorkAnnealer::blockAt(Spot spot, bool isWholeSlice) {
  const FlatTree& tree = bins_[spot.bin].tree;
  int stage = tree.stageOf(spot.leaf);
  if (isWholeSlice && stage > 1) stage = 1 + static_cast<int>(random_.below(stage - 1));
  Block block{spot.bin, tree.sliceBegin(spot.leaf, stage), tree.sliceEnd(spot.leaf, stage), stage};
  const auto goesOn = [&] { return tree.leaves[block.end - 1].stage == stage; };
  const double draw = random_.unit();
  if (!isWholeSlice && draw < kEqualsRate) {
    while (goesOn() && tree.leaves[block.end].item == tree.leaves[spot.leaf].item)
      block.end = tree.sliceEnd(block.end, stage);
  } else if (draw > 1 - kRowRate) {
    for (bool more = true; more && goesOn(); more = random_.chance(0.5))
      block.end = tree.sliceEnd(block.end, stage);
  }
  // A piece that is a slice of the first stage is also the whole of a row in it.
  if (!isWholeSlice && stage == 1 && block.end == block.begin + 1) block.stage = 2;
  return block;
}

double WorkAnnealer::areaOf(const Block& block) const {
  double area = 0;
  for (std::size_t leaf = block.begin; leaf < block.end; ++leaf)
    area += bins_[block.bin].tree.leaves[leaf].area();
  return area;
}

/// Replaces a range of the tree by the block, as slices of this stage. Its pieces mostly turn so as to be as
/// wide as the neighbour, or else as they were in their row. The caller sets the stage after the last.
void WorkAnnealer::put(const Block& block, int stage, const Leaf& neighbour, FlatTree& tree,
                       std::size_t begin, std::size_t end) {
  const FlatTree& source = bins_[block.bin].tree;
  const Leaf& first = source.leaves[block.begin];
  const int across = 1 - tree.axisOf(std::max(stage, 2));
  bool turns = tree.axisOf(stage) != source.axisOf(block.stage);
  if (first.mayTurn) {
    const bool matches = sharesSide(first, neighbour, across);
    if (matches) turns = first.side[across] != neighbour.side[across];
    if (random_.chance(matches ? 0.1 : 0.35)) turns = !turns;
  }
  const std::size_t count = block.end - block.begin;
  const auto at = tree.leaves.begin() + static_cast<std::ptrdiff_t>(begin);
  if (count > end - begin) {
    tree.leaves.insert(at, count - (end - begin), first);
  } else {
    tree.leaves.erase(at, at + static_cast<std::ptrdiff_t>(end - begin - count));
  }
  for (std::size_t offset = 0; offset < count; ++offset) {
    Leaf& leaf = tree.leaves[begin + offset] = source.leaves[block.begin + offset];
    leaf.stage = static_cast<std::int16_t>(leaf.stage + stage - block.stage);
    if (turns) leaf.turn();
  }
}

void WorkAnnealer::relocate(const Block& block, Spot target) {
  const std::size_t count = block.end - block.begin;
  const bool isWithin = target.bin == block.bin;
  // No move could bring a piece back to an empty bin.
  if (count == bins_[block.bin].tree.leaves.size()) return;
  if (isWithin && target.leaf >= block.begin && target.leaf < block.end) return;
  if (isHopeless(target.bin, areaOf(block), block.bin, count)) return;
  FlatTree& giver = drafts_[isWithin ? 0 : 1] = bins_[block.bin].tree;
  if (block.begin > 0) {
    std::int16_t& before = giver.leaves[block.begin - 1].stage;
    before = std::min(before, giver.leaves[block.end - 1].stage);
  }
  const auto first = giver.leaves.begin() + static_cast<std::ptrdiff_t>(block.begin);
  giver.leaves.erase(first, first + static_cast<std::ptrdiff_t>(count));
  if (isWithin && target.leaf >= block.end) target.leaf -= count;
  FlatTree& taker = isWithin ? giver : drafts_[0] = bins_[target.bin].tree;

  // Beside the target, in line with it one stage later, or beside a slice that holds it.
  const int own = taker.stageOf(target.leaf);
  const double draw = random_.unit();
  int parting = draw < 0.55  ? std::max(own, 2)
                : draw < 0.7 ? own + 1
                             : 1 + static_cast<int>(random_.below(own));
  if (block.stage == 1) parting = std::max(1, parting - 1);
  const bool staysRow = block.stage > 1 && (parting == 1 ? random_.chance(0.9) : random_.chance(0.1));
  const std::size_t at = taker.sliceEnd(target.leaf, parting);
  put(block, parting + (staysRow ? 1 : 0), Leaf(taker.leaves[target.leaf]), taker, at, at);
  taker.leaves[at + count - 1].stage = taker.leaves[at - 1].stage;
  taker.leaves[at - 1].stage = static_cast<std::int16_t>(parting);
  decide(target.bin, block.bin, count);
}

void WorkAnnealer::swap(Block first, Block second) {
  const bool isWithin = first.bin == second.bin;
  const double surplus = areaOf(second) - areaOf(first);
  // The first is replaced first: the later of one bin, or that of the bin which grows.
  if (isWithin ? first.begin < second.begin : surplus < 0) std::swap(first, second);
  const std::size_t count = std::max(first.end - first.begin, second.end - second.begin);
  if (isWithin ? second.end > first.begin : isHopeless(first.bin, std::abs(surplus), second.bin, count))
    return;
  const auto replace = [&](const Block& old, const Block& block, FlatTree& tree) {
    const std::vector<Leaf>& leaves = bins_[old.bin].tree.leaves;
    // A row that takes the place of a whole slice, or the reverse, stays what it is.
    const int stage = old.stage == 1 && block.stage == 2 ? 2 : old.stage;
    put(block, stage, leaves[old.begin], tree, old.begin, old.end);
    tree.leaves[old.begin + block.end - block.begin - 1].stage = leaves[old.end - 1].stage;
  };
  replace(first, second, drafts_[0] = bins_[first.bin].tree);
  replace(second, first, isWithin ? drafts_[0] : drafts_[1] = bins_[second.bin].tree);
  decide(first.bin, second.bin, count);
}

/// Turns the block's pieces, or gives its sheet another first cut.
void WorkAnnealer::reshape(const Block& block) {
  FlatTree& tree = drafts_[0] = bins_[block.bin].tree;
  const double draw = random_.unit();
  if (draw < 0.7) {
    for (std::size_t leaf = block.begin; leaf < block.end; ++leaf) tree.leaves[leaf].turn();
  } else if (draw < 0.85) {
    const bool isOneSlice = tree.sliceEnd(0, 1) == tree.leaves.size();
    for (Leaf& leaf : std::span(tree.leaves).first(tree.leaves.size() - 1))
      leaf.stage = static_cast<std::int16_t>(leaf.stage + (isOneSlice ? -1 : 1));
    tree.firstAxis = 1 - tree.firstAxis;
  } else {
    const SheetKind& room = bins_[block.bin].room;
    tree.restack(static_cast<int>(random_.below(2)), {room.w, room.h});
    operations_ += 2 * std::ssize(tree.leaves);
  }
  decide(block.bin, block.bin, 0);
}

}  // namespace snugpack
