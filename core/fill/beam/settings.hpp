#pragma once

#include <limits>

#include "fill/beam/parameters.hpp"
#include "problem/instance.hpp"

namespace snugpack {

inline constexpr double kAnyWaste = std::numeric_limits<double>::infinity();

/// How one pass of the beam goes.
struct BeamSettings {
  RankParameters rank{};
  WasteParameters waste{};
  int width = 1;                 ///< The mean over the levels.
  double stepWeight = 1;         ///< Scales the cost of steps in the skyline.
  double wasteWeight = 1;        ///< Scales the cost of waste.
  double spareArea = kAnyWaste;  ///< A node that has wasted more cannot place everything.
  Length tolerance = 0;          ///< Sides that differ by no more count as matching.
};

}  // namespace snugpack
