#include "problem/remeasure.hpp"

#include <algorithm>
#include <cmath>
#include <map>
#include <utility>

#include "problem/limits.hpp"
#include "problem/outline.hpp"
#include "problem/turning.hpp"
#include "problem/verify/layout_checker.hpp"

namespace snugpack {
namespace {

/// A box may be padded by this share of the stock's width.
constexpr std::int64_t kWidthsPerPadding = 10'000;

/// Doubles may miss a length by these shares of it.
constexpr std::int64_t kLengthsPerRoundingIfSquare = 10'000'000'000'000;
constexpr std::int64_t kLengthsPerRoundingIfSlanted = 100'000'000;
constexpr double kRoundingOfCosts = 1e-9;

constexpr Decimal kLongestStrip = Decimal(2 * kMaxSize * kMaxPieces);

Decimal roundingIn(Decimal length, bool isSquare) {
  return Decimal::fromTicks(length.ticks() /
                            (isSquare ? kLengthsPerRoundingIfSquare : kLengthsPerRoundingIfSlanted));
}

bool replaceIfWithin(Decimal& claimed, Decimal exact, Decimal padding, Decimal rounding) {
  if (claimed < exact - rounding || claimed > exact + padding + rounding) return false;
  claimed = exact;
  return true;
}

class Measurer {
 public:
  explicit Measurer(const Job& job) : job_(job) {}

  /// False if something is off by more than rounding and padding.
  bool measure(const Stock& stock, StockLayout& layout) {
    if (!layout.angles.empty() && layout.angles.size() != layout.placements.size()) return false;
    const Decimal padding = Decimal::fromTicks(stock.w.ticks() / kWidthsPerPadding);
    Decimal reach;
    Decimal claimedReach;
    bool areBoxesNear = true;
    for (std::size_t index = 0; index < layout.placements.size(); ++index) {
      Placement& piece = layout.placements[index];
      if (piece.part < 0 || piece.part >= std::ssize(job_.parts)) return false;
      if (piece.y < Decimal() || piece.y > kLongestStrip) return false;
      const Decimal angle = layout.angleOf(index);
      const auto [w, h] = sizeOf(piece.part, angle);
      const Decimal rounding = roundingIn(w + h, isRightAngle(angle));
      const Decimal claimedH = std::clamp(piece.h, h, h + padding + rounding);
      // The other pieces go on, or the verifier might blame one of them.
      if (!replaceIfWithin(piece.w, w, padding, rounding) || !replaceIfWithin(piece.h, h, padding, rounding))
        areBoxesNear = false;
      piece.rotated = isSideways(angle);
      reach = std::max(reach, piece.y + h);
      claimedReach = std::max(claimedReach, piece.y + claimedH);
    }
    if (stock.h || !areBoxesNear) return areBoxesNear;
    const Decimal length = reach + marginsOf(job_, stock).top;
    const bool isSquare = std::all_of(layout.angles.begin(), layout.angles.end(), isRightAngle);
    return replaceIfWithin(layout.h, length, claimedReach - reach, roundingIn(length, isSquare));
  }

 private:
  CutSize sizeOf(std::int32_t part, Decimal angle) {
    const auto [known, isNew] = sizes_.try_emplace({part, angle});
    if (isNew) known->second = turnedSizeOf(job_, job_.parts[part], angle);
    return known->second;
  }

  const Job& job_;
  std::map<std::pair<std::int32_t, Decimal>, CutSize> sizes_;
};

}  // namespace

Plan remeasured(const Job& job, Plan plan) {
  if (!isNested(job)) return plan;
  const LayoutChecker checker(job);
  Measurer measurer(job);
  Cost claimed;
  Cost cost;
  for (StockLayout& layout : plan.layouts) {
    if (layout.stock < 0 || layout.stock >= std::ssize(checker.stock())) return plan;
    const Stock& entry = checker.stock()[layout.stock];
    if (layout.repeat < 1 || layout.repeat > (entry.h ? kMaxSheets : 1) || layout.h > kLongestStrip)
      return plan;
    claimed = claimed + costOf(entry, layout.h) * layout.repeat;
    if (checker.isOfOutlines(layout.material) && !measurer.measure(entry, layout)) return plan;
    cost = cost + costOf(entry, layout.h) * layout.repeat;
  }
  if (std::abs(plan.cost.toDouble() - claimed.toDouble()) > kRoundingOfCosts * claimed.toDouble())
    return plan;
  if (plan.optimal()) plan.lowerBound = cost;
  plan.cost = cost;
  return plan;
}

}  // namespace snugpack
