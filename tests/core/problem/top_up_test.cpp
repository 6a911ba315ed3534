#include "problem/top_up.hpp"

#include <catch2/catch.hpp>

#include "problem/plan_cuts.hpp"
#include "problem/verify.hpp"
#include "support/jobs.hpp"

namespace snugpack {

TEST_CASE("unplaced pieces go on the plan's own offcuts, as far as the stages allow") {
  // Each of three sheets has 4 x 6 left beside its low piece, and nothing else.
  Job job =
      jobOn({{10_d, 10_d, 3}}, {{6_d, 10_d, 3}, {4_d, 4_d, 3}, {2_d, 3_d, 10}, {5_d, 5_d}}, Cuts::Guillotine);
  job.firstCut = Direction::Along;
  std::vector<UnplacedPart> left{{3, 1}};
  std::vector<std::int64_t> repeats{2, 1};
  SECTION("with no limit") {}
  SECTION("cut freely") {
    job.cuts = Cuts::Free;
    job.firstCut.reset();
  }
  SECTION("in two stages") {
    job.stages = 2;
    left = {{2, 4}, {3, 1}};
    repeats = {3};
  }
  Plan plan;
  plan.cost = Cost(300_d);
  plan.layouts = {{0, "", 3, 10_d, 10_d, {{0, 0_d, 0_d, 6_d, 10_d}, {1, 6_d, 0_d, 4_d, 4_d}}}};
  plan.unplaced = {{2, 10}, {3, 1}};
  planCuts(job, plan.layouts[0]);
  topUp(job, plan);
  CHECK(findPlanFault(job, plan).value_or("").empty());
  CHECK(plan.unplaced == left);
  REQUIRE(plan.layouts.size() == repeats.size());
  for (std::size_t index = 0; index < repeats.size(); ++index)
    CHECK(plan.layouts[index].repeat == repeats[index]);
}

}  // namespace snugpack
