#include "arrange/inventory.hpp"

#include <algorithm>
#include <map>
#include <tuple>

#include "problem/limits.hpp"
#include "problem/pinned.hpp"
#include "problem/scaling.hpp"

namespace snugpack::arrange {
namespace {

constexpr Decimal kEndOfStrip(3 * kMaxSize * kMaxPieces);

/// The price of an area of stock, as a share of the least that is paid for it.
constexpr double kTraceOfArea = 1e-7;

Blank blankOf(const Job& job, std::int32_t index, const Stock& entry) {
  const Margins margins = marginsOf(job, entry);
  const Decimal spacing = job.spacing;
  Blank blank{
      .stock = index,
      .entry = {.w = entry.w, .h = entry.h, .cost = entry.cost, .owned = entry.owned, .margins = margins},
      .count = entry.h ? entry.quantity.value_or(kMaxSheets) : 1,
      .usable = {{margins.left, margins.bottom},
                 {entry.w - margins.right + spacing,
                  entry.h ? *entry.h - margins.top + spacing : kEndOfStrip}},
      .overhang = margins.top - spacing};
  // A piece may touch a defect, so its box may reach into it by the spacing.
  for (const auto& [x, y, w, h] : entry.defects)
    blank.defects.push_back({{x + spacing, y + spacing}, {x + w, y + h}});
  return blank;
}

void listBlanks(Inventory& inventory, const MaterialGroup& group, const Plan* kept) {
  const Job& job = *inventory.job;
  const std::vector<Stock> stock = stockOf(job);
  std::vector<std::int64_t> taken(stock.size());
  for (std::size_t index = 0; kept != nullptr && index < kept->layouts.size(); ++index) {
    const StockLayout& layout = kept->layouts[index];
    if (layout.material != group.material || stock[layout.stock].cut) continue;
    Blank& blank = inventory.blanks.emplace_back(blankOf(job, layout.stock, stock[layout.stock]));
    blank.fixed = layout.placements;
    blank.count = layout.repeat;
    taken[layout.stock] += layout.repeat;
  }
  for (const std::int32_t index : withStockByContent(job, group).stock) {
    if (stock[index].cut) {
      inventory.cut.push_back(pinnedLayout(job, index));
      continue;
    }
    Blank blank = blankOf(job, index, stock[index]);
    blank.count -= taken[index];
    if (hasPinsOf(job, stock[index], group.material)) blank.fixed = pinnedPieces(job, stock[index]);
    if (blank.count > 0) inventory.blanks.push_back(std::move(blank));
  }
}

void priceBlanks(std::vector<Blank>& blanks) {
  const auto areaOfUnit = [](const Stock& entry) {
    return roughly(entry.w) * roughly(entry.h.value_or(Decimal(1)));
  };
  double least = 0;
  for (Blank& blank : blanks) {
    blank.price = costOf(blank.entry, Decimal(1)).toDouble();
    const double rate = blank.price / areaOfUnit(blank.entry);
    if (rate > 0 && (least == 0 || rate < least)) least = rate;
  }
  for (Blank& blank : blanks) blank.price += (least > 0 ? kTraceOfArea * least : 1) * areaOfUnit(blank.entry);
}

Block blockOf(const Job& job, std::int32_t part, const GrainRun* run) {
  const Placement first = placementOf(job, {part});
  Block block{run != nullptr ? piecesWith(job, first) : std::vector{first}};
  const auto [w, h] = extentOf(block.pieces);
  block.size = {w + job.spacing, h + job.spacing};
  for (const Placement& piece : block.pieces) block.area += roughly(piece.w) * roughly(piece.h);
  block.mayTurn = run == nullptr && job.mayRotate(job.parts[part]) && first.w != first.h;
  block.axis = run != nullptr && run->direction == Direction::Across ? 0 : 1;
  return block;
}

void listBlocks(Inventory& inventory, const MaterialGroup& group) {
  const Job& job = *inventory.job;
  std::map<std::int32_t, std::int64_t> fixed;
  for (const Blank& blank : inventory.blanks) {
    for (const Placement& piece : blank.fixed) fixed[piece.part] += blank.count;
  }
  for (const StockLayout& layout : inventory.cut) {
    for (const Placement& piece : layout.placements) ++fixed[piece.part];
  }
  std::map<std::int32_t, const GrainRun*> runs;
  for (const GrainRun& run : job.runs) {
    for (const std::int32_t part : run.parts) runs[part] = &run;
  }
  for (const std::int32_t part : group.parts) {
    const GrainRun* run = runs.contains(part) ? runs[part] : nullptr;
    const std::int64_t count = job.parts[part].quantity - (fixed.contains(part) ? fixed[part] : 0);
    if (count == 0 || (run != nullptr && run->parts.front() != part)) continue;
    inventory.blocks.emplace_back(blockOf(job, part, run)).count = count;
  }
  std::stable_sort(inventory.blocks.begin(), inventory.blocks.end(), [](const Block& a, const Block& b) {
    return std::tie(b.area, b.size[0], b.size[1], b.mayTurn, b.count) <
           std::tie(a.area, a.size[0], a.size[1], a.mayTurn, a.count);
  });
}

}  // namespace

Inventory::Inventory(std::shared_ptr<const Job> job, const MaterialGroup& group, const Plan* kept)
    : job(std::move(job)),
      material(group.material),
      cutting(cuttingOf(*this->job)),
      least{kEndOfStrip, kEndOfStrip} {
  listBlanks(*this, group, kept);
  priceBlanks(blanks);
  listBlocks(*this, group);
  for (const Block& block : blocks) {
    blockCount += block.count;
    hasRuns = hasRuns || block.isRun();
    for (const int axis : {0, 1})
      least[axis] = std::min({least[axis], block.size[axis], block.sizeIf(block.mayTurn)[axis]});
  }
}

Job Inventory::bareJob() const {
  Job bare;
  bare.spacing = job->spacing;
  bare.cuts = job->cuts;
  bare.stages = job->stages;
  bare.firstCut = job->firstCut;
  bare.prefer = job->prefer;
  bare.minOffcut = job->minOffcut;
  return bare;
}

bool needsArranging(const Job& job, const MaterialGroup& group) {
  const auto isOfMaterial = [&](const GrainRun& run) {
    return job.parts[run.parts.front()].material == group.material;
  };
  const auto isSpecial = [&](std::int32_t index) {
    const Stock& entry = job.stock[index];
    return !entry.defects.empty() || hasPinsOf(job, entry, group.material) ||
           (!entry.h && group.stock.size() > 1);
  };
  // Its stock is empty if all that served it has been cut for another material.
  return group.stock.empty() || std::any_of(job.runs.begin(), job.runs.end(), isOfMaterial) ||
         (!job.stock.empty() && std::any_of(group.stock.begin(), group.stock.end(), isSpecial));
}

}  // namespace snugpack::arrange
