#pragma once

#include <string>
#include <vector>

#include "cli/arguments.hpp"
#include "cli/zip.hpp"
#include "explain/study.hpp"

namespace snugpack::cli {

/// What --compare, --table and --layouts add to a batch.
class StudyFiles {
 public:
  /// Reads the file to compare with, and throws InputError now for what could not be written later.
  explicit StudyFiles(const Arguments& arguments);

  /// Says which names have no partner. Throws InputError if the layouts would be too many.
  void expect(const std::vector<std::string>& instances) const;

  /// Once for each row, in their order.
  void keepLayout(const Job& job, const Plan& plan);

  /// The table to follow the rows, where it says more than they do.
  std::string summary(const std::vector<BatchRow>& rows) const;

  /// Tries every file, and tells whether all were written.
  bool write(const std::vector<BatchRow>& rows) const;

 private:
  Study study(const std::vector<BatchRow>& rows) const;

  const Arguments& arguments_;
  References references_;
  std::vector<Deflated> layouts_;
};

}  // namespace snugpack::cli
