#include "paper/decoder/decoder.hpp"

#include <algorithm>
#include <cassert>
#include <utility>

#include "paper/decoder/heap_skyline.hpp"
#include "paper/decoder/mask_index.hpp"
#include "paper/decoder/tree_index.hpp"
#include "paper/decoder/unplaced.hpp"

namespace snugpack {
namespace {

/// Up to here masks are quicker than trees.
constexpr std::size_t kMostSlotsForMasks = 1024;

/// The tops at or above the gap belong to pieces that cross its level or end at it: two rows at most.
std::size_t mostTops(const Instance& instance, const Shapes& shapes) {
  const Length row = shapes.byWidth.empty() ? 0 : instance.width / shapes.byWidth.front().size.w;
  return static_cast<std::size_t>(std::min(instance.pieceCount(), 2 * row + 1));
}

/// Scores no piece. It asks the index for the rows of Table 1 from the top, until one has candidates.
template <typename Index>
class IndexedDecoder final : public Decoder {
 public:
  IndexedDecoder(const Instance& instance, const Rules& rules)
      : shapes_(instance),
        unplaced_(shapes_, static_cast<std::size_t>(instance.pieceCount())),
        index_(shapes_, unplaced_.shapeAt().size()),
        skyline_(instance.width, mostTops(instance, shapes_)) {
    layout_.positions.resize(static_cast<std::size_t>(instance.pieceCount()));
    IndexedDecoder::setRules(rules);
  }

  const Layout& decode(const Sequence& sequence) override {
    assert(sequence.size() == layout_.positions.size());
    unplaced_.start(sequence);
    index_.start(unplaced_.shapeAt(), unplaced_.candidates());
    skyline_.clear();
    layout_.height = 0;
    for (Position& position : layout_.positions) {
      const ShapeId narrowest = unplaced_.narrowest();
      while (skyline_.gap().width < shapes_.byWidth[narrowest].size.w) skyline_.raise();
      const Gap gap = skyline_.gap();
      gatherTies(gap, narrowest);
      position = place(gap, chooseAmongTies(gap));
    }
    assert(skyline_.isConsistent());
    return layout_;
  }

  void setRules(const Rules& rules) override {
    rules_ = rules;
    const std::size_t mostTies = std::min(rules.tiesToKeep(), shapes_.byWidth.size());
    ties_ = Ties(mostTies);
    sizes_.resize(mostTies);
    index_.reserve(mostTies);
  }

  const Rules& rules() const override { return rules_; }

 private:
  void gatherTies(const Gap& gap, ShapeId narrowest) {
    ties_.clear();
    if (!rules_.useScorerOne) return index_.gather({0, shapes_.widths.equalTo(gap.width).end}, ties_);
    const auto [w, h] = shapes_.byWidth[narrowest].size;
    // Turned, the narrowest piece is `w` high.
    if ((gap.levelWithWall(h) || gap.levelWithWall(w)) && unplaced_.isLastOfItem(narrowest)) {
      gatherBesideNarrowest(gap, shapes_.byWidth[narrowest]);
    } else {
      gatherBestRow(gap, w);
    }
  }

  /// Returns the score of the ties, which is 0 if there are none.
  int gatherBestRow(const Gap& gap, Length narrowest) {
    shapes_.heights.prefetch(gap.leftWall);
    shapes_.heights.prefetch(gap.rightWall);
    const Range filling = shapes_.widths.equalTo(gap.width);
    const Length topWall = heightOf(rules_.topWall, gap);
    const Length otherWall = gap.leftWall + gap.rightWall - topWall;
    const Range top = shapes_.heights.equalTo(topWall);
    const Range other = otherWall == topWall ? Range{} : shapes_.heights.equalTo(otherWall);
    const auto found = [&](Range widths, auto... heights) {
      index_.gather(widths, heights..., ties_);
      return !ties_.empty();
    };
    if (!filling.empty()) {
      if (found(filling, top, Range{})) return 7;
      if (found(filling, other, Range{})) return 6;
      if (found(filling)) return 5;
    }
    if (!top.empty() || !other.empty()) {
      const Range leavingRoom{0, shapes_.widths.equalTo(gap.width - narrowest).end};
      if (found(leavingRoom, top, other)) return 4;
      if (found({leavingRoom.end, filling.begin}, top, other)) {
        const auto leaving = [&](Length slack) {
          return Range{shapes_.widths.equalTo(gap.width - slack).begin, filling.begin};
        };
        ties_.clear();
        if (found(leaving(alphaSlack(narrowest)), top, other)) return 3;
        if (found(leaving(betaSlack(narrowest)), top, other)) return 2;
        found(leaving(narrowest), top, other);
        return 1;
      }
    }
    found({0, filling.begin});
    return 0;
  }

