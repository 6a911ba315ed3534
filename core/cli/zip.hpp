#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

namespace snugpack::cli {

/// The format counts its files in 16 bits.
inline constexpr std::size_t kMostZippedFiles = 65'534;

/// A file's content as a .zip holds it.
struct Deflated {
  std::string bytes;
  std::size_t size = 0;
  std::size_t crc = 0;
};

Deflated deflated(std::string_view content);

/// The names are UTF-8, one for each file. Throws InputError beyond the format's 4 GiB.
std::string zipOf(const std::vector<std::string>& names, const std::vector<Deflated>& files);

}  // namespace snugpack::cli
