#pragma once

#include <string>
#include <string_view>

#include "read/text/utf8.hpp"

namespace snugpack {

/// The characters of UTF-8 text, with U+FFFD for each byte that belongs to none.
std::u32string charactersOf(std::string_view text);

/// The same, with a space for each control character, which drawings cannot hold.
std::u32string printableCharactersOf(std::string_view text);

using read::appendUtf8;

template <typename... Texts>
void append(std::string& out, const Texts&... texts) {
  ((out += texts), ...);
}

}  // namespace snugpack
