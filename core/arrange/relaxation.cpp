#include "arrange/relaxation.hpp"

#include <algorithm>

#include "arrange/arrangement.hpp"
#include "arrange/panel_search.hpp"
#include "arrange/price_bound.hpp"

namespace snugpack::arrange {
namespace {

/// The rectangle that the boxes of a run fill whole: as long as the run, and as wide as its narrowest piece.
Part coreOf(const Block& run, Decimal spacing) {
  Sizes size{run.size[0] - spacing, run.size[1] - spacing};
  for (const Placement& piece : run.pieces)
    size[1 - run.axis] = std::min(size[1 - run.axis], run.axis == 1 ? piece.w : piece.h);
  return {size[0], size[1], run.count, "", false};
}

/// With `runsAsOne`, the job is cut freely, since a cut may pass between the pieces of a run.
Job looseJob(const Inventory& inventory, bool runsAsOne) {
  Job job = inventory.bareJob();
  if (runsAsOne) {
    job.cuts = Cuts::Free;
    job.stages.reset();
    job.firstCut.reset();
  }
  for (const Block& block : inventory.blocks) {
    if (runsAsOne && block.isRun()) {
      job.parts.push_back(coreOf(block, job.spacing));
      continue;
    }
    for (const Placement& piece : block.pieces)
      job.parts.push_back({piece.w, piece.h, block.count, "", block.mayTurn});
  }
  for (const Blank& blank : inventory.blanks) {
    for (const Placement& piece : blank.fixed)
      job.parts.push_back({piece.w, piece.h, blank.count, "", false});
    Stock& entry = job.stock.emplace_back(blank.entry);
    if (blank.isStrip()) continue;
    entry.quantity = blank.count;
    if (blank.isTaken()) entry.cost = Decimal();
  }
  return job;
}

MaterialBound costOfCut(const Inventory& inventory) {
  MaterialBound sum;
  for (const StockLayout& layout : inventory.cut) {
    const Stock& entry = inventory.job->stock[layout.stock];
    sum = {sum.cost + costOf(entry, layout.h), sum.length + (entry.h ? Decimal() : layout.h)};
  }
  return sum;
}

}  // namespace

MaterialBound costOfFixed(const Inventory& inventory) {
  MaterialBound sum = costOfCut(inventory);
  for (const Sheet& sheet : emptyArrangement(inventory).sheets) {
    const Blank& blank = inventory.blanks[sheet.blank];
    const Decimal length = blank.isStrip() ? topOf(inventory, sheet) + blank.overhang : Decimal();
    sum = {sum.cost + costOf(blank.entry, length) * sheet.repeat, sum.length + length};
  }
  return sum;
}

Relaxation::Relaxation(const Inventory& inventory)
    : paid_(costOfCut(inventory)), quick_(costOfFixed(inventory)) {
  bool hasStrips = false;
  for (const Blank& blank : inventory.blanks) {
    hasStrips = hasStrips || blank.isStrip();
    if (blank.isTaken() && !blank.isStrip()) paid_.cost = paid_.cost + costOf(blank.entry, {}) * blank.count;
  }
  const auto isEven = [&](const Block& block) {
    const Part core = coreOf(block, inventory.job->spacing);
    return block.size == Sizes{core.w + inventory.job->spacing, core.h + inventory.job->spacing};
  };
  const bool losesNothingAsOne =
      !inventory.cutting.guillotine && std::all_of(inventory.blocks.begin(), inventory.blocks.end(), isEven);
  for (const bool runsAsOne : {false, true}) {
    if (inventory.blocks.empty() || (runsAsOne && !inventory.hasRuns)) continue;
    Job job = looseJob(inventory, runsAsOne);
    if (hasStrips && job.stock.size() > 1) {
      raise({priceBound(job)});
    } else if (std::optional<Scaling> scaling = scaleWhatFits(std::move(job))) {
      raise(scaling->toJobBound(
          snugpack::quickBound(scaling->exact() ? scaling->instance() : scaling->relaxed())));
      if (!runsAsOne || losesNothingAsOne) scaling_ = std::move(scaling);
    }
  }
}

void Relaxation::raise(const MaterialBound& ofLooseJob) {
  quick_ = {std::max(quick_.cost, paid_.cost + ofLooseJob.cost),
            std::max(quick_.length, paid_.length + ofLooseJob.length)};
}

MaterialBound Relaxation::boundFrom(std::int64_t bound) const {
  const MaterialBound loose = scaling_->toJobBound(bound);
  return {paid_.cost + loose.cost, paid_.length + loose.length};
}

std::int64_t Relaxation::instanceCostOf(const Tally& tally) const {
  if (scaling_->instance().isStrip()) return scaling_->toInstanceHeight(tally.length - paid_.length);
  // The two costs differ by whole units, so their quotients lose the same remainder.
  return scaling_->toInstanceCost(tally.cost, {}) - scaling_->toInstanceCost(paid_.cost, {});
}

}  // namespace snugpack::arrange
