#pragma once

#include <cstdint>
#include <optional>
#include <span>

#include "../problem/job.hpp"
#include "../problem/plan.hpp"

namespace snugpack {

struct JobAndPlan {
  Job job;
  Plan plan;
};

/// Carries a plan over an edit of its job. Every layout that the edit does not touch is kept, with the bounds
/// that still hold, and the other pieces are unplaced, so that a search can go on from it.
///
/// `before` must be a valid job with a valid plan whose bounds have been proved. The pins of `edited` still
/// count the parts of `before`. The job that is returned is `edited` with its pins renumbered, less those
/// that no longer hold, and with all the stock that is cut. Cut pieces that are no longer what their part
/// asks for become a part of their own. `rows` may give, for each part of `edited`, the one that it was, or
/// -1.
///
/// Throws InputError unless the edited job is valid.
JobAndPlan editJob(const JobAndPlan& before, Job edited, std::span<const std::int32_t> rows = {});

/// The plan of `editJob`, if all of its pieces stay where they are and the job needs no change.
std::optional<Plan> carryOver(const JobAndPlan& before, const Job& edited);

}  // namespace snugpack
