#include <catch2/catch.hpp>

#include "problem/saw_work.hpp"
#include "run/run.hpp"
#include "support/jobs.hpp"

namespace snugpack {
namespace {

Plan planAfter(const Job& job, std::int64_t work, std::vector<std::string> without = {}) {
  Run run(job, {.without = std::move(without)});
  run.advance(work, {});
  return run.plan();
}

Job cabinets(std::vector<Stock> stock, std::int64_t units) {
  Job job = jobOn(std::move(stock),
                  {{560_d, 720_d, 4 * units},
                   {560_d, 564_d, 3 * units},
                   {320_d, 720_d, 4 * units},
                   {320_d, 464_d, 5 * units},
                   {297_d, 716_d, 3 * units},
                   {100_d, 564_d, 4 * units}},
                  Cuts::Guillotine);
  job.spacing = 4_d;
  return job;
}

}  // namespace

TEST_CASE("the work at the saw is lowered at no more cost, under any rules") {
  Job job = cabinets({{1220_d, 2440_d}}, 1);
  job.rotate = true;
  SECTION("in two stages") {
    job.stages = 2;
    job.firstCut = Direction::Across;
  }
  SECTION("in any number of stages") {}
  SECTION("on repeated sheets") {
    job = cabinets({{1220_d, 2440_d}}, 100);
  }
  SECTION("on a strip") {
    job.stock[0].h.reset();
    job.parts.push_back({50_d, 6000_d});
  }
  const std::int64_t work = job.parts[0].quantity > 4 ? 2000 : 200'000;
  const Plan plain = planAfter(job, work, {"less-work"});
  const Plan lowered = planAfter(job, work);
  CHECK(lowered.cost <= plain.cost);
  CHECK(sawWorkOf(job, lowered).total() < sawWorkOf(job, plain).total());
}

TEST_CASE("the cost is proved before the search for less work ends") {
  const Job job =
      jobOn({{800_d, 1000_d}}, {{310_d, 360_d}, {310_d, 220_d}, {390_d, 360_d}}, Cuts::Guillotine);
  Run run(job, {});
  run.advance(1, {});
  CHECK(run.plan().optimal());
  CHECK_FALSE(run.finished());
  run.advance(1'000'000, {});
  CHECK(run.finished());
  CHECK(sawWorkOf(job, run.plan()).cuts == 5);
  CHECK(run.plan().layouts.at(0).offcuts.at(0) == Offcut{390_d, 0_d, 410_d, 1000_d});
}

TEST_CASE("to prefer the offcut gives a larger one for more work") {
  Job job = cabinets({{1220_d, 2440_d}}, 1);
  job.rotate = true;
  const Tally quick = talliesOf(job, planAfter(job, 1'000'000)).at(0);
  job.prefer = Preference::Offcut;
  const Tally thrifty = talliesOf(job, planAfter(job, 1'000'000)).at(0);
  CHECK(thrifty.cost == quick.cost);
  CHECK(thrifty.largestOffcut > quick.largestOffcut);
  CHECK(thrifty.cuts + thrifty.settings > quick.cuts + quick.settings);
}

TEST_CASE("of free offcuts, the least area is cut into") {
  std::vector<Stock> rack{{30_d, 50_d}, {70_d, 190_d}, {50_d, 90_d}, {100_d, 110_d}, {25_d, 140_d}};
  for (Stock& offcut : rack) {
    offcut.quantity = 1;
    offcut.cost = 0_d;
  }
  const Job job = jobOn(rack, {{25_d, 45_d, 3}, {24_d, 30_d}}, GENERATE(Cuts::Free, Cuts::Guillotine));
  CHECK(talliesOf(job, planAfter(job, 100'000)).at(0).stockArea == Cost(4500_d));
}

TEST_CASE("a kit that fills its sheet is repeated") {
  // A sheet of 100 x 200, cut up in five stages.
  std::vector<Part> kit{{100_d, 43_d}, {37_d, 61_d}, {37_d, 96_d}, {63_d, 29_d}, {22_d, 128_d},
                        {41_d, 53_d},  {18_d, 75_d}, {23_d, 31_d}, {23_d, 44_d}};
  for (Part& part : kit) part.quantity = 29;
  const Plan plan = planAfter(jobOn({{100_d, 200_d, 29}}, kit, Cuts::Guillotine), 10'000,
                              {"diving", "correction", "less-work"});
  CHECK(plan.optimal());
  CHECK(plan.layouts.size() == 1);
}

TEST_CASE("a roll is ripped into lanes, with each size turned as suits them") {
  Job job = jobOn({{100_d}}, {{11_d, 31_d, 200}, {13_d, 37_d, 300}, {7_d, 23_d, 260}, {15_d, 29_d, 400}},
                  Cuts::Guillotine);
  job.rotate = true;
  job.stages = 2;
  job.firstCut = Direction::Along;
  const Decimal inLanes = planAfter(job, 300).layouts.at(0).h;
  CHECK(inLanes < 4500_d);
  CHECK(inLanes < planAfter(job, 300, {"lanes"}).layouts.at(0).h);
}

}  // namespace snugpack
