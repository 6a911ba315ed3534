#include <algorithm>
#include <cmath>
#include <limits>
#include <map>

#include "problem/digits.hpp"
#include "problem/outline.hpp"
#include "problem/turning.hpp"
#include "run/nesting_engine.hpp"

namespace snugpack {
namespace {

/// Far more than doubles err by here, and than a turned box is too large by.
constexpr double kDoubt = 1e-9;
/// Of a length at an odd angle.
constexpr int kSureDigits = 7;
constexpr int kMostCoveringNodes = 100'000;

Decimal shortenedByDoubt(double length, const Part& part) {
  const Decimal step = stepForDigits(std::max(part.w, part.h), kSureDigits);
  return step * std::max<std::int64_t>(0, static_cast<std::int64_t>(length / step.toDouble()) - 1);
}

/// How far a piece surely reaches along the stock.
Decimal sureHeightOf(const Job& job, const Part& part, Decimal degrees) {
  const Decimal h = turnedSizeOf(job, part, degrees).h;
  return isRightAngle(degrees) ? h : shortenedByDoubt(h.toDouble(), part);
}

Decimal leastHeightOf(const Job& job, const Part& part, Decimal width) {
  const Angles angles = anglesOf(job, part);
  if (angles.any && part.outline.empty()) return std::min(part.w, part.h);
  if (angles.any) {
    // No line through the piece is longer than its box's diagonal.
    const double w = part.w.toDouble();
    const double h = part.h.toDouble();
    return shortenedByDoubt(areaOf(job, part).toDouble() / std::sqrt(w * w + h * h), part);
  }
  std::optional<Decimal> least;
  for (const Decimal degrees : angles.degrees) {
    const Decimal doubt = isRightAngle(degrees) ? Decimal() : stepForDigits(part.w + part.h, kSureDigits);
    if (turnedSizeOf(job, part, degrees).w - doubt > width) continue;
    const Decimal h = sureHeightOf(job, part, degrees);
    least = std::min(h, least.value_or(h));
  }
  return least.value_or(Decimal());
}

/// With the bottom margin.
Decimal reachOfPins(const Job& job, const Stock& entry) {
  Decimal reach;
  for (const Pin& pin : entry.pinned)
    reach = std::max(reach, pin.y + sureHeightOf(job, job.parts[pin.part], pin.degrees()));
  return reach;
}

MaterialBound boundOnStrip(const Job& job, const MaterialGroup& group, const Stock& strip, const Cost& area) {
  const auto [left, right, bottom, top] = marginsOf(job, strip);
  const Decimal width = strip.w - left - right;
  // The finest power of ten at which the length has twelve digits.
  Decimal step = Decimal::fromTicks(1);
  while (Cost::product(width, step) * 1'000'000'000'000 < area) step = step * 10;
  Decimal length = step * area.wholeTimes(Cost::product(width, step));
  for (const std::int32_t index : group.parts) {
    const Part& part = job.parts[index];
    if (part.w + part.h > length) length = std::max(length, leastHeightOf(job, part, width));
  }
  length = length + bottom;
  if (hasPinsOf(job, strip, group.material)) length = std::max(length, reachOfPins(job, strip));
  return {costOf(strip, length + top), length + top};
}

/// The least cost of sheets and lengths of strip whose room adds up to an area, by branch and bound.
class AreaCovering {
 public:
  struct Offer {
    double room = 0;
    double cost = 0;
    double count = 0;  ///< Infinite for a strip, of which any share may be taken.
    bool isDivisible = false;
  };

  explicit AreaCovering(std::vector<Offer> offers) : offers_(std::move(offers)) {
    std::stable_sort(offers_.begin(), offers_.end(),
                     [](const Offer& a, const Offer& b) { return a.cost / a.room < b.cost / b.room; });
  }

  /// If the offers are too few, that of all of them.
  double leastCostOf(double area) {
    branch(0, area, 0);
    return nodes_ > kMostCoveringNodes || least_ == kEndless ? inShares(0, area).first : least_;
  }

 private:
  static constexpr double kEndless = std::numeric_limits<double>::infinity();

  /// The cost if sheets could be divided, and the area that is then left.
  std::pair<double, double> inShares(std::size_t first, double area) const {
    double cost = 0;
    for (; first < offers_.size() && area > 0; ++first) {
      const Offer& offer = offers_[first];
      const double taken = std::min(offer.count, area / offer.room);
      cost += taken * offer.cost;
      area = taken < offer.count ? 0 : area - taken * offer.room;
    }
    return {cost, area};
  }

