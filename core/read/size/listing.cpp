#include "listing.hpp"

#include <utility>

#include "../list/headings.hpp"
#include "banding.hpp"

namespace snugpack::read {

namespace {

/// "Door, grain vertical", but not "no grain" or "End grain board".
bool givesGrain(std::string_view label) {
  if (label.find(' ') == std::string_view::npos) return false;
  const Words words = wordsIn(label);
  return anyMeans(words, Term::Grain) && anyMeans(words, Term::Direction) &&
         !anyMeans(words, Term::NoGrain) && !anyMeans(words, Term::No);
}

}  // namespace

void Listing::addStock(const WrittenStock& stock) {
  if (options.width || !options.stock.empty())
    draft.leaveOut("as the size of the stock", stock.sheet.w.place.line);
  else
    parts.addStock(stock);
}

void Listing::add(WrittenPart part, Material material, const std::string& heading) {
  const int line = part.h.place.line;
  if (startsWithPhrase(part.label, Term::Banding))
    return draft.leaveOut("as edge banding, which is not cut from the stock", line);
  if (part.shape == Shape::Bar || (part.shape == Shape::Length && partWidths.empty()))
    return draft.leaveOut("as a length with only one size, for which there is no stock", line);
  for (std::size_t i = 0; part.shape == Shape::Length && i < partWidths.size(); ++i) {
    if (i == 0 || partWidths[i].place.line < line) part.w = {partWidths[i].measure, part.h.place};
  }
  if (const std::string_view remark = splitRemark(part.label).second;
      material.name.empty() && !remark.empty()) {
    const NamedMaterial named = materialIn(remark);
    if (!named.substance.empty()) material.name = named.toString();
  }
  if (material.name.empty()) material.name = heading;
  if (!part.rotate && givesGrain(part.label)) {
    part.rotate = false;
    draft.noteLine("Not turned, since the label gives a grain", line);
  }
  const std::optional<std::size_t> number = materials_.take(material, line);
  const bool toCut = part.toCut;
  if (!number || !parts.add(std::move(part))) return;
  materialOfPart_.push_back(*number);
  toCut_.push_back(toCut);
}

void Listing::readRow(std::string_view text, int line, const std::function<void()>& step) {
  try {
    step();
  } catch (const InputError& error) {
    if (!options.keepFaultyRows || error.code != "invalid" || error.line != line) throw;
    parts.add({.w = {{}, {line}}, .h = {}, .label = std::string(trim(text)), .error = error});
    materialOfPart_.push_back(SIZE_MAX);
    toCut_.push_back(false);
  }
}

/// Gives the reason to leave it out, if there is one.
std::string_view Listing::assign(WrittenStock& stock) {
  stock.owned = stock.owned || anyMeans(wordsIn(stock.sheet.label), Term::Offcut);
  const Material& named = stock.named;
  std::vector<std::string> served;
  for (const std::string& name : {named.name.empty() ? stock.sheet.label : named.name, stock.heading}) {
    if (served.empty() && !name.empty()) served = materials_.servedBy({name, named.thickness});
    if (!named.name.empty()) break;
  }
  if (served.empty() && named.name.empty()) served = materials_.servedBy(named);
  const bool ofOneMaterial = !named.name.empty() || !named.thickness.empty() ||
                             anyMeans(wordsIn(stock.sheet.label), Term::Substance);
  if (served.empty() && ofOneMaterial && !materials_.names().empty())
    return "as stock of a material that no part has";
  // Each material would have it in full.
  if (stock.owned && (served.empty() ? materials_.names().size() : served.size()) > 1)
    return "as an offcut that does not say which of the materials it is";
  if (!served.empty()) stock.serves = served;
  // Sheets can be bought, but of an offcut there is one.
  if (!stock.sheet.quantity && stock.owned) stock.sheet.quantity = {{Decimal(1)}, stock.sheet.w.place};
  if (stock.sheet.label.empty()) stock.sheet.label = named.name;
  return {};
}

void Listing::finish(PointHabit habit) {
  const bool onStrip = draft.hasWidth && !options.ownSheets;
  std::vector<WrittenStock> offered = std::exchange(parts.stock, {});
  materials_.choose(options.eachMaterial || !options.stock.empty() || (!offered.empty() && !onStrip));
  for (WrittenStock& stock : offered) {
    const std::string_view reason = onStrip ? "as the size of the stock" : assign(stock);
    if (reason.empty()) parts.stock.push_back(stock);
    if (!reason.empty()) draft.leaveOut(reason, stock.sheet.w.place.line);
  }
  if (!offered.empty() && parts.stock.empty() && !onStrip)
    ask("needs-width", offered.front().sheet.w.place,
        "No part is of the material of this stock. Name the materials alike, or give other stock.");
  parts.finish(habit);
  finishBanding(toCut_, options.unit.value_or(draft.job.unit), draft);
  for (std::size_t i = 0; i < materialOfPart_.size(); ++i)
    draft.job.parts[i].material = materials_.nameOf(materialOfPart_[i]);
}

}  // namespace snugpack::read
