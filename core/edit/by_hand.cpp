// Pinning and moving pieces, and drawing defects.
#include <algorithm>
#include <cmath>
#include <set>
#include <utility>

#include "edit/plan_editor.hpp"
#include "problem/error.hpp"
#include "problem/limits.hpp"
#include "problem/outline.hpp"
#include "problem/pinned.hpp"
#include "problem/turning.hpp"
#include "problem/validation.hpp"
#include "problem/verify/bodies.hpp"

namespace snugpack {
namespace {

using Pins = std::vector<Pin>;

bool areBoxesCloser(const Placement& a, const Placement& b, Decimal gap) {
  return a.x < b.x + b.w + gap && b.x < a.x + a.w + gap && a.y < b.y + b.h + gap && b.y < a.y + a.h + gap;
}

bool isAmong(const Job& job, const Pins& pins, const Pin& pin) {
  return std::any_of(pins.begin(), pins.end(),
                     [&](const Pin& other) { return isSamePiece(job, pin, other); });
}

Pin pieceAt(PlanEditor& editor, PieceIndex at) {
  editor.requireUncut(at.layout);
  const StockLayout& layout = editor.layoutAt(at.layout);
  if (at.piece >= layout.placements.size()) PlanEditor::refuse("The layout has no such piece.");
  return pinOf(layout, at.piece);
}

/// The pieces of its grain run, or itself alone.
Pins pinsWith(const Job& job, const Pin& piece) {
  if (runOf(job, piece.part) == nullptr) return {piece};
  Pins pins;
  for (const Placement& one : piecesWith(job, placementOf(job, piece))) pins.push_back(pinOf(one));
  return pins;
}

void pinAll(PlanEditor& editor, std::size_t layout, const Pins& pieces) {
  editor.giveOwnEntry(layout);
  Pins& pins = editor.entryOf(layout).pinned;
  for (const Pin& piece : pieces) {
    if (!isAmong(editor.job, pins, piece)) pins.push_back(piece);
  }
}

/// True if any was pinned.
bool unpinAll(PlanEditor& editor, std::size_t layout, const Pins& pieces) {
  const bool any = std::erase_if(editor.entryOf(layout).pinned,
                                 [&](const Pin& pin) { return isAmong(editor.job, pieces, pin); }) > 0;
  editor.boundsHold = editor.boundsHold && !any;
  return any;
}

/// Takes pieces off a layout of one sheet. True if any was pinned.
bool lift(PlanEditor& editor, std::size_t layout, const Pins& pieces) {
  erasePieces(editor.layoutAt(layout), [&](const Pin& piece) { return isAmong(editor.job, pieces, piece); });
  return unpinAll(editor, layout, pieces);
}

Decimal angleAfter(const Job& job, const Pin& piece, const Destination& to) {
  const Part& part = job.parts[piece.part];
  const Angles angles = anglesOf(job, part);
  const Decimal now = withinTurn(piece.degrees());
  Decimal angle = piece.degrees();
  if (to.turn && !isNested(job, part)) {
    angle = Decimal(isSideways(now) ? 0 : 90);
  } else if (to.turn && angles.any) {
    angle = shortBelow(withinTurn(now + Decimal(90)));
  } else if (to.turn && angles.degrees.size() > 1) {
    const auto next = std::upper_bound(angles.degrees.begin(), angles.degrees.end(), now);
    angle = next == angles.degrees.end() ? angles.degrees.front() : *next;
  } else if (to.turn) {
    PlanEditor::refuse("This part may not turn.");
  } else if (to.angle) {
    angle = *to.angle;
  } else if (to.rotated.value_or(isSideways(now)) != isSideways(now)) {
    angle = Decimal(*to.rotated ? 90 : 0);
    if (!allows(angles, angle)) angle = angle + Decimal(180);
  }
  if (isSideways(angle) && runOf(job, piece.part) != nullptr)
    PlanEditor::refuse("The pieces of a grain run do not turn.");
  if (!allows(angles, angle))
    PlanEditor::refuse(angles == Angles{{Decimal()}} ? "This part may not turn."
                                                     : "This part may not lie at that angle.");
  return angle;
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
std::optional<std::string> whyNoRoom(const Job& job, const StockLayout& layout, const Pin& pin) {
  const Placement piece = placementOf(job, pin);
  const Stock& entry = job.stock[layout.stock];
  const auto [left, right, bottom, top] = marginsOf(job, entry);
  if (piece.x < left || piece.y < bottom || piece.x + piece.w > entry.w - right ||
      (entry.h && piece.y + piece.h > *entry.h - top)) {
    return "There it would lie in the margin or outside the stock.";
  }
  Bodies bodies(job);
  const std::size_t body = bodies.add(piece, pin.degrees());
  for (const Defect& defect : entry.defects) {
    if (bodies.areCloser(body, bodies.add(defect), Decimal())) return "There it would lie on a defect.";
  }
  const bool byOutlines = isNested(job, layout.material);
  for (std::size_t index = 0; index < layout.placements.size(); ++index) {
    const Placement& other = layout.placements[index];
    if (!areBoxesCloser(piece, other, job.spacing)) continue;
    const std::size_t near = bodies.add(other, layout.angleOf(index));
    if (byOutlines && !bodies.areCloser(body, near, job.spacing)) continue;
    return (bodies.areCloser(body, near, Decimal())
                ? "There it would overlap a piece of part "
                : "There it would be less than the spacing from a piece of part ") +
           std::to_string(other.part + 1) + ".";
  }
  return std::nullopt;
}

/// The piece as near to where it was put as a job can say, with its grain run. Refuses if it has no room.
Pins landing(const Job& job, const StockLayout& layout, Placement piece, Decimal angle) {
  restoreSnap(job, layout, piece);
  if (!isNested(job, layout.material)) {
    Pins pins = pinsWith(job, pinOf(piece));
    for (const Pin& pin : pins) {
      if (const auto cause = whyNoRoom(job, layout, pin)) PlanEditor::refuse(*cause);
    }
    return pins;
  }
  std::optional<std::string> cause;
  for (const Decimal y : std::set{shortBelow(piece.y), shortAbove(piece.y)}) {
    for (const Decimal x : std::set{shortBelow(piece.x), shortAbove(piece.x)}) {
      const Pin pin = pinOf({piece.part, x, y, piece.w, piece.h, piece.rotated}, angle);
      cause = whyNoRoom(job, layout, pin);
      if (!cause) return {pin};
    }
  }
  PlanEditor::refuse(cause.value_or(""));
}

/// Returns where the piece is afterwards.
PieceIndex moveByHand(PlanEditor& editor, PieceIndex at, const Destination& to) {
  const Job& job = editor.job;
  const Pin piece = pieceAt(editor, at);
  const Part& part = job.parts[piece.part];
  std::size_t source = at.layout;
  std::size_t target = to.layout.value_or(source);
  editor.requireUncut(target);
  if (editor.layoutAt(target).material != part.material)
    PlanEditor::refuse("That sheet is of another material.");
  const Decimal angle = angleAfter(job, piece, to);
  if (std::max(to.x, to.y) > Decimal(kMaxSize * kMaxPieces) || std::min(to.x, to.y) < Decimal(-kMaxSize))
    PlanEditor::refuse("There it would lie outside the stock.");

  if (editor.takeOneSheet(source) && target > source) ++target;
  if (editor.takeOneSheet(target) && source > target) ++source;
  const bool wasPinned = lift(editor, source, pinsWith(job, piece));
  StockLayout& layout = editor.layoutAt(target);
  const Pins pieces = landing(job, layout, placementAt(job, piece.part, to.x, to.y, angle), angle);
  std::size_t index = 0;
  for (const Pin& pin : pieces) {
    if (pin.part == piece.part) index = layout.placements.size();
    addPiece(layout, placementOf(job, pin), pin.degrees());
  }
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
  const Pins pieces = pinsWith(editor.job, pieceAt(editor, at));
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

  Bodies bodies(editor.job);
  const std::size_t flaw = bodies.add(defect);
  Pins spoilt;
  for (std::size_t index = 0; index < sheet.placements.size(); ++index) {
    if (!bodies.areCloser(flaw, bodies.add(sheet.placements[index], sheet.angleOf(index)), Decimal()))
      continue;
    const Pins run = pinsWith(editor.job, pinOf(sheet, index));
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
