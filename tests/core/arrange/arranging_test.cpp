#include <catch2/catch.hpp>
#include <filesystem>
#include <fstream>
#include <sstream>

#include "arrange/workshop_jobs.hpp"
#include "bounds/known_jobs.hpp"
#include "problem/verify.hpp"
#include "read/read_job.hpp"
#include "run/run.hpp"
#include "run/solve.hpp"

namespace snugpack {
namespace {

Plan arranged(const Job& job, std::int64_t work = 100'000) {
  return pack(job, {.work = work});
}

/// As a conversion of units leaves them: with no exact grid.
Job inThirds(Job job) {
  for (Stock& stock : job.stock) {
    stock.w = stock.w.timesRatio(4, 3);
    if (stock.h) stock.h = stock.h->timesRatio(4, 3);
    stock.pinned.clear();
    stock.cut.reset();
  }
  for (Part& part : job.parts) {
    part.w = part.w.timesRatio(8, 7);
    part.h = part.h.timesRatio(8, 7);
  }
  return job;
}

}  // namespace

TEST_CASE("pieces fill the room on all four sides of a pin") {
  Job job = jobOn({{30_d, 30_d, 1}, {30_d, 30_d}}, {{10_d, 10_d, 3}, {10_d, 30_d, 2}},
                  GENERATE(Cuts::Free, Cuts::Guillotine));
  job.stock[0].pinned = {{0, 10_d, 10_d}};
  const Plan plan = arranged(job);
  CHECK(plan.cost == Cost(900_d));
  CHECK(plan.optimal());
  CHECK(plan.stats.work < 100'000);
}

TEST_CASE("a pinwheel turns round a pin if it is cut freely, and takes a second sheet on a saw") {
  Job job = jobOn({{50_d, 50_d, 1}, {50_d, 50_d}}, {{10_d, 10_d}, {30_d, 20_d, 2}, {20_d, 30_d, 2}});
  job.stock[0].pinned = {{0, 20_d, 20_d}};
  CHECK(arranged(job).cost == Cost(2500_d));
  job.cuts = Cuts::Guillotine;
  CHECK(arranged(job).cost == Cost(5000_d));
}

TEST_CASE("a rip need not run along a pin") {
  Job job = jobOn({{10_d, 10_d, 1}}, {{2_d, 3_d}, {6_d, 7_d}, {4_d, 10_d}}, Cuts::Guillotine);
  job.stock[0].pinned = {{0, 0_d, 0_d}};
  job.stages = 2;
  job.firstCut = Direction::Along;
  CHECK(arranged(job).optimal());
}

TEST_CASE("a defect may lie in the kerf, and a piece may touch it") {
  Job job = jobOn({{23_d, 10_d, 1}}, {{10_d, 10_d, 2}}, GENERATE(Cuts::Free, Cuts::Guillotine));
  job.spacing = 3_d;
  job.stock[0].defects = {{10_d, 2_d, 3_d, 3_d}};
  CHECK(arranged(job).optimal());
  job.stock[0].defects[0].w = 3.1_d;
  CHECK(arranged(job, 1000).unplaced == std::vector<UnplacedPart>{{0, 1}});
}

TEST_CASE("many sheets with the same defect come in few layouts") {
  Job job = jobOn({{100_d, 100_d, {}, 1_d}}, {{20_d, 20_d, 24'000}}, Cuts::Guillotine);
  job.stock[0].defects = {{45_d, 45_d, 10_d, 10_d}};
  const Plan plan = arranged(job, 1000);
  CHECK(plan.cost == Cost(1000_d));
  CHECK(plan.layouts.size() <= 3);
}

TEST_CASE("a strip is filled below a defect and above it, and one past its end costs nothing") {
  Job job = jobOn({{40_d}}, {{10_d, 10_d, 4000}}, GENERATE(Cuts::Free, Cuts::Guillotine));
  job.stock[0].defects = {{12_d, 503_d, 2_d, 2_d}, {0_d, 20000_d, 40_d, 5_d}};
  const Plan plan = arranged(job, 1000);
  CHECK(plan.unplaced.empty());
  CHECK(plan.layouts.at(0).h <= 10010_d);
  CHECK(plan.bounds.at(0).length == 10000_d);
}

TEST_CASE("each piece goes on the roll where it is cheapest, and an offcut beside them is free") {
  Job job = jobOn({{10_d, {}, {}, 10_d}, {14_d, {}, {}, 15_d}}, {{7_d, 5_d, 8}, {5_d, 9_d, 6}},
                  GENERATE(Cuts::Free, Cuts::Guillotine));
  const Plan plan = arranged(job);
  CHECK(plan.cost == Cost(570_d));
  CHECK(plan.optimal());
  job.stock.push_back({.w = 10_d, .h = 9_d, .quantity = 1, .owned = true});
  CHECK(arranged(job).cost == Cost(480_d));
}

TEST_CASE("a run's own cuts count as a stage") {
  Job job = jobOn({{20_d, 10_d, {}, 1_d}}, {{10_d, 4_d}, {10_d, 6_d}, {10_d, 10_d}}, Cuts::Guillotine);
  job.runs = {{{0, 1}, Direction::Along}};
  job.stages = 2;
  CHECK(arranged(job).cost == Cost(1_d));
  job.firstCut = Direction::Across;
  CHECK(arranged(job).cost == Cost(2_d));
  job.stages = 3;
  CHECK(arranged(job).cost == Cost(1_d));
}

TEST_CASE("a sheet that has been cut takes no more pieces, and its cost is part of the bound") {
  Job job = jobOn({{20_d, 20_d, 1, 3_d}, {20_d, 20_d, {}, 5_d}}, {{5_d, 5_d, 2}});
  job.stock[0].pinned = {{0, 0_d, 0_d}};
  job.stock[0].cut = CutRecord{rulesOf(job, job.stock[0])};
  const Plan plan = arranged(job);
  CHECK(plan.cost == Cost(8_d));
  CHECK(plan.optimal());
  CHECK(quickBounds(job).at(0).cost == Cost(8_d));
  job.stock.pop_back();
  CHECK(arranged(job).unplaced == std::vector<UnplacedPart>{{0, 1}});
  job.parts.push_back({5_d, 5_d, 1, "", {}, "Oak"});
  CHECK(arranged(job).unplaced == std::vector<UnplacedPart>{{0, 1}, {1, 1}});
}

TEST_CASE("threads share their plans round a defect, and end on the proof") {
  Job job = jobOn({{30_d, 30_d, 1, 1_d}, {30_d, 30_d, {}, 2_d}}, {{10_d, 10_d, 2}, {10_d, 30_d, 2}},
                  Cuts::Guillotine);
  job.stock[0].defects = {{14_d, 14_d, 2_d, 2_d}};
  const Plan plan = pack(job, {.seconds = 1e9, .threads = 3, .onProgress = [](const PackProgress&) {}});
  CHECK(plan.cost == Cost(1_d));
  CHECK_THROWS_WITH(pack(job, {.algorithm = "rsra"}), Catch::Contains("Choose auto"));
}

TEST_CASE("property: any mix of a workshop's rules gives a valid plan, which going on never makes worse") {
  for (int seed = 0; seed < testing::searchRounds(150); ++seed) {
    CAPTURE(seed);
    Job job = testing::WorkshopJobs(seed).next();
    if (seed % 5 == 0) job = inThirds(job);
    const Plan plan = arranged(job, 3000);
    REQUIRE_FALSE(findPlanFault(job, plan));
    const Plan next =
        pack(job, {.work = 1 + 20 * (seed % 150), .seed = 2, .threads = 1 + seed % 2, .from = plan});
    const std::vector<Tally> before = talliesOf(job, plan);
    const std::vector<Tally> after = talliesOf(job, next);
    for (std::size_t i = 0; i < before.size(); ++i) {
      REQUIRE_FALSE(before[i].betterThan(after[i]));
      if (after[i].unplacedArea == Cost()) REQUIRE(plan.bounds[i].cost <= after[i].cost);
    }
  }
}

TEST_CASE("property: the slices of a run and the order of the stock's rows change no plan") {
  for (int seed = 0; seed < 20; ++seed) {
    CAPTURE(seed);
    Job job = testing::WorkshopJobs(seed).next();
    Run sliced(job, {});
    for (int calls = 0; sliced.work() < 3000 && !sliced.finished();)
      sliced.advance(3000, [&] { return ++calls % 2 == 0; });
    std::reverse(job.stock.begin(), job.stock.end());
    Plan reversed = arranged(job, 3000);
    for (StockLayout& layout : reversed.layouts)
      layout.stock = static_cast<std::int32_t>(job.stock.size()) - 1 - layout.stock;
    REQUIRE(sliced.plan().layouts == reversed.layouts);
  }
}

TEST_CASE("The shared workshop jobs reach their figures", "[figures]") {
  const std::filesystem::path folder = SNUGPACK_ROOT "/../shared/jobs-workshop";
  if (!std::filesystem::exists(folder)) {
    WARN("Skipped: ../shared/jobs-workshop is absent.");
    return;
  }
  // About two seconds of one thread.
  constexpr Effort kEffort = 30'000'000;
  std::ifstream table(folder / "expected.csv");
  std::string row;
  int jobs = 0;
  for (std::getline(table, row); std::getline(table, row); ++jobs) {
    std::array<std::string, 4> cells;
    std::istringstream line(row);
    for (std::string& cell : cells) std::getline(line, cell, ',');
    const auto& [name, cost, stockArea, cuts] = cells;
    INFO(name);
    std::ostringstream bytes;
    bytes << std::ifstream(folder / (name + ".json")).rdbuf();
    const Job job = readJob(bytes.str()).job;
    std::int64_t pieces = 0;
    for (const Part& part : job.parts) pieces += part.quantity;
    const Plan plan = arranged(job, kEffort / pieces);
    const Tally tally = talliesOf(job, plan).at(0);
    CHECK(plan.unplaced.empty());
    CHECK(plan.cost <= Cost::parse(cost));
    if (!stockArea.empty()) CHECK(tally.stockArea <= Cost::parse(stockArea));
    if (!cuts.empty()) CHECK(tally.cuts <= std::stoi(cuts));
  }
  CHECK(jobs > 0);
}

}  // namespace snugpack
