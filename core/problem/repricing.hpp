#pragma once

#include "plan.hpp"

namespace snugpack {

/// A plan to go on from: the same layouts at the job's present prices, with no bounds. It need not be valid,
/// and is still to be verified.
Plan repriced(const Job& job, Plan plan);

}  // namespace snugpack
