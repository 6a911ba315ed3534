#include "arrange/hosts.hpp"

#include <algorithm>

namespace snugpack::arrange {
namespace {

constexpr std::size_t kMostPanels = 24;

/// A sheet with more pieces is not divided.
constexpr std::size_t kMostBoxesDivided = 2000;

/// By how much a room's area may be misjudged, when choices vary.
constexpr double kAreaNoise = 4;

}  // namespace

std::vector<Panel> divide(const Inventory& inventory, const Sheet& sheet, const Panel& window,
                          Cutting& cutting, Random* random) {
  std::vector<Panel> boxes = boxesOf(inventory, sheet);
  if (boxes.size() > kMostBoxesDivided) return {};
  const std::vector<Panel>& defects = inventory.blanks[sheet.blank].defects;
  std::vector<Panel> rooms{window};
  for (const Panel& box : boxes) takeOut(rooms, box, inventory.least);
  for (const Panel& defect : defects) takeOut(rooms, defect, inventory.least);

  CutCheck check;
  std::vector<Panel> panels;
  const auto spans = [&](const Panel& box, int axis) { return box.side(axis) == window.side(axis); };
  const auto take = [&](const Panel& room) {
    boxes.push_back(room);
    if (boxes.size() == 1 || (!isStaged(cutting) && check.allows(cutting, boxes))) return true;
    for (const int axis : {1, 0}) {
      const auto isBand = [&](const Panel& panel) { return spans(panel, 1 - axis); };
      if (!isStaged(cutting) || !isBand(room) || !std::all_of(panels.begin(), panels.end(), isBand) ||
          !check.allows(startingOn(cutting, axis), boxes))
        continue;
      cutting = startingOn(cutting, axis);
      return true;
    }
    boxes.pop_back();
    return false;
  };
  while (panels.size() < kMostPanels) {
    std::vector<std::pair<double, std::size_t>> order;
    for (const Panel& room : rooms) {
      if (!holds(room, inventory.least)) continue;
      order.emplace_back(-areaOf(room) * (random != nullptr ? jitter(*random, kAreaNoise) : 1),
                         &room - rooms.data());
    }
    std::sort(order.begin(), order.end());
    order.resize(std::min(order.size(), kMostPanels));
    const auto taken = std::find_if(order.begin(), order.end(),
                                    [&](const auto& choice) { return take(rooms[choice.second]); });
    if (taken == order.end()) break;
    takeOut(rooms, panels.emplace_back(rooms[taken->second]), inventory.least);
  }
  return panels;
}

Decimal floorOf(const Inventory& inventory, const Sheet& strip, Decimal reach) {
  Decimal floor = topOf(inventory, strip);
  for (const Panel& defect : inventory.blanks[strip.blank].defects) {
    if (defect.low[1] < reach) floor = std::max(floor, defect.high[1]);
  }
  return floor;
}

Cutting cuttingAbove(const Inventory& inventory, const Sheet& strip) {
  const Cutting& cutting = inventory.cutting;
  if (!isStaged(cutting)) return cutting;
  const std::vector<Panel> boxes = boxesOf(inventory, strip);
  CutCheck check;
  if (boxes.empty()) return cutting;
  if (check.allows(startingOn(cutting, 1), boxes)) return startingOn(cutting, 1);
  // A first stage along the strip need make no cut.
  const Cutting later{true, cutting.stages - 1, true, false};
  return later.stages > 1 && check.allows(later, boxes) ? later : cutting;
}

Cutting leavingStageForRuns(const Inventory& inventory, const std::vector<std::int64_t>& offered,
                            Cutting cutting) {
  std::array<bool, 2> runsOn{};
  for (std::size_t index = 0; index < offered.size(); ++index) {
    if (offered[index] > 0 && inventory.blocks[index].isRun()) runsOn[inventory.blocks[index].axis] = true;
  }
  if (!isStaged(cutting) || (!runsOn[0] && !runsOn[1])) return cutting;
  // Where the last stage cuts as a run's own cuts do, they are part of it.
  const Cutting matching = startingOn(cutting, (int{runsOn[1]} + cutting.stages - 1) % 2);
  if (runsOn[0] != runsOn[1] && (matching.mayStartAcross || matching.mayStartAlong)) return matching;
  cutting.stages = std::max(cutting.stages - 1, 2);
  return cutting;
}

bool canGoOnFrom(const Inventory& inventory, const std::vector<Spot>& spots, const Cutting& cutting) {
  std::vector<Panel> boxes;
  boxes.reserve(spots.size());
  for (const Spot& spot : spots)
    boxes.push_back(boxAt(spot.x, spot.y, inventory.blocks[spot.block].sizeIf(spot.turned)));
  if (cutting.guillotine) return CutCheck().allows(cutting, boxes);

  // Another piece may lie beside the narrower pieces of a run. The sweep is from below.
  std::sort(boxes.begin(), boxes.end(), [](const Panel& a, const Panel& b) { return a.low[1] < b.low[1]; });
  for (auto box = boxes.begin(); inventory.hasRuns && box != boxes.end(); ++box) {
    for (auto other = box + 1; other != boxes.end() && other->low[1] < box->high[1]; ++other) {
      if (overlap(*box, *other)) return false;
    }
  }
  return true;
}

}  // namespace snugpack::arrange
