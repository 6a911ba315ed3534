#pragma once

#include <functional>
#include <string_view>

#include "../draft.hpp"
#include "../read_solution.hpp"
#include "json.hpp"

namespace snugpack::read {

/// Reads JSON of any of the formats below.
void readJson(std::string_view text, const ReadOptions& options, Draft& draft);

inline constexpr int kNewestJobVersion = 3;

/// Reads the list of parts of another program, whose keys are names of columns. False if the JSON is no such
/// list, or is a job in our own keys.
bool readRecords(const Json& root, const ReadOptions& options, Draft& draft);

/// Job JSON, or only its list of parts.
void readJobJson(const Json& root, Draft& draft);
/// Whether `readJobJson` has a use for a key of the job, or of a part.
bool isJobKey(std::string_view key);
bool isPartKey(std::string_view key);
void readOrDatasets(const Json& root, const ReadOptions& options, Draft& draft);
void readSparrow(const Json& root, Draft& draft);
ClaimedSolution readSolutionJson(const Json& root);
ClaimedPlan readPlanJson(const Json& root);

// What plans have in common with solutions.
std::int32_t readIndex(const Json& value);
Placement readPlacement(const Json& object);
Stats readStats(const Json& object);
std::vector<std::string> readNotes(const Json& list);

/// "across" or "along".
Direction readDirection(const Json& value);

/// Makes the draft's parts from the elements of a list.
void readParts(const Json& list, Draft& draft, const std::function<Part(const Json&)>& partOf);

/// Refuses another format, or a version from the future.
void checkFormat(const Json& root, std::string_view format, int newestVersion = 1);

}  // namespace snugpack::read
