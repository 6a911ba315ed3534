// Explains a layout of rsra. src/worker/tracing.ts has the types.
#include <emscripten.h>
#include <emscripten/bind.h>

#include <optional>

#include "answers.hpp"
#include "outcome.hpp"
#include "trace/replay.hpp"

namespace snugpack::js {
namespace {

/// One at a time, in slices, so that the worker answers other calls in between.
std::optional<RsraReplay> replay;

val startReplay(const val& jobColumns, const val& answer, const val& material, const val& finder) {
  const auto job = std::make_shared<const Job>(jobOf(jobColumns));
  const RsraOptions options{.seed = static_cast<std::uint64_t>(finder["seed"].as<double>()),
                            .lane = finder["lane"].as<int>()};
  replay.emplace(job, validAnswerOf(*job, answer), material.as<std::size_t>(), options,
                 static_cast<std::int64_t>(finder["work"].as<double>()));
  return val::undefined();
}

val advanceReplay(const val& milliseconds) {
  const double end = emscripten_get_now() + milliseconds.as<double>();
  if (!replay.value().advance([end] { return emscripten_get_now() >= end; })) return val(replay->progress());
  const std::string json = writeTraces({replay->trace()});
  replay.reset();
  return bytes(json);
}

}  // namespace

EMSCRIPTEN_BINDINGS(trace) {
  emscripten::function("startReplay", &guarded<startReplay, val, val, val, val>);
  emscripten::function("advanceReplay", &guarded<advanceReplay, val>);
}

}  // namespace snugpack::js
