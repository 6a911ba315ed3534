#include "problem/verify.hpp"

#include <algorithm>
#include <map>
#include <utility>
#include <vector>

#include "problem/limits.hpp"
#include "problem/verify/faults.hpp"
#include "problem/verify/layout_checker.hpp"

namespace snugpack {
namespace {

Fault findWrongTotals(const Job& job, const std::vector<Stock>& stock, const Plan& plan) {
  std::vector<std::int64_t> counts(job.parts.size());
  std::map<std::pair<std::int32_t, std::string>, std::int64_t> used;
  for (const StockLayout& layout : plan.layouts) {
    for (const Placement& piece : layout.placements) counts[piece.part] += layout.repeat;
    const std::int64_t sheets = used[{layout.stock, layout.material}] += layout.repeat;
    const Stock& entry = stock[layout.stock];
    if (sheets <= (entry.h ? entry.quantity.value_or(sheets) : 1)) continue;
    return "the plan takes more of stock " + std::to_string(layout.stock + 1) + " than there is";
  }
  for (std::int32_t index = 0; index < std::ssize(stock); ++index) {
    const std::vector<Pin>& pins = stock[index].pinned;
    if (pins.empty() || used.contains({index, job.parts[pins.front().part].material})) continue;
    return "the plan has no layout for the pieces that are pinned to stock " + std::to_string(index + 1);
  }
  for (const auto& [part, quantity] : plan.unplaced) {
    if (part < 0 || static_cast<std::size_t>(part) >= counts.size() || quantity < 1 ||
        quantity > kMaxPieces) {
      return "the unplaced pieces include " + std::to_string(quantity) + " of part " +
             std::to_string(std::int64_t{part} + 1) + ", which cannot be";
    }
    counts[part] += quantity;
  }
  return findWrongCount(job, counts, "the plan accounts for");
}

Fault findFalseClaim(const Job& job, const Plan& plan) {
  const std::vector<Tally> tallies = talliesOf(job, plan);
  Cost cost;
  for (const Tally& tally : tallies) cost = cost + tally.cost;
  if (plan.cost != cost)
    return "the plan claims a cost of " + plan.cost.toString() + ", but has " + cost.toString();
  if (plan.unplaced.empty() && plan.lowerBound > cost) {
    return "the lower bound " + plan.lowerBound.toString() + " is above the cost " + cost.toString();
  }
  if (plan.bounds.empty()) return std::nullopt;
  if (plan.bounds.size() != tallies.size()) return "the plan has not one bound for each material";
  Cost sum;
  for (std::size_t index = 0; index < tallies.size(); ++index) {
    const auto& [leastCost, leastLength] = plan.bounds[index];
    const Tally& tally = tallies[index];
    if (leastCost > plan.lowerBound || (sum = sum + leastCost) > plan.lowerBound) break;
    if (tally.unplacedArea == Cost() && (leastCost > tally.cost || leastLength > tally.length)) {
      return "the lower bound of material " + std::to_string(index + 1) +
             " is above what the plan takes of it";
    }
    if (index + 1 == tallies.size() && sum == plan.lowerBound) return std::nullopt;
  }
  return "the materials' lower bounds do not add up to the plan's";
}

}  // namespace

Fault findWrongCount(const Job& job, const std::vector<std::int64_t>& counts, const std::string& holder) {
  for (std::size_t index = 0; index < counts.size(); ++index) {
    if (counts[index] == job.parts[index].quantity) continue;
    return "part " + std::to_string(index + 1) + " has the quantity " +
           std::to_string(job.parts[index].quantity) + ", but " + holder + " " +
           std::to_string(counts[index]) + " of it";
  }
  return std::nullopt;
}

std::optional<std::string> findPlanFault(const Job& job, const Plan& plan) {
  const LayoutChecker checker(job);
  for (std::size_t index = 0; index < plan.layouts.size(); ++index) {
    const Fault fault = checker.findFault(plan.layouts[index]);
    if (fault) return "in layout " + std::to_string(index + 1) + ", " + *fault;
  }
  if (Fault fault = findWrongTotals(job, checker.stock(), plan)) return fault;
  return findFalseClaim(job, plan);
}

}  // namespace snugpack
