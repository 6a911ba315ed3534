#include "benchmark.hpp"

#include <array>

#include "../table/role.hpp"

namespace snugpack::read {
namespace {

/// What one pass over the rows shows.
struct Survey {
  std::size_t rows = 0;
  NumberLine first;
  std::optional<NumberLine> odd;  ///< The first row that is not like the first.
  bool numbered = true;           ///< The first column counts up from 0 or 1, in any order.
  bool endsInArea = true;         ///< The third column is the product of the first two.
  bool anyDemand = false;         ///< The fourth column is not all zeros.
  bool demandIsMost = true;       ///< The fourth column equals the fifth.
  Preview preview;

  std::size_t columns() const { return first.words.size(); }
};

bool countsUp(std::vector<std::size_t> ids) {
  std::sort(ids.begin(), ids.end());
  return !ids.empty() && ids.front() <= 1 && ids.back() - ids.front() + 1 == ids.size() &&
         std::adjacent_find(ids.begin(), ids.end()) == ids.end();
}

Survey survey(NumberLines lines) {
  Survey found;
  std::vector<std::size_t> ids;
  for (NumberLine row; lines.next(row);) {
    if (found.rows++ == 0) found.first = row;
    checkPartCount(found.rows, {row.line});
    if (found.rows <= kPreviewRows) addToPreview(row.words, found.preview);
    if (!found.odd && (!row.onlyNumbers() || row.numbers != found.columns())) found.odd = row;
    if (found.columns() == 2) continue;
    const std::optional<std::size_t> id = row.whole(0);
    found.numbered = found.numbered && id;
    ids.push_back(id.value_or(0));
    const std::uint64_t area = std::uint64_t{id.value_or(0)} * row.whole(1).value_or(0);
    found.endsInArea = found.endsInArea && area > 0 && area == row.whole(2).value_or(0);
    found.anyDemand = found.anyDemand || row.whole(3) != 0U;
    found.demandIsMost = found.demandIsMost && row.whole(3) == row.whole(4);
  }
  found.numbered = found.numbered && countsUp(std::move(ids));
  return found;
}

/// The two lines above the rows.
struct Head {
  const NumberLine* count;  ///< The count is its last number.
  const NumberLine* strip;  ///< The width, or the two sides of a sheet.

