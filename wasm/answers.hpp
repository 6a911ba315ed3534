#pragma once

#include "link/link.hpp"
#include "plan_values.hpp"
#include "problem/verify.hpp"

// `Answer` of src/columns.ts. A solution becomes a plan here, and the bindings know only plans.
namespace snugpack::js {

inline bool isPlan(const val& answer) {
  return !isAbsent(answer["layouts"]);
}

/// A solution's faults are told in its own terms: heights, not layouts and costs.
inline std::optional<std::string> faultOfSolution(const Job& job, const Plan& plan) {
  return findFault(job, toSolution(plan));
}

/// A plan is still to be verified.
inline Plan answerOf(const Job& job, const val& answer) {
  if (isPlan(answer)) return planOf(job, answer);
  if (needsPlan(job))
    throw InputError("This job needs a plan, such as pack gives, not a solution.", "needs-plan");
  Plan plan = planOfSolution(job, answer);
  if (const auto fault = faultOfSolution(job, plan)) {
    throw InputError("The layout is not valid for its job: " + *fault + ".", "invalid-solution");
  }
  return plan;
}

inline Plan validAnswerOf(const Job& job, const val& answer) {
  Plan plan = answerOf(job, answer);
  if (isPlan(answer)) requireValid(job, plan);
  return plan;
}

}  // namespace snugpack::js
