#pragma once

#include <memory>

#include "search/search.hpp"

namespace snugpack {

/// Adds what improves a packing at no more cost to a search for cost: less stock, a larger offcut, and less
/// work at the saw. These have a small share of the time while the cost is open, and a limited effort at each
/// cost. The whole is exhausted once the cost is settled and they have ended.
///
/// For sheets, and for strips with guillotine cuts. The instance must outlive it.
std::unique_ptr<Method> withFinishing(const Instance& instance, const SearchOptions& options,
                                      std::unique_ptr<Method> forCost);

}  // namespace snugpack
