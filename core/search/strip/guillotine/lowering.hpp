#pragma once

#include <memory>

#include "method/method.hpp"
#include "search/sheets/parameters.hpp"

namespace snugpack {

/// Ruin and recreate on the record's layout, under a ceiling just below its height. Of a large layout, a
/// round takes a few of the bands between its cuts across, and tries to make them lower together.
std::unique_ptr<Method> makeLowering(const Instance& instance, const SheetParameters& parameters,
                                     std::uint64_t seed);

}  // namespace snugpack
