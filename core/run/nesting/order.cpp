#include "run/nesting/order.hpp"

#include <algorithm>
#include <map>
#include <utility>

#include "problem/digits.hpp"
#include "problem/limits.hpp"
#include "problem/outline.hpp"
#include "problem/pinned.hpp"
#include "support/random.hpp"

namespace snugpack::nesting {
namespace {

Decimal stepOfPlaces(const Order& order, const MaterialGroup& group) {
  const Job& job = *order.job;
  Decimal reach;
  for (const std::int32_t index : group.stock) {
    const Stock& entry = order.stock[index];
    const Margins margins = marginsOf(job, entry);
    reach = std::max({reach, margins.left, margins.bottom});
    for (const Pin& pin : entry.pinned) reach = std::max({reach, pin.x, pin.y});
    for (const auto& [x, y, w, h] : entry.defects) reach = std::max({reach, x + w, y + h});
  }
  for (const std::int32_t part : group.parts)
    reach = reach + (job.parts[part].w + job.parts[part].h + job.spacing) * job.parts[part].quantity;
  return stepForDigits(reach, kShortDigits - 1);
}

/// Places are counted from it, so it is rounded up unless a part needs all of the room between the margins.
Decimal shortMargin(const Order& order, const MaterialGroup& group, Decimal margin,
                    std::optional<Decimal> room) {
  const Decimal loss = order.roundedUp(margin) - margin;
  const auto isTight = [&](std::int32_t index) {
    const Part& part = order.job->parts[index];
    return (part.w <= *room && part.w > *room - loss) || (part.h <= *room && part.h > *room - loss);
  };
  if (loss == Decimal() ||
      (room && (*room <= loss || std::any_of(group.parts.begin(), group.parts.end(), isTight))))
    return margin;
  return margin + loss;
}

void listGrounds(Order& order, const MaterialGroup& group, const Plan* kept) {
  const Job& job = *order.job;
  const auto add = [&](StockLayout fixed, std::int64_t count) {
    const Stock& entry = order.stock[fixed.stock];
    Margins margins = marginsOf(job, entry);
    margins.left = shortMargin(order, group, margins.left, entry.w - margins.left - margins.right);
    margins.bottom =
        shortMargin(order, group, margins.bottom,
                    entry.h ? std::optional(*entry.h - margins.bottom - margins.top) : std::nullopt);
    Ground ground{std::move(fixed), count, margins, entry.w - margins.left - margins.right};
    if (entry.h) ground.h = *entry.h - margins.bottom - margins.top;
    if (count > 0) order.grounds.push_back(std::move(ground));
  };
  std::map<std::int32_t, std::int64_t> used;
  for (std::size_t index = 0; kept != nullptr && index < kept->layouts.size(); ++index) {
    const StockLayout& layout = kept->layouts[index];
    if (layout.material != group.material || order.stock[layout.stock].cut || layout.placements.empty())
      continue;
    used[layout.stock] += layout.repeat;
    add(layout, layout.repeat);
  }
  for (const std::int32_t index : withStockByContent(job, group).stock) {
    const Stock& entry = order.stock[index];
    const std::int64_t count = (entry.h ? entry.quantity.value_or(kMaxSheets) : 1) - used[index];
    if (entry.cut) {
      order.cut.push_back(pinnedLayout(job, index));
    } else {
      add(hasPinsOf(job, entry, group.material) ? pinnedLayout(job, index)
                                                : StockLayout{index, group.material},
          count);
    }
  }
}

std::uint64_t keyOfRings(const std::vector<Ring>& rings) {
  std::uint64_t key = 0;
  for (const Ring& ring : rings) {
    for (const auto& [x, y] : ring)
      key = scramble(scramble(key + static_cast<std::uint64_t>(x.ticks())) +
                     static_cast<std::uint64_t>(y.ticks()));
  }
  return key;
}

void listKinds(Order& order, const MaterialGroup& group) {
  const Job& job = *order.job;
  std::vector<std::int64_t> fixed(job.parts.size());
  for (const Ground& ground : order.grounds) {
    for (const Placement& piece : ground.fixed.placements) fixed[piece.part] += ground.count;
  }
  for (const StockLayout& layout : order.cut) {
    for (const Placement& piece : layout.placements) ++fixed[piece.part];
  }
  std::map<std::uint64_t, std::vector<std::int32_t>> alike;
  for (const std::int32_t part : group.parts) {
    const std::int64_t count = job.parts[part].quantity - fixed[part];
    if (count == 0) continue;
    Kind own{{}, ringsFromCorner(job, job.parts[part]), anglesOf(job, job.parts[part])};
    std::vector<std::int32_t>& others = alike[keyOfRings(own.rings)];
    const auto same = std::find_if(others.begin(), others.end(), [&](std::int32_t other) {
      return order.kinds[other].angles == own.angles && order.kinds[other].rings == own.rings;
    });
    const std::int32_t index = same == others.end() ? static_cast<std::int32_t>(order.kinds.size()) : *same;
    if (same == others.end()) {
      others.push_back(index);
      order.kinds.push_back(std::move(own));
    }
    order.kindOfPart[part] = index;
    order.kinds[index].parts.push_back({part, count});
    order.kinds[index].count += count;
    order.pieces += count;
  }
}

}  // namespace

std::vector<Ring> ringsFromCorner(const Job& job, const Part& part) {
  std::vector<Ring> rings = ringsOf(job, part);
  const OutlineBox box = boxOf(rings);
  for (Ring& ring : rings) {
    for (Vertex& point : ring) point = {point.x - box.x, point.y - box.y};
  }
  return rings;
}

Order::Order(std::shared_ptr<const Job> job, const MaterialGroup& group, const Plan* kept)
    : job(std::move(job)),
      stock(stockOf(*this->job)),
      material(group.material),
      kindOfPart(this->job->parts.size(), -1) {
  const std::vector<std::string> materials = materialsOf(*this->job);
  materialIndex = std::find(materials.begin(), materials.end(), material) - materials.begin();
  step = stepOfPlaces(*this, group);
  listGrounds(*this, group, kept);
  listKinds(*this, group);
}

}  // namespace snugpack::nesting
