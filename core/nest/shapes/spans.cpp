#include "nest/shapes/spans.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <numeric>
#include <span>
#include <tuple>

namespace snugpack::nest {
namespace {

/// What one edge, or one convex piece of the grown border, has in one row.
struct Trace {
  std::int32_t row = 0;
  std::uint32_t start = 0;  ///< Of its corners.
  std::uint32_t end = 0;
  bool crossesMiddle = false;  ///< An edge of a ring that crosses the middle of the row.
  double least = 0;
  double most = 0;
};

class Tracer {
 public:
  std::vector<Trace> traces;
  std::vector<Point> corners;  ///< With y from 0 at the row's bottom to 1 at its top.

  /// `convex` is an edge of a ring or lies round one, unless the edge's ends are left out.
  void add(std::span<const Point> convex, Point from = {}, Point to = {}) {
    const auto [lowest, highest] =
        std::minmax_element(convex.begin(), convex.end(), [](Point a, Point b) { return a.y < b.y; });
    for (auto row = static_cast<std::int32_t>(std::floor(lowest->y / kCellsInRow));
         row * kCellsInRow < highest->y; ++row) {
      const double bottom = row * kCellsInRow;
      const double middle = bottom + kCellsInRow / 2.0;
      Trace trace{row, static_cast<std::uint32_t>(corners.size())};
      for (std::size_t side = 0; side < (convex.size() == 2 ? 1 : convex.size()); ++side)
        clip(convex[side], convex[side + 1 == convex.size() ? 0 : side + 1], bottom);
      trace.end = static_cast<std::uint32_t>(corners.size());
      trace.crossesMiddle = (from.y <= middle) != (to.y <= middle);
      trace.least = trace.most = corners.back().x;
      for (std::uint32_t corner = trace.start; corner < trace.end; ++corner) {
        trace.least = std::min(trace.least, corners[corner].x);
        trace.most = std::max(trace.most, corners[corner].x);
      }
      traces.push_back(trace);
    }
  }

