#include <array>
#include <map>
#include <vector>

#include "problem/verify/faults.hpp"

namespace snugpack {
namespace {

/// The panels that lie on the bench as the cuts are made. Pieces are looked for only at the end: one that a
/// cut harmed is then no panel.
class Bench {
 public:
  Bench(const CuttingRules& rules, const StockLayout& layout) : rules_(rules) {
    const auto [left, right, bottom, top] = rules.margins;
    add({{left, bottom}, {layout.w - right, layout.h - top}});
  }

  Fault make(const Cut& cut) {
    const int axis = cut.direction == Direction::Along ? 0 : 1;
    const std::int32_t index = crossedBy(cut, axis);
    if (index < 0) return "does not run from edge to edge of one panel";
    const Board board = boards_[index];
    if (!hasRightStage(cut, board)) return "has the wrong stage, " + std::to_string(cut.stage);

    for (const int side : {0, 1}) lying_[side].erase(board.key(side));
    boards_[index].cutBy = &cut;
    for (const auto& [low, high] :
         {std::pair(board.low[axis], cut.at), {cut.at + rules_.spacing, board.high[axis]}}) {
      Board part{board.low, board.high, index};
      part.low[axis] = low;
      part.high[axis] = high;
      if (low < high) add(part);
    }
    return std::nullopt;
  }

  /// False unless the piece is a panel.
  bool collect(const Placement& piece) {
    const auto found = lying_[0].find({piece.y, piece.y + piece.h, piece.x + piece.w});
    if (found == lying_[0].end() || boards_[found->second].low[0] != piece.x) return false;
    boards_[found->second].pieces = 1;
    return true;
  }

  /// After the pieces are collected: a cut past the last stage that does more than trim one piece.
  const Cut* cutPastLimit() {
    for (auto board = boards_.rbegin(); rules_.stages && board != boards_.rend(); ++board) {
      if (board->pieces > 1 && board->cutBy->stage > *rules_.stages) return board->cutBy;
      if (board->parent >= 0) boards_[board->parent].pieces += board->pieces;
    }
    return nullptr;
  }

 private:
  /// Its ends across the axis, and its far end along it.
  using Key = std::array<Decimal, 3>;

  struct Board {
    std::array<Decimal, 2> low;
    std::array<Decimal, 2> high;
    std::int32_t parent = -1;
    std::int32_t pieces = 0;
    const Cut* cutBy = nullptr;

    Key key(int axis) const { return {low[1 - axis], high[1 - axis], high[axis]}; }
  };

  void add(const Board& board) {
    for (const int axis : {0, 1})
      lying_[axis].emplace(board.key(axis), static_cast<std::int32_t>(boards_.size()));
    boards_.push_back(board);
  }

  /// Panels lie a blade's width apart, so a cut meets at most one.
  std::int32_t crossedBy(const Cut& cut, int axis) const {
    const auto found = lying_[axis].upper_bound({cut.from, cut.to, cut.at});
    if (found == lying_[axis].end() || found->first[0] != cut.from || found->first[1] != cut.to) return -1;
    return boards_[found->second].low[axis] - rules_.spacing < cut.at ? found->second : -1;
  }

  bool hasRightStage(const Cut& cut, const Board& board) const {
    if (board.parent >= 0) {
      const Cut& maker = *boards_[board.parent].cutBy;
      return cut.stage == maker.stage + (maker.direction == cut.direction ? 0 : 1);
    }
    if (!rules_.firstCut) return cut.stage == 1 || cut.stage == 2;
    return cut.stage == (*rules_.firstCut == cut.direction ? 1 : 2);
  }

  const CuttingRules& rules_;
  std::vector<Board> boards_;  ///< All that ever were, each after its parent.
  std::array<std::map<Key, std::int32_t>, 2> lying_;
};

std::string describeCut(const StockLayout& layout, const Cut& cut) {
  return "cut " + std::to_string(&cut - layout.cuts.data() + 1) + " (" +
         (cut.direction == Direction::Along ? "along" : "across") + " at " + cut.at.toString() + ", from " +
         cut.from.toString() + " to " + cut.to.toString() + ") ";
}

}  // namespace

Fault findWrongCut(const CuttingRules& rules, const StockLayout& layout) {
  Bench bench(rules, layout);
  for (const Cut& cut : layout.cuts) {
    if (const Fault fault = bench.make(cut)) return describeCut(layout, cut) + *fault;
  }
  for (std::size_t index = 0; index < layout.placements.size(); ++index) {
    if (bench.collect(layout.placements[index])) continue;
    return "the cuts do not free piece " + std::to_string(index + 1) + " whole and at its size";
  }
  if (const Cut* cut = bench.cutPastLimit()) {
    return describeCut(layout, *cut) + "is of stage " + std::to_string(cut->stage) + ", past the limit of " +
           std::to_string(*rules.stages);
  }
  return std::nullopt;
}

}  // namespace snugpack
