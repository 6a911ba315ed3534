#include "problem/pinned.hpp"

#include <algorithm>
#include <set>
#include <tuple>

#include "problem/plan_cuts.hpp"

namespace snugpack {
namespace {

void takeSizeOfStock(const Job& job, const Stock& entry, StockLayout& layout) {
  const Decimal top = extentOf(layout.placements).second;
  layout.w = entry.w;
  layout.h = entry.h.value_or(top + marginsOf(job, entry).top);
}

}  // namespace

Placement placementOf(const Job& job, const Pin& pin) {
  const auto [w, h] = cutSizeOf(job, job.parts[pin.part]);
  return {pin.part, pin.x, pin.y, pin.rotated ? h : w, pin.rotated ? w : h, pin.rotated};
}

Pin pinOf(const Placement& piece) {
  return {piece.part, piece.x, piece.y, piece.rotated};
}

const GrainRun* runOf(const Job& job, std::int32_t part) {
  for (const GrainRun& run : job.runs) {
    if (std::find(run.parts.begin(), run.parts.end(), part) != run.parts.end()) return &run;
  }
  return nullptr;
}

std::vector<Placement> piecesWith(const Job& job, const Placement& piece) {
  const GrainRun* run = runOf(job, piece.part);
  if (run == nullptr || piece.rotated) return {piece};
  const bool along = run->direction == Direction::Along;
  const auto step = along ? &Placement::y : &Placement::x;
  std::vector<Placement> pieces;
  Decimal at;
  Decimal shift;
  for (const std::int32_t part : run->parts) {
    Placement& next = pieces.emplace_back(placementOf(job, {part, piece.x, piece.y}));
    next.*step = at;
    if (part == piece.part) shift = piece.*step - at;
    at = at + (along ? next.h : next.w) + job.spacing;
  }
  for (Placement& next : pieces) next.*step = next.*step + shift;
  return pieces;
}

std::pair<Decimal, Decimal> extentOf(const std::vector<Placement>& pieces) {
  Decimal w;
  Decimal h;
  for (const Placement& piece : pieces) {
    w = std::max(w, piece.x + piece.w);
    h = std::max(h, piece.y + piece.h);
  }
  return {w, h};
}

std::vector<Placement> pinnedPieces(const Job& job, const Stock& entry) {
  std::vector<Placement> pieces;
  for (const Pin& pin : entry.pinned) pieces.push_back(placementOf(job, pin));
  if (entry.cut || job.runs.empty()) return pieces;

  std::set<std::tuple<std::int32_t, Decimal, Decimal>> there;
  for (const Pin& pin : entry.pinned) there.emplace(pin.part, pin.x, pin.y);
  for (const Pin& pin : entry.pinned) {
    for (const Placement& piece : piecesWith(job, placementOf(job, pin))) {
      if (there.emplace(piece.part, piece.x, piece.y).second) pieces.push_back(piece);
    }
  }
  return pieces;
}

std::optional<std::string> finishLayout(const LayoutChecker& checker, StockLayout& layout) {
  layout.cuts.clear();
  layout.offcuts.clear();
  takeSizeOfStock(checker.job(), checker.stock().at(layout.stock), layout);
  // `planCuts` takes only pieces that lie apart and within their stock.
  if (auto fault = checker.findFaultOfPlaces(layout)) return fault;
  planCuts(checker.job(), layout);
  return checker.findFaultOfCuts(layout);
}

StockLayout pinnedLayout(const Job& job, std::int32_t stock) {
  const Stock& entry = job.stock.at(stock);
  StockLayout layout{.stock = stock,
                     .material = job.parts[entry.pinned.at(0).part].material,
                     .placements = pinnedPieces(job, entry)};
  takeSizeOfStock(job, entry, layout);
  planCuts(job, layout);
  return layout;
}

}  // namespace snugpack
