#include "cli/files.hpp"

#include <array>
#include <cerrno>
#include <cstdint>
#include <cstdio>
#include <filesystem>
#include <memory>
#include <system_error>

#include "problem/error.hpp"

namespace snugpack::cli {
namespace {

namespace fs = std::filesystem;

using File = std::unique_ptr<std::FILE, int (*)(std::FILE*)>;

File openToRead(const std::string& path) {
  if (path == "-") return {stdin, [](std::FILE*) { return 0; }};
  return {std::fopen(path.c_str(), "rb"), [](std::FILE* file) { return std::fclose(file); }};
}

}  // namespace

void failTo(const char* verb, const std::string& path, int reason) {
  throw InputError(std::string("Cannot ") + verb + " " + path + ": " +
                   std::generic_category().message(reason) + ".");
}

std::string readFile(const std::string& path, std::size_t mostBytes) {
  const auto refuseAbove = [&](std::uintmax_t size) {
    if (size <= mostBytes) return;
    throw InputError((path == "-" ? "The input" : path) + " is larger than the limit of " +
                         std::to_string(mostBytes >> 20U) + " MiB.",
                     "limit");
  };
  const File file = openToRead(path);
  if (!file) failTo("read", path, errno);
  std::error_code noSize;
  if (const std::uintmax_t size = fs::file_size(path, noSize); path != "-" && !noSize) refuseAbove(size);

  std::string bytes;
  std::array<char, 1U << 16U> block{};
  while (const std::size_t count = std::fread(block.data(), 1, block.size(), file.get())) {
    refuseAbove(bytes.size() + count);
    bytes.append(block.data(), count);
  }
  if (std::ferror(file.get()) != 0) failTo("read", path, errno);
  return bytes;
}

bool isSameFile(const std::string& one, const std::string& other) {
  if (one == "-" || other == "-" || one.empty() || other.empty()) return false;
  std::error_code unknown;
  if (fs::equivalent(one, other, unknown)) return true;
  const fs::path place = fs::weakly_canonical(fs::absolute(one, unknown), unknown);
  return !place.empty() && place == fs::weakly_canonical(fs::absolute(other, unknown), unknown);
}

}  // namespace snugpack::cli
