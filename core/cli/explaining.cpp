#include "cli/explaining.hpp"

#include <atomic>
#include <csignal>
#include <deque>
#include <future>

#include "cli/files.hpp"
#include "cli/output.hpp"
#include "problem/error.hpp"
#include "search/search.hpp"
#include "trace/replay.hpp"

namespace snugpack::cli {
namespace {

/// A plan does not say which lane found it, so all run again, side by side as they did.
LayoutTrace traceOfAnyLane(const Arguments& arguments, const std::shared_ptr<const Job>& job,
                           const Plan& plan, std::size_t material) {
  SearchOptions options{Algorithm::Rsra, plan.stats.seed, 0, arguments.experiment.without};
  for (const std::string& setting : arguments.experiment.settings) setParameter(options.parameters, setting);
  std::deque<RsraReplay> replays;
  for (; options.lane < arguments.search.threads; ++options.lane)
    replays.emplace_back(job, plan, material, options.forRsra(), plan.stats.work);

  std::atomic<const RsraReplay*> finder = nullptr;
  std::vector<std::future<void>> threads;
  threads.reserve(replays.size());
  for (RsraReplay& replay : replays) {
    threads.push_back(std::async(std::launch::async, [&finder, &replay] {
      if (replay.advance([&] { return finder != nullptr; }) && replay.found()) finder = &replay;
    }));
  }
  for (std::future<void>& thread : threads) thread.get();
  return (finder != nullptr ? *finder.load() : replays.front()).trace();
}

}  // namespace

void checkExplaining(const Arguments& arguments) {
  const std::string& file = *arguments.explainFile;
  if (arguments.batch || arguments.algorithms.front() != "rsra")
    throw InputError("--explain takes one job, and --algorithm rsra.");
  checkWritable(file);
  if (file == arguments.outputFile || isSameFile(file, arguments.outputFile) ||
      isSameFile(file, arguments.jobFiles.front()) || isSameFile(file, arguments.planFile))
    throw InputError("--explain needs a file of its own, apart from the job and the result.");
}

void writeExplanation(const Arguments& arguments, const Job& job, const Plan& plan) {
  // The result is written, so Ctrl-C may end the command again.
  for (const int signal : {SIGINT, SIGTERM}) std::signal(signal, SIG_DFL);
  const auto shared = std::make_shared<const Job>(job);
  std::vector<LayoutTrace> traces(materialsOf(job).size());
  for (std::size_t material = 0; material < traces.size(); ++material)
    traces[material] = traceOfAnyLane(arguments, shared, plan, material);
  writeFile(*arguments.explainFile, writeTraces(traces));
}

}  // namespace snugpack::cli
