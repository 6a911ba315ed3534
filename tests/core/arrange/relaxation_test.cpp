#include <catch2/catch.hpp>
#include <map>

#include "arrange/workshop_jobs.hpp"
#include "bounds/known_jobs.hpp"
#include "run/solve.hpp"

namespace snugpack {
namespace {

/// The least cost of a job of one material in whole numbers, by trying every place for every piece. Only the
/// verifier says what is allowed.
class EveryPlan {
 public:
  explicit EveryPlan(const Job& job) : job_(job), checker_(job) {
    std::vector<std::int64_t> pinned(job.parts.size());
    for (const Stock& entry : job.stock) {
      for (const Placement& piece : pinnedPieces(job, entry)) ++pinned[piece.part];
    }
    for (std::int32_t part = 0; part < std::ssize(job.parts); ++part) {
      const GrainRun* run = runOf(job, part);
      if (run == nullptr || run->parts.front() == part)
        loose_.insert(loose_.end(), job.parts[part].quantity - pinned[part], part);
    }
  }

  std::size_t looseCount() const { return loose_.size(); }
  std::optional<Cost> leastCost() { return shareOut((1U << loose_.size()) - 1, 0, 0); }

 private:
  std::optional<Cost> shareOut(unsigned set, std::int32_t stock, std::int64_t taken) {
    if (stock == std::ssize(job_.stock)) return set == 0 ? std::optional(Cost()) : std::nullopt;
    const Stock& entry = job_.stock[stock];
    const bool isDue = taken == 0 && !entry.pinned.empty();
    std::optional<Cost> least = isDue ? std::nullopt : shareOut(set, stock + 1, 0);
    if (taken == (entry.h ? entry.quantity.value_or(100) : 1)) return least;
    for (unsigned subset = isDue ? 0 : 1; subset <= (entry.cut ? 0 : set); ++subset) {
      const std::optional<Decimal> length = (subset & ~set) == 0 ? leastLength(subset, stock) : std::nullopt;
      const std::optional<Cost> rest = length ? shareOut(set & ~subset, stock, taken + 1) : std::nullopt;
      if (rest && (!least || *rest + costOf(entry, *length) < *least)) least = *rest + costOf(entry, *length);
    }
    return least;
  }

  std::optional<Decimal> leastLength(unsigned set, std::int32_t stock) {
    const auto [found, isNew] = lengths_.try_emplace({set, stock});
    StockLayout layout{.stock = stock, .placements = pinnedPieces(job_, job_.stock[stock])};
    if (isNew) place(set, layout, found->second);
    return found->second;
  }

  void place(unsigned set, StockLayout& layout, std::optional<Decimal>& least) {
    if (!layout.placements.empty() && (finishLayout(checker_, layout) || (least && layout.h >= *least)))
      return;
    if (set == 0) least = layout.h;
    if (set == 0) return;
    const Stock& entry = job_.stock[layout.stock];
    const std::int32_t part = loose_[std::countr_zero(set)];
    const std::size_t others = layout.placements.size();
    for (Decimal y; y < least.value_or(entry.h.value_or(22_d)); y = y + 1_d) {
      for (Decimal x; x < entry.w; x = x + 1_d) {
        for (const bool turned : {false, true}) {
          const Placement piece = placementOf(job_, {part, x, y, turned});
          if ((entry.h && least) || x + piece.w > entry.w || (turned && !job_.mayRotate(job_.parts[part])))
            continue;
          for (const Placement& next : piecesWith(job_, piece)) layout.placements.push_back(next);
          place(set & (set - 1), layout, least);
          layout.placements.resize(others);
        }
      }
    }
  }

  const Job& job_;
  LayoutChecker checker_;
  std::vector<std::int32_t> loose_;  ///< A part for each piece that is not pinned, or for each run.
  std::map<std::pair<unsigned, std::int32_t>, std::optional<Decimal>> lengths_;
};

}  // namespace

TEST_CASE("property: bounds with a workshop's rules hold against brute force, and plans meet its cost") {
  int solved = 0;
  int reached = 0;
  int proved = 0;
  for (int seed = 0; seed < testing::searchRounds(300); ++seed) {
    CAPTURE(seed);
    const Job job = testing::WorkshopJobs(seed, {1_d, 3, 6, 3, 1, 4, 2, 1}).next();
    EveryPlan every(job);
    const std::optional<Cost> least = every.looseCount() <= 4 ? every.leastCost() : std::nullopt;
    if (!least) continue;
    const Plan plan = pack(job, {.work = 20'000});
    REQUIRE(plan.lowerBound <= *least);
    if (plan.unplaced.empty()) REQUIRE(plan.cost >= *least);
    ++solved;
    reached += plan.unplaced.empty() && plan.cost == *least ? 1 : 0;
    proved += plan.optimal() ? 1 : 0;
  }
  CHECK(solved > testing::searchRounds(300) / 3);
  CHECK(reached >= solved * 98 / 100);
  CHECK(proved >= solved / 2);
}

}  // namespace snugpack
