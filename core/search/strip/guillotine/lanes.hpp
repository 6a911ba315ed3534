#pragma once

#include <memory>

#include "method/method.hpp"

namespace snugpack {

/// True if the rules allow lanes, and the pieces are many but of few sizes.
bool suitsLanes(const Instance& instance);

/// Rips the strip into lanes of its whole length, and fills them with the widest pieces first. A local search
/// chooses how many pieces of each size are turned, and bisection finds the least length for each choice. The
/// instance must outlive it.
std::unique_ptr<Method> makeLanes(const Instance& instance, std::uint64_t seed);

}  // namespace snugpack
