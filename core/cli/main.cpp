#include <utility>

#include "cli/arguments.hpp"
#include "cli/batch.hpp"
#include "cli/explaining.hpp"
#include "cli/files.hpp"
#include "cli/output.hpp"
#include "cli/report.hpp"
#include "cli/search.hpp"
#include "explain/phrases.hpp"
#include "explain/plain_text.hpp"
#include "problem/limits.hpp"
#include "problem/verify.hpp"
#include "read/read_solution.hpp"
#include "write/formats.hpp"

namespace snugpack::cli {
namespace {

Job parseJob(const std::string& bytes, const Arguments& arguments) {
  Reading reading = readJobWith(arguments, bytes, arguments.read);
  if (!arguments.quiet) say(summarise(reading));
  for (const std::string& note : notesOf(reading)) say("Note: " + note);
  return std::move(reading.job);
}

Job loadJob(const Arguments& arguments) {
  return parseJob(readFile(arguments.jobFiles.front(), kMaxFileBytes), arguments);
}

ClaimedPlan parsePlan(const std::string& bytes, const Job& job) {
  try {
    return readPlan(bytes, job);
  } catch (const InputError& error) {
    throw InputError(std::string(needsPlan(job) ? "In the plan: " : "In the solution: ") + error.what());
  }
}

std::string outputOf(const Arguments& arguments, const Job& job, const Plan& plan) {
  if (!arguments.plainText) return writePlan(job, plan, arguments.format);
  return arguments.plainText == PlainText::Steps ? writeSteps(job, plan) : writeSummary(job, plan);
}

ExitStatus solveOne(const Arguments& arguments) {
  const std::string bytes = readFile(arguments.jobFiles.front(), kMaxFileBytes);
  const Clock::time_point start = Clock::now();
  const bool goesOn = !arguments.planFile.empty();
  std::string earlier = goesOn ? readFile(arguments.planFile, kMaxSolutionBytes) : "";
  stopOnInterrupt();
  const Job job = parseJob(bytes, arguments);
  checkFormatSuits(job, arguments.plainText == PlainText::Steps ? Format::Cuts : arguments.format);
  PackOptions options = arguments.search;
  options.algorithm = arguments.algorithms.front();
  if (goesOn) options.from = parsePlan(std::exchange(earlier, {}), job).plan;

  const Plan plan = search(arguments, job, std::move(options), start);
  writeFile(arguments.outputFile, outputOf(arguments, job, plan));
  for (const std::string& note : plan.notes) say("Note: " + note);
  if (!arguments.quiet) say(summarise(job, plan));
  if (!plan.unplaced.empty()) say(listUnplaced(job, plan));
  if (arguments.explainFile) writeExplanation(arguments, job, plan);
  if (arguments.trace) tracePeakMemory();
  return plan.unplaced.empty() ? kSuccess : kUnplaced;
}

ExitStatus verify(const Arguments& arguments) {
  const Job job = loadJob(arguments);
  const auto [plan, optimal] = parsePlan(readFile(arguments.planFile, kMaxSolutionBytes), job);
  // A solution's faults are told in its own words: heights, not layouts and costs.
  std::optional<std::string> fault = findPlanFault(job, plan);
  if (fault && isSolution(job, plan)) fault = findFault(job, toSolution(plan)).value_or(*fault);
  if (!fault && optimal && *optimal != plan.optimal()) {
    fault = std::string("\"optimal\" must be true exactly when ") +
            (isSolution(job, plan) ? "the lower bound equals the height"
                                   : "all is placed and the lower bound equals the cost");
  }
  if (fault) {
    say("Not valid: " + *fault + ".");
    return kNotValid;
  }
  writeFile("-", "Valid, with " + describeAmounts(summaryOf(job, plan), "") + ".\n");
  return kSuccess;
}

ExitStatus run(int count, const char* const* words) {
  const std::optional<Arguments> arguments = parseArguments(count, words);
  if (!arguments) return kSuccess;
  if (arguments->command == Command::Verify) return verify(*arguments);
  if (arguments->command == Command::Read) {
    writeFile("-", writeJob(loadJob(*arguments)));
    return kSuccess;
  }
  checkOutput(*arguments);
  if (arguments->explainFile) checkExplaining(*arguments);
  return arguments->batch ? solveBatch(*arguments) : solveOne(*arguments);
}

}  // namespace
}  // namespace snugpack::cli

int main(int count, char** words) {
  using namespace snugpack::cli;
  try {
    return run(count, words);
  } catch (const snugpack::InputError& error) {
    say("snugpack: " + explain(error));
    return kBadInput;
  } catch (const std::exception& error) {
    say("snugpack: " + explainFault(error));
  }
  return kInternalError;
}
