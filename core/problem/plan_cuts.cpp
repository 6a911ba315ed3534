#include "problem/plan_cuts.hpp"

#include <algorithm>

#include "problem/saw_work.hpp"
#include "problem/sawing.hpp"

namespace snugpack {
namespace {

constexpr int kStockSidesPerOffcutSide = 25;

/// The largest leftover, and others with no side below `leastSide`.
std::vector<Offcut> worthListing(std::vector<Panel> leftovers, Decimal leastSide) {
  if (leftovers.empty()) return {};
  const auto isSliver = [&](const Panel& panel) {
    return std::min(panel.side(0), panel.side(1)) < leastSide;
  };
  leftovers.erase(std::remove_if(leftovers.begin() + 1, leftovers.end(), isSliver), leftovers.end());
  std::stable_sort(leftovers.begin(), leftovers.end(),
                   [](const Panel& a, const Panel& b) { return a.area() > b.area(); });
  leftovers.resize(std::min(leftovers.size(), kMostOffcuts));
  std::vector<Offcut> offcuts;
  offcuts.reserve(leftovers.size());
  for (const Panel& panel : leftovers)
    offcuts.push_back({panel.low[0], panel.low[1], panel.side(0), panel.side(1)});
  return offcuts;
}

}  // namespace

void planCuts(const Job& job, StockLayout& layout) {
  layout.cuts.clear();
  layout.offcuts.clear();
  const Stock plainStrip{job.width};
  const Stock& entry = job.stock.empty() ? plainStrip : job.stock.at(layout.stock);
  const CuttingRules rules = rulesOf(job, entry);
  const Blank blank{usableOf(job, layout), !entry.h, entry.defects};
  if (layout.placements.empty() || (blank.isStrip && rules.cuts == Cuts::Free)) return;

  std::vector<Panel> pieces;
  pieces.reserve(layout.placements.size());
  for (const Placement& piece : layout.placements) {
    pieces.push_back({{piece.x, piece.y}, {piece.x + piece.w, piece.y + piece.h}});
  }
  std::vector<Panel> leftovers;
  if (rules.cuts == Cuts::Free) {
    leftovers = soundLeftovers(rules, entry.defects,
                               findFreeOffcuts(blank.usable, pieces, rules.spacing, kMostOffcuts,
                                               !entry.pinned.empty() || !entry.defects.empty()));
  } else {
    Sawing sawing = sawUp(rules, blank, pieces);
    layout.cuts = std::move(sawing.cuts);
    leftovers = std::move(sawing.leftovers);
  }
  const Decimal side = blank.isStrip ? layout.w : std::min(layout.w, layout.h);
  layout.offcuts =
      worthListing(std::move(leftovers),
                   Decimal::fromTicks(rules.minOffcut ? 0 : side.ticks() / kStockSidesPerOffcutSide));
}

}  // namespace snugpack
