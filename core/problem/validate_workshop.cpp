// Banding, defects, grain runs and pins.
#include <algorithm>
#include <set>

#include "problem/error.hpp"
#include "problem/limits.hpp"
#include "problem/outline.hpp"
#include "problem/pinned.hpp"
#include "problem/validation.hpp"

namespace snugpack::validation {
namespace {

bool isPart(const Job& job, std::int32_t index) {
  return index >= 0 && static_cast<std::size_t>(index) < job.parts.size();
}

std::string noSuchPart(const Job& job, std::int32_t index) {
  return " names the part at index " + std::to_string(index) + ", but the job's parts count from 0 to " +
         std::to_string(job.parts.size() - 1) + ".";
}

bool fitsSomeStock(const Job& job, const std::vector<Stock>& stock, const GrainRun& run) {
  const bool along = run.direction == Direction::Along;
  Decimal length;
  Decimal breadth;
  for (const std::int32_t part : run.parts) {
    const auto [w, h] = cutSizeOf(job, job.parts[part]);
    length = length + (along ? h : w);
    breadth = std::max(breadth, along ? w : h);
  }
  const std::vector<std::int32_t> serving = stockFor(stock, job.parts[run.parts.front()].material);
  return std::any_of(serving.begin(), serving.end(), [&](std::int32_t index) {
    const Stock& entry = stock[index];
    const CuttingRules rules = rulesOf(job, entry);
    const Decimal spaced = length + rules.spacing * (std::ssize(run.parts) - 1);
    const auto [left, right, bottom, top] = rules.margins;
    return (along ? breadth : spaced) <= entry.w - left - right &&
           (!entry.h || (along ? spaced : breadth) <= *entry.h - bottom - top);
  });
}

void checkRun(const Job& job, const GrainRun& run, const std::string& name, std::set<std::int32_t>& inRuns) {
  if (run.parts.empty()) throw InputError("There are no parts in " + name + ".");
  if (run.parts.size() > kMaxPartsInRun) {
    throw InputError("In " + name + " there are " + aboveLimit(run.parts.size(), "parts", kMaxPartsInRun),
                     "limit");
  }
  for (const std::int32_t index : run.parts) {
    if (!isPart(job, index)) throw InputError("The list of " + name + noSuchPart(job, index));
    const Part& part = job.parts[index];
    const Part& first = job.parts[run.parts.front()];
    const auto refuse = [&](const std::string& cause) {
      std::string message = "In " + name + ", ";
      throw PartError(index, message.append(numbered("part ", index, part.label)).append(cause), "run");
    };
    if (!inRuns.insert(index).second) refuse(" comes a second time. A part has one place in one run.");
    if (part.material != first.material) refuse(" is not of the material of the first part.");
    if (part.quantity != first.quantity) {
      refuse(" has the quantity " + std::to_string(part.quantity) + ", and the first part " +
             std::to_string(first.quantity) + ". They must be equal.");
    }
  }
}

void checkEachPin(const Job& job, std::size_t index, const std::string& name) {
  constexpr Decimal kFarthest(kMaxSize * kMaxPieces);
  const Stock& entry = job.stock[index];
  if (entry.h && entry.quantity != 1) {
    throw StockError(index, "Pieces are pinned to " + name + ", so it must have a quantity of 1.", "pin");
  }
  for (const Pin& pin : entry.pinned) {
    if (!isPart(job, pin.part))
      throw StockError(index, "A pin of " + name + noSuchPart(job, pin.part), "pin");
    if (std::min(pin.x, pin.y) < Decimal() || std::max(pin.x, pin.y) > kFarthest)
      throw StockError(index, "A pin of " + name + " lies outside it.", "pin");
    if (pin.angle && !allows(anglesOf(job, job.parts[pin.part]), *pin.angle)) {
      throw StockError(index,
                       "A pin of " + name + " turns " +
                           numbered("part ", pin.part, job.parts[pin.part].label) + " by " +
                           pin.angle->toString() + " degrees, which it does not allow.",
                       "pin");
    }
    if (isSideways(pin.degrees()) && runOf(job, pin.part) != nullptr)
      throw StockError(index, "A pin of " + name + " turns a piece of a grain run.", "pin");
  }
}

}  // namespace

void checkBanding(const Job& job) {
  if (job.banding.size() > kMaxBandings)
    throw InputError("The job has " + aboveLimit(job.banding.size(), "kinds of banding", kMaxBandings),
                     "limit");
  for (std::size_t index = 0; index < job.banding.size(); ++index) {
    const auto& [name, thickness] = job.banding[index];
    if (name.size() > kMaxTextBytes)
      throw InputError(tooLong("The name of " + numbered("banding ", index, "")), "limit");
    if (name.empty()) throw InputError("Give " + numbered("banding ", index, "") + " a name.");
    if (bandingNumber(job.banding, name) != index + 1)
      throw InputError("Two kinds of banding have the name \"" + name + "\".");
    if (const auto fault = sizeFault(thickness, true))
      throw InputError("The thickness of " + numbered("banding ", index, name) + " is " + *fault);
  }
}

void checkEdges(const Job& job, std::size_t part) {
  const Part& row = job.parts[part];
  if (!row.edges.any()) return;
  const auto [left, right, bottom, top] = row.edges;
  if (std::max({left, right, bottom, top}) > job.banding.size()) {
    throw PartError(part, "An edge of " + numbered("part ", part, row.label) +
                              " has a banding that the job does not list.");
  }
  const auto [w, h] = cutSizeOf(job, row);
  if (std::min(w, h) <= Decimal()) {
    throw PartError(part, "Its banding leaves nothing of " + numbered("part ", part, row.label) +
                              ", which is " + row.w.toString() + " x " + inUnit(job, row.h) + ".");
  }
}

void checkDefects(const Stock& entry, std::size_t index) {
  const std::string name = numbered("stock ", index, entry.label);
  if (entry.defects.size() > kMaxDefects) {
    throw StockError(index,
                     "On " + name + " there are " + aboveLimit(entry.defects.size(), "defects", kMaxDefects),
                     "limit");
  }
  for (std::size_t number = 0; number < entry.defects.size(); ++number) {
    const auto [x, y, w, h] = entry.defects[number];
    const auto defect = [&] { return numbered("defect ", number, "") + " of " + name; };
    const auto require = [&](const std::string& what, Decimal size, bool mayBeZero) {
      if (const auto fault = sizeFault(size, mayBeZero))
        throw StockError(index, "The " + what + " of " + defect() + " is " + *fault);
    };
    require("x", x, true);
    require("y", y, true);
    require("width", w, false);
    require("height", h, false);
    if (x >= entry.w || (entry.h && y >= *entry.h))
      throw StockError(index, "The place of " + defect() + " lies outside it.");
  }
}

void checkRuns(const Job& job) {
  if (job.runs.size() > kMaxRuns)
    throw InputError("The job has " + aboveLimit(job.runs.size(), "grain runs", kMaxRuns), "limit");
  const std::vector<Stock> stock = stockOf(job);
  std::set<std::int32_t> inRuns;
  for (std::size_t index = 0; index < job.runs.size(); ++index) {
    const GrainRun& run = job.runs[index];
    const std::string name = numbered("grain run ", index, "");
    checkRun(job, run, name, inRuns);
    if (fitsSomeStock(job, stock, run)) continue;
    const std::int32_t first = run.parts.front();
    throw PartError(first,
                    "Too large: " + name + ", which begins with " +
                        numbered("part ", first, job.parts[first].label) +
                        ", fits none of its stock in one piece.",
                    "too-wide");
  }
}

void checkPins(const Job& job) {
  if (std::all_of(job.stock.begin(), job.stock.end(),
                  [](const Stock& entry) { return entry.pinned.empty(); }))
    return;
  const LayoutChecker checker(job);
  std::vector<std::int64_t> pinned(job.parts.size());
  std::size_t pins = 0;
  for (std::size_t index = 0; index < job.stock.size(); ++index) {
    const Stock& entry = job.stock[index];
    if (entry.pinned.empty()) continue;
    const std::string name = numbered("stock ", index, entry.label);
    if (!entry.cut && (pins += entry.pinned.size()) > kMaxPins)
      throw StockError(index, "With " + name + " the job has " + aboveLimit(pins, "pins", kMaxPins), "limit");
    checkEachPin(job, index, name);
    StockLayout layout = layoutOfPins(job, entry, static_cast<std::int32_t>(index));
    for (const Placement& piece : layout.placements) {
      const Part& part = job.parts[piece.part];
      if (++pinned[piece.part] <= part.quantity) continue;
      throw PartError(piece.part,
                      "More pieces of " + numbered("part ", piece.part, part.label) +
                          " are pinned or cut than its quantity of " + std::to_string(part.quantity) + ".",
                      "pin");
    }
    if (const auto fault = finishLayout(checker, layout))
      throw StockError(index, "The pieces pinned to " + name + " make no valid layout: " + *fault + ".",
                       "pin");
  }
}

}  // namespace snugpack::validation
