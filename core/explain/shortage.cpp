#include "explain/shortage.hpp"

#include <algorithm>
#include <set>

#include "problem/pinned.hpp"
#include "problem/turning.hpp"

namespace snugpack {
namespace {

CutSize enclosing(CutSize a, CutSize b) {
  return {std::max(a.w, b.w), std::max(a.h, b.h)};
}

/// The pieces of a run are placed together.
CutSize sizeOfRun(const Job& job, const GrainRun& run) {
  CutSize largest{};
  CutSize sum{Decimal() - job.spacing, Decimal() - job.spacing};
  for (const std::int32_t part : run.parts) {
    const CutSize size = cutSizeOf(job, job.parts[part]);
    largest = enclosing(largest, size);
    sum = {sum.w + job.spacing + size.w, sum.h + job.spacing + size.h};
  }
  return run.direction == Direction::Along ? CutSize{largest.w, sum.h} : CutSize{sum.w, largest.h};
}

}  // namespace

std::optional<Shortage> shortageOf(const Job& job, const Plan& plan, const std::string& material) {
  std::int64_t pieces = 0;
  std::set<std::int32_t> parts;
  CutSize fixed{};
  CutSize upright{};  // Of those that may turn, with the longer side along the stock.
  for (const auto& [index, quantity] : plan.unplaced) {
    const Part& part = job.parts[index];
    if (part.material != material) continue;
    pieces += quantity;
    parts.insert(index);
    const std::vector<Decimal> angles = anglesOfBoxes(job, part);
    const auto [w, h] = turnedSizeOf(job, part, angles.front());
    if (angles.size() > 1) {
      upright = enclosing(upright, {std::min(w, h), std::max(w, h)});
    } else {
      fixed = enclosing(fixed, {w, h});
    }
  }
  if (pieces == 0) return std::nullopt;
  for (const GrainRun& run : job.runs) {
    if (parts.contains(run.parts.front())) fixed = enclosing(fixed, sizeOfRun(job, run));
  }

  const Margins margins = marginsOf(job);
  const auto sheetFor = [&](CutSize turning) {
    const auto [w, h] = enclosing(fixed, turning);
    return Shortage{material, pieces, w + margins.left + margins.right, h + margins.bottom + margins.top};
  };
  const Shortage tall = sheetFor(upright);
  const Shortage wide = sheetFor({upright.h, upright.w});
  return Cost::product(wide.w, wide.h) < Cost::product(tall.w, tall.h) ? wide : tall;
}

}  // namespace snugpack
