#pragma once

#include <cstddef>
#include <string>

namespace snugpack::cli {

/// Throws InputError, with the system's words for `reason`, a value of errno.
[[noreturn]] void failTo(const char* verb, const std::string& path, int reason);

/// The path "-" is standard input. Throws InputError.
std::string readFile(const std::string& path, std::size_t mostBytes);

/// Also for files that are not there yet.
bool isSameFile(const std::string& one, const std::string& other);

}  // namespace snugpack::cli
