#include "problem/saw_work.hpp"

#include <array>
#include <map>

namespace snugpack {
namespace {

/// The cuts and settings that an offcut as large as a whole sheet is worth.
constexpr double kWorkOfWholeOffcut = 100;

/// The panels that wait for a cut.
class PanelPile {
 public:
  void add(const Panel& panel) {
    for (const int axis : {0, 1}) byEnds_[axis].emplace(keyOf(panel, axis), panel);
  }

  /// Panels lie a blade apart, so a cut runs through one at the most.
  std::optional<Panel> take(const Cut& cut, int axis, Decimal blade) {
    const auto found = byEnds_[axis].upper_bound({cut.from, cut.to, cut.at});
    if (found == byEnds_[axis].end()) return std::nullopt;
    const Panel panel = found->second;
    if (panel.low[1 - axis] != cut.from || panel.high[1 - axis] != cut.to ||
        cut.at <= panel.low[axis] - blade)
      return std::nullopt;
    byEnds_[axis].erase(found);
    byEnds_[1 - axis].erase(keyOf(panel, 1 - axis));
    return panel;
  }

 private:
  using Key = std::array<Decimal, 3>;

  static Key keyOf(const Panel& panel, int axis) {
    return {panel.low[1 - axis], panel.high[1 - axis], panel.high[axis]};
  }

  std::array<std::map<Key, Panel>, 2> byEnds_;
};

template <typename OnCut>
void replay(const Job& job, const StockLayout& layout, OnCut onCut) {
  if (layout.cuts.empty()) return;
  const Decimal blade = job.stock.empty() ? job.spacing : rulesOf(job, job.stock.at(layout.stock)).spacing;
  PanelPile pile;
  pile.add(usableOf(job, layout));
  std::optional<Decimal> fence;
  for (const Cut& cut : layout.cuts) {
    const int axis = cut.direction == Direction::Along ? 0 : 1;
    const std::optional<Panel> panel = pile.take(cut, axis, blade);
    if (!panel) return;
    const Decimal measure = cut.at - panel->low[axis];
    const Decimal beyond = cut.at + blade;
    SawnCut sawn{*panel, measure, fence != measure};
    if (measure > Decimal()) pile.add(sawn.lower.emplace(panel->between(axis, panel->low[axis], cut.at)));
    if (beyond < panel->high[axis])
      pile.add(sawn.upper.emplace(panel->between(axis, beyond, panel->high[axis])));
    fence = measure;
    onCut(sawn);
  }
}

}  // namespace

Panel usableOf(const Job& job, const StockLayout& layout) {
  const Margins margins = job.stock.empty() ? marginsOf(job) : marginsOf(job, job.stock.at(layout.stock));
  return {{margins.left, margins.bottom}, {layout.w - margins.right, layout.h - margins.top}};
}

std::vector<SawnCut> replayCuts(const Job& job, const StockLayout& layout) {
  std::vector<SawnCut> cuts;
  cuts.reserve(layout.cuts.size());
  replay(job, layout, [&](const SawnCut& cut) { cuts.push_back(cut); });
  return cuts;
}

SawWork sawWorkOf(const Job& job, const StockLayout& layout) {
  SawWork work{std::ssize(layout.cuts)};
  replay(job, layout, [&](const SawnCut& cut) { work.settings += cut.isSetting ? 1 : 0; });
  return work;
}

SawWork sawWorkOf(const Job& job, const Plan& plan) {
  SawWork sum;
  for (const StockLayout& layout : plan.layouts) {
    const SawWork work = sawWorkOf(job, layout);
    sum.cuts += work.cuts * layout.repeat;
    sum.settings += work.settings * layout.repeat;
  }
  return sum;
}

double netWorkOf(double work, double offcutShare) {
  return work - kWorkOfWholeOffcut * offcutShare;
}

}  // namespace snugpack
