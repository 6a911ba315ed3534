#include <catch2/catch.hpp>

#include "explain/batch.hpp"
#include "explain/plain_text.hpp"
#include "explain/steps.hpp"
#include "explain/summary.hpp"
#include "problem/error.hpp"
#include "problem/plan_cuts.hpp"
#include "problem/rank.hpp"
#include "problem/repricing.hpp"
#include "support/jobs.hpp"

namespace snugpack {
namespace {

using Catch::Contains;

/// Pieces of part 0, one above the other from the lower left corner.
StockLayout stack(const Job& job, std::int32_t stock, int pieces, std::int64_t repeat = 1) {
  const Stock& entry = job.stock[stock];
  const Margins margins = marginsOf(job, entry);
  const auto [w, h] = cutSizeOf(job, job.parts[0]);
  StockLayout layout{stock, job.parts[0].material, repeat, entry.w, entry.h.value_or(h * pieces)};
  for (int piece = 0; piece < pieces; ++piece)
    layout.placements.push_back({0, margins.left, margins.bottom + (h + job.spacing) * piece, w, h});
  planCuts(job, layout);
  return layout;
}

Plan boundedPlanOf(const Job& job, std::vector<StockLayout> layouts, Decimal bound = {}) {
  Plan plan;
  plan.layouts = std::move(layouts);
  plan = repriced(job, std::move(plan));
  plan.lowerBound = Cost(bound);
  plan.bounds = {{plan.lowerBound}};
  return plan;
}

TEST_CASE("Owned stock is never to buy, and equal entries are bought together") {
  Job job = jobOn({{4_d, 10_d, {}, 5_d}, {4_d, 10_d, 1, 5_d}, {4_d, 10_d, 1, 2_d}}, {{4_d, 6_d, 4}});
  job.stock[2].owned = true;
  const Summary summary =
      summaryOf(job, boundedPlanOf(job, {stack(job, 0, 1, 2), stack(job, 1, 1), stack(job, 2, 1)}));
  REQUIRE(summary.toBuy.size() == 1);
  REQUIRE(summary.fromRack.size() == 1);
  CHECK(summary.toBuy[0].count == 3);
  CHECK(summary.price == Cost(15_d));
  CHECK(summary.cost == Cost(17_d));
  CHECK(summary.shareUsed == Approx(0.6));
}

TEST_CASE("Banding is as long as the finished edges of the placed pieces") {
  Job job = jobOn({{10_d, 10_d}}, {{4_d, 6_d, 3}});
  job.banding = {{"Thin", 0.1_d}, {"Unused", 1_d}, {"Thick", 0.5_d}};
  job.parts[0].edges = {.left = 3, .right = 3, .top = 1};
  const Summary summary = summaryOf(job, boundedPlanOf(job, {stack(job, 0, 1, 3)}));
  REQUIRE(summary.banding.size() == 2);
  CHECK(summary.banding[0].length == 12_d);
  CHECK(summary.banding[1].name == "Thick");
  CHECK(summary.banding[1].length == 36_d);
}

TEST_CASE("A roll's last length is bought as far as it is used, whatever its label") {
  Job job = jobOn({{4_d, 10_d}}, {{4_d, 3_d, 7}});
  job.stock[0].label = "Roll";
  const Plan plan = boundedPlanOf(job, {stack(job, 0, 3, 2), stack(job, 0, 1)});
  CHECK(summaryOf(job, plan).toBuy.at(0).length == 30_d);
  job.stock[0].label.clear();
  job.stock[0].fromRoll = true;
  CHECK(summaryOf(job, plan).toBuy.at(0).length == 23_d);
  CHECK(summaryOf(job, plan).offcuts == 0);
}

TEST_CASE("Bars, sheets and strips are counted apart") {
  const Job bars = jobOn({{4_d, 60_d}}, {{4_d, 25_d, 4}}, Cuts::Guillotine);
  CHECK_THAT(writeSummary(bars, boundedPlanOf(bars, {stack(bars, 0, 2, 2)})), Contains("2 bars of 60\n"));

  const Job mixed = jobOn({{4_d}, {5_d}, {4_d, 6_d}}, {{4_d, 6_d, 4}});
  const Summary summary =
      summaryOf(mixed, boundedPlanOf(mixed, {stack(mixed, 0, 2), stack(mixed, 1, 1), stack(mixed, 2, 1)}));
  CHECK(summary.measure == Measure::Cost);
  CHECK(summary.toBuy.size() == 3);
  CHECK(summary.strips == 2);
  CHECK(summary.length == 18_d);
  CHECK(summary.sheets == 1);
}

TEST_CASE("A verdict claims no more than the bound proves") {
  Job job = jobOn({{4_d, 10_d, {}, 5_d}}, {{4_d, 6_d, 3}});
  const auto with = [&](Decimal bound) {
    return summaryOf(job, boundedPlanOf(job, {stack(job, 0, 1, 3)}, bound));
  };
  CHECK(with(15_d).verdict == PlanVerdict::Fewest);
  CHECK(with(6_d).verdict == PlanVerdict::WithinSheets);
  CHECK(with(6_d).fewestSheets == 2);
  CHECK(with(0_d).verdict == PlanVerdict::Unproved);
  job.stock.push_back({9_d, 20_d, {}, 40_d});
  CHECK(with(15_d).verdict == PlanVerdict::Cheapest);
  CHECK(with(12_d).verdict == PlanVerdict::WithinGap);
  CHECK(with(12_d).gap == 25);
}

TEST_CASE("A shortage names the smallest sheet that takes each piece, turned or in its run") {
  Job job = jobOn({{20_d, 20_d, 1}}, {{8_d, 2_d}, {3_d, 7_d}});
  job.margin = 1_d;
  Plan plan;
  plan.unplaced = {{0, 1}, {1, 1}};
  const auto size = [&] {
    const Shortage shortage = summaryOf(job, plan).shortages.at(0);
    return shortage.w.toString() + " x " + shortage.h.toString();
  };
  CHECK(size() == "10 x 9");
  job.parts[1].rotate = true;
  CHECK(size() == "10 x 5");
  job.spacing = 0.5_d;
  job.runs = {{{0, 1}}};
  CHECK(size() == "10 x 11.5");
  CHECK(summaryOf(job, plan).verdict == PlanVerdict::Incomplete);
}

TEST_CASE("Steps name their sheets, keep their entry's margins, and give each piece") {
  Job job = jobOn({{4_d, 20_d}, {6_d, 22_d}}, {{4_d, 6_d, 7, "Door", {}, "Oak"}}, Cuts::Guillotine);
  job.spacing = 1_d;
  job.stock[1].margins = Margins{1_d, 1_d, 1_d, 1_d};
  Plan plan = boundedPlanOf(job, {stack(job, 0, 1), stack(job, 1, 3, 2)});
  plan.layouts[1].cuts = {{1, Direction::Across, 7_d, 1_d, 5_d}, {1, Direction::Across, 14_d, 1_d, 5_d}};
  const LayoutSteps sheet = stepsOf(job, plan, 1);
  CHECK(sheet.firstSheet == 2);
  CHECK(sheet.lastSheet == 3);
  CHECK(sheet.usable == Region{1_d, 1_d, 4_d, 20_d});
  REQUIRE(sheet.steps.size() == 2);
  CHECK(sheet.steps[0].kerf == Region{1_d, 7_d, 4_d, 1_d});
  CHECK(sheet.steps[0].measure == 6_d);
  CHECK(sheet.steps[0].pieces.size() == 1);
  CHECK_FALSE(sheet.steps[1].movesFence);
  CHECK(sheet.steps[1].pieces.size() == 2);
  CHECK_THROWS_AS(stepsOf(job, plan, 2), InputError);
}

TEST_CASE("Ranks sort as tallies and bounds compare") {
  Random random(1);
  const auto any = [&] {
    const std::array amounts{0_d, 0.5_d, 1_d, 1.05_d, 9_d, 10_d, 10.5_d};
    return Cost(amounts.at(random.between(0, 6)));
  };
  for (int round = 0; round < 3000; ++round) {
    Tally a{.unplacedArea = any(),
            .cost = any(),
            .prefer = round % 2 == 0 ? Preference::Work : Preference::Offcut};
    Tally b = a;
    for (Tally* tally : {&a, &b}) {
      if (random.chance(0.2)) tally->unplacedArea = any();
      if (random.chance(0.2)) tally->cost = any();
      if (random.chance(0.2)) tally->stockArea = any();
      tally->largestOffcut = any();
      tally->netWork = any().toDouble() - 1;
      tally->layouts = random.between(8, 11);
    }
    REQUIRE((rankOf(a) < rankOf(b)) == a.betterThan(b));
    REQUIRE((rankOf(MaterialBound{a.cost}) < rankOf(MaterialBound{b.cost})) == (a.cost > b.cost));
  }
}

TEST_CASE("The rows of a problem share its best bound") {
  const auto row = [](std::int64_t problem, Decimal bound) {
    return BatchRow{"a",    problem,
                    "auto", 1,
                    {},     RunFigures{.measure = Measure::Height, .height = 10_d, .bound = Cost(bound)}};
  };
  std::vector rows{row(0, 5_d), row(0, 8_d), row(1, 5_d), BatchRow{"b", 2, "rsra", 1, 7}};
  shareBounds(rows, {row(1, 10_d)});
  CHECK(cellsOf(rows[0]) == cellsOf(rows[1]));
  CHECK_THAT(writeBatchCsv(rows), Contains(",8,25.00,false,") && Contains(",10,0.00,true,") &&
                                      Contains("\"b\",7,rsra,,,,,,,,,\r\n"));
  REQUIRE(meansOf(rows).size() == 1);
  CHECK(meansOf(rows)[0].proved == 1);
}

}  // namespace
}  // namespace snugpack
