#pragma once

#include <cstddef>
#include <string>
#include <string_view>

namespace snugpack::read {

inline constexpr char32_t kReplacementCharacter = 0xFFFD;

/// How far the full-width forms lie above their characters of ASCII.
inline constexpr char32_t kFullWidthShift = 0xFEE0;

constexpr bool continuesCharacter(char c) {
  return (static_cast<unsigned char>(c) & 0xC0U) == 0x80;
}

/// False for surrogates, and for numbers past the end of Unicode.
constexpr bool isCharacter(char32_t point) {
  return point <= 0x10FFFF && (point < 0xD800 || point >= 0xE000);
}

/// The length of the character that `bytes` starts with, or 0 if it starts with none. It must not be empty.
std::size_t utf8Length(std::string_view bytes);

/// Takes a character off the front of `text`, which must not be empty. A byte that belongs to none gives
/// kReplacementCharacter.
char32_t takeCharacter(std::string_view& text);

void appendUtf8(std::string& text, char32_t point);

bool isAmong(char32_t point, std::u32string_view points);

}  // namespace snugpack::read
