#include "arrange/panel_search.hpp"

#include <algorithm>
#include <cassert>
#include <cmath>

namespace snugpack::arrange {
namespace {

/// A panel costs a whole number of so many shares of its sheet.
constexpr std::int64_t kSharesOfSheet = 32;

/// Takes off the sheet the spots that own one of the boxes for which `isFaulty` holds. False if there is
/// none.
template <typename IsFaulty>
bool evict(const Inventory& inventory, Sheet& sheet, Arrangement& arrangement, IsFaulty isFaulty) {
  std::size_t box = inventory.blanks[sheet.blank].fixed.size();
  std::vector<Spot> staying;
  for (const Spot& spot : sheet.spots) {
    bool faulty = false;
    for (std::size_t left = inventory.blocks[spot.block].pieces.size(); left > 0; --left)
      faulty = isFaulty(box++) || faulty;
    if (faulty) {
      arrangement.left[spot.block] += sheet.repeat;
    } else {
      staying.push_back(spot);
    }
  }
  std::swap(staying, sheet.spots);
  return staying.size() > sheet.spots.size();
}

/// The search knows neither the defects further along a strip, nor the cuts inside a run.
void mend(const Inventory& inventory, Sheet& sheet, Arrangement& arrangement) {
  const Blank& blank = inventory.blanks[sheet.blank];
  std::vector<Panel> boxes = boxesOf(inventory, sheet);
  evict(inventory, sheet, arrangement, [&](std::size_t box) {
    return std::any_of(blank.defects.begin(), blank.defects.end(),
                       [&](const Panel& defect) { return overlap(boxes[box], defect); });
  });
  CutCheck check;
  while (boxes = boxesOf(inventory, sheet), !check.allows(inventory.cutting, boxes)) {
    std::vector<std::size_t> fewest;
    for (const int axis : {0, 1}) {
      if (!check.allows(startingOn(inventory.cutting, axis), std::span(boxes).first(blank.fixed.size())))
        continue;
      std::vector<std::size_t> stuck = check.stuck(inventory.cutting, axis, boxes);
      if (fewest.empty() || stuck.size() < fewest.size()) fewest = std::move(stuck);
    }
    std::sort(fewest.begin(), fewest.end());
    const auto isStuck = [&](std::size_t box) {
      return std::binary_search(fewest.begin(), fewest.end(), box);
    };
    if (!evict(inventory, sheet, arrangement, isStuck)) return vacate(sheet, arrangement);
  }
}

}  // namespace

std::optional<Scaling> scaleWhatFits(Job job) {
  if (job.stock.empty() || job.parts.empty()) return std::nullopt;
  MaterialGroup group = groupByMaterial(job).front();
  std::erase_if(group.parts, [&](std::int32_t part) {
    return std::none_of(group.stock.begin(), group.stock.end(), [&](std::int32_t entry) {
      return holdsPart(job, job.stock[entry], job.parts[part]);
    });
  });
  if (group.parts.empty()) return std::nullopt;
  return Scaling(std::make_shared<const Job>(std::move(job)), std::move(group));
}

std::unique_ptr<PanelSearch> PanelSearch::of(const Inventory& inventory, Arrangement rest,
                                             std::vector<Host> hosts,
                                             const std::vector<std::int64_t>& offered, const Cutting& cutting,
                                             const SearchOptions& options) {
  std::unique_ptr<PanelSearch> made(new PanelSearch(inventory));
  made->rest_ = std::move(rest);
  made->hosts_ = std::move(hosts);
  made->scaling_ = scaleWhatFits(made->jobOf(offered, cutting));
  if (!made->scaling_) return nullptr;
  made->options_ = options;
  made->search_.emplace(made->scaling_->instance(), made->options_);
  return made;
}

Job PanelSearch::jobOf(const std::vector<std::int64_t>& offered, const Cutting& cutting) {
  Job job = inventory_.bareJob();
  if (isStaged(cutting)) job.stages = cutting.stages;
  if (cutting.mayStartAcross != cutting.mayStartAlong)
    job.firstCut = cutting.mayStartAcross ? Direction::Across : Direction::Along;
  for (std::int32_t index = 0; const Block& block : inventory_.blocks) {
    if (offered[index] > 0) {
      job.parts.push_back(
          {block.size[0] - job.spacing, block.size[1] - job.spacing, offered[index], "", block.mayTurn});
      blocks_.push_back(index);
    }
    ++index;
  }
  for (const Host& host : hosts_) {
    const Blank& blank = inventory_.blanks[host.sheet.blank];
    double area = 0;
    for (const Panel& panel : host.panels) area += areaOf(panel);
    for (const Panel& panel : host.panels) {
      Stock& entry = job.stock.emplace_back(blank.entry);
      const bool isWhole = panel.low == blank.usable.low && panel.high == blank.usable.high;
      origins_.push_back(isWhole ? Sizes{} : panel.low);
      if (!isWhole) {
        entry.w = panel.side(0) - job.spacing;
        if (entry.h || panel.high[1] < blank.usable.high[1]) entry.h = panel.side(1) - job.spacing;
        entry.margins.reset();
      }
      if (!entry.h) continue;
      entry.quantity = host.sheet.repeat;
      const auto shares = std::llround(kSharesOfSheet * areaOf(panel) / area);
      if (entry.cost) entry.cost = entry.cost->timesRatio(shares, kSharesOfSheet);
      if (host.isPaid) entry.cost = Decimal();
    }
  }
  return job;
}

void PanelSearch::startFrom(const std::vector<Sheet>& sheets, bool isCheapest) {
  Plan plan;
  for (const Sheet& sheet : sheets) {
    const auto host = std::find_if(hosts_.begin(), hosts_.end(),
                                   [&](const Host& other) { return other.sheet.blank == sheet.blank; });
    StockLayout& layout = plan.layouts.emplace_back();
    layout.stock = static_cast<std::int32_t>(host - hosts_.begin());
    layout.repeat = sheet.repeat;
    const Sizes& origin = origins_[layout.stock];
    for (const Spot& spot : sheet.spots) {
      const auto part = std::lower_bound(blocks_.begin(), blocks_.end(), spot.block) - blocks_.begin();
      const Sizes size = inventory_.blocks[spot.block].sizeIf(spot.turned);
      const Decimal spacing = inventory_.job->spacing;
      layout.placements.push_back({static_cast<std::int32_t>(part), spot.x - origin[0], spot.y - origin[1],
                                   size[0] - spacing, size[1] - spacing, spot.turned});
    }
  }
  const std::optional<Packing> packing = scaling_->toPacking(plan);
  if (!packing) return;
  Record& record = search_->record();
  record.offer(*packing);
  if (isCheapest) record.raiseBound(record.cost());
}

Arrangement PanelSearch::result() const {
  Plan plan;
  scaling_->addToPlan(search_->record().packing(), plan);
  std::vector<std::vector<StockLayout>> layouts(origins_.size());
  std::reverse(plan.layouts.begin(), plan.layouts.end());
  for (StockLayout& layout : plan.layouts) layouts[layout.stock].push_back(std::move(layout));
  Arrangement result = rest_;
  for (std::size_t firstPanel = 0; const Host& host : hosts_) {
    addSheets(host, firstPanel, layouts, result);
    firstPanel += host.panels.size();
  }
  assert(std::all_of(layouts.begin(), layouts.end(), [](const auto& left) { return left.empty(); }));
  dropEmptySheets(inventory_, result);
  return result;
}

/// Each sheet takes the next layout of each of its panels, from the back of their lists.
void PanelSearch::addSheets(const Host& host, std::size_t firstPanel,
                            std::vector<std::vector<StockLayout>>& layouts, Arrangement& result) const {
  const std::size_t end = firstPanel + host.panels.size();
  for (std::int64_t left = host.sheet.repeat; left > 0; left -= result.sheets.back().repeat) {
    Sheet& sheet = result.sheets.emplace_back(host.sheet);
    sheet.repeat = left;
    for (std::size_t panel = firstPanel; panel < end; ++panel) {
      if (!layouts[panel].empty()) sheet.repeat = std::min(sheet.repeat, layouts[panel].back().repeat);
    }
    for (std::size_t panel = firstPanel; panel < end; ++panel) {
      if (layouts[panel].empty()) continue;
      const auto [x, y] = origins_[panel];
      for (const Placement& piece : layouts[panel].back().placements) {
        sheet.spots.push_back({y + piece.y, x + piece.x, blocks_[piece.part], piece.rotated});
        result.left[blocks_[piece.part]] -= sheet.repeat;
      }
      if ((layouts[panel].back().repeat -= sheet.repeat) == 0) layouts[panel].pop_back();
    }
    if (sheet.spots.size() > host.sheet.spots.size()) mend(inventory_, sheet, result);
  }
}

}  // namespace snugpack::arrange
