#include "cli/search.hpp"

#include <algorithm>
#include <csignal>
#include <utility>

#include "cli/files.hpp"
#include "cli/output.hpp"
#include "cli/report.hpp"

namespace snugpack::cli {
namespace {

volatile std::sig_atomic_t interrupted = 0;

double secondsToWrite(const Job& job, Format format) {
  const bool drawing = format == Format::Svg || format == Format::Dxf;
  const double perPiece = (drawing ? 1.5e-6 : 0.6e-6) * (job.cuts == Cuts::Guillotine ? 2 : 1);
  double seconds = 0;
  for (const Part& part : job.parts) seconds += perPiece * static_cast<double>(part.quantity);
  return seconds;
}

}  // namespace

void stopOnInterrupt() {
  for (const int signal : {SIGINT, SIGTERM}) std::signal(signal, [](int) { interrupted = 1; });
}

bool wasInterrupted() {
  return interrupted != 0;
}

Plan search(const Arguments& arguments, const Job& job, PackOptions options, Clock::time_point start) {
  if (!options.work) {
    const double spent = std::chrono::duration<double>(Clock::now() - start).count();
    const double limit = options.seconds.value_or(kDefaultSeconds);
    options.seconds = std::max(0.0, limit - spent - secondsToWrite(job, arguments.format));
  }
  const bool byHeight = measureOf(job) == Measure::Height;
  ProgressLine line(job);
  std::string traced;
  options.stop = wasInterrupted;
  options.onProgress = [&, watch = options.onProgress](const PackProgress& progress) {
    if (watch) watch(progress);
    if (!arguments.quiet) line.show(progress);
    if (!arguments.trace || progress.unplaced > 0) return;
    const std::string reached = byHeight ? progress.length.toString() : progress.cost.toString();
    if (std::exchange(traced, reached) != reached) trace(progress.seconds, reached);
  };
  return packWith(arguments.experiment, job, options);
}

void checkOutput(const Arguments& arguments) {
  checkWritable(arguments.outputFile);
  for (const std::string& file : arguments.jobFiles) {
    if (arguments.format != Format::Layout && isSameFile(file, arguments.outputFile)) {
      throw InputError("The result would replace the job, " + file + ". Choose another file for -o.");
    }
  }
}

}  // namespace snugpack::cli
