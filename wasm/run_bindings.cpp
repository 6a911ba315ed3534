// What a worker that searches needs. Both modules have it.
#include <emscripten.h>
#include <emscripten/bind.h>

#include <optional>

#include "answers.hpp"
#include "outcome.hpp"
#include "problem/repricing.hpp"
#include "run/run.hpp"

namespace snugpack::js {
namespace {

/// A worker runs one search at a time.
std::optional<Run> run;

val startRun(const val& jobColumns, const val& options) {
  Job job = jobOf(jobColumns);
  if (options["forSolution"].isTrue() && needsPlan(job)) {
    throw InputError(
        "This job has outlines, sheets, costs, guillotine cuts, uneven margins, several materials or a "
        "workshop's "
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

val totalsOfShares(const val& shares, const val& bounds) {
  return totalsOf(summaryOf(fromRecord<std::vector<MaterialShare>>(shares), boundsOf(bounds)));
}

}  // namespace

EMSCRIPTEN_BINDINGS(run) {
  using emscripten::function;
  function("startRun", &guarded<startRun, val, val>);
  function("resume", &guarded<resume, val>);
  function("learn", &guarded<learn, val, val>);
  function("advance", &guarded<advance, val, val>);
  function("bounds", &guarded<bounds>);
  function("best", &guarded<best>);
  function("endRun", &guarded<endRun>);
  function("totalsOfShares", &guarded<totalsOfShares, val, val>);
}

}  // namespace snugpack::js
