#include "problem/restore.hpp"

#include <algorithm>
#include <cmath>
#include <map>

#include "problem/grid.hpp"
#include "problem/limits.hpp"
#include "problem/plan_cuts.hpp"

namespace snugpack {
namespace {

/// A sum of doubles is off by less than this share.
constexpr double kRoundingOfSums = 1e-13;

template <typename Number>
void restore(Number& number, const Number& exact) {
  if (number != exact && number.toDouble() == exact.toDouble()) number = exact;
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
  const double claimed = plan.lowerBound.toDouble();
  if (std::abs(bound.toDouble() - claimed) <= kRoundingOfSums * claimed) plan.lowerBound = bound;
  if (optimal) plan.lowerBound = plan.cost;
}

}  // namespace

Plan restoreDigits(const Job& job, Plan plan) {
  const std::vector<Stock> stock = stockOf(job);
  std::size_t restored = 0;
  for (const MaterialGroup& group : groupByMaterial(job)) {
    const Grid grid(job, group);
    for (StockLayout& layout : plan.layouts) {
      if (layout.material != group.material) continue;
      if (layout.stock < 0 || layout.stock >= std::ssize(stock)) return plan;
      const Stock& entry = stock[layout.stock];
      const std::optional<Decimal> length = restorePlacements(job, grid, entry, layout.placements);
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
