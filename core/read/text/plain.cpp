#include "plain.hpp"

#include "text.hpp"

namespace snugpack::read {
namespace {

/// Drops a mark wherever it stands on both sides of some text.
void dropPairs(std::string& line, std::string_view mark) {
  const auto inWord = [&](std::size_t at) {
    return at < line.size() && (isDigit(line[at]) || isLetter(line[at]));
  };
  for (std::size_t open = line.find(mark); open != std::string::npos; open = line.find(mark, open)) {
    const std::size_t inside = open + mark.size();
    const std::size_t close = line.find(mark, inside + 1);
    if (close == std::string::npos) return;
    // A single mark is also the sign of 30*20, a bullet, or a part of a file's name.
    const bool emphasises =
        !isBlank(line[inside]) && !isBlank(line[close - 1]) &&
        (mark == "**" || mark == "`" || (!inWord(open - 1) && !inWord(close + mark.size())));
    if (emphasises) line.erase(close, mark.size()).erase(open, mark.size());
    if (!emphasises) open = inside;
  }
}

void dropLinks(std::string& line) {
  for (std::size_t middle = line.find("]("); middle != std::string::npos; middle = line.find("](", middle)) {
    const std::size_t open = line.rfind('[', middle);
    const std::size_t close = line.find(')', middle);
    if (open == std::string::npos || close == std::string::npos) return;
    line.erase(middle, close + 1 - middle).erase(open, 1);
  }
}

bool isBarred(std::string_view line) {
  return line.size() > 1 && line.starts_with('|') && line.ends_with('|');
}

void replaceAll(std::string& line, std::string_view what, std::string_view with) {
  for (std::size_t at = line.find(what); at != std::string::npos; at = line.find(what, at + with.size()))
    line.replace(at, what.size(), with);
}

}  // namespace

std::string withPlainCharacters(std::string_view text) {
  const bool hasSeparators = text.find_first_of(",;\t") != std::string_view::npos;
  std::string plain;
  plain.reserve(text.size());
  for (char32_t last = '\n'; !text.empty();) {
    if (text.front() == '\n' || (text.front() >= ' ' && text.front() <= '~')) {
      last = static_cast<char32_t>(text.front());
      plain += text.front();
      text.remove_prefix(1);
      continue;
    }
    char32_t point = takeCharacter(text);
    if (isAmong(point, U"\u200B\u200E\u200F\u202A\u202C\u2060\uFEFF")) continue;
    if (isAmong(point, U"\u00A0\u2002\u2003\u2007\u2009\u202F\u3000\f\v")) point = ' ';
    if (isAmong(point, U"│┃║")) point = '|';
    if (point >= U'─' && point <= U'╬' && (last == '\n' || last == '-')) point = '-';
    // A digit that ends a Chinese or Japanese word belongs to a label, and stays as it was written.
    const bool inLabel = (last >= U'ぁ' && last < 0xA000) || (last >= U'０' && last <= U'９');
    const bool inNumber = point >= U'０' && point <= U'９'
                              ? !inLabel
                              : last >= '0' && last <= '9' && isAmong(point, U"．／－＂");
    if (inNumber || (!hasSeparators && isAmong(point, U"，；："))) point -= kFullWidthShift;
    appendUtf8(plain, point);
    last = point;
  }
  return plain;
}

bool isMarkdown(std::string_view text) {
  bool headings = false;
  bool bullets = false;
  while (!text.empty()) {
    const std::string_view line = trim(takeLine(text));
    const std::string_view item = withoutBullet(line);
    const std::size_t close = item.starts_with("**") ? item.find("**", 3) : std::string_view::npos;
    const bool startsBold = close != std::string_view::npos && item[2] != '*' && item[2] != ' ' &&
                            item.find_first_of(",;\t", close) != close + 2;
    if (startsBold || isRule(line)) return true;
    headings = headings || headingLevelOf(line) > 0;
    bullets = bullets || item.size() < line.size();
  }
  return headings && bullets;
}

std::string withoutMarkup(std::string_view markdown) {
  constexpr std::size_t kLongestMarked = 2'000;
  std::string text;
  while (!markdown.empty()) {
    std::string line(takeLine(markdown));
    if (line.size() <= kLongestMarked && !line.starts_with("```")) {
      if (line.starts_with("> ")) line.erase(0, 2);
      for (const std::string_view mark : {"**", "__", "`", "*", "_"}) dropPairs(line, mark);
      dropLinks(line);
      for (const std::string_view box : {"- [ ] ", "- [x] ", "- [X] ", "* [ ] ", "* [x] "})
        replaceAll(line, box, "- ");
      for (const std::string_view gap : {"<br>", "<br/>", "<br />", "&nbsp;"}) replaceAll(line, gap, " ");
      replaceAll(line, "&times;", "×");
      replaceAll(line, "\\|", "¦");
      for (const std::string_view escaped : {"\\\"", "\\*", "\\_", "\\#"})
        replaceAll(line, escaped, escaped.substr(1));
      const std::size_t first = line.find_first_not_of(" |-*");
      if (first != std::string::npos && line.compare(first, 2, "~~") == 0)
        line.insert(line.starts_with('|') ? first : 0, "//");
    }
    text.append(line).push_back('\n');
  }
  return text;
}

bool isRule(std::string_view line) {
  return line.find_first_not_of("|-:+= \t") == std::string_view::npos &&
         line.find('|') != std::string_view::npos && line.find('-') != std::string_view::npos;
}

std::string_view takeBarredLines(std::string_view& text) {
  const auto hasBar = [](std::string_view line) { return line.find('|') != std::string_view::npos; };
  std::string_view rest = text;
  const std::string_view first = trim(takeLine(rest));
  if (!hasBar(first)) return {};
  std::string_view after = rest;
  const std::string_view second = trim(takeLine(after));
  const bool barred = isBarred(first) && (isBarred(second) || !hasContent(second));
  if (!barred && !isRule(second)) return {};
  for (after = rest; !after.empty();) {
    const std::string_view line = trim(takeLine(after));
    if (barred ? line.starts_with('|') : hasBar(line)) {
      rest = after;
    } else if (!barred || hasContent(line) || line.starts_with("```")) {
      break;
    }
  }
  const std::string_view lines = text.substr(0, text.size() - rest.size());
  text = rest;
  return lines;
}

std::string_view withoutBullet(std::string_view line) {
  line = trim(line);
  if (std::string_view rest = line; !takeWhile(rest, isDigit).empty())
    return consume(rest, ". ") || consume(rest, ") ") || consume(rest, ".\t") ? trim(rest) : line;
  for (const std::string_view bullet : {"- ", "* ", "+ ", "•", "– ", "·", "・"}) {
    if (consume(line, bullet)) break;
  }
  return trim(line);
}

std::size_t headingLevelOf(std::string_view line) {
  constexpr std::size_t kDeepest = 6;
  const std::size_t marks = line.find_first_not_of('#');
  return marks <= kDeepest && line[marks] == ' ' ? marks : 0;
}

}  // namespace snugpack::read
