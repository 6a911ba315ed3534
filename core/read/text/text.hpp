#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "utf8.hpp"

namespace snugpack::read {

constexpr bool isDigit(char c) {
  return c >= '0' && c <= '9';
}
constexpr bool isBlank(char c) {
  return c == ' ' || c == '\t' || c == '\n';
}
/// True for every byte of a letter outside ASCII too.
constexpr bool isLetter(char c) {
  return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || static_cast<unsigned char>(c) >= 0x80;
}
constexpr char lowerCase(char c) {
  return c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
}

// In place of std::ranges, which Emscripten 3 lacks.
auto findIf(auto& range, const auto& test) {
  return std::find_if(range.begin(), range.end(), test);
}
std::size_t countIf(const auto& range, const auto& test) {
  return static_cast<std::size_t>(std::count_if(range.begin(), range.end(), test));
}
bool anyOf(const auto& range, const auto& test) {
  return std::any_of(range.begin(), range.end(), test);
}
bool allOf(const auto& range, const auto& test) {
  return std::all_of(range.begin(), range.end(), test);
}
bool contains(const auto& range, const auto& value) {
  return std::find(std::begin(range), std::end(range), value) != std::end(range);
}

inline bool isAmong(char32_t point, std::u32string_view points) {
  return points.find(point) != std::u32string_view::npos;
}

/// How far the full-width forms lie above their characters of ASCII.
inline constexpr char32_t kFullWidthShift = 0xFEE0;

std::string_view trim(std::string_view text);

/// Takes `prefix` off the front of `text`, if it is there.
bool consume(std::string_view& text, std::string_view prefix);

/// Takes the bytes that pass a test off the front of `text`.
std::string_view takeWhile(std::string_view& text, const auto& test) {
  const std::string_view taken =
      text.substr(0, std::find_if_not(text.begin(), text.end(), test) - text.begin());
  text.remove_prefix(taken.size());
  return taken;
}

/// Takes the next line off the front of `text`, and gives it without its line break.
std::string_view takeLine(std::string_view& text);

/// Whether a line starts with # or //, but not with a spreadsheet's error such as #REF!.
bool isComment(std::string_view line);

/// Whether it has a letter or a digit.
bool hasContent(std::string_view text);
bool hasDigit(std::string_view text);
inline bool startsWithDigit(std::string_view text) {
  return !text.empty() && isDigit(text.front());
}

/// The value of a plain whole number, which a spreadsheet may write as 4.0 or 4,00.
std::optional<std::int64_t> wholeIn(std::string_view text);

/// "Door (oak)" as "Door" and "oak". With no brackets at its end, the text and nothing.
std::pair<std::string_view, std::string_view> splitRemark(std::string_view text);

/// Whether `phrase` is one of `list`, whose phrases are parted by '|'.
bool isOneOf(std::string_view phrase, std::string_view list);

/// The start of a text, safe to print on one line.
std::string excerpt(std::string_view text);

/// An excerpt in quotation marks.
std::string quote(std::string_view text);

/// "1 row", "2 rows".
std::string counted(std::size_t count, std::string_view noun);

/// Things that one note names: the first few, and how many more there are.
class Mentions {
 public:
  void add(std::string_view name);
  bool empty() const { return count_ == 0; }

  /// "a, b and 7 more".
  std::string toString() const;
  /// "line 3", "lines 3 and 8".
  std::string after(std::string_view noun) const;

 private:
  std::vector<std::string> first_;
  std::size_t count_ = 0;
};

}  // namespace snugpack::read
