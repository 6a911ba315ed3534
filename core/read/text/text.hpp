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

template <typename Range, typename Value>
bool contains(const Range& range, const Value& value) {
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
  void addLine(int line) { add(std::to_string(line)); }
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
