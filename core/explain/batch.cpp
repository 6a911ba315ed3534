#include "explain/batch.hpp"

#include <algorithm>
#include <cmath>
#include <map>

#include "explain/phrases.hpp"
#include "write/cells.hpp"

namespace snugpack {
namespace {

void measureFrom(const Cost& bound, RunFigures& run) {
  Summary summary;
  summary.cost = reachedBy(run);
  summary.lowerBound = bound;
  summary.unplaced = run.unplaced;
  summary.nested = run.covered.has_value();
  judge(summary);
  run.bound = bound;
  run.gap = summary.gap;
  run.proved = summary.proved;
}

class Mean {
 public:
  void add(double value) {
    sum_ += value;
    ++count_;
  }

  std::optional<double> value() const { return count_ > 0 ? std::optional(sum_ / count_) : std::nullopt; }

 private:
  double sum_ = 0;
  int count_ = 0;
};

BatchMeans meansOfRuns(const std::string& algorithm, const std::vector<RunFigures>& runs) {
  struct {
    Mean pieces, height, sheets, cost, bound, gap, time, unplaced, covered;
  } of;
  BatchMeans means{algorithm, std::ssize(runs)};
  bool sameTerms = true;
  for (const RunFigures& run : runs) {
    of.pieces.add(static_cast<double>(run.pieces));
    if (run.height) of.height.add(run.height->toDouble());
    if (run.sheets) of.sheets.add(static_cast<double>(*run.sheets));
    if (run.cost) of.cost.add(run.cost->toDouble());
    of.bound.add(run.bound.toDouble());
    if (run.gap) of.gap.add(*run.gap);
    if (run.covered) of.covered.add(*run.covered);
    of.time.add(run.time);
    of.unplaced.add(static_cast<double>(run.unplaced));
    means.proved += run.proved ? 1 : 0;
    sameTerms = sameTerms && run.measure == runs.front().measure;
  }
  means.pieces = of.pieces.value();
  means.height = of.height.value();
  means.sheets = of.sheets.value();
  means.cost = of.cost.value();
  if (sameTerms) means.bound = of.bound.value();
  means.gap = of.gap.value();
  means.time = of.time.value();
  means.unplaced = of.unplaced.value();
  means.covered = of.covered.value();
  return means;
}

std::string csvLine(const std::vector<std::string>& cells) {
  std::string line;
  for (const std::string& cell : cells) line += cell + (&cell == &cells.back() ? "\r\n" : ",");
  return line;
}

}  // namespace

Cost reachedBy(const RunFigures& run) {
  if (run.measure == Measure::Height) return Cost(run.height.value_or(Decimal()));
  if (run.measure == Measure::Sheets) return Cost(Decimal(run.sheets.value_or(0)));
  return run.cost.value_or(Cost());
}

RunFigures figuresOf(const Summary& summary, double seconds) {
  RunFigures run{.pieces = summary.placed + summary.unplaced,
                 .measure = summary.measure,
                 .time = seconds,
                 .unplaced = summary.unplaced};
  if (summary.sheets > 0 || summary.strips == 0) run.sheets = summary.sheets;
  if (summary.nested) run.covered = summary.shareUsed;
  Cost bound = summary.lowerBound;
  if (summary.measure == Measure::Height) {
    run.height = summary.length;
    bound = Cost(summary.lengthBound);
  } else if (summary.measure == Measure::Sheets) {
    bound = Cost(Decimal(summary.fewestSheets.value_or(0)));
  } else {
    run.cost = summary.cost;
  }
  // A plan from elsewhere may be proved with no terms to its bound.
  measureFrom(summary.proved ? reachedBy(run) : bound, run);
  run.rank = {summary.unplacedArea.toDouble(), summary.cost.toDouble(), -run.bound.toDouble()};
  return run;
}

void shareBounds(std::vector<BatchRow>& rows, const std::vector<BatchRow>& others) {
  std::map<std::pair<std::int64_t, Measure>, Cost> highest;
  const auto learnFrom = [&](const std::vector<BatchRow>& runs) {
    for (const BatchRow& row : runs) {
      if (!row.figures) continue;
      Cost& bound = highest[{row.problem, row.figures->measure}];
      bound = std::max(bound, row.figures->bound);
    }
  };
  learnFrom(rows);
  learnFrom(others);
  for (BatchRow& row : rows) {
    if (row.figures) measureFrom(highest[{row.problem, row.figures->measure}], *row.figures);
  }
}

std::vector<BatchMeans> meansOf(const std::vector<BatchRow>& rows) {
  std::vector<std::string> algorithms;
  std::map<std::string, std::vector<RunFigures>> runs;
  for (const BatchRow& row : rows) {
    if (!row.figures) continue;
    if (!runs.contains(row.algorithm)) algorithms.push_back(row.algorithm);
    runs[row.algorithm].push_back(*row.figures);
  }
  std::vector<BatchMeans> means;
  means.reserve(algorithms.size());
  for (const std::string& algorithm : algorithms) means.push_back(meansOfRuns(algorithm, runs[algorithm]));
  return means;
}

double roundedGap(double gap) {
  constexpr double kFloatNoise = 1e-9;
  return std::max(0.0, std::ceil(gap * 100 - kFloatNoise)) / 100;
}

std::vector<std::string> batchHeader() {
  return {"instance", "pieces", "algorithm", "height", "sheets", "cost",
          "bound",    "gap",    "proved",    "time",   "seed",   "unplaced"};
}

std::vector<std::string> cellsOf(const BatchRow& row) {
  if (!row.figures) {
    std::vector<std::string> cells{row.instance, row.pieces ? std::to_string(*row.pieces) : "",
                                   row.algorithm};
    cells.resize(batchHeader().size());
    return cells;
  }
  const RunFigures& run = *row.figures;
  return {row.instance,
          std::to_string(run.pieces),
          row.algorithm,
          run.height ? run.height->toString() : "",
          run.sheets ? std::to_string(*run.sheets) : "",
          run.cost ? run.cost->toString() : "",
          run.bound.toString(),
          run.gap ? withPlaces(roundedGap(*run.gap), 2) : "",
          run.proved ? "true" : "false",
          withPlaces(run.time, 2),
          std::to_string(row.seed),
          std::to_string(run.unplaced)};
}

std::string writeBatchCsv(const std::vector<BatchRow>& rows) {
  const auto coveredBy = [](const BatchRow& row) {
    return row.figures ? row.figures->covered : std::nullopt;
  };
  const bool hasCovered = std::any_of(rows.begin(), rows.end(), coveredBy);
  std::vector<std::string> header = batchHeader();
  if (hasCovered) header.emplace_back("covered");
  std::string table = csvLine(header);
  for (const BatchRow& row : rows) {
    std::vector<std::string> cells = cellsOf(row);
    cells.front() = firstCell(row.instance);
    const std::optional<double> covered = coveredBy(row);
    if (hasCovered) cells.push_back(covered ? withPlaces(100 * *covered, 2) : "");
    table += csvLine(cells);
  }
  return markedAsUtf8(table);
}

}  // namespace snugpack
