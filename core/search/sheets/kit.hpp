#pragma once

#include <memory>

#include "search/search.hpp"

namespace snugpack {

/// How many equal kits the pieces make: the greatest divisor of all their counts.
std::int32_t kitsIn(const Instance& instance);

/// Packs one kit on its share of the stock, with a whole portfolio, and repeats that packing for each. A
/// tight kit is a small puzzle by itself, and a hopeless one among its copies. The options must outlive it.
std::unique_ptr<Method> makeKitSearch(const Instance& instance, const SearchOptions& options);

}  // namespace snugpack
