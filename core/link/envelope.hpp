#pragma once

#include <string>
#include <string_view>

// The text of a link: VERSION.BASE64URL.CRC32. Every version keeps this shape, so that an old release can
// tell a newer link from a damaged one. It ends in a hex digit because chat programs drop a final "-" or "_".
namespace snugpack::link {

inline constexpr int kNewestVersion = 3;

struct Payload {
  int version = 0;
  std::string bytes;
};

std::string seal(const Payload& payload);

/// The payload of a fragment. Throws InputError if it is cut off, altered, too long or of a later version.
Payload unseal(std::string_view fragment);

[[noreturn]] void throwDamaged();
[[noreturn]] void throwTooLarge();

}  // namespace snugpack::link
