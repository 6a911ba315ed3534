#pragma once

#include "problem/job.hpp"

namespace snugpack {

inline Vertex operator+(const Vertex& a, const Vertex& b) {
  return {a.x + b.x, a.y + b.y};
}

inline Vertex operator-(const Vertex& a, const Vertex& b) {
  return {a.x - b.x, a.y - b.y};
}

}  // namespace snugpack

// Exact answers about points and segments. Doubles answer wherever their error cannot change a sign, and wide
// integers elsewhere.
namespace snugpack::plane {

/// Its ends differ.
struct Segment {
  Vertex from;
  Vertex to;
};

/// True if neither coordinate is further from 0 than `kMaxSize`.
bool isInRange(const Vertex& point);

/// 1 if `b` points anticlockwise of `a`, -1 if clockwise, and 0 if they are parallel.
int turnSign(const Vertex& a, const Vertex& b);

/// 1 on the left of the segment's line, -1 on its right, and 0 on it.
int sideOf(const Segment& segment, const Vertex& point);

/// Orders directions anticlockwise, from just above that of the x axis round to it.
bool comesBefore(const Vertex& a, const Vertex& b);

/// The ends count.
bool liesOn(const Segment& segment, const Vertex& point);

/// True if they meet in one point that is an end of neither.
bool crossProperly(const Segment& a, const Segment& b);

bool isCloserThan(const Segment& segment, const Vertex& point, Decimal distance);

}  // namespace snugpack::plane
