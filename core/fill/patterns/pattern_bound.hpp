#pragma once

#include <memory>

#include "fill/patterns/parameters.hpp"
#include "method/method.hpp"

namespace snugpack {

/// Sheets with guillotine cuts, and sizes few enough for the linear programme.
bool suitsPatternBound(const Instance& instance);

/// Raises the record's bound by column generation. Patterns obey the instance's stages and first cut, and may
/// hold more pieces than are wanted. Whatever the prices, no sheet is worth more than the exact knapsack
/// says, and all pieces must be paid for (Farley, doi:10.1287/opre.38.5.922). The instance must outlive the
/// method.
std::unique_ptr<Method> makePatternBound(const Instance& instance, const PatternParameters& parameters);

}  // namespace snugpack
