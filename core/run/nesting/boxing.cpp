#include "run/nesting/boxing.hpp"

#include <algorithm>
#include <tuple>
#include <utility>

#include "arrange/inventory.hpp"
#include "problem/limits.hpp"
#include "problem/outline.hpp"
#include "problem/pinned.hpp"
#include "problem/turning.hpp"
#include "run/arranging_engine.hpp"
#include "run/rectangle_engine.hpp"

namespace snugpack::nesting {
namespace {

Stock clearStockOf(const Order& order, const Ground& ground) {
  const Stock& entry = order.entryOf(ground);
  Stock clear{
      .w = entry.w, .h = entry.h, .cost = entry.cost, .owned = entry.owned, .margins = ground.margins};
  if (entry.h) clear.quantity = ground.count;
  if (entry.h && ground.isTaken()) {
    clear.owned = true;
    clear.cost.reset();
  }
  const auto cover = [&](const Defect& box, Decimal spacing) {
    const Decimal x = order.roundedDown(std::max(box.x - spacing, Decimal()));
    const Decimal y = order.roundedDown(std::max(box.y - spacing, Decimal()));
    const Decimal right = std::min(order.roundedUp(box.x + box.w + spacing), entry.w);
    const Decimal top = order.roundedUp(box.y + box.h + spacing);
    clear.defects.push_back({x, y, right - x, std::min(top, entry.h.value_or(top)) - y});
  };
  for (const Defect& defect : entry.defects) cover(defect, Decimal());
  const std::vector<Placement>& fixed = ground.fixed.placements;
  if (!fixed.empty() && entry.defects.size() + fixed.size() > kMaxDefects) {
    cover({{}, {}, extentOf(fixed).first, extentOf(fixed).second}, order.job->spacing);
    return clear;
  }
  for (const Placement& piece : fixed) cover({piece.x, piece.y, piece.w, piece.h}, order.job->spacing);
  return clear;
}

/// So that sums of sides have few digits. A side that just fits between some margins stays as it is.
Decimal shortSide(const Order& order, Decimal side) {
  const Decimal rounded = order.roundedUp(side);
  const auto isTight = [&](const Ground& ground) {
    return (side <= ground.w && ground.w < rounded) || (ground.h && side <= *ground.h && *ground.h < rounded);
  };
  return rounded == side || std::any_of(order.grounds.begin(), order.grounds.end(), isTight) ? side : rounded;
}

bool isEndless(const Order& order, const Ground& ground) {
  return !ground.h || ground.count >= order.pieces;
}

/// Those that are listed or, of any, 0 and one that fits each of a few grounds.
std::vector<Decimal> anglesOfBox(const Order& order, const Kind& kind) {
  constexpr std::size_t kMostFitted = 8;
  if (!kind.angles.any) return kind.angles.degrees;
  std::vector<Decimal> angles{Decimal()};
  for (const Ground& ground : order.grounds) {
    if (angles.size() > kMostFitted && !isEndless(order, ground)) continue;
    const std::optional<Decimal> angle = angleThatFits(*order.job, order.partOf(kind), ground.w, ground.h);
    if (angle) angles.push_back(*angle);
    if (angle && isEndless(order, ground)) break;
  }
  return angles;
}

}  // namespace

/// A box that fits stock which cannot run out comes first, then one at a right angle, then the smallest.
std::optional<Boxing::Source> Boxing::sourceOf(const Order& order, std::int32_t kind) {
  const Kind& of = order.kinds[kind];
  std::optional<Source> best;
  std::tuple<bool, bool, Cost, bool> bestRank;
  for (const Decimal degrees : anglesOfBox(order, of)) {
    // Spares measuring a box that could not come first.
    if (best && !std::get<0>(bestRank) && isRightAngle(best->degrees) && !isRightAngle(degrees)) continue;
    Source source{kind, degrees, std::nullopt, turnedSizeOf(*order.job, order.partOf(of), degrees)};
    auto& [w, h] = source.size;
    for (const int quarters : {3, 1}) {
      const Decimal turned = withinTurn(degrees + Decimal(90) * quarters);
      if (!allows(of.angles, turned)) continue;
      // At odd angles the two boxes are rounded apart.
      if (turnedSizeOf(*order.job, order.partOf(of), turned) == CutSize{h, w}) source.turned = turned;
    }
    bool fits = false;
    bool fitsEndless = false;
    for (const Ground& ground : order.grounds) {
      if (!ground.holds(source.size) && !(source.turned && ground.holds({h, w}))) continue;
      fits = true;
      fitsEndless = fitsEndless || isEndless(order, ground);
    }
    const std::tuple rank(!fitsEndless, !isRightAngle(degrees), Cost::product(w, h), !source.turned);
    if (!fits || (best && rank >= bestRank)) continue;
    best = source;
    bestRank = rank;
  }
  return best;
}

Boxing::Boxing(const Order& order, const SearchOptions& options) {
  Job boxes;
  boxes.spacing = order.roundedUp(order.job->spacing);
  boxes.minOffcut = order.job->minOffcut;
  for (const Ground& ground : order.grounds) boxes.stock.push_back(clearStockOf(order, ground));
  for (std::int32_t kind = 0; kind < std::ssize(order.kinds); ++kind) {
    const std::optional<Source> source = sourceOf(order, kind);
    if (!source) continue;
    sources_.push_back(*source);
    boxes.parts.push_back({shortSide(order, source->size.w),
                           shortSide(order, source->size.h),
                           order.kinds[kind].count,
                           {},
                           source->turned.has_value()});
  }
  if (boxes.parts.empty()) return;
  const auto job = std::make_shared<const Job>(std::move(boxes));
  MaterialGroup group = groupByMaterial(*job).front();
  engine_ = arrange::needsArranging(*job, group) ? makeArrangingEngine(job, group, options)
                                                 : makeRectangleEngine({job, std::move(group)}, options);
}

std::vector<Draft> Boxing::draftsOf(const Engine& engine) const {
  Plan plan;
  engine.addTo(plan);
  std::vector<Draft> drafts;
  for (const StockLayout& layout : plan.layouts) {
    Draft& draft = drafts.emplace_back(Draft{layout.stock, layout.repeat});
    for (const Placement& box : layout.placements) {
      const Source& source = sources_[box.part];
      draft.spots.push_back(
          {source.kind, box.x, box.y, box.rotated ? source.turned.value() : source.degrees});
    }
  }
  return drafts;
}

}  // namespace snugpack::nesting
