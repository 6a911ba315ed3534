#include "run/carry_over.hpp"

#include <algorithm>
#include <map>
#include <tuple>

#include "problem/outline.hpp"
#include "problem/pinned.hpp"
#include "problem/validation.hpp"
#include "run/carry/cut_rows.hpp"
#include "run/carry/kept_pins.hpp"
#include "run/carry/settle.hpp"

namespace snugpack {
namespace {

using carry::Matching;

/// The layout with the numbers of `job`. It stays of its material unless all of its pieces have left that.
void renumber(carry::Proposal& proposal, const Job& job, const Matching& matching) {
  StockLayout& layout = proposal.layout;
  for (Placement& piece : layout.placements) piece.part = matching[piece.part];
  const std::size_t pieces = layout.placements.size();
  erasePieces(layout, [](const Pin& piece) { return piece.part < 0; });
  const auto isStranger = [&](const auto& piece) {
    return job.parts[piece.part].material != layout.material;
  };
  if (!layout.placements.empty() &&
      std::all_of(layout.placements.begin(), layout.placements.end(), isStranger))
    layout.material = job.parts[layout.placements.front().part].material;
  erasePieces(layout, isStranger);
  proposal.touched = layout.placements.size() < pieces;
}

/// The same for a layout that is cut, whose pieces may have gone to rows of their own.
void renumberCut(StockLayout& layout, const Job& job, const Stock& was, const Stock& entry) {
  std::map<std::int32_t, std::int32_t> rows;
  for (std::size_t pin = 0; pin < entry.pinned.size(); ++pin)
    rows[was.pinned[pin].part] = entry.pinned[pin].part;
  for (Placement& piece : layout.placements) piece.part = rows.at(piece.part);
  layout.material = job.parts[entry.pinned.front().part].material;
}

bool isSameCutSheet(const Stock& a, const Stock& b) {
  return a.cut == b.cut && a.w == b.w && a.h == b.h &&
         std::equal(a.pinned.begin(), a.pinned.end(), b.pinned.begin(), b.pinned.end(),
                    [](const Pin& one, const Pin& other) { return one.x == other.x && one.y == other.y; });
}

std::vector<carry::Proposal> proposalsOf(const JobAndPlan& before, const Job& job, const Matching& matching) {
  const std::vector<Stock> stockBefore = stockOf(before.job);
  const std::vector<Stock> stock = stockOf(job);
  std::map<std::pair<std::int32_t, std::string>, std::vector<std::int32_t>> alike;
  std::vector<bool> isClaimed(stock.size());
  std::vector<carry::Proposal> proposals;
  for (const StockLayout& layout : before.plan.layouts) {
    const Stock& old = stockBefore[layout.stock];
    carry::Proposal proposal{layout, {}, rulesOf(before.job, old)};
    for (std::int32_t index = 0; old.cut && proposal.stock.empty() && index < std::ssize(stock); ++index) {
      if (isClaimed[index] || !isSameCutSheet(old, stock[index])) continue;
      isClaimed[index] = true;
      renumberCut(proposal.layout, job, old, stock[index]);
      proposal.stock = {index};
    }
    if (!old.cut) {
      renumber(proposal, job, matching);
      const std::string& material = proposal.layout.material;
      const auto [entries, isNew] = alike.try_emplace({layout.stock, material});
      if (isNew) entries->second = carry::stockLike(stockBefore, layout.stock, stock, material);
      proposal.stock = entries->second;
    }
    proposals.push_back(std::move(proposal));
  }
  return proposals;
}

/// All of an entry that bears on the least cost.
auto problemOn(const Job& job, const Stock& entry) {
  const CuttingRules rules = rulesOf(job, entry);
  return std::tuple(entry.w, entry.h, entry.quantity, entry.cost, entry.owned, entry.defects,
                    entry.cut.has_value(), rules.spacing, rules.margins, rules.cuts, rules.stages,
                    rules.firstCut);
}

bool hasSameStock(const Job& before, const std::string& old, const Job& job, const std::string& material,
                  const Matching& matching) {
  const std::vector<Stock> stockBefore = stockOf(before);
  const std::vector<Stock> stock = stockOf(job);
  const auto a = stockFor(stockBefore, old);
  const auto b = stockFor(stock, material);
  return std::equal(a.begin(), a.end(), b.begin(), b.end(), [&](std::int32_t i, std::int32_t j) {
    std::vector<Pin> pins = stockBefore[i].pinned;
    for (Pin& pin : pins) pin.part = matching[pin.part];
    return problemOn(before, stockBefore[i]) == problemOn(job, stock[j]) && pins == stock[j].pinned;
  });
}

/// The material that posed the problem that `material` poses now, or one that asked less, if one did.
std::optional<std::string> sameProblemBefore(const Job& before, const Job& job, const Matching& matching,
                                             const std::string& material) {
  const auto isOfMaterial = [&](std::int32_t row) { return row >= 0 && job.parts[row].material == material; };
  const auto first = std::find_if(matching.begin(), matching.end(), isOfMaterial);
  if (first == matching.end()) return std::nullopt;
  const std::string& old = before.parts[first - matching.begin()].material;
  // Rectangles among outlines keep their spacing round corners, which a bound for rectangles does not allow
  // for.
  const bool isOfOutlines = isNested(job, material);
  if (isOfOutlines != isNested(before, old)) return std::nullopt;
  for (std::size_t row = 0; row < matching.size(); ++row) {
    const Part& was = before.parts[row];
    if (was.material != old) continue;
    if (!isOfMaterial(matching[row])) return std::nullopt;
    const Part& is = job.parts[matching[row]];
    if (is.quantity < was.quantity || before.mayRotate(was) != job.mayRotate(is)) return std::nullopt;
    if (isOfOutlines && anglesOf(before, was) != anglesOf(job, is)) return std::nullopt;
  }
  for (const GrainRun& run : before.runs) {
    if (before.parts[run.parts.front()].material == old && !carry::isRunKept(run, job, matching))
      return std::nullopt;
  }
  return hasSameStock(before, old, job, material, matching) ? std::optional(old) : std::nullopt;
}

std::vector<std::optional<MaterialBound>> boundsThatHold(const JobAndPlan& before, const Job& job,
                                                         const Matching& matching) {
  const std::vector<std::string> materials = materialsOf(before.job);
  std::vector<std::optional<MaterialBound>> bounds;
  if (before.plan.bounds.size() != materials.size()) return bounds;
  for (const std::string& material : materialsOf(job)) {
    bounds.emplace_back();
    if (const auto old = sameProblemBefore(before.job, job, matching, material))
      bounds.back() =
          before.plan.bounds[std::find(materials.begin(), materials.end(), *old) - materials.begin()];
  }
  return bounds;
}

std::pair<std::int64_t, std::int64_t> placedAndUnplaced(const Plan& plan) {
  std::pair<std::int64_t, std::int64_t> pieces;
  for (const StockLayout& layout : plan.layouts)
    pieces.first += std::ssize(layout.placements) * layout.repeat;
  for (const UnplacedPart& part : plan.unplaced) pieces.second += part.quantity;
  return pieces;
}

}  // namespace

JobAndPlan editJob(const JobAndPlan& before, Job edited, std::span<const std::int32_t> rows) {
  // In another unit the cut stock of `before` is of no use, and the job has its own, converted.
  const bool isConverted = edited.unit != before.job.unit && edited.parts.size() == before.job.parts.size();
  for (Part& part : edited.parts) takeSizeOfOutline(part);
  if (isConverted) validate(edited);
  validation::checkBanding(edited);
  for (std::size_t part = 0; part < edited.parts.size(); ++part) validation::checkEdges(edited, part);
  const auto isCut = [](const Stock& entry) { return entry.cut.has_value(); };
  if (!isConverted && rows.empty() && std::any_of(before.job.stock.begin(), before.job.stock.end(), isCut))
    carry::mergeCutRows(edited);
  const Matching matching = carry::matchParts(before.job, edited, rows);
  if (!before.job.stock.empty()) edited.stock = stockOf(edited);
  const std::vector<std::string> notes =
      isConverted ? std::vector<std::string>() : carry::carryPins(before.job, edited, matching);
  edited = simplified(std::move(edited));

  Plan plan = carry::settle(edited, proposalsOf(before, edited, matching)).plan;
  carry::addBounds(edited, plan, boundsThatHold(before, edited, matching));
  plan.stats = before.plan.stats;
  if (plan.bounds == before.plan.bounds) plan.notes = before.plan.notes;
  plan.notes.insert(plan.notes.end(), notes.begin(), notes.end());
  return {std::move(edited), std::move(plan)};
}

std::optional<Plan> carryOver(const JobAndPlan& before, const Job& edited) {
  if (before.job.parts.size() != edited.parts.size()) return std::nullopt;
  JobAndPlan after = editJob(before, edited);
  if (after.job != simplified(edited) || placedAndUnplaced(after.plan) != placedAndUnplaced(before.plan))
    return std::nullopt;
  return std::move(after.plan);
}

}  // namespace snugpack
