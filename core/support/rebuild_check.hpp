#pragma once

#include <cassert>
#include <cstdint>

/// An assertion that compares incremental state with a slow rebuild. Each one is evaluated the first thousand
/// times that a thread comes to it and then every 61st time, since state that has gone wrong stays wrong for
/// long. Like `assert`, it is left out of all but the sanitizer and debug builds.
#define SNUGPACK_CHECK_REBUILD(agrees)          \
  assert([] {                                   \
    thread_local std::uint64_t passes = 0;      \
    return ++passes > 1000 && passes % 61 != 0; \
  }() || (agrees))
