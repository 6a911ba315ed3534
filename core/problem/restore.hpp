#pragma once

#include "job.hpp"
#include "plan.hpp"

namespace snugpack {

/// Gives back the digits that a plan lost on its way through doubles, as in JavaScript, which happens
/// only to numbers of more than 15 digits. A number changes only to an exact one that has the same nearest
/// double, but that nested layouts are `remeasured`. The
/// job must have passed `validate`; the result is still to be verified.
Plan restoreDigits(const Job& job, Plan plan);

}  // namespace snugpack
