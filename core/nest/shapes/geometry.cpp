#include "nest/shapes/geometry.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <tuple>

namespace snugpack::nest {
namespace {

double turnOf(Point from, Point over, Point to) {
  return (over.x - from.x) * (to.y - from.y) - (over.y - from.y) * (to.x - from.x);
}

}  // namespace

bool isRightAngle(double degrees) {
  return std::fmod(degrees, 90) == 0;
}

Point directionOf(double degrees) {
  const double quarters = std::floor(degrees / 90 + 0.5);
  const double radians = (degrees - 90 * quarters) * std::numbers::pi / 180;
  // Taylor's series, by Horner's rule.
  Point direction{1, 1};
  for (int power = 20; power > 0; power -= 2) {
    direction.x = 1 - direction.x * radians * radians / (power * (power - 1));
    direction.y = 1 - direction.y * radians * radians / (power * (power + 1));
  }
  direction.y *= radians;
  for (int quarter = static_cast<int>(std::fmod(quarters, 4) + 4) % 4; quarter > 0; --quarter)
    direction = {-direction.y, direction.x};
  return direction;
}

double degreesOf(Point direction) {
  double degrees = direction.y < 0 || (direction.y == 0 && direction.x < 0) ? 180 : 0;
  for (int halvings = 0; halvings < 44; ++halvings) {
    const double more = degrees + std::ldexp(90, -halvings);
    if (turnOf({}, directionOf(more), direction) >= 0) degrees = more;
  }
  return degrees;
}

// Andrew's monotone chain (doi:10.1016/0020-0190(79)90072-3).
std::vector<Point> convexHullOf(const Rings& rings) {
  std::vector<Point> points;
  for (const auto& ring : rings) points.insert(points.end(), ring.begin(), ring.end());
  std::sort(points.begin(), points.end(),
            [](Point a, Point b) { return std::tie(a.x, a.y) < std::tie(b.x, b.y); });
  std::vector<Point> hull;
  for (int chain = 0; chain < 2; ++chain) {
    const std::size_t start = hull.size();
    for (const Point point : points) {
      while (hull.size() >= start + 2 && turnOf(hull[hull.size() - 2], hull.back(), point) <= 0)
        hull.pop_back();
      hull.push_back(point);
    }
    hull.pop_back();
    std::reverse(points.begin(), points.end());
  }
  return hull;
}

double areaOf(const std::vector<Point>& ring) {
  double twice = 0;
  for (std::size_t index = 2; index < ring.size(); ++index)
    twice += turnOf(ring[0], ring[index - 1], ring[index]);
  return std::abs(twice) / 2;
}

Box boxOf(const Rings& rings) {
  Box box{rings.front().front(), rings.front().front()};
  for (const auto& ring : rings) {
    for (const auto [x, y] : ring) {
      box = {{std::min(box.low.x, x), std::min(box.low.y, y)},
             {std::max(box.high.x, x), std::max(box.high.y, y)}};
    }
  }
  return box;
}

Rings placed(Rings rings, double degrees, Point corner) {
  const auto [cosine, sine] = directionOf(degrees);
  for (auto& ring : rings) {
    for (Point& at : ring) at = {at.x * cosine - at.y * sine, at.x * sine + at.y * cosine};
  }
  const Point low = boxOf(rings).low;
  for (auto& ring : rings) {
    for (Point& at : ring) at = {at.x - low.x + corner.x, at.y - low.y + corner.y};
  }
  return rings;
}

}  // namespace snugpack::nest