  /// The narrowest piece alone is judged against the next narrowest, so it is scored apart from the index.
  void gatherBesideNarrowest(const Gap& gap, const IndexedShape& narrowest) {
    forEachShape(narrowest.item, [&](ShapeId id) { index_.move(id, unplaced_.candidates()[id], kNoSlot); });
    int best = gatherBestRow(gap, narrowest.size.w);
    forEachShape(narrowest.item, [&](ShapeId id) {
      const Slot slot = unplaced_.candidates()[id];
      index_.move(id, kNoSlot, slot);
      const auto [w, h] = shapes_.byWidth[id].size;
      if (w > gap.width) return;
      const int score = scorerOne(gap, w, h, unplaced_.nextNarrowestWidth(), rules_.topWall);
      if (score > best) ties_.clear();
      if (score >= best) ties_.insert(slot);
      best = std::max(best, score);
    });
  }

  ShapeId chooseAmongTies(const Gap& gap) {
    const auto shapeOf = [&](std::size_t tie) { return unplaced_.shapeAt()[ties_[tie]]; };
    assert(!ties_.empty());
    std::size_t count = 0;
    for (Slot end = kNoSlot; count < ties_.size() && ties_[count] < end; ++count) {
      index_.expectMove(shapeOf(count));
      sizes_[count] = shapes_.byWidth[shapeOf(count)].size;
      if (rules_.stopAtRepeat) end = std::min(end, unplaced_.repeatOf(ties_[count]));
    }
    if (count == 1) return shapeOf(0);
    return shapeOf(
        rules_.scorerTwo->choose(unplaced_.situationAt(gap), {sizes_.data(), count}, rules_.levels));
  }

  Position place(const Gap& gap, ShapeId chosen) {
    const IndexedShape& shape = shapes_.byWidth[chosen];
    const auto [w, h] = shape.size;
    const Length x = gap.xFor(w, h);
    skyline_.place(x, w, h);
    layout_.height = std::max(layout_.height, gap.y + h);
    forEachShape(shape.item, [&](ShapeId id) {
      const Slot from = unplaced_.candidates()[id];
      index_.move(id, from, unplaced_.advance(id));
    });
    return {x, gap.y, shape.item, chosen != shapes_.ofItem[shape.item][0]};
  }

  template <typename Action>
  void forEachShape(std::int32_t item, Action action) {
    const auto [unturned, turned] = shapes_.ofItem[item];
    action(unturned);
    if (turned != kNoShape) action(turned);
  }

  Rules rules_;
  Shapes shapes_;
  Unplaced unplaced_;
  Index index_;
  HeapSkyline skyline_;
  Ties ties_{0};
  std::vector<Size> sizes_;  ///< Of the ties.
  Layout layout_;
};

}  // namespace

std::unique_ptr<Decoder> makeDecoder(const Instance& instance, const Rules& rules) {
  const bool turning = anyMayTurn(instance.items);
  if (static_cast<std::size_t>(instance.pieceCount()) * (turning ? 2 : 1) <= kMostSlotsForMasks) {
    return std::make_unique<IndexedDecoder<MaskIndex>>(instance, rules);
  }
  return std::make_unique<IndexedDecoder<TreeIndex>>(instance, rules);
}

}  // namespace snugpack
