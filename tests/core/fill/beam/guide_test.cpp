#include <catch2/catch.hpp>

#include "families.hpp"
#include "fill/beam/guide/guide_network.hpp"
#include "problem/error.hpp"
#include "tuning.hpp"

namespace snugpack {
namespace {

TEST_CASE("the guide's weights lie input by input, with the biases last") {
  GuideNetwork::Weights weights{};
  weights[GuideNetwork::kHidden + 2] = 3;                               // From measure 1 to unit 2.
  weights[GuideNetwork::kHiddenWeights + 2 * kAdjustments + 1] = 0.5F;  // From there to adjustment 1.
  weights[weights.size() - kAdjustments + 1] = -1;
  GuideNetwork network(weights);
  CHECK(network.weights() == weights);
  CHECK(network.advise({0, 1}).logFactor(Adjustment::PriceNoise) == 0.5);
  CHECK(network.advise({0, -1}).logFactor(Adjustment::PriceNoise) == -1);
  CHECK(network.advise({0, 1}).factor(Adjustment::PriceScale) == 1);
}

TEST_CASE("a lesson moves an adjustment against its slope") {
  GuideNetwork network({});
  GuideNetwork::Lesson lesson;
  lesson.slopes.logFactors = {1, -1};
  for (int step = 0; step < 10; ++step) network.learn(std::array{lesson, lesson}, 0.1F);
  CHECK(network.advise({}).logFactor(Adjustment::PriceScale) < -0.5);
  CHECK(network.advise({}).logFactor(Adjustment::PriceNoise) > 0.5);
}

TEST_CASE("the measures of every family are within their range, and tell the families apart") {
  std::vector<Advice> advice;
  for (const Family& family : families()) {
    Random random(1);
    const Instance job = family.generate(random);
    const PassMeasures measures = measuresOf(measuresOf(job.items, job.width), 0, 1e9, 20);
    CHECK(
        std::all_of(measures.begin(), measures.end(), [](float value) { return value >= -1 && value <= 1; }));
    for (const Advice& other : advice) CHECK(other.logFactors != trainedAdvice(measures).logFactors);
    advice.push_back(trainedAdvice(measures));
  }
}

TEST_CASE("the guide lowers the mean gap on families that it never saw") {
  std::array<double, 2> sums{};
  for (const Family& family : families()) {
    for (std::uint64_t seed = 100; family.heldOut && seed < 108; ++seed) {
      Random random(seed);
      const Instance job = family.generate(random);
      sums[0] += gapsAfter(job, {.without = {"exact"}}, {40'000})[0];
      sums[1] += gapsAfter(job, {.without = {"exact", "guide"}}, {40'000})[0];
    }
  }
  CHECK(sums[0] < sums[1]);
}

TEST_CASE("the tuner moves a bad value towards a good one") {
  SearchParameters start;
  start.beam.descent.guided = 0;
  start.beam.prices.noise = 8;
  const auto tuned =
      tune(start, {.prefixes = {"beam.prices.noise"}, .steps = 20, .effort = 20'000}, [](int) {});
  REQUIRE(tuned.size() == 1);
  setParameter(start, tuned[0]);
  CHECK(start.beam.prices.noise < 8);
  CHECK_THROWS_AS(tune(start, {.prefixes = {"rsra.walks"}}, [](int) {}), InputError);
}

}  // namespace
}  // namespace snugpack
