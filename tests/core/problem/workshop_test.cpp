#include "support/workshop.hpp"

#include <catch2/catch.hpp>

#include "problem/error.hpp"
#include "problem/limits.hpp"
#include "problem/verify.hpp"
#include "problem/versions.hpp"

namespace snugpack {
namespace {

std::string refusalWithIndex(const Job& job) {
  try {
    validate(job);
  } catch (const PartError& error) {
    return "part " + std::to_string(error.part) + ": " + error.what();
  } catch (const StockError& error) {
    return "stock " + std::to_string(error.stock) + ": " + error.what();
  } catch (const InputError& error) {
    return std::string("job: ") + error.what();
  }
  return "";
}

}  // namespace

TEST_CASE("a workshop's job is refused with the cause, and the row that it is about") {
  const std::vector<std::pair<const char*, void (*)(Job&)>> faults{
      {"job: Two kinds of banding", [](Job& job) { job.banding.push_back(job.banding[0]); }},
      {"job: The job has 101 kinds of banding", [](Job& job) { job.banding.resize(kMaxBandings + 1); }},
      {"job: The thickness of banding 1", [](Job& job) { job.banding[0].thickness = Decimal(-1); }},
      {"job: A side of the least offcut", [](Job& job) { job.minOffcut->longer = Decimal(-1); }},
      {"part 1: An edge of part 2", [](Job& job) { job.parts[1].edges.top = 2; }},
      {"part 0: Its banding leaves nothing", [](Job& job) { job.banding[0].thickness = 20_d; }},
      {"part 0: Too large: part 1 (\"Door\") is cut 97 x 49", [](Job& job) { job.parts[0].w = 99_d; }},
      {"stock 1: A margin of 30 cm",
       [](Job& job) {
         job.stock[1].margins = {30_d, 30_d};
       }},
      {"stock 1: The width of defect 1", [](Job& job) { job.stock[1].defects[0].w = 0_d; }},
      {"stock 1: The place of defect 1", [](Job& job) { job.stock[1].defects[0].x = 60_d; }},
      {"stock 1: On stock 2 there are 101", [](Job& job) { job.stock[1].defects.resize(kMaxDefects + 1); }},
      {"stock 1: Pieces are pinned to stock 2, so", [](Job& job) { job.stock[1].quantity = 2; }},
      {"stock 1: A pin of stock 2 names the part at index 3",
       [](Job& job) { job.stock[1].pinned[0].part = 3; }},
      {"stock 1: With stock 2 the job has 10001 pins",
       [](Job& job) { job.stock[1].pinned.resize(kMaxPins + 1); }},
      {"stock 1: The pieces pinned to stock 2 make no valid layout: piece 1 (38 x 49 at 20, 0) lies on the "
       "defect",
       [](Job& job) {
         job.stock[1].pinned = {{0, 20_d, 0_d}};
       }},
      {"stock 1: The pieces pinned to stock 2 make no valid layout: piece 2 (50 x 14 at 0, -5) lies outside",
       [](Job& job) {
         job.stock[1].pinned = {{2, 0_d, 10_d}};
       }},
      {"part 0: More pieces of part 1", [](Job& job) { job.stock[1].pinned.resize(3); }},
      {"stock 0: The pieces that were cut", [](Job& job) { job.stock[0].cut = CutRecord{}; }},
      {"job: The list of grain run 1 names the part at index 9", [](Job& job) { job.runs[0].parts[1] = 9; }},
      {"part 1: In grain run 2, part 2 (\"Top drawer\") comes a second",
       [](Job& job) { job.runs.push_back({{1}}); }},
      {"part 2: In grain run 1, part 3 (\"Low drawer\") has the quantity 2",
       [](Job& job) { job.parts[2].quantity = 2; }},
      {"part 1: Too large: grain run 1", [](Job& job) { job.runs[0].direction = Direction::Across; }}};
  REQUIRE(refusalWithIndex(workshopJob()).empty());
  for (const auto& [expected, change] : faults) {
    Job job = workshopJob();
    change(job);
    CHECK_THAT(refusalWithIndex(job), Catch::StartsWith(expected));
  }
}

TEST_CASE("the verifier holds a plan to each of a workshop's rules") {
  const std::vector<std::pair<const char*, void (*)(Job&, Plan&)>> faults{
      {"should measure 40 x 50", [](Job& job, Plan&) { job.parts[0].edges = {}; }},
      {"in the margin", [](Job& job, Plan&) { job.stock[1].margins.reset(); }},
      {"lies on the defect at 5, 20",
       [](Job& job, Plan&) {
         job.stock[1].defects = {{5_d, 20_d, 1_d, 1_d}};
       }},
      {"offcut 1 (10 x 20 at 50, 0) lies on the defect",
       [](Job&, Plan& plan) {
         plan.layouts[1].offcuts = {{50_d, 0_d, 10_d, 20_d}};
       }},
      {"too small to keep",
       [](Job&, Plan& plan) {
         plan.layouts[1].offcuts = {{0_d, 70_d, 19_d, 19_d}};
       }},
      {"pinned at 0, 11 is not there", [](Job& job, Plan&) { job.stock[1].pinned[0].y = 11_d; }},
      {"no layout for the pieces that are pinned", [](Job&, Plan& plan) { plan.layouts.pop_back(); }},
      {"grain run 1 is broken at part 2",
       [](Job& job, Plan&) {
         job.runs[0].parts = {2, 1};
       }},
      {"grain run 1 is broken at part 3", [](Job&, Plan& plan) { plan.layouts[0].placements[1].y = 18_d; }},
      {"stock 1 is not for the material", [](Job& job, Plan&) { job.stock[1].owned = false; }},
      {"has been cut, into other pieces", [](Job& job, Plan&) {
         job.stock[0].pinned = {{0, 53_d, 2_d}};
         job.stock[0].cut = CutRecord{rulesOf(job, job.stock[0])};
       }}};
  REQUIRE(findPlanFault(workshopJob(), workshopPlan()).value_or("").empty());
  for (const auto& [expected, change] : faults) {
    Job job = workshopJob();
    Plan plan = workshopPlan();
    change(job, plan);
    CHECK_THAT(findPlanFault(job, plan).value_or(""), Catch::Contains(expected));
  }
}

TEST_CASE("a plan takes one length of each strip") {
  const Job job = jobOn({{.w = 10_d}, {.w = 12_d}}, {{5_d, 5_d, 2}});
  CHECK_FALSE(findPlanFault(job, planOf(job, {layoutOf(job, 0, {{}}), layoutOf(job, 1, {{}})})));
  CHECK_THAT(findPlanFault(job, planOf(job, {layoutOf(job, 0, {{}}, 2)})).value_or(""),
             Catch::Contains("more of stock 1 than there is"));
  CHECK(versionOf(job) == 3);
}

TEST_CASE("bars are stock that is slender, and whose whole width every part takes") {
  Job job = jobOn({{45_d, 6000_d}, {45_d, 200_d}}, {{45_d, 700_d}, {45_d, 30_d}});
  CHECK(isBars(job, ""));
  job.parts[1].w = 44_d;
  CHECK_FALSE(isBars(job, ""));
  CHECK_FALSE(isBars(jobOn({{1220_d, 2440_d}}, {{1220_d, 700_d}}), ""));
  CHECK_FALSE(isBars(jobOf(45_d, {{45_d, 700_d}}), ""));
}

TEST_CASE("the labels of version 2 become kinds only where no plan changes by it") {
  const Stock sheet{.w = 100_d, .h = 200_d};
  const Stock offcut{.w = 30_d, .h = 40.5_d, .quantity = 1, .label = "Offcut"};
  const auto opened = [](const std::vector<Stock>& stock) {
    const Job job = fromStored(jobOn(stock, {{1_d, 1_d}}));
    CHECK(versionOf(job) == 2);
    CHECK(storedStock(job) == stock);
    return job.stock.back();
  };
  CHECK(opened({{.w = 100_d, .h = 200_d, .label = "Roll"}}).fromRoll);
  CHECK_FALSE(opened({{.w = 100_d, .h = 200_d, .cost = 1_d, .label = "Roll"}}).fromRoll);
  CHECK(opened({sheet, offcut}).owned);
  CHECK(costOf(opened({sheet, offcut}), {}) == costOf(offcut, {}));

  Stock ofOak = offcut;
  ofOak.material = "Oak";
  CHECK(opened({ofOak}).owned);
  CHECK_FALSE(opened({sheet, ofOak}).owned);

  Stock free = offcut;
  free.owned = true;
  CHECK(versionOf(jobOn({sheet, free}, {{1_d, 1_d}})) == 3);
}

}  // namespace snugpack
