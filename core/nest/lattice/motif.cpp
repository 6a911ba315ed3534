#include "nest/lattice/motif.hpp"

#include <algorithm>

#include "nest/overlap/no_fit.hpp"

namespace snugpack::nest {
namespace {

/// Whether no copy in a line that begins at `x` is at an offset that is taken.
bool isLineFree(const std::vector<Offsets>& taken, std::int64_t x, std::int32_t period) {
  return std::none_of(taken.begin(), taken.end(), [&](const Offsets& offsets) {
    return wrapped(x - offsets.first - 1, period) < offsets.second - offsets.first - 1;
  });
}

}  // namespace

const NoFitTables::Table& NoFitTables::of(std::int32_t a, std::int32_t b) {
  const auto [found, isNew] = tables_.try_emplace({a, b});
  Table& table = found->second;
  if (!isNew) return table;
  const Raster& fixed = shapes_.withRasters(a).rows;
  const Raster& moving = shapes_.withRasters(b).rows;
  table.firstRow = fixed.box.firstRow - moving.box.endRow + 1;
  std::vector<Offsets> all;
  for (std::int32_t row = table.firstRow; row < fixed.box.endRow - moving.box.firstRow; ++row) {
    all.clear();
    forEachLevelPair(fixed, moving, row, [&](const Slab& ofFixed, const Slab& ofMoving) {
      const Interval interval = noFitOf(fixed, ofFixed, moving, ofMoving, row);
      all.emplace_back(interval.low, interval.high);
    });
    std::sort(all.begin(), all.end());
    std::vector<Offsets>& joined = table.rows.emplace_back();
    for (const auto& [low, high] : all) {
      if (joined.empty() || low >= joined.back().second) joined.emplace_back(low, high);
      joined.back().second = std::max(joined.back().second, high);
    }
    effort += 1 + std::ssize(all);
  }
  return table;
}

Motif::Motif(NoFitTables& tables, std::vector<Pose> pieces) : tables_(tables), pieces_(std::move(pieces)) {
  for (const Pose& fixed : pieces_) {
    for (const Pose& moving : pieces_) {
      const NoFitTables::Table& table = tables.of(fixed.shape, moving.shape);
      pairings_.push_back({&table, moving.x - fixed.x, moving.row - fixed.row - table.firstRow});
      height_ = std::max(height_, static_cast<std::int32_t>(table.rows.size()) - pairings_.back().row);
    }
  }
}

void Motif::findTaken(std::int32_t rows, std::vector<Offsets>& taken) {
  taken.clear();
  for (const auto& [table, x, row] : pairings_) {
    if (row + rows < 0 || row + rows >= std::ssize(table->rows)) continue;
    for (const auto& [low, high] : table->rows[row + rows]) taken.emplace_back(low - x, high - x);
  }
  ++tables_.effort;
}

std::int32_t Motif::periodFrom(std::int32_t least) {
  findTaken(0, next_);
  std::int32_t period = least;
  for (bool hasGrown = true; hasGrown;) {
    hasGrown = false;
    for (const auto& [low, high] : next_) {
      const std::int32_t copy = std::max(low, 0) / period + 1;
      if (copy * period >= high) continue;
      period = (high + copy - 1) / copy;
      hasGrown = true;
    }
  }
  return period;
}

std::optional<Lattice> Motif::latticeWith(std::int32_t period, double leastArea, double mostArea,
                                          bool maySkew) {
  Lattice lattice{pieces_, period, 1};
  lattice.rise = std::max(1, static_cast<std::int32_t>(leastArea / lattice.areaOfPiece()));
  for (; lattice.areaOfPiece() <= mostArea; ++lattice.rise) {
    findTaken(lattice.rise, next_);
    const auto isTooLong = [&](const Offsets& offsets) { return offsets.second - offsets.first > period; };
    if (std::any_of(next_.begin(), next_.end(), isTooLong)) continue;
    const auto holdsWith = [&](std::int32_t skew) {
      lattice.skew = skew;
      return holdsLines(lattice);
    };
    const auto holdsTouching = [&](const Offsets& taken) { return holdsWith(wrapped(taken.second, period)); };
    // With no skew or a half, the columns run straight and none drifts off the stock.
    if (holdsWith(0) ||
        (maySkew && (holdsWith(period / 2) || std::any_of(next_.begin(), next_.end(), holdsTouching))))
      return lattice;
    tables_.effort += std::ssize(next_) / 2;
  }
  return std::nullopt;
}

bool Motif::holdsLines(const Lattice& lattice) {
  if (!isLineFree(next_, lattice.skew, lattice.period)) return false;
  for (std::int32_t line = 2; line * lattice.rise < height_; ++line) {
    findTaken(line * lattice.rise, later_);
    if (!isLineFree(later_, std::int64_t{line} * lattice.skew, lattice.period)) return false;
  }
  return true;
}

}  // namespace snugpack::nest