  void branch(std::size_t next, double area, double spent) {
    const auto [cost, left] = inShares(next, area);
    if (++nodes_ > kMostCoveringNodes || left > 0 || spent + cost >= least_) return;
    if (area <= 0 || offers_[next].isDivisible) {
      least_ = spent + cost;
      return;
    }
    const Offer& offer = offers_[next];
    const auto most = static_cast<std::int64_t>(std::min(offer.count, std::ceil(area / offer.room)));
    for (std::int64_t sheets = most; sheets >= 0 && nodes_ <= kMostCoveringNodes; --sheets) {
      const auto taken = static_cast<double>(sheets);
      branch(next + 1, area - taken * offer.room, spent + taken * offer.cost);
    }
  }

  std::vector<Offer> offers_;
  double least_ = kEndless;
  int nodes_ = 0;
};

/// The cheapest entry that holds the largest piece must be paid for.
Cost costOfLargestPiece(const Job& job, const MaterialGroup& group, const std::vector<Stock>& stock) {
  const Part& part = job.parts[*std::max_element(group.parts.begin(), group.parts.end(), [&](auto a, auto b) {
    return job.parts[a].w + job.parts[a].h < job.parts[b].w + job.parts[b].h;
  })];
  const Angles angles = anglesOf(job, part);
  const bool isSure = !angles.any && std::all_of(angles.degrees.begin(), angles.degrees.end(), isRightAngle);
  std::optional<Cost> least;
  for (const std::int32_t index : group.stock) {
    const Stock& entry = stock[index];
    if (isSure && !hasPinsOf(job, entry, group.material) && !holdsPart(job, entry, part)) continue;
    const Cost cost = costOf(entry, Decimal());
    least = std::min(cost, least.value_or(cost));
  }
  return least.value_or(Cost());
}

}  // namespace

MaterialBound quickNestingBoundOf(const Job& job, const MaterialGroup& group) {
  const std::vector<Stock> stock = stockOf(job);
  std::map<std::int32_t, std::int64_t> cutPieces;
  for (const std::int32_t index : group.stock) {
    if (!stock[index].cut) continue;
    for (const Pin& pin : stock[index].pinned) ++cutPieces[pin.part];
  }
  Cost area;
  for (const std::int32_t part : group.parts)
    area = area + areaOf(job, job.parts[part]) * (job.parts[part].quantity - cutPieces[part]);
  if (group.stock.size() == 1 && !stock[group.stock.front()].h && !stock[group.stock.front()].cut)
    return boundOnStrip(job, group, stock[group.stock.front()], area);

  // Stock with pins is paid for in any case, and its room is free.
  Cost paid;
  double open = area.toDouble() * (1 - kDoubt);
  std::vector<AreaCovering::Offer> offers;
  std::vector<Cost> costs;
  bool hasStrip = false;
  for (const std::int32_t index : group.stock) {
    const Stock& entry = stock[index];
    const auto [left, right, bottom, top] = marginsOf(job, entry);
    const double width = (entry.w - left - right).toDouble();
    const bool isTaken = hasPinsOf(job, entry, group.material);
    if (isTaken) {
      const Decimal length = entry.h ? *entry.h : reachOfPins(job, entry) + top;
      paid = paid + costOf(entry, length);
      if (entry.cut) continue;
      open -= width * (length - bottom - top).toDouble();
    }
    if (isTaken && entry.h) continue;
    hasStrip = hasStrip || !entry.h;
    costs.push_back(costOf(entry, Decimal(1)));
    const double count = entry.h ? static_cast<double>(entry.quantity.value_or(1'000'000'000))
                                 : std::numeric_limits<double>::infinity();
    offers.push_back({entry.h ? width * (*entry.h - bottom - top).toDouble() : width, costs.back().toDouble(),
                      count, !entry.h});
  }
  if (offers.empty() || open <= 0) return {paid};

  const double least = AreaCovering(std::move(offers)).leastCostOf(open) * (1 - kDoubt);
  Cost unit;
  for (const Cost& cost : costs) unit = Cost::commonUnit(unit, cost);
  // Sheets cost whole units. Otherwise the cost is rounded down to nine digits.
  const bool isWhole = !hasStrip && least < 1e8 * unit.toDouble();
  if (!isWhole) {
    unit = Cost::product(Decimal::fromTicks(1), Decimal::fromTicks(1));
    while (least > 1e9 * unit.toDouble()) unit = unit * 10;
  }
  const double units = least / unit.toDouble();
  const Cost bound = paid + unit * static_cast<std::int64_t>(isWhole ? std::ceil(units) : units);
  return {std::max(bound, costOfLargestPiece(job, group, stock))};
}

}  // namespace snugpack
