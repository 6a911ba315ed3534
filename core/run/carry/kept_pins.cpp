#include "run/carry/kept_pins.hpp"

#include <algorithm>
#include <map>
#include <set>
#include <utility>

#include "problem/limits.hpp"
#include "problem/outline.hpp"
#include "problem/pinned.hpp"
#include "run/carry/cut_rows.hpp"

namespace snugpack::carry {
namespace {

bool hasOpenStock(const std::vector<Stock>& stock, const std::string& material) {
  return std::any_of(stock.begin(), stock.end(), [&](const Stock& entry) {
    return !entry.cut && !entry.owned && entry.material == material;
  });
}

/// A material was renamed if its name is gone from the job, and its parts have one that is new.
std::string nameNow(const Job& before, const Job& job, const Matching& matching,
                    const std::string& material) {
  const auto names = [](const Job& of, const std::string& name) {
    return std::any_of(of.parts.begin(), of.parts.end(),
                       [&](const Part& part) { return part.material == name; });
  };
  if (names(job, material) || (!material.empty() && hasOpenStock(job.stock, material))) return material;
  for (std::size_t old = 0; old < matching.size(); ++old) {
    if (matching[old] < 0 || before.parts[old].material != material) continue;
    const std::string& name = job.parts[matching[old]].material;
    return names(before, name) ? material : name;
  }
  return material;
}

/// The parts of a job's cut pieces, and what becomes of each.
class CutParts {
 public:
  CutParts(const Job& before, const Job& job, const Matching& matching)
      : before_(before), matching_(matching) {
    std::map<std::string, std::string> names;
    for (const Stock& entry : before.stock) {
      if (!entry.cut) continue;
      const std::string& material = before.parts[entry.pinned.front().part].material;
      if (!names.contains(material)) names[material] = nameNow(before, job, matching, material);
      for (const Pin& pin : entry.pinned) {
        Pieces& pieces = parts_[pin.part];
        ++pieces.count;
        pieces.angles.insert(withinTurn(pin.degrees()));
        pieces.material = names[material];
      }
    }
  }

  /// Gives all of them a row of the job that has room for them.
  void findRows(Job& job, std::vector<std::string>& notes) {
    for (auto& [old, pieces] : parts_) {
      pieces.row = serves(job, old) ? matching_[old] : -1;
    }
    for (auto& [old, pieces] : parts_) {
      if (pieces.row < 0) {
        pieces.row = static_cast<std::int32_t>(job.parts.size());
        job.parts.push_back(ownRow(job, old));
        notes.push_back("Part " + std::to_string(pieces.row + 1) +
                        " keeps the pieces that were cut before their part was changed.");
      } else if (job.parts[pieces.row].quantity < pieces.count) {
        job.parts[pieces.row].quantity = pieces.count;
        notes.push_back("Part " + std::to_string(pieces.row + 1) + " keeps a quantity of " +
                        std::to_string(pieces.count) + ", since so many have been cut.");
      }
    }
  }

  std::int32_t rowOf(std::int32_t old) const { return parts_.at(old).row; }

 private:
  struct Pieces {
    std::int64_t count = 0;
    std::set<Decimal> angles;
    std::string material;
    std::int32_t row = -1;
  };

  bool servesAlone(const Job& job, std::int32_t old) const {
    if (matching_[old] < 0) return false;
    const Part& part = job.parts[matching_[old]];
    const Pieces& pieces = parts_.at(old);
    const Angles allowed = anglesOf(job, part);
    return part.material == pieces.material &&
           std::all_of(pieces.angles.begin(), pieces.angles.end(),
                       [&](Decimal angle) { return allows(allowed, angle); });
  }

  /// Whether the pieces are still what their part asks for. In a run, they must have been cut as that run.
  bool serves(const Job& job, std::int32_t old) const {
    if (!servesAlone(job, old)) return false;
    if (runOf(job, matching_[old]) == nullptr) return true;
    const GrainRun* run = runOf(before_, old);
    return run != nullptr && isRunKept(*run, job, matching_);
  }

  Part ownRow(const Job& job, std::int32_t old) const {
    const Part& part = before_.parts[old];
    const Pieces& pieces = parts_.at(old);
    const auto [w, h] = cutSizeOf(before_, part);
    std::string label = cutLabelOf(part.label);
    if (label.size() > kMaxTextBytes) label = part.label;
    Part row{w, h, pieces.count, label, part.rotate, pieces.material, part.picture};
    row.outline = part.outline;
    row.drawing = part.drawing;
    // Its pieces must stay valid whatever becomes of the job's angles.
    if (isNested(before_, part)) {
      row.angles = anglesOf(before_, part);
    } else if (*pieces.angles.rbegin() != Decimal()) {
      row.rotate = true;
    } else if (job.angles && !row.rotate) {
      row.rotate = false;
    }
    return row;
  }

