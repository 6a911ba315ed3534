#pragma once

#include <cstdint>
#include <memory>

#include "fill/patterns/parameters.hpp"
#include "method/method.hpp"

namespace snugpack {

/// Jobs of more than a sheet, with sizes few enough for the linear programme.
bool suitsDiving(const Instance& instance);

/// Column generation with diving: solves the linear programme over guillotine patterns, cuts those that it
/// uses whole or else the one that it uses most, and does the same with the remainder. Later dives keep the
/// patterns, look for more, and choose with some chance. The instance must outlive the method.
std::unique_ptr<Method> makeDiving(const Instance& instance, const PatternParameters& parameters,
                                   std::uint64_t seed);

}  // namespace snugpack
