#include "arrange/hosts.hpp"

#include <algorithm>

namespace snugpack::arrange {
namespace {

constexpr std::size_t kMostPanels = 24;

/// A sheet with more pieces is not divided.
constexpr std::size_t kMostBoxesDivided = 2000;

/// By how much the area of a room, and of a set of bands, may be misjudged, when choices vary.
constexpr double kAreaNoise = 4;
constexpr double kBandNoise = 1.2;

/// The most blocks that are drawn to measure a row.
constexpr int kBlocksInRow = 16;

/// A cut need not run along a pin or a defect. This shrinks a room to a row of some blocks, so that the next
/// panel gets what the row would waste. It stays at the window's edge.
Panel trimmed(const Inventory& inventory, Panel room, const Panel& window, Random& random) {
  for (const int axis : {0, 1}) {
    if (room.side(axis) == window.side(axis) || random.chance(0.5)) continue;
    Decimal row;
    for (int draw = 0; draw < kBlocksInRow; ++draw) {
      const Block& block = inventory.blocks[random.below(inventory.blocks.size())];
      const Sizes size = block.sizeIf(block.mayTurn && random.chance(0.5));
      if (!holds(room, size)) continue;
      const Decimal::Ticks fitting = (room.side(axis) - row).ticks() / size[axis].ticks();
      const std::int64_t most = draw + 1 < kBlocksInRow ? 1 : block.count;
      row = row + size[axis] * static_cast<std::int64_t>(std::min<Decimal::Ticks>(fitting, most));
    }
    if (row == Decimal()) continue;
    const Decimal low = room.high[axis] == window.high[axis] ? room.high[axis] - row : room.low[axis];
    room = room.between(axis, low, low + row);
  }
  return room;
}

/// Takes rooms for as long as one is left that `isAllowed`, which is asked about the boxes with it last.
template <typename IsAllowed>
std::vector<Panel> takePanels(const Inventory& inventory, std::vector<Panel> boxes, std::vector<Panel> rooms,
                              const Panel& window, Random* random, IsAllowed isAllowed) {
  std::vector<Panel> panels;
  const auto takes = [&](const std::pair<double, std::size_t>& choice) {
    const Panel& room = rooms[choice.second];
    boxes.push_back(random != nullptr ? trimmed(inventory, room, window, *random) : room);
    if (isAllowed(boxes)) return true;
    boxes.pop_back();
    return false;
  };
  while (panels.size() < kMostPanels) {
    std::vector<std::pair<double, std::size_t>> order;
    for (std::size_t index = 0; index < rooms.size(); ++index) {
      const double noise = random != nullptr ? jitter(*random, kAreaNoise) : 1;
      if (holds(rooms[index], inventory.least)) order.emplace_back(-areaOf(rooms[index]) * noise, index);
    }
    std::sort(order.begin(), order.end());
    order.resize(std::min(order.size(), kMostPanels));
    if (std::find_if(order.begin(), order.end(), takes) == order.end()) break;
    takeOut(rooms, panels.emplace_back(boxes.back()), inventory.least);
  }
  return panels;
}

}  // namespace

std::vector<Panel> divide(const Inventory& inventory, const Sheet& sheet, const Panel& window,
                          Cutting& cutting, Random* random) {
  const std::vector<Panel> boxes = boxesOf(inventory, sheet);
  if (boxes.size() > kMostBoxesDivided) return {};
  std::vector<Panel> rooms{window};
  for (const Panel& box : boxes) takeOut(rooms, box, inventory.least);
  for (const Panel& defect : inventory.blanks[sheet.blank].defects) takeOut(rooms, defect, inventory.least);

  CutCheck check;
  const auto panelsIf = [&](auto isAllowed) {
    return takePanels(inventory, boxes, rooms, window, random, isAllowed);
  };
  if (!isStaged(cutting))
    return panelsIf([&](std::span<const Panel> all) { return check.allows(cutting, all); });

  const auto worthOf = [&](const std::vector<Panel>& panels) {
    double area = 0;
    for (const Panel& panel : panels) area += areaOf(panel);
    return area * (random != nullptr ? jitter(*random, kBandNoise) : 1);
  };
  // A panel that is alone on its sheet needs only trimming, which is no stage.
  std::vector<Panel> best = panelsIf([](std::span<const Panel> all) { return all.size() == 1; });
  double most = worthOf(best);
  const Cutting given = cutting;
  for (const int axis : {1, 0}) {
    std::vector<Panel> bands = panelsIf([&](std::span<const Panel> all) {
      return all.back().side(1 - axis) == window.side(1 - axis) && check.allows(startingOn(given, axis), all);
    });
    const double worth = worthOf(bands);
    if (worth <= most) continue;
    most = worth;
    best = std::move(bands);
    cutting = startingOn(given, axis);
  }
  return best;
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
