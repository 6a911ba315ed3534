#include "problem/grid.hpp"

#include <algorithm>
#include <map>
#include <tuple>
#include <utility>

#include "problem/outline.hpp"
#include "problem/pinned.hpp"
#include "problem/plan.hpp"

namespace snugpack {
namespace {

using Ticks = Decimal::Ticks;

Ticks gcd(Ticks a, Ticks b) {
  while (a != 0) b = std::exchange(a, b % a);
  return b;
}

/// `divisor` divides every side along the axis, and `longest` is the longest length that must be counted.
Axis chooseAxis(Ticks divisor, Decimal longest) {
  if (longest.ticks() / divisor <= kMaxSide) return {divisor, true};
  Axis axis{1, false};
  while (axis.cellsUp(longest) > kMaxSide) axis.cell *= 10;
  return axis;
}

Interior interiorOf(const Job& job, const Stock& stock) {
  const auto [left, right, bottom, top] = marginsOf(job, stock);
  Interior interior{stock.w - left - right + job.spacing, std::nullopt};
  if (stock.h) interior.h = *stock.h - bottom - top + job.spacing;
  return interior;
}

/// All that tells entries apart, with what the search sees first.
auto contentOf(const Job& job, const Stock& entry) {
  const auto [left, right, bottom, top] = marginsOf(job, entry);
  std::vector<Decimal> marks;
  for (const auto& [x, y, w, h] : entry.defects) marks.insert(marks.end(), {x, y, w, h});
  for (const Pin& pin : entry.pinned) marks.insert(marks.end(), {Decimal(pin.part), pin.x, pin.y});
  return std::tuple(costOf(entry, Decimal(1)), entry.w, entry.h.value_or(Decimal()),
                    entry.quantity.value_or(0), left, right, bottom, top, std::move(marks), entry.owned,
                    entry.label, entry.id);
}

}  // namespace

bool holdsPart(const Job& job, const Stock& stock, const Part& part) {
  if (isNested(job, part)) {
    const auto [left, right, bottom, top] = marginsOf(job, stock);
    const auto length = stock.h ? std::optional(*stock.h - bottom - top) : std::nullopt;
    return allowedAngleWithin(job, part, stock.w - left - right, length).has_value();
  }
  const Interior interior = interiorOf(job, stock);
  const CutSize size = cutSizeOf(job, part);
  const Decimal w = size.w + job.spacing;
  const Decimal h = size.h + job.spacing;
  return interior.holds(w, h) || (job.mayRotate(part) && interior.holds(h, w));
}

bool hasPinsOf(const Job& job, const Stock& stock, const std::string& material) {
  return !stock.pinned.empty() && job.parts[stock.pinned.front().part].material == material;
}

MaterialGroup withStockByContent(const Job& job, MaterialGroup group) {
  if (group.stock.size() < 2) return group;
  std::vector<std::pair<decltype(contentOf(job, {})), std::int32_t>> rows;
  rows.reserve(group.stock.size());
  for (const std::int32_t index : group.stock) rows.emplace_back(contentOf(job, job.stock[index]), index);
  std::sort(rows.begin(), rows.end());
  for (std::size_t rank = 0; rank < rows.size(); ++rank) group.stock[rank] = rows[rank].second;
  return group;
}

std::vector<MaterialGroup> groupByMaterial(const Job& job) {
  const std::vector<Stock> stock = stockOf(job);
  std::vector<MaterialGroup> groups;
  std::map<std::string, std::size_t> indexOf;
  for (std::size_t part = 0; part < job.parts.size(); ++part) {
    const std::string& material = job.parts[part].material;
    const auto [found, isNew] = indexOf.try_emplace(material, groups.size());
    if (isNew) groups.push_back({material, {}, stockFor(stock, material)});
    groups[found->second].parts.push_back(static_cast<std::int32_t>(part));
  }
  for (MaterialGroup& group : groups) {
    std::erase_if(group.stock, [&](std::int32_t entry) {
      if (hasPinsOf(job, stock[entry], group.material)) return false;
      const auto fits = [&](std::int32_t part) { return holdsPart(job, stock[entry], job.parts[part]); };
      return stock[entry].cut || std::none_of(group.parts.begin(), group.parts.end(), fits);
    });
  }
  return groups;
}

Footprint Grid::footprintOf(const Job& job, const Part& part) const {
  const CutSize size = cutSizeOf(job, part);
  const Decimal w = size.w + job.spacing;
  const Decimal h = size.h + job.spacing;
  const auto fits = [this](Decimal across, Decimal along) {
    return std::any_of(interiors.begin(), interiors.end(),
                       [&](const Interior& interior) { return interior.holds(across, along); });
  };
  const bool fitsUnturned = fits(w, h);
  const bool mayTurn = fitsUnturned && w != h && job.mayRotate(part) && fits(h, w);
  const bool rotated = !fitsUnturned || (mayTurn && w < h);
  return {rotated ? h : w, rotated ? w : h, rotated, mayTurn};
}

Grid::Grid(const Job& job, const MaterialGroup& group) {
  const std::vector<Stock> stock = stockOf(job);
  for (const std::int32_t index : group.stock) interiors.push_back(interiorOf(job, stock[index]));

  Ticks across = 0;
  Ticks along = 0;
  Decimal tallest;
  Decimal oneRow;
  Decimal oneColumn;
  bool turning = false;
  for (const std::int32_t index : group.parts) {
    const Part& part = job.parts[index];
    const Footprint footprint = footprintOf(job, part);
    across = gcd(across, footprint.w.ticks());
    along = gcd(along, footprint.h.ticks());
    tallest = std::max(tallest, footprint.h);
    oneRow = oneRow + footprint.w * part.quantity;
    oneColumn = oneColumn + (footprint.mayTurn ? footprint.w : footprint.h) * part.quantity;
    turning = turning || footprint.mayTurn;
  }
  if (turning) across = along = gcd(across, along);

  // No layout needs more width than all the pieces in one row, so wider stock is no reason to round.
  // Twice that leaves room for the row once its sizes are rounded up.
  Decimal widest;
  for (auto& [w, h] : interiors) {
    if (w.ticks() / across > kMaxSide) w = std::min(w, oneRow * 2);
    if (h && h->ticks() / along > kMaxSide) h = std::min(*h, oneColumn * 2);
    widest = std::max(widest, w);
    tallest = std::max(tallest, h.value_or(Decimal()));
  }
  x = chooseAxis(across, turning ? std::max(widest, tallest) : widest);
  y = turning ? x : chooseAxis(along, tallest);
}

}  // namespace snugpack
