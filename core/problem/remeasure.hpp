#pragma once

#include "job.hpp"
#include "plan.hpp"

namespace snugpack {

/// No two programs round the box of a turned outline alike, and some pad it. This gives the nested pieces of
/// a plan our boxes and the `rotated` of their angles, and corrects the lengths of strips and the cost by as
/// much. No piece moves or turns, and a box that is further off stays, for the verifier to find. The job must
/// have passed `validate`.
Plan remeasured(const Job& job, Plan plan);

}  // namespace snugpack
