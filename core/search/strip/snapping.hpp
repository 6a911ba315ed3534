#pragma once

#include <memory>

#include "search/search.hpp"

namespace snugpack {

/// The grid that the sides lie nearest below, as sizes do that are nominal ones less some play. 1 if there is
/// none that would change a side.
Length nominalGrid(const Instance& instance, const SnappingParameters& parameters);

/// A whole search of the job with its sides rounded up to the grid, where those that nearly matched are
/// equal. The pieces fall into the room that the rounding left.
std::unique_ptr<Method> makeSnapping(const Instance& instance, Length grid, SearchOptions options);

}  // namespace snugpack
