#include <catch2/catch.hpp>
#include <charconv>
#include <cmath>

#include "problem/error.hpp"
#include "problem/outline.hpp"
#include "problem/restore.hpp"
#include "problem/turning.hpp"
#include "run/ablation.hpp"
#include "run/run.hpp"
#include "support/jobs.hpp"

// Every plan that `pack` gives has passed the exact verifier.
namespace snugpack {
namespace {

Ring ringOf(const std::vector<std::pair<int, int>>& points) {
  Ring ring;
  for (const auto& [x, y] : points) ring.push_back({Decimal(x), Decimal(y)});
  return ring;
}

Ring squareAt(int at, int side) {
  return ringOf({{at, at}, {at + side, at}, {at + side, at + side}, {at, at + side}});
}

Part outlined(std::vector<Ring> rings, std::int64_t quantity, Angles angles = {{0_d, 180_d}}) {
  Part part{.w = {}, .h = {}, .quantity = quantity, .outline = std::move(rings), .angles = std::move(angles)};
  takeSizeOfOutline(part);
  return part;
}

/// Two make a square of 10.
Part halfSquares(std::int64_t quantity) {
  return outlined({ringOf({{0, 0}, {10, 0}, {0, 10}})}, quantity);
}

Plan nestBy(const Job& job, std::int64_t effort = 1'000'000) {
  std::int64_t pieces = 0;
  for (const Part& part : job.parts) pieces += part.quantity;
  return pack(job, {.work = 1 + effort / pieces});
}

Tally tallyOfNest(const Job& job, std::int64_t effort = 1'000'000) {
  return talliesOf(job, nestBy(job, effort)).front();
}

/// A polygon round a point, a sliver, a spiral or a frame, with no side above 30.
Part randomShape(Random& random) {
  const std::vector<Angles> angles{
      {{0_d}}, {{0_d, 180_d}}, {{0_d, 90_d, 180_d, 270_d}}, {{30_d, 100.5_d}}, {{}, true}};
  const auto between = [&](int least, int most) { return static_cast<int>(random.between(least, most)); };
  Ring star;
  for (const auto& [x, y] : ringOf({{1, 0}, {1, 1}, {0, 1}, {-1, 1}, {-1, 0}, {-1, -1}, {0, -1}, {1, -1}})) {
    const int reach = between(1'000'000, 9'000'000);
    star.push_back({x.timesRatio(reach, 1'000'000), y.timesRatio(reach, 1'000'000)});
  }
  const std::vector<std::vector<Ring>> outlines{
      {star},
      {{{0_d, 0_d}, {20_d, Decimal(between(1, 20))}, {0_d, 0.01_d}}},
      {ringOf({{0, 0},
               {14, 0},
               {14, 14},
               {4, 14},
               {4, 6},
               {8, 6},
               {8, 8},
               {6, 8},
               {6, 12},
               {12, 12},
               {12, 2},
               {0, 2}})},
      {squareAt(0, 20), squareAt(2, between(8, 16))},
      {ringOf({{0, 0}, {between(3, 20), 0}, {between(0, 20), between(3, 20)}})}};
  return outlined(outlines[random.below(outlines.size())], random.chance(0.1) ? 40 : random.between(1, 4),
                  angles[random.below(angles.size())]);
}

Job randomShapeJob(Random& random) {
  Job job;
  job.spacing = 0.5_d * random.between(0, 2);
  job.margin = 0.7_d * random.between(0, 2);
  for (std::int64_t parts = random.between(1, 4); parts > 0; --parts)
    job.parts.push_back(randomShape(random));
  if (random.chance(0.3)) job.parts.push_back({7_d, 12.5_d, 3});
  for (std::int64_t entries = random.between(1, 2); entries > 0; --entries) {
    Stock& entry = job.stock.emplace_back(Stock{Decimal(random.between(40, 70))});
    if (random.chance(0.6)) entry.h = Decimal(random.between(40, 70));
    if (entry.h && random.chance(0.3)) entry.quantity = 1;
    if (random.chance(0.3)) entry.defects = {{15.25_d, 20_d, 6_d, 0.5_d}};
  }
  return job;
}

TEST_CASE("seeded polygons, slivers, spirals and frames are nested validly on any stock") {
  for (std::uint64_t seed = 1; seed <= 30; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const Job job = randomShapeJob(random);
    const Plan plan = nestBy(job, 100'000);
    const bool mayRunOut =
        std::all_of(job.stock.begin(), job.stock.end(), [](const Stock& entry) { return entry.quantity; });
    CHECK((mayRunOut || plan.unplaced.empty()));
    CHECK(plan.lowerBound > Cost());
  }
}

TEST_CASE("outlines that tile a strip do so, with margins too, and the area proves it") {
  Job job = jobOf(23_d, {halfSquares(8)});
  job.margin = 1.5_d;
  Run run(job, {});
  run.advance(2'000'000);
  CHECK(run.finished());
  CHECK(run.plan().optimal());
  CHECK(run.totals().length == 23_d);
}

TEST_CASE("a piece lies in a hole that is just the spacing larger") {
  Job job = jobOf(3_d, {outlined({squareAt(0, 3), squareAt(1, 1)}, 1), {0.8_d, 0.8_d}});
  job.spacing = 0.1_d;
  const Plan plan = nestBy(job, 4'000'000);
  CHECK(plan.layouts.at(0).h == 3_d);
  CHECK(plan.optimal());
}

TEST_CASE("pieces as wide as the stock, or that fit only on its diagonal, are placed") {
  const Decimal odd = 33.33333333333333333333_d;
  CHECK(nestBy(jobOf(odd, {outlined({{{0_d, 0_d}, {odd, 0_d}, {0_d, 7_d}}}, 3)}), 1).unplaced.empty());
  const Part rod = outlined({ringOf({{0, 0}, {130, 0}, {130, 4}, {0, 4}})}, 2, {{}, true});
  CHECK(nestBy(jobOn({{100_d, 100_d}}, {rod}), 1).unplaced.empty());
}

TEST_CASE("a piece that is a hair wider than the strip is still nested, turned") {
  const Decimal wide = 100_d + Decimal::fromTicks(Decimal::kTicksPerUnit / 1'000'000'000'000'000);
  const Angles quarters{{0_d, 90_d, 180_d, 270_d}};
  const Job job = jobOf(100_d, {outlined({{{0_d, 0_d}, {wide, 0_d}, {0_d, 30_d}}}, 8, quarters)});
  // Three boxes lie side by side, so boxes take 300.
  CHECK(tallyOfNest(job, 200'000).length < 210_d);
}

TEST_CASE("a nest comes back from doubles, with pieces at the far edge and with a margin of many digits") {
  const auto isKeptByDoubles = [](const Job& job) {
    const Plan plan = nestBy(job, 200'000);
    Plan back = plan;
    for (Placement& piece : back.layouts.at(0).placements) {
      for (Decimal* number : {&piece.x, &piece.y}) {
        std::array<char, 32> text{};
        const char* end = std::to_chars(text.data(), text.data() + text.size(), number->toDouble()).ptr;
        *number = Decimal::parseExact(std::string_view(text.data(), end));
      }
    }
    return restoreDigits(job, back).layouts == plan.layouts;
  };
  // The outline and the strip have the same fraction of a cell, but for a hair that doubles lose.
  const Decimal hair = Decimal::fromTicks(Decimal::kTicksPerUnit / 1'000'000'000'000'000);
  for (const Decimal fraction : {0_d, 0.001_d}) {
    const Ring kite{{0_d, 0_d}, {100_d + fraction + hair, 20_d}, {73_d, 70_d}, {13_d, 50_d}};
    CHECK(isKeptByDoubles(jobOf(250_d + fraction, {outlined({kite}, 12), halfSquares(5)})));
  }

  const Decimal room = 99.33333333333333333334_d;
  Job job = jobOf(100_d, {outlined({{{0_d, 0_d}, {room, 0_d}, {0_d, 7_d}}}, 1), halfSquares(12)});
  job.margin = 0.33333333333333333333_d;
  CHECK(isKeptByDoubles(job));
}

TEST_CASE("the first nest is no longer than the packing of the boxes") {
  Job boxes = jobOf(100_d, {{37_d, 21_d, 5}, {26_d, 33_d, 4}, {63_d, 12_d, 3}});
  Job shapes = boxes;
  for (Part& part : shapes.parts)
    part.outline = {{{0.001_d, 0_d}, {part.w, 0_d}, {part.w, part.h}, {0_d, part.h}}};
  CHECK(nestBy(shapes, 1).cost <= nestBy(boxes, 100'000).cost);
}

TEST_CASE("the bound of a nest is its area or its longest piece, and none of its boxes") {
  CHECK(quickBounds(jobOf(10_d, {halfSquares(6)})).front().length == 30_d);
  CHECK(quickBounds(jobOf(100_d, {halfSquares(6)})).front().length == 10_d);
  const std::vector<Stock> sheets{{10_d, 10_d, std::nullopt, 3_d}, {20_d, 10_d, 1, 5_d}};
  CHECK(quickBounds(jobOn(sheets, {halfSquares(7)})).front().cost == Cost(11_d));
}

TEST_CASE("nests take the cheapest sheets, owned ones first, and repeat equal ones") {
  const std::vector<Stock> stock{{10_d, 10_d, std::nullopt, 3_d},
                                 {20_d, 10_d, std::nullopt, 5_d},
                                 {.w = 10_d, .h = 10_d, .quantity = 1, .owned = true}};
  const Plan plan = nestBy(jobOn(stock, {halfSquares(404)}), 200'000);
  CHECK(plan.cost == Cost(503_d));
  CHECK(plan.optimal());
  CHECK(plan.layouts.size() == 3);
}

/// With 24 sides, 50 across.
Part sticker(std::int64_t quantity) {
  Ring ring;
  for (int corner = 0; corner < 24; ++corner) {
    const auto [cos, sin] = rotationBy(Decimal(15 * corner));
    ring.push_back({Decimal(std::lround(2500 * cos)).timesRatio(1, 100),
                    Decimal(std::lround(2500 * sin)).timesRatio(1, 100)});
  }
  return outlined({ring}, quantity, {{0_d}});
}

TEST_CASE("round stickers fill the width of a roll in straight columns") {
  // Thirteen columns 45 apart, in each of which a sticker follows every 56, reach about 5,650.
  const Job job{
      .name = {}, .unit = {}, .width = 590_d, .spacing = 3_d, .margin = {}, .parts = {sticker(1300)}};
  CHECK(tallyOfNest(job, 200'000).length < 5700_d);
}

TEST_CASE("the last sheet of a nest is filled from one end") {
  const Tally tally = tallyOfNest(jobOn({{20_d, 30_d}}, {halfSquares(16)}), 3'000'000);
  CHECK(tally.sheets == 2);
  CHECK(tally.largestOffcut == Cost(400_d));
}

TEST_CASE("where the stock runs out, the least area of outlines is left") {
  const Part corner = outlined({ringOf({{0, 0}, {10, 0}, {10, 6}, {6, 6}, {6, 10}, {0, 10}})}, 1);
  const Plan plan = nestBy(jobOn({{10_d, 10_d, 1}}, {corner, halfSquares(2)}));
  CHECK(plan.unplaced == std::vector<UnplacedPart>{{0, 1}});
}

TEST_CASE("outlines nest against a pinned one and round a defect") {
  Stock sheet{10_d, 30_d, 1};
  sheet.pinned = {{.part = 0, .x = 0_d, .y = 0_d, .angle = 180_d}};
  sheet.defects = {{0_d, 10_d, 10_d, 10_d}};
  CHECK(nestBy(jobOn({sheet}, {halfSquares(5)})).unplaced == std::vector<UnplacedPart>{{0, 1}});
}

TEST_CASE("a nest takes the cheaper of two strips, and each material its own") {
  Job job = jobOn({{.w = 10_d, .cost = 2_d}, {.w = 20_d, .cost = 3_d}}, {halfSquares(4), {10_d, 4_d}});
  job.parts[1].material = "Cork";
  CHECK(nestBy(job).cost == Cost(38_d));
}

TEST_CASE("a nest goes on from a plan, and keeps its layouts if it leaves pieces unplaced") {
  const Job job = jobOn({{20_d, 10_d}}, {halfSquares(4)});
  Plan start;
  start.layouts = {{.w = 20_d, .h = 10_d, .placements = {{0, 10_d, 0_d, 10_d, 10_d}}, .angles = {180_d}}};
  start.unplaced = {{0, 3}};
  start.cost = Cost(200_d);
  const Plan completed = pack(job, {.work = 50'000, .from = start});
  REQUIRE(completed.layouts.size() == 1);
  CHECK(completed.layouts[0].placements.size() == 4);
  CHECK(completed.layouts[0].placements[0] == start.layouts[0].placements[0]);

  Random random(7);
  const Job strip =
      jobOf(50_d, {randomShape(random), randomShape(random), randomShape(random), halfSquares(5)});
  const Plan good = nestBy(strip);
  CHECK(good.cost < nestBy(strip, 1).cost);
  CHECK(pack(strip, {.work = 1, .seed = 2, .from = good}).cost <= good.cost);
}

TEST_CASE("slices do not change the course of a nest, and siblings share their best") {
  Random random(7);
  const Job job =
      jobOf(50_d, {randomShape(random), randomShape(random), randomShape(random), halfSquares(5)});
  Run whole(job, {});
  whole.advance(20'000);
  Run sliced(job, {});
  for (std::int64_t work = 1'000; work <= 20'000; work += 1'000) sliced.advance(work);
  CHECK(whole.plan().layouts == sliced.plan().layouts);

  Run sibling = whole.sibling(1);
  sibling.advance(1);
  REQUIRE(sibling.totals().cost > whole.totals().cost);
  whole.meetSiblings();
  sibling.meetSiblings();
  CHECK(sibling.plan().layouts == whole.plan().layouts);
}

TEST_CASE("a nest that cannot be proved still ends by itself") {
  Run run(jobOf(12_d, {outlined({ringOf({{0, 0}, {10, 0}, {0, 10}})}, 2, {{0_d}})}), {});
  run.advance(100'000'000);
  CHECK(run.finished());
  CHECK_FALSE(run.plan().optimal());
}

TEST_CASE("outlines refuse rsra, and take their parameters by name") {
  const Job job = jobOf(25_d, {halfSquares(5)});
  CHECK_THROWS_WITH(pack(job, {.work = 1, .algorithm = "rsra"}), Catch::Contains("only rectangles"));
  CHECK(packWith({{}, {"nest.rowsInPiece=8"}}, job, {.work = 100}).unplaced.empty());
  CHECK_THROWS_AS(packWith({{}, {"nest.rowsInPiece=0"}}, job, {.work = 1}), InputError);
}

}  // namespace
}  // namespace snugpack
