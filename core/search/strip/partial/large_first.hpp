#pragma once

#include <memory>

#include "method/method.hpp"
#include "search/parameters.hpp"

namespace snugpack {

/// Searches on the largest pieces alone, then fills every hole between them with the others, and lays the
/// rest on top. It is exhausted from the start unless a few pieces hold most of the area.
std::unique_ptr<Method> makeLargeFirst(const Instance& instance, const SearchParameters& parameters,
                                       std::uint64_t seed);

}  // namespace snugpack
