#pragma once

#include <emscripten/bind.h>

#include "explain/instance_names.hpp"
#include "explain/study.hpp"
#include "outcome.hpp"
#include "summary_values.hpp"

// src/worker/study.ts has the types of these functions.
namespace snugpack::js {

template <>
inline constexpr auto kNames<StudyFormat> = std::array{"csv", "markdown", "latex"};

void fieldsOf(ReferenceRow& of, auto& field) {
  field("instance", of.instance);
  field("values", of.values);
}

void fieldsOf(References& of, auto& field) {
  field("columns", of.columns);
  field("rows", of.rows);
  field("notes", of.notes);
}

void fieldsOf(StudySetup& of, auto& field) {
  field("seconds", of.seconds);
  field("workers", of.workers);
  field("rotate", of.rotate);
  field("guillotine", of.guillotine);
  field("ownSheets", of.ownSheets);
}

void fieldsOf(StudyLine& of, auto& field) {
  field("cells", of.cells);
  field("best", of.best);
}

void fieldsOf(Study& of, auto& field) {
  field("caption", of.caption);
  field("header", of.header);
  field("lines", of.lines);
  field("means", of.means);
  field("notes", of.notes);
}

inline val referencesIn(const val& content, const val& options) {
  return toRecord(readReferences(bytesOf(content), readOptionsOf(options)), Digits::Exact);
}

inline Study studyOfRuns(const val& runs) {
  auto rows = fromRecord<std::vector<BatchRow>>(runs["rows"]);
  shareBounds(rows, fromRecord<std::vector<BatchRow>>(runs["others"]));
  const val references = runs["references"];
  return studyOf(rows, fromRecord<StudySetup>(runs["setup"]),
                 isAbsent(references) ? References() : fromRecord<References>(references));
}

inline val shownStudy(const val& runs) {
  return toRecord(studyOfRuns(runs), Digits::Exact);
}

inline val exportStudy(const val& runs, const val& format) {
  return bytes(writeStudy(studyOfRuns(runs), fromRecord<StudyFormat>(format)));
}

inline val namesOfLayouts(const val& rows) {
  return toRecord(layoutFileNames(fromRecord<std::vector<BatchRow>>(rows)), Digits::Exact);
}

inline void bindStudy() {
  using emscripten::function;
  function("readReferences", &guarded<referencesIn, val, val>);
  function("studyOf", &guarded<shownStudy, val>);
  function("exportStudy", &guarded<exportStudy, val, val>);
  function("layoutFileNames", &guarded<namesOfLayouts, val>);
}

}  // namespace snugpack::js
