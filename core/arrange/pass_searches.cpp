// The part of Pass that sets up the search of each task.
#include <algorithm>
#include <cmath>
#include <utility>

#include "arrange/hosts.hpp"
#include "arrange/pass.hpp"

namespace snugpack::arrange {
namespace {

/// Once a search has so many panels, no more sheets are divided for it.
constexpr std::size_t kMostPanelsInSearch = 200;

/// The share of a sheet's panels that blocks are expected to fill.
constexpr double kExpectedFill = 0.9;

double areaOfBoxes(const Inventory& inventory, const std::vector<std::int64_t>& counts) {
  double area = 0;
  for (std::size_t block = 0; block < counts.size(); ++block) {
    if (counts[block] > 0)
      area += static_cast<double>(counts[block]) * areaOf({{}, inventory.blocks[block].size});
  }
  return area;
}

/// Moves a strip out of the arrangement. It is empty if it was not in use.
Sheet takeStrip(Arrangement& arrangement, std::int32_t blank) {
  const auto found = std::find_if(arrangement.sheets.begin(), arrangement.sheets.end(),
                                  [&](const Sheet& sheet) { return sheet.blank == blank; });
  if (found == arrangement.sheets.end()) return {blank};
  Sheet strip = std::move(*found);
  arrangement.sheets.erase(found);
  return strip;
}

}  // namespace

std::unique_ptr<PanelSearch> Pass::searchOf(const Task& task) {
  if (task.kind == Kind::UsedSheets || task.kind == Kind::UsedWithoutRuns)
    return searchUsedSheets(task.kind == Kind::UsedSheets);
  if (task.kind == Kind::UsedStrip) return searchUsedStrip(task.strip);
  if (held_.leftCount() == 0) return nullptr;
  return task.strip < 0 ? searchSheets(task.kind == Kind::MoreSheets) : searchStrip(task);
}

std::unique_ptr<PanelSearch> Pass::searchOn(Arrangement rest, std::vector<Host> hosts,
                                            const std::vector<std::int64_t>& offered,
                                            const Cutting& cutting) {
  settings_.search.seed = random_.next();
  return PanelSearch::of(inventory_, std::move(rest), std::move(hosts), offered, cutting, settings_.search);
}

std::unique_ptr<PanelSearch> Pass::searchSheets(bool takesAny) {
  std::vector<std::int64_t> offered = held_.left;
  for (std::size_t block = 0; block < offered.size(); ++block) {
    // A strip takes what is left at less cost than a sheet that has been passed over.
    if (takesAny ? allotment_.strip[block] >= 0 : !allotment_.onSheets[block]) offered[block] = 0;
  }
  Cutting cutting = inventory_.cutting;
  if (cutting.mayStartAcross && cutting.mayStartAlong && settings_.varies && random_.chance(0.5))
    cutting = leavingStageForRuns(inventory_, offered, cutting);
  std::size_t panelCount = 0;
  const auto panelsOf = [&](const Sheet& sheet) {
    const Blank& blank = inventory_.blanks[sheet.blank];
    if (blank.isClear() && sheet.spots.empty()) return std::vector{blank.usable};
    std::vector<Panel> panels;
    if (panelCount < kMostPanelsInSearch)
      panels = divide(inventory_, sheet, blank.usable, cutting, variation());
    panelCount += panels.size();
    return panels;
  };

  Arrangement rest{{}, held_.left};
  std::vector<Host> hosts;
  for (const Sheet& sheet : held_.sheets) {
    const Blank& blank = inventory_.blanks[sheet.blank];
    if (blank.isStrip() || blank.isClear()) {
      rest.sheets.push_back(sheet);
    } else {
      hosts.push_back({sheet, panelsOf(sheet), true});
    }
  }
  const std::vector<std::int64_t> atHand = blanksAtHand(inventory_, held_);
  const double area = areaOfBoxes(inventory_, offered);
  const double fill = settings_.varies ? std::min(1 + 1e-9, 0.8 + 0.3 * random_.unit()) : kExpectedFill;
  for (std::int32_t index = 0; index < std::ssize(atHand); ++index) {
    const Blank& blank = inventory_.blanks[index];
    if (blank.isStrip() || atHand[index] == 0 || (allotment_.omitted[index] && !takesAny)) continue;
    Host& host = hosts.emplace_back(Host{{index, atHand[index]}, panelsOf({index})});
    if (host.panels.size() < 2) continue;
    // With no limit, the search would take the best panel of many sheets and leave their others.
    double room = 0;
    for (const Panel& panel : host.panels) room += fill * areaOf(panel);
    host.sheet.repeat =
        static_cast<std::int64_t>(std::min(std::ceil(area / room), static_cast<double>(atHand[index])));
  }
  return searchOn(std::move(rest), std::move(hosts), offered,
                  leavingStageForRuns(inventory_, offered, cutting));
}

/// Below the last pin or defect that its blocks will reach, a strip is a set of panels. Above, it is a strip.
std::unique_ptr<PanelSearch> Pass::searchStrip(const Task& task) {
  const Panel& usable = inventory_.blanks[task.strip].usable;
  std::vector<std::int64_t> offered = held_.left;
  for (std::size_t block = 0; task.kind != Kind::Beyond && block < offered.size(); ++block) {
    if (allotment_.strip[block] != task.strip) offered[block] = 0;
  }
  Arrangement rest = held_;
  Host host{takeStrip(rest, task.strip), {}, true};
  if (task.kind == Kind::Below) {
    const double length = areaOfBoxes(inventory_, offered) / roughly(usable.side(0)) *
                          (settings_.varies ? 0.9 + 0.5 * random_.unit() : 1 / kExpectedFill);
    // At times the defects are ignored, and the few blocks that meet one are placed again.
    const bool ignores = settings_.varies && random_.chance(0.3);
    reach_ = ignores ? Decimal()
                     : usable.low[1] + Decimal::fromTicks(static_cast<Decimal::Ticks>(
                                           std::min(length, roughly(usable.side(1))) * 1e20));
  }
  const Decimal floor = floorOf(inventory_, host.sheet, task.kind == Kind::Beyond ? usable.high[1] : reach_);
  Cutting cutting = inventory_.cutting;
  if (task.kind == Kind::Below) {
    if (isStaged(cutting) && cutting.mayStartAcross) cutting = startingOn(cutting, 1);
    host.panels =
        divide(inventory_, host.sheet, usable.between(1, usable.low[1], floor), cutting, variation());
  } else {
    cutting = cuttingAbove(inventory_, host.sheet);
    host.panels = {usable.between(1, floor, usable.high[1])};
  }
  return searchOn(std::move(rest), {std::move(host)}, offered,
                  leavingStageForRuns(inventory_, offered, cutting));
}

std::unique_ptr<PanelSearch> Pass::searchUsedSheets(bool withRuns) {
  const std::vector<std::int64_t> runs(inventory_.blocks.size(), withRuns ? 1 : 0);
  const Cutting cutting = leavingStageForRuns(inventory_, runs, inventory_.cutting);
  const auto isRun = [&](const Spot& spot) { return inventory_.blocks[spot.block].isRun(); };
  Arrangement rest{{}, held_.left};
  std::vector<Sheet> used;
  std::vector<std::int64_t> offered = held_.left;
  for (std::size_t block = 0; !withRuns && block < offered.size(); ++block) {
    if (inventory_.blocks[block].isRun()) offered[block] = 0;
  }
  for (const Sheet& sheet : held_.sheets) {
    const Blank& blank = inventory_.blanks[sheet.blank];
    const bool stays = blank.isStrip() || !blank.isClear() ||
                       !canGoOnFrom(inventory_, sheet.spots, cutting) ||
                       (!withRuns && std::any_of(sheet.spots.begin(), sheet.spots.end(), isRun));
    (stays ? rest.sheets : used).push_back(sheet);
    for (std::size_t spot = 0; !stays && spot < sheet.spots.size(); ++spot) {
      rest.left[sheet.spots[spot].block] += sheet.repeat;
      offered[sheet.spots[spot].block] += sheet.repeat;
    }
  }
  std::vector<Host> hosts;
  const std::vector<std::int64_t> atHand = blanksAtHand(inventory_, rest);
  for (std::int32_t index = 0; index < std::ssize(atHand); ++index) {
    const Blank& blank = inventory_.blanks[index];
    if (!blank.isStrip() && blank.isClear() && atHand[index] > 0)
      hosts.push_back({{index, atHand[index]}, {blank.usable}});
  }
  std::unique_ptr<PanelSearch> search = searchOn(std::move(rest), std::move(hosts), offered, cutting);
  if (search) search->startFrom(used, settings_.isCheapest);
  return search;
}

std::unique_ptr<PanelSearch> Pass::searchUsedStrip(std::int32_t blank) {
  const Panel& usable = inventory_.blanks[blank].usable;
  Arrangement rest = held_;
  const Sheet strip = takeStrip(rest, blank);
  const Decimal reach = topOf(inventory_, strip);
  const Decimal pastObstacles = floorOf(inventory_, {blank}, reach);
  Host host{{blank}, {}, true};
  Sheet used{blank};
  std::vector<std::int64_t> offered(rest.left.size());
  for (const Spot& spot : strip.spots) (spot.y < pastObstacles ? host.sheet : used).spots.push_back(spot);
  for (const Spot& spot : used.spots) {
    ++rest.left[spot.block];
    ++offered[spot.block];
  }
  const Decimal floor = floorOf(inventory_, host.sheet, reach);
  const Cutting cutting = leavingStageForRuns(inventory_, offered, cuttingAbove(inventory_, host.sheet));
  host.panels = {usable.between(1, floor, usable.high[1])};
  std::unique_ptr<PanelSearch> search = searchOn(std::move(rest), {std::move(host)}, offered, cutting);
  const auto isAbove = [&](const Spot& spot) { return spot.y >= floor; };
  if (search && std::all_of(used.spots.begin(), used.spots.end(), isAbove) &&
      canGoOnFrom(inventory_, used.spots, cutting))
    search->startFrom({used}, settings_.isCheapest);
  return search;
}

}  // namespace snugpack::arrange
