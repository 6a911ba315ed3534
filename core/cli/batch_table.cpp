#include "cli/batch_table.hpp"

#include <algorithm>
#include <array>

#include "explain/phrases.hpp"
#include "problem/outline.hpp"
#include "write/text.hpp"

namespace snugpack::cli {
namespace {

using Cells = std::vector<std::string>;

/// In the order of `batchHeader`, and then the share that nested pieces cover.
enum Column {
  kInstance,
  kPieces,
  kAlgorithm,
  kHeight,
  kSheets,
  kCost,
  kBound,
  kGap,
  kProved,
  kTime,
  kSeed,
  kLeftOver,
  kCovered,
  kColumns
};

constexpr std::array<std::size_t, kColumns> kWidths{8, 9, 9, 10, 7, 12, 12, 7, 10, 7, 4, 8, 8};

std::string percentOf(std::optional<double> share) {
  return share ? withPlaces(100 * *share, 2) + '%' : "";
}

Cells cellsOfMeans(const BatchMeans& means) {
  const auto shown = [](std::optional<double> mean) { return mean ? withPlaces(*mean, 2) : ""; };
  return {"mean",
          shown(means.pieces),
          means.algorithm,
          shown(means.height),
          shown(means.sheets),
          shown(means.cost),
          shown(means.bound),
          means.gap ? shown(roundedGap(*means.gap)) + '%' : "",
          std::to_string(means.proved) + " of " + std::to_string(means.solved),
          shown(means.time),
          "",
          "",
          percentOf(means.covered)};
}

}  // namespace

void BatchTable::expect(const std::string& instance, const Job& job) {
  const auto show = [&](Column column) { widths_[column] = std::max(widths_[column], kWidths.at(column)); };
  for (const Column column : {kInstance, kPieces, kAlgorithm, kBound, kGap, kProved, kTime, kSeed})
    show(column);
  widths_[kInstance] = std::max(widths_[kInstance], charactersOf(instance).size());
  if (isNested(job)) show(kCovered);
  const Measure measure = measureOf(job);
  if (measure == Measure::Height) return show(kHeight);
  if (measure == Measure::Cost) show(kCost);
  if (std::none_of(job.stock.begin(), job.stock.end(), [](const Stock& entry) { return entry.h; })) return;
  show(kSheets);
  show(kLeftOver);
}

std::string BatchTable::header() const {
  Cells cells = batchHeader();
  cells.emplace_back("covered");
  return aligned(cells);
}

std::string BatchTable::line(const BatchRow& row) const {
  Cells cells = cellsOf(row);
  if (!cells[kGap].empty()) cells[kGap] += '%';
  cells[kProved] = row.figures && row.figures->proved ? "yes" : "no";
  cells.push_back(percentOf(row.figures ? row.figures->covered : std::nullopt));
  return aligned(cells);
}

std::string BatchTable::means(const std::vector<BatchRow>& rows) const {
  std::string lines;
  for (const BatchMeans& means : meansOf(rows)) lines += aligned(cellsOfMeans(means));
  return lines;
}

std::string BatchTable::aligned(const Cells& cells) const {
  std::string text;
  for (std::size_t column = 0; column < kColumns; ++column) {
    if (widths_[column] == 0) continue;
    const std::u32string cell = printableCharactersOf(cells[column]);
    const std::string padding(widths_[column] - std::min(widths_[column], cell.size()), ' ');
    if (column != kInstance) append(text, ' ', padding);
    for (const char32_t character : cell) appendUtf8(text, character);
    if (column == kInstance) text += padding;
  }
  return text.erase(text.find_last_not_of(' ') + 1) + '\n';
}

}  // namespace snugpack::cli
