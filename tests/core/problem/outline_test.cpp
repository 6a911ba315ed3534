#include <catch2/catch.hpp>
#include <cmath>
#include <numbers>

#include "problem/boxes_job.hpp"
#include "problem/error.hpp"
#include "problem/limits.hpp"
#include "problem/versions.hpp"
#include "support/nests.hpp"

namespace snugpack {
namespace {

/// Empty if the job is valid.
std::string refusalOfNest(const Job& job) {
  try {
    validate(job);
  } catch (const InputError& error) {
    return error.what();
  }
  return "";
}

std::string refusalOfRings(std::vector<Ring> rings) {
  return refusalOfNest(jobOf(1000_d, {partWithin(std::move(rings))}));
}

Cost areaWithin(std::vector<Ring> rings) {
  return areaOf({}, partWithin(std::move(rings)));
}

TEST_CASE("the area of an outline is without its holes and with its islands") {
  CHECK(areaOf({}, wedgePart()) == Cost(600_d));
  Ring hole = squareRing(1, 1, 8);
  CHECK(areaWithin({squareRing(0, 0, 10), hole, squareRing(4, 4, 2), squareRing(-9, -9, 3)}) == Cost(49_d));
  std::reverse(hole.begin(), hole.end());
  CHECK(areaWithin({hole, squareRing(0, 0, 10)}) == Cost(36_d));
  // The hole begins in a corner of the rim.
  CHECK(areaWithin({squareRing(0, 0, 10), ringThrough({0, 0, 4, 2, 2, 4})}) == Cost(94_d));
  CHECK(areaWithin({squareRing(-kMaxSize, 0, kMaxSize)}) == Cost::parse("1e22"));
}

TEST_CASE("a turned box is exact at right angles, and else a hair too large") {
  const Part wedge = wedgePart();
  CHECK(turnedSizeOf({}, wedge, 180_d) == CutSize{40_d, 30_d});
  CHECK(turnedSizeOf({}, wedge, Decimal(-90)) == CutSize{30_d, 40_d});
  // Links derive boxes from angles, so these digits may never change. The truth
  // is 49.641016151..., 45.980762113...
  CHECK(turnedSizeOf({}, {40_d, 30_d}, 30_d) == CutSize{49.641016153_d, 45.980762115_d});
  for (Decimal angle = 0.7_d; angle < 720_d; angle = angle + 7.3_d) {
    const double radians = angle.toDouble() * std::numbers::pi / 180;
    const double spare = turnedSizeOf({}, {40_d, 30_d}, angle).w.toDouble() -
                         40 * std::abs(std::cos(radians)) - 30 * std::abs(std::sin(radians));
    CHECK((isRightAngle(angle) || (spare > 1e-10 && spare < 40e-9)));
  }
}

TEST_CASE("a piece's rings are turned anticlockwise, and their box is at its place") {
  const Job job = jobOf(100_d, {partWithin({ringThrough({-5, 7, 35, 7, -5, 37})})});
  const auto ring = placedRings(job, placementAt(job, 0, 10_d, 20_d, 90_d), 90_d).at(0);
  CHECK(std::vector{ring[0].x, ring[0].y, ring[1].x, ring[1].y, ring[2].x, ring[2].y} ==
        std::vector<double>{40, 20, 40, 60, 10, 20});
}

TEST_CASE("a rectangle is nested unless `rotated` can state its angles") {
  const auto isNestedAt = [](std::vector<Decimal> degrees) {
    return needsPlan(jobOf(10_d, {{.w = 2_d, .h = 3_d, .angles = Angles{std::move(degrees)}}}));
  };
  CHECK_FALSE(isNestedAt({0_d, 180_d}));
  CHECK_FALSE(isNestedAt({360_d, 90_d, 270_d}));
  CHECK(isNestedAt({90_d}));
  CHECK(isNestedAt({180_d}));
  CHECK(isNestedAt({0_d, 270_d}));
  CHECK(isNestedAt({0_d, 45_d}));
  CHECK(versionOf(jobOf(10_d, {{.w = 2_d, .h = 3_d, .angles = Angles{{0_d}}}})) == 3);
  CHECK(versionOf(jobOf(10_d, {{.w = 2_d, .h = 3_d, .drawing = "a"}})) == 3);
  CHECK(versionOf(wedgeJob()) == 3);
}

TEST_CASE("rings may touch, and have points to spare") {
  CHECK(refusalOfRings({ringThrough({0, 0, 0, 0, 5, 0, 10, 0, 10, 10, 10, 10, 0, 0})}).empty());
  CHECK(refusalOfRings({squareRing(0, 0, 5), squareRing(5, 5, 5)}).empty());
  CHECK(refusalOfRings({squareRing(0, 0, 10), ringThrough({5, 0, 7, 3, 3, 3})}).empty());
  CHECK(refusalOfRings({ringThrough({0, 0, 5, 5, 10, 0, 10, 10, 5, 5, 0, 10})}).empty());
}

TEST_CASE("a faulty ring is refused with its part and its place") {
  const std::string start = "The outline of part 1 ";
  CHECK(refusalOfRings({ringThrough({0, 0, 10, 10, 10, 0, 0, 10})}) == start + "crosses itself at 5, 5.");
  CHECK(refusalOfRings({ringThrough({0, 0, 5, 5, 10, 10, 10, 0, 5, 5, 0, 10})}) ==
        start + "crosses itself at 5, 5.");
  CHECK_THAT(refusalOfRings({squareRing(0, 0, 10), ringThrough({3, 0, 5, -2, 7, 0, 5, 2})}),
             Catch::Contains("crosses"));
  CHECK_THAT(refusalOfRings({squareRing(0, 0, 10), squareRing(0, 0, 10)}), Catch::Contains("runs twice"));
  CHECK_THAT(refusalOfRings({ringThrough({0, 0, 9, 0, 5, 0, 5, 5})}), Catch::Contains("runs twice"));
  CHECK(refusalOfRings({ringThrough({1, 2, 2, 3, 4, 5})}) == start + "has a ring without area at 1, 2.");
  CHECK(refusalOfRings({ringThrough({1, 2, 2, 3})}) == start + "has a ring of fewer than 3 points at 1, 2.");
  CHECK(refusalOfRings({{}}) == start + "has a ring without points.");
  CHECK_THAT(refusalOfRings({ringThrough({0, 0, 1, 0, 0, kMaxSize + 1})}), Catch::Contains("past the limit"));

  Job job = jobOf(100_d, {wedgePart(), wedgePart()});
  job.parts[1].w = 41_d;
  CHECK_THROWS_MATCHES(validate(job), PartError,
                       Catch::Predicate<PartError>([](const PartError& error) { return error.part == 1; }));
  CHECK_THAT(refusalOfNest(job), Catch::Contains("measures 40 x 30, but the part says 41 x 30"));
}

TEST_CASE("nested materials have limits, and none of the saw's rules") {
  const auto refusalAfter = [](auto change) {
    Job job = wedgeJob();
    job.parts.push_back({5_d, 5_d});
    change(job);
    return refusalOfNest(job);
  };
  CHECK(refusalAfter([](Job& job) { job.parts[0].quantity = kMaxNestedPieces - 1; }).empty());
  CHECK_THAT(refusalAfter([](Job& job) { job.parts[0].quantity = kMaxNestedPieces; }),
             Catch::Contains("limit of 50000"));
  CHECK_THAT(refusalAfter([](Job& job) { job.parts[0].outline[0].resize(kMaxPointsInPart + 1); }),
             Catch::Contains("limit of 20000"));
  CHECK_THAT(refusalAfter([](Job& job) { job.angles = Angles{std::vector<Decimal>(kMaxAngles + 1)}; }),
             Catch::Contains("limit of 360"));
  CHECK_THAT(refusalAfter([](Job& job) { job.parts[1].angles = Angles{}; }), Catch::Contains("is empty"));
  CHECK_THAT(refusalAfter([](Job& job) { job.cuts = Cuts::Guillotine; }),
             Catch::Contains("Cut the job freely"));
  CHECK_THAT(refusalAfter([](Job& job) { job.runs = {{{1}}}; }), Catch::Contains("grain run"));
  CHECK_THAT(refusalAfter([](Job& job) {
               job.banding = {{"Oak", 1_d}}, job.parts[1].edges.top = 1;
             }),
             Catch::Contains("edge banding"));
}

TEST_CASE("a part may fit only on the diagonal") {
  // The longest bar of width 2 in a square of 100 is 141.42 - 2.
  Job job = jobOn({{.w = 100_d, .h = 100_d}}, {{.w = 139.42_d, .h = 2_d, .angles = Angles{.any = true}}});
  CHECK(refusalOfNest(job).empty());
  CHECK(refusalOfNest(jobOfBoxes(job)).empty());
  job.parts[0].angles = Angles{{0_d, 44_d}};
  CHECK_THAT(refusalOfNest(job), Catch::Contains("It would fit if it were allowed to turn freely"));
  job.parts[0] = {.w = 139.43_d, .h = 2_d, .angles = Angles{.any = true}};
  CHECK_THAT(refusalOfNest(job), Catch::Contains("does not fit the sheet at any angle"));

  // The wedge is 24 high over its long side.
  CHECK(angleThatFits({}, wedgePart(), 24.00001_d, std::nullopt));
  CHECK_FALSE(angleThatFits({}, wedgePart(), 23.99999_d, std::nullopt));
}

TEST_CASE("the job of the boxes keeps right angles, and drops outlines and their pins") {
  Job job = wedgeJob();
  job.parts = {wedgePart(2), wedgePart(), wedgePart()};
  job.parts[1].angles = Angles{{0_d, 180_d}};
  job.parts[2].angles = Angles{{270_d}};
  job.stock[0].quantity = 1;
  job.stock[0].pinned = {pinAt(0, 0_d, 0_d), pinAt(0, 0_d, 0_d, 180_d)};
  const Job boxes = jobOfBoxes(job);
  CHECK(boxes.parts ==
        std::vector<Part>{{40_d, 30_d, 2, "", true}, {40_d, 30_d, 1, "", false}, {30_d, 40_d, 1, "", false}});
  CHECK(boxes.stock[0].pinned.empty());
}

}  // namespace
}  // namespace snugpack
