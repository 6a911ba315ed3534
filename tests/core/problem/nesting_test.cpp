#include <catch2/catch.hpp>
#include <cstdio>

#include "problem/restore.hpp"
#include "problem/top_up.hpp"
#include "problem/verify.hpp"
#include "support/nests.hpp"

namespace snugpack {
namespace {

constexpr Decimal kOneTick = Decimal::fromTicks(1);

Job looseJob(std::vector<Part> parts, Decimal spacing = {}) {
  Job job = jobOf(1000_d, std::move(parts));
  job.angles = Angles{.any = true};
  job.spacing = spacing;
  validate(job);
  return job;
}

std::string faultOfNest(const Job& job, const std::vector<Pin>& pieces) {
  return LayoutChecker(job).findFault(nestOf(job, pieces)).value_or("");
}

bool isNest(const Job& job, const std::vector<Pin>& pieces) {
  return faultOfNest(job, pieces).empty();
}

TEST_CASE("outlines may touch, and not overlap by one tick") {
  const Job job = looseJob({wedgePart()});
  CHECK(isNest(job, {pinAt(0, 1_d, 1_d), pinAt(0, 1_d, 1_d, 180_d)}));
  CHECK(isNest(job, {pinAt(0, 1_d, 1_d), pinAt(0, 5_d, 4_d, 180_d)}));
  CHECK_THAT(faultOfNest(job, {pinAt(0, 1_d, 1_d), pinAt(0, 1_d - kOneTick, 1_d, 180_d)}),
             Catch::EndsWith("overlap"));
  CHECK_FALSE(isNest(job, {pinAt(0, 1_d, 1_d), pinAt(0, 1_d, 1_d)}));
  CHECK_FALSE(isNest(job, {pinAt(0, 1_d, 1_d, 33_d), pinAt(0, 1_d, 1_d, 33_d)}));
  // A corner on the middle of the long side.
  CHECK(isNest(job, {pinAt(0, 0_d, 0_d), pinAt(0, 20_d, 15_d)}));
  CHECK_FALSE(isNest(job, {pinAt(0, 0_d, 0_d), pinAt(0, 20_d, 15_d - kOneTick)}));
}

TEST_CASE("the spacing is a true distance, and exactly that is enough") {
  const Job job = looseJob({wedgePart(), {10_d, 10_d}}, 5_d);
  CHECK(isNest(job, {pinAt(0, 0_d, 0_d), pinAt(0, 3_d, 4_d, 180_d)}));
  CHECK_THAT(faultOfNest(job, {pinAt(0, 0_d, 0_d), pinAt(0, 3_d - kOneTick, 4_d, 180_d)}),
             Catch::EndsWith("less than 5 apart"));
  CHECK(isNest(job, {pinAt(1, 0_d, 0_d), pinAt(1, 13_d, 14_d)}));
  CHECK_FALSE(isNest(job, {pinAt(1, 0_d, 0_d), pinAt(1, 13_d, 14_d - kOneTick)}));
}

TEST_CASE("the largest sizes are judged to the tick") {
  Job job = jobOf(1e11_d, {partWithin({ringThrough({0, 0, 40'000'000'000, 0, 0, 30'000'000'000})})}, true);
  job.spacing = 5e9_d;
  CHECK(isNest(job, {pinAt(0, 0_d, 0_d), pinAt(0, 3e9_d, 4e9_d, 180_d)}));
  CHECK_FALSE(isNest(job, {pinAt(0, 0_d, 0_d), pinAt(0, 3e9_d, 4e9_d - kOneTick, 180_d)}));
}

TEST_CASE("a piece may lie in a hole, and not in material") {
  const Job job = looseJob({partWithin({squareRing(0, 0, 30), squareRing(10, 10, 10)}),
                            {10_d, 10_d},
                            {2_d, 2_d},
                            partWithin({squareRing(0, 0, 30), squareRing(5, 5, 20), squareRing(14, 14, 2)})});
  CHECK(isNest(job, {pinAt(0, 0_d, 0_d), pinAt(1, 10_d, 10_d, 90_d)}));
  CHECK_FALSE(isNest(job, {pinAt(0, 0_d, 0_d), pinAt(1, 10_d + kOneTick, 10_d)}));
  CHECK_FALSE(isNest(job, {pinAt(0, 0_d, 0_d), pinAt(1, 0_d, 10_d)}));
  CHECK_FALSE(isNest(job, {pinAt(2, 3_d, 3_d), pinAt(0, 0_d, 0_d)}));
  CHECK_FALSE(isNest(job, {pinAt(2, 3_d, 3_d, 10_d), pinAt(0, 0_d, 0_d)}));
  CHECK(isNest(job, {pinAt(2, 13_d, 13_d, 10_d), pinAt(0, 0_d, 0_d)}));
  CHECK(isNest(job, {pinAt(3, 0_d, 0_d), pinAt(2, 12_d, 14_d)}));
  // It covers the island.
  CHECK_FALSE(isNest(job, {pinAt(3, 0_d, 0_d), pinAt(1, 10_d, 10_d)}));
}

TEST_CASE("at odd angles the verifier rounds against itself") {
  const Job job = looseJob({{10_d, 10_d}});
  // Side to side, two diamonds are 5 times the root of 2 apart each way: 7.07106781186547524.
  const auto areApart = [&](Decimal step) {
    return isNest(job, {pinAt(0, 0_d, 0_d, 45_d), pinAt(0, step, step, 45_d)});
  };
  CHECK(areApart(7.071067812_d));
  CHECK_FALSE(areApart(7.07106781186547525_d));
  CHECK_FALSE(areApart(7.071067811_d));
  CHECK(
      isNest(job, {pinAt(0, 0_d, 0_d, 45_d), pinAt(0, turnedSizeOf(job, job.parts[0], 45_d).w, 0_d, 45_d)}));
}

TEST_CASE("slivers and spirals interlock") {
  const Part sliver = partWithin({{{0_d, 0_d}, {900_d, 900_d}, {900_d, 900_d + kOneTick}, {0_d, kOneTick}}});
  const Job slivers = looseJob({sliver});
  CHECK(isNest(slivers, {pinAt(0, 0_d, 0_d), pinAt(0, 0_d, kOneTick)}));
  CHECK_FALSE(isNest(slivers, {pinAt(0, 0_d, 0_d), pinAt(0, kOneTick, kOneTick)}));

  // With the second, which is its half turn, it fills a box of 5 x 6.
  const Job spirals = looseJob(
      {partWithin({ringThrough({0, 0, 5, 0, 5, 1, 1, 1, 1, 4, 3, 4, 3, 3, 2, 3, 2, 2, 4, 2, 4, 5, 0, 5})}),
       partWithin({ringThrough({1, 1, 5, 1, 5, 6, 0, 6, 0, 5, 4, 5, 4, 2, 2, 2, 2, 3, 3, 3, 3, 4, 1, 4})})});
  CHECK(isNest(spirals, {pinAt(0, 1_d, 1_d), pinAt(1, 1_d, 2_d)}));
  CHECK(isNest(spirals, {pinAt(0, 1_d, 1_d), pinAt(0, 1_d, 2_d, 180_d)}));
  CHECK_FALSE(isNest(spirals, {pinAt(0, 1_d, 1_d), pinAt(1, 1_d, 2_d + kOneTick)}));
}

using UnitCells = std::vector<std::pair<std::int64_t, std::int64_t>>;

/// Columns of random heights, or random squares of a chessboard, which touch at their corners.
Part randomCellPart(Random& random, UnitCells& cells) {
  std::vector<Ring> rings;
  if (random.chance(0.5)) {
    Ring& ring = rings.emplace_back(ringThrough({4, 0, 0, 0}));
    for (std::int64_t x = 0; x < 4; ++x) {
      const std::int64_t height = random.between(1, 4);
      ring.insert(ring.end(), {{Decimal(x), Decimal(height)}, {Decimal(x + 1), Decimal(height)}});
      for (std::int64_t y = 0; y < height; ++y) cells.emplace_back(x, y);
    }
    return partWithin(rings);
  }
  for (std::int64_t cell = 0; cell < 25; cell += 2) {
    if (cell > 0 && random.chance(0.6)) continue;
    cells.emplace_back(cell % 5, cell / 5);
    rings.push_back(squareRing(cell % 5, cell / 5, 1));
  }
  return partWithin(rings);
}

TEST_CASE("random shapes of unit cells are judged as their cells are") {
  Random random(1);
  std::array<int, 2> verdicts{};
  for (int round = 0; round < 3000; ++round) {
    std::array<UnitCells, 2> cells;
    const std::int64_t spacing = random.chance(0.6) ? 0 : random.between(1, 2);
    const Job job =
        looseJob({randomCellPart(random, cells[0]), randomCellPart(random, cells[1])}, Decimal(spacing));
    REQUIRE(areaOf(job, job.parts[0]) == Cost(Decimal(std::ssize(cells[0]))));
    std::vector<Pin> pieces;
    for (const int part : {0, 1}) {
      const std::int64_t quarters = random.between(0, 3);
      const std::int64_t x = random.between(0, 5);
      const std::int64_t y = random.between(0, 5);
      pieces.push_back(pinAt(part, Decimal(x), Decimal(y), 90_d * quarters));
      std::pair<std::int64_t, std::int64_t> low{9, 9};
      for (auto& cell : cells[part]) {
        for (int turn = 0; turn < quarters; ++turn) cell = {-cell.second, cell.first};
        low = {std::min(low.first, cell.first), std::min(low.second, cell.second)};
      }
      for (auto& cell : cells[part]) cell = {cell.first - low.first + x, cell.second - low.second + y};
    }
    bool areApart = true;
    for (const auto& a : cells[0]) {
      for (const auto& b : cells[1]) {
        const std::int64_t across = std::max<std::int64_t>(0, std::abs(a.first - b.first) - 1);
        const std::int64_t along = std::max<std::int64_t>(0, std::abs(a.second - b.second) - 1);
        areApart = areApart && a != b && across * across + along * along >= spacing * spacing;
      }
    }
    INFO("round " << round);
    REQUIRE(isNest(job, pieces) == areApart);
    ++verdicts.at(areApart ? 1 : 0);
  }
  CHECK(std::min(verdicts[0], verdicts[1]) > 500);
}

TEST_CASE("a nested layout keeps to its stock, angles, pins and boxes") {
  Job job = wedgeJob();
  const Plan plan = wedgePlan(job);
  CHECK_FALSE(findPlanFault(job, plan));
  CHECK(plan.layouts[0].offcuts.at(0) == Offcut{0_d, 30_d, 100_d, 70_d});
  const auto faultAfter = [&](auto change) {
    Plan changed = plan;
    change(changed.layouts[0]);
    return findPlanFault(job, changed).value_or("");
  };
  CHECK_THAT(faultAfter([](StockLayout& layout) { layout.angles[0] = 1_d; }),
             Catch::Contains("does not allow"));
  CHECK_THAT(faultAfter([](StockLayout& layout) { layout.angles[0] = 90_d; }),
             Catch::Contains("must be \"rotated\""));
  CHECK_THAT(faultAfter([](StockLayout& layout) { layout.angles.pop_back(); }),
             Catch::Contains("one angle for each"));
  CHECK_THAT(faultAfter([](StockLayout& layout) { layout.placements[0].w = 39_d; }),
             Catch::Contains("should measure 40 x 30"));
  CHECK_THAT(faultAfter([](StockLayout& layout) { layout.placements[3].x = 61_d; }),
             Catch::Contains("outside"));
  CHECK_THAT(faultAfter([](StockLayout& layout) { layout.offcuts[0].y = 29_d; }),
             Catch::Contains("offcut 1"));
  CHECK(faultAfter([](StockLayout& layout) { layout.angles[1] = Decimal(-180); }).empty());

  job.stock[0].defects = {{20_d, 15_d, 5_d, 5_d}};
  CHECK(isNest(job, {pinAt(0, 0_d, 0_d)}));
  CHECK_THAT(faultOfNest(job, {pinAt(0, kOneTick, 0_d)}), Catch::Contains("on the defect at 20, 15"));
  job.stock[0].pinned = {pinAt(0, 50_d, 50_d, 180_d)};
  CHECK(isNest(job, {pinAt(0, 50_d, 50_d, 180_d)}));
  CHECK_THAT(faultOfNest(job, {pinAt(0, 50_d, 50_d)}), Catch::Contains("is not there"));
}

TEST_CASE("a nested plan survives doubles") {
  Job job = looseJob({partWithin({{{0_d - 1.2e-16_d, 0_d}, {10.1_d, 0_d}, {0_d, 7.3333333333333339_d}}}, 2)});
  job.margin = 0.33333333333333333334_d;
  const Plan plan = planOf(
      job, {nestOf(job, {pinAt(0, job.margin, job.margin, 17.5_d), pinAt(0, 20.25_d, 30.5_d, 270_d)})});
  const auto throughDouble = [](double number) {
    std::array<char, 32> text{};
    std::snprintf(text.data(), text.size(), "%.17g", number);
    return std::string(text.data());
  };
  Plan back = plan;
  StockLayout& layout = back.layouts[0];
  for (Decimal* number : {&layout.h, &layout.placements[0].x, &layout.placements[0].y,
                          &layout.placements[0].w, &layout.placements[1].h})
    *number = Decimal::parseExact(throughDouble(number->toDouble()));
  back.cost = Cost::parse(throughDouble(back.cost.toDouble()));
  CHECK(findPlanFault(job, back));
  back = restoreDigits(job, back);
  CHECK(back.layouts == plan.layouts);
  CHECK_FALSE(findPlanFault(job, back));
}

TEST_CASE("unplaced outlines count by their area, and top up offcuts at an angle that they allow") {
  Job job = wedgeJob();
  Plan plan = wedgePlan(job);
  job.parts.push_back(wedgePart(2));
  job.parts[1].angles = Angles{{30_d}};
  plan.unplaced = {{1, 2}};
  CHECK(talliesOf(job, plan)[0].unplacedArea == Cost(1200_d));
  topUp(job, plan);
  CHECK(plan.unplaced.empty());
  CHECK(plan.layouts[0].angles.back() == 30_d);
  CHECK_FALSE(findPlanFault(job, plan));
}

}  // namespace
}  // namespace snugpack
