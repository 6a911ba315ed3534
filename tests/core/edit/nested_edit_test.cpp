#include <catch2/catch.hpp>

#include "edit/edit.hpp"
#include "problem/verify.hpp"
#include "support/nests.hpp"

namespace snugpack {
namespace {

JobAndPlan plannedWedges() {
  const Job job = wedgeJob();
  return {job, wedgePlan(job)};
}

TEST_CASE("of two pieces with one box, only the one meant is pinned, freed or moved") {
  const Edited pinned = pinPiece(pinPiece(plannedWedges(), {0, 1}), {0, 0});
  CHECK(pinned.job.stock.back().pinned == std::vector<Pin>{pinAt(0, 0_d, 0_d, 180_d), {}});
  CHECK(pinPiece(pinned, {0, 1}, false).job.stock.back().pinned == std::vector<Pin>{{}});

  const Edited moved = movePiece(pinned, {0, 1}, {5_d, 50_d});
  CHECK(moved.plan.unplaced.empty());
  CHECK(pinOf(moved.plan.layouts[0], moved.piece.value()) == pinAt(0, 5_d, 50_d, 180_d));
  CHECK(moved.plan.layouts[0].angles == std::vector{0_d, 0_d, 180_d, 180_d});
}

TEST_CASE("a move is judged by outlines, and turns only as the part allows") {
  JobAndPlan from = plannedWedges();
  CHECK_FALSE(whyNotMove(from, {0, 1}, {0_d, 1_d}));
  CHECK(whyNotMove(from, {0, 1}, {.x = 0_d, .y = 1_d, .angle = 0_d}) ==
        "There it would overlap a piece of part 1.");
  CHECK(whyNotMove(from, {0, 1}, {.x = 0_d, .y = 50_d, .angle = 10_d}) ==
        "This part may not lie at that angle.");
  const auto angleOnceMoved = [&](const Destination& to) {
    return movePiece(from, {0, 1}, to).plan.layouts[0].angles.back();
  };
  CHECK(angleOnceMoved({.x = 0_d, .y = 50_d, .turn = true}) == 270_d);
  CHECK(angleOnceMoved({.x = 0_d, .y = 50_d, .rotated = false}) == 180_d);
  from.job.angles = Angles{{0_d, 180_d}};
  CHECK(angleOnceMoved({.x = 0_d, .y = 50_d, .turn = true}) == 0_d);
  from.job.angles = Angles{.any = true};
  CHECK(angleOnceMoved({.x = 0_d, .y = 50_d, .angle = 12.5_d}) == 12.5_d);
}

TEST_CASE("a defect spoils only the outline that it lies on") {
  const Edited edited = addDefect(plannedWedges(), 0, {1_d, 1_d, 2_d, 2_d});
  CHECK(edited.plan.layouts[0].angles == std::vector{180_d, 0_d, 180_d});
  CHECK(edited.plan.unplaced == std::vector<UnplacedPart>{{0, 1}});
}

TEST_CASE("a nested sheet that is cut keeps its pieces when their outline changes") {
  const Edited cut = markCut(pinPiece(plannedWedges(), {0, 0}), 0);
  CHECK(cut.job.stock[cut.plan.layouts[0].stock].pinned.size() == 4);
  CHECK(undoCut(cut, 0).plan.layouts[0].angles == cut.plan.layouts[0].angles);
  CHECK(cutAgain(cut, 0).plan.unplaced.empty());

  Job job = cut.job;
  job.parts[0] = partWithin({ringThrough({0, 0, 40, 0, 20, 30})}, 4);
  const JobAndPlan after = editJob(cut, job);
  CHECK(after.job.parts.at(1).outline == wedgePart().outline);
  CHECK(after.plan.layouts.at(0).angles == cut.plan.layouts[0].angles);
  CHECK(after.plan.unplaced == std::vector<UnplacedPart>{{0, 4}});
}

TEST_CASE("a nested plan is carried over an edit as far as it holds") {
  const JobAndPlan before = plannedWedges();
  Job job = before.job;
  job.parts.insert(job.parts.begin(), partWithin({ringThrough({0, 0, 40, 0, 20, 30})}, 4));
  const Plan plan = editJob(before, job).plan;
  CHECK(plan.layouts.at(0).placements[0].part == 1);
  CHECK(plan.layouts[0].angles == before.plan.layouts[0].angles);

  job = before.job;
  job.parts[0].quantity = 2;
  CHECK(editJob(before, job).plan.layouts.at(0).angles == std::vector{0_d, 180_d});
  job.rotate = false;
  CHECK(editJob(before, job).plan.layouts.empty());
}

}  // namespace
}  // namespace snugpack
