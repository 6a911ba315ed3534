#pragma once

#include <string>
#include <vector>

#include "explain/summary.hpp"
#include "read/read_job.hpp"
#include "run/solve.hpp"

namespace snugpack::cli {

/// Prints a line on standard error, without the control characters that a file's text could bring to a
/// terminal.
void say(std::string line);

/// The message, and for an open question the choices and the flag that settles it.
std::string explain(const InputError& error);

/// For an error that is not the input's fault.
std::string explainFault(const std::exception& error);

std::string summarise(const Reading& reading);

/// The reader's notes, and how to change a guess.
std::vector<std::string> notesOf(const Reading& reading);

/// How good the plan is and, where it has a choice of stock or several materials, what it takes of each.
std::string summarise(const Job& job, const Plan& plan);

std::string listUnplaced(const Job& job, const Plan& plan);

/// One line on a terminal, written over as the search goes on and wiped at the end. Silent anywhere else.
class ProgressLine {
 public:
  explicit ProgressLine(const Job& job);
  ProgressLine(const ProgressLine&) = delete;
  ProgressLine& operator=(const ProgressLine&) = delete;
  ~ProgressLine();

  void show(const PackProgress& progress);

 private:
  Summary reached_;
  std::string unit_;
  bool terminal_;
  double shownAt_ = -1;
};

/// For the benchmark: lines "trace SECONDS HEIGHT", or COST where there is no one height, and, where the
/// system tells it, "peak-memory KILOBYTES".
void trace(double seconds, const std::string& reached);
void tracePeakMemory();

}  // namespace snugpack::cli
