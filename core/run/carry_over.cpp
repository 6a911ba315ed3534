#include "run/carry_over.hpp"

#include <algorithm>
#include <map>
#include <numeric>
#include <tuple>

#include "problem/error.hpp"
#include "problem/plan_cuts.hpp"
#include "problem/verify.hpp"
#include "run/run.hpp"

namespace snugpack {
namespace {

/// For each part of the job before, the part that it has become.
using Matching = std::vector<std::int32_t>;

Matching inPlace(const Job& job) {
  Matching rows(job.parts.size());
  std::iota(rows.begin(), rows.end(), 0);
  return rows;
}

/// For rows that have moved.
Matching byContent(const Job& before, const Job& job) {
  const auto sorted = [](const Job& of) {
    const auto key = [&](std::int32_t row) {
      const Part& part = of.parts[row];
      return std::tuple_cat(std::tie(part.w, part.h, part.quantity, part.material),
                            std::tuple(of.mayRotate(part), row));
    };
    Matching rows = inPlace(of);
    std::sort(rows.begin(), rows.end(), [&](std::int32_t a, std::int32_t b) { return key(a) < key(b); });
    return rows;
  };
  const Matching from = sorted(before);
  const Matching to = sorted(job);
  Matching matching(from.size());
  for (std::size_t rank = 0; rank < from.size(); ++rank) matching[from[rank]] = to[rank];
  return matching;
}

bool haveSameRules(const Job& a, const Job& b) {
  return a.spacing == b.spacing && marginsOf(a) == marginsOf(b) && a.cuts == b.cuts && a.stages == b.stages &&
         a.firstCut == b.firstCut;
}

bool isSameButForNames(const Stock& a, const Stock& b) {
  return a.w == b.w && a.h == b.h && a.quantity == b.quantity && a.cost == b.cost;
}

/// The entry of `stock` that the one at `index` of `before` has become, among those of a material.
std::optional<std::int32_t> matchStock(const std::vector<Stock>& before, std::int32_t index,
                                       const std::vector<Stock>& stock, const std::string& material) {
  const Stock& old = before[index];
  std::optional<std::int32_t> match;
  int highest = -1;
  for (const std::int32_t entry : stockFor(stock, material)) {
    const int likeness = 2 * int{isSameButForNames(stock[entry], old)} + int{entry == index};
    if (stock[entry].w != old.w || stock[entry].h != old.h || likeness <= highest) continue;
    match = entry;
    highest = likeness;
  }
  return match;
}

/// The same pieces at the same places, with the indices and names of `job`, and no bounds.
std::optional<Plan> renamed(const Job& before, Plan plan, const Job& job, const Matching& matching) {
  const std::vector<Stock> stockBefore = stockOf(before);
  const std::vector<Stock> stock = stockOf(job);
  std::map<std::string, std::vector<StockLayout>> byMaterial;
  for (StockLayout& layout : plan.layouts) {
    for (Placement& piece : layout.placements) piece.part = matching[piece.part];
    layout.material = job.parts[layout.placements.at(0).part].material;
    const auto entry = matchStock(stockBefore, layout.stock, stock, layout.material);
    if (!entry) return std::nullopt;
    layout.stock = *entry;
    byMaterial[layout.material].push_back(std::move(layout));
  }
  for (UnplacedPart& row : plan.unplaced) row.part = matching[row.part];
  plan.layouts.clear();
  for (const std::string& material : materialsOf(job)) {
    for (StockLayout& layout : byMaterial[material]) plan.layouts.push_back(std::move(layout));
  }
  plan.bounds.clear();
  plan.cost = plan.lowerBound = Cost();
  for (const Tally& tally : talliesOf(job, plan)) plan.cost = plan.cost + tally.cost;
  return plan;
}

/// Lists the cuts and offcuts under other rules. False if the pieces do not allow them.
bool cutAnew(const Job& job, Plan& plan) {
  for (StockLayout& layout : plan.layouts) {
    layout.cuts.clear();
    layout.offcuts.clear();
  }
  Job cutFreely = job;
  cutFreely.cuts = Cuts::Free;
  cutFreely.stages.reset();
  cutFreely.firstCut.reset();
  if (findPlanFault(cutFreely, plan)) return false;
  for (StockLayout& layout : plan.layouts) planCuts(job, layout);
  return true;
}

/// The material that posed the very problem that `material` poses now, if one did.
std::optional<std::string> sameProblemBefore(const Job& before, const Job& job, const Matching& matching,
                                             const std::string& material) {
  const auto isOfMaterial = [&](std::int32_t row) { return job.parts[row].material == material; };
  const std::string& old =
      before.parts[std::find_if(matching.begin(), matching.end(), isOfMaterial) - matching.begin()].material;
  for (std::size_t row = 0; row < matching.size(); ++row) {
    const Part& was = before.parts[row];
    const Part& is = job.parts[matching[row]];
    if ((was.material == old) != (is.material == material)) return std::nullopt;
    if (was.material != old) continue;
    if (was.w != is.w || was.h != is.h || was.quantity != is.quantity) return std::nullopt;
    if (before.mayRotate(was) != job.mayRotate(is)) return std::nullopt;
  }
  const std::vector<Stock> stockBefore = stockOf(before);
  const std::vector<Stock> stock = stockOf(job);
  const auto a = stockFor(stockBefore, old);
  const auto b = stockFor(stock, material);
  const auto same = [&](std::int32_t i, std::int32_t j) {
    return isSameButForNames(stockBefore[i], stock[j]);
  };
  return std::equal(a.begin(), a.end(), b.begin(), b.end(), same) ? std::optional(old) : std::nullopt;
}

std::vector<MaterialBound> boundsThatHold(const Job& before, const std::vector<MaterialBound>& proved,
                                          const Job& job, const Matching& matching) {
  const std::vector<std::string> materialsBefore = materialsOf(before);
  const bool mayKeep = haveSameRules(before, job) && proved.size() == materialsBefore.size();
  std::vector<MaterialBound> bounds;
  std::vector<MaterialBound> quick;
  for (const std::string& material : materialsOf(job)) {
    const auto old = mayKeep ? sameProblemBefore(before, job, matching, material) : std::nullopt;
    if (old) {
      bounds.push_back(
          proved[std::find(materialsBefore.begin(), materialsBefore.end(), *old) - materialsBefore.begin()]);
      continue;
    }
    if (quick.empty()) quick = quickBounds(job);
    bounds.push_back(quick[bounds.size()]);
  }
  return bounds;
}

}  // namespace

// The matching only proposes: the verifier decides.
std::optional<Plan> carryOver(const Job& before, const Plan& plan, const Job& job) {
  if (before.parts.size() != job.parts.size()) return std::nullopt;
  for (const bool moved : {false, true}) {
    const Matching matching = moved ? byContent(before, job) : inPlace(job);
    std::optional<Plan> carried = renamed(before, plan, job, matching);
    if (!carried || (!haveSameRules(before, job) && !cutAnew(job, *carried))) continue;
    if (findPlanFault(job, *carried)) continue;
    carried->bounds = boundsThatHold(before, plan.bounds, job, matching);
    for (const MaterialBound& bound : carried->bounds) carried->lowerBound = carried->lowerBound + bound.cost;
    if (carried->bounds != plan.bounds) carried->notes.clear();
    return carried;
  }
  return std::nullopt;
}

}  // namespace snugpack
