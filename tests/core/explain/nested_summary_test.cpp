#include <catch2/catch.hpp>

#include "explain/batch.hpp"
#include "explain/phrases.hpp"
#include "explain/saving.hpp"
#include "problem/boxes_job.hpp"
#include "support/nests.hpp"

namespace snugpack {
namespace {

TEST_CASE("a nested plan says what it covers, and no more unless it is proved") {
  const Job job = wedgeJob();
  Plan plan = wedgePlan(job);
  plan.lowerBound = Cost(1_d);
  const Summary summary = summaryOf(job, plan);
  CHECK(headlineOf(summary, "") == "1 sheet, cost 5, 24.0% covered");
  CHECK_FALSE(summary.gap);
  CHECK(figuresOf(summary, 1).covered == Approx(0.24));

  plan.lowerBound = plan.cost;
  CHECK(summaryOf(job, plan).verdict == PlanVerdict::Cheapest);
}

TEST_CASE("a batch gives a nested run no gap") {
  const Job job = jobOf(80_d, {wedgePart()});
  Plan plan = planOf(job, {nestOf(job, {{}})});
  plan.bounds = {{Cost(600_d), 7.5_d}};
  plan.lowerBound = Cost(600_d);
  const RunFigures run = figuresOf(summaryOf(job, plan), 1);
  CHECK(run.bound == Cost(7.5_d));
  CHECK_FALSE(run.gap);
  const std::vector<BatchRow> rows{{.figures = run}, {}};
  CHECK(meansOf(rows).at(0).covered == 0.25);
  CHECK_THAT(writeBatchCsv(rows), Catch::Contains(",covered\r\n") && Catch::Contains(",25.00\r\n"));
}

TEST_CASE("nesting saves length and money against boxes") {
  Job job = wedgeJob();
  job.stock = {{.w = 80_d, .cost = 0.5_d}};
  const Job boxes = jobOfBoxes(job);
  Plan ofBoxes =
      planOf(boxes, {layoutOf(boxes, 0, {{0, 0_d, 0_d}, {0, 40_d, 0_d}, {0, 0_d, 30_d}, {0, 40_d, 30_d}})});
  const Summary nested = summaryOf(job, wedgePlan(job));
  const Saving saving = savingOf(nested, summaryOf(boxes, ofBoxes)).value();
  CHECK(saving.length == 30_d);
  CHECK(saving.price == 15);
  CHECK(saving.share == 0.5);

  ofBoxes.layouts[0].placements.pop_back();
  ofBoxes.unplaced = {{0, 1}};
  CHECK_FALSE(savingOf(nested, summaryOf(boxes, ofBoxes)));
}

}  // namespace
}  // namespace snugpack
