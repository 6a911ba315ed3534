#include "listing.hpp"

#include <utility>

#include "../list/headings.hpp"
#include "../typed/typed_line.hpp"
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

/// "Rail (pair)" or "Two doors".
bool spellsCount(std::string_view label) {
  return label.find(' ') != std::string_view::npos && anyOf(wordsIn(label), [](const std::string& word) {
           return isOneOf(
               word, "pair|pairs|paar|paire|both|dozen|two|three|four|five|six|seven|eight|nine|ten|twelve");
         });
}

}  // namespace

void Listing::addStock(WrittenStock stock) {
  stock.named.ofBars = stock.sheet.shape == Shape::Bar || stock.sheet.shape == Shape::Length;
  if (stock.named.ofBars) stock.sheet.shape = Shape::Bar;
  if (stock.named.ofBars) stock.sheet.w = stock.sheet.h;
  if (!stock.named.ofBars && !takesSheets())
    return draft.leaveOut("as the size of the stock", stock.sheet.w.place.line);
  parts.addStock(std::move(stock));
}

void Listing::add(WrittenPart part, Material material, const std::string& heading) {
  const int line = part.h.place.line;
  if (startsWithPhrase(part.label, Term::Banding))
    return draft.leaveOut("as edge banding, which is not cut from the stock", line);
  if (part.shape == Shape::Length && partWidths.empty()) part.shape = Shape::Bar;
  material.ofBars = part.shape == Shape::Bar;
  if (material.ofBars && !hasBars)
    return draft.leaveOut(
        "as a length with only one size (a line such as \"Bar length: 6000\" gives it stock)", line);
  if (material.ofBars) part.w = part.h;
  for (std::size_t i = 0; part.shape == Shape::Length && i < partWidths.size(); ++i) {
    if (i == 0 || partWidths[i].place.line < line) part.w = {partWidths[i].measure, part.h.place};
  }
  if (const std::string_view remark = splitRemark(part.label).second;
      material.name.empty() && !remark.empty()) {
    if (const Material named = materialIn(remark); !named.name.empty()) material.name = named.toString();
  }
  if (material.name.empty()) material.name = heading;
  if (!part.rotate && givesGrain(part.label)) {
    part.rotate = false;
    draft.noteLine("Not turned, since the label gives a grain", line);
  }
  if ((!part.quantity || part.quantity->measure.value == Decimal(1)) && spellsCount(part.label))
    draft.noteLine("Taken once, though the label may mean several", line);
  const std::optional<std::size_t> number = materials_.take(material, line);
  const bool toCut = part.toCut;
  if (!number || !parts.add(std::move(part))) return;
  materialOfPart_.push_back(*number);
  toCut_.push_back(toCut);
}

void Listing::readRow(std::string_view text, int line, const std::function<void()>& step,
                      std::optional<std::string_view> count) {
  try {
    step();
  } catch (const PlacedError& error) {
    if (!options.keepFaultyRows || error.code != "invalid" || error.line != line) throw;
    std::string_view label = trim(text);
    // A count that cannot be told from the rest of the line is one more cell to mend.
    if (const std::optional<Measure> taken = count ? std::nullopt : takeCountFrom(label)) count = taken->text;
    if (!count) count = label.find(' ') == std::string_view::npos ? "" : "?";
    WrittenPart part{.w = {{}, {line}}, .h = {}, .label = std::string(label), .error = error};
    if (!count->empty()) part.quantity = quantityIn(*count, {line});
    if (!parts.add(std::move(part))) return;
    materialOfPart_.push_back(SIZE_MAX);
    toCut_.push_back(false);
  }
}

/// Gives the reason to leave it out, if there is one.
std::string_view Listing::assign(WrittenStock& stock) {
  stock.owned = stock.owned || anyMeans(wordsIn(stock.sheet.label), Term::Offcut);
  const Material& named = stock.named;
  std::vector<std::string> served;
  bool onlyAlike = false;
  const auto tryName = [&](const std::string& name) {
    if (served.empty())
      served = materials_.servedBy({name, named.thickness, named.unit, named.ofBars}, onlyAlike);
  };
  if (named.name.empty() && !stock.sheet.label.empty()) tryName(stock.sheet.label);
  if (named.name.empty() && !stock.heading.empty()) tryName(stock.heading);
  tryName(named.name);
  const std::vector<std::string> all = materials_.names(named.ofBars);
  const bool ofOneMaterial = onlyAlike || !named.name.empty() || !named.thickness.empty() ||
                             anyMeans(wordsIn(stock.sheet.label), Term::Substance);
  // Bars that name no material serve every length, and no panel.
  if (served.empty() && named.ofBars && (!ofOneMaterial || all == std::vector<std::string>{"Bars"}))
    served = all;
  if (served.empty() && (named.ofBars || (ofOneMaterial && !all.empty())))
    return "as stock of a material that no part has";
  // Each material would have it in full.
  if (stock.owned && (served.empty() ? all.size() : served.size()) > 1)
    return "as an offcut that does not say which of the materials it is";
  if (!served.empty()) stock.serves = served;
  // Sheets can be bought, but of an offcut there is one.
  if (!stock.sheet.quantity && stock.owned) stock.sheet.quantity = {{Decimal(1)}, stock.sheet.w.place};
  if (stock.sheet.label.empty() && !stock.serves.front().starts_with(named.name))
    stock.sheet.label = named.name;
  return {};
}

void Listing::finish(PointHabit habit) {
  const bool onStrip = draft.hasWidth && !options.ownSheets;
  std::vector<WrittenStock> offered = std::exchange(parts.stock, {});
  const auto isSheet = [&](const WrittenStock& stock) { return !stock.named.ofBars && !onStrip; };
  const auto sheet = findIf(offered, isSheet);
  materials_.choose(options.eachMaterial || !options.stock.empty() || sheet != offered.end());
  std::vector<std::string> withoutStock = materials_.names(true);
  for (WrittenStock& stock : offered) {
    const std::string_view reason =
        onStrip && !stock.named.ofBars ? "as the size of the stock" : assign(stock);
    if (!reason.empty()) {
      draft.leaveOut(reason, stock.sheet.w.place.line);
      continue;
    }
    parts.stock.push_back(stock);
    for (const std::string& name : stock.serves) std::erase(withoutStock, name);
  }
  if (!withoutStock.empty())
    throw InputError("There are no bars for the lengths of " + quote(withoutStock.front()) +
                         ". Add some of that material, or some that name none.",
                     "no-stock");
  if (sheet != offered.end() && !anyOf(parts.stock, isSheet))
    ask("needs-width", {sheet->sheet.w.place.line},
        "No part is of the material of this stock. Name the materials alike, or give other stock.");
  parts.finish(habit);
  finishBanding(toCut_, options.unit.value_or(draft.job.unit), draft);
  for (std::size_t i = 0; i < materialOfPart_.size(); ++i)
    draft.job.parts[i].material = materials_.nameOf(materialOfPart_[i]);
}

}  // namespace snugpack::read
