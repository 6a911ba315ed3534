#include <emscripten.h>
#include <emscripten/bind.h>

#include <optional>

#include "job_values.hpp"
#include "link/link.hpp"
#include "outcome.hpp"
#include "plan_values.hpp"
#include "problem/verify.hpp"
#include "reading_bindings.hpp"
#include "run/carry_over.hpp"
#include "run/run.hpp"
#include "write/write.hpp"

// src/worker/engine.ts has the types of these functions. Values cross as copies, and JavaScript holds no
// handle.
namespace snugpack::js {
namespace {

/// A solution stands for the plan of its one layout. It is verified first, so that a fault is told in its
/// own terms. A plan is still to be verified.
Plan answerOf(const Job& job, const val& answer) {
  if (!isAbsent(answer["layouts"])) return planOf(job, answer);
  if (needsPlan(job))
    throw InputError("This job needs a plan, such as pack gives, not a solution.", "needs-plan");
  Solution solution = solutionOf(job, answer);
  if (const auto fault = findFault(job, solution)) {
    throw InputError("The layout is not valid for its job: " + *fault + ".", "invalid-solution");
  }
  return toPlan(job, std::move(solution));
}

val exportJob(const val& job) {
  return bytes(writeJob(jobOf(job)));
}

val checkJob(const val& job) {
  jobOf(job);
  return val::undefined();
}

val fault(const val& jobColumns, const val& answer) {
  const Job job = jobOf(jobColumns);
  try {
    if (isAbsent(answer["layouts"]) && !needsPlan(job)) {
      return val(findFault(job, solutionOf(job, answer)).value_or(""));
    }
    const Plan plan = answerOf(job, answer);
    const bool boasts = answer["optimal"].isTrue() && !plan.optimal();
    return val(findPlanFault(job, plan).value_or(
        boasts ? "it is called optimal, which its bound does not show" : ""));
  } catch (const InputError& error) {
    return val(error.what());
  }
}

val exportPlan(const val& jobColumns, const val& answer, const val& format) {
  const Job job = jobOf(jobColumns);
  const Plan plan = answerOf(job, answer);
  if (!isAbsent(answer["layouts"])) requireValid(job, plan);
  return bytes(writePlan(job, plan, formatNamed(textOf(format))));
}

val toLink(const val& jobColumns, const val& answer) {
  const Job job = jobOf(jobColumns);
  return val(writeLink(job, answerOf(job, answer)));
}

val fromLink(const val& address) {
  const LinkedPlan linked = readLink(textOf(address));
  return object({{"job", toJs(linked.job)}, {"plan", toJs(linked.job, linked.plan)}});
}

val carryOver(const val& beforeColumns, const val& planColumns, const val& jobColumns) {
  const Job before = jobOf(beforeColumns);
  const Plan plan = planOf(before, planColumns);
  requireValid(before, plan);
  const Job job = jobOf(jobColumns);
  const auto carried = snugpack::carryOver(before, plan, job);
  return carried ? toJs(job, *carried) : val::undefined();
}

/// A worker runs one search at a time.
std::optional<Run> run;

val startRun(const val& job, const val& options) {
  run.emplace(jobOf(job), SearchOptions{.algorithm = algorithmNamed(textOf(options["algorithm"])),
                                        .seed = static_cast<std::uint64_t>(options["seed"].as<double>()),
                                        .lane = options["lane"].as<int>()});
  return val::undefined();
}

val resume(const val& answer) {
  Plan start = answerOf(run->job(), answer);
  // The run takes no bound on trust, so a false one is no reason to refuse the layouts.
  start.bounds.clear();
  start.lowerBound = Cost();
  run->resume(start);
  return val::undefined();
}

val learn(const val& tallies, const val& bounds) {
  run->learn(talliesOf(tallies));
  run->learn(boundsOf(bounds));
  return val::undefined();
}

val advance(const val& totalWork, const val& milliseconds) {
  const double end = emscripten_get_now() + milliseconds.as<double>();
  const auto work = static_cast<std::int64_t>(std::min(totalWork.as<double>(), 0x1p62));
  run->advance(work, [end] { return emscripten_get_now() >= end; });
  return object({{"revision", count(run->revision())},
                 {"work", count(run->work())},
                 {"finished", val(run->finished())}});
}

val bounds() {
  return toJs(run->bounds());
}

val best() {
  return toJs(run->job(), run->plan());
}

val endRun() {
  run.reset();
  return val::undefined();
}

}  // namespace

EMSCRIPTEN_BINDINGS(snugpack) {
  using emscripten::function;
  bindReading();
  function("checkJob", &guarded<checkJob, val>);
  function("exportJob", &guarded<exportJob, val>);
  function("fault", &guarded<fault, val, val>);
  function("exportPlan", &guarded<exportPlan, val, val, val>);
  function("toLink", &guarded<toLink, val, val>);
  function("fromLink", &guarded<fromLink, val>);
  function("carryOver", &guarded<carryOver, val, val, val>);
  function("startRun", &guarded<startRun, val, val>);
  function("resume", &guarded<resume, val>);
  function("learn", &guarded<learn, val, val>);
  function("advance", &guarded<advance, val, val>);
  function("bounds", &guarded<bounds>);
  function("best", &guarded<best>);
  function("endRun", &guarded<endRun>);
}

}  // namespace snugpack::js
