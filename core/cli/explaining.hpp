#pragma once

#include "cli/arguments.hpp"

namespace snugpack::cli {

/// Throws InputError, before the search, if --explain does not go with the other arguments.
void checkExplaining(const Arguments& arguments);

/// Writes the trace of a plan that the search of these arguments has just given.
void writeExplanation(const Arguments& arguments, const Job& job, const Plan& plan);

}  // namespace snugpack::cli
