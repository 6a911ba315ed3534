#include "explain/summary.hpp"

#include <algorithm>

namespace snugpack {
namespace {

void addAmounts(Amounts& sum, const Amounts& more) {
  for (const auto field : {&Amounts::cost, &Amounts::placedArea, &Amounts::unplacedArea, &Amounts::stockArea})
    sum.*field = sum.*field + more.*field;
  for (const auto field : {&Amounts::length, &Amounts::cutLength}) sum.*field = sum.*field + more.*field;
  for (const auto field : {&Amounts::sheets, &Amounts::strips, &Amounts::placed, &Amounts::unplaced,
                           &Amounts::cuts, &Amounts::settings, &Amounts::offcuts})
    sum.*field += more.*field;
  sum.nested = sum.nested || more.nested;
  if (more.largestOffcut) sum.offer(*more.largestOffcut);
}

/// Keeps the order of the job's bandings.
void addBanding(std::vector<BandingUse>& uses, const BandingUse& more) {
  const auto place = std::find_if(uses.begin(), uses.end(),
                                  [&](const BandingUse& use) { return use.banding >= more.banding; });
  if (place != uses.end() && place->banding == more.banding) {
    place->length = place->length + more.length;
  } else {
    uses.insert(place, more);
  }
}

std::optional<std::int64_t> fewestSheetsOf(const std::vector<MaterialShare>& shares,
                                           const std::vector<MaterialBound>& bounds) {
  if (bounds.size() != shares.size()) return std::nullopt;
  std::int64_t fewest = 0;
  for (std::size_t index = 0; index < shares.size(); ++index) {
    const std::optional<Cost>& each = shares[index].sheetCost;
    if (!each) return std::nullopt;
    const std::int64_t whole = bounds[index].cost.wholeTimes(*each);
    fewest += whole + (*each * whole < bounds[index].cost ? 1 : 0);
  }
  return fewest;
}

PlanVerdict verdictOn(const Summary& summary) {
  if (summary.unplaced > 0) return PlanVerdict::Incomplete;
  if (summary.proved) {
    if (summary.measure == Measure::Height) return PlanVerdict::Shortest;
    if (summary.fewestSheets == summary.sheets) return PlanVerdict::Fewest;
    return summary.priced ? PlanVerdict::Cheapest : PlanVerdict::LeastMaterial;
  }
  if (summary.nested) return PlanVerdict::Covered;
  const std::int64_t fewest = summary.fewestSheets.value_or(0);
  if (fewest > 0 && fewest < summary.sheets) return PlanVerdict::WithinSheets;
  return summary.gap ? PlanVerdict::WithinGap : PlanVerdict::Unproved;
}

}  // namespace

void Amounts::offer(const Offcut& offcut) {
  if (!largestOffcut || Cost::product(largestOffcut->w, largestOffcut->h) < Cost::product(offcut.w, offcut.h))
    largestOffcut = offcut;
}

std::optional<double> gapAbove(const Cost& value, const Cost& bound) {
  if (bound == Cost()) return std::nullopt;
  // Costs that differ may have the same double.
  constexpr double kLeastGap = 1e-6;
  return std::max(kLeastGap, 100 * (value.toDouble() - bound.toDouble()) / bound.toDouble());
}

void judge(Summary& summary) {
  // A strip that costs nothing is as cheap as can be at any length, so its length is what is judged.
  const bool byLength = summary.measure == Measure::Height && summary.cost == Cost();
  const Cost value = byLength ? Cost(summary.length) : summary.cost;
  const Cost bound = byLength ? Cost(summary.lengthBound) : summary.lowerBound;
  summary.proved = summary.unplaced == 0 && value == bound;
  summary.gap = summary.unplaced > 0 || summary.nested ? std::nullopt : gapAbove(value, bound);
  if (summary.proved) summary.gap = 0;
  summary.verdict = verdictOn(summary);
}

Summary summaryOf(const std::vector<MaterialShare>& shares, const std::vector<MaterialBound>& bounds) {
  Summary summary;
  Cost price;
  for (const MaterialShare& share : shares) {
    summary.measure = share.measure;
    summary.priced = share.priced;
    addAmounts(summary, share);
    for (const StockUse& use : share.stock) {
      (use.owned ? summary.fromRack : summary.toBuy).push_back(use);
      if (!use.owned) price = price + use.price.value_or(Cost());
    }
    for (const BandingUse& use : share.banding) addBanding(summary.banding, use);
    if (share.shortage) summary.shortages.push_back(*share.shortage);
  }
  for (const MaterialBound& bound : bounds) {
    summary.lowerBound = summary.lowerBound + bound.cost;
    summary.lengthBound = summary.lengthBound + bound.length;
  }
  if (summary.priced) summary.price = price;
  if (summary.placed > 0) summary.shareUsed = summary.placedArea.toDouble() / summary.stockArea.toDouble();
  summary.fewestSheets = fewestSheetsOf(shares, bounds);
  judge(summary);
  return summary;
}

Summary summaryOf(const Job& job, const Plan& plan) {
  Summary summary = summaryOf(sharesOf(job, plan, talliesOf(job, plan)), plan.bounds);
  // A plan from elsewhere may state its bound without the terms.
  summary.lowerBound = plan.lowerBound;
  judge(summary);
  return summary;
}

bool isBetter(const Job& job, const Plan& plan, const Plan& other) {
  const std::vector<Tally> ours = talliesOf(job, plan);
  const std::vector<Tally> theirs = talliesOf(job, other);
  bool gains = false;
  for (std::size_t index = 0; index < ours.size(); ++index) {
    if (theirs[index].betterThan(ours[index])) return false;
    gains = gains || ours[index].betterThan(theirs[index]);
  }
  return gains;
}

}  // namespace snugpack
