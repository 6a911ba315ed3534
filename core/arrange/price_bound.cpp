#include "arrange/price_bound.hpp"

#include <algorithm>
#include <limits>

#include "problem/scaling.hpp"

namespace snugpack::arrange {
namespace {

/// Shares are counted in so many parts of the unit of costs.
constexpr std::int64_t kPartsOfUnit = 1 << 20;

/// Parts times entries of stock.
constexpr std::size_t kMostPairsPriced = 4'000'000;

/// An entry in cells. A strip counts as sheets that are one cell long, among which a piece may be sliced.
struct PricedRoom {
  std::array<Area, 2> side;
  bool isStrip;
  Area price;
  std::int64_t count;
  std::array<Area, 2> shortest{kMaxSide, kMaxSide};  ///< Of the pieces that it holds.

  bool holds(const std::array<Area, 2>& piece) const {
    return piece[0] <= side[0] && (isStrip || piece[1] <= side[1]);
  }

  /// The shares of the pieces in a row sum to 1 at most: by their lengths, or `byCount`, by the most pieces
  /// that a row with this one can have.
  Area priceOf(const std::array<Area, 2>& piece, bool byCount) const {
    const auto share = [&](Area whole, int axis) {
      return byCount ? whole / (1 + (side[axis] - piece[axis]) / shortest[axis])
                     : whole * piece[axis] / side[axis];
    };
    return isStrip ? share(price * piece[1], 0) : share(share(price, 0), 1);
  }
};

struct PricedPart {
  std::vector<std::array<Area, 2>> poses;
  std::int64_t count;
};

/// Limited sheets that are cheaper for their area than any strip are priced as the cheapest is. Returns what
/// that can add to a plan's cost.
Area raiseCheapSheets(std::vector<PricedRoom>& rooms, std::int64_t pieces) {
  Area rate = std::numeric_limits<std::int64_t>::max();
  for (const PricedRoom& room : rooms) {
    if (room.isStrip) rate = std::min(rate, room.price / room.side[0]);
  }
  Area refund = 0;
  for (PricedRoom& room : rooms) {
    const Area raised = std::min<Area>(rate * room.side[0] * room.side[1], Area{1} << 90);
    if (room.isStrip || room.count >= pieces || raised <= room.price) continue;
    refund += (raised - room.price) * room.count;
    room.price = raised;
  }
  return refund;
}

Area priceOfAll(const std::vector<PricedPart>& parts, const std::vector<PricedRoom>& rooms, bool byCount) {
  Area sum = 0;
  for (const PricedPart& part : parts) {
    std::optional<Area> least;
    for (const PricedRoom& room : rooms) {
      for (const auto& pose : part.poses) {
        if (!room.holds(pose)) continue;
        const Area price = room.priceOf(pose, byCount);
        least = std::min(least.value_or(price), price);
      }
    }
    sum += least.value_or(0) * part.count;
  }
  return sum;
}

std::vector<PricedPart> partsInCells(const Job& job, const Grid& grid) {
  std::vector<PricedPart> parts;
  for (const Part& part : job.parts) {
    const Footprint footprint = grid.footprintOf(job, part);
    const Area w = grid.x.cellsDown(footprint.w);
    const Area h = grid.y.cellsDown(footprint.h);
    if (w == 0 || h == 0) continue;
    parts.push_back({{{w, h}}, part.quantity});
    if (footprint.mayTurn) parts.back().poses.push_back({h, w});
  }
  return parts;
}

}  // namespace

Cost priceBound(const Job& job) {
  const MaterialGroup group = groupByMaterial(job).front();
  if (group.stock.empty() || group.parts.size() * group.stock.size() > kMostPairsPriced) return {};
  const Grid grid(job, group);

  // With its pieces pushed down, a plan costs a whole number of units.
  const auto overhangOf = [&](const Stock& entry) {
    return marginsOf(job, entry).bottom + marginsOf(job, entry).top - job.spacing;
  };
  std::vector<Cost> costs;
  for (const std::int32_t index : group.stock) {
    const Stock& entry = job.stock[index];
    costs.push_back(costOf(entry, grid.y.length(1)));
    costs.push_back(costOf(entry, std::max(overhangOf(entry), Decimal() - overhangOf(entry))));
  }
  const Cost unit = unitOfCosts(costs);
  const bool isExact = grid.exact() && std::all_of(costs.begin(), costs.end(), [&](const Cost& cost) {
                         return unit * cost.wholeTimes(unit) == cost;
                       });

  const std::vector<PricedPart> parts = partsInCells(job, grid);
  std::int64_t pieces = 0;
  for (const PricedPart& part : parts) pieces += part.count;
  std::vector<PricedRoom> rooms;
  Area refund = 0;
  for (std::size_t index = 0; index < group.stock.size(); ++index) {
    const Stock& entry = job.stock[group.stock[index]];
    const Interior& interior = grid.interiors[index];
    PricedRoom& room = rooms.emplace_back(PricedRoom{
        {std::max<Area>(grid.x.cellsDown(interior.w), 1), interior.h ? grid.y.cellsDown(*interior.h) : 1},
        !entry.h,
        Area{costs[2 * index].wholeTimes(unit)} * kPartsOfUnit,
        entry.quantity.value_or(pieces)});
    // The last row of a strip needs no spacing above it.
    if (room.isStrip && overhangOf(entry) < Decimal())
      refund += Area{costs[2 * index + 1].wholeTimes(unit) + (isExact ? 0 : 1)} * kPartsOfUnit;
    for (const PricedPart& part : parts) {
      for (const auto& pose : part.poses) {
        if (room.holds(pose))
          room.shortest = {std::min(room.shortest[0], pose[0]), std::min(room.shortest[1], pose[1])};
      }
    }
  }

  const auto best = [&] {
    return std::max(priceOfAll(parts, rooms, false), priceOfAll(parts, rooms, true)) - refund;
  };
  Area bound = std::max<Area>(best(), 0);
  refund += raiseCheapSheets(rooms, pieces);
  bound = std::max(bound, best());
  const Area units = (bound + (isExact ? kPartsOfUnit - 1 : 0)) / kPartsOfUnit;
  return unit * static_cast<std::int64_t>(std::min<Area>(units, std::numeric_limits<std::int64_t>::max()));
}

}  // namespace snugpack::arrange
