// Pinning and moving pieces, and drawing defects.
#include <algorithm>
#include <cmath>
#include <utility>

#include "edit/plan_editor.hpp"
#include "problem/error.hpp"
#include "problem/limits.hpp"
#include "problem/pinned.hpp"
#include "problem/validation.hpp"

namespace snugpack {
namespace {

using Pieces = std::vector<Placement>;

bool areCloser(const auto& a, const auto& b, Decimal gap) {
  return a.x < b.x + b.w + gap && b.x < a.x + a.w + gap && a.y < b.y + b.h + gap && b.y < a.y + a.h + gap;
}

bool isAmong(const Pieces& pieces, const Pin& pin) {
  return std::any_of(pieces.begin(), pieces.end(),
                     [&](const Placement& piece) { return pinOf(piece) == pin; });
}

Placement pieceAt(PlanEditor& editor, PieceIndex at) {
  editor.requireUncut(at.layout);
  const Pieces& pieces = editor.layoutAt(at.layout).placements;
  if (at.piece >= pieces.size()) PlanEditor::refuse("The layout has no such piece.");
  return pieces[at.piece];
}

void pinAll(PlanEditor& editor, std::size_t layout, const Pieces& pieces) {
  editor.giveOwnEntry(layout);
  std::vector<Pin>& pins = editor.entryOf(layout).pinned;
  for (const Placement& piece : pieces) {
    if (std::find(pins.begin(), pins.end(), pinOf(piece)) == pins.end()) pins.push_back(pinOf(piece));
  }
}

/// True if any was pinned.
bool unpinAll(PlanEditor& editor, std::size_t layout, const Pieces& pieces) {
  const bool any =
      std::erase_if(editor.entryOf(layout).pinned, [&](const Pin& pin) { return isAmong(pieces, pin); }) > 0;
  editor.boundsHold = editor.boundsHold && !any;
  return any;
}

/// Takes pieces off a layout of one sheet. True if any was pinned.
bool lift(PlanEditor& editor, std::size_t layout, const Pieces& pieces) {
  std::erase_if(editor.layoutAt(layout).placements,
                [&](const Placement& piece) { return isAmong(pieces, pinOf(piece)); });
  return unpinAll(editor, layout, pieces);
}

/// A caller that snaps to an edge does so in doubles. This gives such a position its exact value back.
void restoreSnap(const Job& job, const StockLayout& layout, Placement& piece) {
  const Stock& entry = job.stock[layout.stock];
  const Margins margins = marginsOf(job, entry);
  const auto restore = [&](Decimal& at, std::initializer_list<Decimal> edges) {
    for (const Decimal edge : edges) {
      if (std::abs((at - edge).toDouble()) <= 1e-13 * std::max(layout.w, layout.h).toDouble()) at = edge;
    }
  };
  const auto restoreAgainst = [&](const auto& box, Decimal gap) {
    restore(piece.x, {box.x, box.x + box.w - piece.w, box.x + box.w + gap, box.x - gap - piece.w});
    restore(piece.y, {box.y, box.y + box.h - piece.h, box.y + box.h + gap, box.y - gap - piece.h});
  };
  for (const Defect& defect : entry.defects) restoreAgainst(defect, Decimal());
  for (const Placement& other : layout.placements) restoreAgainst(other, job.spacing);
  restore(piece.x, {margins.left, layout.w - margins.right - piece.w});
  restore(piece.y, {margins.bottom, layout.h - margins.top - piece.h});
}

/// The causes that a person can see. The verifier has the last word.
void requireRoom(const Job& job, const StockLayout& layout, const Placement& piece) {
  const Stock& entry = job.stock[layout.stock];
  const auto [left, right, bottom, top] = marginsOf(job, entry);
  if (piece.x < left || piece.y < bottom || piece.x + piece.w > entry.w - right ||
      (entry.h && piece.y + piece.h > *entry.h - top)) {
    PlanEditor::refuse("There it would lie in the margin or outside the stock.");
  }
  for (const Defect& defect : entry.defects) {
    if (areCloser(piece, defect, Decimal())) PlanEditor::refuse("There it would lie on a defect.");
  }
  for (const Placement& other : layout.placements) {
    if (!areCloser(piece, other, job.spacing)) continue;
    PlanEditor::refuse((areCloser(piece, other, Decimal())
                            ? "There it would overlap a piece of part "
                            : "There it would be less than the spacing from a piece of part ") +
                       std::to_string(other.part + 1) + ".");
  }
}

/// Returns where the piece is afterwards.
PieceIndex moveByHand(PlanEditor& editor, PieceIndex at, const Destination& to) {
  const Job& job = editor.job;
  const Placement piece = pieceAt(editor, at);
  const Part& part = job.parts[piece.part];
  std::size_t source = at.layout;
  std::size_t target = to.layout.value_or(source);
  editor.requireUncut(target);
  if (editor.layoutAt(target).material != part.material)
    PlanEditor::refuse("That sheet is of another material.");
  const bool rotated = to.rotated.value_or(piece.rotated);
  if (rotated && runOf(job, piece.part) != nullptr)
    PlanEditor::refuse("The pieces of a grain run do not turn.");
  if (rotated && !job.mayRotate(part)) PlanEditor::refuse("This part may not turn.");
  if (std::max(to.x, to.y) > Decimal(kMaxSize * kMaxPieces) || std::min(to.x, to.y) < Decimal(-kMaxSize))
    PlanEditor::refuse("There it would lie outside the stock.");

  if (editor.takeOneSheet(source) && target > source) ++target;
  if (editor.takeOneSheet(target) && source > target) ++source;
  Placement moved = placementOf(job, {piece.part, to.x, to.y, rotated});
  const bool wasPinned = lift(editor, source, piecesWith(job, piece));
  StockLayout& layout = editor.layoutAt(target);
  restoreSnap(job, layout, moved);
  const Pieces pieces = piecesWith(job, moved);
  for (const Placement& one : pieces) requireRoom(job, layout, one);

  const std::size_t index =
      layout.placements.size() + (std::find(pieces.begin(), pieces.end(), moved) - pieces.begin());
  layout.placements.insert(layout.placements.end(), pieces.begin(), pieces.end());
  pinAll(editor, target, pieces);
  if (editor.refit(layout)) {
    PlanEditor::refuse("There, no cuts from edge to edge could free the pieces" +
                       (job.stages ? " in " + std::to_string(*job.stages) + " stages." : "."));
  }
  if (source != target) editor.refit(editor.layoutAt(source));
  if (source != target && wasPinned) editor.rejoin(source);
  return {target, index};
}

}  // namespace

Edited pinPiece(JobAndPlan from, PieceIndex at, bool pinned) {
  PlanEditor editor(std::move(from));
  const Pieces pieces = piecesWith(editor.job, pieceAt(editor, at));
  std::size_t layout = at.layout;
  if (pinned) {
    editor.takeOneSheet(layout);
    pinAll(editor, layout, pieces);
  } else if (unpinAll(editor, layout, pieces)) {
    layout = editor.rejoin(layout);
  }
  return std::move(editor).finish(layout);
}

Edited movePiece(JobAndPlan from, PieceIndex at, const Destination& to) {
  PlanEditor editor(std::move(from));
  const auto [layout, piece] = moveByHand(editor, at, to);
  return std::move(editor).finish(layout, piece);
}

std::optional<std::string> whyNotMove(JobAndPlan from, PieceIndex at, const Destination& to) {
  PlanEditor editor(std::move(from));
  try {
    moveByHand(editor, at, to);
  } catch (const InputError& refusal) {
    return refusal.what();
  }
  return std::nullopt;
}

Edited addDefect(JobAndPlan from, std::size_t layout, Defect defect) {
  PlanEditor editor(std::move(from));
  editor.requireUncut(layout);
  editor.takeOneSheet(layout);
  const bool isSetApart = editor.giveOwnEntry(layout);
  StockLayout& sheet = editor.layoutAt(layout);
  Stock& entry = editor.entryOf(layout);
  if (isSetApart && !entry.owned) {
    entry.owned = true;
    entry.cost.reset();
    entry.material = sheet.material;
    editor.boundsHold = false;
  }
  entry.defects.push_back(defect);
  validation::checkDefects(entry, sheet.stock);

  Pieces spoilt;
  for (const Placement& piece : sheet.placements) {
    if (!areCloser(piece, defect, Decimal())) continue;
    const Pieces run = piecesWith(editor.job, piece);
    spoilt.insert(spoilt.end(), run.begin(), run.end());
  }
  lift(editor, layout, spoilt);
  editor.refit(sheet);
  return std::move(editor).finish(layout);
}

Edited removeDefect(JobAndPlan from, std::size_t stock, std::size_t defect) {
  PlanEditor editor(std::move(from));
  if (stock >= editor.job.stock.size() || defect >= editor.job.stock[stock].defects.size())
    PlanEditor::refuse("The stock has no such defect.");
  Stock& entry = editor.job.stock[stock];
  if (entry.cut) PlanEditor::refuse("This sheet is marked as cut, so it does not change.");
  entry.defects.erase(entry.defects.begin() + static_cast<std::ptrdiff_t>(defect));
  editor.boundsHold = false;
  std::optional<std::size_t> concerned;
  for (std::size_t index = 0; index < editor.plan.layouts.size(); ++index) {
    if (std::cmp_not_equal(editor.plan.layouts[index].stock, stock)) continue;
    editor.refit(editor.plan.layouts[index]);
    concerned = concerned.value_or(index);
  }
  return std::move(editor).finish(concerned);
}

}  // namespace snugpack
