#pragma once

#include <cstdio>
#include <exception>

namespace snugpack {

/// Runs a program's body, and turns an exception into a message and exit code 2.
inline int reportingErrors(int (*body)(int, char**), int argc, char** argv) {
  try {
    return body(argc, argv);
  } catch (const std::exception& error) {
    std::fprintf(stderr, "%s\n", error.what());
    return 2;
  }
}

}  // namespace snugpack
