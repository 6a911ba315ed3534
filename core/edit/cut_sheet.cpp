// Marking a sheet as cut, and undoing that.
#include <algorithm>
#include <set>
#include <tuple>
#include <utility>

#include "edit/plan_editor.hpp"
#include "problem/limits.hpp"
#include "problem/pinned.hpp"
#include "run/carry/cut_rows.hpp"

namespace snugpack {
namespace {

/// FNV-1a, in hexadecimal.
std::string fingerprintOf(const std::string& text) {
  std::uint64_t hash = 0xcbf29ce484222325;
  for (const char byte : text) hash = (hash ^ static_cast<unsigned char>(byte)) * 0x100000001b3;
  std::string digits;
  for (int count = 0; count < 16; ++count, hash >>= 4U) digits += "0123456789abcdef"[hash & 15U];
  return digits;
}

/// It depends only on what lies on the saw. Equal sheets of a job are numbered.
std::string newCutId(const Job& job, const StockLayout& layout, const std::string& name) {
  std::set<std::tuple<Decimal, Decimal, Decimal, Decimal>> boxes{{Decimal(), Decimal(), layout.w, layout.h}};
  for (const Placement& piece : layout.placements) boxes.emplace(piece.x, piece.y, piece.w, piece.h);
  std::string text = name + '\n' + layout.material + '\n' + job.stock[layout.stock].id;
  for (const auto& [x, y, w, h] : boxes) {
    for (const Decimal size : {x, y, w, h}) text += ' ' + size.toString();
  }
  const std::string fingerprint = fingerprintOf(text);
  for (int number = 1;; ++number) {
    std::string id = fingerprint + '-' + std::to_string(number);
    const auto hasIt = [&](const Stock& entry) { return entry.cut && entry.cut->id == id; };
    if (std::none_of(job.stock.begin(), job.stock.end(), hasIt)) return id;
  }
}

constexpr int kSheetSidesPerLeastSide = 50;

/// A side that is the sheet's own is never too short, or nothing would be left of a bar.
bool isSliver(const Stock& entry, const Offcut& offcut) {
  const Decimal longer = std::max(entry.w, entry.h.value_or(entry.w));
  const auto isShort = [&](Decimal side) { return side * kSheetSidesPerLeastSide < longer; };
  return (offcut.w != entry.w && isShort(offcut.w)) || (offcut.h != entry.h && isShort(offcut.h));
}

RackChange rackChangeOf(const Stock& entry, const StockLayout& layout) {
  RackChange change{entry.cut->id, entry.id, {}};
  // What is left of a length of roll stays on the roll.
  if (entry.fromRoll) return change;
  for (const Offcut& offcut : layout.offcuts) {
    if (!entry.cut->rules.minOffcut && isSliver(entry, offcut)) continue;
    change.offcuts.push_back({.w = offcut.w,
                              .h = offcut.h,
                              .quantity = 1,
                              .label = "Offcut",
                              .material = layout.material,
                              .owned = true,
                              .margins = Margins{},
                              .id = change.cutId + '/' + std::to_string(change.offcuts.size() + 1)});
  }
  return change;
}

bool holdsSomePart(const Job& job, const Stock& offcut) {
  return std::any_of(job.parts.begin(), job.parts.end(), [&](const Part& part) {
    return part.material == offcut.material && allowedAngleWithin(job, part, offcut.w, offcut.h);
  });
}

/// What stays of a strip when `length` is cut off. It takes over the id.
Stock restOfStrip(Stock& strip, Decimal length) {
  Stock rest = strip;
  strip.id.clear();
  rest.pinned.clear();
  std::erase_if(rest.defects, [&](const Defect& defect) { return defect.y + defect.h <= length; });
  for (Defect& defect : rest.defects) {
    const Decimal bottom = std::max(defect.y, length);
    defect = {defect.x, bottom - length, defect.w, defect.y + defect.h - bottom};
  }
  return rest;
}

/// Joins the length of a layout to the rest of its strip again.
void rejoinStrip(PlanEditor& editor, std::size_t layout) {
  Stock& strip = editor.entryOf(layout);
  const Decimal length = editor.layoutAt(layout).h;
  std::vector<Stock>& stock = editor.job.stock;
  const auto rest = std::find_if(stock.rbegin(), stock.rend(), [&](const Stock& other) {
    return !other.h && !other.cut && other.w == strip.w && other.label == strip.label &&
           other.material == strip.material;
  });
  if (rest == stock.rend()) return;
  if (!rest->pinned.empty())
    PlanEditor::refuse("Pieces are pinned to the rest of this strip. Free them first.");
  std::erase_if(strip.defects, [&](const Defect& defect) { return defect.y >= length; });
  for (Defect& defect : strip.defects) defect.h = std::min(defect.h, length - defect.y);
  for (const auto& [x, y, w, h] : rest->defects) strip.defects.push_back({x, y + length, w, h});
  strip.id = rest->id;
  editor.eraseEntry(stock.rend() - rest - 1);
}

}  // namespace

EditedWithRack markCut(JobAndPlan from, std::size_t layout, const std::string& name) {
  PlanEditor editor(std::move(from));
  if (editor.entryOf(layout).cut) PlanEditor::refuse("This sheet is marked as cut already.");
  editor.takeOneSheet(layout);
  editor.giveOwnEntry(layout);
  Job& job = editor.job;
  const StockLayout& sheet = editor.layoutAt(layout);
  const std::string id = newCutId(job, sheet, name);
  if (Stock& strip = editor.entryOf(layout); !strip.h) job.stock.push_back(restOfStrip(strip, sheet.h));

  Stock& entry = editor.entryOf(layout);
  entry.cut = CutRecord{rulesOf(job, entry), id, static_cast<std::int32_t>(entry.pinned.size())};
  const std::vector<Pin> before = entry.pinned;
  for (std::size_t index = 0; index < sheet.placements.size(); ++index) {
    const Pin piece = pinOf(sheet, index);
    if (std::none_of(before.begin(), before.end(),
                     [&](const Pin& pin) { return isSamePiece(job, pin, piece); }))
      entry.pinned.push_back(piece);
  }
  // Pieces on its offcuts could have lain on the sheet itself, but for a limit on stages. Two lengths of a
  // strip need no spacing between them.
  editor.boundsHold = editor.boundsHold && entry.h && !job.stages;

  RackChange rack = rackChangeOf(entry, sheet);
  for (const Stock& offcut : rack.offcuts) {
    const auto isThere = [&](const Stock& other) { return other.id == offcut.id; };
    if (job.stock.size() < kMaxStockKinds && holdsSomePart(job, offcut) &&
        std::none_of(job.stock.begin(), job.stock.end(), isThere)) {
      job.stock.push_back(offcut);
    }
  }
  return {std::move(editor).finish(layout), std::move(rack)};
}

EditedWithRack undoCut(JobAndPlan from, std::size_t layout) {
  PlanEditor editor(std::move(from));
  if (!editor.entryOf(layout).cut) PlanEditor::refuse("This sheet is not marked as cut.");
  const std::vector<Placement> pieces = editor.layoutAt(layout).placements;
  RackChange rack = rackChangeOf(editor.entryOf(layout), editor.layoutAt(layout));
  for (std::size_t index = editor.job.stock.size(); index-- > 0 && !rack.cutId.empty();) {
    const Stock& other = editor.job.stock[index];
    if (!other.id.starts_with(rack.cutId + '/')) continue;
    if (other.cut) PlanEditor::refuse("An offcut of this sheet is marked as cut too. Undo that first.");
    editor.eraseEntry(index);
  }
  if (!editor.entryOf(layout).h) rejoinStrip(editor, layout);

  Stock& entry = editor.entryOf(layout);
  const bool hasOtherRules = entry.cut->rules != rulesOf(editor.job, {.w = {}, .margins = entry.margins});
  entry.pinned.resize(entry.cut->pinnedBefore);
  entry.cut.reset();
  // Under the job's present rules its pieces may no longer lie as they did.
  if (StockLayout& sheet = editor.layoutAt(layout); hasOtherRules && editor.refit(sheet)) {
    entry.pinned.clear();
    sheet.placements.clear();
    sheet.angles.clear();
  }
  editor.boundsHold = false;
  const std::size_t joined = editor.rejoin(layout);
  Edited undone = std::move(editor).finish(joined);
  if (Job job = undone.job; carry::releaseFromCutRows(job, pieces))
    undone = {editJob(undone, std::move(job))};
  return {std::move(undone), std::move(rack)};
}

}  // namespace snugpack
