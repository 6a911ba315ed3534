#include "draft.hpp"

#include <utility>

#include "../problem/limits.hpp"
#include "text/text.hpp"

namespace snugpack::read {

void Draft::noteLine(std::string_view what, int line) {
  const auto known = findIf(lineNotes_, [&](const auto& note) { return note.first == what; });
  (known != lineNotes_.end() ? *known : lineNotes_.emplace_back(what, Mentions()))
      .second.add(std::to_string(line));
}

void Draft::leaveOut(std::string_view why, int line) {
  constexpr std::size_t kMostLines = 100;
  noteLine("Left out, " + std::string(why), line);
  if (linesLeftOut_.size() < kMostLines) linesLeftOut_.push_back(line);
}

void Draft::leaveOutAnswer(const std::string& why) {
  if (!solution && !plan) return;
  notes.push_back("Left out: the file's " + std::string(plan ? "plan" : "layout") + ", which " + why + ".");
  solution.reset();
  plan.reset();
}

void Draft::addFault(RowFault fault) {
  constexpr std::size_t kMostFaults = 1'000;
  if (faults.size() == kMostFaults) throw InputError(faults.front().error);
  faults.push_back(std::move(fault));
}

void Draft::finishNotes() {
  for (const auto& [what, lines] : lineNotes_) notes.push_back(what + ": " + lines.after("line") + ".");
  std::sort(linesLeftOut_.begin(), linesLeftOut_.end());
  if (table) table->linesLeftOut = linesLeftOut_;
}

void addToPreview(const std::vector<std::string_view>& cells, Preview& preview) {
  std::vector<std::string>& row = preview.emplace_back();
  for (const std::string_view cell : cells) row.push_back(excerpt(cell));
}

void ask(const std::string& code, Place place, const std::string& question, std::vector<std::string> choices,
         Preview preview) {
  OpenQuestion open(withPlace(place, question), code, place.line, place.column);
  open.choices = std::move(choices);
  open.preview = std::move(preview);
  throw OpenQuestion(std::move(open));
}

void checkPartCount(std::size_t parts, Place place) {
  checkLimit(parts, kMaxPieces, place, "The file holds more", "piece");
}

void checkStockCount(std::size_t kinds, Place place) {
  checkLimit(kinds, kMaxStockKinds, place, "The file has more stock", "kind");
}

}  // namespace snugpack::read
