#include "rows.hpp"

#include <utility>

#include "../size/measure.hpp"
#include "../text/text.hpp"

namespace snugpack::read {
namespace {

void addCell(Row& row, std::string cell) {
  if (row.cells.size() < kMostColumns) {
    row.cells.push_back(std::move(cell));
  } else if (!cell.empty()) {
    row.overlong = true;
  }
}

/// The length of the size or number that `text` starts with, or 0.
std::size_t numberLength(std::string_view text) {
  std::string_view rest = text;
  if (!scanSize(rest, Spaces::PartNumbers)) scanMeasure(rest, Spaces::PartNumbers);
  return rest.empty() || isBlank(rest.front()) ? text.size() - rest.size() : 0;
}

bool startsWithWideGap(std::string_view text) {
  return text.starts_with("  ") || text.starts_with('\t') || text.starts_with(" \t");
}

void splitAtSpaces(std::string_view line, Row& row) {
  line = trim(line);
  if (row.comment && consume(line, "# ")) line = trim(line);
  const bool aligned = line.find("  ") != std::string_view::npos;
  const bool isHeader = !hasDigit(line);
  bool inWords = false;
  while (!line.empty() && !row.overlong) {
    const bool afterWideGap = startsWithWideGap(line);
    line = trim(line);
    const std::size_t closingQuote = line.starts_with('"') ? line.find('"', 1) : std::string_view::npos;
    if (closingQuote != std::string_view::npos) {
      addCell(row, std::string(line.substr(1, closingQuote - 1)));
      line.remove_prefix(closingQuote + 1);
      inWords = false;
      continue;
    }
    const std::size_t number = numberLength(line);
    const std::string_view word = line.substr(0, number > 0 ? number : line.find_first_of(" \t"));
    line.remove_prefix(word.size());

    // In aligned columns, "Door 2" is a label. In a header that is not aligned, each word is a name.
    const bool isBracket = word.starts_with('(') || word.starts_with('[');
    const bool joins = number > 0 ? aligned && (line.empty() || startsWithWideGap(line))
                                  : aligned || !isHeader || isBracket || unitNamed(word) != Unit::None;
    if (inWords && !afterWideGap && joins) {
      row.cells.back().append(" ").append(word);
    } else {
      addCell(row, std::string(word));
      inWords = number == 0;
    }
  }
}

}  // namespace

std::string Row::joined(char separator) const {
  std::string text;
  for (const std::string& cell : cells) {
    if (!cell.empty()) text.append(text.empty() ? 0 : 1, separator).append(cell);
  }
  return text;
}

bool Rows::next(Row& row) {
  while (!rest_.empty()) {
    row.line = ++line_;
    row.cells.clear();
    row.spansLines = row.overlong = false;
    std::string_view after = rest_;
    const std::string_view line = trim(takeLine(after));
    if (!hasContent(line) && line.find('"') == std::string_view::npos) {
      rest_ = after;
      continue;
    }
    const std::string_view start = rest_;
    const bool opens = barred_ && line.starts_with(separator_);
    if (opens) rest_.remove_prefix(rest_.find(separator_) + 1);
    row.comment = opens ? trim(line.substr(1)).starts_with("//") : isComment(line);
    if (separator_ == ' ') {
      splitAtSpaces(takeLine(rest_), row);
    } else {
      splitAtSeparators(row);
    }
    if (barred_ && row.cells.size() > 1 && row.cells.back().empty() && line.ends_with(separator_))
      row.cells.pop_back();
    row.source = start.substr(0, start.size() - rest_.size());
    if (row.overlong || row.any(hasContent)) return true;
  }
  return false;
}

void Rows::splitAtSeparators(Row& row) {
  for (bool more = true; more;) {
    while (consume(rest_, " ")) continue;
    std::string cell;
    if (!takeQuoted(cell)) {
      cell = trim(takeWhile(rest_, [&](char c) { return c != separator_ && c != '\n'; }));
    }
    addCell(row, std::move(cell));
    more = rest_.starts_with(separator_);
    if (!rest_.empty()) rest_.remove_prefix(1);
  }
  row.spansLines = line_ != row.line;
}

/// A quote that does not close at the end of a cell is plain text, as inch marks are.
bool Rows::takeQuoted(std::string& cell) {
  constexpr std::size_t kLongestCell = 1U << 17U;
  if (!rest_.starts_with('"')) return false;
  const std::string_view window = rest_.substr(0, kLongestCell);
  std::size_t close = window.find('"', 1);
  while (close != std::string_view::npos && rest_.substr(close).starts_with("\"\""))
    close = window.find('"', close + 2);
  if (close == std::string_view::npos) return false;
  std::string_view after = rest_.substr(close + 1);
  while (consume(after, " ")) continue;
  if (!after.empty() && after.front() != separator_ && after.front() != '\n') return false;

  const std::string_view inside = rest_.substr(1, close - 1);
  line_ += static_cast<int>(std::count(inside.begin(), inside.end(), '\n'));
  const std::string_view content = trim(inside);
  for (std::size_t at = 0; at < content.size(); at += content[at] == '"' ? 2U : 1U) cell += content[at];
  rest_ = after;
  return true;
}

}  // namespace snugpack::read
