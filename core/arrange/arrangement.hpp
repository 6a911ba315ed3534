#pragma once

#include <compare>
#include <vector>

#include "arrange/inventory.hpp"

namespace snugpack::arrange {

/// Where a block lies: its lower left corner.
struct Spot {
  Decimal y;
  Decimal x;
  std::int32_t block = 0;
  bool turned = false;

  friend std::strong_ordering operator<=>(const Spot&, const Spot&) = default;
};

/// The blocks on a strip, or on each of some equal sheets, beside the blank's fixed pieces.
struct Sheet {
  std::int32_t blank = 0;
  std::int64_t repeat = 1;
  std::vector<Spot> spots{};
};

/// An answer to an Inventory. Blanks with fixed pieces are always among its sheets.
struct Arrangement {
  std::vector<Sheet> sheets;
  std::vector<std::int64_t> left;  ///< By block: how many have no place.

  std::int64_t leftCount() const;
};

/// The first of a plan's aims, in their order. Stock that has been cut is not counted.
struct Outlay {
  Cost unplacedArea;
  Cost cost;
  Cost stockArea;

  friend std::strong_ordering operator<=>(const Outlay&, const Outlay&) = default;
};

/// With nothing but the fixed pieces.
Arrangement emptyArrangement(const Inventory& inventory);

Outlay outlayOf(const Inventory& inventory, const Arrangement& arrangement);

/// By blank, how many the arrangement has not taken.
std::vector<std::int64_t> blanksAtHand(const Inventory& inventory, const Arrangement& arrangement);

/// For assertions: each block is placed or left, and each blank is taken as often as it may or must be.
bool addsUp(const Inventory& inventory, const Arrangement& arrangement);

/// Gives a sheet's blocks back to those that have no place.
void vacate(Sheet& sheet, Arrangement& arrangement);

/// Drops the sheets that hold nothing.
void dropEmptySheets(const Inventory& inventory, Arrangement& arrangement);

/// One box for each piece of the block.
void addBoxes(const Inventory& inventory, const Spot& spot, std::vector<Panel>& boxes);

/// Those of the fixed pieces, and then those of the spots in their order.
std::vector<Panel> boxesOf(const Inventory& inventory, const Sheet& sheet);

/// The top of the highest box, or the bottom of the blank.
Decimal topOf(const Inventory& inventory, const Sheet& sheet);

/// The material's share of a plan: its layouts, with their cuts and offcuts, and what they leave unplaced.
Plan planOf(const Inventory& inventory, const Arrangement& arrangement);

/// The reverse, for a valid plan and an inventory that keeps none.
Arrangement arrangementOf(const Inventory& inventory, const Plan& plan);

}  // namespace snugpack::arrange
