#include "problem/top_up.hpp"

#include <algorithm>
#include <bit>
#include <map>
#include <tuple>

#include "problem/outline.hpp"
#include "problem/pinned.hpp"
#include "problem/saw_work.hpp"
#include "problem/turning.hpp"

namespace snugpack {
namespace {

constexpr int kMostStagesInOffcut = 20;

/// The unplaced pieces of one material, with the tallest that fits a panel found in logarithmic time.
class LoosePieces {
 public:
  explicit LoosePieces(bool isOfOutlines) : isOfOutlines_(isOfOutlines) {}

  void add(const Job& job, const UnplacedPart& pieces) {
    const Part& part = job.parts[pieces.part];
    left_[pieces.part] = pieces.quantity;
    for (const Decimal angle : anglesOfBoxes(job, part)) {
      const Placement pose = placementAt(job, pieces.part, {}, {}, angle);
      if (!poses_.empty() && poses_.back().part == pose.part && pose.w == pose.h) continue;
      poses_.push_back(pose);
      if (pinOf(pose).degrees() != angle) angles_[{pose.part, pose.rotated}] = angle;
    }
  }

  Decimal angleOf(const Placement& piece) const {
    const auto found = angles_.find({piece.part, piece.rotated});
    return found == angles_.end() ? pinOf(piece).degrees() : found->second;
  }

  /// Where a piece may begin in a panel.
  Panel roomIn(Panel panel) const {
    if (isOfOutlines_) panel.low = {shortAbove(panel.low[0]), shortAbove(panel.low[1])};
    return panel;
  }

  /// To be called after the last `add`.
  void arrange() {
    std::sort(poses_.begin(), poses_.end(), [](const Placement& a, const Placement& b) {
      return std::tie(b.h, b.w, a.part) < std::tie(a.h, a.w, b.part);
    });
    leaves_ = std::bit_ceil(poses_.size());
    narrowest_.assign(2 * leaves_, kUsedUp);
    for (std::size_t pose = 0; pose < poses_.size(); ++pose) narrowest_[leaves_ + pose] = poses_[pose].w;
    for (std::size_t node = leaves_ - 1; node > 0; --node) update(node);
  }

  /// A piece that fits, at the panel's lower left.
  std::optional<Placement> find(const Panel& whole) {
    const Panel panel = roomIn(whole);
    const auto isTooTall = [&](const Placement& pose) { return pose.h > panel.side(1); };
    const auto first = static_cast<std::size_t>(
        std::partition_point(poses_.begin(), poses_.end(), isTooTall) - poses_.begin());
    while (const std::optional<std::size_t> pose = firstNarrow(1, 0, leaves_, first, panel.side(0))) {
      Placement piece = poses_[*pose];
      piece.x = panel.low[0];
      piece.y = panel.low[1];
      if (left_[piece.part] > 0) return piece;
      narrowest_[leaves_ + *pose] = kUsedUp;
      for (std::size_t node = (leaves_ + *pose) / 2; node > 0; node /= 2) update(node);
    }
    return std::nullopt;
  }

  std::map<std::int32_t, std::int64_t>& left() { return left_; }

