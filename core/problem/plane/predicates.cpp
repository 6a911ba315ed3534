#include "problem/plane/predicates.hpp"

#include <algorithm>
#include <cmath>

#include "problem/limits.hpp"
#include "problem/plane/wide.hpp"

namespace snugpack::plane {
namespace {

/// A number in doubles, with the sum of the magnitudes of its terms.
struct Estimate {
  /// No formula here rounds 40 times in a row, each time by at most 2^-53.
  static constexpr double kError = 1e-14;

  double value;
  double magnitude;

  Estimate(double value, double magnitude) : value(value), magnitude(magnitude) {}
  explicit Estimate(Decimal number)
      : value(static_cast<double>(number.ticks())), magnitude(std::abs(value)) {}

  Estimate operator+(Estimate other) const { return {value + other.value, magnitude + other.magnitude}; }
  Estimate operator-(Estimate other) const { return {value - other.value, magnitude + other.magnitude}; }
  Estimate operator*(Estimate other) const { return {value * other.value, magnitude * other.magnitude}; }
};

/// The sign of a polynomial, which is written once for both kinds of number.
template <typename Formula, typename... Lengths>
int signOf(Formula formula, Lengths... lengths) {
  const Estimate estimate = formula(Estimate(lengths)...);
  if (estimate.magnitude == 0) return 0;
  if (std::abs(estimate.value) > Estimate::kError * estimate.magnitude) return estimate.value > 0 ? 1 : -1;
  return formula(Wide(lengths)...).sign();
}

int dotSign(const Vertex& a, const Vertex& b) {
  return signOf([](auto ax, auto ay, auto bx, auto by) { return ax * bx + ay * by; }, a.x, a.y, b.x, b.y);
}

bool isShorterThan(const Vertex& a, Decimal length) {
  return signOf([](auto x, auto y, auto d) { return x * x + y * y - d * d; }, a.x, a.y, length) < 0;
}

}  // namespace

bool isInRange(const Vertex& point) {
  return std::min(point.x, point.y) >= Decimal(-kMaxSize) && std::max(point.x, point.y) <= Decimal(kMaxSize);
}

int turnSign(const Vertex& a, const Vertex& b) {
  return signOf([](auto ax, auto ay, auto bx, auto by) { return ax * by - ay * bx; }, a.x, a.y, b.x, b.y);
}

int sideOf(const Segment& segment, const Vertex& point) {
  return point == segment.to ? 0 : turnSign(segment.to - segment.from, point - segment.from);
}

bool comesBefore(const Vertex& a, const Vertex& b) {
  const auto isInFirstHalf = [](const Vertex& v) {
    return v.y > Decimal() || (v.y == Decimal() && v.x < Decimal());
  };
  if (isInFirstHalf(a) != isInFirstHalf(b)) return isInFirstHalf(a);
  return a != b && turnSign(a, b) > 0;
}

bool liesOn(const Segment& segment, const Vertex& point) {
  const auto& [from, to] = segment;
  return std::min(from.x, to.x) <= point.x && point.x <= std::max(from.x, to.x) &&
         std::min(from.y, to.y) <= point.y && point.y <= std::max(from.y, to.y) &&
         sideOf(segment, point) == 0;
}

bool crossProperly(const Segment& a, const Segment& b) {
  if (a.from == b.from || a.from == b.to || a.to == b.from || a.to == b.to) return false;
  return sideOf(a, b.from) * sideOf(a, b.to) < 0 && sideOf(b, a.from) * sideOf(b, a.to) < 0;
}

bool isCloserThan(const Segment& segment, const Vertex& point, Decimal distance) {
  const Vertex along = segment.to - segment.from;
  const Vertex out = point - segment.from;
  const auto beyondReachOfLine = [](auto ax, auto ay, auto x, auto y, auto d) {
    const auto cross = ax * y - ay * x;
    return cross * cross - d * d * (ax * ax + ay * ay);
  };
  if (signOf(beyondReachOfLine, along.x, along.y, out.x, out.y, distance) >= 0) return false;
  if (dotSign(along, out) <= 0) return isShorterThan(out, distance);
  return dotSign(along, point - segment.to) < 0 || isShorterThan(point - segment.to, distance);
}

}  // namespace snugpack::plane
