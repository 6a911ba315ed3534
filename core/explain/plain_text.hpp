#pragma once

#include <string>

#include "../problem/plan.hpp"

// A valid plan of the job, for people to read. Control characters in the job's texts become spaces.
namespace snugpack {

/// The verdict, what to buy and to take from the rack, the work at the saw, and what has no place.
std::string writeSummary(const Job& job, const Plan& plan);

/// Each layout's cuts, in order. Throws InputError with the code "needs-guillotine" for a job that is cut
/// freely.
std::string writeSteps(const Job& job, const Plan& plan);

}  // namespace snugpack
