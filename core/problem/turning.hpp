#pragma once

#include <optional>
#include <vector>

#include "job.hpp"
#include "solution.hpp"

// Parts turned anticlockwise by an angle in degrees. Every result is the same on every platform.
namespace snugpack {

struct PlacedPoint {
  double x = 0;
  double y = 0;
};

struct Rotation {
  double cos = 1;
  double sin = 0;

  PlacedPoint operator()(PlacedPoint p) const { return {p.x * cos - p.y * sin, p.x * sin + p.y * cos}; }
};

/// Exact at right angles, and otherwise within 1e-15.
Rotation rotationBy(Decimal degrees);

/// The box of a turned part. Exact at right angles. Otherwise it has at most 13 digits, and is too large by
/// less than a billionth of the part's longer side.
CutSize turnedSizeOf(const Job& job, const Part& part, Decimal degrees);

/// A turned piece whose box has its lower left at `x`, `y`.
Placement placementAt(const Job& job, std::int32_t part, Decimal x, Decimal y, Decimal degrees);

/// A piece's rings where they lie on the stock, point for point as the job has them.
std::vector<std::vector<PlacedPoint>> placedRings(const Job& job, const Placement& piece, Decimal degrees);

/// An angle, allowed or not, at which `turnedSizeOf` is within `w` and `h`: 0, 90, or else about the least.
/// It misses only odd angles that leave less than a hundred-millionth of the part's size to spare.
std::optional<Decimal> angleThatFits(const Job& job, const Part& part, Decimal w, std::optional<Decimal> h);

}  // namespace snugpack
