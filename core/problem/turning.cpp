#include "problem/turning.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>

#include "problem/digits.hpp"
#include "problem/outline.hpp"

namespace snugpack {
namespace {

constexpr double kRadiansPerDegree = std::numbers::pi / 180;

double inTicks(Decimal number) {
  return static_cast<double>(number.ticks());
}

/// A part's points in ticks, from the lower left of its box, so that their errors are a share of its size.
std::vector<PlacedPoint> pointsFromCorner(const Job& job, const Part& part) {
  const std::vector<Ring> rectangle = part.outline.empty() ? ringsOf(job, part) : std::vector<Ring>();
  const OutlineBox box = boxOf(part.outline);
  std::vector<PlacedPoint> points;
  for (const Ring& ring : part.outline.empty() ? rectangle : part.outline) {
    for (const auto& [x, y] : ring) points.push_back({inTicks(x - box.x), inTicks(y - box.y)});
  }
  return points;
}

/// The turned points that lie furthest out.
struct Extremes {
  PlacedPoint left, right, bottom, top;

  Extremes(const std::vector<PlacedPoint>& points, Rotation turn) {
    if (!points.empty()) left = right = bottom = top = turn(points.front());
    for (const PlacedPoint& unturned : points) {
      const PlacedPoint point = turn(unturned);
      if (point.x < left.x) left = point;
      if (point.x > right.x) right = point;
      if (point.y < bottom.y) bottom = point;
      if (point.y > top.y) top = point;
    }
  }
};

/// For how many radians two points surely stay more than `room` apart along an axis. They are `along` apart
/// now, which grows at the rate `growth`, and its second derivative is at most their distance.
double radiansStillTooLong(double along, double growth, double room) {
  if (along <= room) return 0;
  const double distance = std::sqrt(along * along + growth * growth);
  return (growth + std::sqrt(growth * growth + 2 * distance * (along - room))) / distance;
}

}  // namespace

Rotation rotationBy(Decimal degrees) {
  const Decimal angle = withinTurn(degrees);
  const auto quarters = static_cast<int>((angle + Decimal(45)).ticks() / Decimal(90).ticks());
  const double x = inTicks(angle - Decimal(90) * quarters) / inTicks(Decimal(1)) * kRadiansPerDegree;
  // Taylor's series by Horner's rule, since the last digit of std::sin differs between platforms.
  double cos = 1;
  double sin = 1;
  for (int n = 20; n > 0; n -= 2) {
    cos = 1 - cos * x * x / (n * (n - 1));
    sin = 1 - sin * x * x / (n * (n + 1));
  }
  sin *= x;
  return std::array<Rotation, 4>{{{cos, sin}, {-sin, cos}, {-cos, -sin}, {sin, -cos}}}[quarters % 4];
}

CutSize turnedSizeOf(const Job& job, const Part& part, Decimal degrees) {
  const CutSize size = cutSizeOf(job, part);
  if (isRightAngle(degrees)) return isSideways(degrees) ? CutSize{size.h, size.w} : size;
  // A power of ten that is far above the error of doubles, and at most 1e-10 of the size.
  const Decimal step = stepForDigits(std::max(size.w, size.h), 11);
  const auto roundedUp = [&](double ticks) {
    return step * (static_cast<std::int64_t>(ticks / inTicks(step)) + 2);
  };
  const Extremes far(pointsFromCorner(job, part), rotationBy(degrees));
  return {roundedUp(far.right.x - far.left.x), roundedUp(far.top.y - far.bottom.y)};
}

Placement placementAt(const Job& job, std::int32_t part, Decimal x, Decimal y, Decimal degrees) {
  const auto [w, h] = turnedSizeOf(job, job.parts[part], degrees);
  return {part, x, y, w, h, isSideways(degrees)};
}

std::vector<std::vector<PlacedPoint>> placedRings(const Job& job, const Placement& piece, Decimal degrees) {
  const Part& part = job.parts[piece.part];
  const std::vector<PlacedPoint> points = pointsFromCorner(job, part);
  const Rotation turn = rotationBy(degrees);
  const Extremes far(points, turn);
  const PlacedPoint corner{piece.x.toDouble(), piece.y.toDouble()};
  const double unit = inTicks(Decimal(1));
  std::vector<std::vector<PlacedPoint>> rings;
  auto next = points.begin();
  for (const Ring& ring : ringsOf(job, part)) {
    for (PlacedPoint& placed : rings.emplace_back(ring.size())) {
      const auto [x, y] = turn(*next++);
      placed = {corner.x + (x - far.left.x) / unit, corner.y + (y - far.bottom.y) / unit};
    }
  }
  return rings;
}

std::optional<Decimal> angleThatFits(const Job& job, const Part& part, Decimal w, std::optional<Decimal> h) {
  const CutSize size = cutSizeOf(job, part);
  if (size.w <= w && size.h <= h.value_or(size.h)) return Decimal();
  if (size.h <= w && size.w <= h.value_or(size.w)) return Decimal(90);

  // Conservative advancement: each step skips only angles at which the box is too large. It aims past what it
  // accepts, so that the steps do not dwindle.
  constexpr Decimal::Ticks kTicksPerStep = 10'000'000'000;
  const double spare = 1e-9 * inTicks(std::max(size.w, size.h)) + 2;
  const double width = inTicks(w) - spare;
  const double height = inTicks(h.value_or(size.w + size.h)) - spare;
  const std::vector<PlacedPoint> points = pointsFromCorner(job, part);
  for (Decimal angle = Decimal::fromTicks(kTicksPerStep); angle < Decimal(180);) {
    const auto [left, right, bottom, top] = Extremes(points, rotationBy(angle));
    if (right.x - left.x <= width && top.y - bottom.y <= height) return angle;
    const double radians = std::max(radiansStillTooLong(right.x - left.x, left.y - right.y, width - spare),
                                    radiansStillTooLong(top.y - bottom.y, top.x - bottom.x, height - spare));
    const double steps = std::fmin(radians / kRadiansPerDegree, 180) * inTicks(Decimal(1)) / kTicksPerStep;
    angle = angle + Decimal::fromTicks(kTicksPerStep) * (static_cast<std::int64_t>(steps) + 1);
  }
  return std::nullopt;
}

}  // namespace snugpack