  std::size_t countWord() const { return count->numbers - 1; }
  bool counts(std::size_t rows) const { return count->whole(countWord()) == rows; }
  bool countFirst() const { return count->line < strip->line; }
};

std::optional<Head> headOf(const NumberLine& first, const NumberLine& second, const Survey& body) {
  const Head countFirst{&first, &second};
  const Head stripFirst{&second, &first};
  if (first.numbers == 1 && second.numbers == 1) {
    const auto [usual, other] =
        body.columns() == 2 ? std::pair(stripFirst, countFirst) : std::pair(countFirst, stripFirst);
    return !usual.counts(body.rows) && other.counts(body.rows) ? other : usual;
  }
  if (first.numbers == 1) return countFirst;
  if (second.numbers == 1) return stripFirst;
  // Two lines of two numbers also start a plain list, so the rows must show that this is Wang's format.
  if (body.columns() == 3 && body.first.whole(0) == 1U && (body.numbered || countFirst.counts(body.rows)))
    return countFirst;
  return std::nullopt;
}

void checkRows(const Head& head, const Survey& body) {
  if (body.odd) {
    const NumberLine& row = *body.odd;
    if (!row.onlyNumbers())
      failAt(row.place(row.numbers), quote(row.words[row.numbers]) + " is not a number.");
    failAt(row.place(0), "This row has " + counted(row.numbers, "number") + ", but the first, in line " +
                             std::to_string(body.first.line) + ", has " + std::to_string(body.columns()) +
                             ".");
  }
  if (!head.counts(body.rows)) {
    failAt(head.count->place(head.countWord()),
           "The count is " + excerpt(head.count->words[head.countWord()]) + ", but the file has " +
               counted(body.rows, "row") + " of sizes, from line " + std::to_string(body.first.line) +
               " on. Correct the count or the rows; or keep only the rows, and give the strip's width.",
           "count-mismatch");
  }
}

struct RowFormat {
  std::vector<Role> roles;
  std::string shape;
  bool lengthFirst = false;  ///< On the sheet's line too.
};

RowFormat rowsOf(const Head& head, const Survey& body, const ReadOptions& options, Draft& draft) {
  constexpr Role kSkip = Role::Skip;
  if (!options.columns.empty()) {
    std::vector<Role> roles = rolesNamed(options.columns);
    while (roles.back() == kSkip) roles.pop_back();
    if (roles.size() > body.columns() || contains(roles, Role::Size)) {
      ask("needs-columns", {body.first.line},
          "The columns given do not fit rows of " + counted(body.columns(), "number") +
              ". Say what each holds.");
    }
    return {roles, describe(roles)};
  }
  if (body.columns() == 2) return {{Role::Width, Role::Height}, "w h"};
  if (body.columns() == 3 && body.numbered && !body.endsInArea)
    return {{kSkip, Role::Width, Role::Height}, "id w h"};
  if (body.columns() == 3 && body.endsInArea && !body.numbered && head.countFirst() &&
      head.strip->numbers == 2) {
    return {{Role::Height, Role::Width}, "h w area", true};
  }
  if (body.columns() == 6 && body.numbered) {
    // 2DPackLib's knapsack instances demand nothing, and say only how many copies there are.
    if (!body.anyDemand) {
      draft.notes.emplace_back(
          "Every demand is 0, so the greatest numbers of copies were taken as quantities.");
      return {{kSkip, Role::Width, Role::Height, kSkip, Role::Quantity}, "id w h demand max profit"};
    }
    if (!body.demandIsMost)
      draft.notes.emplace_back("Left out: the greatest numbers of copies, which differ from the demands.");
    return {{kSkip, Role::Width, Role::Height, Role::Quantity}, "id w h demand max profit"};
  }
  ask("needs-columns", {body.first.line},
      "The rows have " + std::to_string(body.columns()) +
          " unnamed columns, which can be read in more than one way. Say what each column holds.");
}

std::string formatOf(const Head& head, const RowFormat& rows) {
  constexpr std::array<std::pair<std::string_view, std::string_view>, 7> kNamed = {{
      {"n / W H / w h", "Hopper"},
      {"W H / n / w h", "Pinto"},
      {"n / W H / id w h", "Burke or Bengtsson"},
      {"n / W / id w h", "ZDF"},
      {"number n / W H / id w h", "Wang"},
      {"n / H W / h w area", "OR-Library gcut"},
      {"n / W H / id w h demand max profit", "2DPackLib"},
  }};
  const std::string count = head.count->numbers == 1 ? "n" : "number n";
  const std::string strip = head.strip->numbers == 1 ? "W" : rows.lengthFirst ? "H W" : "W H";
  const std::string shape =
      (head.countFirst() ? count + " / " + strip : strip + " / " + count) + " / " + rows.shape;
  for (const auto& [known, name] : kNamed) {
    if (shape == known) return "a benchmark file in the " + std::string(name) + " format (" + shape + ")";
  }
  return "a benchmark file (" + shape + ")";
}

WrittenPart partOf(const NumberLine& row, const std::vector<Role>& roles) {
  WrittenPart part;
  for (std::size_t i = 0; i < roles.size(); ++i) {
    if (roles[i] == Role::Width) part.w = row.size(i);
    if (roles[i] == Role::Height) part.h = row.size(i);
    if (roles[i] == Role::Quantity) part.quantity = quantityIn(row.words[i], row.place(i));
    if (roles[i] == Role::Label) part.label = row.words[i];
    if (roles[i] == Role::Rotate) part.rotate = row.whole(i) != 0U;
  }
  return part;
}

bool mayBeHead(const NumberLine& line) {
  // Words may explain the numbers, but "4 x 30x20" is a line of a typed list.
  return (line.numbers == 1 || line.numbers == 2) &&
         std::none_of(line.words.begin() + static_cast<std::ptrdiff_t>(line.numbers), line.words.end(),
                      hasDigit);
}

}  // namespace

void takeSheet(const NumberLine& line, std::size_t widthWord, const ReadOptions& options, PartList& parts,
               Draft& draft) {
  const bool hasHeight = line.numbers == 2 && !line.words[1 - widthWord].starts_with('-');
  if (hasHeight && options.ownSheets) {
    draft.job.stock = {{line.size(widthWord).measure.value, line.size(1 - widthWord).measure.value}};
    return;
  }
  if (hasHeight)
    draft.notes.push_back("Left out: the sheet's height, " + excerpt(line.words[1 - widthWord]) + ".");
  parts.setWidth(line.size(widthWord));
}

bool readBenchmark(std::string_view text, const ReadOptions& options, Draft& draft) {
  constexpr std::size_t kMostTitles = 5;
  NumberLines lines(text);
  NumberLine first;
  NumberLine second;
  NumberLine row;
  std::vector<int> titles;
  while (lines.next(first) && first.numbers == 0 && titles.size() < kMostTitles) titles.push_back(first.line);
  if (!mayBeHead(first) || !lines.next(second) || !mayBeHead(second)) return false;

  // A plain head speaks for itself. With words above or beside it, the count must agree as well.
  const auto isPlain = [](const NumberLine& line) {
    // A table's row whose first cell is empty has a single number too.
    return line.onlyNumbers() && !line.text.starts_with(',') && !line.text.starts_with(';');
  };
  const bool plainHead = titles.empty() && isPlain(first) && isPlain(second);
  const bool hasCountLine = first.numbers == 1 || second.numbers == 1;
  if (!NumberLines(lines).next(row)) {
    if (plainHead && hasCountLine)
      failAt({second.line}, "The file ends before any rows of sizes.", "count-mismatch");
    return false;
  }
  if (!hasCountLine && row.numbers != 3) return false;
  const Survey body = survey(lines);
  const std::optional<Head> head = headOf(first, second, body);
  if (!head || (!plainHead && (body.odd || !head->counts(body.rows)))) return false;
  if (body.columns() < 2)
    failAt(row.place(0),
           "A row needs a width and a height, and this one has only " + quote(row.words[0]) + ".");
  checkRows(*head, body);

  draft.preview = body.preview;
  const RowFormat rows = rowsOf(*head, body, options, draft);
  draft.format = formatOf(*head, rows);
  for (const int title : titles) draft.leaveOut("as a title", title);
  const std::size_t widthWord = rows.lengthFirst ? 1 : 0;
  PartList parts(options, draft);
  takeSheet(*head->strip, widthWord, options, parts, draft);
  draft.job.parts.reserve(body.rows);
  while (lines.next(row)) parts.add(partOf(row, rows.roles));
  parts.finish(PointHabit::Decimal);
  return true;
}

}  // namespace snugpack::read
