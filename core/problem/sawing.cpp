#include "problem/sawing.hpp"

#include <algorithm>
#include <limits>
#include <optional>
#include <tuple>

#include "problem/cut_order.hpp"
#include "problem/saw_work.hpp"

namespace snugpack {
namespace {

/// A shared trim puts its pieces two stages later, and none later than this.
constexpr int kLastStageAfterSharedTrim = 5;

/// With more pieces, fewer ways are tried.
constexpr std::size_t kMostPiecesToCompare = 20'000;

/// Makes every cut that a panel allows in one direction, and then finishes its parts one after the other.
class Saw {
 public:
  Saw(const CuttingRules& rules, bool sharesTrims)
      : rules_(rules),
        lastStage_(rules.stages.value_or(std::numeric_limits<int>::max())),
        sharesTrims_(sharesTrims) {}

  Sawing cutUp(const Blank& blank, std::span<Panel> pieces, int firstAxis) {
    cuts_.reserve(2 * pieces.size() + 2);
    waste_.reserve(pieces.size() + 2);
    waiting_.push_back({blank.usable, pieces, firstAxis, 1, PendingCut::kFirst, false});
    while (!waiting_.empty()) {
      const Task task = waiting_.back();
      waiting_.pop_back();
      const std::size_t below = waiting_.size();
      slice(task);
      std::reverse(waiting_.begin() + static_cast<std::ptrdiff_t>(below), waiting_.end());
    }
    // A first stage that needed no cut is not counted, unless its direction was asked for.
    if (!rules_.firstCut && !cuts_.empty() && cuts_.front().cut.stage == 2) {
      for (PendingCut& pending : cuts_) --pending.cut.stage;
    }
    OrderedCuts ordered = orderForFence(cuts_);
    return {std::move(ordered.cuts), ordered.settings,
            soundLeftovers(rules_, blank.defects, std::move(waste_)), keepsRules_};
  }

  bool couldShareTrim() const { return couldShareTrim_; }

 private:
  struct Task {
    Panel panel;
    std::span<Panel> pieces;
    int axis;
    int stage;
    std::int32_t after;  ///< The cut that made the panel.
    bool isTight;        ///< No cut on the other axis is possible.
  };

  /// Pieces that no cut on the task's axis parts.
  struct Slice {
    std::size_t first;
    std::size_t end;
    Decimal high;
    Decimal reach;  ///< On the other axis.
  };

  void findSlices(std::span<Panel> pieces, int axis) {
    std::sort(pieces.begin(), pieces.end(),
              [axis](const Panel& a, const Panel& b) { return a.low[axis] < b.low[axis]; });
    slices_.clear();
    for (std::size_t index = 0; index < pieces.size(); ++index) {
      const Panel& piece = pieces[index];
      if (slices_.empty() || piece.low[axis] >= slices_.back().high + rules_.spacing)
        slices_.push_back({index, index, piece.high[axis], piece.high[1 - axis]});
      Slice& slice = slices_.back();
      slice = {slice.first, index + 1, std::max(slice.high, piece.high[axis]),
               std::max(slice.reach, piece.high[1 - axis])};
    }
  }

  /// The first slice from which on one cut would trim several, or the number of slices.
  std::size_t firstToShareTrim(const Task& task) const {
    std::size_t found = slices_.size();
    if (task.stage + 2 > std::min(lastStage_, kLastStageAfterSharedTrim)) return found;
    Decimal reach = slices_.back().reach;
    int reaching = 0;
    for (std::size_t index = slices_.size() - 1; index > 0; --index) {
      if (slices_[index].reach > reach) reaching = 0;
      reach = std::max(reach, slices_[index].reach);
      if (reach >= task.panel.high[1 - task.axis]) break;
      if (slices_[index].reach == reach && ++reaching > 1) found = index;
    }
    return found;
  }

  void slice(Task task) {
    const int axis = task.axis;
    Panel& rest = task.panel;
    if (task.pieces.size() > 1 && task.stage > lastStage_) keepsRules_ = false;
    findSlices(task.pieces, axis);
    const std::size_t sharing = firstToShareTrim(task);
    couldShareTrim_ = couldShareTrim_ || sharing < slices_.size();
    for (std::size_t index = 0; index < slices_.size(); ++index) {
      const Slice& slice = slices_[index];
      if (sharesTrims_ && index == sharing) {
        return waiting_.push_back(
            {rest, task.pieces.subspan(slice.first), 1 - axis, task.stage + 1, task.after, false});
      }
      if (const Decimal low = task.pieces[slice.first].low[axis]; rest.low[axis] < low) {
        const Panel before = cutOff(task, low - rules_.spacing);
        if (before.side(axis) > Decimal()) waste_.push_back(before);
      }
      const Panel part = cutOff(task, slice.high);
      const std::span<Panel> pieces = task.pieces.subspan(slice.first, slice.end - slice.first);
      if (task.isTight && slices_.size() == 1) {
        keepsRules_ = keepsRules_ && pieces.size() == 1;
      } else if (pieces.size() > 1 || pieces[0].low != part.low || pieces[0].high != part.high) {
        waiting_.push_back({part, pieces, 1 - axis, task.stage + 1, task.after, true});
      }
    }
    if (rest.side(axis) > Decimal()) waste_.push_back(rest);
  }

