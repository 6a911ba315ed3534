#include "read_job.hpp"

#include <utility>

#include "../problem/limits.hpp"
#include "../problem/remeasure.hpp"
#include "../problem/verify.hpp"
#include "benchmark/benchmark.hpp"
#include "draft.hpp"
#include "json/json_formats.hpp"
#include "list/document.hpp"
#include "settings.hpp"
#include "text/decode.hpp"
#include "text/plain.hpp"
#include "text/text.hpp"

namespace snugpack {
namespace read {
namespace {

/// No list is past these limits, and the readers go over a line several times.
void checkLines(std::string_view text) {
  constexpr std::size_t kLongestLine = 65'536;
  constexpr std::size_t kMostLines = 4 * kMaxPieces;
  for (int line = 1; !text.empty(); ++line) {
    checkLimit(line, kMostLines, {line}, "The file is longer", "line");
    checkLimit(takeLine(text).size(), kLongestLine, {line}, "The line is longer", "byte");
  }
}

void readText(std::string_view text, const ReadOptions& options, Draft& draft) {
  checkLines(text);
  if (readInstanceSet(text, options, draft) || readMiniZinc(text, options, draft)) return;
  const std::optional<std::string> problem = chooseProblem(text, options, draft);
  if (problem) text = *problem;
  if (!readBenchmark(text, options, draft) && !readList(text, options, draft)) {
    const std::string_view first = trim(text).substr(0, trim(text).find('\n'));
    failAt({placeOf(text, static_cast<std::size_t>(first.data() - text.data())).line},
           "No sizes were found in this file, which starts with " + quote(first) +
               ". It should be a table with a width and a height in each row, lines such as 30x20, a "
               "benchmark file or JSON.",
           "unknown-format");
  }
}

/// Adds the parts that `validate` refuses to those that were faulty as they were read.
void findFaultyParts(Draft& draft) {
  Job single = draft.job;
  single.runs.clear();
  for (Stock& entry : single.stock) entry.pinned.clear();
  const std::vector<RowFault> unread = std::exchange(draft.faults, {});
  for (std::size_t part = 0, next = 0; part < draft.job.parts.size(); ++part) {
    try {
      single.parts = {draft.job.parts[part]};
      if (next < unread.size() && unread[next].part == part)
        draft.addFault(unread[next++]);
      else
        validate(single);
    } catch (const PartError& error) {
      std::string cause = error.what();
      if (const std::size_t at = cause.find("part 1"); at != std::string::npos)
        cause.replace(at, 6, "the part");
      draft.addFault({part, errorAt(draft.placeOfPart(part), cause, error.code)});
    }
  }
}

void validateWithPlace(const ReadOptions& options, Draft& draft) {
  try {
    validate(draft.job);
  } catch (const PartError& error) {
    if (options.keepFaultyRows) findFaultyParts(draft);
    if (draft.faults.size() == draft.job.parts.size()) throw InputError(draft.faults.front().error);
    if (draft.faults.empty())
      failWithIndex<PartError>(error.part, errorAt(draft.placeOfPart(error.part), error.what(), error.code));
  } catch (const StockError& error) {
    if (error.stock >= draft.placesOfStock.size()) throw;
    failWithIndex<StockError>(error.stock,
                              errorAt(draft.placesOfStock[error.stock], error.what(), error.code));
  }
}

void verifyAnswer(Draft& draft) {
  std::optional<std::string> fault;
  if (draft.plan) {
    draft.plan = remeasured(draft.job, std::move(*draft.plan));
    fault = findPlanFault(draft.job, *draft.plan);
  }
  if (draft.solution && !fault) fault = findFault(draft.job, *draft.solution);
  if (fault) draft.leaveOutAnswer("is not valid: " + *fault);
}

/// A wrong guess of the code page garbles the names of columns, so it may be the cause of any error.
void addWhatWasRead(InputError& error, Draft& draft) {
  if (draft.encoding.guessed) {
    static_cast<std::runtime_error&>(error) =
        std::runtime_error(error.what() + (" The file's encoding was guessed to be " + draft.encoding.name) +
                           ". If that is wrong, name it with --encoding, or the option \"encoding\".");
  }
  auto* question = dynamic_cast<OpenQuestion*>(&error);
  if (question == nullptr) return;
  draft.finishNotes();
  question->table = std::move(draft.table);
  question->encoding = draft.encoding;
  if (question->preview.empty()) question->preview = std::move(draft.preview);
}

}  // namespace
}  // namespace read

std::vector<std::string> encodings() {
  return {"utf-8",  "windows-1252", "windows-1250", "windows-1251", "windows-1254", "koi8-r",
          "ibm866", "gbk",          "big5",         "shift_jis",    "euc-jp",       "euc-kr"};
}

Reading readJob(std::string_view bytes, const ReadOptions& options) {
  using namespace read;
  checkOptions(options);
  // Only a file that holds a layout too may be larger than a job's limit, and it starts with a brace.
  checkFileSize(bytes.size(), bytes.starts_with('{') ? kMaxSolutionBytes : kMaxFileBytes);
  Draft draft;
  std::string text;
  try {
    text = decode(bytes, options, draft);
    if (Json::startsLikeJson(text)) {
      readJson(text, options, draft);
    } else {
      text = withPlainCharacters(text);
      readText(text, options, draft);
    }
    draft.finishNotes();
    applyOptions(options, draft);
    validateWithPlace(options, draft);
  } catch (InputError& error) {
    addWhatWasRead(error, draft);
    throw;
  }
  if (!draft.faults.empty()) draft.leaveOutAnswer("is for a job with faults");
  if (const auto note = draft.faults.empty() ? noteOnNearMiss(draft.job) : std::nullopt)
    draft.notes.push_back(*note);
  verifyAnswer(draft);
  return std::move(static_cast<Reading&>(draft));
}

}  // namespace snugpack
