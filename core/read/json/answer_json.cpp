// Plans and solutions.
#include <charconv>
#include <limits>

#include "json_formats.hpp"

namespace snugpack::read {
namespace {

/// Four cuts free any piece, and each leaves at most one offcut.
constexpr std::size_t kMostCuts = 4 * kMaxPieces;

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

/// What plans have in common with solutions. Gives whether the answer claims to be optimal.
std::optional<bool> readAccount(const Json& root, auto& answer) {
  constexpr std::size_t kMostNotes = 1000;
  if (const Json* stats = root.find("stats")) answer.stats = readStats(*stats);
  answer.notes = listOf(root.find("notes"), std::mem_fn(&Json::text), kMostNotes, "note");
  const Json* optimal = root.find("optimal");
  return optimal != nullptr ? std::optional(optimal->boolean()) : std::nullopt;
}

std::int64_t readPlanCount(const Json& value, std::int64_t most) {
  const std::int64_t count = value.whole();
  if (count < 0 || count > most) {
    value.fail("No plan has " + std::to_string(count) + " for " + quote(value.key()) + ".");
  }
  return count;
}

Cut readCut(const Json& object) {
  return {static_cast<int>(readPlanCount(object.at("stage"), kMostCuts)),
          readDirection(object.at("direction")), object.at("at").exactDecimal(),
          object.at("from").exactDecimal(), object.at("to").exactDecimal()};
}

UnplacedPart readUnplaced(const Json& object) {
  return {readIndex(object.at("part")), readPlanCount(object.at("quantity"), kMaxPieces)};
}

MaterialBound readMaterialBound(const Json& object) {
  const Json* length = object.find("lengthBound");
  return {object.at("lowerBound").number(Cost::parse),
          length != nullptr ? length->exactDecimal() : Decimal()};
}

void readPlacements(const Json& list, std::size_t before, StockLayout& layout) {
  bool hasAngles = false;
  const auto readWithAngle = [&](const Json& object) {
    const Placement piece = readPlacement(object);
    const Json* angle = object.find("angle");
    hasAngles = hasAngles || angle != nullptr;
    layout.angles.push_back(angle != nullptr ? angle->exactDecimal() : Decimal(piece.rotated ? 90 : 0));
    return piece;
  };
  layout.placements = listOf(&list, readWithAngle, kMaxPieces, "placement", before);
  if (!hasAngles) layout.angles = std::vector<Decimal>();
}

std::vector<StockLayout> readLayouts(const Json& list) {
  std::size_t placements = 0;
  std::size_t cuts = 0;
  std::size_t offcuts = 0;
  const auto readLayout = [&](const Json& object) {
    StockLayout layout;
    layout.stock = readIndex(object.at("stock"));
    if (const Json* material = object.find("material")) layout.material = material->text();
    if (const Json* repeat = object.find("repeat")) layout.repeat = readPlanCount(*repeat, kMaxSheets);
    layout.w = object.at("w").exactDecimal();
    layout.h = object.at("h").exactDecimal();
    readPlacements(object.at("placements"), placements, layout);
    layout.cuts = listOf(object.find("cuts"), readCut, kMostCuts, "cut", cuts);
    layout.offcuts = listOf(object.find("offcuts"), readRectangle<Offcut>, kMostCuts, "offcut", offcuts);
    placements += layout.placements.size();
    cuts += layout.cuts.size();
    offcuts += layout.offcuts.size();
    return layout;
  };
  return listOf(&list, readLayout, kMaxSheets, "layout");
}

}  // namespace

std::int32_t readIndex(const Json& value) {
  const std::int64_t index = value.whole();
  if (index < 0 || index > std::numeric_limits<std::int32_t>::max()) {
    value.fail("No job has a " + value.key() + " " + std::to_string(index) + ".");
  }
  return static_cast<std::int32_t>(index);
}

ClaimedSolution readSolutionJson(const Json& root) {
  checkFormat(root, "snugpack-solution");
  Solution solution;
  solution.placements = listOf(&root.at("placements"), readPlacement);
  solution.width = root.at("width").exactDecimal();
  solution.height = root.at("height").exactDecimal();
  if (const Json* bound = root.find("lowerBound")) solution.lowerBound = bound->exactDecimal();
  const std::optional<bool> optimal = readAccount(root, solution);
  return {std::move(solution), optimal};
}

ClaimedPlan readPlanJson(const Json& root) {
  checkFormat(root, "snugpack-plan");
  Plan plan;
  plan.layouts = readLayouts(root.at("layouts"));
  plan.cost = root.at("cost").number(Cost::parse);
  if (const Json* bound = root.find("lowerBound")) plan.lowerBound = bound->number(Cost::parse);
  plan.bounds = listOf(root.find("materials"), readMaterialBound, kMaxMaterials, "material");
  plan.unplaced = listOf(root.find("unplaced"), readUnplaced, kMaxPieces, "unplaced part");
  const std::optional<bool> optimal = readAccount(root, plan);
  return {std::move(plan), optimal};
}

}  // namespace snugpack::read
