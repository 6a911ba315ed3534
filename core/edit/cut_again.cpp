#include <algorithm>
#include <map>
#include <tuple>
#include <utility>

#include "edit/plan_editor.hpp"
#include "problem/outline.hpp"
#include "problem/pinned.hpp"
#include "problem/turning.hpp"

namespace snugpack {
namespace {

/// A piece or a grain run, with its lower left corner at 0, 0.
struct PieceBlock {
  std::vector<Placement> pieces;
  Decimal angle{};
  Decimal w{};
  Decimal h{};
};

std::vector<PieceBlock> waysToLay(const Job& job, std::int32_t part) {
  const Part& row = job.parts[part];
  std::vector<Decimal> angles = anglesOfBoxes(job, row);
  // It may fit its stock only at an odd angle.
  for (const std::int32_t index : stockFor(job.stock, row.material)) {
    const Stock& entry = job.stock[index];
    const auto [left, right, bottom, top] = marginsOf(job, entry);
    const auto angle = allowedAngleWithin(job, row, entry.w - left - right,
                                          entry.h ? std::optional(*entry.h - bottom - top) : std::nullopt);
    if (angle && !isRightAngle(*angle)) angles.push_back(*angle);
  }
  std::vector<PieceBlock> blocks;
  if (const GrainRun* run = runOf(job, part)) {
    blocks.push_back({piecesWith(job, placementOf(job, {run->parts.front()}))});
  } else {
    for (const Decimal angle : angles) blocks.push_back({{placementAt(job, part, {}, {}, angle)}, angle});
  }
  for (PieceBlock& block : blocks) std::tie(block.w, block.h) = extentOf(block.pieces);
  return blocks;
}

struct Opening {
  Cost extraCost;
  bool isBought = false;
  Cost area;  ///< Of the stock that it breaks into.
  std::int32_t stock = 0;
  std::optional<std::size_t> layout;  ///< None for stock that the plan does not use yet.
  Decimal x;
  Decimal y;
  const PieceBlock* block = nullptr;

  bool operator<(const Opening& other) const {
    return std::tie(extraCost, isBought, area) < std::tie(other.extraCost, other.isBought, other.area);
  }
};

/// On stock that is untouched from `length` on: at its corner, and beside or beyond each defect.
void addFreshOpenings(const Job& job, std::int32_t stock, std::optional<std::size_t> layout, Decimal length,
                      const PieceBlock& block, std::vector<Opening>& openings) {
  const Stock& entry = job.stock[stock];
  const auto [left, right, bottom, top] = marginsOf(job, entry);
  const Decimal floor = layout ? length - top + job.spacing : bottom;
  std::vector<std::pair<Decimal, Decimal>> corners{{left, floor}};
  for (const Defect& defect : entry.defects) {
    const Decimal x = std::max(left, defect.x + defect.w);
    const Decimal y = std::max(floor, defect.y + defect.h);
    corners.insert(corners.end(), {{x, floor}, {left, y}, {x, y}});
  }
  for (const auto& [x, y] : corners) {
    const Decimal end = y + block.h + top;
    if (x + block.w + right > entry.w || end > entry.h.value_or(end)) continue;
    const Decimal taken = entry.h.value_or(end - length);
    openings.push_back(
        {costOf(entry, taken), !entry.owned, Cost::product(entry.w, taken), stock, layout, x, y, &block});
  }
}

void addOpenings(const JobAndPlan& now, const std::string& material, const PieceBlock& block,
                 std::vector<Opening>& openings) {
  const auto& [job, plan] = now;
  std::map<std::int32_t, std::int64_t> used;
  for (std::size_t index = 0; index < plan.layouts.size(); ++index) {
    const StockLayout& layout = plan.layouts[index];
    if (layout.material != material || job.stock[layout.stock].cut) continue;
    used[layout.stock] += layout.repeat;
    for (const auto& [x, y, w, h] : layout.offcuts) {
      if (block.w <= w && block.h <= h)
        openings.push_back({{}, false, Cost::product(w, h), layout.stock, index, x, y, &block});
    }
    if (!job.stock[layout.stock].h) addFreshOpenings(job, layout.stock, index, layout.h, block, openings);
  }
  for (const std::int32_t stock : stockFor(job.stock, material)) {
    const Stock& entry = job.stock[stock];
    if (!entry.cut && used[stock] < (entry.h ? entry.quantity.value_or(used[stock] + 1) : 1))
      addFreshOpenings(job, stock, std::nullopt, Decimal(), block, openings);
  }
}

}  // namespace

Edited cutAgain(JobAndPlan from, std::int32_t part) {
  PlanEditor editor(std::move(from));
  Job& job = editor.job;
  if (part < 0 || part >= std::ssize(job.parts)) PlanEditor::refuse("The job has no such part.");
  const std::string& material = job.parts[part].material;
  const std::vector<PieceBlock> blocks = waysToLay(job, part);
  for (const Placement& piece : blocks.front().pieces) ++job.parts[piece.part].quantity;

  std::vector<Opening> openings;
  for (const PieceBlock& block : blocks) addOpenings(editor, material, block, openings);
  std::stable_sort(openings.begin(), openings.end());
  const LayoutChecker checker(job);
  const bool isOfOutlines = isNested(job, material);
  std::vector<StockLayout>& layouts = editor.plan.layouts;
  for (const Opening& opening : openings) {
    StockLayout sheet = opening.layout ? layouts[*opening.layout] : StockLayout{opening.stock, material};
    sheet.repeat = 1;
    std::size_t added = 0;
    for (Placement piece : opening.block->pieces) {
      piece.x = isOfOutlines ? shortAbove(opening.x) : piece.x + opening.x;
      piece.y = isOfOutlines ? shortAbove(opening.y) : piece.y + opening.y;
      if (piece.part == part) added = sheet.placements.size();
      addPiece(sheet, piece, opening.block->angle);
    }
    if (finishLayout(checker, sheet)) continue;
    const std::size_t index = opening.layout.value_or(layouts.size());
    if (index == layouts.size()) layouts.emplace_back();
    editor.takeOneSheet(index);
    layouts[index] = std::move(sheet);
    return std::move(editor).finish(index, added);
  }
  return std::move(editor).finish(std::nullopt);
}

}  // namespace snugpack
