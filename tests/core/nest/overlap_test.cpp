#include <catch2/catch.hpp>
#include <cmath>

#include "nest/overlap/depth_gauge.hpp"
#include "nest/shapes/geometry.hpp"
#include "nest/shapes/raster.hpp"
#include "nest/shortening.hpp"
#include "support/random.hpp"

namespace snugpack::nest {
namespace {

std::vector<Point> raggedStar(Random& random, int points, double size) {
  std::vector<Point> ring;
  for (int point = 0; point < points; ++point) {
    const Point way = directionOf((point + random.unit() / 2) * 360 / points);
    const double reach = size * (points > 30 ? 0.48 + random.unit() / 50 : 0.1 + 0.4 * random.unit());
    ring.push_back({size / 2 + reach * way.x, size / 2 + reach * way.y});
  }
  return ring;
}

bool covers(const Raster& raster, Point point) {
  const auto row = static_cast<std::int32_t>(std::floor(point.y / kCellsInRow));
  const double up = point.y / kCellsInRow - row;
  return std::any_of(raster.slabs.begin(), raster.slabs.end(), [&](const Slab& slab) {
    if (row < slab.firstRow || row >= slab.endRow) return false;
    const std::int32_t at = slab.start + 2 * (row - slab.firstRow);
    const auto side = [&](const auto& ends) { return ends[at] + up * (ends[at + 1] - ends[at]); };
    return side(raster.lefts) <= point.x + 1e-9 && point.x - 1e-9 <= side(raster.rights);
  });
}

double areaOfRaster(const Raster& raster) {
  double area = 0;
  for (std::size_t at = 0; at < raster.lefts.size(); ++at) area += raster.rights[at] - raster.lefts[at];
  return area * kCellsInRow / 2;
}

std::vector<Point> rectangleOf(double x, double y, double w, double h) {
  return {{x, y}, {x + w, y}, {x + w, y + h}, {x, y + h}};
}

TEST_CASE("a raster covers all that lies within the radius of its outline") {
  Random random(1);
  for (int round = 0; round < 60; ++round) {
    const std::vector<Point> ring = raggedStar(random, round % 3 == 0 ? 60 : 3 + round % 11, 1500);
    const double radius = std::array{0.0, kRoundingRoom, 3.0, 90.0}[round % 4];
    const Raster raster = rasterOf({ring}, radius);
    int missed = 0;
    for (int probe = 0; probe < 1000; ++probe) {
      const std::size_t edge = random.below(ring.size());
      const Point from = ring[edge];
      const Point to = ring[(edge + 1) % ring.size()];
      const double along = probe % 2 == 0 ? 0 : random.unit();
      const Point way = directionOf(360 * random.unit());
      const Point point{from.x + along * (to.x - from.x) + radius * way.x,
                        from.y + along * (to.y - from.y) + radius * way.y};
      missed += covers(raster, point) ? 0 : 1;
    }
    CAPTURE(round);
    REQUIRE(missed == 0);
  }
}

TEST_CASE("a raster adds nothing to an outline that lies on the grid, and leaves its hole open") {
  CHECK(areaOfRaster(rasterOf({{{0, 0}, {320, 0}, {0, 160}}}, 0)) == 320 * 160 / 2.0);
  const Raster frame = rasterOf({rectangleOf(0, 0, 320, 320), rectangleOf(80, 80, 160, 160)}, 0);
  CHECK(areaOfRaster(frame) == 320 * 320 - 160 * 160);
  CHECK_FALSE(covers(frame, {160, 161}));
  const Slab grown = rasterOf({rectangleOf(32, 32, 320, 160)}, 32).box;
  CHECK(std::array<int, 4>{grown.left, grown.right, grown.firstRow, grown.endRow} ==
        std::array{0, 384, 0, 224 / kCellsInRow});
}

TEST_CASE("the depth of an overlap is the shorter way out") {
  const std::vector<Figure> figures{{{rectangleOf(0, 0, 320, 320)}, 2, {0}}};
  Shapes shapes(figures);
  shapes.withRasters(0);
  DepthGauge gauge(shapes, GENERATE(0.0, 1e6));
  CHECK(gauge.depth(0, 0, 290, 0) == 30);
  CHECK(gauge.depth(0, 0, -16, 272 / kCellsInRow) == 48);
}

TEST_CASE("shapes have a depth exactly where they overlap, with tables and without") {
  Random random(2);
  std::vector<Figure> figures;
  for (const int points : {4, 9, 25}) figures.push_back({{raggedStar(random, points, 1200)}, 1, {0, 37}});
  Shapes shapes(figures);
  DepthGauge gauge(shapes, GENERATE(0.0, 1e6));
  std::array<int, 2> seen{};
  for (int round = 0; round < 4000; ++round) {
    const auto a = static_cast<std::int32_t>(random.below(shapes.count()));
    const auto b = static_cast<std::int32_t>(random.below(shapes.count()));
    const Slab& ofA = shapes.withRasters(a).rows.box;
    const Slab& ofB = shapes.withRasters(b).rows.box;
    const auto x =
        static_cast<std::int32_t>(random.between(ofA.left - ofB.right + 1, ofA.right - ofB.left - 1));
    const auto rows = static_cast<std::int32_t>(
        random.between(ofA.firstRow - ofB.endRow + 1, ofA.endRow - ofB.firstRow - 1));
    const bool overlap = gauge.overlap(a, b, x, rows);
    REQUIRE((gauge.depth(a, b, x, rows) > 0) == overlap);
    ++seen[overlap ? 1 : 0];
  }
  CHECK(std::min(seen[0], seen[1]) > 500);
}

TEST_CASE("shortening turns a stack of triangles into squares") {
  const std::vector<Figure> figures{{{{{0, 0}, {640, 0}, {0, 640}}}, 8, {0, 180}}};
  Shapes shapes(figures);
  const Parameters parameters;
  DepthGauge gauge(shapes, parameters.tableLines);
  std::vector<Pose> stack(8);
  for (std::int32_t piece = 0; piece < 8; ++piece) stack[piece].row = piece * 640 / kCellsInRow;
  Shortening search(shapes, gauge, parameters, 1);
  search.start({{1280, 8 * 640}}, stack);
  for (int steps = 0; steps < 200'000 && search.length() > 1280; ++steps) search.step();
  CHECK(search.length() == 1280);
}

}  // namespace
}  // namespace snugpack::nest
