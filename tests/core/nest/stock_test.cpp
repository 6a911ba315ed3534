#include <catch2/catch.hpp>

#include "nest/overlap/separator.hpp"
#include "nest/shapes/geometry.hpp"
#include "nest/stock/settling.hpp"
#include "nest/stock/stock_search.hpp"

namespace snugpack::nest {
namespace {

/// A task with one figure, whose points are in tens of rows.
Task taskOf(std::vector<Point> ring, std::int32_t count, std::vector<double> angles, Point sheet) {
  constexpr double kUnit = 10 * kCellsInRow;
  for (Point& point : ring) point = {kUnit * point.x, kUnit * point.y};
  const Supply supply{.bin = {kUnit * sheet.x, kUnit * sheet.y}, .count = count, .cost = 1, .area = 1};
  return {{{{ring}, count, std::move(angles)}}, {areaOf(ring)}, {supply}};
}

bool overlapsIn(Yard& yard, const Bin& bin, const std::vector<Pose>& poses) {
  Separator separator(yard.shapes, yard.gauge, yard.parameters, 1);
  separator.start({bin}, poses, 1, 1);
  return separator.bestLoss() > 0;
}

std::size_t piecesInLattice(const Task& task) {
  const Parameters parameters;
  Yard yard(task, parameters, 1);
  const Bin& bin = task.supplies[0].bin;
  BottomLeft placer(yard.shapes, bin);
  const std::vector<Pose> poses = Lattices(yard.shapes).band(0, bin, task.figures[0].count, placer);
  CHECK_FALSE(overlapsIn(yard, bin, poses));
  return poses.size();
}

TEST_CASE("a lattice pairs pieces that interlock") {
  CHECK(piecesInLattice(taskOf({{0, 0}, {4, 0}, {0, 4}}, 1'000, {0, 180}, {20, 20})) == 50);
  const std::vector<Point> ell{{0, 0}, {4, 0}, {4, 2}, {2, 2}, {2, 4}, {0, 4}};
  CHECK(piecesInLattice(taskOf(ell, 1'000, {0, 180}, {24, 24})) == 48);
}

TEST_CASE("a lattice moves every other line where that is closer") {
  const std::vector<Point> hexagon{{2, 0}, {4, 1}, {4, 3}, {2, 4}, {0, 3}, {0, 1}};
  CHECK(piecesInLattice(taskOf(hexagon, 1'000, {0}, {22, 31})) == 50);
}

TEST_CASE("a lattice leaves out what would lie on an obstacle") {
  Task task = taskOf({{0, 0}, {4, 0}, {4, 4}, {0, 4}}, 1'000, {0}, {20, 20});
  task.supplies[0].bin.obstacles = {{0, 5, 5}};
  CHECK(piecesInLattice(task) == 21);
}

TEST_CASE("the lattices of seeded polygons do not overlap") {
  Random random(1);
  for (int polygon = 0; polygon < 10; ++polygon) {
    std::vector<Point> ring;
    for (int corner = 0; corner < 9; ++corner) {
      const double reach = 0.3 + 3 * random.unit();
      ring.push_back({reach * directionOf(40 * corner).x, reach * directionOf(40 * corner).y});
    }
    CHECK(piecesInLattice(taskOf(ring, 1'000, {0, 90, 180, 270}, {40, 40})) >= 36);
  }
}

TEST_CASE("a piece that is added to repeated sheets is taken off the emptiest") {
  const Task task = taskOf({{0, 0}, {4, 0}, {4, 4}, {0, 4}}, 10, {0}, {13, 4});
  const Parameters parameters;
  Yard yard(task, parameters, 1);
  Settling settling(yard, {{{0, 5, {{}, {0, 0, 300}, {0, 0, 900}}}}, {0}, 50});
  std::optional<Nesting> settled;
  while (!settling.isOver()) settled = settling.step();
  REQUIRE(settled);
  yard.tidy(*settled);
  CHECK(yard.unplacedOf(*settled) == std::vector<std::int64_t>{0});
  CHECK(yard.spendingOf(*settled).cost == 4);
  for (const Nest& nest : *settled) CHECK_FALSE(overlapsIn(yard, task.supplies[0].bin, nest.poses));
}

TEST_CASE("the search empties a sheet that the first filling needed") {
  const Task task = taskOf({{0, 0}, {6, 0}, {5, 3}, {2, 4}}, 6, {0, 90, 180, 270}, {13, 10});
  const Parameters parameters;
  StockSearch search(task, parameters, 1);
  const Yard yard(task, parameters, 1);
  while (!search.best()) search.step();
  REQUIRE(yard.spendingOf(*search.best()).cost == 2);
  while (yard.spendingOf(*search.best()).cost > 1 && search.effort() < 20'000'000) search.step();
  CHECK(yard.spendingOf(*search.best()).cost == 1);
}

}  // namespace
}  // namespace snugpack::nest
