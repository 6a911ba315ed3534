#include <algorithm>
#include <catch2/catch.hpp>

#include "problem/plan_cuts.hpp"
#include "problem/saw_work.hpp"
#include "support/jobs.hpp"

namespace snugpack {
namespace {

/// The job's first sheet with these pieces, and its cuts.
StockLayout sawnSheet(const Job& job, std::vector<Placement> pieces) {
  StockLayout layout{0, "", 1, job.stock[0].w, job.stock[0].h.value_or(0_d), std::move(pieces)};
  planCuts(job, layout);
  return layout;
}

std::vector<Decimal> measuresOf(const Job& job, const StockLayout& layout) {
  std::vector<Decimal> measures;
  for (const SawnCut& cut : replayCuts(job, layout)) measures.push_back(cut.measure);
  return measures;
}

}  // namespace

TEST_CASE("equal measures of different strips are cut at one setting, whatever the order of the pieces") {
  Job job = jobOn({{20_d, 20_d}}, {}, Cuts::Guillotine);
  job.firstCut = Direction::Along;
  std::vector<Placement> pieces{
      {0, 0_d, 0_d, 5_d, 9_d}, {0, 0_d, 9_d, 5_d, 7_d}, {0, 5_d, 0_d, 4_d, 9_d}, {0, 5_d, 9_d, 4_d, 7_d}};
  const StockLayout layout = sawnSheet(job, pieces);
  CHECK(measuresOf(job, layout) == std::vector{5_d, 4_d, 9_d, 9_d, 7_d, 7_d});
  std::reverse(pieces.begin(), pieces.end());
  CHECK(sawnSheet(job, pieces).cuts == layout.cuts);
}

TEST_CASE("narrower pieces share one trim if the stages allow it") {
  Job job = jobOn({{6_d, 12_d}}, {}, Cuts::Guillotine);
  const std::vector<Placement> pieces{
      {0, 0_d, 0_d, 6_d, 3_d}, {0, 0_d, 3_d, 5_d, 3_d}, {0, 0_d, 6_d, 5_d, 3_d}, {0, 0_d, 9_d, 5_d, 3_d}};
  CHECK(measuresOf(job, sawnSheet(job, pieces)) == std::vector{3_d, 5_d, 3_d, 3_d});
  job.stages = 2;
  CHECK(measuresOf(job, sawnSheet(job, pieces)) == std::vector{3_d, 3_d, 3_d, 5_d, 5_d, 5_d});
}

TEST_CASE("a piece in the middle of a sheet has offcuts before it, within the margins of its entry") {
  Job job = jobOn({{32_d, 32_d}}, {}, Cuts::Guillotine);
  job.spacing = 1_d;
  job.firstCut = Direction::Across;
  job.stock[0].margins = Margins{1_d, 1_d, 1_d, 1_d};
  const StockLayout layout = sawnSheet(job, {{0, 11_d, 16_d, 5_d, 5_d}});
  CHECK(sawWorkOf(job, layout).cuts == 4);
  CHECK(layout.offcuts ==
        std::vector<Offcut>{
            {1_d, 1_d, 30_d, 14_d}, {1_d, 22_d, 30_d, 9_d}, {17_d, 16_d, 14_d, 5_d}, {1_d, 16_d, 9_d, 5_d}});
}

TEST_CASE("a pinned piece that is cut freely has offcuts on all its sides") {
  Job job = jobOn({{30_d, 30_d, 1}}, {{10_d, 10_d}});
  job.stock[0].pinned = {{0, 10_d, 10_d}};
  Cost area;
  for (const Offcut& offcut : sawnSheet(job, {{0, 10_d, 10_d, 10_d, 10_d}}).offcuts)
    area = area + Cost::product(offcut.w, offcut.h);
  CHECK(area == Cost(800_d));
}

TEST_CASE("offcuts go round a defect, and none is smaller than the job keeps") {
  Job job = jobOn({{20_d, 40_d}}, {}, GENERATE(Cuts::Free, Cuts::Guillotine));
  job.spacing = 1_d;
  job.stock[0].defects = {{8_d, 30_d, 2_d, 4_d}};
  const std::vector<Placement> pieces{{0, 0_d, 0_d, 20_d, 9_d}};
  CHECK(sawnSheet(job, pieces).offcuts ==
        std::vector<Offcut>{
            {0_d, 10_d, 20_d, 20_d}, {0_d, 34_d, 20_d, 6_d}, {10_d, 31_d, 10_d, 2_d}, {0_d, 31_d, 8_d, 2_d}});
  job.minOffcut = MinOffcut{6_d, 20_d};
  CHECK(sawnSheet(job, pieces).offcuts.size() == 2);
  job.minOffcut = MinOffcut{6_d, 21_d};
  CHECK(sawnSheet(job, pieces).offcuts.empty());
}

}  // namespace snugpack
