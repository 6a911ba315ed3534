#pragma once

#include <utf8cpp/utf8.h>

#include <string>
#include <string_view>

// utfcpp, in the terms of string views.
namespace snugpack::read {

constexpr bool continuesCharacter(char c) {
  return (static_cast<unsigned char>(c) & 0xC0U) == 0x80;
}

/// Takes a character off the front of `text`, which must not be empty. A byte that belongs to none gives
/// U+FFFD.
inline char32_t takeCharacter(std::string_view& text) {
  const char* next = text.data();
  char32_t point = U'\uFFFD';
  try {
    point = utf8::next(next, text.data() + text.size());
  } catch (const utf8::exception&) {
    next = text.data() + 1;
  }
  text.remove_prefix(static_cast<std::size_t>(next - text.data()));
  return point;
}

inline void appendUtf8(std::string& text, char32_t point) {
  utf8::append(point, text);
}

}  // namespace snugpack::read
