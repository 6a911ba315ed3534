#include <charconv>
#include <limits>

#include "../text/text.hpp"
#include "json_formats.hpp"

namespace snugpack::read {
namespace {

/// A seed may be larger than any Decimal.
std::uint64_t readSeed(const Json& value) {
  const std::string text = value.text();
  std::uint64_t seed = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), seed);
  if (error != std::errc() || end != text.data() + text.size()) {
    value.fail("\"seed\" must be a whole number from 0 to 2^64 - 1, not " + excerpt(text) + ".");
  }
  return seed;
}

}  // namespace

std::int32_t readIndex(const Json& value) {
  const std::int64_t index = value.whole();
  if (index < 0 || index > std::numeric_limits<std::int32_t>::max()) {
    value.fail("No job has a " + value.key() + " " + std::to_string(index) + ".");
  }
  return static_cast<std::int32_t>(index);
}

Placement readPlacement(const Json& object) {
  const Json* rotated = object.find("rotated");
  return {readIndex(object.at("part")),  object.at("x").exactDecimal(),
          object.at("y").exactDecimal(), object.at("w").exactDecimal(),
          object.at("h").exactDecimal(), rotated != nullptr && rotated->boolean()};
}

Stats readStats(const Json& object) {
  Stats stats;
  if (const Json* algorithm = object.find("algorithm")) stats.algorithm = algorithm->text();
  if (const Json* seed = object.find("seed")) stats.seed = readSeed(*seed);
  if (const Json* seconds = object.find("seconds")) stats.seconds = seconds->decimal().toDouble();
  if (const Json* work = object.find("work")) stats.work = work->whole();
  return stats;
}

std::vector<std::string> readNotes(const Json& list) {
  constexpr std::size_t kMostNotes = 1000;
  if (list.size() > kMostNotes)
    list.fail("There are more than " + counted(kMostNotes, "note") + ".", "limit");
  std::vector<std::string> notes;
  list.forEach([&](const Json& note) { notes.push_back(note.text()); });
  return notes;
}

ClaimedSolution readSolutionJson(const Json& root) {
  checkFormat(root, "snugpack-solution");
  ClaimedSolution claimed;
  Solution& solution = claimed.solution;
  const Json& placements = root.at("placements");
  solution.width = root.at("width").exactDecimal();
  solution.height = root.at("height").exactDecimal();
  if (const Json* bound = root.find("lowerBound")) solution.lowerBound = bound->exactDecimal();
  if (const Json* optimal = root.find("optimal")) claimed.optimal = optimal->boolean();
  if (const Json* stats = root.find("stats")) solution.stats = readStats(*stats);
  if (const Json* notes = root.find("notes")) solution.notes = readNotes(*notes);
  checkPartCount(placements.size());
  placements.forEach([&](const Json& placement) { solution.placements.push_back(readPlacement(placement)); });
  return claimed;
}

}  // namespace snugpack::read
