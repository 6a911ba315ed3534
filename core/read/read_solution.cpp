#include "read_solution.hpp"

#include <utility>

#include "../problem/limits.hpp"
#include "../problem/remeasure.hpp"
#include "json/json_formats.hpp"
#include "text/decode.hpp"

namespace snugpack {
namespace read {
namespace {

/// The plan or solution of a file, which may hold its job too.
const Json& answerIn(const Json& root) {
  for (const char* key : {"plan", "solution"}) {
    if (const Json* inner = root.find(key)) {
      checkFormat(root, "snugpack-job", kNewestJobVersion);
      return *inner;
    }
  }
  return root;
}

bool isPlan(const Json& answer) {
  const Json* format = answer.find("format");
  return format != nullptr ? format->text() == "snugpack-plan" : answer.find("layouts") != nullptr;
}

std::string decodeAnswer(std::string_view bytes) {
  checkFileSize(bytes.size(), kMaxSolutionBytes);
  Reading unused;
  return decode(bytes, {}, unused);
}

}  // namespace
}  // namespace read

ClaimedSolution readSolution(std::string_view bytes) {
  const std::string text = read::decodeAnswer(bytes);
  const read::Json root = read::Json::parse(text);
  const read::Json& answer = read::answerIn(root);
  if (read::isPlan(answer)) answer.fail("This is a plan, not a solution.", "needs-plan");
  return read::readSolutionJson(answer);
}

ClaimedPlan readPlan(std::string_view bytes, const Job& job) {
  const std::string text = read::decodeAnswer(bytes);
  const read::Json root = read::Json::parse(text);
  const read::Json& answer = read::answerIn(root);
  if (read::isPlan(answer)) {
    ClaimedPlan claimed = read::readPlanJson(answer);
    return {remeasured(job, std::move(claimed.plan)), claimed.optimal};
  }
  ClaimedSolution claimed = read::readSolutionJson(answer);
  return {toPlan(job, std::move(claimed.solution)), claimed.optimal};
}

}  // namespace snugpack
