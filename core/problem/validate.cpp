#include <algorithm>
#include <map>

#include "problem/error.hpp"
#include "problem/job.hpp"
#include "problem/limits.hpp"
#include "problem/outline.hpp"
#include "problem/pinned.hpp"
#include "problem/turning.hpp"
#include "problem/validation.hpp"

namespace snugpack {
namespace validation {

std::optional<std::string> sizeFault(Decimal size, bool mayBeZero) {
  if (size > Decimal(kMaxSize))
    return size.toString() + ", above the limit of " + std::to_string(kMaxSize) + ".";
  if (mayBeZero && size < Decimal()) return size.toString() + "; it must not be negative.";
  if (!mayBeZero && size <= Decimal()) return size.toString() + "; it must be above 0.";
  return std::nullopt;
}

std::string tooLong(const std::string& what) {
  return what + " is longer than the limit of " + std::to_string(kMaxTextBytes) + " bytes.";
}

std::string inUnit(const Job& job, Decimal size) {
  return size.toString() + (job.unit.empty() ? "" : " " + job.unit);
}

std::string aboveLimit(std::size_t count, const std::string& things, std::size_t limit) {
  return std::to_string(count) + ' ' + things + ", above the limit of " + std::to_string(limit) + ".";
}

std::string numbered(const char* kind, std::size_t index, const std::string& label) {
  return kind + std::to_string(index + 1) + (label.empty() ? "" : " (\"" + label + "\")");
}

namespace {

/// Why the rules cannot be used, or nothing.
std::optional<std::string> rulesFault(const CuttingRules& rules, bool bySide) {
  if (const auto fault = sizeFault(rules.spacing, true)) return "The spacing is " + *fault;
  const auto [left, right, bottom, top] = rules.margins;
  for (const auto& [side, margin] :
       {std::pair("left ", left), {"right ", right}, {"bottom ", bottom}, {"top ", top}}) {
    if (const auto fault = sizeFault(margin, true))
      return "The " + std::string(bySide ? side : "") + "margin is " + *fault;
  }
  if (rules.cuts == Cuts::Free && (rules.stages || rules.firstCut)) {
    return std::string(rules.stages ? "A limit on stages" : "The first cut's direction") +
           " applies only to guillotine cuts, and this job is cut freely.";
  }
  if (rules.stages && *rules.stages < 2)
    return "The limit on stages is " + std::to_string(*rules.stages) + "; it must be 2 or more.";
  const auto [shorter, longer] = rules.minOffcut.value_or(MinOffcut{});
  for (const Decimal side : {shorter, longer}) {
    if (const auto fault = sizeFault(side, true)) return "A side of the least offcut is " + *fault;
  }
  return std::nullopt;
}

void validateSettings(const Job& job) {
  if (const auto fault = rulesFault(rulesOf(job, {}), job.margins.has_value())) throw InputError(*fault);
  if (job.name.size() > kMaxTextBytes) throw InputError(tooLong("The job's name"), "limit");
  if (job.unit.size() > kMaxTextBytes) throw InputError(tooLong("The job's unit"), "limit");
}

std::string leaveNothing(const Job& job, Decimal first, Decimal second) {
  return first == second
             ? "A margin of " + inUnit(job, first) + " on both sides leaves nothing of "
             : "Margins of " + first.toString() + " and " + inUnit(job, second) + " leave nothing of ";
}

void validateEntry(const Job& job, const Stock& entry, std::size_t index) {
  if (std::max(entry.label.size(), entry.material.size()) > kMaxTextBytes) {
    throw StockError(index, tooLong("The label or material of " + numbered("stock ", index, "")), "limit");
  }
  const std::string name = numbered("stock ", index, entry.label);
  if (std::max(entry.id.size(), entry.cut ? entry.cut->id.size() : 0) > kMaxTextBytes)
    throw StockError(index, tooLong("The id of " + name), "limit");
  const CuttingRules rules = rulesOf(job, entry);
  if (const auto fault = rulesFault(rules, !rules.margins.even()))
    throw StockError(index, *fault + " It is that of " + name + ".");
  const std::string width = job.stock.empty() ? "strip's width" : "width of " + name;
  const auto require = [&](Decimal size, bool mayBeZero, const std::string& what) {
    if (const auto fault = sizeFault(size, mayBeZero))
      throw StockError(index, "The " + what + " is " + *fault);
  };
  require(entry.w, false, width);
  if (entry.h) require(*entry.h, false, "height of " + name);
  if (entry.cost) require(*entry.cost, true, "cost of " + name);

  const auto [left, right, bottom, top] = rules.margins;
  if (entry.w <= left + right) {
    throw StockError(index,
                     leaveNothing(job, left, right) + "the " + width + ", " + inUnit(job, entry.w) + ".");
  }
  if (entry.h && *entry.h <= bottom + top) {
    throw StockError(
        index, leaveNothing(job, bottom, top) + "the height of " + name + ", " + inUnit(job, *entry.h) + ".");
  }
  if (entry.quantity && !entry.h) {
    throw StockError(index, "A strip has no quantity, but " + name + " has. Give it a height, or drop that.");
  }
  if (entry.quantity && (*entry.quantity < 1 || *entry.quantity > kMaxSheets)) {
    throw StockError(index,
                     "The quantity of " + name + " is " + std::to_string(*entry.quantity) +
                         "; it must be from 1 to " + std::to_string(kMaxSheets) + ", or absent for no limit.",
                     *entry.quantity < 1 ? "invalid" : "limit");
  }
  if (entry.fromRoll && !entry.h)
    throw StockError(index, "Lengths of a roll need a greatest length, but " + name + " has no height.");
  if (entry.cut && (entry.pinned.empty() || entry.cut->pinnedBefore < 0 ||
                    entry.cut->pinnedBefore > std::ssize(entry.pinned))) {
    throw StockError(index, "The pieces that were cut from " + name + " must be listed as its pinned ones.",
                     "pin");
  }
  checkDefects(entry, index);
}

void validateStock(const Job& job, const std::vector<Stock>& stock) {
  if (stock.size() > kMaxStockKinds) {
    throw InputError("The job has " + std::to_string(stock.size()) + " kinds of stock, above the limit of " +
                         std::to_string(kMaxStockKinds) + ".",
                     "limit");
  }
  const bool priced = isPriced(job);
  for (std::size_t index = 0; index < stock.size(); ++index) {
    const Stock& entry = stock[index];
    validateEntry(job, entry, index);
    if (entry.owned || entry.cost || !priced) continue;
    throw StockError(index, "Give all of the stock a cost, or none: " +
                                numbered("stock ", index, entry.label) + " has none.");
  }
}

/// What the margins leave of the stock of one material.
class Room {
 public:
  Room(const Job& job, const std::vector<Stock>& stock, const std::string& material) {
    for (const std::int32_t index : stockFor(stock, material)) {
      const Stock& entry = stock[index];
      const auto [left, right, bottom, top] = marginsOf(job, entry);
      usable_.push_back({&entry, entry.w - left - right, entry.h.value_or(Decimal()) - bottom - top});
    }
  }

