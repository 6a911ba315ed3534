#include "cli/batch.hpp"

#include <algorithm>
#include <filesystem>
#include <set>
#include <tuple>
#include <utility>

#include "cli/batch_table.hpp"
#include "cli/files.hpp"
#include "cli/output.hpp"
#include "cli/report.hpp"
#include "cli/study_files.hpp"
#include "problem/limits.hpp"
#include "write/words.hpp"

namespace snugpack::cli {
namespace {

/// Without their folders, unless that would make two the same.
std::vector<std::string> shownNames(const std::vector<std::string>& files) {
  std::vector<std::string> names;
  names.reserve(files.size());
  for (const std::string& file : files) names.push_back(std::filesystem::path(file).filename());
  return std::set(names.begin(), names.end()).size() == names.size() ? names : files;
}

void sayNoteOn(const std::string& instance, const std::string& note) {
  say("Note: " + instance + ": " + note);
}

class Batch {
 public:
  explicit Batch(const Arguments& arguments) : arguments_(arguments), study_(arguments) {}

  ExitStatus run() {
    // All is read first, so that a faulty file shows at once and not after hours.
    const std::vector<std::string> names = shownNames(arguments_.jobFiles);
    for (std::size_t index = 0; index < names.size(); ++index) {
      attempt(arguments_.jobFiles[index],
              [&] { addFile(readFile(arguments_.jobFiles[index], kMaxFileBytes), names[index]); });
    }
    if (instances_.empty()) return failure_;
    std::vector<std::string> instances;
    instances.reserve(instances_.size());
    for (const Instance& instance : instances_) instances.push_back(instance.name);
    study_.expect(instances);

    stopOnInterrupt();
    show(table_.header());
    for (std::size_t index = 0; index < instances_.size() && !wasInterrupted(); ++index) solveInstance(index);
    if (!study_.write(done_)) failure_ = std::max(failure_, kBadInput);
    show(table_.means(done_) + study_.summary(done_));
    if (!streams())
      writeFile(arguments_.outputFile, arguments_.format == Format::Csv ? writeBatchCsv(done_) : text_);
    if (wasInterrupted()) {
      say("Note: Stopped after " + std::to_string(done_.size()) + " of " +
          counted(instances_.size() * arguments_.algorithms.size() * arguments_.study.runs, "run") + ".");
    }
    if (failure_ != kSuccess) return failure_;
    const auto incomplete = [](const BatchRow& row) { return row.figures && row.figures->unplaced > 0; };
    return std::any_of(done_.begin(), done_.end(), incomplete) ? kUnplaced : kSuccess;
  }

 private:
  struct Instance {
    std::string name;
    Job job;
  };

  /// One failure must not cost the results of the others.
  void attempt(const std::string& name, const std::function<void()>& action) {
    try {
      action();
    } catch (const InputError& error) {
      say("snugpack: Left out " + name + ": " + explain(error));
      failure_ = std::max(failure_, kBadInput);
    } catch (const std::exception& error) {
      say("snugpack: Left out " + name + ": " + explainFault(error));
      failure_ = kInternalError;
    }
  }

  void addFile(const std::string& bytes, const std::string& name) {
    std::size_t instances = 0;
    try {
      add(readJobWith(arguments_, bytes, arguments_.read), name);
    } catch (const OpenQuestion& question) {
      if (question.code != "needs-instance" || arguments_.read.instance) throw;
      instances = question.choices.size();
    }
    ReadOptions options = arguments_.read;
    for (int number = 1; std::cmp_less_equal(number, instances); ++number) {
      options.instance = number;
      attempt(name + ", instance " + std::to_string(number),
              [&] { add(readJobWith(arguments_, bytes, options), name, number); });
    }
  }

  void add(Reading reading, std::string name, std::optional<int> number = {}) {
    const Job& job = reading.job;
    if (!reading.instances.empty()) {
      name += ": " + (job.name.empty() ? std::to_string(number.value_or(arguments_.read.instance.value_or(1)))
                                       : job.name);
    }
    // The instances of a file mostly have the same notes.
    for (const std::string& note : notesOf(reading)) {
      if (said_.insert(note).second || !number) sayNoteOn(name, note);
    }
    table_.expect(name, job);
    instances_.push_back({std::move(name), std::move(reading.job)});
  }

  /// Its lines wait for each other, since they share one bound.
  void solveInstance(std::size_t index) {
    const Instance& instance = instances_[index];
    std::vector<BatchRow> rows;
    for (const std::string& algorithm : arguments_.algorithms) {
      if (wasInterrupted()) break;
      attempt(instance.name, [&] {
        for (std::size_t run = 0; run < arguments_.study.runs && !wasInterrupted(); ++run) {
          const std::uint64_t seed = arguments_.search.seed + run;
          const std::optional<RunFigures> figures = solve(instance, algorithm, seed, !rows.empty());
          if (!figures) return;
          rows.push_back({instance.name, static_cast<std::int64_t>(index), algorithm, seed, {}, figures});
        }
      });
    }
    shareBounds(rows);
    for (const BatchRow& row : rows) show(table_.line(row));
    done_.insert(done_.end(), rows.begin(), rows.end());
  }

  /// Nothing for a run that Ctrl-C cut short, which would spoil the means, or if the algorithm refuses a job
  /// that another has solved.
  std::optional<RunFigures> solve(const Instance& instance, const std::string& algorithm, std::uint64_t seed,
                                  bool isSolved) {
    PackOptions options = arguments_.search;
    options.algorithm = algorithm;
    options.seed = seed;
    const auto resultOf = [](const auto& of) { return std::tuple(of.unplaced, of.cost, of.length); };
    std::optional<PackProgress> best;
    options.onProgress = [&](const PackProgress& progress) {
      if (!best || resultOf(progress) != resultOf(*best)) best = progress;
    };
    try {
      const Plan plan = search(arguments_, instance.job, std::move(options), Clock::now());
      if (wasInterrupted()) return std::nullopt;
      for (const std::string& note : plan.notes) {
        if (said_.insert(instance.name + note).second) sayNoteOn(instance.name, note);
      }
      const Summary summary = summaryOf(instance.job, plan);
      RunFigures figures = figuresOf(summary, plan.stats.seconds);
      figures.timeToBest = best && resultOf(*best) == resultOf(summary) ? best->seconds : figures.time;
      study_.keepLayout(instance.job, plan);
      return figures;
    } catch (const InputError& refusal) {
      if (!isSolved) throw;
      if (said_.insert(refusal.what()).second)
        say("Note: Jobs such as " + instance.name + " have no row for " + algorithm + ". " + refusal.what());
      return std::nullopt;
    }
  }

  bool streams() const { return arguments_.outputFile == "-" && arguments_.format != Format::Csv; }

  /// Where the lines are not the output as they come, they are its progress.
  void show(const std::string& lines) {
    text_ += lines;
    if (streams()) {
      writeFile("-", lines);
    } else if (!arguments_.quiet && !lines.empty()) {
      say(lines.substr(0, lines.size() - 1));
    }
  }

  const Arguments& arguments_;
  std::vector<Instance> instances_;
  BatchTable table_;
  StudyFiles study_;
  std::vector<BatchRow> done_;
  std::set<std::string> said_;
  std::string text_;
  ExitStatus failure_ = kSuccess;
};

}  // namespace

ExitStatus solveBatch(const Arguments& arguments) {
  return Batch(arguments).run();
}

}  // namespace snugpack::cli
