#pragma once

#include <map>
#include <string>
#include <vector>

#include "explain/batch.hpp"
#include "read/references.hpp"

namespace snugpack {

struct NameMatches {
  std::map<std::string, const ReferenceRow*> rows;  ///< By the instance's name in the batch.
  std::vector<std::string> notes;                   ///< On the names of either side that found no partner.
};

/// Equal names match first. The rest match without regard to case, punctuation, a file's ending and folders
/// that only one of them gives, where that leaves one partner for each.
NameMatches matchNames(const std::vector<std::string>& instances, const References& references);

/// For the layout of each row: distinct names that any file system takes, with no folders.
std::vector<std::string> layoutFileNames(const std::vector<BatchRow>& rows);

}  // namespace snugpack
