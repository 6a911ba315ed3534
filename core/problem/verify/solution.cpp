// The checks of a plan's one layout, told in the terms of a Solution.
#include <vector>

#include "problem/verify.hpp"
#include "problem/verify/faults.hpp"

namespace snugpack {

std::optional<std::string> findFault(const Job& job, const Solution& solution) {
  if (needsPlan(job)) return "the job needs a plan, and this is a solution for one strip that is cut freely";
  const Stock strip = stockOf(job).front();
  if (Fault fault = findMisplaced(job, strip, solution.placements, {})) return fault;
  std::vector<std::int64_t> counts(job.parts.size());
  for (const Placement& piece : solution.placements) ++counts[piece.part];
  if (Fault fault = findWrongCount(job, counts, "the layout holds")) return fault;
  if (Fault fault = findOverlap(job.spacing, solution.placements, {})) return fault;

  if (solution.width != strip.w) {
    return "the solution is for a width of " + solution.width.toString() + ", but the job's is " +
           strip.w.toString();
  }
  const Decimal height = lengthUsed(marginsOf(job), solution.placements);
  if (solution.height != height) {
    return "the solution claims a height of " + solution.height.toString() + ", but has " + height.toString();
  }
  if (solution.lowerBound > height) {
    return "the lower bound " + solution.lowerBound.toString() + " is above the height " + height.toString();
  }
  return std::nullopt;
}

}  // namespace snugpack
