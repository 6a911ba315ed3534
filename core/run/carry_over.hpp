#pragma once

#include <optional>

#include "problem/job.hpp"
#include "problem/plan.hpp"

namespace snugpack {

/// The plan for an edited job, if its pieces can stay where they are, with the bounds that still hold. Both
/// jobs must be valid, and `plan` a valid plan of `before` whose bounds have been proved.
std::optional<Plan> carryOver(const Job& before, const Plan& plan, const Job& job);

}  // namespace snugpack
