#pragma once

#include "job.hpp"
#include "plan.hpp"

namespace snugpack {

/// Lays unplaced pieces on the plan's own offcuts, until none fits one within the stages. A search that was
/// stopped early may not have come to that. Sheets that are cut, and the pieces of grain runs, are left as
/// they are. The plan's layouts must be valid, with their cuts and offcuts. Its cost does not change.
void topUp(const Job& job, Plan& plan);

}  // namespace snugpack
