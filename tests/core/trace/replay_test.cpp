#include "trace/replay.hpp"

#include <catch2/catch.hpp>
#include <set>

#include "problem/error.hpp"
#include "run/run.hpp"
#include "support/random.hpp"

using namespace snugpack;

namespace {

std::shared_ptr<const Job> jobToTrace(int sizes, int mostCopies, bool turning, const char* spacing = "0") {
  Random random(static_cast<std::uint64_t>(sizes));
  const auto upTo = [&](int most) { return 1 + static_cast<std::int64_t>(random.below(most)); };
  Job job;
  job.width = Decimal(61);
  job.rotate = turning;
  job.spacing = Decimal::parse(spacing);
  for (int part = 0; part < sizes; ++part)
    job.parts.push_back({Decimal(2 + upTo(25)), Decimal(2 + upTo(25)), upTo(mostCopies)});
  return std::make_shared<const Job>(job);
}

Plan planOfLane(const Job& job, int lane, std::int64_t work) {
  Run run(job, {.algorithm = Algorithm::Rsra, .seed = 5, .lane = lane});
  run.advance(work);
  return run.plan();
}

LayoutTrace traceOfLane(const std::shared_ptr<const Job>& job, const Plan& plan, int lane) {
  RsraReplay replay(job, plan, 0, {.seed = 5, .lane = lane}, plan.stats.work);
  REQUIRE(replay.advance());
  return replay.trace();
}

}  // namespace

TEST_CASE("The traced steps are the plan's placements, whichever lane found it") {
  std::set<Decider> deciders;
  std::set<RsraStage> stages;
  for (int trial = 0; trial < 32; ++trial) {
    CAPTURE(trial);
    const auto job = jobToTrace(12 + trial, 1 + trial % 3, trial % 2 == 1, trial % 4 < 2 ? "0" : "0.25");
    const int lane = trial % 5;
    const Plan plan = planOfLane(*job, lane, 1500);
    const LayoutTrace trace = traceOfLane(job, plan, lane);
    const Instance& instance = trace.scaling->instance();
    REQUIRE(trace.steps.size() == plan.layouts[0].placements.size());

    Layout stepped;
    for (const DecoderStep& step : trace.steps) {
      const auto& chosen = step.candidates[step.chosen];
      stepped.positions.push_back(
          {step.gap.xFor(chosen.size.w, chosen.size.h), step.gap.y, chosen.item, chosen.turned});
      deciders.insert(step.decider);
      // What is shown must be the reason: the best score, and the first of the highest level.
      REQUIRE(chosen.score == step.candidates.front().score);
      const auto highest = std::max_element(step.verdicts.begin(), step.verdicts.end(),
                                            [](const auto& a, const auto& b) { return a.level < b.level; });
      REQUIRE(step.chosen == static_cast<std::size_t>(highest - step.verdicts.begin()));
    }
    stepped.height = heightReached(stepped.positions, instance.items);
    Plan ofSteps;
    trace.scaling->addToPlan({stepped}, ofSteps);
    REQUIRE((ofSteps.layouts[0].placements == plan.layouts[0].placements));
    REQUIRE(trace.course.gains.back().height == stepped.height);
    stages.insert(trace.course.gains.back().stage);
  }
  CHECK(deciders.size() == 4);
  CHECK(stages.count(RsraStage::Ls) + stages.count(RsraStage::Sra) == 2);
}

TEST_CASE("A layout that the lane did not make is not explained") {
  const auto job = jobToTrace(30, 1, false);
  Plan plan = planOfLane(*job, 1, 1500);
  REQUIRE(traceOfLane(job, plan, 1).course.gains.back().stage >= RsraStage::Ls);
  CHECK_THROWS_AS(traceOfLane(job, plan, 2), InputError);

  // By less than a cell of the grid.
  Placement& moved = plan.layouts[0].placements.front();
  moved.x = moved.x + Decimal::parse("0.001");
  CHECK_THROWS_AS(traceOfLane(job, plan, 1), InputError);
}

TEST_CASE("The trace of a large job is bounded, and has all five orders though the search had one") {
  const auto job = jobToTrace(100, 60, false);
  const LayoutTrace trace = traceOfLane(job, planOfLane(*job, 0, 1), 0);
  REQUIRE(trace.placements.size() > 2 * kMostTracedSteps);
  CHECK(trace.steps.size() == kMostTracedSteps);
  CHECK(trace.steps.front().candidates.size() == kMostTracedCandidates);
  CHECK(trace.course.gains.size() == 1);
  for (const Length height : trace.course.startingHeights) CHECK(height > 0);
}
