#include "problem/plan_cuts.hpp"

#include <algorithm>
#include <limits>
#include <optional>
#include <tuple>

#include "problem/panel.hpp"

namespace snugpack {
namespace {

constexpr int kStockSidesPerOffcutSide = 25;

struct CutList {
  std::vector<Cut> cuts;
  std::vector<Panel> waste;
  bool keepsRules = true;

  /// Lower is better.
  auto rank() const {
    double largest = 0;
    for (const Panel& panel : waste) largest = std::max(largest, panel.area());
    return std::tuple(!keepsRules, -largest, cuts.size());
  }
};

/// Makes every cut that a panel allows in one direction, and then finishes its parts one after the other.
class Saw {
 public:
  Saw(const Job& job, std::span<Panel> pieces) : job_(job), pieces_(pieces) {}

  CutList cutUp(const Panel& usable, int firstAxis) && {
    waiting_.push_back({usable, pieces_, firstAxis, 1});
    while (!waiting_.empty()) {
      const Task task = waiting_.back();
      waiting_.pop_back();
      const std::size_t below = waiting_.size();
      slice(task);
      std::reverse(waiting_.begin() + static_cast<std::ptrdiff_t>(below), waiting_.end());
    }
    return std::move(list_);
  }

 private:
  struct Task {
    Panel panel;
    std::span<Panel> pieces;
    int axis;
    int stage;
  };

  void slice(const Task& task) {
    const auto& [panel, pieces, axis, stage] = task;
    std::sort(pieces.begin(), pieces.end(),
              [axis = axis](const Panel& a, const Panel& b) { return a.low[axis] < b.low[axis]; });
    if (pieces.size() > 1 && stage > job_.stages.value_or(std::numeric_limits<int>::max())) {
      list_.keepsRules = false;
    }
    Decimal edge = panel.low[axis];
    for (std::size_t first = 0, end = 0; first < pieces.size(); first = end) {
      const Decimal low = pieces[first].low[axis];
      Decimal high = pieces[first].high[axis];
      for (end = first + 1; end < pieces.size() && pieces[end].low[axis] < high + job_.spacing; ++end) {
        high = std::max(high, pieces[end].high[axis]);
      }
      if (edge < low) cut(task, low - job_.spacing);
      if (edge < low - job_.spacing) list_.waste.push_back(panel.between(axis, edge, low - job_.spacing));
      if (high < panel.high[axis]) cut(task, high);
      edge = high + job_.spacing;

      // A panel that an earlier stage made is tight across this one.
      if (stage > 1 && end - first == pieces.size()) {
        list_.keepsRules = list_.keepsRules && pieces.size() == 1;
      } else {
        waiting_.push_back(
            {panel.between(axis, low, high), pieces.subspan(first, end - first), 1 - axis, stage + 1});
      }
    }
    if (edge < panel.high[axis]) list_.waste.push_back(panel.between(axis, edge, panel.high[axis]));
  }

  void cut(const Task& task, Decimal at) {
    list_.cuts.push_back({task.stage, task.axis == 0 ? Direction::Along : Direction::Across, at,
                          task.panel.low[1 - task.axis], task.panel.high[1 - task.axis]});
  }

  const Job& job_;
  std::span<Panel> pieces_;
  std::vector<Task> waiting_;
  CutList list_;
};

CutList bestCutList(const Job& job, const Panel& usable, std::span<Panel> pieces, bool isStrip) {
  std::optional<CutList> best;
  for (const Direction first : {Direction::Across, Direction::Along}) {
    if (job.firstCut.value_or(first) != first || (isStrip && best && best->keepsRules)) continue;
    CutList list = Saw(job, pieces).cutUp(usable, first == Direction::Along ? 0 : 1);
    if (!best || list.rank() < best->rank()) best = std::move(list);
  }
  // A first stage that needed no cut is not counted, unless its direction was asked for.
  if (!job.firstCut && !best->cuts.empty() && best->cuts.front().stage == 2) {
    for (Cut& cut : best->cuts) --cut.stage;
  }
  return std::move(*best);
}

std::vector<Offcut> worthKeeping(std::vector<Panel> waste, Decimal stockSide) {
  const auto isSliver = [&](const Panel& panel) {
    return std::min(panel.side(0), panel.side(1)).ticks() < stockSide.ticks() / kStockSidesPerOffcutSide;
  };
  std::stable_sort(waste.begin(), waste.end(),
                   [](const Panel& a, const Panel& b) { return a.area() > b.area(); });
  std::vector<Offcut> offcuts;
  for (const Panel& panel : waste) {
    if (offcuts.size() == kMostOffcuts || (!offcuts.empty() && isSliver(panel))) continue;
    offcuts.push_back({panel.low[0], panel.low[1], panel.side(0), panel.side(1)});
  }
  return offcuts;
}

}  // namespace

void planCuts(const Job& job, StockLayout& layout) {
  layout.cuts.clear();
  layout.offcuts.clear();
  const bool isStrip = job.stock.empty() || !job.stock.at(layout.stock).h;
  if (layout.placements.empty() || (isStrip && job.cuts == Cuts::Free)) return;

  const auto [left, right, bottom, top] = marginsOf(job);
  const Panel usable{{left, bottom}, {layout.w - right, layout.h - top}};
  std::vector<Panel> pieces;
  pieces.reserve(layout.placements.size());
  for (const Placement& piece : layout.placements) {
    pieces.push_back({{piece.x, piece.y}, {piece.x + piece.w, piece.y + piece.h}});
  }
  CutList list = job.cuts == Cuts::Free
                     ? CutList{{}, findFreeOffcuts(usable, pieces, job.spacing, kMostOffcuts)}
                     : bestCutList(job, usable, pieces, isStrip);
  layout.cuts = std::move(list.cuts);
  layout.offcuts = worthKeeping(std::move(list.waste), isStrip ? layout.w : std::min(layout.w, layout.h));
}

}  // namespace snugpack