  bool empty() const { return usable_.empty(); }

  bool holds(Decimal w, Decimal h) const {
    return std::any_of(usable_.begin(), usable_.end(),
                       [&](const Usable& room) { return w <= room.w && (!room.entry->h || h <= room.h); });
  }

  bool holds(const Job& job, const Part& part) const {
    const auto fits = [&](Decimal angle) {
      const auto [w, h] = turnedSizeOf(job, part, angle);
      return holds(w, h);
    };
    const std::vector<Decimal> likely = anglesOfBoxes(job, part);
    return std::any_of(likely.begin(), likely.end(), fits) ||
           std::any_of(usable_.begin(), usable_.end(), [&](const Usable& room) {
             return allowedAngleWithin(job, part, room.w,
                                       room.entry->h ? std::optional(room.h) : std::nullopt);
           });
  }

  /// What follows "does not fit".
  std::string describe(const Job& job, const std::string& how) const {
    const auto& [entry, w, h] = usable_.front();
    if (usable_.size() > 1)
      return "any of its " + std::to_string(usable_.size()) + (isStrips() ? " strips" : " sheets") + how;
    if (!entry->h) {
      return "the strip" + how + ", which is " + entry->w.toString() + " wide" +
             (w < entry->w ? " (" + w.toString() + " between the margins)" : "");
    }
    return "the sheet" + how + ", which is " + entry->w.toString() + " x " + inUnit(job, *entry->h) +
           (w == entry->w && h == entry->h
                ? ""
                : " (" + w.toString() + " x " + inUnit(job, h) + " between the margins)");
  }

