#include "problem/saw_work.hpp"

#include <map>
#include <unordered_map>
#include <utility>

namespace snugpack {
namespace {

/// The cuts and settings that an offcut as large as a whole sheet is worth.
constexpr double kWorkOfWholeOffcut = 100;

int axisOf(const Cut& cut) {
  return cut.direction == Direction::Along ? 0 : 1;
}

/// The panels that wait for a cut. They are kept in small rows, one for each direction and pair of ends that
/// some cut has, since one index of a million panels would miss the cache at every step.
class PanelPile {
 public:
  explicit PanelPile(const std::vector<Cut>& cuts) {
    rows_.reserve(cuts.size());
    rowOfCut_.reserve(cuts.size());
    for (const Cut& cut : cuts) ++rowOfCut_.emplace_back(&rows_[{axisOf(cut), cut.from, cut.to}])->cutsLeft;
  }

  void add(const Panel& panel) {
    for (const int axis : {0, 1}) {
      const auto row = rows_.find({axis, panel.low[1 - axis], panel.high[1 - axis]});
      if (row != rows_.end() && row->second.cutsLeft > 0)
        row->second.panels[panel.high[axis]] = {panel.low[axis], isCut_.size()};
    }
    isCut_.push_back(false);
  }

  /// For each cut in turn. Panels lie a blade apart, so it runs through one at the most.
  std::optional<Panel> take(const Cut& cut, Decimal blade) {
    Row& row = *rowOfCut_[taken_++];
    const auto found = row.panels.upper_bound(cut.at);
    if (found == row.panels.end()) return std::nullopt;
    const auto [low, number] = found->second;
    if (isCut_[number] || cut.at <= low - blade) return std::nullopt;
    const Panel panel = Panel{{cut.from, cut.from}, {cut.to, cut.to}}.between(axisOf(cut), low, found->first);
    isCut_[number] = true;
    row.panels.erase(found);
    if (--row.cutsLeft == 0) row.panels.clear();
    return panel;
  }

 private:
  struct Ends {
    int axis;
    Decimal from;
    Decimal to;

    bool operator==(const Ends&) const = default;
  };

  struct HashOfEnds {
    std::size_t operator()(const Ends& ends) const {
      const auto bits = [](Decimal number) { return static_cast<std::uint64_t>(number.ticks()); };
      const std::uint64_t mixed = bits(ends.from) * 0x9e3779b97f4a7c15ULL + bits(ends.to);
      return static_cast<std::size_t>(mixed ^ (mixed >> 32U)) + ends.axis;
    }
  };

  struct Row {
    std::int64_t cutsLeft = 0;
    std::map<Decimal, std::pair<Decimal, std::size_t>>
        panels;  ///< By the far edge: the near one, and a number.
  };

  std::unordered_map<Ends, Row, HashOfEnds> rows_;
  std::vector<Row*> rowOfCut_;
  std::vector<bool> isCut_;  ///< By a panel's number. One that is may still lie in its row of the other axis.
  std::size_t taken_ = 0;
};

template <typename OnCut>
void replay(const Job& job, const StockLayout& layout, OnCut onCut) {
  if (layout.cuts.empty()) return;
  const Decimal blade = job.stock.empty() ? job.spacing : rulesOf(job, job.stock.at(layout.stock)).spacing;
  PanelPile pile(layout.cuts);
  pile.add(usableOf(job, layout));
  std::optional<Decimal> fence;
  for (const Cut& cut : layout.cuts) {
    const int axis = axisOf(cut);
    const std::optional<Panel> panel = pile.take(cut, blade);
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
