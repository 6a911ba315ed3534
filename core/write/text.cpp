#include "write/text.hpp"

namespace snugpack {

std::u32string charactersOf(std::string_view text) {
  std::u32string characters;
  while (!text.empty()) characters += read::takeCharacter(text);
  return characters;
}

std::u32string printableCharactersOf(std::string_view text) {
  std::u32string characters = charactersOf(text);
  for (char32_t& character : characters) {
    const bool control = character < 0x20 || (character >= 0x7F && character < 0xA0);
    if (control || character == 0xFFFE || character == 0xFFFF) character = ' ';
  }
  return characters;
}

}  // namespace snugpack
