#include "problem/outline.hpp"

#include <catch2/catch.hpp>

#include "problem/turning.hpp"
#include "problem/verify.hpp"
#include "samples.hpp"

using namespace snugpack;

namespace {

/// A comb with so many teeth, and a hole in its back.
Part combOf(std::int64_t teeth, Decimal step, Decimal origin) {
  const auto at = [&](std::int64_t x, std::int64_t y) {
    return Vertex{origin + step * x, origin + step * y};
  };
  Part part;
  part.outline = {{at(2 * teeth, 0), at(0, 0)}, {at(1, 1), at(2, 1), at(1, 2)}};
  for (std::int64_t x = 0; x <= 2 * teeth; ++x) part.outline[0].push_back(at(x, 3 + x % 2));
  takeSizeOfOutline(part);
  return part;
}

/// Combs at odd angles above one another, the first of them pinned, and a rectangle of another material.
LinkedPlan stackedCombs(Random& random) {
  const Decimal step = Decimal::parse(std::array{"1", "0.01", "0.39370078740157480315"}[random.below(3)]);
  Job job;
  job.angles = Angles{{}, true};
  job.stock = {{.w = step * 100}, {.w = step * 9, .material = "Oak"}};
  StockLayout nested{.w = step * 100};
  for (std::int32_t index = 0; index < 4; ++index) {
    const Decimal angle = Decimal::parse(std::array{"0", "90", "33.125", "359.999"}[random.below(4)]);
    Part& part = job.parts.emplace_back(combOf(random.between(2, 9), step, step * random.between(-50, 50)));
    if (random.chance(0.5)) part.angles = Angles{{angle, Decimal(-45)}};
    if (random.chance(0.5)) part.drawing = "Kämme " + std::to_string(index) + ".dxf";
    const Placement piece = placementAt(job, index, step * random.between(0, 50), nested.h, angle);
    if (index == 0) job.stock[0].pinned = {{0, piece.x, piece.y, piece.rotated, angle}};
    nested.placements.push_back(piece);
    nested.angles.push_back(angle);
    nested.h = piece.y + piece.h;
  }
  job.parts.push_back({.w = step, .h = step * 2, .rotate = false, .material = "Oak"});
  Plan plan;
  plan.layouts = {nested, {1, "Oak", 1, step * 9, step * 2, {{4, {}, {}, step, step * 2}}}};
  for (const Tally& tally : talliesOf(job, plan)) plan.cost = plan.cost + tally.cost;
  return {job, plan};
}

}  // namespace

TEST_CASE("A link carries outlines, angles, drawings and nested pieces exactly") {
  Random random(5);
  for (int round = 0; round < 30; ++round) {
    const auto [job, plan] = stackedCombs(random);
    const std::string fragment = writeLink(job, plan);
    CHECK(fragment.starts_with("3."));
    const LinkedPlan opened = readLink(fragment);
    CHECK(opened.job == job);
    CHECK(opened.plan.layouts == plan.layouts);
  }
}

TEST_CASE("A link with outlines that was altered is refused, or holds a valid plan") {
  Random random(6);
  for (int round = 0; round < 500; ++round) {
    const auto [job, plan] = stackedCombs(random);
    link::Payload payload = link::unseal(writeLink(job, plan));
    payload.bytes[random.below(payload.bytes.size())] = static_cast<char>(random.next());
    try {
      const LinkedPlan opened = readLink(link::seal(payload));
      CHECK_FALSE(findPlanFault(opened.job, opened.plan));
    } catch (const InputError& error) {
      CHECK(error.code.starts_with("link-"));
    }
  }
}

TEST_CASE("A link states its limit on points") {
  Job job;
  job.width = Decimal(100'000);
  job.parts.assign(link::kMaxPointsInLink / 10'000, combOf(5'000, Decimal(1), Decimal()));
  CHECK_THROWS_WITH(link::compress({job, {}}), Catch::Contains("at most 100000 points"));
}
