#include "arrange/boxes.hpp"

#include <algorithm>
#include <bit>

namespace snugpack::arrange {
namespace {

bool contains(const Panel& outer, const Panel& inner) {
  return outer.low[0] <= inner.low[0] && inner.high[0] <= outer.high[0] && outer.low[1] <= inner.low[1] &&
         inner.high[1] <= outer.high[1];
}

}  // namespace

std::int64_t takeOut(std::vector<Panel>& rooms, const Panel& box, const Sizes& least) {
  const std::size_t before = rooms.size();
  std::size_t kept = 0;
  for (std::size_t index = 0; index < before; ++index) {
    const Panel room = rooms[index];
    if (!overlap(room, box)) {
      rooms[kept++] = room;
      continue;
    }
    for (const int axis : {0, 1}) {
      if (box.low[axis] - room.low[axis] >= least[axis])
        rooms.push_back(room.between(axis, room.low[axis], box.low[axis]));
      if (room.high[axis] - box.high[axis] >= least[axis])
        rooms.push_back(room.between(axis, box.high[axis], room.high[axis]));
    }
  }
  const auto visits = static_cast<std::int64_t>(before + (rooms.size() - before) * (2 + rooms.size() / 2));
  for (std::size_t index = before; index < rooms.size(); ++index) {
    const Panel part = rooms[index];
    const auto covers = [&](const Panel& other) { return contains(other, part); };
    const std::span<const Panel> held = std::span(rooms).first(kept);
    const std::span<const Panel> later = std::span(rooms).subspan(index + 1);
    if (std::none_of(held.begin(), held.end(), covers) && std::none_of(later.begin(), later.end(), covers))
      rooms[kept++] = part;
  }
  rooms.resize(kept);
  return visits;
}

bool CutCheck::allows(const Cutting& cutting, std::span<const Panel> boxes) {
  if (!cutting.guillotine) return true;
  if (!isStaged(cutting)) return cutUp(cutting.stages, 0, boxes, nullptr);
  return (cutting.mayStartAlong && cutUp(cutting.stages, 0, boxes, nullptr)) ||
         (cutting.mayStartAcross && cutUp(cutting.stages, 1, boxes, nullptr));
}

std::vector<std::size_t> CutCheck::stuck(const Cutting& cutting, int axis, std::span<const Panel> boxes) {
  std::vector<std::size_t> stuck;
  cutUp(cutting.stages, axis, boxes, &stuck);
  return stuck;
}

bool CutCheck::cutUp(int stages, int firstAxis, std::span<const Panel> boxes,
                     std::vector<std::size_t>* stuck) {
  order_.clear();
  for (const Panel& box : boxes) order_.push_back(&box);
  waiting_.assign(boxes.size() > 1 ? 1 : 0, {0, boxes.size(), 1});
  while (!waiting_.empty()) {
    const Group group = waiting_.back();
    waiting_.pop_back();
    if (group.stage <= stages && slice(group, (firstAxis + group.stage - 1) % 2)) continue;
    if (stuck == nullptr) return false;
    for (std::size_t index = group.begin; index < group.end; ++index)
      stuck->push_back(order_[index] - boxes.data());
  }
  return true;
}

/// False if the stage makes no cut, which only the first may.
bool CutCheck::slice(const Group& group, int axis) {
  const std::size_t size = group.end - group.begin;
  const std::span<const Panel*> boxes = std::span(order_).subspan(group.begin, size);
  visits += static_cast<std::int64_t>(size * std::bit_width(size));
  std::sort(boxes.begin(), boxes.end(),
            [axis](const Panel* a, const Panel* b) { return a->low[axis] < b->low[axis]; });
  for (std::size_t first = 0, end = 0; first < size; first = end) {
    Decimal reach = boxes[first]->high[axis];
    for (end = first + 1; end < size && boxes[end]->low[axis] < reach; ++end)
      reach = std::max(reach, boxes[end]->high[axis]);
    if (end - first == size && group.stage > 1) return false;
    if (end - first > 1) waiting_.push_back({group.begin + first, group.begin + end, group.stage + 1});
  }
  return true;
}

}  // namespace snugpack::arrange
