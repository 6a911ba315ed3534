#include "bounds/row_knapsack.hpp"

#include <algorithm>
#include <cassert>

#include "bounds/rounding.hpp"

namespace snugpack {
namespace {

/// Limits on one list and on all together, for memory and for the time of one `solve`.
constexpr Length kLongestList = 8192;
constexpr Length kMostRows = Length{1} << 18;

/// Up to this many cells, a row with one more piece still fits 32 bits.
constexpr Length kMostCellsInRow = Length{1} << 31;

/// More copies of a kind with two shapes count as that many of each, which takes fewer layers.
constexpr std::int32_t kMostCopiesEitherWay = 8;

/// What a unit of effort buys.
constexpr std::size_t kRowsPerEffort = 7;

}  // namespace

RowKnapsack::RowKnapsack(const Box& box) : box_(box) {
  Length mixes = 1;
  for (std::size_t kind = 0; kind < box.kinds.size(); ++kind) {
    planLayers(kind);
    for (int way = 0; way < box.kinds[kind].ways; ++way)
      mixes = std::min(kMostRows, mixes * (Length{mostInRow_[kind]} + 1));
  }
  // A list has at most one row for each mix of shapes, and for each number of cells.
  const Length longest = std::min(kLongestList, kMostRows / static_cast<Length>(planned_.size() + 1) + 1);
  shift_ = shiftBelow(box.width, mixes <= longest ? kMostCellsInRow : longest);
  // Growing the lists bit by bit would cost more than filling them.
  const auto mostInList = static_cast<std::size_t>(std::min(mixes, (box.width >> shift_) + 1));
  rows_.reserve(mostInList * (planned_.size() + 3));
  for (Layer& layer : planned_) {
    const auto& shape = box.kinds[layer.kind].shape;
    layer.adds[layer.way].cells = cellsOf(shape[layer.way].w * layer.copies);
    if (layer.either) layer.adds[1].cells = cellsOf(shape[1].w);
  }
}

void RowKnapsack::planLayers(std::size_t kind) {
  const Kind& pieces = box_.kinds[kind];
  const auto fitting = [&](Length w) {
    return static_cast<std::int32_t>(std::min<Length>(pieces.count, box_.width / w));
  };
  const auto index = static_cast<std::int32_t>(kind);
  mostInRow_.push_back(fitting(pieces.leastWidth()));
  if (pieces.ways == 2 && mostInRow_.back() <= kMostCopiesEitherWay) {
    planned_.insert(planned_.end(), mostInRow_.back(), {index, 1, 0, true, {}});
    return;
  }
  for (int way = 0; way < pieces.ways; ++way) {
    for (std::int32_t left = fitting(pieces.shape[way].w), batch = 1; left > 0; left -= batch, batch *= 2) {
      planned_.push_back({index, std::min(batch, left), way, false, {}});
    }
  }
}

std::span<const RowKnapsack::Row> RowKnapsack::rowsOf(std::size_t layers) const {
  return std::span(rows_).subspan(listStarts_[layers], listStarts_[layers + 1] - listStarts_[layers]);
}

RowKnapsack::Row RowKnapsack::bestOf(std::size_t layers, std::uint32_t cells) const {
  const std::span<const Row> rows = rowsOf(layers);
  return *std::prev(
      std::partition_point(rows.begin(), rows.end(), [=](Row row) { return row.cells <= cells; }));
}

/// For assertions: whether each row is wider and worth more than the one before.
bool RowKnapsack::isFront(std::span<const Row> rows) {
  const auto dominated = [](Row a, Row b) { return a.cells >= b.cells || a.worth >= b.worth; };
  return std::adjacent_find(rows.begin(), rows.end(), dominated) == rows.end();
}

/// Writes the best of the rows `kept` as they are and the rows `extended` by `add`. Returns their end.
RowKnapsack::Row* RowKnapsack::merge(std::span<const Row> kept, std::span<const Row> extended, Row add,
                                     Row* out) const {
  std::int32_t most = -1;
  const auto offer = [&](Row row) {
    *out = row;
    out += row.worth > most ? 1 : 0;
    most = std::max(most, row.worth);
  };
  const std::uint32_t limit = cellsOf(box_.width);
  auto next = kept.begin();
  for (const Row base : extended) {
    Row row{base.cells + add.cells, base.worth + add.worth};
    if (row.cells > limit) break;
    for (; next != kept.end() && next->cells < row.cells; ++next) offer(*next);
    if (next != kept.end() && next->cells == row.cells) row.worth = std::max(row.worth, next++->worth);
    offer(row);
  }
  for (; next != kept.end(); ++next) offer(*next);
  return out;
}

void RowKnapsack::solve(const PerShape<std::int32_t>& prices) {
  layers_.clear();
  listStarts_.resize(2);
  rowsMerged_ = 0;
  for (Layer layer : planned_) {
    const auto& price = prices[layer.kind];
    layer.adds[layer.way].worth = price[layer.way] * layer.copies;
    if (layer.either) layer.adds[1].worth = price[1];
    if (layer.adds[0].worth == 0 && layer.adds[1].worth == 0) continue;

    const std::size_t room = 3 * rowsOf(layers_.size()).size();
    if (rows_.size() < listStarts_.back() + room) rows_.resize(listStarts_.back() + room);
    const std::span<const Row> before = rowsOf(layers_.size());
    std::span<const Row> kept = before;
    if (layer.either) {
      if (halfway_.size() < room) halfway_.resize(room);
      kept = {halfway_.data(), merge(before, before, layer.adds[1], halfway_.data())};
    }
    listStarts_.push_back(merge(kept, before, layer.adds[layer.way], &rows_[listStarts_.back()]) -
                          rows_.data());
    layers_.push_back(layer);
    rowsMerged_ += layer.either ? 2 * before.size() : before.size();
  }
  assert(isFront(rowsOf(layers_.size())));
}

std::int64_t RowKnapsack::effort() const {
  return static_cast<std::int64_t>((rowsMerged_ + 6 * layers_.size()) / kRowsPerEffort);
}

void RowKnapsack::bestRow(Length room, PerShape<std::int32_t>& copies) const {
  copies.assign(box_.kinds.size(), {});
  std::uint32_t cells = cellsOf(room);
  std::int32_t worth = best(room);
  for (std::size_t index = layers_.size(); index-- > 0 && worth > 0;) {
    if (bestOf(index, cells).worth == worth) continue;
    const Layer& layer = layers_[index];
    const Row first = layer.adds[0];
    const int way =
        first.cells <= cells && bestOf(index, cells - first.cells).worth + first.worth == worth ? 0 : 1;
    copies[layer.kind][way] += layer.copies;
    assert(layer.adds[way].cells <= cells);
    cells -= layer.adds[way].cells;
    worth -= layer.adds[way].worth;
  }
  assert(worth == 0);
}

}  // namespace snugpack
