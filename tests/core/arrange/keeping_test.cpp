#include <catch2/catch.hpp>

#include "arrange/workshop_jobs.hpp"
#include "bounds/known_jobs.hpp"
#include "problem/plan_cuts.hpp"
#include "run/solve.hpp"

namespace snugpack {
namespace {

/// With the cost, cuts and unplaced pieces that follow from the layouts' pieces.
Plan partialPlan(const Job& job, std::vector<StockLayout> layouts) {
  Plan plan;
  std::vector<std::int64_t> placed(job.parts.size());
  for (StockLayout& layout : layouts) {
    if (layout.placements.empty()) continue;
    REQUIRE_FALSE(finishLayout(LayoutChecker(job), layout));
    for (const Placement& piece : layout.placements) placed[piece.part] += layout.repeat;
    plan.cost = plan.cost + costOf(job.stock[layout.stock], layout.h) * layout.repeat;
    plan.layouts.push_back(layout);
  }
  for (std::int32_t part = 0; part < std::ssize(placed); ++part) {
    if (placed[part] < job.parts[part].quantity)
      plan.unplaced.push_back({part, job.parts[part].quantity - placed[part]});
  }
  return plan;
}

bool keepsLayouts(const Plan& plan, const Plan& start, const std::string& material = "") {
  return std::all_of(start.layouts.begin(), start.layouts.end(), [&](const StockLayout& kept) {
    std::int64_t sheets = 0;
    for (const StockLayout& layout : plan.layouts) {
      const auto isThere = [&](const Placement& piece) {
        return std::count(layout.placements.begin(), layout.placements.end(), piece) == 1;
      };
      if (layout.stock == kept.stock && std::all_of(kept.placements.begin(), kept.placements.end(), isThere))
        sheets += layout.repeat;
    }
    return kept.material != material || sheets >= kept.repeat;
  });
}

}  // namespace

TEST_CASE("a missing piece goes into the free room of a kept layout, which then stays") {
  const Job job = jobOn({{20_d, 20_d}}, {{7_d, 7_d, 2}, {12_d, 5_d}}, GENERATE(Cuts::Free, Cuts::Guillotine));
  const Plan start = partialPlan(job, {{.placements = {{0, 1_d, 1_d, 7_d, 7_d}, {0, 12_d, 13_d, 7_d, 7_d}}}});
  const Plan plan = pack(job, {.work = GENERATE(1, 1'000'000), .threads = GENERATE(1, 2), .from = start});
  CHECK(plan.optimal());
  CHECK(keepsLayouts(plan, start));
  CHECK(plan.stats.work < 1'000'000);
}

TEST_CASE("a piece that is cut again takes the smallest offcut that holds it, or else the cheapest sheet") {
  Job job = jobOn({{10_d, 10_d, {}, 5_d}, {10_d, 6_d, {}, 4_d}}, {{10_d, 5_d, 3}}, Cuts::Guillotine);
  const Plan start = partialPlan(job, {{.placements = {{0, 0_d, 0_d, 10_d, 5_d}, {0, 0_d, 5_d, 10_d, 5_d}}}});
  CHECK(pack(job, {.work = 1, .from = start}).cost == Cost(9_d));
  for (const Decimal h : {9_d, 4_d, 7_d, 8_d})
    job.stock.push_back({.w = 11_d, .h = h, .quantity = 1, .owned = true});
  const Plan plan = pack(job, {.work = 1, .from = start});
  CHECK(keepsLayouts(plan, start));
  CHECK(plan.layouts.at(1).h == 7_d);
}

TEST_CASE("kept layouts are in the first plan, and give way to a cheaper one") {
  const Job job = jobOn({{10_d, 10_d, {}, 1_d}}, {{10_d, 5_d, 2}});
  const Plan start = partialPlan(job, {{.placements = {{0, 0_d, 2_d, 10_d, 5_d}}}});
  const Plan first = pack(job, {.work = 1, .from = start});
  CHECK(first.cost == Cost(2_d));
  CHECK(keepsLayouts(first, start));
  CHECK(pack(job, {.work = 100'000, .from = start}).cost == Cost(1_d));
}

TEST_CASE("one of many equal sheets takes the missing piece") {
  const Job job = jobOn({{10_d, 10_d}}, {{10_d, 7_d, 500}, {3_d, 3_d}}, Cuts::Guillotine);
  const Plan start = partialPlan(job, {{.repeat = 500, .placements = {{0, 0_d, 3_d, 10_d, 7_d}}}});
  const Plan plan = pack(job, {.work = 1, .from = start});
  CHECK(plan.optimal());
  CHECK(keepsLayouts(plan, start));
}

TEST_CASE("property: pieces taken out of a plan go back at once, and the rest moves only for a gain") {
  int refilled = 0;
  for (int seed = 0; seed < testing::searchRounds(100); ++seed) {
    CAPTURE(seed);
    const Job job = testing::WorkshopJobs(seed).next();
    const Plan whole = pack(job, {.work = 1000});
    std::vector<StockLayout> layouts = whole.layouts;
    if (layouts.empty()) continue;
    Random random(seed);
    StockLayout& edited = layouts.at(random.below(layouts.size()));
    const std::size_t piece = random.below(edited.placements.size());
    if (runOf(job, edited.placements[piece].part) != nullptr || !job.stock[edited.stock].pinned.empty())
      continue;
    edited.placements.erase(edited.placements.begin() + static_cast<std::ptrdiff_t>(piece));
    const Plan start = partialPlan(job, layouts);

    const Plan first = pack(job, {.work = 1, .from = start});
    const Plan later = pack(job, {.work = 3000, .from = start});
    const auto outlay = [&](const Plan& plan, std::size_t material) {
      const Tally tally = talliesOf(job, plan)[material];
      return std::tuple(tally.unplacedArea, tally.cost, tally.stockArea);
    };
    for (std::size_t index = 0; const std::string& material : materialsOf(job)) {
      REQUIRE(keepsLayouts(first, start, material));
      REQUIRE((keepsLayouts(later, start, material) || outlay(later, index) < outlay(first, index)));
      if (whole.unplaced.empty() && job.stock[edited.stock].h && edited.repeat == 1) {
        REQUIRE((outlay(first, index) <= outlay(whole, index)));
        ++refilled;
      }
      ++index;
    }
  }
  CHECK(refilled > testing::searchRounds(100) / 5);
}

}  // namespace snugpack