 private:
  void clip(Point from, Point to, double bottom) {
    if (from.y > to.y) std::swap(from, to);
    const double top = bottom + kCellsInRow;
    if (to.y < bottom || from.y > top) return;
    // Multiplying first keeps whole results whole.
    const auto xAt = [&](double y) { return from.x + (y - from.y) * (to.x - from.x) / (to.y - from.y); };
    corners.push_back(from.y < bottom ? Point{xAt(bottom), 0}
                                      : Point{from.x, (from.y - bottom) / kCellsInRow});
    corners.push_back(to.y > top ? Point{xAt(top), 1} : Point{to.x, (to.y - bottom) / kCellsInRow});
  }
};

Point unitOf(Point vector) {
  const double length = std::sqrt(vector.x * vector.x + vector.y * vector.y);
  return {vector.x / length, vector.y / length};
}

Point beside(Point at, Point direction, double distance) {
  if (direction.x != 0 && direction.y != 0) distance += kRoundingRoom;
  return {at.x + direction.x * distance, at.y + direction.y * distance};
}

/// Tangents this close lie within 2% of the radius of their arc.
constexpr double kLeastCosine = 0.92;
/// Below this many cells, a square corner is as good as a round one.
constexpr double kSlightRadius = 0.25;

/// Adds the corners of tangents round the arc between two directions, which are less than a half turn apart.
void addArc(std::vector<Point>& fan, Point centre, Point from, Point to, double radius) {
  const double cosine = from.x * to.x + from.y * to.y;
  const Point middle = unitOf({from.x + to.x, from.y + to.y});
  if (cosine < kLeastCosine) {
    addArc(fan, centre, from, middle, radius);
    addArc(fan, centre, middle, to, radius);
    return;
  }
  const auto reach = [&](Point side) { return side.x == 0 || side.y == 0 ? radius : radius + kRoundingRoom; };
  const double sine = from.x * to.y - from.y * to.x;
  Point corner = beside(centre, middle, radius * std::sqrt(2 / (1 + cosine)));
  // A tangent along an axis stays exact, or rectangles could not lie just the spacing apart.
  for (const Point side : {from, to}) {
    if (side.y == 0 && sine != 0) corner.x = centre.x + side.x * reach(side);
    if (side.x == 0 && sine != 0) corner.y = centre.y + side.y * reach(side);
  }
  fan.push_back(corner);
}

/// The fan on the outer side of a corner, between the ways into it and out of it.
void addFan(Tracer& tracer, Point at, Point in, Point out, double radius) {
  const double side = in.x * out.y - in.y * out.x >= 0 ? 1 : -1;
  const Point from{side * in.y, -side * in.x};
  const Point to{side * out.y, -side * out.x};
  std::vector<Point> fan{at, beside(at, from, radius)};
  if (in.x * out.x + in.y * out.y < 0) {
    const Point tip = unitOf({in.x - out.x, in.y - out.y});
    addArc(fan, at, from, tip, radius);
    addArc(fan, at, tip, to, radius);
  } else {
    addArc(fan, at, from, to, radius);
  }
  fan.push_back(beside(at, to, radius));
  tracer.add(fan);
}

/// All that lies within `radius` of a ring: a band along each edge. At a corner the bands run on until they
/// meet, or if that would add too much, there is a fan between them.
void addBorder(Tracer& tracer, const std::vector<Point>& ring, double radius) {
  const std::size_t count = ring.size();
  std::vector<Point> ways(count);
  for (std::size_t index = 0; index < count; ++index) {
    const Point to = ring[(index + 1) % count];
    ways[index] = unitOf({to.x - ring[index].x, to.y - ring[index].y});
  }
  std::vector<double> runsOn(count);
  for (std::size_t index = 0; index < count; ++index) {
    const Point in = ways[(index + count - 1) % count];
    const Point out = ways[index];
    const double cosine = in.x * out.x + in.y * out.y;
    if (radius < kSlightRadius) {
      runsOn[index] = radius;
    } else if (cosine >= kLeastCosine) {
      runsOn[index] = radius * std::abs(in.x * out.y - in.y * out.x) / (1 + cosine);
    } else {
      addFan(tracer, ring[index], in, out, radius);
    }
  }
  for (std::size_t index = 0; index < count; ++index) {
    const std::size_t next = (index + 1) % count;
    const Point way = ways[index];
    const Point from = beside(ring[index], {-way.x, -way.y}, runsOn[index]);
    const Point to = beside(ring[next], way, runsOn[next]);
    const Point right{way.y, -way.x};
    const Point left{-way.y, way.x};
    tracer.add(std::array{beside(from, right, radius), beside(to, right, radius), beside(to, left, radius),
                          beside(from, left, radius)},
               ring[index], ring[next]);
  }
}

/// A line from the row's bottom to its top with all the corners on its right, or for `sign` -1 on its left.
std::array<std::int16_t, 2> sideOf(const Tracer& tracer, std::span<const Trace> traces, double sign) {
  const auto forEach = [&](auto visit) {
    for (const Trace& trace : traces) {
      for (std::uint32_t at = trace.start; at < trace.end; ++at)
        visit(sign * tracer.corners[at].x, tracer.corners[at].y);
    }
  };
  constexpr double kNone = std::numeric_limits<double>::max();
  double least = kNone;
  std::array ends{kNone, kNone};
  forEach([&](double x, double y) {
    least = std::min(least, x);
    if (y == 0 || y == 1) ends[y == 1] = std::min(ends[y == 1], x);
  });
  if (ends[0] == kNone || ends[1] == kNone) ends = {least, least};
  double bulge = 0;
  forEach([&](double x, double y) {
    if (y > 0 && y < 1) bulge = std::max(bulge, ends[0] + (ends[1] - ends[0]) * y - x);
  });
  ends = {ends[0] - bulge, ends[1] - bulge};
  // No end may stick out beyond the corners, or pieces with flat sides could not lie just the spacing apart.
  if (const bool outer = ends[1] < ends[0]; ends[outer] < least) {
    double slope = kNone;
    forEach([&](double x, double y) {
      if (const double away = outer ? 1 - y : y; away > 0) slope = std::min(slope, (x - least) / away);
    });
    ends[outer] = least;
    ends[!outer] = least + slope;
  }
  return {static_cast<std::int16_t>(sign * std::floor(ends[0])),
          static_cast<std::int16_t>(sign * std::floor(ends[1]))};
}

/// Between two traces that do not overlap lies no edge, so there the whole row is inside or outside.
void addSpans(const Tracer& tracer, std::span<const Trace> row, std::vector<Span>& spans) {
  for (std::size_t start = 0, end = 0; start < row.size(); start = end) {
    bool isInside = false;
    for (double reach = row[start].least; end < row.size() && (isInside || row[end].least <= reach); ++end) {
      reach = std::max(reach, row[end].most);
      isInside = isInside != row[end].crossesMiddle;
    }
    const std::span<const Trace> joined = row.subspan(start, end - start);
    spans.push_back({sideOf(tracer, joined, 1), sideOf(tracer, joined, -1)});
  }
}

}  // namespace

RowSpans spansOf(const Rings& rings, double radius) {
  Tracer tracer;
  for (std::vector<Point> ring : rings) {
    ring.erase(std::unique(ring.begin(), ring.end()), ring.end());
    if (ring.size() > 1 && ring.front() == ring.back()) ring.pop_back();
    if (radius > 0 && ring.size() > 1) {
      addBorder(tracer, ring, radius);
      continue;
    }
    for (std::size_t index = 0; index < ring.size(); ++index) {
      const std::array edge{ring[index], ring[(index + 1) % ring.size()]};
      tracer.add(edge, edge[0], edge[1]);
    }
  }
  const auto [lowest, highest] =
      std::minmax_element(tracer.traces.begin(), tracer.traces.end(),
                          [](const Trace& a, const Trace& b) { return a.row < b.row; });
  RowSpans rows{lowest->row, {}, {0}};
  std::vector<std::size_t> ends(highest->row - lowest->row + 1);
  for (const Trace& trace : tracer.traces) ++ends[trace.row - rows.firstRow];
  std::exclusive_scan(ends.begin(), ends.end(), ends.begin(), std::size_t{0});
  std::vector<Trace> byRow(tracer.traces.size());
  for (const Trace& trace : tracer.traces) byRow[ends[trace.row - rows.firstRow]++] = trace;
  std::size_t start = 0;
  for (const std::size_t end : ends) {
    const std::span<Trace> row = std::span(byRow).subspan(start, end - start);
    std::sort(row.begin(), row.end(), [](const Trace& a, const Trace& b) {
      return std::tie(a.least, a.start) < std::tie(b.least, b.start);
    });
    addSpans(tracer, row, rows.spans);
    rows.starts.push_back(static_cast<std::uint32_t>(rows.spans.size()));
    start = end;
  }
  return rows;
}

}  // namespace snugpack::nest
