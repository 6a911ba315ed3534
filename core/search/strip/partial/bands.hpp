#pragma once

#include <memory>

#include "method/method.hpp"
#include "search/parameters.hpp"

namespace snugpack {

/// True for few sizes in large quantities.
bool suitsBands(const Instance& instance, const BandParameters& parameters);

/// Lays most of the pieces in bands of columns, as the cutting-stock programme suggests, and the rest on top.
std::unique_ptr<Method> makeBands(const Instance& instance, const SearchParameters& parameters,
                                  std::uint64_t seed);

}  // namespace snugpack
