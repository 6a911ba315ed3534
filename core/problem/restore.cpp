#include "problem/restore.hpp"

#include <algorithm>
#include <cmath>
#include <map>
#include <utility>

#include "problem/digits.hpp"
#include "problem/grid.hpp"
#include "problem/limits.hpp"
#include "problem/outline.hpp"
#include "problem/plan_cuts.hpp"
#include "problem/remeasure.hpp"
#include "problem/verify/layout_checker.hpp"

namespace snugpack {
namespace {

/// A sum of doubles is off by less than this share.
constexpr double kRoundingOfSums = 1e-13;

template <typename Number>
void restore(Number& number, const Number& exact) {
  if (number != exact && number.toDouble() == exact.toDouble()) number = exact;
}

template <typename Number>
void restoreSum(Number& number, const Number& exact) {
  if (std::abs(number.toDouble() - exact.toDouble()) <= kRoundingOfSums * number.toDouble()) number = exact;
}

/// False for a position that no layout has.
bool restorePosition(Decimal& position, const Axis& axis, Decimal origin) {
  if (position < origin && position.toDouble() == origin.toDouble()) position = origin;
  if (position < origin || position > Decimal(2 * kMaxSize * kMaxPieces)) return false;
  const Decimal half = Decimal::fromTicks(axis.cell / 2);
  restore(position, origin + axis.length(axis.cellsDown(position - origin + half)));
  return true;
}

/// A pin need not lie on the grid. False if the piece is none of them.
bool restorePinned(const std::multimap<double, const Pin*>& pinsByY, Placement& piece) {
  const auto [first, end] = pinsByY.equal_range(piece.y.toDouble());
  const auto pin = std::find_if(first, end, [&](const auto& other) {
    return other.second->part == piece.part && other.second->x.toDouble() == piece.x.toDouble();
  });
  if (pin == end) return false;
  piece.x = pin->second->x;
  piece.y = pin->second->y;
  return true;
}

/// Returns the length used, or nothing if the placements make no sense.
std::optional<Decimal> restorePlacements(const Job& job, const Grid& grid, const Stock& stock,
                                         std::vector<Placement>& placements) {
  const Margins margins = marginsOf(job, stock);
  std::multimap<double, const Pin*> pinsByY;
  for (const Pin& pin : stock.pinned) pinsByY.emplace(pin.y.toDouble(), &pin);
  Decimal length;
  for (Placement& piece : placements) {
    if (piece.part < 0 || static_cast<std::size_t>(piece.part) >= job.parts.size()) return std::nullopt;
    const CutSize size = cutSizeOf(job, job.parts[piece.part]);
    const auto [w, h] = piece.rotated ? CutSize{size.h, size.w} : size;
    restore(piece.w, w);
    restore(piece.h, h);
    const bool placed =
        (!pinsByY.empty() && restorePinned(pinsByY, piece)) ||
        (restorePosition(piece.x, grid.x, margins.left) && restorePosition(piece.y, grid.y, margins.bottom));
    if (piece.w != w || piece.h != h || !placed || piece.x + w > stock.w - margins.right) return std::nullopt;
    length = std::max(length, piece.y + h + margins.top);
  }
  return length;
}

/// Nested pieces lie on no grid. A position has few digits, or is a pin's, or is a margin and few digits
/// more.
void restoreFromMargin(Decimal& position, Decimal margin) {
  if (position < margin) return restore(position, margin);
  if (position > Decimal(2 * kMaxSize * kMaxPieces)) return;
  const Decimal::Ticks step = stepForDigits(position, kShortDigits).ticks();
  if (position.ticks() % step == 0) return;
  restore(position, margin + Decimal::fromTicks(((position - margin).ticks() + step / 2) / step * step));
}

void restorePoses(const Job& job, const Stock& stock, StockLayout& layout) {
  const Margins margins = marginsOf(job, stock);
  std::multimap<double, const Pin*> pinsByY;
  for (const Pin& pin : stock.pinned) pinsByY.emplace(pin.y.toDouble(), &pin);
  std::map<std::int32_t, Angles> allowed;
  for (std::size_t index = 0; index < layout.placements.size(); ++index) {
    Placement& piece = layout.placements[index];
    if (piece.part < 0 || piece.part >= std::ssize(job.parts)) return;
    const auto [angles, isNew] = allowed.try_emplace(piece.part);
    if (isNew) angles->second = anglesOf(job, job.parts[piece.part]);
    if (index < layout.angles.size() && !allows(angles->second, layout.angles[index])) {
      for (const Decimal listed : angles->second.degrees) restore(layout.angles[index], listed);
    }
    if (restorePinned(pinsByY, piece)) continue;
    restoreFromMargin(piece.x, margins.left);
    restoreFromMargin(piece.y, margins.bottom);
  }
}

Plan restoreNests(const Job& job, Plan plan) {
  if (!isNested(job)) return plan;
  const LayoutChecker checker(job);
  for (StockLayout& layout : plan.layouts) {
    if (layout.stock >= 0 && layout.stock < std::ssize(checker.stock()) &&
        checker.isOfOutlines(layout.material))
      restorePoses(job, checker.stock()[layout.stock], layout);
  }
  return remeasured(job, std::move(plan));
}

/// Nothing if the placements make no sense.
std::optional<Decimal> lengthOfNest(const Job& job, const Stock& stock, const StockLayout& layout) {
  const Margins margins = marginsOf(job, stock);
  const auto isSide = [](Decimal side) { return side > Decimal() && side <= Decimal(2 * kMaxSize); };
  Decimal length;
  for (const auto& [part, x, y, w, h, rotated] : layout.placements) {
    if (part < 0 || part >= std::ssize(job.parts) || !isSide(w) || !isSide(h) || x < margins.left ||
        x > stock.w - margins.right - w || y < margins.bottom || y > Decimal(2 * kMaxSize * kMaxPieces)) {
      return std::nullopt;
    }
    length = std::max(length, y + h + margins.top);
  }
  return length;
}

void restoreCuts(const Job& job, StockLayout& layout) {
  if (layout.cuts.empty() && layout.offcuts.empty()) return;
  StockLayout exact = layout;
  planCuts(job, exact);
  for (std::size_t i = 0; i < std::min(layout.cuts.size(), exact.cuts.size()); ++i) {
    for (const auto number : {&Cut::at, &Cut::from, &Cut::to})
      restore(layout.cuts[i].*number, exact.cuts[i].*number);
  }
  for (std::size_t i = 0; i < std::min(layout.offcuts.size(), exact.offcuts.size()); ++i) {
    for (const auto number : {&Offcut::x, &Offcut::y, &Offcut::w, &Offcut::h}) {
      restore(layout.offcuts[i].*number, exact.offcuts[i].*number);
    }
  }
}

void restoreClaims(const Job& job, Plan& plan) {
  const bool optimal = plan.optimal();
  const std::vector<Tally> tallies = talliesOf(job, plan);
  Cost cost;
  Cost bound;
  for (std::size_t i = 0; i < tallies.size(); ++i) {
    cost = cost + tallies[i].cost;
    if (i >= plan.bounds.size()) continue;
    restore(plan.bounds[i].cost, tallies[i].cost);
    restore(plan.bounds[i].length, tallies[i].length);
    bound = bound + plan.bounds[i].cost;
  }
  restore(plan.cost, cost);
  if (isNested(job)) restoreSum(plan.cost, cost);
  restoreSum(plan.lowerBound, bound);
  if (optimal) plan.lowerBound = plan.cost;
}

}  // namespace

Plan restoreDigits(const Job& job, Plan plan) {
  plan = restoreNests(job, std::move(plan));
  const std::vector<Stock> stock = stockOf(job);
  std::size_t restored = 0;
  for (const MaterialGroup& group : groupByMaterial(job)) {
    std::optional<Grid> grid;
    if (!isNested(job, group.material)) grid.emplace(job, group);
    for (StockLayout& layout : plan.layouts) {
      if (layout.material != group.material) continue;
      if (layout.stock < 0 || layout.stock >= std::ssize(stock)) return plan;
      const Stock& entry = stock[layout.stock];
      const std::optional<Decimal> length =
          grid ? restorePlacements(job, *grid, entry, layout.placements) : lengthOfNest(job, entry, layout);
      if (!length) return plan;
      restore(layout.w, entry.w);
      restore(layout.h, entry.h.value_or(*length));
      if (layout.w != entry.w || layout.h != entry.h.value_or(*length) || layout.h < *length) return plan;
      restoreCuts(job, layout);
      if (layout.repeat >= 1 && layout.repeat <= kMaxSheets) ++restored;
    }
  }
  const auto isOfJob = [&](const UnplacedPart& pieces) {
    return pieces.part >= 0 && static_cast<std::size_t>(pieces.part) < job.parts.size() &&
           pieces.quantity > 0;
  };
  if (restored == plan.layouts.size() && std::all_of(plan.unplaced.begin(), plan.unplaced.end(), isOfJob)) {
    restoreClaims(job, plan);
  }
  return plan;
}

}  // namespace snugpack
