#include "../table/column_names.hpp"
#include "benchmark.hpp"

namespace snugpack::read {
namespace {

struct Assignment {
  std::string_view name;
  int line = 0;
  bool isArray = false;
  std::vector<std::string_view> values{};

  WrittenNumber size(std::size_t index) const { return sizeIn(values.at(index), {line}); }
};

/// Nothing unless the whole text is "name = value;" and comments.
std::vector<Assignment> assignmentsOf(std::string_view text) {
  constexpr std::size_t kMostAssignments = 100;
  std::vector<Assignment> all;
  bool open = false;
  for (int line = 1; !text.empty(); ++line) {
    std::string_view rest = takeLine(text);
    for (rest = trim(rest.substr(0, rest.find('%'))); !rest.empty(); rest = trim(rest)) {
      const std::size_t end = std::min(rest.find_first_of(open ? "[]|,; \t" : "="), rest.size());
      const std::string_view word = trim(rest.substr(0, end));
      const char mark = end < rest.size() ? rest[end] : ' ';
      rest.remove_prefix(std::min(end + 1, rest.size()));
      if (!open && (mark != '=' || word.find_first_of(" ,;") != std::string_view::npos ||
                    all.size() == kMostAssignments))
        return {};
      if (!open) all.push_back({word, line});
      if (open && !word.empty()) all.back().values.push_back(word);
      all.back().isArray = all.back().isArray || mark == '[';
      checkPartCount(all.back().values.size() / 2, {line});
      open = mark != ';';
    }
  }
  return all;
}

const Assignment* find(const std::vector<Assignment>& all, bool isArray, std::initializer_list<Role> roles) {
  for (const Role role : roles) {
    for (const Assignment& assignment : all) {
      const ColumnName name = columnNamed(assignment.name);
      if (assignment.isArray == isArray && !assignment.values.empty() &&
          (name.role == role || (!isArray && contains(name.sides, role))))
        return &assignment;
    }
  }
  return nullptr;
}

}  // namespace

bool readMiniZinc(std::string_view text, const ReadOptions& options, Draft& draft) {
  const std::vector<Assignment> all = assignmentsOf(text);
  const Assignment* widths = find(all, true, {Role::Width, Role::X});
  const Assignment* heights = find(all, true, {Role::Height, Role::Length, Role::Y});
  if (widths == nullptr || heights == nullptr) return false;
  const Assignment* quantities = find(all, true, {Role::Quantity});
  const Assignment* width = find(all, false, {Role::Width});
  const Assignment* height = options.ownSheets ? find(all, false, {Role::Height, Role::Length}) : nullptr;
  const std::size_t count = widths->values.size();

  Mentions leftOut;
  for (const Assignment& one : all) {
    const bool isCount = !one.isArray && one.values.size() == 1 && foldWords(one.name) == "n";
    const bool disagrees = isCount ? one.values[0] != std::to_string(count)
                                   : (&one == heights || &one == quantities) && one.values.size() != count;
    if (disagrees)
      failAt({one.line},
             quote(one.name) + " does not agree with the " + counted(count, "number") + " of " +
                 quote(widths->name) + ".",
             "count-mismatch");
    if (!isCount && !contains(std::array{widths, heights, quantities, width, height}, &one))
      leftOut.add(quote(one.name));
  }
  if (!leftOut.empty()) draft.notes.push_back("Left out: " + leftOut.toString() + ".");
  draft.format =
      "MiniZinc data (width from " + quote(widths->name) + ", height from " + quote(heights->name) + ")";

  PartList parts(options, draft);
  if (width != nullptr && height != nullptr) {
    const WrittenStock sheet{{width->size(0), height->size(0)}};
    parts.addStock(sheet);
  }
  if (width != nullptr && height == nullptr) parts.setWidth(width->size(0));
  for (std::size_t i = 0; i < count; ++i)
    parts.add({widths->size(i), heights->size(i),
               quantities != nullptr ? std::optional(quantityIn(quantities->values[i], {quantities->line}))
                                     : std::nullopt});
  parts.finish(PointHabit::Decimal);
  return true;
}

}  // namespace snugpack::read
