#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "summary.hpp"

namespace snugpack {

/// What a batch keeps of one run.
struct RunFigures {
  std::int64_t pieces = 0;
  Measure measure = Measure::Cost;
  std::optional<Decimal> height{};
  std::optional<std::int64_t> sheets{};
  std::optional<Cost> cost{};
  Cost bound{};                 ///< In the terms of `measure`.
  std::optional<double> gap{};  ///< In percent.
  bool proved = false;
  double time = 0;
  std::int64_t unplaced = 0;
  /// Of two runs of a job, the one to keep is lower where these first differ.
  std::vector<double> rank{};
  std::optional<double>
      covered{};  ///< The share of the stock, for a nested job. That has no gap unless proved.
  std::optional<double> timeToBest{};  ///< When the search first had this result, if it was watched.
};

/// The height, sheets or cost: whichever is in the terms of the bound.
Cost reachedBy(const RunFigures& run);

RunFigures figuresOf(const Summary& summary, double seconds);

/// One algorithm on one instance.
struct BatchRow {
  std::string instance{};
  std::int64_t problem = 0;  ///< Rows with the same number are runs of the same job.
  std::string algorithm{};
  std::uint64_t seed = 0;
  std::optional<std::int64_t> pieces{};  ///< For a row with no figures.
  std::optional<RunFigures> figures{};   ///< None until it is solved.
};

/// Gives all rows of a problem the highest bound that any of them, or of the `others`, has proved, with the
/// gap and the proof that follow.
void shareBounds(std::vector<BatchRow>& rows, const std::vector<BatchRow>& others = {});

/// Of one algorithm's solved rows. Each is of the rows that have the value; bounds in different terms have
/// none.
struct BatchMeans {
  std::string algorithm{};
  std::int64_t solved = 0;
  std::int64_t proved = 0;
  std::optional<double> pieces{};
  std::optional<double> height{};
  std::optional<double> sheets{};
  std::optional<double> cost{};
  std::optional<double> bound{};
  std::optional<double> gap{};
  std::optional<double> time{};
  std::optional<double> unplaced{};
  std::optional<double> covered{};
};

/// In the order of the algorithms' first solved rows.
std::vector<BatchMeans> meansOf(const std::vector<BatchRow>& rows);

/// Rounded up to two places, since a gap is a promise: only a proof gives 0.
double roundedGap(double gap);

/// The table's header, and a row's cells as the CSV has them.
std::vector<std::string> batchHeader();
std::vector<std::string> cellsOf(const BatchRow& row);

/// If any run is nested, a last column has the percent that it covers.
std::string writeBatchCsv(const std::vector<BatchRow>& rows);

}  // namespace snugpack
