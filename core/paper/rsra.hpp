#pragma once

#include <memory>

#include "search/search.hpp"

namespace snugpack {

struct Rules;

/// "scorer2" in `options.without` switches Scorer II off.
Rules rulesFor(const SearchOptions& options);

/// The same, but where pieces may turn Scorer II settles no ties. It would also choose which way round a
/// piece lies, and no swap could overrule that.
Rules rulesForSwaps(const Instance& instance, const SearchOptions& options);

/// The `rsra` algorithm: Algorithm 1 of Zhu, Ji and Li (doi:10.1109/ACCESS.2020.3045905). Its first step
/// gives a layout, and no step makes more than one. The instance must outlive it.
std::unique_ptr<Method> makeRsra(const Instance& instance, const SearchOptions& options);

/// The same under other rules, to compare readings of the paper.
std::unique_ptr<Method> makeRsra(const Instance& instance, const SearchOptions& options, const Rules& rules);

}  // namespace snugpack
