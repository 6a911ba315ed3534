#include "cli/report.hpp"

#include <unistd.h>

#include <algorithm>
#include <cctype>
#include <fstream>
#include <iostream>
#include <map>
#include <new>
#include <utility>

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

std::string withUnit(const std::string& size, const std::string& unit) {
  return unit.empty() ? size : size + " " + unit;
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
         withUnit(readable(only.w) + " x " + readable(*only.h), unit);
}

std::string verdictOn(const PackProgress& standing, const Measure& measure) {
  const bool bySheets = measure.kind == Measure::Kind::Sheets;
  if (isProved(standing)) return bySheets ? ", the fewest possible" : ", optimal";
  const std::optional<double> gap = gapOf(standing);
  if (!gap) return {};
  if (bySheets) return ", and no plan has fewer than " + measure.boundOf(standing);
  return ", at most " + shownGap(*gap) + "% above the best possible";
}

std::string headline(const PackProgress& standing, const Measure& measure) {
  std::string text = describe(standing, measure);
  text.front() = static_cast<char>(std::toupper(text.front()));
  return text + verdictOn(standing, measure) + " (" + withPlaces(standing.seconds, 1) + " s)";
}

/// A line for each material and entry of stock.
std::string listStockUsed(const Job& job, const Plan& plan) {
  std::map<std::pair<std::string, std::int32_t>, std::pair<std::int64_t, Decimal>> used;
  for (const StockLayout& layout : plan.layouts) {
    auto& [count, length] = used[{layout.material, layout.stock}];
    count += layout.repeat;
    length = layout.h;
  }
  const std::vector<Stock> stock = stockOf(job);
  std::string lines;
  for (const auto& [kind, amount] : used) {
    append(lines, "\n  ",
           describeStock(stock[kind.second], amount.first, amount.second, job.unit, kind.first));
  }
  return lines;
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

std::string describe(const PackProgress& standing, const Measure& measure) {
  std::string text;
  if (measure.hasSheets) text = counted(standing.sheets, "sheet");
  if (!measure.hasSheets || standing.length > Decimal()) {
    append(text, text.empty() ? "" : " and ",
           measure.kind == Measure::Kind::Height ? "height " : "strips of length ",
           withUnit(standing.length.toString(), measure.unit));
  }
  if (measure.priced) append(text, ", cost ", standing.cost.toString());
  if (standing.unplaced > 0) append(text, ", ", counted(standing.unplaced, "piece"), " not placed");
  return text;
}

std::string summarise(const Job& job, const Plan& plan) {
  const bool mixed = job.stock.size() > 1 || materialsOf(job).size() > 1;
  return headline(standingOf(job, plan), Measure(job)) + "." + (mixed ? listStockUsed(job, plan) : "");
}

std::string listUnplaced(const Job& job, const Plan& plan) {
  std::string text = "Not placed, for lack of stock:";
  for (std::size_t i = 0; i < std::min(plan.unplaced.size(), kMostListed); ++i) {
    const auto [index, quantity] = plan.unplaced[i];
    const Part& part = job.parts[index];
    append(text, "\n  ", counted(quantity, "piece"), " of part ", std::to_string(index + 1), ", ",
           withUnit(readable(part.w) + " x " + readable(part.h), job.unit));
    if (!part.label.empty()) append(text, " (", part.label, ')');
  }
  return text + andMore(plan.unplaced.size());
}

ProgressLine::ProgressLine(Measure measure)
    : measure_(std::move(measure)), terminal_(isatty(STDERR_FILENO) == 1) {}

ProgressLine::~ProgressLine() {
  if (shownAt_ >= 0) std::cerr << kWipeLine;
}

void ProgressLine::show(const PackProgress& progress) {
  if (!terminal_ || progress.seconds < shownAt_ + 0.05) return;
  shownAt_ = progress.seconds;
  std::cerr << kWipeLine + withoutControls(headline(progress, measure_));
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
