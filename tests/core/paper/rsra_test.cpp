#include "paper/rsra.hpp"

#include <catch2/catch.hpp>
#include <set>

#include "generator.hpp"
#include "paper/decoder/rules.hpp"
#include "paper/decoder/starting_orders.hpp"
#include "paper/pair_sweep.hpp"

using namespace snugpack;

namespace {

/// The five orders, of which the last takes two.
constexpr int kStartingSteps = kStartingOrders + 1;

Instance jobOf(int pieces, int sizes) {
  Random random(1);
  return generate(RandomRecipe{.pieces = pieces, .piecesAcross = 6, .sizes = sizes}, random);
}

Record after(int steps, const Instance& instance, const RsraOptions& options = {}) {
  Record record;
  const auto search = makeRsra(instance, options);
  for (int step = 0; step < steps; ++step) search->step(record);
  return record;
}

}  // namespace

TEST_CASE("The first step gives a whole layout") {
  CHECK(after(1, jobOf(50, 7)).best().positions.size() == 50);
}

TEST_CASE("RSRA starts from the best of the five orders") {
  Random random(2);
  std::set<int> winners;
  for (int trial = 0; trial < 100; ++trial) {
    const Instance instance = generateAny(40, random);
    const auto decoder = makeDecoder(instance, rulesForSwaps(instance, {}));
    std::vector<Length> heights(kStartingOrders);
    for (int order = 0; order < kStartingOrders; ++order) {
      heights[order] =
          decoder->decode(startingOrder(instance, static_cast<StartingOrder>(order), *decoder)).height;
    }
    const auto least = std::min_element(heights.begin(), heights.end());
    winners.insert(static_cast<int>(least - heights.begin()));
    REQUIRE(after(kStartingSteps, instance).height() == *least);
  }
  CHECK(winners.size() == kStartingOrders);
}

TEST_CASE("LS tries each pair of different pieces once, from any row") {
  const Sequence sequence{0, 0, 1, 2};
  std::multiset<std::pair<std::size_t, std::size_t>> pairs;
  for (PairSweep sweep(sequence.size(), GENERATE(0, 2, 3)); !sweep.done();) {
    if (const auto pair = sweep.next(sequence)) pairs.insert(*pair);
  }
  CHECK(pairs == decltype(pairs){{0, 2}, {0, 3}, {1, 2}, {1, 3}, {2, 3}});
}

TEST_CASE("Swaps lower the height, on jobs of few sizes too") {
  const Instance instance = jobOf(60, GENERATE(4, 60));
  CHECK(after(3000, instance).height() < after(kStartingSteps, instance).height());
}

TEST_CASE("SRA has its share long before LS is through") {
  // On the first lane LS draws no random numbers, so only SRA can make seeds differ. LS has 1,770 pairs to
  // try.
  const Instance instance = jobOf(60, 5);
  std::set<Effort> courses;
  for (std::uint64_t seed = 1; seed <= 5; ++seed)
    courses.insert(after(500, instance, {.seed = seed}).effort());
  CHECK(courses.size() > 1);
}

TEST_CASE("LS sweeps again as long as it keeps a swap") {
  // With turns this long, SRA and its random numbers come only once LS is through. A sweep has 435 pairs.
  const Instance instance = jobOf(30, 10);
  const auto courses = [&](bool patient) {
    const RsraParameters parameters{.stepsInTurn = 1'000'000, .patientLs = patient};
    std::set<Effort> efforts;
    for (std::uint64_t seed = 1; seed <= 3; ++seed)
      efforts.insert(after(3000, instance, {.parameters = parameters, .seed = seed}).effort());
    return efforts.size();
  };
  CHECK(courses(true) == 1);
  CHECK(courses(false) > 1);
}

TEST_CASE("The options fix the layout, and lanes and Scorer II change it") {
  const Instance instance = jobOf(60, 60);
  const Layout layout = after(2000, instance).best();
  CHECK(after(2000, instance).best() == layout);
  CHECK_FALSE(after(2000, instance, {.lane = 1}).best() == layout);
  CHECK_FALSE(after(2000, instance, {.usesScorerTwo = false}).best() == layout);
}

TEST_CASE("Scorer II settles no ties where pieces may turn") {
  CHECK(rulesForSwaps({10, {{3, 2, 5}}}, {}).tiesToKeep() == 4);
  CHECK(rulesForSwaps({10, {{3, 2, 5, true}}}, {}).tiesToKeep() == 1);
}

TEST_CASE("On a large job a step costs at least a unit of effort and at most two layouts") {
  const Instance instance = jobOf(2000, GENERATE(2, 2000));
  const auto search = makeRsra(instance, {});
  Record record;
  for (int step = 0; step < 300; ++step) {
    const Effort before = record.effort();
    search->step(record);
    REQUIRE(record.effort() > before);
    REQUIRE(record.effort() - before <= 2 * instance.pieceCount());
  }
}

TEST_CASE("With one size there is nothing to swap") {
  const Instance instance{10, {{3, 2, GENERATE(1, 7)}}};
  const auto search = makeRsra(instance, {});
  Record record;
  for (int step = 0; step < 600; ++step) {
    REQUIRE(search->exhausted() == (step >= kStartingSteps));
    search->step(record);
  }
  CHECK(record.height() == (instance.pieceCount() == 1 ? 2 : 6));
}
