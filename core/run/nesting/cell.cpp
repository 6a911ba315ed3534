#include "run/nesting/cell.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>

#include "nest/task.hpp"

namespace snugpack::nesting {
namespace {

using Ticks = Decimal::Ticks;

/// How many times finer than wanted the rows may be for the sake of exact fits, which slanted edges seldom
/// have.
constexpr double kFinestIfSlanted = 2;
constexpr double kFinestIfSquare = 6;
constexpr std::int64_t kMostRowsInUnit = 4'000;
/// A place has fewer digits than a double keeps, with some left for a margin.
constexpr double kMostStepsInPlace = 1e14;
/// A defect is cut into figures, and should not give too many.
constexpr double kMostCellsInDefect = 8 * nest::kMostCells;
/// Of a box, roughly.
constexpr double kShareOfHull = 0.75;
/// Each divides a power of ten, so that round lengths are whole cells.
constexpr std::array kRoundCells{100, 125, 160, 200, 250, 320, 400, 500, 625, 800};

double asTicks(Decimal length) {
  return static_cast<double>(length.ticks());
}

Ticks commonDivisor(Ticks a, Ticks b) {
  while (a != 0) b = std::exchange(a, b % a);
  return b;
}

/// Lengths are in ticks.
struct Survey {
  Survey(const Order& order, const nest::Parameters& parameters) : unit(order.job->spacing.ticks()) {
    const double spacing = asTicks(order.job->spacing);
    const auto measure = [&](const Part& part) {
      const double size = std::sqrt(asTicks(part.w) * asTicks(part.w) + asTicks(part.h) * asTicks(part.h));
      leastCell = std::max(leastCell, (size + 1.1 * spacing) / (nest::kMostCells - 8 * nest::kCellsInRow));
      return size + spacing;
    };
    double area = 0;
    for (const Kind& kind : order.kinds) {
      const Part& part = order.partOf(kind);
      reach += measure(part) * static_cast<double>(kind.count);
      area += (asTicks(part.w) + spacing) * (asTicks(part.h) + spacing) * static_cast<double>(kind.count);
      for (const Ring& ring : kind.rings) addPoints(ring);
    }
    double obstructed = 0;
    for (const Ground& ground : order.grounds) {
      for (const Placement& piece : ground.fixed.placements)
        obstructed =
            std::max(obstructed, asTicks(std::max(piece.x, piece.y)) + measure(order.job->parts[piece.part]));
      for (const auto& [x, y, w, h] : order.entryOf(ground).defects) {
        obstructed = std::max(obstructed, asTicks(std::max(x + w, y + h)));
        leastCell = std::max(leastCell, asTicks(std::max(w, h)) / kMostCellsInDefect);
      }
    }
    reach += obstructed;
    leastCell = std::max(leastCell, 2 * reach / nest::kLongestBin);
    const double typical = std::sqrt(kShareOfHull * area / static_cast<double>(order.pieces));
    wantedCell = std::max(leastCell, typical / parameters.rowsInPiece / nest::kCellsInRow);
  }

  void addPoints(const Ring& ring) {
    const Vertex* before = &ring.back();
    for (const Vertex& point : ring) {
      unit = commonDivisor(point.y.ticks(), commonDivisor(point.x.ticks(), unit));
      isSlanted = isSlanted || (point.x != before->x && point.y != before->y);
      before = &point;
    }
  }

  /// By what factor a cell misses the one that is wanted.
  double missOf(Ticks cell) const {
    const double ratio = static_cast<double>(cell) / wantedCell;
    return std::max(ratio, 1 / ratio);
  }

  Ticks unit = 0;  ///< Divides the spacing and every point.
  bool isSlanted = false;
  double reach = 0;  ///< No place is further out.
  double leastCell = 1;
  double wantedCell = 1;
};

std::optional<Ticks> exactCell(const Survey& survey) {
  const double finest = survey.wantedCell / (survey.isSlanted ? kFinestIfSlanted : kFinestIfSquare);
  std::optional<Ticks> best;
  for (std::int64_t rows = 1; rows <= kMostRowsInUnit; ++rows) {
    const Ticks cells = Ticks{rows} * nest::kCellsInRow;
    const Ticks cell = survey.unit / cells;
    if (static_cast<double>(cell) < std::max(finest, survey.leastCell)) break;
    if (cell * cells != survey.unit) continue;
    Ticks lastDigit = 1;
    while (cell % (10 * lastDigit) == 0) lastDigit *= 10;
    if (survey.reach > kMostStepsInPlace * static_cast<double>(lastDigit)) continue;
    if (!best || survey.missOf(cell) < survey.missOf(*best)) best = cell;
  }
  return best && static_cast<double>(*best) <= 2 * survey.wantedCell ? best : std::nullopt;
}

Ticks roundCell(const Survey& survey) {
  Ticks finer = 0;
  for (Ticks power = 1;; power *= 10) {
    for (const int digits : kRoundCells) {
      const Ticks cell = digits * power / 100;
      if (static_cast<double>(cell) >= survey.wantedCell)
        return finer > 0 && survey.missOf(finer) < survey.missOf(cell) ? finer : cell;
      if (static_cast<double>(cell) >= survey.leastCell) finer = cell;
    }
  }
}

}  // namespace

Decimal chooseCell(const Order& order, const nest::Parameters& parameters) {
  const Survey survey(order, parameters);
  return Decimal::fromTicks(exactCell(survey).value_or(roundCell(survey)));
}

}  // namespace snugpack::nesting
