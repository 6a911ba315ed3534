#pragma once

#include <memory>

#include "problem/grid.hpp"
#include "run/engine.hpp"
#include "search/search.hpp"

namespace snugpack {

/// For a material that `needsArranging`. Throws InputError if the options do not suit it.
std::unique_ptr<Engine> makeArrangingEngine(std::shared_ptr<const Job> job, const MaterialGroup& group,
                                            const SearchOptions& options);

/// Searches only the plans that keep the material's layouts in `kept`, a valid plan, so its bound is none for
/// the job. It adopts no plan.
std::unique_ptr<Engine> makeCompletingEngine(std::shared_ptr<const Job> job, const MaterialGroup& group,
                                             const SearchOptions& options, const Plan& kept);

}  // namespace snugpack
