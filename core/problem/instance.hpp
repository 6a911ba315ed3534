#pragma once

#include <algorithm>
#include <cstdint>
#include <vector>

namespace snugpack {

using Length = std::int64_t;
using Area = __int128;

/// No side of an item, and no strip's width, is longer. Heights of layouts may be.
inline constexpr Length kMaxSide = Length{1} << 30;

/// All the pieces of one size. It fits the strip, or some sheet, as it stands; `mayTurn` is set only if it
/// also fits one turned and is no square, and then w > h.
struct Item {
  Length w = 0;
  Length h = 0;
  std::int32_t count = 1;
  bool mayTurn = false;

  Area area() const { return Area{w} * h; }
  Length width(bool turned) const { return turned ? h : w; }
  Length height(bool turned) const { return turned ? w : h; }
  bool operator==(const Item&) const = default;
};

inline bool anyMayTurn(const std::vector<Item>& items) {
  return std::any_of(items.begin(), items.end(), [](const Item& item) { return item.mayTurn; });
}

/// A size of sheet: the room that items may fill.
struct SheetKind {
  Length w = 0;
  Length h = 0;
  std::int32_t count = 0;  ///< Unlimited stock has one for each piece.
  std::int64_t cost = 1;   ///< From 0 to kMaxSheetCost.
  double spareW = 0;  ///< What the true room has beyond `w`, in cells. If any, a full row still needs a cut.
  double spareH = 0;
  double stockArea = 0;  ///< Of the true sheet with its margins, in cells. If 0, the room's stands in.

  Area area() const { return Area{w} * h; }
  bool holds(const Item& item, bool turned) const {
    return (!turned || item.mayTurn) && item.width(turned) <= w && item.height(turned) <= h;
  }
  bool holds(const Item& item) const { return holds(item, false) || holds(item, true); }
  bool operator==(const SheetKind&) const = default;
};

inline constexpr std::int64_t kMaxSheetCost = std::int64_t{1} << 40;

/// How a strip or a sheet is cut.
struct Cutting {
  static constexpr int kAnyStages = 1 << 30;

  bool guillotine = false;
  int stages = kAnyStages;  ///< Until each piece is alone. Trimming it is free.
  bool mayStartAcross = true;
  bool mayStartAlong = true;
};

/// What decides between packings of one cost.
struct Finish {
  bool prefersOffcut = false;
  double cellX = 1;  ///< The true length of a cell, by which measures across and along are compared.
  double cellY = 1;
  double shorterOffcut = 0;  ///< The true sides below which a leftover is waste.
  double longerOffcut = 0;
  double spareWidth = 0;  ///< What a strip's true room has beyond its `width`, in cells.
};

/// What to pack of one material, in the solver's terms: distinct items, in an order that depends on their
/// sizes alone.
struct Instance {
  Length width = 0;  ///< Of the strip, or of the widest sheet.
  std::vector<Item> items;
  std::vector<SheetKind> sheets{};  ///< None for a strip.
  Cutting cutting{};
  double spacingX = 0;  ///< What the sizes include of the spacing, in cells.
  double spacingY = 0;
  Finish finish{};

  bool isStrip() const { return sheets.empty(); }

  /// Without the spacing: the measure of what is left unplaced.
  double netArea(const Item& item) const {
    return std::max(static_cast<double>(item.w) - spacingX, 0x1p-20) *
           std::max(static_cast<double>(item.h) - spacingY, 0x1p-20);
  }

  std::int64_t pieceCount() const {
    std::int64_t pieces = 0;
    for (const Item& item : items) pieces += item.count;
    return pieces;
  }

  Area area() const {
    Area total = 0;
    for (const Item& item : items) total += item.area() * item.count;
    return total;
  }

  /// Whether the pieces have just the area of a strip of this height.
  bool mayTile(Length height) const { return area() == Area{width} * height; }
};

}  // namespace snugpack
