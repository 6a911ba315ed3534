#include <emscripten/bind.h>

#include "edit_bindings.hpp"
#include "explain/plain_text.hpp"
#include "job_values.hpp"
#include "link/link.hpp"
#include "meaning_bindings.hpp"
#include "outcome.hpp"
#include "plan_values.hpp"
#include "problem/verify.hpp"
#include "reading_bindings.hpp"
#include "study_bindings.hpp"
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

}  // namespace

EMSCRIPTEN_BINDINGS(snugpack) {
  using emscripten::function;
  bindReading();
  bindMeaning();
  bindStudy();
  editing::bind();
  function("checkJob", &guarded<checkJob, val>);
  function("exportJob", &guarded<exportJob, val>);
  function("fault", &guarded<fault, val, val>);
  function("exportPlan", &guarded<exportPlan, val, val, val>);
  function("toLink", &guarded<toLink, val, val>);
  function("fromLink", &guarded<fromLink, val>);
}

}  // namespace snugpack::js
