#include <emscripten.h>
#include <emscripten/bind.h>

#include <optional>

#include "edit_bindings.hpp"
#include "explain/plain_text.hpp"
#include "job_values.hpp"
#include "link/link.hpp"
#include "meaning_bindings.hpp"
#include "outcome.hpp"
#include "plan_values.hpp"
#include "problem/repricing.hpp"
#include "problem/verify.hpp"
#include "reading_bindings.hpp"
#include "run/run.hpp"
#include "write/write.hpp"

// src/worker/engine.ts has the types of these functions. Values cross as copies, and JavaScript holds no
// handle.
namespace snugpack::js {
namespace {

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
    if (!isPlan(answer) && !needsPlan(job)) {
      return val(faultOfSolution(job, planOfSolution(job, answer)).value_or(""));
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
  const Plan plan = validAnswerOf(job, answer);
  const std::string name = textOf(format);
  if (name == "summary") return bytes(writeSummary(job, plan));
  return bytes(name == "steps" ? writeSteps(job, plan) : writePlan(job, plan, formatNamed(name)));
}

val toLink(const val& jobColumns, const val& answer) {
  const Job job = jobOf(jobColumns);
  return val(writeLink(job, answerOf(job, answer)));
}

val fromLink(const val& address) {
  const LinkedPlan linked = readLink(textOf(address));
  return object({{"job", toJs(linked.job)}, {"plan", toJs(linked.job, linked.plan)}});
}

/// A worker runs one search at a time.
std::optional<Run> run;

val startRun(const val& jobColumns, const val& options) {
  Job job = jobOf(jobColumns);
  if (options["forSolution"].isTrue() && needsPlan(job)) {
    throw InputError(
        "This job has sheets, costs, guillotine cuts, uneven margins, several materials or a workshop's "
        "rules, so its answer is a plan. Call pack in place of solve.",
        "needs-plan");
  }
  run.emplace(std::move(job), SearchOptions{.algorithm = algorithmNamed(textOf(options["algorithm"])),
                                            .seed = static_cast<std::uint64_t>(options["seed"].as<double>()),
                                            .lane = options["lane"].as<int>()});
  return val::undefined();
}

val resume(const val& answer) {
  run->resume(repriced(run->job(), answerOf(run->job(), answer)));
  return val::undefined();
}

val learn(const val& tallies, const val& bounds) {
  run->learn(fromRecord<std::vector<Tally>>(tallies));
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
  return ranked(run->bounds());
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
  bindMeaning();
  editing::bind();
  function("checkJob", &guarded<checkJob, val>);
  function("exportJob", &guarded<exportJob, val>);
  function("fault", &guarded<fault, val, val>);
  function("exportPlan", &guarded<exportPlan, val, val, val>);
  function("toLink", &guarded<toLink, val, val>);
  function("fromLink", &guarded<fromLink, val>);
  function("startRun", &guarded<startRun, val, val>);
  function("resume", &guarded<resume, val>);
  function("learn", &guarded<learn, val, val>);
  function("advance", &guarded<advance, val, val>);
  function("bounds", &guarded<bounds>);
  function("best", &guarded<best>);
  function("endRun", &guarded<endRun>);
}

}  // namespace snugpack::js
