#include "problem/saw_work.hpp"

#include <catch2/catch.hpp>

#include "support/jobs.hpp"

namespace snugpack {

TEST_CASE("a cut is measured from its own panel, and equal measures in a row share a setting") {
  Job job = jobOn({{22_d, 32_d}}, {{6_d, 10_d, 2}}, Cuts::Guillotine);
  job.spacing = job.margin = 1_d;
  StockLayout layout{0, "", 3, 22_d, 32_d, {{0, 1_d, 1_d, 6_d, 10_d}, {0, 8_d, 1_d, 6_d, 10_d}}};
  layout.cuts = {{1, Direction::Across, 11_d, 1_d, 21_d},
                 {2, Direction::Along, 7_d, 1_d, 11_d},
                 {2, Direction::Along, 14_d, 1_d, 11_d}};
  const std::vector<SawnCut> cuts = replayCuts(job, layout);
  REQUIRE(cuts.size() == 3);
  CHECK(cuts[2].measure == 6_d);
  CHECK_FALSE(cuts[2].isSetting);
  CHECK(cuts[2].panel.side(0) == 13_d);
  CHECK(cuts[2].lower.value().low[0] == 8_d);
  CHECK(cuts[2].upper.value().low[0] == 15_d);

  Plan plan;
  plan.layouts = {layout};
  CHECK(sawWorkOf(job, plan) == SawWork{9, 6});

  std::swap(layout.cuts[0], layout.cuts[1]);
  CHECK(replayCuts(job, layout).empty());
}

TEST_CASE("plans of one cost rank by their stock, and then as the job prefers") {
  Tally quick{.largestOffcut = Cost(1_d), .netWork = 10};
  Tally thrifty{.largestOffcut = Cost(2_d), .netWork = 11};
  CHECK(quick.betterThan(thrifty));
  quick.prefer = thrifty.prefer = Preference::Offcut;
  CHECK(thrifty.betterThan(quick));
  thrifty.stockArea = Cost(1_d);
  CHECK(quick.betterThan(thrifty));
}

TEST_CASE("owned stock is free unless it has a cost") {
  Stock sheet{2_d, 3_d};
  sheet.owned = true;
  CHECK(costOf(sheet, 3_d) == Cost());
  sheet.cost = 4_d;
  CHECK(costOf(sheet, 3_d) == Cost(4_d));
}

}  // namespace snugpack