  /// Takes the task's panel up to `at`, by a cut unless it ends there, and leaves the rest in the task.
  Panel cutOff(Task& task, Decimal at) {
    const int axis = task.axis;
    Panel& rest = task.panel;
    const Panel part = rest.between(axis, rest.low[axis], at);
    if (at < rest.high[axis]) {
      cuts_.push_back({{task.stage, axis == 0 ? Direction::Along : Direction::Across, at, rest.low[1 - axis],
                        rest.high[1 - axis]},
                       part.side(axis),
                       task.after});
      task.after = static_cast<std::int32_t>(cuts_.size() - 1);
    }
    rest.low[axis] = at + rules_.spacing;
    return part;
  }

  const CuttingRules& rules_;
  int lastStage_;
  bool sharesTrims_;
  std::vector<Task> waiting_;
  std::vector<Slice> slices_;
  std::vector<PendingCut> cuts_;
  std::vector<Panel> waste_;
  bool keepsRules_ = true;
  bool couldShareTrim_ = false;
};

/// Lower is better.
auto rankOf(const Sawing& sawing, const CuttingRules& rules, const Blank& blank) {
  const double offcut = sawing.leftovers.empty() ? 0 : sawing.leftovers.front().area() / blank.usable.area();
  const double counted = blank.isStrip ? 0 : offcut;
  const auto work = static_cast<double>(std::ssize(sawing.cuts) + sawing.settings);
  return std::tuple(!sawing.keepsRules, rules.prefer == Preference::Offcut ? -counted : 0,
                    netWorkOf(work, counted), sawing.cuts.size(), -offcut);
}

/// Adds what lies on either side of the hole on this axis, a blade apart, and returns the band between.
Panel addBeside(const Panel& panel, const Panel& hole, int axis, Decimal blade, std::vector<Panel>& parts) {
  Panel band = panel;
  if (panel.low[axis] < hole.low[axis]) {
    parts.push_back(panel.between(axis, panel.low[axis], hole.low[axis]));
    band.low[axis] = hole.low[axis] + blade;
  }
  if (const Decimal from = std::max(hole.high[axis], band.low[axis]); from < panel.high[axis]) {
    parts.push_back(panel.between(axis, from, panel.high[axis]));
    band.high[axis] = from - blade;
  }
  return band;
}

void addAround(const Panel& panel, const Panel& hole, Decimal blade, std::vector<Panel>& parts) {
  const auto overlapsOn = [&](int axis) {
    return panel.low[axis] < hole.high[axis] && hole.low[axis] < panel.high[axis];
  };
  if (!overlapsOn(0) || !overlapsOn(1)) return parts.push_back(panel);
  const auto shareBeside = [&](int axis) {
    const Decimal beside = std::max(hole.low[axis] - panel.low[axis], panel.high[axis] - hole.high[axis]);
    return static_cast<double>(beside.ticks()) / static_cast<double>(panel.side(axis).ticks());
  };
  const int axis = shareBeside(0) > shareBeside(1) ? 0 : 1;
  const Panel band = addBeside(panel, hole, axis, blade, parts);
  if (band.side(axis) > Decimal()) addBeside(band, hole, 1 - axis, blade, parts);
}

}  // namespace

std::vector<Panel> soundLeftovers(const CuttingRules& rules, std::span<const Defect> defects,
                                  std::vector<Panel> waste) {
  for (const auto& [x, y, w, h] : defects) {
    std::vector<Panel> parts;
    for (const Panel& panel : waste) addAround(panel, {{x, y}, {x + w, y + h}}, rules.spacing, parts);
    waste = std::move(parts);
  }
  if (const std::optional<MinOffcut>& least = rules.minOffcut) {
    std::erase_if(waste, [&](const Panel& panel) {
      return std::min(panel.side(0), panel.side(1)) < std::min(least->shorter, least->longer) ||
             std::max(panel.side(0), panel.side(1)) < std::max(least->shorter, least->longer);
    });
  }
  const auto smaller = [](const Panel& a, const Panel& b) { return a.area() < b.area(); };
  if (!waste.empty()) std::iter_swap(waste.begin(), std::max_element(waste.begin(), waste.end(), smaller));
  return waste;
}

Sawing sawUp(const CuttingRules& rules, const Blank& blank, std::span<Panel> pieces) {
  const bool isLarge = pieces.size() > kMostPiecesToCompare;
  std::optional<Sawing> best;
  for (const Direction first : {Direction::Across, Direction::Along}) {
    if (rules.firstCut.value_or(first) != first || (isLarge && blank.isStrip && best && best->keepsRules))
      continue;
    for (const bool sharesTrims : {false, true}) {
      Saw saw(rules, sharesTrims);
      Sawing sawing = saw.cutUp(blank, pieces, first == Direction::Along ? 0 : 1);
      if (!best || rankOf(sawing, rules, blank) < rankOf(*best, rules, blank)) best = std::move(sawing);
      if (isLarge || !saw.couldShareTrim()) break;
    }
  }
  return std::move(best).value();
}

}  // namespace snugpack
