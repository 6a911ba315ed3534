// What each material of a plan takes and leaves.
#include <algorithm>
#include <map>
#include <set>
#include <tuple>

#include "explain/shortage.hpp"
#include "explain/summary.hpp"
#include "problem/outline.hpp"

namespace snugpack {
namespace {

std::optional<Cost> costOfAnySheet(const std::vector<Stock>& stock, const std::string& material) {
  std::optional<Cost> common;
  for (const std::int32_t index : stockFor(stock, material)) {
    const Cost cost = costOf(stock[index], Decimal());
    if (!stock[index].h || cost == Cost() || cost != common.value_or(cost)) return std::nullopt;
    common = cost;
  }
  return common;
}

/// Adds up the layouts of one material.
class ShareCounter {
 public:
  ShareCounter(const Job& job, const std::vector<Stock>& stock, const std::string& material)
      : job_(job), stock_(stock), isOfBars_(isBars(job, material)), isPriced_(isPriced(job)) {}

  void add(const StockLayout& layout) {
    const Stock& entry = stock_[layout.stock];
    addStock(layout, entry);
    addPieces(layout);
    // A bar's width may be only nominal.
    for (const Cut& cut : layout.cuts) {
      if (!isOfBars_) share_.cutLength = share_.cutLength + (cut.to - cut.from) * layout.repeat;
    }
    if (!entry.fromRoll) addOffcuts(layout);
  }

  MaterialShare share() const {
    MaterialShare share = share_;
    for (StockUse& use : share.stock) {
      if (use.lastLength && use.h) use.length = use.length - *use.h + *use.lastLength;
      share.stockArea = share.stockArea + Cost::product(use.w, use.length);
    }
    for (const auto& [index, length] : banded_) {
      share.banding.push_back({index, job_.banding[index].name, job_.banding[index].thickness, length});
    }
    return share;
  }

 private:
  /// Pinning or cutting a sheet splits it off its entry, but it is bought with the others.
  StockUse& useOf(const StockLayout& layout, const Stock& entry) {
    const auto key = [](const Stock& of) {
      return std::tie(of.w, of.h, of.cost, of.label, of.owned, of.fromRoll);
    };
    for (StockUse& use : share_.stock) {
      if (key(stock_[use.stock]) == key(entry)) return use;
    }
    share_.stock.push_back({layout.stock, layout.material, entry.label, kindOf(entry, isOfBars_), entry.owned,
                            entry.w, entry.h});
    return share_.stock.back();
  }

  void addStock(const StockLayout& layout, const Stock& entry) {
    StockUse& use = useOf(layout, entry);
    use.count += layout.repeat;
    use.length = use.length + layout.h * layout.repeat;
    if (entry.cut) use.alreadyCut += layout.repeat;
    if (entry.cost && isPriced_)
      use.price = use.price.value_or(Cost()) + costOf(entry, layout.h) * layout.repeat;
    if (!entry.h) share_.strips += layout.repeat;
    if (use.kind != StockKind::RollLength) return;
    Decimal reach;
    for (const Placement& piece : layout.placements) reach = std::max(reach, piece.y + piece.h);
    use.lastLength = std::min(use.lastLength.value_or(layout.h), reach + marginsOf(job_, entry).top);
  }

  Cost areaOfPart(std::int32_t index) {
    const Part& part = job_.parts[index];
    if (part.outline.empty()) return areaOf(job_, part);
    const auto [known, isNew] = outlineAreas_.try_emplace(index);
    if (isNew) known->second = areaOf(job_, part);
    return known->second;
  }

  void addPieces(const StockLayout& layout) {
    Cost area;
    for (const Placement& piece : layout.placements) {
      area = area + areaOfPart(piece.part);
      const Part& part = job_.parts[piece.part];
      const auto band = [&](std::uint8_t number, Decimal edge) {
        if (number > 0) banded_[number - 1] = banded_[number - 1] + edge * layout.repeat;
      };
      band(part.edges.left, part.h);
      band(part.edges.right, part.h);
      band(part.edges.bottom, part.w);
      band(part.edges.top, part.w);
    }
    share_.placed += std::ssize(layout.placements) * layout.repeat;
    share_.placedArea = share_.placedArea + area * layout.repeat;
  }

  void addOffcuts(const StockLayout& layout) {
    share_.offcuts += std::ssize(layout.offcuts) * layout.repeat;
    for (const Offcut& offcut : layout.offcuts) share_.offer(offcut);
  }

  const Job& job_;
  const std::vector<Stock>& stock_;
  bool isOfBars_;
  bool isPriced_;
  MaterialShare share_;
  std::map<std::int32_t, Decimal> banded_;
  std::map<std::int32_t, Cost> outlineAreas_;
};

}  // namespace

StockKind kindOf(const Stock& stock, bool isOfBars) {
  if (!stock.h) return StockKind::Strip;
  if (stock.fromRoll) return StockKind::RollLength;
  return isOfBars ? StockKind::Bar : StockKind::Sheet;
}

Measure measureOf(const Job& job) {
  const std::vector<Stock> stock = stockOf(job);
  const std::vector<std::string> materials = materialsOf(job);
  std::set<std::int32_t> serving;
  for (const std::string& material : materials) {
    for (const std::int32_t index : stockFor(stock, material)) serving.insert(index);
  }
  if (serving.size() != 1) return Measure::Cost;
  const Stock& only = stock[*serving.begin()];
  if (only.h) return costOf(only, Decimal()) > Cost() ? Measure::Sheets : Measure::Cost;
  return materials.size() == 1 ? Measure::Height : Measure::Cost;
}

std::vector<MaterialShare> sharesOf(const Job& job, const Plan& plan, const std::vector<Tally>& tallies) {
  const std::vector<Stock> stock = stockOf(job);
  const Measure measure = measureOf(job);
  std::vector<MaterialShare> shares;
  for (const Tally& tally : tallies) {
    ShareCounter counter(job, stock, tally.material);
    for (const StockLayout& layout : plan.layouts) {
      if (layout.material == tally.material) counter.add(layout);
    }
    MaterialShare& share = shares.emplace_back(counter.share());
    share.cost = tally.cost;
    share.sheets = tally.sheets;
    share.length = tally.length;
    share.unplacedArea = tally.unplacedArea;
    share.cuts = tally.cuts;
    share.settings = tally.settings;
    share.nested = isNested(job, tally.material);
    share.measure = measure;
    share.priced = isPriced(job);
    share.sheetCost = costOfAnySheet(stock, tally.material);
    share.shortage = shortageOf(job, plan, tally.material);
    if (share.shortage) share.unplaced = share.shortage->pieces;
  }
  return shares;
}

}  // namespace snugpack
