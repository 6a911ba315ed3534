#pragma once

#include <optional>
#include <string>
#include <vector>

#include "read/read_job.hpp"
#include "run/ablation.hpp"
#include "write/write.hpp"

namespace snugpack::cli {

enum class Command { Solve, Read, Verify };

/// A plan in words, in place of one of the formats of files.
enum class PlainText { Summary, Steps };

/// Any of these makes a batch.
struct StudyArguments {
  std::size_t runs = 1;  ///< Of each algorithm on each instance, with seeds that count up.
  std::string compareFile;
  std::vector<std::string> tableFiles;
  std::string layoutsFile;
};

struct Arguments {
  Command command = Command::Solve;
  std::vector<std::string> jobFiles;  ///< One, unless it is a batch.
  std::string planFile;               ///< A plan or a solution to verify, or to go on from.
  std::string outputFile = "-";
  std::optional<std::string> explainFile;
  ReadOptions read;
  std::optional<Preference> prefer;
  PackOptions search;
  std::vector<std::string> algorithms{"auto"};  ///< One, unless it is a batch.
  Format format = Format::Json;  ///< For a batch, any but Csv stands for a table in plain text.
  std::optional<PlainText> plainText;
  bool batch = false;
  StudyArguments study;
  bool quiet = false;
  bool trace = false;
  Experiment experiment;
};

/// Reads a job with these options, and applies those of the arguments that the reader does not know.
Reading readJobWith(const Arguments& arguments, const std::string& bytes, const ReadOptions& options);

/// Nothing after it has answered --help or --version. Throws InputError for bad usage.
std::optional<Arguments> parseArguments(int count, const char* const* words);

}  // namespace snugpack::cli
