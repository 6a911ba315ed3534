#pragma once

#include <string>
#include <vector>

#include "explain/batch.hpp"

namespace snugpack::cli {

/// Lines for people to read. Their columns are fixed before there are results, so that each can be shown at
/// once.
class BatchTable {
 public:
  /// Makes room for the rows of this instance.
  void expect(const std::string& instance, const Job& job);

  std::string header() const;
  std::string line(const BatchRow& row) const;

  /// A line for each algorithm.
  std::string means(const std::vector<BatchRow>& rows) const;

 private:
  std::string aligned(const std::vector<std::string>& cells) const;

  /// By column, and 0 for one that no row fills.
  std::vector<std::size_t> widths_ = std::vector<std::size_t>(batchHeader().size() + 1);
};

}  // namespace snugpack::cli
