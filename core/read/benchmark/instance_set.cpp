#include "../table/cells.hpp"
#include "../typed/chain.hpp"
#include "../typed/typed_line.hpp"
#include "benchmark.hpp"

namespace snugpack::read {
namespace {

constexpr std::size_t kMostInstances = 10'000;

struct Member {
  NumberLines rows;  ///< Stands before the first row.
  std::size_t count;
  NumberLine bin;
  std::string name;
};

bool startsInstance(const NumberLine& line) {
  return line.numbers == 1 && line.words.size() == 3 && foldWords(line.words[1]) == "problem" &&
         foldWords(line.words[2]) == "class";
}

NumberLine headLine(NumberLines& lines, const NumberLine& before, std::size_t numbers,
                    const std::string& what) {
  NumberLine line;
  if (!lines.next(line)) failAt({before.line}, "The file ends before " + what + ".");
  if (line.numbers != numbers) failAt(line.place(0), "This line should give " + what + ".");
  return line;
}

/// Every instance is checked, since rows missing from one would shift those after it.
std::vector<Member> findMembers(NumberLines lines, NumberLine line) {
  std::vector<Member> members;
  for (bool more = true; more;) {
    checkLimit(members.size() + 1, kMostInstances, {line.line}, "The file holds more", "instance");
    const NumberLine count = headLine(lines, line, 1, "the number of items");
    const NumberLine number = headLine(lines, count, 2, "the instance's relative and absolute number");
    const NumberLine bin = headLine(lines, number, 2, "the bin's height and width");
    Member& member =
        members.emplace_back(Member{lines, 0, bin,
                                    "Class " + excerpt(line.words[0]) + ", " + excerpt(count.words[0]) +
                                        " pieces, no. " + excerpt(number.words[0])});
    while ((more = lines.next(line)) && !startsInstance(line)) {
      if (line.numbers != 2) failAt(line.place(0), "This line should give a height and a width.");
      ++member.count;
    }
    if (count.whole(0) != member.count) {
      failAt(count.place(0),
             "The count is " + excerpt(count.words[0]) + ", but the instance has " +
                 counted(member.count, "row") + ". Correct the count or the rows.",
             "count-mismatch");
    }
  }
  return members;
}

/// An index into the names.
std::size_t choose(const std::vector<std::string>& names, std::optional<int> chosen, Draft& draft) {
  draft.choseInstance = true;
  if (names.size() > 1) draft.instances = names;
  if (!chosen && names.size() == 1) return 0;
  if (chosen && *chosen >= 1 && static_cast<std::size_t>(*chosen) <= names.size())
    return static_cast<std::size_t>(*chosen) - 1;
  ask("needs-instance", {},
      (chosen ? "There is no instance " + std::to_string(*chosen) + ". " : "") + "The file holds " +
          counted(names.size(), "instance") + ". Choose one, from 1 to " + std::to_string(names.size()) + ".",
      names);
}

bool startsProblem(std::string_view line) {
  constexpr std::size_t kLongest = 40;
  if (line.size() > kLongest || startsWithDigit(line) || line.find_first_of(",;|") != std::string_view::npos)
    return false;
  const std::string words = foldWords(line);
  const std::size_t last = words.rfind(' ');
  return last != std::string::npos && means(words.substr(0, last), Term::Instance) &&
         hasDigit(words.substr(last)) && !mentionsSize(line);
}

/// Takes what the last size above a problem says of its sheet, as in "object: 20 x 20".
void takeSheetAbove(std::string_view text, int line, const ReadOptions& options, Draft& draft) {
  const std::optional<Chain> size = findChain(text);
  if (!size || size->numbers.size() != 2 || options.width || !options.stock.empty()) return;
  if (options.ownSheets) draft.job.stock = {{size->numbers[0].value, size->numbers[1].value}};
  if (!options.ownSheets) draft.setWidth(size->numbers[0].value);
  draft.noteLine("The first side was taken as the stock's width, of the size in", line);
}

}  // namespace

std::optional<std::string> chooseProblem(std::string_view text, const ReadOptions& options, Draft& draft) {
  std::vector<std::string> names;
  for (std::string_view rest = text; !rest.empty() && names.size() < kMostInstances;) {
    const std::string_view line = trim(takeLine(rest));
    if (startsProblem(line)) names.emplace_back(line.substr(0, line.find(':')));
  }
  if (names.size() < 2) return std::nullopt;
  const std::size_t chosen = choose(names, options.instance, draft) + 1;
  draft.job.name = names[chosen - 1];

  std::string own;
  std::pair<std::string_view, int> sheet;
  std::size_t problem = 0;
  bool hasRows = false;
  for (int number = 1; !text.empty() && problem <= chosen; ++number) {
    const std::string_view line = trim(takeLine(text));
    const bool starts = startsProblem(line);
    problem += starts ? 1 : 0;
    if (problem < chosen && mentionsSize(line) && (problem == 0 || !startsWithDigit(line) || holdsSize(line)))
      sheet = {line, number};
    // Words that follow the rows introduce the next group of problems.
    if (problem == chosen && hasRows && !line.empty() && !startsWithDigit(line) && own.ends_with("\n\n"))
      break;
    hasRows = hasRows || (problem == chosen && startsWithDigit(line));
    if (problem == chosen ? !starts : problem == 0 && !hasDigit(line)) own += line;
    own += '\n';
  }
  if (!mentionsSize(trim(own).substr(trim(own).rfind('\n') + 1)))
    takeSheetAbove(sheet.first, sheet.second, options, draft);
  return own;
}

bool readInstanceSet(std::string_view text, const ReadOptions& options, Draft& draft) {
  NumberLines lines(text);
  NumberLine line;
  if (!lines.next(line) || !startsInstance(line)) return false;
  const std::vector<Member> members = findMembers(lines, line);
  std::vector<std::string> names;
  names.reserve(members.size());
  for (const Member& member : members) names.push_back(member.name);
  const Member& member = members[choose(names, options.instance, draft)];

  PartList parts(options, draft);
  takeSheet(member.bin, 1, options, parts, draft);
  lines = member.rows;
  for (std::size_t i = 0; i < member.count && lines.next(line); ++i) parts.add({line.size(1), line.size(0)});
  parts.finish(PointHabit::Decimal);

  draft.job.name = member.name;
  draft.format = "a .2bp file (height before width), instance " +
                 std::to_string(options.instance.value_or(1)) + " of " + std::to_string(members.size());
  return true;
}

}  // namespace snugpack::read
