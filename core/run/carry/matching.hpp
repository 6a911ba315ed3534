#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <vector>

#include "problem/job.hpp"

// What the rows of a job have become in an edit. A match only proposes: the verifier decides.
namespace snugpack::carry {

/// For each part of the job before, the part of the same cut size and outline that it has become, or -1.
using Matching = std::vector<std::int32_t>;

/// `rows` is as for `editJob`. Without it, the rows that are most alike are matched first.
Matching matchParts(const Job& before, const Job& job, std::span<const std::int32_t> rows);

/// The entries of `stock` that serve a material and have the size of entry `index` of `before`, the most
/// alike first.
std::vector<std::int32_t> stockLike(const std::vector<Stock>& before, std::int32_t index,
                                    const std::vector<Stock>& stock, const std::string& material);

/// Whether `job` has a run that is this one of the job before.
bool isRunKept(const GrainRun& run, const Job& job, const Matching& matching);

}  // namespace snugpack::carry
