#include "../../problem/limits.hpp"
#include "../text/text.hpp"
#include "json_formats.hpp"

namespace snugpack::read {
namespace {

/// Four cuts free any piece, and each leaves at most one offcut.
constexpr std::size_t kMostCuts = 4 * kMaxPieces;

/// How many elements the lists of one kind may still have, all together.
class Allowance {
 public:
  Allowance(std::size_t most, const char* noun) : most_(most), noun_(noun) {}

  /// An absent list is empty.
  template <typename ReadElement>
  auto readList(const Json* list, ReadElement readElement) {
    std::vector<decltype(readElement(*list))> elements;
    if (list == nullptr) return elements;
    taken_ += list->size();
    if (taken_ > most_) list->fail("The plan has more than " + counted(most_, noun_) + ".", "limit");
    list->forEach([&](const Json& element) { elements.push_back(readElement(element)); });
    return elements;
  }

 private:
  std::size_t most_;
  const char* noun_;
  std::size_t taken_ = 0;
};

Cost readPlanCost(const Json& value) {
  const std::string text = value.text();
  try {
    return Cost::parse(text);
  } catch (const InputError& error) {
    value.fail(quote(value.key()) + ": " + error.what(), error.code);
  }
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

Offcut readOffcut(const Json& object) {
  return {object.at("x").exactDecimal(), object.at("y").exactDecimal(), object.at("w").exactDecimal(),
          object.at("h").exactDecimal()};
}

UnplacedPart readUnplaced(const Json& object) {
  return {readIndex(object.at("part")), readPlanCount(object.at("quantity"), kMaxPieces)};
}

MaterialBound readMaterialBound(const Json& object) {
  const Json* length = object.find("lengthBound");
  return {readPlanCost(object.at("lowerBound")), length != nullptr ? length->exactDecimal() : Decimal()};
}

std::vector<StockLayout> readLayouts(const Json& list) {
  Allowance placements(kMaxPieces, "placement");
  Allowance cuts(kMostCuts, "cut");
  Allowance offcuts(kMostCuts, "offcut");
  return Allowance(kMaxSheets, "layout").readList(&list, [&](const Json& object) {
    StockLayout layout;
    layout.stock = readIndex(object.at("stock"));
    if (const Json* material = object.find("material")) layout.material = material->text();
    if (const Json* repeat = object.find("repeat")) layout.repeat = readPlanCount(*repeat, kMaxSheets);
    layout.w = object.at("w").exactDecimal();
    layout.h = object.at("h").exactDecimal();
    layout.placements = placements.readList(&object.at("placements"), readPlacement);
    layout.cuts = cuts.readList(object.find("cuts"), readCut);
    layout.offcuts = offcuts.readList(object.find("offcuts"), readOffcut);
    return layout;
  });
}

}  // namespace

ClaimedPlan readPlanJson(const Json& root) {
  checkFormat(root, "snugpack-plan");
  ClaimedPlan claimed;
  Plan& plan = claimed.plan;
  const Json& layouts = root.at("layouts");
  plan.cost = readPlanCost(root.at("cost"));
  if (const Json* bound = root.find("lowerBound")) plan.lowerBound = readPlanCost(*bound);
  if (const Json* optimal = root.find("optimal")) claimed.optimal = optimal->boolean();
  if (const Json* stats = root.find("stats")) plan.stats = readStats(*stats);
  if (const Json* notes = root.find("notes")) plan.notes = readNotes(*notes);
  plan.bounds = Allowance(kMaxMaterials, "material").readList(root.find("materials"), readMaterialBound);
  plan.unplaced = Allowance(kMaxPieces, "unplaced part").readList(root.find("unplaced"), readUnplaced);
  plan.layouts = readLayouts(layouts);
  return claimed;
}

}  // namespace snugpack::read
