#include "problem/scaling.hpp"

#include <algorithm>
#include <array>
#include <map>
#include <tuple>
#include <utility>

namespace snugpack {
namespace {

/// More cells than the most pieces of the longest side take, one on top of the other.
constexpr Decimal::Ticks kAboveAnyLayout = Decimal::Ticks{1} << 56;

/// The item of one part, before equal ones are merged.
struct Entry {
  Item item;
  std::int32_t part = 0;

  auto size() const { return std::tuple(-item.h, -item.w, item.mayTurn); }
  bool operator<(const Entry& other) const {
    return std::pair(size(), part) < std::pair(other.size(), other.part);
  }
};

/// Sorts the entries, tallest first, and merges those of one size. Tells `onEntry` the item of each.
template <typename OnEntry>
std::vector<Item> merge(std::vector<Entry> entries, OnEntry onEntry) {
  std::sort(entries.begin(), entries.end());
  std::vector<Item> items;
  for (std::size_t i = 0; i < entries.size(); ++i) {
    if (i > 0 && entries[i].size() == entries[i - 1].size()) {
      items.back().count += entries[i].item.count;
    } else {
      items.push_back(entries[i].item);
    }
    onEntry(entries[i].part, static_cast<std::int32_t>(items.size() - 1));
  }
  return items;
}

/// Rounds sides down. On a grid that is not exact, different sides stay different, so that a part shrunk to
/// the side of a sheet fits no smaller one.
std::map<Decimal, Length> cellsOfSides(const Axis& axis, const std::vector<Decimal>& sides) {
  std::map<Decimal, Length> cells;
  for (const Decimal side : sides) cells[side] = static_cast<Length>(axis.cellsDown(side));
  Length above = kMaxSide + 1;
  for (auto side = cells.rbegin(); !axis.exact && side != cells.rend(); ++side) {
    above = side->second = std::max<Length>(1, std::min(side->second, above - 1));
  }
  return cells;
}

/// What the cells leave of a length, in cells.
double spareOf(const Axis& axis, Decimal length, Length cells) {
  return static_cast<double>((length - axis.length(cells)).ticks()) / static_cast<double>(axis.cell);
}

}  // namespace

Cutting cuttingOf(const Job& job) {
  return {job.cuts == Cuts::Guillotine,
          std::min(job.stages.value_or(Cutting::kAnyStages), Cutting::kAnyStages),
          job.firstCut != Direction::Along, job.firstCut != Direction::Across};
}

Cost unitOfCosts(const std::vector<Cost>& costs) {
  Cost unit;
  for (const Cost& cost : costs) unit = Cost::commonUnit(unit, cost);
  const Cost highest = *std::max_element(costs.begin(), costs.end());
  if (unit != Cost() && highest.wholeTimes(unit) <= kMaxSheetCost) return unit;
  unit = Cost::product(Decimal::fromTicks(1), Decimal::fromTicks(1));
  while (unit * kMaxSheetCost < highest) unit = unit * 10;
  return unit;
}

Scaling::Scaling(std::shared_ptr<const Job> job, MaterialGroup group)
    : job_(std::move(job)), group_(withStockByContent(*job_, std::move(group))), grid_(*job_, group_) {
  const std::vector<Stock> stock = stockOf(*job_);
  for (const std::int32_t index : group_.stock) {
    stock_.push_back(stock[index]);
    margins_.push_back(marginsOf(*job_, stock[index]));
  }
  const MinOffcut least = job_->minOffcut.value_or(MinOffcut{});
  instance_.cutting = cuttingOf(*job_);
  instance_.finish = {job_->prefer == Preference::Offcut, grid_.x.length(1).toDouble(),
                      grid_.y.length(1).toDouble(), least.shorter.toDouble(), least.longer.toDouble()};
  instance_.spacingX = job_->spacing.toDouble() / instance_.finish.cellX;
  instance_.spacingY = job_->spacing.toDouble() / instance_.finish.cellY;
  scaleStock();
  scaleParts();
}

void Scaling::scaleStock() {
  if (!stock_.front().h) {
    instance_.width = std::max<Length>(1, static_cast<Length>(grid_.x.cellsDown(grid_.interiors.front().w)));
    instance_.finish.spareWidth = spareOf(grid_.x, grid_.interiors.front().w, instance_.width);
    worthOfUnit_ = costOf(stock_.front(), grid_.y.length(1)).toDouble();
    return;
  }
  std::vector<Decimal> widths;
  std::vector<Decimal> heights;
  std::vector<Cost> costs;
  for (std::size_t i = 0; i < stock_.size(); ++i) {
    widths.push_back(grid_.interiors[i].w);
    heights.push_back(*grid_.interiors[i].h);
    costs.push_back(costOf(stock_[i], {}));
  }
  costUnit_ = unitOfCosts(costs);
  worthOfUnit_ = costUnit_.toDouble();
  std::int64_t pieces = 0;
  for (const std::int32_t part : group_.parts) pieces += job_->parts[part].quantity;
  const auto across = cellsOfSides(grid_.x, widths);
  const auto along = cellsOfSides(grid_.y, heights);
  for (std::size_t i = 0; i < stock_.size(); ++i) {
    const auto count = static_cast<std::int32_t>(std::min(stock_[i].quantity.value_or(pieces), pieces));
    const Length w = across.at(widths[i]);
    const Length h = along.at(heights[i]);
    instance_.sheets.push_back({w, h, count, costs[i].wholeTimes(costUnit_), spareOf(grid_.x, widths[i], w),
                                spareOf(grid_.y, heights[i], h),
                                spareOf(grid_.x, stock_[i].w, 0) * spareOf(grid_.y, *stock_[i].h, 0)});
    instance_.width = std::max(instance_.width, instance_.sheets.back().w);
  }
}

/// A part that only rounding has made too large shrinks to the stock where it truly fits, and so has a row or
/// a column of it to itself. That may turn the footprint.
Item Scaling::itemOf(Footprint& footprint) const {
  const auto w = static_cast<Length>(grid_.x.cellsUp(footprint.w));
  const auto h = static_cast<Length>(grid_.y.cellsUp(footprint.h));
  const Item whole{w, h, 1, footprint.mayTurn && w != h};
  if (instance_.isStrip()) return {std::min(w, instance_.width), h, 1, whole.mayTurn && w <= instance_.width};
  if (exact()) return whole;

  std::array<Item, 2> best{};
  for (std::size_t i = 0; i < stock_.size(); ++i) {
    const SheetKind& sheet = instance_.sheets[i];
    const auto consider = [&](Item& held, Length across, Length along) {
      const Item shrunk{std::min(across, sheet.w), std::min(along, sheet.h)};
      if (shrunk.w + shrunk.h > held.w + held.h) held = shrunk;
    };
    if (grid_.interiors[i].holds(footprint.w, footprint.h)) consider(best[0], w, h);
    if (footprint.mayTurn && grid_.interiors[i].holds(footprint.h, footprint.w)) consider(best[1], h, w);
  }
  if (best[0].w + best[0].h == w + h && best[1].w + best[1].h == w + h) return whole;
  if (best[0].w + best[0].h >= best[1].w + best[1].h) return best[0];
  footprint.rotated = !footprint.rotated;
  return best[1];
}

void Scaling::scaleParts() {
  std::vector<Entry> entries;
  entries.reserve(group_.parts.size());
  for (const std::int32_t index : group_.parts) {
    const Part& part = job_->parts[index];
    Footprint footprint = grid_.footprintOf(*job_, part);
    entries.push_back({itemOf(footprint), static_cast<std::int32_t>(entries.size())});
    entries.back().item.count = static_cast<std::int32_t>(part.quantity);
    sources_.push_back({0, footprint.rotated});
  }
  instance_.items = merge(std::move(entries), [this](std::int32_t member, std::int32_t item) {
    if (static_cast<std::size_t>(item) == firstPart_.size()) {
      firstPart_.push_back(static_cast<std::int32_t>(parts_.size()));
    }
    parts_.push_back(group_.parts[member]);
    rotated_.push_back(sources_[member].rotated);
    sources_[member].item = item;
  });
}

Instance Scaling::relaxed() const {
  std::vector<Entry> entries;
  for (const std::int32_t index : group_.parts) {
    const Part& part = job_->parts[index];
    const Footprint footprint = grid_.footprintOf(*job_, part);
    const auto w = static_cast<Length>(grid_.x.cellsDown(footprint.w));
    const auto h = static_cast<Length>(grid_.y.cellsDown(footprint.h));
    if (w == 0 || h == 0) continue;
    entries.push_back({{w, h, static_cast<std::int32_t>(part.quantity), footprint.mayTurn && w != h}});
  }
  Instance relaxed{instance_.width, merge(std::move(entries), [](std::int32_t, std::int32_t) {}),
                   instance_.sheets, instance_.cutting};
  for (std::size_t i = 0; i < relaxed.sheets.size(); ++i) {
    SheetKind& sheet = relaxed.sheets[i];
    sheet.w = std::max(sheet.w, static_cast<Length>(grid_.x.cellsDown(grid_.interiors[i].w)));
    sheet.h = std::max(sheet.h, static_cast<Length>(grid_.y.cellsDown(*grid_.interiors[i].h)));
    relaxed.width = std::max(relaxed.width, sheet.w);
  }
  return relaxed;
}

Decimal Scaling::toJobHeight(Length height) const {
  return grid_.y.length(height) - job_->spacing + marginsAlong();
}

Length Scaling::toInstanceHeight(Decimal height) const {
  const Decimal inner = std::max(height + job_->spacing - marginsAlong(), Decimal());
  return static_cast<Length>(std::min(grid_.y.cellsUp(inner), kAboveAnyLayout));
}

MaterialBound Scaling::toJobBound(std::int64_t bound) const {
  if (!instance_.isStrip()) {
    // Where the stock cannot hold everything any bound is true, and the cost of all of it says the most.
    Area ofAll = 0;
    for (const SheetKind& sheet : instance_.sheets) ofAll += Area{sheet.cost} * sheet.count;
    return {costUnit_ * static_cast<std::int64_t>(std::min<Area>(bound, ofAll))};
  }
  Decimal length = std::max(toJobHeight(bound), Decimal());
  for (std::size_t i = 0; !exact() && i < group_.parts.size(); ++i) {
    const Decimal h = grid_.footprintOf(*job_, job_->parts[group_.parts[i]]).h;
    length = std::max(length, h - job_->spacing + marginsAlong());
  }
  return {costOf(stock_.front(), length), length};
}

std::int64_t Scaling::toInstanceCost(const Cost& cost, Decimal length) const {
  return instance_.isStrip() ? toInstanceHeight(length) : cost.wholeTimes(costUnit_);
}

std::vector<std::string> Scaling::notes() const {
  if (exact()) return {};
  const Decimal cell =
      Decimal::fromTicks(std::max(grid_.x.exact ? 0 : grid_.x.cell, grid_.y.exact ? 0 : grid_.y.cell));
  return {"The sizes have too many digits for an exact grid, so the search rounded them up, by less than " +
          cell.toString() + ". The layout and the lower bound hold for the true sizes."};
}

std::vector<Scaling> scale(Job job) {
  validate(job);
  const auto shared = std::make_shared<const Job>(std::move(job));
  std::vector<Scaling> scalings;
  for (MaterialGroup& group : groupByMaterial(*shared)) scalings.emplace_back(shared, std::move(group));
  return scalings;
}

}  // namespace snugpack
