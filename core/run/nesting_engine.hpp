#pragma once

#include <memory>

#include "problem/grid.hpp"
#include "run/engine.hpp"
#include "search/search.hpp"

namespace snugpack {

/// What the area of a nested material's pieces and the longest of them prove. It needs nothing of core/nest.
MaterialBound quickNestingBoundOf(const Job& job, const MaterialGroup& group);

/// For a material that `isNested`. Throws InputError if the options do not suit it. With `kept`, a valid
/// plan, it searches only the plans that keep the material's layouts in that, and adopts none.
std::unique_ptr<Engine> makeNestingEngine(const std::shared_ptr<const Job>& job, const MaterialGroup& group,
                                          const SearchOptions& options, const Plan* kept = nullptr);

}  // namespace snugpack
