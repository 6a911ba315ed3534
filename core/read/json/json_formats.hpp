#pragma once

#include <functional>
#include <string_view>

#include "../../problem/limits.hpp"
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

/// An absent list is empty. With the elements `before` it, it may have `most`.
auto listOf(const Json* list, const auto& readElement, std::size_t most = kMaxPieces,
            const char* noun = "piece", std::size_t before = 0) {
  std::vector<decltype(readElement(*list))> elements;
  if (list == nullptr) return elements;
  if (before + list->size() > most) list->fail("There are more than " + counted(most, noun) + ".", "limit");
  list->forEach([&](const Json& element) { elements.push_back(readElement(element)); });
  return elements;
}

template <typename Rectangle>
Rectangle readRectangle(const Json& object) {
  return {object.at("x").exactDecimal(), object.at("y").exactDecimal(), object.at("w").exactDecimal(),
          object.at("h").exactDecimal()};
}

std::int32_t readIndex(const Json& value);

/// These two add their points to those of the file so far.
Ring readRing(const Json& list, std::size_t& pointsSoFar);
std::vector<Ring> readOutline(const Json& list, std::size_t& pointsSoFar);
Angles readAnglesJson(const Json& value);

/// Whether a job, or a list of parts, has an outline or angles.
bool hasOutlineKeys(const Json& root);

/// "across" or "along".
Direction readDirection(const Json& value);

/// Makes the draft's parts, or its stock, from the elements of a list.
void readParts(const Json& list, Draft& draft, const std::function<Part(const Json&)>& partOf);
void readStock(const Json& list, Draft& draft, const std::function<Stock(const Json&)>& entryOf);

/// Refuses another format, or a version from the future.
void checkFormat(const Json& root, std::string_view format, int newestVersion = 1);

}  // namespace snugpack::read
