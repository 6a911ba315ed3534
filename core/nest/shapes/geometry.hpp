#pragma once

#include "nest/problem.hpp"

namespace snugpack::nest {

bool isRightAngle(double degrees);

/// The cosine and the sine, exact at right angles and the same on every platform.
Point directionOf(double degrees);

/// The inverse of `directionOf`, from 0 up to 360.
double degreesOf(Point direction);

/// Anticlockwise.
std::vector<Point> convexHullOf(const Rings& rings);

double areaOf(const std::vector<Point>& ring);

struct Box {
  Point low;
  Point high;
};

Box boxOf(const Rings& rings);

/// Turned, and moved so that the lower left of their box is at `corner`.
Rings placed(Rings rings, double degrees, Point corner);

}  // namespace snugpack::nest
