#pragma once

#include "draft.hpp"

namespace snugpack::read {

/// Throws InputError for options that contradict each other.
void checkOptions(const ReadOptions& options);

/// Lets the user's settings override the file's, and simplifies the job. Asks if neither gives any stock.
void applyOptions(const ReadOptions& options, Draft& draft);

/// Sizes that a program converted in binary floats are off in their last digits, so pieces that fitted
/// exactly may fit no longer. A note that says so, if that may be the case. The job must be valid.
std::optional<std::string> noteOnNearMiss(const Job& job);

}  // namespace snugpack::read
