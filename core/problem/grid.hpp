#pragma once

#include <optional>
#include <string>
#include <vector>

#include "decimal.hpp"
#include "instance.hpp"
#include "job.hpp"

namespace snugpack {

/// The cells in which one direction of a job is counted.
struct Axis {
  Decimal::Ticks cell = 1;
  bool exact = true;  ///< Every side along this axis, with its spacing, is a whole number of cells.

  /// For lengths that are not negative.
  Decimal::Ticks cellsDown(Decimal length) const { return length.ticks() / cell; }
  Decimal::Ticks cellsUp(Decimal length) const { return (length.ticks() + cell - 1) / cell; }
  Decimal length(Decimal::Ticks cells) const { return Decimal::fromTicks(cells * cell); }
};

/// A part as the search sees it: grown by the spacing, and turned so that it fits, or lies flat if it may
/// turn.
struct Footprint {
  Decimal w;
  Decimal h;
  bool rotated = false;
  bool mayTurn = false;
};

/// What footprints may fill of a strip or a sheet: the room inside the margins, grown by the spacing.
struct Interior {
  Decimal w;
  std::optional<Decimal> h;

  bool holds(Decimal width, Decimal height) const { return width <= w && (!h || height <= *h); }
};

/// The parts of one material and the stock that holds some of them, as indices.
struct MaterialGroup {
  std::string material;
  std::vector<std::int32_t> parts;
  std::vector<std::int32_t> stock;
};

/// In the order of `materialsOf(job)`. The job must have passed `validate`.
std::vector<MaterialGroup> groupByMaterial(const Job& job);

/// The same group with its stock in an order that does not depend on the order of the job's rows.
MaterialGroup withStockByContent(const Job& job, MaterialGroup group);

/// Whether a piece fits between the entry's margins, turned if it may turn.
bool holdsPart(const Job& job, const Stock& stock, const Part& part);

/// Pins bind only the material of their parts, though their entry may serve others too.
bool hasPinsOf(const Job& job, const Stock& stock, const std::string& material);

/// The coarsest grid that holds a material's parts exactly or, where that has more than kMaxSide cells to a
/// side, the finest decimal one that has not. The axes have cells of their own unless some part may turn.
struct Grid {
  Grid(const Job& job, const MaterialGroup& group);

  bool exact() const { return x.exact && y.exact; }
  Footprint footprintOf(const Job& job, const Part& part) const;

  Axis x;
  Axis y;
  std::vector<Interior> interiors;  ///< For each entry of the group's stock.
};

}  // namespace snugpack
