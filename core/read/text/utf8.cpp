#include "utf8.hpp"

#include <array>
#include <bit>

namespace snugpack::read {

std::size_t utf8Length(std::string_view bytes) {
  const std::size_t before = bytes.size();
  const bool replaced = takeCharacter(bytes) == kReplacementCharacter;
  return replaced && before - bytes.size() == 1 ? 0 : before - bytes.size();
}

char32_t takeCharacter(std::string_view& text) {
  constexpr std::array<char32_t, 5> kLeastOfLength{0, 0, 0x80, 0x800, 0x10000};
  const auto lead = static_cast<unsigned char>(text.front());
  text.remove_prefix(1);
  if (lead < 0x80) return lead;
  const auto length = static_cast<std::size_t>(std::countl_one(lead));
  if (length == 1 || length > 4 || length - 1 > text.size()) return kReplacementCharacter;

  char32_t point = lead & (0x7FU >> length);
  for (const char next : text.substr(0, length - 1)) {
    if (!continuesCharacter(next)) return kReplacementCharacter;
    point = point << 6U | (static_cast<unsigned char>(next) & 0x3FU);
  }
  if (point < kLeastOfLength[length] || !isCharacter(point)) return kReplacementCharacter;
  text.remove_prefix(length - 1);
  return point;
}

void appendUtf8(std::string& text, char32_t point) {
  constexpr std::array<char32_t, 4> kLead = {0, 0xC0, 0xE0, 0xF0};
  const unsigned more = point < 0x80 ? 0 : point < 0x800 ? 1 : point < 0x10000 ? 2 : 3;
  text += static_cast<char>(kLead[more] | point >> (6 * more));
  for (unsigned i = more; i-- > 0;) text += static_cast<char>(0x80U | (point >> (6 * i) & 0x3FU));
}

bool isAmong(char32_t point, std::u32string_view points) {
  return points.find(point) != std::u32string_view::npos;
}

}  // namespace snugpack::read