 private:
  static constexpr Decimal kUsedUp{999'999'999'999'999'999};

  void update(std::size_t node) {
    narrowest_[node] = std::min(narrowest_[2 * node], narrowest_[2 * node + 1]);
  }

  /// Among the poses of a node, from `begin` to `end`, the first from `first` on that is no wider than `w`.
  std::optional<std::size_t> firstNarrow(std::size_t node, std::size_t begin, std::size_t end,
                                         std::size_t first, Decimal w) const {
    if (end <= first || narrowest_[node] > w) return std::nullopt;
    if (node >= leaves_) return begin;
    const std::size_t middle = (begin + end) / 2;
    const std::optional<std::size_t> low = firstNarrow(2 * node, begin, middle, first, w);
    return low ? low : firstNarrow(2 * node + 1, middle, end, first, w);
  }

  bool isOfOutlines_;
  std::map<std::pair<std::int32_t, bool>, Decimal>
      angles_;                                 ///< By part and `rotated`, where that is not all.
  std::map<std::int32_t, std::int64_t> left_;  ///< By part.
  std::vector<Placement> poses_;               ///< The tallest first.
  std::size_t leaves_ = 1;
  std::vector<Decimal> narrowest_;  ///< A tournament over the poses.
};

/// How an offcut may be cut up: the axis of the cut that made it, and the stages that are left with that one.
struct Leave {
  int axis = 1;
  int stages = kMostStagesInOffcut;
};

Leave leaveFor(const Job& job, const StockLayout& layout, const Panel& offcut) {
  const auto holds = [&](const std::optional<Panel>& panel) {
    return panel && panel->low[0] <= offcut.low[0] && panel->low[1] <= offcut.low[1] &&
           offcut.high[0] <= panel->high[0] && offcut.high[1] <= panel->high[1];
  };
  Leave leave;
  if (!job.stages) return leave;
  for (std::size_t index = 0; const SawnCut& sawn : replayCuts(job, layout)) {
    const Cut& cut = layout.cuts[index++];
    if (!holds(sawn.lower) && !holds(sawn.upper)) continue;
    leave = {cut.direction == Direction::Along ? 0 : 1,
             std::min(*job.stages - cut.stage + 1, kMostStagesInOffcut)};
  }
  return leave;
}

void shelveIn(Panel room, Leave leave, Decimal blade, LoosePieces& pieces,
              std::vector<Placement>& placements) {
  const int axis = leave.axis;
  for (std::optional<Placement> piece; leave.stages > 0 && (piece = pieces.find(room));) {
    --pieces.left()[piece->part];
    placements.push_back(*piece);
    const std::array far{piece->x + piece->w, piece->y + piece->h};
    const Panel beside = room.between(axis, room.low[axis], far[axis])
                             .between(1 - axis, far[1 - axis] + blade, room.high[1 - axis]);
    shelveIn(beside, {1 - axis, leave.stages - 1}, blade, pieces, placements);
    room.low[axis] = far[axis] + blade;
  }
}

/// The layout with more pieces, on as many of its sheets as they last for. Nothing if it takes none.
std::optional<StockLayout> fuller(const Job& job, const LayoutChecker& checker, const StockLayout& layout,
                                  LoosePieces& pieces) {
  for (const auto& [x, y, w, h] : layout.offcuts) {
    const Panel offcut{{x, y}, {x + w, y + h}};
    if (!pieces.find(offcut)) continue;
    std::vector<Placement> added;
    shelveIn(offcut, leaveFor(job, layout, offcut), job.spacing, pieces, added);
    if (added.empty()) continue;
    std::map<std::int32_t, std::int64_t> uses;
    for (const Placement& piece : added) ++uses[piece.part];
    StockLayout filled = layout;
    for (const Placement& piece : added) addPiece(filled, piece, pieces.angleOf(piece));
    for (const auto& [part, count] : uses)
      filled.repeat = std::min(filled.repeat, 1 + pieces.left()[part] / count);
    // Beside a defect, the pieces may need more stages than the offcut's own cut tells.
    const bool isValid = !finishLayout(checker, filled);
    for (const auto& [part, count] : uses) pieces.left()[part] -= count * (isValid ? filled.repeat - 1 : -1);
    if (isValid) return filled;
    pieces.arrange();
  }
  return std::nullopt;
}

}  // namespace

void topUp(const Job& job, Plan& plan) {
  std::map<std::string, LoosePieces> loose;
  for (const UnplacedPart& pieces : plan.unplaced) {
    if (runOf(job, pieces.part) != nullptr) continue;
    const std::string& material = job.parts[pieces.part].material;
    if (!loose.contains(material)) loose.try_emplace(material, isNested(job, material));
    loose.at(material).add(job, pieces);
  }
  if (loose.empty()) return;
  for (auto& [material, pieces] : loose) pieces.arrange();

  const LayoutChecker checker(job);
  std::vector<StockLayout> waiting(std::make_move_iterator(plan.layouts.rbegin()),
                                   std::make_move_iterator(plan.layouts.rend()));
  plan.layouts.clear();
  while (!waiting.empty()) {
    StockLayout& layout = waiting.back();
    const auto pieces = loose.find(layout.material);
    const bool isOpen = pieces != loose.end() && (job.stock.empty() || !job.stock[layout.stock].cut);
    std::optional<StockLayout> filled = isOpen ? fuller(job, checker, layout, pieces->second) : std::nullopt;
    if (!filled) {
      plan.layouts.push_back(std::move(layout));
      waiting.pop_back();
    } else if (filled->repeat == layout.repeat) {
      layout = std::move(*filled);
    } else {
      layout.repeat -= filled->repeat;
      waiting.push_back(std::move(*filled));
    }
  }
  for (UnplacedPart& pieces : plan.unplaced) {
    if (runOf(job, pieces.part) == nullptr)
      pieces.quantity = loose.at(job.parts[pieces.part].material).left()[pieces.part];
  }
  std::erase_if(plan.unplaced, [](const UnplacedPart& pieces) { return pieces.quantity == 0; });
}

}  // namespace snugpack
