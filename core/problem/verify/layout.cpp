#include <algorithm>
#include <map>
#include <utility>
#include <vector>

#include "problem/limits.hpp"
#include "problem/verify/faults.hpp"

namespace snugpack {
namespace {

/// Above any layout that makes sense, and far enough below a Decimal's range that no sum overflows.
constexpr Decimal kHighestPosition(4 * kMaxSize * kMaxPieces);

Fault findWrongSize(const Job& job, const Placement& piece) {
  if (piece.part < 0 || static_cast<std::size_t>(piece.part) >= job.parts.size()) {
    return "belongs to no part of the job";
  }
  const Part& part = job.parts[piece.part];
  if (piece.rotated && !job.mayRotate(part)) return "is turned, and its part may not turn";
  Decimal w = part.w;
  Decimal h = part.h;
  for (const std::uint8_t band : {part.edges.left, part.edges.right}) {
    if (band != 0) w = w - job.banding[band - 1].thickness;
  }
  for (const std::uint8_t band : {part.edges.bottom, part.edges.top}) {
    if (band != 0) h = h - job.banding[band - 1].thickness;
  }
  if (piece.rotated) std::swap(w, h);
  if (piece.w != w || piece.h != h) return "should measure " + w.toString() + " x " + h.toString();
  return std::nullopt;
}

Fault findDefect(const Stock& stock, const Offcut& box) {
  for (const auto& [x, y, w, h] : stock.defects) {
    if (box.y < y + h && y < box.y + box.h && box.x < x + w && x < box.x + box.w)
      return "lies on the defect at " + x.toString() + ", " + y.toString();
  }
  return std::nullopt;
}

}  // namespace

Fault findOutside(const Margins& margins, const Stock& stock, const Offcut& box) {
  if (box.w <= Decimal() || box.h <= Decimal()) return "has no size";
  const Decimal top = stock.h ? *stock.h - margins.top : kHighestPosition;
  if (box.x >= margins.left && box.x <= stock.w && box.w <= stock.w - margins.right - box.x &&
      box.y >= margins.bottom && box.y <= top && box.h <= top - box.y) {
    return std::nullopt;
  }
  return std::string(margins == Margins{} ? "lies outside the " : "lies in the margin or outside the ") +
         (stock.h ? "sheet" : "strip");
}

/// Sweeps upwards with every rectangle grown by the spacing. `front` holds some with disjoint ranges of x, by
/// their right end. Each that shares some x with the next one must end below it, and is then done with.
Fault findOverlap(Decimal spacing, std::span<const Placement> pieces, std::span<const Offcut> offcuts) {
  const Rectangles boxes(pieces, offcuts);
  std::vector<std::pair<Decimal::Ticks, std::size_t>> upwards;
  upwards.reserve(boxes.size());
  for (std::size_t index = 0; index < boxes.size(); ++index)
    upwards.emplace_back(boxes[index].y.ticks(), index);
  std::sort(upwards.begin(), upwards.end());

  std::map<Decimal, std::size_t> front;
  for (const auto& [bottom, index] : upwards) {
    const Offcut box = boxes[index];
    const Decimal right = box.x + box.w + spacing;
    auto next = front.upper_bound(box.x);
    for (; next != front.end() && boxes[next->second].x < right; next = front.erase(next)) {
      const Offcut below = boxes[next->second];
      if (below.y + below.h + spacing <= box.y) continue;
      return boxes.describeClash(next->second, index, spacing);
    }
    front.emplace_hint(next, right, index);
  }
  return std::nullopt;
}

Fault findMisplaced(const Job& job, const Stock& stock, std::span<const Placement> pieces,
                    std::span<const Offcut> offcuts) {
  const Rectangles boxes(pieces, offcuts);
  const Margins margins = marginsOf(job, stock);
  for (std::size_t index = 0; index < boxes.size(); ++index) {
    Fault fault = index < pieces.size() ? findWrongSize(job, pieces[index]) : std::nullopt;
    if (!fault) fault = findOutside(margins, stock, boxes[index]);
    if (!fault) fault = findDefect(stock, boxes[index]);
    if (fault) return boxes.describe(index) + " " + *fault;
  }
  return std::nullopt;
}

Decimal lengthUsed(const Margins& margins, std::span<const Placement> pieces) {
  Decimal top;
  for (const Placement& piece : pieces) top = std::max(top, piece.y + piece.h);
  return top + margins.top;
}

}  // namespace snugpack
