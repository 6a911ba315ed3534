#pragma once

#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "problem/grid.hpp"
#include "problem/plan.hpp"

namespace snugpack::nesting {

/// The parts that have one outline and the same angles.
struct Kind {
  std::vector<UnplacedPart> parts;  ///< With their pieces that are not fixed.
  std::vector<Ring> rings;          ///< From the lower left of their box.
  Angles angles;
  std::int64_t count = 0;
};

/// A kind of sheet or a strip, with what lies on it before the search begins.
struct Ground {
  StockLayout fixed;       ///< It names the stock, and may have no pieces.
  std::int64_t count = 1;  ///< A plan takes all of them if they have fixed pieces.
  Margins margins{};       ///< The left and the bottom one are rounded up if they have too many digits.
  Decimal w{};             ///< Between the margins, as the next.
  std::optional<Decimal> h{};

  bool isTaken() const { return !fixed.placements.empty(); }
  bool holds(const CutSize& size) const { return size.w <= w && size.h <= h.value_or(size.h); }
};

/// One nested material of a job: the pieces that are to be placed, and the grounds that they may go on.
struct Order {
  /// The job must have passed `validate`. The pieces of `kept`, a valid plan, are fixed as the pins are.
  Order(std::shared_ptr<const Job> job, const MaterialGroup& group, const Plan* kept);

  /// To a multiple of `step`, for a length that is not negative.
  Decimal roundedDown(Decimal length) const {
    return Decimal::fromTicks(length.ticks() / step.ticks() * step.ticks());
  }
  Decimal roundedUp(Decimal length) const { return roundedDown(length + step - Decimal::fromTicks(1)); }

  const Part& partOf(const Kind& kind) const { return job->parts[kind.parts.front().part]; }
  const Stock& entryOf(const Ground& ground) const { return stock[ground.fixed.stock]; }

  std::shared_ptr<const Job> job;
  std::vector<Stock> stock;
  std::string material;
  std::size_t materialIndex = 0;  ///< In `materialsOf(job)`.
  std::vector<Kind> kinds;
  std::vector<std::int32_t> kindOfPart;  ///< -1 for a part with no piece to place.
  std::vector<Ground> grounds;
  std::vector<StockLayout> cut;  ///< Of the stock that has been cut, which is no ground.
  std::int64_t pieces = 0;
  Decimal step;  ///< A power of ten, whose multiples have few enough digits for a double wherever a piece may
                 ///< lie.
};

/// A part's rings from the lower left of their box.
std::vector<Ring> ringsFromCorner(const Job& job, const Part& part);

}  // namespace snugpack::nesting
