#pragma once

#include <emscripten/bind.h>

#include "outcome.hpp"
#include "plan_values.hpp"
#include "problem/verify.hpp"
#include "reading_values.hpp"

// src/worker/reading.ts has the types of these functions.
namespace snugpack::js {

inline val openFile(const val& content, const val& options) {
  Reading reading = readJob(bytesOf(content), readOptionsOf(options));
  const Job& job = reading.job;
  val result = object({{"job", toJs(job)},
                       {"format", val(reading.format)},
                       {"notes", val::array(reading.notes)},
                       {"instances", val::array(reading.instances)}});
  addHowItWasRead(result, reading.table, reading.encoding);
  if (!reading.faults.empty())
    result.set("faults", arrayOf(reading.faults, [](const RowFault& fault) { return toJs(fault); }));
  if (reading.solution) reading.plan = toPlan(job, std::move(*reading.solution));
  if (reading.plan) result.set("plan", toJs(job, admit(job, std::move(*reading.plan))));
  return result;
}

inline val encodingNames() {
  return val::array(encodings());
}

inline val parseSize(const val& text, const val& unit) {
  return val(readSize(textOf(text), textOf(unit)).toString());
}

inline val parsePrice(const val& text) {
  return val(readPrice(textOf(text)).toString());
}

inline void bindReading() {
  using emscripten::function;
  function("openFile", &guarded<openFile, val, val>);
  function("encodings", &guarded<encodingNames>);
  function("parsePrice", &guarded<parsePrice, val>);
  function("parseSize", &guarded<parseSize, val, val>);
}

}  // namespace snugpack::js
