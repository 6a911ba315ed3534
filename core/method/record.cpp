#include "method/record.hpp"

#include <cassert>
#include <map>

#include "method/packings.hpp"

namespace snugpack {
namespace {

/// Layouts that hold the same pieces on the same kind of sheet.
struct Equals {
  const Layout* kept = nullptr;
  std::int32_t repeat = 0;
  double offcut = 0;
  double fill = 0;
};

std::vector<Equals> groupEquals(const Instance& instance, const Packing& packing) {
  std::vector<Equals> groups;
  std::map<std::pair<std::int32_t, std::vector<std::int32_t>>, std::size_t> indexOf;
  for (const Layout& layout : packing) {
    if (layout.positions.empty() || layout.repeat == 0) continue;
    std::vector<std::int32_t> items;
    items.reserve(layout.positions.size());
    for (const Position& position : layout.positions) items.push_back(position.item);
    std::sort(items.begin(), items.end());
    const auto [found, isNew] = indexOf.try_emplace({layout.sheet, std::move(items)}, groups.size());
    if (isNew)
      groups.push_back(
          {&layout, 0, 0,
           coveredArea(instance, layout) / static_cast<double>(instance.sheets[layout.sheet].area())});
    Equals& group = groups[found->second];
    group.repeat += layout.repeat;
    for (const int axis : {0, 1}) {
      const double offcut = mayLeaveOffcutOn(instance.cutting, axis) ? endOffcut(instance, layout, axis) : 0;
      if (offcut <= group.offcut) continue;
      group.offcut = offcut;
      group.kept = &layout;
    }
  }
  return groups;
}

}  // namespace

void Record::offer(const Packing& packing) {
  if (sheets_ == nullptr) return offer(packing.front());
  const Instance& instance = *sheets_;
  std::vector<Equals> groups = groupEquals(instance, packing);
  Score score{.layouts = static_cast<std::int64_t>(groups.size())};
  for (const Equals& group : groups) {
    score.cost += instance.sheets[group.kept->sheet].cost * group.repeat;
    score.offcut = std::max(score.offcut, group.offcut);
  }
  const std::vector<std::int32_t> unplaced = unplacedCounts(instance, packing);
  for (std::size_t item = 0; item < unplaced.size(); ++item) {
    assert(unplaced[item] >= 0);
    score.unplaced += instance.netArea(instance.items[item]) * unplaced[item];
  }
  if (groups.empty() || (hasLayout() && !score.betterThan(score_))) return;

  std::stable_sort(groups.begin(), groups.end(),
                   [](const Equals& a, const Equals& b) { return a.fill > b.fill; });
  Packing merged;
  merged.reserve(groups.size());
  for (const Equals& group : groups) merged.emplace_back(*group.kept).repeat = group.repeat;
  keep(std::move(merged), score);
}

}  // namespace snugpack
