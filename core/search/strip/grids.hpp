#pragma once

#include <memory>

#include "method/method.hpp"

namespace snugpack {

/// The pairings of more sizes would take too long to try.
inline constexpr std::int64_t kMostSizesForGrids = 12;

/// The best layout of the kind that a workshop draws by hand: bands above each other, each of one size in one
/// or two grids, or of two sizes side by side.
std::unique_ptr<Method> makeGrids(const Instance& instance);

}  // namespace snugpack
