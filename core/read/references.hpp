#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "read_job.hpp"

namespace snugpack {

inline constexpr std::size_t kMaxReferenceBytes = 8U << 20U;

struct ReferenceRow {
  std::string instance{};
  std::vector<std::string> values{};  ///< One for each column: an exact decimal, or empty.
};

/// A user's own results or bounds, to set beside those of a batch.
struct References {
  std::vector<std::string> columns{};
  std::vector<ReferenceRow> rows{};
  std::vector<std::string> notes{};  ///< What was left out or guessed.
};

/// Reads a table with a column of instances' names and columns of numbers. Of the options, only the encoding
/// and the decimal mark count. Throws InputError.
References readReferences(std::string_view bytes, const ReadOptions& options = {});

}  // namespace snugpack
