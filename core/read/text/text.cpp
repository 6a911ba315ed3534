#include "text.hpp"

#include <charconv>

namespace snugpack::read {
namespace {

constexpr std::size_t kExcerptBytes = 60;
constexpr std::size_t kMentioned = 8;

}  // namespace

std::string_view trim(std::string_view text) {
  while (!text.empty() && isBlank(text.front())) text.remove_prefix(1);
  while (!text.empty() && isBlank(text.back())) text.remove_suffix(1);
  return text;
}

bool consume(std::string_view& text, std::string_view prefix) {
  // Most tries fail at the first byte, which is far cheaper to compare alone.
  if (!prefix.empty() && !text.starts_with(prefix.front())) return false;
  if (!text.starts_with(prefix)) return false;
  text.remove_prefix(prefix.size());
  return true;
}

std::string_view takeLine(std::string_view& text) {
  const std::string_view line = text.substr(0, text.find('\n'));
  text.remove_prefix(std::min(text.size(), line.size() + 1));
  return line;
}

bool isComment(std::string_view line) {
  if (!line.starts_with('#')) return line.starts_with("//");
  const std::string_view word = line.substr(0, line.find_first_of(" \t,;|"));
  const bool capitals = !anyOf(word, [](char c) { return c >= 'a' && c <= 'z'; });
  // A number that is too wide for its column is copied as ####.
  const bool hashes = word.size() > 2 && word.find_first_not_of('#') == std::string_view::npos &&
                      word.size() < line.size() && line[word.size()] != ' ';
  const bool isError =
      capitals && (word.ends_with('!') || word.ends_with('?') || isOneOf(word, "#N/A|#NV|#N/D"));
  return !hashes && !(isError && word.size() > 2);
}

bool hasContent(std::string_view text) {
  return anyOf(text, [](char c) { return isDigit(c) || isLetter(c); });
}

bool hasDigit(std::string_view text) {
  return anyOf(text, isDigit);
}

std::optional<std::int64_t> wholeIn(std::string_view text) {
  std::int64_t value = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
  const std::string_view rest = text.substr(static_cast<std::size_t>(end - text.data()));
  if (error != std::errc() || !startsWithDigit(text) || !(rest.empty() || isOneOf(rest, ".0|.00|,0|,00")))
    return std::nullopt;
  return value;
}

std::pair<std::string_view, std::string_view> splitRemark(std::string_view text) {
  const std::size_t open = text.ends_with(')') ? text.rfind('(') : 0;
  if (open == 0 || open == std::string_view::npos) return {text, {}};
  return {trim(text.substr(0, open)), text.substr(open + 1, text.size() - open - 2)};
}

bool isOneOf(std::string_view phrase, std::string_view list) {
  if (phrase.empty()) return false;
  for (std::size_t at = list.find(phrase); at != std::string_view::npos; at = list.find(phrase, at + 1)) {
    const std::size_t end = at + phrase.size();
    if ((at == 0 || list[at - 1] == '|') && (end == list.size() || list[end] == '|')) return true;
  }
  return false;
}

std::string excerpt(std::string_view text) {
  std::size_t end = std::min(text.size(), kExcerptBytes);
  while (end > 0 && end < text.size() && continuesCharacter(text[end])) --end;
  std::string shown(text.substr(0, end));
  for (char& c : shown) {
    if (static_cast<unsigned char>(c) < ' ' || c == '\x7F') c = ' ';
  }
  return end < text.size() ? shown + "..." : shown;
}

std::string quote(std::string_view text) {
  return '"' + excerpt(text) + '"';
}

std::string counted(std::size_t count, std::string_view noun) {
  return std::to_string(count) + ' ' + std::string(noun) + (count == 1 ? "" : "s");
}

void Mentions::add(std::string_view name) {
  if (count_++ < kMentioned) first_.emplace_back(name);
}

std::string Mentions::toString() const {
  std::string list;
  for (std::size_t i = 0; i < first_.size(); ++i) {
    if (i > 0) list += i + 1 == count_ ? " and " : ", ";
    list += first_[i];
  }
  if (count_ > first_.size()) list += " and " + std::to_string(count_ - first_.size()) + " more";
  return list;
}

std::string Mentions::after(std::string_view noun) const {
  return std::string(noun) + (count_ == 1 ? " " : "s ") + toString();
}

}  // namespace snugpack::read
