#include "run/solve.hpp"

#include <chrono>
#include <future>
#include <limits>
#include <optional>
#include <utility>
#include <vector>

#include "problem/error.hpp"
#include "problem/repricing.hpp"
#include "problem/verify.hpp"
#include "run/ablation.hpp"
#include "run/deadline.hpp"
#include "run/run.hpp"

namespace snugpack {
namespace {

using Clock = std::chrono::steady_clock;
/// Of a run's plan and of its bounds.
using Revisions = std::pair<std::int64_t, std::uint64_t>;

/// What the search leaves of the time limit for making its last plan, in times that the first took.
constexpr double kFinishMargin = 1.25;
constexpr double kSecondsBetweenReports = 0.1;
constexpr double kNoTimeLimit = std::numeric_limits<double>::max();

void check(const PackOptions& options) {
  if (options.seconds && !(*options.seconds >= 0))
    throw InputError("The time limit must be 0 seconds or more.");
  if (options.work && *options.work < 1) throw InputError("The work limit must be 1 or more.");
  if (options.threads < 1 || options.threads > kMaxThreads) {
    throw InputError("The number of threads must be from 1 to " + std::to_string(kMaxThreads) + ".");
  }
}

SearchOptions searchOptionsOf(const PackOptions& options, const Experiment& experiment) {
  SearchOptions search{algorithmNamed(options.algorithm), options.seed, 0, experiment.without};
  for (const std::string& setting : experiment.settings) setParameter(search.parameters, setting);
  return search;
}

/// The lanes of one call. Lane 0 runs on the calling thread, and is the one that talks to the caller.
class Lanes {
 public:
  Lanes(const Job& job, const PackOptions& options, const Experiment& experiment)
      : options_(options), first_(job, searchOptionsOf(options, experiment)) {}

  Lanes(const Lanes&) = delete;
  Lanes& operator=(const Lanes&) = delete;

  /// After an exception, the other threads must be told to end before their futures wait for them.
  ~Lanes() { halted_ = true; }

  Plan pack() {
    if (options_.from) first_.resume(repriced(first_.job(), *options_.from));
    first_.meetSiblings();
    for (int lane = 1; lane < options_.threads; ++lane) {
      others_.push_back(std::async(std::launch::async, [this, lane] {
        Run run = first_.sibling(lane);
        drive(run, lane);
      }));
    }
    drive(first_, 0);
    for (std::future<void>& other : others_) {
      while (other.wait_for(std::chrono::milliseconds(10)) != std::future_status::ready) attendToCaller();
      other.get();
    }
    attendToCaller();

    if (!firstPlanStands_ && firstPlanOf_ != revisions()) firstPlan_.reset();
    Plan plan = firstPlan_ ? std::move(*firstPlan_) : first_.plan();
    plan.stats.work = work_;
    plan.stats.seconds = seconds();
    return plan;
  }

 private:
  double seconds() const { return std::chrono::duration<double>(Clock::now() - start_).count(); }

  double timeLimit() const {
    return options_.seconds.value_or(options_.work ? kNoTimeLimit : kDefaultSeconds);
  }

  Revisions revisions() const { return {first_.revision(), first_.boundRevision()}; }

  /// Listing cuts and verifying take seconds on a huge job, and only doing it once tells how many.
  void makeFirstPlan(Deadline& deadline) {
    const double start = seconds();
    firstPlan_ = first_.plan();
    firstPlanOf_ = revisions();
    const double took = seconds() - start;
    finishSeconds_ = kFinishMargin * took;
    firstPlanStands_ = took > Deadline::kGrace && start + took + finishSeconds_ >= timeLimit();
    deadline.skip(took);
  }

  void drive(Run& run, int lane) {
    Deadline deadline(timeLimit(), seconds());
    std::int64_t counted = 0;
    const auto share = [&] {
      work_ += run.work() - counted;
      counted = run.work();
      run.meetSiblings();
    };
    run.advance(options_.work.value_or(Run::kNoWorkLimit), [&] {
      share();
      if (lane == 0) attendToCaller();
      if (lane == 0 && !firstPlan_ && timeLimit() < kNoTimeLimit) makeFirstPlan(deadline);
      return halted_ || deadline.reached(seconds(), finishSeconds_);
    });
    share();
  }

  void attendToCaller() {
    first_.meetSiblings();
    if (options_.onProgress && !firstPlanStands_) report();
    if (options_.stop && !halted_ && options_.stop()) halted_ = true;
  }

  void report() {
    const Revisions state = revisions();
    const double now = seconds();
    if (state == reported_ && now < progress_.seconds + kSecondsBetweenReports) return;
    if (!reported_ || state.first != reported_->first) totals_ = first_.totals();
    progress_ = {totals_.cost, {}, totals_.sheets, totals_.unplaced, totals_.length, {}, now, work_};
    for (const MaterialBound& bound : first_.bounds()) {
      progress_.lowerBound = progress_.lowerBound + bound.cost;
      progress_.lengthBound = progress_.lengthBound + bound.length;
    }
    reported_ = state;
    options_.onProgress(progress_);
  }

  const Clock::time_point start_ = Clock::now();
  const PackOptions& options_;
  Run first_;
  std::atomic<bool> halted_ = false;
  std::atomic<std::int64_t> work_ = 0;
  std::atomic<double> finishSeconds_ = 0;
  std::optional<Plan> firstPlan_;
  Revisions firstPlanOf_;
  bool firstPlanStands_ = false;  ///< There is no time to make another, whatever other lanes find.
  Totals totals_;
  PackProgress progress_;
  std::optional<Revisions> reported_;
  std::vector<std::future<void>> others_;  ///< Last, so that the threads end before what they use.
};

}  // namespace

Plan packWith(const Experiment& experiment, const Job& job, const PackOptions& options) {
  check(options);
  return Lanes(job, options, experiment).pack();
}

Plan pack(const Job& job, const PackOptions& options) {
  return packWith({}, job, options);
}

Solution solve(const Job& job, const SolveOptions& options) {
  if (needsPlan(job)) {
    validate(job);
    throw InputError(
        "This job needs a plan, since it has sheets, guillotine cuts, costs, uneven margins or several "
        "materials. Call pack instead of solve.",
        "needs-plan");
  }
  PackOptions same{options.seconds,   options.work, options.seed, options.threads,
                   options.algorithm, {},           options.stop};
  if (options.from) {
    validate(job);
    if (const auto fault = findFault(job, *options.from)) refuseStart(*fault);
    same.from = toPlan(job, *options.from);
  }
  if (options.onProgress) {
    same.onProgress = [&](const PackProgress& progress) {
      options.onProgress({progress.length, progress.lengthBound, progress.seconds, progress.work});
    };
  }
  return toSolution(pack(job, same));
}

}  // namespace snugpack
