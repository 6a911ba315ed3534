#include "explain/phrases.hpp"

#include <algorithm>
#include <array>
#include <cctype>
#include <cmath>
#include <cstdio>

#include "explain/batch.hpp"
#include "write/text.hpp"
#include "write/words.hpp"

namespace snugpack {
namespace {

std::string wordsOfVerdict(const Summary& summary) {
  switch (summary.verdict) {
    case PlanVerdict::Fewest:
      return ", the fewest possible";
    case PlanVerdict::Shortest:
    case PlanVerdict::Cheapest:
    case PlanVerdict::LeastMaterial:
      return ", optimal";
    case PlanVerdict::WithinSheets:
      return ", and no plan has fewer than " + std::to_string(summary.fewestSheets.value_or(0));
    case PlanVerdict::WithinGap:
      return ", at most " + withPlaces(roundedGap(summary.gap.value_or(0)), 2) + "% above the best possible";
    case PlanVerdict::Covered:
      return ", " + percentUsed(summary) + " covered";
    case PlanVerdict::Incomplete:
    case PlanVerdict::Unproved:
      break;
  }
  return {};
}

std::int64_t countOfKind(const Summary& summary, StockKind kind) {
  std::int64_t count = 0;
  for (const auto* uses : {&summary.toBuy, &summary.fromRack}) {
    for (const StockUse& use : *uses) count += use.kind == kind ? use.count : 0;
  }
  return count;
}

}  // namespace

std::string withPlaces(double number, int places) {
  std::array<char, 64> text{};
  std::snprintf(text.data(), text.size(), "%.*f", places, number);
  return text.data();
}

std::string percentUsed(const Summary& summary) {
  constexpr double kFloatNoise = 1e-9;
  return withPlaces(std::floor(1000 * summary.shareUsed + kFloatNoise) / 10, 1) + '%';
}

std::string withUnit(const std::string& size, const std::string& unit) {
  return unit.empty() ? size : size + " " + unit;
}

std::string sidesOf(Decimal w, Decimal h, const std::string& unit) {
  return withUnit(readable(w) + " x " + readable(h), unit);
}

const char* nounFor(StockKind kind) {
  constexpr std::array kNouns{"sheet", "strip", "length", "bar"};
  return kNouns.at(static_cast<std::size_t>(kind));
}

std::string titleOfPart(const Job& job, std::int32_t part) {
  const std::string& label = job.parts[part].label;
  return '#' + std::to_string(part + 1) + (label.empty() ? "" : ' ' + label);
}

std::string describeAmounts(const Summary& summary, const std::string& unit) {
  std::string text;
  const auto add = [&](const std::string& amount) { append(text, text.empty() ? "" : " and ", amount); };
  const std::int64_t bars = countOfKind(summary, StockKind::Bar);
  const std::int64_t lengths = countOfKind(summary, StockKind::RollLength);
  const std::int64_t sheets = summary.sheets - bars - lengths;
  if (sheets > 0) add(counted(sheets, "sheet"));
  if (lengths > 0) add(counted(lengths, "length"));
  if (bars > 0) add(counted(bars, "bar"));
  if (summary.length > Decimal()) {
    add((summary.measure == Measure::Height ? "height " : "strips of length ") +
        withUnit(summary.length.toString(), unit));
  }
  if (text.empty()) text = "0 sheets";
  if (summary.priced) append(text, ", cost ", summary.cost.toString());
  if (summary.unplaced > 0) append(text, ", ", counted(summary.unplaced, "piece"), " not placed");
  return text;
}

std::string headlineOf(const Summary& summary, const std::string& unit) {
  std::string text = describeAmounts(summary, unit);
  text.front() = static_cast<char>(std::toupper(text.front()));
  return text + wordsOfVerdict(summary);
}

std::string describeUse(const StockUse& use, const std::string& unit) {
  std::string text = counted(use.count, nounFor(use.kind)) + " of ";
  const Decimal length = use.h.value_or(use.length);
  text += use.kind == StockKind::Bar ? withUnit(readable(length), unit) : sidesOf(use.w, length, unit);
  if (!use.h && use.count > 1) text += " in all";
  if (!use.material.empty()) append(text, ", ", use.material);
  if (!use.label.empty()) append(text, " (", use.label, ')');
  return text;
}

std::string describeShortage(const Shortage& shortage, const std::string& unit) {
  return "Each piece" + (shortage.material.empty() ? "" : " of " + shortage.material) +
         " that has no place fits stock of " + sidesOf(shortage.w, shortage.h, unit) + '.';
}

}  // namespace snugpack
