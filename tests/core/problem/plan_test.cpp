#include <catch2/catch.hpp>

#include "problem/error.hpp"
#include "problem/limits.hpp"
#include "problem/plan_cuts.hpp"
#include "problem/restore.hpp"
#include "problem/verify.hpp"
#include "support/jobs.hpp"

namespace snugpack {
namespace {

constexpr Direction kAcross = Direction::Across;
constexpr Direction kAlong = Direction::Along;

/// Two doors and two drawers from each sheet of 22 x 32, with a blade and a margin of 1.
Job cabinetJob() {
  Job job = jobOn({{22_d, 32_d, 2, 50_d, "", "Oak"}, {22_d, 32_d, {}, 20_d}},
                  {{6_d, 10_d, 4, "Door", {}, "Oak"}, {5_d, 4_d, 4, "Drawer", {}, "Oak"}}, Cuts::Guillotine);
  job.spacing = job.margin = 1_d;
  job.stages = 3;
  job.firstCut = kAcross;
  return job;
}

Plan cabinetPlan() {
  Plan plan;
  plan.cost = plan.lowerBound = Cost(100_d);
  plan.bounds = {{plan.cost}};
  plan.layouts = {{0,
                   "Oak",
                   2,
                   22_d,
                   32_d,
                   {{0, 1_d, 1_d, 6_d, 10_d},
                    {0, 8_d, 1_d, 6_d, 10_d},
                    {1, 15_d, 1_d, 5_d, 4_d},
                    {1, 15_d, 6_d, 5_d, 4_d}},
                   {{1, kAcross, 11_d, 1_d, 21_d},
                    {2, kAlong, 7_d, 1_d, 11_d},
                    {2, kAlong, 14_d, 1_d, 11_d},
                    {2, kAlong, 20_d, 1_d, 11_d},
                    {3, kAcross, 5_d, 15_d, 20_d},
                    {3, kAcross, 10_d, 15_d, 20_d}},
                   {{1_d, 12_d, 20_d, 19_d}}}};
  return plan;
}

std::string refusalOf(const Job& job) {
  try {
    validate(job);
  } catch (const InputError& error) {
    return error.code + ": " + error.what();
  }
  return "";
}

}  // namespace

TEST_CASE("the verifier names each way in which a plan can be wrong") {
  using Change = void (*)(Job&, Plan&, StockLayout&);
  const std::vector<std::pair<const char*, Change>> faults{
      {"names no stock", [](Job&, Plan&, StockLayout& layout) { layout.stock = 2; }},
      {"stock 2 is not for the material", [](Job&, Plan&, StockLayout& layout) { layout.stock = 1; }},
      {"stock 1 is not for the material", [](Job&, Plan&, StockLayout& layout) { layout.material = "Ash"; }},
      {"lies on the wrong material", [](Job& job, Plan&, StockLayout&) { job.parts[1].material = "Ash"; }},
      {"not the size of its stock", [](Job&, Plan&, StockLayout& layout) { layout.h = 33_d; }},
      {"it is empty", [](Job&, Plan&, StockLayout& layout) { layout.placements.clear(); }},
      {"repeated 0 times", [](Job&, Plan&, StockLayout& layout) { layout.repeat = 0; }},
      {"more of stock 1", [](Job& job, Plan&, StockLayout&) { job.stock[0].quantity = 1; }},
      {"accounts for 2", [](Job&, Plan&, StockLayout& layout) { layout.repeat = 1; }},
      {"accounts for 5",
       [](Job&, Plan& plan, StockLayout&) {
         plan.unplaced = {{0, 1}};
       }},
      {"of part 3, which cannot be",
       [](Job&, Plan& plan, StockLayout&) {
         plan.unplaced = {{2, 1}};
       }},
      {"include -1",
       [](Job&, Plan& plan, StockLayout&) {
         plan.unplaced = {{0, -1}, {0, 1}};
       }},
      {"should measure", [](Job&, Plan&, StockLayout& layout) { layout.placements[0].h = 9_d; }},
      {"may not turn", [](Job&, Plan&, StockLayout& layout) { layout.placements[0].rotated = true; }},
      {"outside the sheet", [](Job&, Plan&, StockLayout& layout) { layout.placements[0].y = 22_d; }},
      {"piece 3 (5 x 4 at 15, 1) lies in the margin",
       [](Job& job, Plan&, StockLayout&) {
         job.margins = {1_d, 3_d, 1_d, 1_d};
       }},
      {"less than 1 apart", [](Job&, Plan&, StockLayout& layout) { layout.placements[1].x = 7.5_d; }},
      {"and offcut 1", [](Job&, Plan&, StockLayout& layout) { layout.offcuts[0].y = 11.5_d; }},
      {"offcut 1 (20 x 20", [](Job&, Plan&, StockLayout& layout) { layout.offcuts[0].h = 20_d; }},
      {"has no size", [](Job&, Plan&, StockLayout& layout) { layout.offcuts[0].w = Decimal(-1); }},
      {"cut 1 (across at 11, from 1 to 20) does not run",
       [](Job&, Plan&, StockLayout& layout) { layout.cuts[0].to = 20_d; }},
      {"cut 1 (along at 7",
       [](Job&, Plan&, StockLayout& layout) { std::swap(layout.cuts[0], layout.cuts[1]); }},
      {"cut 7 (across at 10",
       [](Job&, Plan&, StockLayout& layout) { layout.cuts.push_back(layout.cuts.back()); }},
      {"does not run", [](Job&, Plan&, StockLayout& layout) { layout.cuts[0].at = 999999999999999999_d; }},
      {"cut 3 (along at 14, from 1 to 11) has the wrong stage",
       [](Job&, Plan&, StockLayout& layout) { layout.cuts[2].stage = 3; }},
      {"cut 1 (across at 11, from 1 to 21) has the wrong stage",
       [](Job& job, Plan&, StockLayout&) { job.firstCut = kAlong; }},
      {"past the limit of 2", [](Job& job, Plan&, StockLayout&) { job.stages = 2; }},
      {"do not free piece 1", [](Job&, Plan&, StockLayout& layout) { layout.cuts[1].at = 6.5_d; }},
      {"do not free piece 4", [](Job&, Plan&, StockLayout& layout) { layout.cuts.pop_back(); }},
      {"do not free piece 1", [](Job&, Plan&, StockLayout& layout) { layout.cuts.clear(); }},
      {"claims a cost of 90, but has 100", [](Job&, Plan& plan, StockLayout&) { plan.cost = Cost(90_d); }},
      {"bound 101 is above", [](Job&, Plan& plan, StockLayout&) { plan.lowerBound = Cost(101_d); }},
      {"do not add up", [](Job&, Plan& plan, StockLayout&) { plan.bounds[0].cost = Cost(50_d); }},
      {"bound of material 1 is above", [](Job&, Plan& plan, StockLayout&) { plan.bounds[0].length = 1_d; }},
      {"one bound for each", [](Job&, Plan& plan, StockLayout&) { plan.bounds.emplace_back(); }}};

  REQUIRE_FALSE(findPlanFault(cabinetJob(), cabinetPlan()));
  for (const auto& [expected, change] : faults) {
    Job job = cabinetJob();
    Plan plan = cabinetPlan();
    change(job, plan, plan.layouts[0]);
    CHECK_THAT(findPlanFault(job, plan).value_or(""), Catch::Contains(expected));
  }
}

TEST_CASE("a cut past the last stage may trim one piece") {
  Job job = cabinetJob();
  job.stages = 2;
  job.parts[1].quantity = 2;
  Plan plan = cabinetPlan();
  plan.layouts[0].placements.pop_back();
  plan.layouts[0].cuts.pop_back();
  CHECK(plan.layouts[0].cuts.back().stage == 3);
  CHECK_FALSE(findPlanFault(job, plan));
}

TEST_CASE("cuts and offcuts follow from the placements") {
  const StockLayout expected = cabinetPlan().layouts[0];
  StockLayout layout = expected;
  planCuts(cabinetJob(), layout);
  CHECK(layout.cuts == expected.cuts);
  CHECK(layout.offcuts == expected.offcuts);
}

TEST_CASE("a layout starts with the cut that leaves the larger offcut") {
  const Job job = jobOn({{100_d, 100_d}}, {{10_d, 80_d}}, Cuts::Guillotine);
  StockLayout layout{0, "", 1, 100_d, 100_d, {{0, 0_d, 0_d, 10_d, 80_d}}};
  planCuts(job, layout);
  CHECK(layout.cuts == std::vector<Cut>{{1, kAlong, 10_d, 0_d, 100_d}, {2, kAcross, 80_d, 0_d, 10_d}});
  CHECK(layout.offcuts == std::vector<Offcut>{{10_d, 0_d, 90_d, 100_d}, {0_d, 80_d, 10_d, 20_d}});
}

TEST_CASE("the blade overhangs a panel to take off less than its width") {
  Job job = jobOn({{13_d, 10_d}}, {{10_d, 10_d}}, Cuts::Guillotine);
  job.spacing = 3_d;
  Plan plan;
  plan.cost = Cost(130_d);
  plan.layouts = {{0, "", 1, 13_d, 10_d, {{0, 1_d, 0_d, 10_d, 10_d}}}};
  planCuts(job, plan.layouts[0]);
  CHECK(plan.layouts[0].cuts ==
        std::vector<Cut>{{1, kAlong, Decimal(-2), 0_d, 10_d}, {1, kAlong, 11_d, 0_d, 10_d}});
  CHECK_FALSE(findPlanFault(job, plan));
}

TEST_CASE("a pinwheel is a free layout with offcuts, and no guillotine layout") {
  Job job = jobOn({{5_d, 9_d}}, {{3_d, 2_d, 2}, {2_d, 3_d, 2}});
  Plan plan;
  plan.cost = Cost(45_d);
  plan.layouts = {
      {0,
       "",
       1,
       5_d,
       9_d,
       {{0, 0_d, 0_d, 3_d, 2_d}, {1, 3_d, 0_d, 2_d, 3_d}, {0, 2_d, 3_d, 3_d, 2_d}, {1, 0_d, 2_d, 2_d, 3_d}}}};
  planCuts(job, plan.layouts[0]);
  CHECK(plan.layouts[0].offcuts == std::vector<Offcut>{{0_d, 5_d, 5_d, 4_d}});
  CHECK_FALSE(findPlanFault(job, plan));
  job.cuts = Cuts::Guillotine;
  planCuts(job, plan.layouts[0]);
  CHECK_THAT(findPlanFault(job, plan).value_or(""), Catch::Contains("do not free"));
}

TEST_CASE("a plan gets back the digits that doubles lost, in its cuts and its cost too") {
  const Decimal third = 0.33333333333333333333_d;
  const Job job = jobOn({{third * 4, third}}, {{third, third, 2}}, Cuts::Guillotine);
  Plan exact;
  exact.cost = exact.lowerBound = Cost::product(third * 4, third);
  exact.bounds = {{exact.cost}};
  exact.layouts = {
      {0, "", 1, third * 4, third, {{0, 0_d, 0_d, third, third}, {0, third, 0_d, third, third}}}};
  planCuts(job, exact.layouts[0]);

  Plan lossy = exact;
  lossy.cost = lossy.lowerBound = lossy.bounds[0].cost = Cost::parse("0.4444444444444444");
  StockLayout& layout = lossy.layouts[0];
  layout.h = layout.placements[1].x = layout.cuts[0].at = layout.offcuts[0].h = 0.3333333333333333_d;
  REQUIRE(findPlanFault(job, lossy));
  const Plan restored = restoreDigits(job, lossy);
  CHECK(restored.layouts == exact.layouts);
  CHECK(restored.bounds == exact.bounds);
  CHECK(restored.optimal());
  CHECK_FALSE(findPlanFault(job, restored));
}

TEST_CASE("stock and rules that make no sense are refused with their cause") {
  const std::vector<std::pair<const char*, void (*)(Job&)>> faults{
      {"stock 2 has none", [](Job& job) { job.stock[1].cost.reset(); }},
      {"cost of stock 1 is -1", [](Job& job) { job.stock[0].cost = Decimal(-1); }},
      {"height of stock 1 is 0", [](Job& job) { job.stock[0].h = 0_d; }},
      {"limit: The quantity of stock 1", [](Job& job) { job.stock[0].quantity = kMaxSheets + 1; }},
      {"A strip has no quantity", [](Job& job) { job.stock[0].h.reset(); }},
      {"limit: The job has 501 kinds", [](Job& job) { job.stock.resize(kMaxStockKinds + 1, job.stock[0]); }},
      {"Margins of 30 and 2 mm leave nothing",
       [](Job& job) {
         job.margins = {0_d, 0_d, 30_d, 2_d};
       }},
      {"must be 2 or more", [](Job& job) { job.stages = 1; }},
      {"only to guillotine cuts", [](Job& job) { job.cuts = Cuts::Free; }},
      {"no-stock: There is no stock for part 2",
       [](Job& job) { job.stock.pop_back(), job.parts[1].material = "Ash"; }},
      {"is 25 x 10 mm and does not fit the sheet, which is 22 x 32 mm (20 x 30 mm between the margins). It "
       "would fit",
       [](Job& job) { job.parts[0].w = 25_d; }},
      {"more materials than the limit of 100", [](Job& job) {
         for (std::size_t i = 0; i < kMaxMaterials; ++i)
           job.parts.push_back({1_d, 1_d, 1, "", {}, std::to_string(i)});
       }}};
  REQUIRE(refusalOf(cabinetJob()).empty());
  for (const auto& [expected, change] : faults) {
    Job job = cabinetJob();
    job.unit = "mm";
    change(job);
    CHECK_THAT(refusalOf(job), Catch::Contains(expected));
  }
}

}  // namespace snugpack
