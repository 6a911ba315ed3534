#include "problem/plan.hpp"

#include <algorithm>
#include <map>
#include <utility>

#include "problem/outline.hpp"
#include "problem/rank.hpp"
#include "problem/saw_work.hpp"

namespace snugpack {

bool Tally::betterThan(const Tally& other) const {
  return rankOf(*this) < rankOf(other);
}

Cost costOf(const Stock& stock, Decimal length) {
  if (stock.owned && !stock.cost) return {};
  if (stock.h) return stock.cost ? Cost(*stock.cost) : Cost::product(stock.w, *stock.h);
  return Cost::product(stock.cost.value_or(stock.w), std::max(length, Decimal()));
}

std::vector<Tally> talliesOf(const Job& job, const Plan& plan) {
  const std::vector<Stock> stock = stockOf(job);
  std::vector<Tally> tallies;
  std::map<std::string, std::size_t> indexOf;
  for (const std::string& material : materialsOf(job)) {
    indexOf.emplace(material, tallies.size());
    tallies.push_back({.material = material, .prefer = job.prefer});
  }
  std::vector<Cost> largestSheets(tallies.size());
  for (const StockLayout& layout : plan.layouts) {
    const std::size_t index = indexOf.at(layout.material);
    Tally& tally = tallies[index];
    const Stock& entry = stock.at(layout.stock);
    const Cost area = Cost::product(entry.w, std::max(layout.h, Decimal()));
    const SawWork work = sawWorkOf(job, layout);
    tally.cost = tally.cost + costOf(entry, layout.h) * layout.repeat;
    tally.stockArea = tally.stockArea + area * layout.repeat;
    ++tally.layouts;
    tally.cuts += work.cuts * layout.repeat;
    tally.settings += work.settings * layout.repeat;
    if (!entry.h) {
      tally.length = tally.length + layout.h * layout.repeat;
      continue;
    }
    tally.sheets += layout.repeat;
    largestSheets[index] = std::max(largestSheets[index], area);
    for (const Offcut& offcut : layout.offcuts) {
      tally.largestOffcut = std::max(tally.largestOffcut, Cost::product(offcut.w, offcut.h));
    }
  }
  for (std::size_t index = 0; index < tallies.size(); ++index) {
    Tally& tally = tallies[index];
    const Cost& sheet = largestSheets[index];
    const double share = sheet == Cost() ? 0 : tally.largestOffcut.toDouble() / sheet.toDouble();
    tally.netWork = netWorkOf(static_cast<double>(tally.cuts + tally.settings), share);
  }
  for (const auto& [index, quantity] : plan.unplaced) {
    const Part& part = job.parts.at(index);
    Cost& area = tallies[indexOf.at(part.material)].unplacedArea;
    area = area + areaOf(job, part) * quantity;
  }
  return tallies;
}

Plan bestOfEach(const Job& job, Plan held, Plan other) {
  const std::vector<Tally> ofHeld = talliesOf(job, held);
  const std::vector<Tally> ofOther = talliesOf(job, other);
  Plan best;
  for (std::size_t index = 0; index < ofHeld.size(); ++index) {
    const std::string& material = ofHeld[index].material;
    Plan& source = ofOther[index].betterThan(ofHeld[index]) ? other : held;
    for (StockLayout& layout : source.layouts) {
      if (layout.material != material || layout.placements.empty()) continue;
      best.layouts.push_back(std::exchange(layout, {}));
    }
    for (const UnplacedPart& pieces : source.unplaced) {
      if (job.parts[pieces.part].material == material) best.unplaced.push_back(pieces);
    }
  }
  return best;
}

Plan toPlan(const Job& job, Solution solution) {
  const Stock strip = stockOf(job).front();
  Plan plan;
  plan.cost = costOf(strip, solution.height);
  plan.lowerBound = costOf(strip, solution.lowerBound);
  plan.layouts.push_back({.material = job.parts.front().material,
                          .w = solution.width,
                          .h = solution.height,
                          .placements = std::move(solution.placements)});
  plan.bounds = {{plan.lowerBound, solution.lowerBound}};
  plan.stats = std::move(solution.stats);
  plan.notes = std::move(solution.notes);
  return plan;
}

Solution toSolution(Plan plan) {
  StockLayout& layout = plan.layouts.at(0);
  const Decimal unstated = plan.optimal() ? layout.h : Decimal();
  return {layout.w,
          layout.h,
          plan.bounds.empty() ? unstated : plan.bounds.front().length,
          std::move(layout.placements),
          std::move(plan.stats),
          std::move(plan.notes)};
}

}  // namespace snugpack
