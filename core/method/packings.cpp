#include "method/packings.hpp"

#include <algorithm>

namespace snugpack {

std::vector<std::int32_t> unplacedCounts(const Instance& instance, const Packing& packing) {
  std::vector<std::int32_t> counts;
  counts.reserve(instance.items.size());
  for (const Item& item : instance.items) counts.push_back(item.count);
  for (const Layout& layout : packing) {
    for (const Position& position : layout.positions) counts[position.item] -= layout.repeat;
  }
  return counts;
}

double netArea(const Instance& instance, std::span<const std::int32_t> pieces) {
  double area = 0;
  for (const std::int32_t item : pieces) area += instance.netArea(instance.items[item]);
  return area;
}

double coveredArea(const Instance& instance, const Layout& layout) {
  double area = 0;
  for (const Position& position : layout.positions)
    area += static_cast<double>(instance.items[position.item].w * instance.items[position.item].h);
  return area;
}

double freeArea(const Instance& instance, const Layout& layout) {
  const SheetKind& sheet = instance.sheets[layout.sheet];
  return static_cast<double>(sheet.w * sheet.h) - coveredArea(instance, layout);
}

bool mayLeaveOffcutOn(const Cutting& cutting, int axis) {
  return axis == 0 ? cutting.guillotine && cutting.mayStartAlong : cutting.mayStartAcross;
}

double endOffcut(const Instance& instance, const Layout& layout, int axis) {
  const SheetKind& sheet = instance.sheets[layout.sheet];
  if (axis == 1) return static_cast<double>((sheet.h - layout.height) * sheet.w);
  Length right = 0;
  for (const Position& position : layout.positions) {
    right = std::max(right, position.x + instance.items[position.item].width(position.turned));
  }
  return static_cast<double>((sheet.w - right) * sheet.h);
}

}  // namespace snugpack
