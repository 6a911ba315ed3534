#pragma once

#include <emscripten/bind.h>

#include "answers.hpp"
#include "job_values.hpp"
#include "outcome.hpp"
#include "problem/boxes_job.hpp"

// src/worker/meaning.ts has the types of these functions.
namespace snugpack::js {

inline val jobNeedsPlan(const val& job) {
  return val(needsPlan(jobOf(job)));
}

/// It reads no sizes, so that a form can ask about rows that are half filled in.
inline val servingStock(const val& entries, const val& materials) {
  std::vector<Stock> stock;
  for (const val& entry : elementsOf(entries)) {
    stock.push_back(
        {.material = optionalText(entry["material"]).value_or(""), .owned = entry["owned"].isTrue()});
  }
  return arrayOf(elementsOf(materials),
                 [&](const val& name) { return val::array(stockFor(stock, textOf(name))); });
}

inline val isBetterAnswer(const val& jobColumns, const val& answer, const val& other) {
  const Job job = jobOf(jobColumns);
  return val(isBetter(job, validAnswerOf(job, answer), validAnswerOf(job, other)));
}

inline val totalsOfAnswer(const val& jobColumns, const val& answer) {
  const Job job = jobOf(jobColumns);
  return totalsOf(summaryOf(job, validAnswerOf(job, answer)));
}

inline val boxesOfJob(const val& job) {
  return toJs(jobOfBoxes(jobOf(job)));
}

inline val savingOfShares(const val& shares, const val& others) {
  const auto summed = [](const val& source) {
    const auto terms = fromRecord<std::vector<MaterialShare>>(source);
    return summaryOf(terms, std::vector<MaterialBound>(terms.size()));
  };
  const std::optional<Saving> saving = savingOf(summed(shares), summed(others));
  return saving ? toRecord(*saving, Digits::Nearest) : val::undefined();
}

inline val sawSteps(const val& jobColumns, const val& answer, const val& layout) {
  const Job job = jobOf(jobColumns);
  const Plan plan = validAnswerOf(job, answer);
  return toRecord(
      isAbsent(layout) ? stepsOf(job, plan) : std::vector{stepsOf(job, plan, countOf(layout.as<double>()))},
      Digits::Nearest);
}

inline val tabulate(const val& shown, const val& others) {
  auto rows = fromRecord<std::vector<BatchRow>>(shown);
  shareBounds(rows, fromRecord<std::vector<BatchRow>>(others));
  std::vector<BatchMeans> means = meansOf(rows);
  const val csv = bytes(writeBatchCsv(rows));
  for (BatchRow& row : rows) {
    if (row.figures && row.figures->gap) row.figures->gap = roundedGap(*row.figures->gap);
  }
  for (BatchMeans& mean : means) {
    if (mean.gap) mean.gap = roundedGap(*mean.gap);
  }
  return object(
      {{"rows", toRecord(rows, Digits::Exact)}, {"means", toRecord(means, Digits::Exact)}, {"csv", csv}});
}

inline void bindMeaning() {
  using emscripten::function;
  function("needsPlan", &guarded<jobNeedsPlan, val>);
  function("stockFor", &guarded<servingStock, val, val>);
  function("isBetter", &guarded<isBetterAnswer, val, val, val>);
  function("totalsOfAnswer", &guarded<totalsOfAnswer, val, val>);
  function("jobOfBoxes", &guarded<boxesOfJob, val>);
  function("savingOf", &guarded<savingOfShares, val, val>);
  function("steps", &guarded<sawSteps, val, val, val>);
  function("tabulate", &guarded<tabulate, val, val>);
}

}  // namespace snugpack::js
