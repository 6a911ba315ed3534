#include "explain/steps.hpp"

#include <algorithm>
#include <array>
#include <map>

#include "problem/error.hpp"
#include "problem/saw_work.hpp"

namespace snugpack {
namespace {

Region regionOf(const Panel& panel) {
  return {panel.low[0], panel.low[1], panel.side(0), panel.side(1)};
}

/// A layout's pieces or offcuts, by where they lie.
template <typename Row>
class ByRegion {
 public:
  explicit ByRegion(const std::vector<Row>& rows) {
    for (const Row& row : rows) rows_.emplace(Key{row.x, row.y, row.w, row.h}, &row);
  }

  void addMatch(const Region& region, std::vector<Row>& matches) const {
    const auto found = rows_.find({region.x, region.y, region.w, region.h});
    if (found != rows_.end()) matches.push_back(*found->second);
  }

 private:
  using Key = std::array<Decimal, 4>;
  std::map<Key, const Row*> rows_;
};

std::vector<SawStep> sawStepsOf(const Job& job, const StockLayout& layout) {
  if (layout.cuts.empty()) return {};
  const ByRegion pieces(layout.placements);
  const ByRegion offcuts(layout.offcuts);
  std::vector<SawStep> steps;
  for (const SawnCut& sawn : replayCuts(job, layout)) {
    const Cut& cut = layout.cuts[steps.size()];
    const int axis = cut.direction == Direction::Along ? 0 : 1;
    const Panel& panel = sawn.panel;
    const Panel kerf = panel.between(axis, sawn.lower ? sawn.lower->high[axis] : panel.low[axis],
                                     sawn.upper ? sawn.upper->low[axis] : panel.high[axis]);
    const Panel measured = sawn.lower.value_or(sawn.upper.value_or(panel));
    SawStep step{cut.stage,          cut.direction,       regionOf(panel), regionOf(kerf),
                 regionOf(measured), measured.side(axis), sawn.isSetting};
    for (const std::optional<Panel>& side : {sawn.lower, sawn.upper}) {
      if (!side) continue;
      pieces.addMatch(regionOf(*side), step.pieces);
      offcuts.addMatch(regionOf(*side), step.offcuts);
    }
    steps.push_back(std::move(step));
  }
  return steps;
}

/// All but the cuts, for each layout.
std::vector<LayoutSteps> headingsOf(const Job& job, const Plan& plan) {
  const std::vector<Stock> stock = stockOf(job);
  std::map<std::string, bool> isOfBars;
  for (const std::string& material : materialsOf(job)) isOfBars[material] = isBars(job, material);
  std::map<std::string, std::int64_t> sheets;
  std::vector<LayoutSteps> headings;
  for (const StockLayout& layout : plan.layouts) {
    const Stock& entry = stock[layout.stock];
    std::int64_t& before = sheets[layout.material];
    headings.push_back({.layout = static_cast<std::int32_t>(headings.size()),
                        .material = layout.material,
                        .label = entry.label,
                        .kind = kindOf(entry, isOfBars[layout.material]),
                        .w = layout.w,
                        .h = layout.h,
                        .firstSheet = before + 1,
                        .lastSheet = before + layout.repeat,
                        .alreadyCut = entry.cut.has_value(),
                        .trim = marginsOf(job, entry),
                        .usable = regionOf(usableOf(job, layout))});
    before += layout.repeat;
  }
  for (LayoutSteps& heading : headings) heading.sheetsOfMaterial = sheets[heading.material];
  return headings;
}

}  // namespace

LayoutSteps stepsOf(const Job& job, const Plan& plan, std::int64_t layout) {
  if (layout < 0 || layout >= std::ssize(plan.layouts)) {
    throw InputError("There is no such layout. The plan has " + std::to_string(plan.layouts.size()) +
                     ", counted from 0.");
  }
  LayoutSteps steps = headingsOf(job, plan)[layout];
  steps.steps = sawStepsOf(job, plan.layouts[layout]);
  return steps;
}

std::vector<LayoutSteps> stepsOf(const Job& job, const Plan& plan) {
  std::vector<LayoutSteps> all = headingsOf(job, plan);
  for (LayoutSteps& one : all) one.steps = sawStepsOf(job, plan.layouts[one.layout]);
  return all;
}

}  // namespace snugpack
