#pragma once

#include <memory>

#include "method/method.hpp"
#include "search/parameters.hpp"

namespace snugpack {

/// Takes the top off the best layout and packs it again.
std::unique_ptr<Method> makeTopCut(const Instance& instance, const SearchParameters& parameters,
                                   std::uint64_t seed);

}  // namespace snugpack
