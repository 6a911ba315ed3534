#include "fill/patterns/staged_knapsack.hpp"

#include <algorithm>
#include <bit>
#include <cassert>
#include <map>
#include <tuple>
#include <utility>

#include "support/rebuild_check.hpp"

namespace snugpack {
namespace {

/// Limits on memory, together about 50 MB. Past those on rows and blocks, the precision falls.
constexpr std::size_t kMostJoins = 1'500'000;
constexpr std::size_t kMostBlocks = 500'000;
constexpr std::size_t kMostRows = 20'000;
constexpr int kCrowdedPrecision = 8;

/// Rows passed in a merge, for a unit of effort; and what other things cost in those.
constexpr std::int64_t kRowsPerEffort = 10;
constexpr std::int64_t kRowsPerLookUp = 5;

}  // namespace

WholePrices::WholePrices(std::span<const Item> items, std::span<const double> suggested, Length area) {
  double most = 1e-12;
  for (std::size_t item = 0; item < items.size(); ++item) {
    const double share = static_cast<double>(area) / static_cast<double>(items[item].w * items[item].h);
    most = std::max(most, suggested[item] * std::max(1.0, share * 0x1p-19));
  }
  factor = 0x1p40 / most * (1 - 1e-9);
  of.reserve(items.size());
  for (const double price : suggested) of.push_back(static_cast<std::int64_t>(price * factor));
}

void StagedKnapsack::start(std::span<const Item> items, std::span<const std::int64_t> prices,
                           const StagedRoom& room, int precision, std::int64_t floor) {
  items_ = items;
  room_ = room;
  precision_ = precision;
  stagesLeft_ = room.stages;
  axis_ = room.stages % 2 == 1 ? room.axis : 1 - room.axis;
  joins_.clear();
  made_.clear();
  blocks_.clear();
  density_ = 0;
  for (std::size_t index = 0; index < items.size(); ++index) {
    const Item& item = items[index];
    for (int turned = 0; turned <= (item.mayTurn ? 1 : 0) && item.count > 0 && prices[index] > 0; ++turned) {
      const std::array<Length, 2> size{item.width(turned == 1), item.height(turned == 1)};
      if (size[0] > room.size[0] || size[1] > room.size[1]) continue;
      const auto node = ~static_cast<std::int32_t>(2 * index + turned);
      blocks_.push_back({static_cast<std::uint32_t>(size[1 - axis_]),
                         {static_cast<std::uint32_t>(size[axis_]), node, prices[index]}});
      density_ =
          std::max(density_, static_cast<double>(prices[index]) / static_cast<double>(item.w * item.h));
    }
  }
  // The margin is a million times the rounding errors, so that nothing is dropped wrongly.
  mostLoss_ =
      density_ * static_cast<double>(room.size[0] * room.size[1]) * (1 + 1e-9) - static_cast<double>(floor);
  work_ += static_cast<std::int64_t>(items.size());
  beginStage();
}

void StagedKnapsack::beginStage() {
  std::sort(blocks_.begin(), blocks_.end(), [](const Block& a, const Block& b) {
    return std::tie(a.thickness, a.row.length, a.row.node) < std::tie(b.thickness, b.row.length, b.row.node);
  });
  work_ += 30 + static_cast<std::int64_t>(blocks_.size() * std::bit_width(blocks_.size()));
  next_ = 0;
  stageStart_ = joins_.size();
  best_ = {0, kEmpty, 0};
  rows_.assign(1, best_);
  before_ = rows_;
  changed_ = false;
}

void StagedKnapsack::endStage() {
  SNUGPACK_CHECK_REBUILD(agreesWithJoins());
  const auto same = [](const Block& a, const Block& b) {
    return a.thickness == b.thickness && a.row.length == b.row.length && a.row.value == b.row.value;
  };
  // Once a stage gives back the blocks of one that no count has limited, no later stage can add any.
  const bool settled = room_.stages == Cutting::kAnyStages && room_.stages - stagesLeft_ >= 2 &&
                       std::equal(made_.begin(), made_.end(), blocks_.begin(), blocks_.end(), same);
  stagesLeft_ = settled ? 0 : stagesLeft_ - 1;
  if (stagesLeft_ == 0) return;
  // Thinned stages need not settle.
  if (room_.stages == Cutting::kAnyStages && !exact()) stagesLeft_ = 1;
  blocks_.swap(made_);
  made_.clear();
  for (Block& block : blocks_) std::swap(block.thickness, block.row.length);
  axis_ = 1 - axis_;
  beginStage();
}

bool StagedKnapsack::advance(Effort& budget) {
  while (stagesLeft_ > 0 && work_ < budget * kRowsPerEffort) {
    if (next_ == blocks_.size()) {
      endStage();
      continue;
    }
    const Block& block = blocks_[next_++];
    addCopies(block.row, stagesLeft_ == room_.stages ? items_[~block.row.node / 2].count : 0);
    if (next_ == blocks_.size() || blocks_[next_].thickness != block.thickness)
      collectBlocks(block.thickness);
  }
  budget -= 1 + work_ / kRowsPerEffort;
  work_ = 0;
  return stagesLeft_ == 0;
}

bool StagedKnapsack::isDominated(const Row& row) const {
  const auto longer =
      std::upper_bound(rows_.begin(), rows_.end(), row.length,
                       [](std::uint32_t length, const Row& other) { return length < other.length; });
  const std::int64_t value = std::prev(longer)->value;
  return row.value <= value + (value >> (precision_ + 1));
}

/// In batches of 1, 2, 4 and so on. With `most` 0 there is no limit, and then whatever a batch could add, the
/// rows that dominate it have added already.
void StagedKnapsack::addCopies(Row row, std::int64_t most) {
  const Length room = room_.size[axis_];
  std::int64_t left = std::min<std::int64_t>(most, room / row.length);
  std::array<Row, 32> batches;
  std::size_t count = 0;
  for (;; row = {2 * row.length, join(row, row), 2 * row.value}) {
    work_ += kRowsPerLookUp;
    if (most == 0 && isDominated(row)) return;
    addOnce(row);
    left -= std::int64_t{1} << count;
    batches[count++] = row;
    if (most == 0 ? 2 * Length{row.length} > room : left < std::int64_t{1} << count) break;
  }
  if (left <= 0) return;
  Row rest{0, kEmpty, 0};
  for (std::size_t bit = 0; bit < count; ++bit) {
    const Row& batch = batches[bit];
    if ((left >> bit & 1) != 0)
      rest = {rest.length + batch.length, join(rest, batch), rest.value + batch.value};
  }
  addOnce(rest);
}

std::int32_t StagedKnapsack::join(const Row& first, const Row& second) {
  if (first.node == kEmpty) return second.node;
  if (joins_.size() == kMostJoins) return kForgotten;
  joins_.push_back({first.node, second.node, first.length, static_cast<std::uint32_t>(axis_)});
  return static_cast<std::int32_t>(joins_.size()) - 1;
}

void StagedKnapsack::addOnce(const Row& added) {
  assert(added.length <= room_.size[axis_]);
  const auto byLength = [](const Row& row, std::uint32_t length) { return row.length < length; };
  const auto spare = static_cast<std::uint32_t>(room_.size[axis_]) - added.length;
  const auto untouched = std::lower_bound(rows_.begin(), rows_.end(), added.length, byLength);
  const auto extended = std::lower_bound(rows_.begin(), rows_.end(), spare + 1, byLength);
  work_ += 2 * kRowsPerLookUp + (rows_.end() - untouched) + (extended - rows_.begin());
  if (const Row& last = *std::prev(extended); last.value + added.value > best_.value)
    best_ = {last.length + added.length, join(last, added), last.value + added.value};

  if (merged_.size() < 2 * rows_.size()) merged_.resize(4 * rows_.size());
  Row* out = merged_.data();
  // The first stage makes one row, not thousands, and its errors are the pattern's.
  const int precision = stagesLeft_ == 1 ? std::min(kExact, precision_ + 2) : precision_;
  const auto above = [precision](std::int64_t value) { return value + (value >> precision); };
  std::int64_t toBeat = above(std::prev(untouched)->value);
  // Copied, or they would be read again after every write to a row.
  const Row piece = added;
  const auto end = rows_.end();
  auto old = untouched;
  int joined = 0;
  const auto keepOld = [&] {
    if (old->value > toBeat) {
      toBeat = above(old->value);
      *out++ = *old;
    }
    ++old;
  };
  for (auto base = rows_.begin(); base != extended; ++base) {
    const std::uint32_t length = base->length + piece.length;
    const std::int64_t value = base->value + piece.value;
    while (old != end && (old->length < length || (old->length == length && old->value >= value))) keepOld();
    if (value <= toBeat) continue;
    *out++ = {length, join(*base, piece), value};
    toBeat = above(value);
    ++joined;
  }
  while (old != end) keepOld();
  work_ += 2 * joined;
  rows_.erase(untouched, rows_.end());
  rows_.insert(rows_.end(), merged_.data(), out);
  changed_ = true;
  if (rows_.size() > kMostRows) precision_ = std::min(precision_, kCrowdedPrecision);
}

/// For assertions: whether the rows rise in length and value, and each is the sum of the blocks that it
/// joins.
bool StagedKnapsack::agreesWithJoins() const {
  if (joins_.size() == kMostJoins) return true;
  std::map<std::int32_t, Row> known{{kEmpty, {0, kEmpty, 0}}};
  for (const Block& block : blocks_) known[block.row.node] = block.row;
  const auto rebuilt = [&](const auto& self, std::int32_t node) -> Row {
    if (const auto found = known.find(node); found != known.end()) return found->second;
    const Row first = self(self, joins_[node].first);
    const Row second = self(self, joins_[node].second);
    return known[node] = {joins_[node].offset + second.length, node, first.value + second.value};
  };
  const auto agrees = [&](const Row& row) {
    const Row sum = rebuilt(rebuilt, row.node);
    return sum.length == row.length && sum.value == row.value;
  };
  const auto falls = [](const Row& a, const Row& b) { return a.length >= b.length || a.value >= b.value; };
  return agrees(best_) && std::all_of(rows_.begin(), rows_.end(), agrees) &&
         std::adjacent_find(rows_.begin(), rows_.end(), falls) == rows_.end();
}

void StagedKnapsack::collectBlocks(std::uint32_t thickness) {
  if (stagesLeft_ == 1 || !std::exchange(changed_, false)) return;
  if (made_.size() > kMostBlocks) precision_ = std::min(precision_, kCrowdedPrecision);
  const auto collect = [&](const Row& row) {
    const double area = static_cast<double>(Length{row.length} * thickness);
    if (density_ * area - static_cast<double>(row.value) <= mostLoss_) made_.push_back({thickness, row});
  };
  // The first stage cuts through the room, so of a thickness it needs only the best row.
  if (stagesLeft_ == 2 || made_.size() > kMostBlocks) {
    if (made_.empty() || best_.value > made_.back().row.value) collect(best_);
    if (stagesLeft_ == 2 && !made_.empty()) made_.back().row.length = 1;
    return;
  }
  auto old = before_.begin();
  for (const Row& row : rows_) {
    while (std::next(old) != before_.end() && std::next(old)->length <= row.length) ++old;
    if (row.value > old->value) collect(row);
  }
  before_ = rows_;
  work_ += static_cast<std::int64_t>(rows_.size());
}

std::vector<Yield> StagedKnapsack::yields() const {
  assert(hasPattern());
  // A join comes after its parts, and the pieces come last of all.
  std::map<std::int32_t, double, std::greater<>> copies{{best_.node, 1}};
  while (copies.begin()->first >= 0) {
    const auto [node, count] = *copies.begin();
    copies.erase(copies.begin());
    copies[joins_[node].first] += count;
    copies[joins_[node].second] += count;
  }
  std::vector<Yield> yields;
  for (const auto& [node, count] : copies) {
    if (yields.empty() || yields.back().item != ~node / 2) yields.push_back({~node / 2, 0});
    yields.back().copies += count;
  }
  return yields;
}

std::vector<StagedKnapsack::Slice> StagedKnapsack::slices(std::size_t most) const {
  assert(hasPattern() && axis_ == room_.axis);
  std::vector<Slice> slices;
  std::vector<std::int32_t> open{best_.node};
  while (!open.empty() && slices.size() < most) {
    const std::int32_t node = open.back();
    open.pop_back();
    if (node >= static_cast<std::int32_t>(stageStart_)) {
      open.insert(open.end(), {joins_[node].first, joins_[node].second});
    } else if (!slices.empty() && slices.back().node == node) {
      slices.push_back(slices.back());
    } else {
      const auto block = std::find_if(blocks_.begin(), blocks_.end(),
                                      [node](const Block& one) { return one.row.node == node; });
      slices.push_back({node, block->row.length, block->row.value});
    }
  }
  return slices;
}

}  // namespace snugpack
