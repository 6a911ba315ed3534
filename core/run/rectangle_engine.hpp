#pragma once

#include <memory>

#include "problem/scaling.hpp"
#include "run/engine.hpp"
#include "search/search.hpp"

namespace snugpack {

/// What the bounds that cost little prove, without a search.
MaterialBound quickBoundOf(const Scaling& scaling);

/// Searches the material's Instance. Throws InputError if the options do not suit it.
std::unique_ptr<Engine> makeRectangleEngine(Scaling scaling, const SearchOptions& options);

}  // namespace snugpack
