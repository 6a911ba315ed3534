#include "cli/report.hpp"

#include <unistd.h>

#include <algorithm>
#include <fstream>
#include <iostream>
#include <new>
#include <utility>

#include "explain/phrases.hpp"
#include "problem/outline.hpp"
#include "write/text.hpp"
#include "write/words.hpp"

namespace snugpack::cli {
namespace {

constexpr const char* kWipeLine = "\r\x1b[K";
constexpr std::size_t kMostListed = 12;

std::string withoutControls(std::string text) {
  std::replace_if(
      text.begin(), text.end(), [](unsigned char byte) { return byte < ' ' && byte != '\n'; }, ' ');
  return text;
}

/// The end of a list that may be too long to show.
std::string andMore(std::size_t length) {
  return length > kMostListed ? "\n  and " + std::to_string(length - kMostListed) + " more" : "";
}

std::string remedyFor(const std::string& code) {
  if (code == "needs-width") return "--width W, or --sheet WxH";
  if (code == "needs-instance") return "--instance K. To solve them all, use --instance all";
  if (code == "needs-columns") {
    return "--columns and a role for each column (w, h, size, quantity, label, rotate, material, thickness, "
           "skip), as in --columns w,h,quantity";
  }
  if (code == "needs-decimal-mark") return "--decimal-mark . or --decimal-mark ,";
  if (code == "needs-material") return "--material NAME, --material '*' for all together, or --each-material";
  if (code == "needs-unit") return "--unit UNIT";
  if (code == "needs-guillotine") return "--cuts guillotine";
  if (code == "encoding") return "--encoding NAME";
  return {};
}

std::string describeSupply(const std::vector<Stock>& stock, const std::string& unit) {
  if (stock.size() > 1) return counted(std::ssize(stock), "kind") + " of stock";
  const Stock& only = stock.front();
  if (!only.h) return "strip width " + withUnit(readable(only.w), unit);
  return (only.quantity ? counted(*only.quantity, "sheet") : "sheets") + " of " +
         sidesOf(only.w, *only.h, unit);
}

std::string timed(const std::string& headline, double seconds) {
  return headline + " (" + withPlaces(seconds, 1) + " s)";
}

}  // namespace

void say(std::string line) {
  std::cerr << withoutControls(std::move(line)) + '\n';
}

std::string explain(const InputError& error) {
  std::string text = error.what();
  if (const auto* question = dynamic_cast<const OpenQuestion*>(&error)) {
    const std::vector<std::string>& choices = question->choices;
    for (std::size_t i = 0; i < std::min(choices.size(), kMostListed); ++i) {
      text += "\n  " + (error.code == "needs-instance" ? std::to_string(i + 1) + ": " : "") + choices[i];
    }
    text += andMore(choices.size());
  }
  const std::string remedy = remedyFor(error.code);
  return remedy.empty() ? text : text + "\nSettle it with " + remedy;
}

std::string explainFault(const std::exception& error) {
  if (dynamic_cast<const std::bad_alloc*>(&error) != nullptr)
    return "Out of memory. Fewer --threads need less.";
  return std::string("Internal error: ") + error.what();
}

std::string summarise(const Reading& reading) {
  const Job& job = reading.job;
  const std::int64_t materials = std::ssize(materialsOf(job));
  std::string text;
  append(text, "Read as ", reading.format, ": ", counted(piecesOf(job), "piece"), " of ",
         counted(std::ssize(job.parts), "part"));
  if (materials > 1) append(text, " in ", counted(materials, "material"));
  append(text, ", ", describeSupply(stockOf(job), job.unit),
         job.cuts == Cuts::Guillotine ? ", guillotine cuts." : ".");
  return text;
}

std::vector<std::string> notesOf(const Reading& reading) {
  std::vector<std::string> notes = reading.notes;
  if (reading.encoding.guessed)
    notes.emplace_back("If letters come out wrong, name the code page with --encoding.");
  return notes;
}

std::string summarise(const Job& job, const Plan& plan) {
  const Summary summary = summaryOf(job, plan);
  std::string text = timed(headlineOf(summary, job.unit), plan.stats.seconds) + ".";
  if (job.stock.size() <= 1 && materialsOf(job).size() == 1) return text;
  for (const StockUse& use : summary.toBuy) append(text, "\n  ", describeUse(use, job.unit));
  for (const StockUse& use : summary.fromRack)
    append(text, "\n  ", describeUse(use, job.unit), ", from the rack");
  return text;
}

std::string listUnplaced(const Job& job, const Plan& plan) {
  std::string text = "Not placed, for lack of stock:";
  for (std::size_t i = 0; i < std::min(plan.unplaced.size(), kMostListed); ++i) {
    const auto [index, quantity] = plan.unplaced[i];
    const Part& part = job.parts[index];
    append(text, "\n  ", counted(quantity, "piece"), " of part ", std::to_string(index + 1), ", ",
           sidesOf(part.w, part.h, job.unit));
    if (!part.label.empty()) append(text, " (", part.label, ')');
  }
  return text + andMore(plan.unplaced.size());
}

ProgressLine::ProgressLine(const Job& job) : unit_(job.unit), terminal_(isatty(STDERR_FILENO) == 1) {
  reached_.measure = measureOf(job);
  reached_.priced = isPriced(job);
  reached_.nested = isNested(job);
}

ProgressLine::~ProgressLine() {
  if (shownAt_ >= 0) std::cerr << kWipeLine;
}

void ProgressLine::show(const PackProgress& progress) {
  if (!terminal_ || progress.seconds < shownAt_ + 0.05) return;
  shownAt_ = progress.seconds;
  reached_.cost = progress.cost;
  reached_.lowerBound = progress.lowerBound;
  reached_.sheets = progress.sheets;
  reached_.unplaced = progress.unplaced;
  reached_.length = progress.length;
  reached_.lengthBound = progress.lengthBound;
  judge(reached_);
  // Progress does not tell the share that is covered.
  if (reached_.verdict == PlanVerdict::Covered) reached_.verdict = PlanVerdict::Unproved;
  std::cerr << kWipeLine + withoutControls(timed(headlineOf(reached_, unit_), progress.seconds));
}

void trace(double seconds, const std::string& reached) {
  say("trace " + std::to_string(seconds) + " " + reached);
}

void tracePeakMemory() {
  // getrusage would count the memory of the program that started this one.
  std::ifstream status("/proc/self/status");
  for (std::string word; status >> word;) {
    if (word == "VmHWM:" && status >> word) say("peak-memory " + word);
  }
}

}  // namespace snugpack::cli
