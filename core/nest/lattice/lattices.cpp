#include "nest/lattice/lattices.hpp"

#include <algorithm>
#include <limits>
#include <set>
#include <tuple>

namespace snugpack::nest {
namespace {

constexpr std::size_t kMostAnglesOfLattices = 8;
constexpr std::size_t kPairsKept = 4;
/// The second of a pair is first tried at so many heights.
constexpr std::int32_t kHeightsOfPairs = 24;
/// A lattice that takes this much more room than the densest may still suit the stock better.
constexpr double kLooseness = 1.3;
constexpr std::int32_t kWiderPeriods = 16;
/// Lattices are compared on no more pieces than this.
constexpr std::int64_t kPiecesCompared = 1'000;

/// A lattice in a bin: its first motif lies at `x` and `row`.
struct Laying {
  Lattice lattice;
  std::int32_t x = 0;
  std::int32_t row = 0;
};

/// Calls `visit` with the first pose and the number of each run of equal pieces, from `floor` upwards, until
/// it returns false.
template <typename Visit>
void forEachRun(const Shapes& shapes, const Laying& laying, const Bin& bin, std::int32_t floor, Visit visit) {
  const auto& [motif, period, rise, skew] = laying.lattice;
  const std::int64_t highest = std::max(motif.front().row, motif.back().row);
  bool hasRoom = true;
  for (std::int64_t line = -((laying.row + highest - floor) / rise); hasRoom; ++line) {
    hasRoom = false;
    for (const Pose& piece : motif) {
      const Reach reach = reachOf(shapes[piece.shape], bin);
      const std::int64_t row = laying.row + piece.row + line * rise;
      if (!reach.fits() || row > reach.row) continue;
      hasRoom = true;
      const std::int32_t x = wrapped(laying.x + piece.x + line * skew, period);
      const Pose first{piece.shape, 0, x, static_cast<std::int32_t>(row)};
      if (row >= floor && !visit(first, x > reach.x ? 0 : (reach.x - x) / period + 1)) return;
    }
  }
}

/// Those that put a piece of one of the first two lines at the left edge, and a piece at the floor.
std::vector<Laying> layingsOf(const Lattice& lattice, std::int32_t floor) {
  std::vector<Laying> layings;
  for (const Pose& lowest : lattice.motif) {
    for (const Pose& leftmost : lattice.motif) {
      layings.push_back({lattice, -leftmost.x, floor - lowest.row});
      if (lattice.skew != 0) layings.push_back({lattice, -leftmost.x - lattice.skew, floor - lowest.row});
    }
  }
  return layings;
}

bool isDenser(const Lattice& a, const Lattice& b) {
  return a.areaOfPiece() < b.areaOfPiece();
}

}  // namespace

std::vector<Pose> Lattices::band(std::int32_t figure, const Bin& bin, std::int64_t count,
                                 BottomLeft& placer) {
  const auto topOf = [&](const Pose& pose) { return pose.row * kCellsInRow + shapes_[pose.shape].h; };
  // A raster may begin a row below its place.
  const std::int32_t floor = placer.endRow() == 0 ? 0 : placer.endRow() + 1;
  const std::vector<std::int32_t>& usual = shapes_.turnsOf(figure).usual;
  const auto hasRoom = [&](std::int32_t shape) { return reachOf(shapes_[shape], bin).row >= floor; };
  if (std::none_of(usual.begin(), usual.end(), hasRoom)) return {};

  // On a sheet, the pieces that it holds count in full.
  const double holds = bin.w * bin.h / kCellsInRow / coveredBy(usual.front());
  const std::int64_t compared = holds < static_cast<double>(count) ? count : std::min(count, kPiecesCompared);
  std::optional<Laying> best;
  std::pair<std::int64_t, double> bestScore(0, 0);
  for (const Lattice& densest : densestOf(figure)) {
    for (const Lattice& lattice : variantsOf(densest, bin)) {
      for (const Laying& laying : layingsOf(lattice, floor)) {
        std::pair<std::int64_t, double> score(0, 0);
        std::int64_t runs = 0;
        forEachRun(shapes_, laying, bin, floor, [&](const Pose& first, std::int32_t pieces) {
          if (pieces > 0)
            score = {std::min(compared, score.first + pieces), std::min(score.second, -topOf(first))};
          return score.first < compared && ++runs < 2 * (score.first + 2);
        });
        tables_.effort += 2 + runs / 2;
        if (score <= bestScore) continue;
        best = laying;
        bestScore = score;
      }
    }
  }
  if (!best) return {};

  std::vector<Pose> poses;
  int runsBeyond = 0;
  forEachRun(shapes_, *best, bin, floor, [&](Pose pose, std::int32_t pieces) {
    for (std::int64_t taken = 0; pieces > 0 && taken < count; --pieces, pose.x += best->lattice.period) {
      if (!bin.obstacles.empty() && !placer.isFree(pose)) continue;
      poses.push_back(pose);
      ++taken;
    }
    return std::ssize(poses) < count || ++runsBeyond < 4;
  });
  std::stable_sort(poses.begin(), poses.end(),
                   [&](const Pose& a, const Pose& b) { return topOf(a) < topOf(b); });
  tables_.effort += 2 * std::ssize(poses);
  poses.resize(std::min(poses.size(), static_cast<std::size_t>(count)));
  return poses;
}

double Lattices::coveredBy(std::int32_t shape) {
  const Raster& raster = shapes_.withRasters(shape).rows;
  double twice = 0;
  for (std::size_t end = 0; end < raster.lefts.size(); ++end) twice += raster.rights[end] - raster.lefts[end];
  return std::max(1.0, twice / 2);
}

const std::vector<Lattice>& Lattices::densestOf(std::int32_t figure) {
  const auto [found, isNew] = densest_.try_emplace(figure);
  std::vector<Lattice>& lattices = found->second;
  if (!isNew) return lattices;
  std::set<std::int32_t> paired;
  double mostArea = std::numeric_limits<double>::max();
  for (const std::int32_t a : shapes_.turnsOf(figure).usual) {
    if (paired.size() >= kMostAnglesOfLattices || !paired.insert(a).second) continue;
    Motif single(tables_, {{a}});
    const Lattice alone =
        single.latticeWith(single.periodFrom(1), coveredBy(a), std::numeric_limits<double>::max(), true)
            .value();
    lattices.push_back(alone);
    mostArea = std::min(mostArea, kLooseness * alone.areaOfPiece());
    const std::int32_t b = shapes_.nearest(figure, shapes_[a].degrees + 180);
    paired.insert(b);
    for (const Lattice& pair : densestPairs(a, b, mostArea)) {
      lattices.push_back(pair);
      mostArea = std::min(mostArea, kLooseness * pair.areaOfPiece());
    }
  }
  return lattices;
}

/// The second piece touches the first at evenly spaced heights, and then at ever closer ones round the best.
std::vector<Lattice> Lattices::densestPairs(std::int32_t a, std::int32_t b, double mostArea) {
  const NoFitTables::Table& table = tables_.of(a, b);
  const auto rows = static_cast<std::int32_t>(table.rows.size());
  const double leastArea = std::min(coveredBy(a), coveredBy(b));
  std::vector<Lattice> found;
  const auto tryHeight = [&](std::int32_t row) {
    if (row < table.firstRow || row >= table.firstRow + rows) return;
    for (const auto& [low, high] : table.rows[row - table.firstRow]) {
      for (const std::int32_t x : {low, high}) {
        Motif pair(tables_, {{a}, {b, 0, x, row}});
        const std::optional<Lattice> lattice =
            pair.latticeWith(pair.periodFrom(1), leastArea, mostArea, true);
        if (!lattice) continue;
        found.insert(std::upper_bound(found.begin(), found.end(), *lattice, isDenser), *lattice);
        if (found.size() > kPairsKept) found.pop_back();
        if (found.size() == kPairsKept) mostArea = found.back().areaOfPiece();
      }
    }
  };
  const std::int32_t stride = std::max(1, rows / kHeightsOfPairs);
  for (std::int32_t row = 0; row < rows; row += stride) {
    tryHeight(row);
    if (row > 0) tryHeight(-row);
  }
  // Those that differ are kept beside the one that is refined.
  std::vector<Lattice> kept = found;
  for (std::int32_t step = stride; step > 1 && !found.empty();) {
    step = (step + 1) / 2;
    mostArea = found.front().areaOfPiece();
    const std::int32_t row = found.front().motif.back().row;
    tryHeight(row - step);
    tryHeight(row + step);
  }
  if (!found.empty() && isDenser(found.front(), kept.front())) kept.push_back(found.front());
  return kept;
}

std::vector<Lattice> Lattices::variantsOf(const Lattice& densest, const Bin& bin) {
  Motif motif(tables_, densest.motif);
  const Pose& first = densest.motif.front();
  const Pose& last = densest.motif.back();
  const double width = std::max(shapes_[first.shape].w, last.x + shapes_[last.shape].w) - std::min(0, last.x);
  // Wider periods, at which the lines just fill the width, or do so with every other line moved by a half. Up
  // to twice as wide, the lines sink into each other and make close columns.
  std::set<std::int32_t> periods{densest.period};
  for (const double room : {bin.w - width, bin.w - shapes_[first.shape].w}) {
    const auto halves = static_cast<std::int32_t>(2 * room / densest.period);
    const std::int32_t stride = 1 + halves / 2 / kWiderPeriods;
    for (std::int32_t fewer = halves; fewer >= std::max(1, halves / 2 - 1);
         fewer -= fewer == halves ? 1 : stride)
      periods.insert(motif.periodFrom(2 * static_cast<std::int32_t>(room / fewer)));
  }
  std::vector<Lattice> variants;
  const double leastArea = std::min(coveredBy(first.shape), coveredBy(last.shape));
  for (const std::int32_t period : periods) {
    for (const bool maySkew : {true, false}) {
      const auto lattice = motif.latticeWith(period, leastArea, kLooseness * densest.areaOfPiece(), maySkew);
      if (lattice) variants.push_back(*lattice);
      if (!lattice || lattice->skew == 0) break;
    }
  }
  return variants;
}

}  // namespace snugpack::nest
