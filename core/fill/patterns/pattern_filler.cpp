#include "fill/patterns/pattern_filler.hpp"

#include <algorithm>
#include <utility>

namespace snugpack {
namespace {

constexpr std::size_t kMostSlicesAtOnce = 1000;

}  // namespace

bool suitsPatterns(const Instance& instance) {
  const Area area = instance.area();
  return std::any_of(instance.sheets.begin(), instance.sheets.end(),
                     [area](const SheetKind& sheet) { return sheet.count > 0 && sheet.area() < area; });
}

Length largestSheetArea(const Instance& instance) {
  Length largest = 1;
  for (const SheetKind& sheet : instance.sheets) largest = std::max(largest, sheet.w * sheet.h);
  return largest;
}

std::vector<PricedRoom> roomsOf(const Cutting& cutting, std::span<const SheetKind> sheets) {
  std::vector<PricedRoom> rooms;
  for (std::size_t sheet = 0; sheet < sheets.size(); ++sheet) {
    if (sheets[sheet].count == 0) continue;
    if (cutting.mayStartAcross) rooms.push_back({static_cast<std::int32_t>(sheet), 1});
    if (cutting.mayStartAlong) rooms.push_back({static_cast<std::int32_t>(sheet), 0});
  }
  return rooms;
}

std::vector<Yield> yieldsOf(const Layout& layout) {
  std::vector<std::int32_t> items;
  items.reserve(layout.positions.size());
  for (const Position& position : layout.positions) items.push_back(position.item);
  std::sort(items.begin(), items.end());
  std::vector<Yield> yields;
  for (const std::int32_t item : items) {
    if (yields.empty() || yields.back().item != item) yields.push_back({item, 0});
    ++yields.back().copies;
  }
  return yields;
}

void PatternFiller::start(std::span<const Item> wanted, std::span<const std::int64_t> prices,
                          const StagedRoom& room, int precision) {
  wanted_.assign(wanted.begin(), wanted.end());
  prices_.assign(prices.begin(), prices.end());
  precision_ = precision;
  positions_.clear();
  open_.assign(1, {room, {0, 0}, 0});
  knapsack_.start(wanted_, prices_, room, precision_);
}

bool PatternFiller::advance(Effort& budget) {
  while (!open_.empty() && budget > 0 && knapsack_.advance(budget)) {
    if (knapsack_.hasPattern()) {
      takeSlices();
    } else {
      close();
    }
    if (!open_.empty()) knapsack_.start(wanted_, prices_, open_.back().room, precision_);
    budget -= std::exchange(unpaid_, 0);
  }
  return open_.empty();
}

void PatternFiller::takeSlices() {
  std::vector<StagedKnapsack::Slice> slices = knapsack_.slices(kMostSlicesAtOnce);
  std::stable_sort(slices.begin(), slices.end(), [](const auto& a, const auto& b) {
    return Area{a.value} * b.length > Area{b.value} * a.length;
  });
  unpaid_ += 10 + 2 * static_cast<Effort>(slices.size());
  const std::size_t first = positions_.size();
  for (const StagedKnapsack::Slice& slice : slices) take(slice);
  if (positions_.size() > first) return;

  // A slice of the last stage is one piece, which is wanted, so there are stages left here.
  OpenRoom inner = open_.back();
  inner.room.size[inner.room.axis] = slices.front().length;
  inner.room.axis = 1 - inner.room.axis;
  --inner.room.stages;
  inner.firstPiece = first;
  open_.push_back(inner);
}

void PatternFiller::take(const StagedKnapsack::Slice& slice) {
  const std::size_t first = positions_.size();
  const bool wanted = knapsack_.forEachPiece(slice, open_.back().corner, [&](const Position& position) {
    positions_.push_back(position);
    return --wanted_[position.item].count >= 0;
  });
  unpaid_ += 2 + static_cast<Effort>(positions_.size() - first) / 2;
  if (wanted) passPieces(first);
  for (; !wanted && positions_.size() > first; positions_.pop_back()) ++wanted_[positions_.back().item].count;
}

/// Takes the slice that holds the pieces from `first` on off the open room.
void PatternFiller::passPieces(std::size_t first) {
  OpenRoom& open = open_.back();
  const int axis = open.room.axis;
  Length end = open.corner[axis];
  for (const auto& [x, y, item, turned] : std::span(positions_).subspan(first))
    end = std::max(end, axis == 0 ? x + wanted_[item].width(turned) : y + wanted_[item].height(turned));
  open.room.size[axis] -= end - open.corner[axis];
  open.corner[axis] = end;
}

void PatternFiller::close() {
  const std::size_t first = open_.back().firstPiece;
  open_.pop_back();
  // A slice stays empty only if its pattern was too much to remember, and it would be so again.
  if (first == positions_.size()) open_.clear();
  if (!open_.empty()) passPieces(first);
}

Layout PatternFiller::layout(std::int32_t sheet) const {
  return {heightReached(positions_, wanted_), positions_, sheet, 1};
}

}  // namespace snugpack