  bool isStrips() const {
    return std::none_of(usable_.begin(), usable_.end(), [](const Usable& room) { return room.entry->h; });
  }

 private:
  struct Usable {
    const Stock* entry;
    Decimal w;
    Decimal h;  ///< Of a sheet.
  };

  std::vector<Usable> usable_;
};

void checkFit(const Job& job, std::size_t index, const Room& room) {
  const Part& part = job.parts[index];
  const auto [w, h] = cutSizeOf(job, part);
  std::string how;
  std::string remedy;
  if (isNested(job, part)) {
    const Angles angles = anglesOf(job, part);
    if (room.holds(job, part)) return;
    if (angles != Angles{{Decimal()}}) how = angles.any ? " at any angle" : " at the angles that it may take";
    if (room.holds(job, {.w = w, .h = h, .rotate = true, .outline = part.outline}))
      remedy = " It would fit if it were allowed to turn by quarters.";
    else if (!angles.any &&
             room.holds(job, {.w = w, .h = h, .outline = part.outline, .angles = Angles{.any = true}}))
      remedy = " It would fit if it were allowed to turn freely.";
  } else {
    if (room.holds(w, h) || (job.mayRotate(part) && room.holds(h, w))) return;
    if (job.mayRotate(part)) how = " either way round";
    if (room.holds(h, w)) remedy = " It would fit if it were allowed to turn.";
  }
  throw PartError(index,
                  (room.isStrips() ? "Too wide: " : "Too large: ") + numbered("part ", index, part.label) +
                      (part.edges.any() ? " is cut " : " is ") + w.toString() + " x " + inUnit(job, h) +
                      " and does not fit " + room.describe(job, how) + "." + remedy,
                  "too-wide");
}

void validatePart(const Job& job, std::size_t index, const Room& room) {
  const Part& part = job.parts[index];
  for (const auto& [what, text] : {std::pair("label", &part.label),
                                   {"material", &part.material},
                                   {"picture's name", &part.picture},
                                   {"drawing's name", &part.drawing}}) {
    if (text->size() <= kMaxTextBytes) continue;
    throw PartError(index, tooLong("The " + std::string(what) + " of " + numbered("part ", index, "")),
                    "limit");
  }
  const auto name = [&] { return numbered("part ", index, part.label); };
  checkOutline(job, index);
  if (const auto fault = sizeFault(part.w, false))
    throw PartError(index, "The width of " + name() + " is " + *fault);
  if (const auto fault = sizeFault(part.h, false))
    throw PartError(index, "The height of " + name() + " is " + *fault);
  if (part.quantity < 1) {
    throw PartError(index, "The quantity of " + name() + " is " + std::to_string(part.quantity) +
                               "; it must be 1 or more.");
  }
  if (room.empty()) {
    throw PartError(index,
                    "There is no stock for " + name() + ", which " +
                        (part.material.empty() ? "names no material" : "is of \"" + part.material + "\"") +
                        ". Add stock of its material, or stock that names none.",
                    "no-stock");
  }
  checkEdges(job, index);
  checkFit(job, index, room);
}

}  // namespace
}  // namespace validation

void validate(const Job& job) {
  using namespace validation;
  const std::vector<Stock> stock = stockOf(job);
  validateSettings(job);
  checkBanding(job);
  validateStock(job, stock);
  if (job.parts.empty()) throw InputError("The job has no parts.");
  checkNesting(job);
  std::map<std::string, Room> rooms;
  std::int64_t pieces = 0;
  for (std::size_t index = 0; index < job.parts.size(); ++index) {
    const Part& part = job.parts[index];
    const Room& room = rooms.try_emplace(part.material, job, stock, part.material).first->second;
    if (rooms.size() > kMaxMaterials) {
      throw PartError(index,
                      "With part " + std::to_string(index + 1) +
                          " the job has more materials than the limit of " + std::to_string(kMaxMaterials) +
                          ". Split it into smaller jobs.",
                      "limit");
    }
    validatePart(job, index, room);
    if (part.quantity > kMaxPieces - pieces) {
      throw InputError("With part " + std::to_string(index + 1) +
                           " the job has more pieces than the limit of " + std::to_string(kMaxPieces) +
                           ". Split it into smaller jobs.",
                       "limit");
    }
    pieces += part.quantity;
  }
  checkRuns(job);
  checkPins(job);
}

}  // namespace snugpack
