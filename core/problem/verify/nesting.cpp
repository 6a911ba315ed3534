// The places of a nested material's pieces, whose boxes may overlap.
#include <algorithm>
#include <map>
#include <numeric>

#include "problem/outline.hpp"
#include "problem/turning.hpp"
#include "problem/verify/bodies.hpp"
#include "problem/verify/faults.hpp"

namespace snugpack {
namespace {

Fault findWrongBox(const Job& job, const Stock& stock, const StockLayout& layout, const Rectangles& boxes) {
  const Margins margins = marginsOf(job, stock);
  std::map<std::pair<std::int32_t, Decimal>, CutSize> sizes;
  for (std::size_t index = 0; index < boxes.size(); ++index) {
    const Offcut box = boxes[index];
    if (index < layout.placements.size()) {
      const auto [known, isNew] = sizes.try_emplace({layout.placements[index].part, layout.angleOf(index)});
      CutSize& size = known->second;
      if (isNew) size = turnedSizeOf(job, job.parts[layout.placements[index].part], layout.angleOf(index));
      if (size != CutSize{box.w, box.h})
        return boxes.describe(index) + " should measure " + size.w.toString() + " x " + size.h.toString();
    }
    if (const Fault fault = findOutside(margins, stock, box)) return boxes.describe(index) + " " + *fault;
  }
  return std::nullopt;
}

}  // namespace

Fault findWrongAngle(const Job& job, const StockLayout& layout) {
  if (!layout.angles.empty() && layout.angles.size() != layout.placements.size())
    return "it has not one angle for each piece";
  const Rectangles boxes(layout.placements, {});
  std::map<std::int32_t, Angles> allowed;
  for (std::size_t index = 0; index < layout.placements.size(); ++index) {
    const Placement& piece = layout.placements[index];
    if (piece.part < 0 || piece.part >= std::ssize(job.parts))
      return boxes.describe(index) + " belongs to no part of the job";
    const auto [angles, isNew] = allowed.try_emplace(piece.part);
    if (isNew) angles->second = anglesOf(job, job.parts[piece.part]);
    const Decimal angle = layout.angleOf(index);
    const auto turned = [&] {
      return boxes.describe(index) + " is turned by " + angle.toString() + " degrees, ";
    };
    if (!allows(angles->second, angle)) return turned() + "which its part does not allow";
    if (piece.rotated != isSideways(angle))
      return turned() + (piece.rotated ? "and so is not \"rotated\"" : "and so must be \"rotated\"");
  }
  return std::nullopt;
}

Fault findFaultOfNesting(const Job& job, const Stock& stock, const StockLayout& layout) {
  const Rectangles boxes(layout.placements, layout.offcuts);
  if (Fault fault = findWrongBox(job, stock, layout, boxes)) return fault;

  Bodies bodies(job);
  for (std::size_t index = 0; index < layout.placements.size(); ++index)
    bodies.add(layout.placements[index], layout.angleOf(index));
  for (const auto& [x, y, w, h] : layout.offcuts) bodies.add(Defect{x, y, w, h});
  for (const Defect& defect : stock.defects) bodies.add(defect);
  std::vector<plane::Bounds> bounds(boxes.size() + stock.defects.size());
  for (std::size_t index = 0; index < bounds.size(); ++index) bounds[index] = bodies.boundsOf(index);
  const plane::BoundsTree tree(bounds);

  // Upwards, each with those that come later, so that only a band of figures is held at a time.
  const auto isBelow = [&](std::size_t a, std::size_t b) {
    return std::pair(bounds[a].low.y.ticks(), a) < std::pair(bounds[b].low.y.ticks(), b);
  };
  std::vector<std::size_t> upwards(boxes.size());
  std::iota(upwards.begin(), upwards.end(), 0);
  std::sort(upwards.begin(), upwards.end(), isBelow);
  const Decimal spacing = rulesOf(job, stock).spacing;
  Fault fault;
  for (const std::size_t body : upwards) {
    const auto clashes = [&](std::size_t other) {
      if (other < boxes.size()) {
        if (isBelow(body, other) && bodies.areCloser(body, other, spacing))
          fault = boxes.describeClash(body, other, spacing);
      } else if (bodies.areCloser(body, other, Decimal())) {
        const auto [x, y] = bounds[other].low;
        fault = boxes.describe(body) + " lies on the defect at " + x.toString() + ", " + y.toString();
      }
      return fault.has_value();
    };
    if (tree.any(bounds[body].grown(spacing), clashes)) break;
    bodies.release(body);
  }
  return fault;
}

}  // namespace snugpack
