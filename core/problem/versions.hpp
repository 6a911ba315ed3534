#pragma once

#include "job.hpp"

// What the versions of job files and links can express. Version 2 told the kind of an entry of stock by its
// label, and only this file knows those labels.
namespace snugpack {

/// The oldest version that can express the job: 1, 2 or 3.
int versionOf(const Job& job);

/// A job as it was stored, with `fromRoll` and `owned` where version 2 meant them. Every plan keeps its
/// validity and its cost. A job that uses any of version 3 says what it means, and is not changed.
Job fromStored(Job job);

/// The stock as `versionOf(job)` stores it, which `fromStored` turns back.
std::vector<Stock> storedStock(const Job& job);

}  // namespace snugpack