  const Job& before_;
  const Matching& matching_;
  std::map<std::int32_t, Pieces> parts_;
};

/// A cut entry follows the job in its name and price alone.
Stock carried(const Job& before, Stock entry, const Job& job, const CutParts& parts) {
  const std::string& was = before.parts[entry.pinned.front().part].material;
  for (Pin& pin : entry.pinned) pin.part = parts.rowOf(pin.part);
  const std::string& material = job.parts[entry.pinned.front().part].material;
  if (hasOpenStock(job.stock, material) ||
      (!entry.material.empty() && (entry.owned || !hasOpenStock(before.stock, was)))) {
    entry.material = material;
  } else {
    entry.material.clear();
  }

  const auto isBought = [](const Stock& other) { return !other.cut && !other.owned; };
  const auto bought = std::find_if(job.stock.begin(), job.stock.end(), isBought);
  if (entry.owned || bought == job.stock.end() || bought->cost.has_value() == entry.cost.has_value())
    return entry;
  const auto alike = std::find_if(job.stock.begin(), job.stock.end(), [&](const Stock& other) {
    return isBought(other) && other.w == entry.w && other.h == entry.h && other.material == entry.material;
  });
  entry.cost = bought->cost && alike == job.stock.end() ? Decimal()
                                                        : (alike == job.stock.end() ? bought : alike)->cost;
  return entry;
}

/// Each cut entry of `before` takes the place of its copy in the job, or is added.
void restoreCutStock(const Job& before, Job& job, const CutParts& parts) {
  std::vector<Stock> stock = job.stock;
  std::vector<bool> isStale;
  isStale.reserve(stock.size());
  for (const Stock& entry : stock) isStale.push_back(entry.cut.has_value());
  for (Stock entry : before.stock) {
    if (!entry.cut) continue;
    std::size_t place = 0;
    while (place < isStale.size() && !(isStale[place] && stock[place].cut->id == entry.cut->id)) ++place;
    if (place == isStale.size()) {
      stock.push_back(carried(before, std::move(entry), job, parts));
      continue;
    }
    isStale[place] = false;
    entry.label = stock[place].label;
    entry.cost = stock[place].cost;
    stock[place] = carried(before, std::move(entry), job, parts);
  }
  for (std::size_t place = isStale.size(); place-- > 0;) {
    if (isStale[place]) stock.erase(stock.begin() + static_cast<std::ptrdiff_t>(place));
  }
  job.stock = std::move(stock);
}

/// Tries pins on the entries of a valid job that has none but those of cut stock.
class PinTrial {
 public:
  explicit PinTrial(const Job& job) : job_(job), checker_(job) {
    for (const Part& part : job.parts) left_.push_back(part.quantity);
    for (const Stock& entry : job.stock) {
      for (const Pin& pin : entry.pinned) --left_[pin.part];
    }
  }

  /// All of them if they hold together, and else as many as do, from the first on.
  std::vector<Pin> keep(std::int32_t stock, const std::vector<Pin>& pins) {
    constexpr std::size_t kMostTriedSingly = 200;
    Stock entry{.w = {}, .pinned = pins};
    if (!hold(stock, entry)) {
      entry.pinned.clear();
      for (std::size_t index = 0; index < std::min(pins.size(), kMostTriedSingly); ++index) {
        entry.pinned.push_back(pins[index]);
        if (!hold(stock, entry)) entry.pinned.pop_back();
      }
    }
    for (const Placement& piece : pinnedPieces(job_, entry)) --left_[piece.part];
    return std::move(entry.pinned);
  }

 private:
  bool hold(std::int32_t stock, const Stock& entry) const {
    const auto isAllowed = [&](const Pin& pin) {
      return allows(anglesOf(job_, job_.parts[pin.part]), pin.degrees());
    };
    if (!std::all_of(entry.pinned.begin(), entry.pinned.end(), isAllowed)) return false;
    StockLayout layout = layoutOfPins(job_, entry, stock);
    std::map<std::int32_t, std::int64_t> counts;
    for (const Placement& piece : layout.placements) {
      if (++counts[piece.part] > left_[piece.part]) return false;
      if (piece.rotated && runOf(job_, piece.part) != nullptr) return false;
    }
    return !finishLayout(checker_, layout);
  }

  const Job& job_;
  LayoutChecker checker_;
  std::vector<std::int64_t> left_;
};

}  // namespace

std::vector<std::string> carryPins(const Job& before, Job& job, const Matching& matching) {
  std::vector<std::string> notes;
  CutParts parts(before, job, matching);
  parts.findRows(job, notes);
  restoreCutStock(before, job, parts);

  std::map<std::int32_t, std::vector<Pin>> pins;
  std::size_t lost = 0;
  for (std::int32_t index = 0; index < std::ssize(job.stock); ++index) {
    if (job.stock[index].cut) continue;
    for (Pin pin : std::exchange(job.stock[index].pinned, {})) {
      pin.part = pin.part >= 0 && pin.part < std::ssize(matching) ? matching[pin.part] : -1;
      if (pin.part >= 0) pins[index].push_back(pin);
      ++lost;
    }
  }
  validate(job);
  if (lost == 0) return notes;

  PinTrial trial(job);
  for (auto& [index, ofEntry] : pins) ofEntry = trial.keep(index, ofEntry);
  for (auto& [index, ofEntry] : pins) {
    lost -= ofEntry.size();
    job.stock[index].pinned = std::move(ofEntry);
  }
  validate(job);
  if (lost > 0) notes.push_back("Pins that no longer hold were dropped: " + std::to_string(lost) + ".");
  return notes;
}

}  // namespace snugpack::carry
