#include "arrange/arrangement.hpp"

#include <algorithm>
#include <map>
#include <numeric>
#include <set>
#include <tuple>

#include "problem/plan_cuts.hpp"

namespace snugpack::arrange {
namespace {

Placement placed(Placement piece, const Spot& spot) {
  if (spot.turned) std::swap(piece.w, piece.h);
  return {piece.part, spot.x + piece.x, spot.y + piece.y, piece.w, piece.h, spot.turned};
}

Decimal lengthOf(const Inventory& inventory, const Sheet& sheet) {
  const Blank& blank = inventory.blanks[sheet.blank];
  return blank.entry.h ? *blank.entry.h : topOf(inventory, sheet) + blank.overhang;
}

/// Equal sheets become one. Those with fixed pieces come first, in the order of their blanks.
std::vector<Sheet> merged(const Inventory& inventory, std::vector<Sheet> sheets) {
  const auto rank = [&](const Sheet& sheet) {
    return inventory.blanks[sheet.blank].isTaken() ? sheet.blank : std::ssize(inventory.blanks);
  };
  std::stable_sort(sheets.begin(), sheets.end(),
                   [&](const Sheet& a, const Sheet& b) { return rank(a) < rank(b); });
  std::vector<Sheet> distinct;
  std::map<std::pair<std::int32_t, std::vector<Spot>>, std::size_t> indexOf;
  for (Sheet& sheet : sheets) {
    std::sort(sheet.spots.begin(), sheet.spots.end());
    const auto [found, isNew] = indexOf.try_emplace({sheet.blank, sheet.spots}, distinct.size());
    if (isNew) {
      distinct.push_back(std::move(sheet));
    } else {
      distinct[found->second].repeat += sheet.repeat;
    }
  }
  return distinct;
}

}  // namespace

std::int64_t Arrangement::leftCount() const {
  return std::accumulate(left.begin(), left.end(), std::int64_t{0});
}

Arrangement emptyArrangement(const Inventory& inventory) {
  Arrangement empty;
  for (std::int32_t index = 0; const Blank& blank : inventory.blanks) {
    if (blank.isTaken()) empty.sheets.push_back({index, blank.count});
    ++index;
  }
  for (const Block& block : inventory.blocks) empty.left.push_back(block.count);
  return empty;
}

Outlay outlayOf(const Inventory& inventory, const Arrangement& arrangement) {
  Outlay outlay;
  for (const Sheet& sheet : arrangement.sheets) {
    const Stock& entry = inventory.blanks[sheet.blank].entry;
    const Decimal length = lengthOf(inventory, sheet);
    outlay.cost = outlay.cost + costOf(entry, length) * sheet.repeat;
    outlay.stockArea = outlay.stockArea + Cost::product(entry.w, length) * sheet.repeat;
  }
  for (std::size_t block = 0; block < arrangement.left.size(); ++block) {
    if (arrangement.left[block] == 0) continue;
    for (const Placement& piece : inventory.blocks[block].pieces)
      outlay.unplacedArea = outlay.unplacedArea + Cost::product(piece.w, piece.h) * arrangement.left[block];
  }
  return outlay;
}

std::vector<std::int64_t> blanksAtHand(const Inventory& inventory, const Arrangement& arrangement) {
  std::vector<std::int64_t> counts;
  counts.reserve(inventory.blanks.size());
  for (const Blank& blank : inventory.blanks) counts.push_back(blank.count);
  for (const Sheet& sheet : arrangement.sheets) counts[sheet.blank] -= sheet.repeat;
  return counts;
}

bool addsUp(const Inventory& inventory, const Arrangement& arrangement) {
  Arrangement vacated = arrangement;
  for (Sheet& sheet : vacated.sheets) vacate(sheet, vacated);
  const std::vector<std::int64_t> atHand = blanksAtHand(inventory, arrangement);
  for (std::size_t blank = 0; blank < atHand.size(); ++blank) {
    if (atHand[blank] < 0 || (atHand[blank] > 0 && inventory.blanks[blank].isTaken())) return false;
  }
  return vacated.left == emptyArrangement(inventory).left &&
         std::all_of(arrangement.left.begin(), arrangement.left.end(),
                     [](std::int64_t left) { return left >= 0; });
}

void vacate(Sheet& sheet, Arrangement& arrangement) {
  for (const Spot& spot : sheet.spots) arrangement.left[spot.block] += sheet.repeat;
  sheet.spots.clear();
}

void dropEmptySheets(const Inventory& inventory, Arrangement& arrangement) {
  std::erase_if(arrangement.sheets, [&](const Sheet& sheet) {
    return sheet.repeat == 0 || (sheet.spots.empty() && !inventory.blanks[sheet.blank].isTaken());
  });
}

void addBoxes(const Inventory& inventory, const Spot& spot, std::vector<Panel>& boxes) {
  for (const Placement& piece : inventory.blocks[spot.block].pieces)
    boxes.push_back(inventory.boxOf(placed(piece, spot)));
}

std::vector<Panel> boxesOf(const Inventory& inventory, const Sheet& sheet) {
  const std::vector<Placement>& fixed = inventory.blanks[sheet.blank].fixed;
  std::vector<Panel> boxes;
  boxes.reserve(fixed.size() + sheet.spots.size());
  for (const Placement& piece : fixed) boxes.push_back(inventory.boxOf(piece));
  for (const Spot& spot : sheet.spots) addBoxes(inventory, spot, boxes);
  return boxes;
}

Decimal topOf(const Inventory& inventory, const Sheet& sheet) {
  const Blank& blank = inventory.blanks[sheet.blank];
  Decimal top = blank.usable.low[1];
  for (const Placement& piece : blank.fixed) top = std::max(top, inventory.boxOf(piece).high[1]);
  for (const Spot& spot : sheet.spots)
    top = std::max(top, spot.y + inventory.blocks[spot.block].sizeIf(spot.turned)[1]);
  return top;
}

Plan planOf(const Inventory& inventory, const Arrangement& arrangement) {
  Plan plan;
  plan.layouts = inventory.cut;
  for (const Sheet& sheet : merged(inventory, arrangement.sheets)) {
    const Blank& blank = inventory.blanks[sheet.blank];
    StockLayout& layout =
        plan.layouts.emplace_back(StockLayout{blank.stock, inventory.material, sheet.repeat, blank.entry.w,
                                              lengthOf(inventory, sheet), blank.fixed});
    for (const Spot& spot : sheet.spots) {
      for (const Placement& piece : inventory.blocks[spot.block].pieces)
        layout.placements.push_back(placed(piece, spot));
    }
    planCuts(*inventory.job, layout);
  }
  for (std::size_t block = 0; block < arrangement.left.size(); ++block) {
    if (arrangement.left[block] == 0) continue;
    for (const Placement& piece : inventory.blocks[block].pieces)
      plan.unplaced.push_back({piece.part, arrangement.left[block]});
  }
  return plan;
}

Arrangement arrangementOf(const Inventory& inventory, const Plan& plan) {
  Arrangement arrangement{{}, emptyArrangement(inventory).left};
  std::map<std::int32_t, std::int32_t> begunBy;
  for (std::int32_t index = 0; const Block& block : inventory.blocks)
    begunBy[block.pieces.front().part] = index++;
  for (const StockLayout& layout : plan.layouts) {
    const auto blank = std::find_if(inventory.blanks.begin(), inventory.blanks.end(),
                                    [&](const Blank& other) { return other.stock == layout.stock; });
    if (layout.material != inventory.material || blank == inventory.blanks.end()) continue;
    std::set<std::pair<Decimal, Decimal>> fixed;
    for (const Placement& piece : blank->fixed) fixed.emplace(piece.x, piece.y);
    Sheet sheet{static_cast<std::int32_t>(blank - inventory.blanks.begin()), layout.repeat};
    for (const Placement& piece : layout.placements) {
      const auto block = begunBy.find(piece.part);
      if (block == begunBy.end() || fixed.contains({piece.x, piece.y})) continue;
      sheet.spots.push_back({piece.y, piece.x, block->second, piece.rotated && piece.w != piece.h});
      arrangement.left[block->second] -= layout.repeat;
    }
    arrangement.sheets.push_back(std::move(sheet));
  }
  return arrangement;
}

}  // namespace snugpack::arrange
