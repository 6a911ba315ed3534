#include "explain/plain_text.hpp"

#include <algorithm>
#include <cctype>
#include <utility>

#include "explain/phrases.hpp"
#include "explain/steps.hpp"
#include "write/formats.hpp"
#include "write/text.hpp"
#include "write/words.hpp"
#include "write/write.hpp"

namespace snugpack {
namespace {

void addLine(std::string& text, std::string line) {
  std::replace_if(
      line.begin(), line.end(), [](unsigned char byte) { return byte < ' '; }, ' ');
  append(text, line, '\n');
}

std::string lengthIn(const Job& job, Decimal length) {
  return withUnit(readable(length), job.unit);
}

void addUses(std::string& text, const Job& job, const std::vector<StockUse>& uses) {
  for (const StockUse& use : uses) {
    std::string line = "  " + describeUse(use, job.unit);
    if (use.lastLength) append(line, ", ", lengthIn(job, use.length), " of the roll");
    if (use.price) append(line, ", cost ", use.price->toString());
    if (use.alreadyCut > 0) append(line, ", ", std::to_string(use.alreadyCut), " already cut");
    addLine(text, line);
  }
}

void addFigures(std::string& text, const Job& job, const Summary& summary) {
  addLine(text, "Material used: " + percentUsed(summary));
  if (job.cuts == Cuts::Guillotine) {
    const std::string length =
        summary.cutLength > Decimal() ? " of " + lengthIn(job, summary.cutLength) + " in all" : "";
    addLine(text, "At the saw: " + counted(summary.cuts, "cut") + length + ", " +
                      counted(summary.settings, "setting") + " of the fence");
  }
  if (const std::optional<Offcut>& largest = summary.largestOffcut) {
    addLine(text, "Offcuts: " + std::to_string(summary.offcuts) + ", the largest " +
                      sidesOf(largest->w, largest->h, job.unit));
  }
}

/// Such as "Oak, sheets 2 to 3 of 5".
std::string nameOfSheets(const LayoutSteps& layout) {
  std::string name = nounFor(layout.kind);
  if (layout.lastSheet > layout.firstSheet) name += "s " + std::to_string(layout.firstSheet) + " to";
  append(name, ' ', std::to_string(layout.lastSheet), " of ", std::to_string(layout.sheetsOfMaterial));
  if (!layout.material.empty()) return layout.material + ", " + name;
  name.front() = static_cast<char>(std::toupper(name.front()));
  return name;
}

std::string describeTrim(const Job& job, const Margins& trim) {
  if (trim.even()) return "Trim " + lengthIn(job, trim.left) + " off each edge.";
  std::string text;
  for (const auto& [side, size] :
       {std::pair{"left", trim.left}, {"right", trim.right}, {"bottom", trim.bottom}, {"top", trim.top}}) {
    if (size > Decimal()) append(text, text.empty() ? "Trim " : ", ", lengthIn(job, size), " off the ", side);
  }
  return text + '.';
}

std::string describeStep(const Job& job, StockKind kind, const SawStep& step) {
  const std::string measure = lengthIn(job, step.measure);
  std::string text = step.movesFence ? "Set " + measure : "Keep the fence at " + measure;
  if (kind == StockKind::Bar) {
    append(text, " and cut the length of ", lengthIn(job, step.panel.h));
  } else {
    append(text, " and cut ", step.direction == Direction::Along ? "along" : "across", " the panel of ",
           sidesOf(step.panel.w, step.panel.h, job.unit));
  }
  const char* joint = ". It gives ";
  for (const Placement& piece : step.pieces)
    append(text, std::exchange(joint, " and "), titleOfPart(job, piece.part));
  for (const Offcut& offcut : step.offcuts)
    append(text, std::exchange(joint, " and "), "an offcut of ",
           kind == StockKind::Bar ? lengthIn(job, offcut.h) : sidesOf(offcut.w, offcut.h, job.unit));
  return text + '.';
}

}  // namespace

std::string writeSummary(const Job& job, const Plan& plan) {
  const Summary summary = summaryOf(job, plan);
  std::string text;
  addLine(text, headlineOf(summary, job.unit) + '.');
  if (!summary.toBuy.empty() || !summary.banding.empty()) text += "\nTo buy:\n";
  addUses(text, job, summary.toBuy);
  for (const BandingUse& use : summary.banding)
    addLine(text, "  " + lengthIn(job, use.length) + " of banding, " + use.name);
  if (!summary.fromRack.empty()) text += "\nFrom the rack:\n";
  addUses(text, job, summary.fromRack);
  if (!plan.unplaced.empty()) text += "\nNot placed:\n";
  for (const auto& [part, quantity] : plan.unplaced)
    addLine(text, "  " + counted(quantity, "piece") + " of " + titleOfPart(job, part));
  for (const Shortage& shortage : summary.shortages)
    addLine(text, "  " + describeShortage(shortage, job.unit));
  text += '\n';
  addFigures(text, job, summary);
  return text;
}

std::string writeSteps(const Job& job, const Plan& plan) {
  checkFormatSuits(job, Format::Cuts);
  std::string text;
  for (const LayoutSteps& layout : stepsOf(job, plan)) {
    if (!text.empty()) text += '\n';
    addLine(text, nameOfSheets(layout) + ": " +
                      (layout.kind == StockKind::Bar ? lengthIn(job, layout.h)
                                                     : sidesOf(layout.w, layout.h, job.unit)) +
                      (layout.label.empty() ? "" : " (" + layout.label + ')') +
                      (layout.alreadyCut ? ", already cut" : ""));
    if (layout.trim != Margins{}) addLine(text, "  " + describeTrim(job, layout.trim));
    const std::vector<Placement>& pieces = plan.layouts[layout.layout].placements;
    if (layout.steps.empty() && pieces.size() == 1)
      addLine(text, "  It is " + titleOfPart(job, pieces[0].part) + ", with no cut.");
    int number = 0;
    for (const SawStep& step : layout.steps)
      addLine(text, "  " + std::to_string(++number) + ". " + describeStep(job, layout.kind, step));
  }
  return text;
}

}  // namespace snugpack
