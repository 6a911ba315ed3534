#include "search/sheets/reopening.hpp"

#include <algorithm>

#include "method/packings.hpp"

namespace snugpack {

Reopening reopen(const Instance& instance, Packing packing, const SheetParameters& limits, Random& random,
                 const std::function<bool(const Layout&)>& take) {
  std::int64_t sheets = 0;
  std::vector<std::pair<double, std::size_t>> order;
  for (std::size_t index = 0; index < packing.size(); ++index) {
    sheets += packing[index].repeat;
    const double fill = coveredArea(instance, packing[index]) /
                        static_cast<double>(instance.sheets[packing[index].sheet].area());
    order.emplace_back((fill - 1.01) * (0.2 + random.unit()), index);
  }
  std::sort(order.begin(), order.end());

  Reopening reopening;
  reopening.whole = sheets <= limits.mostSheets && instance.pieceCount() <= limits.mostPieces;
  std::vector<bool> refused(packing.size());
  sheets = 0;
  const auto isFull = [&] {
    return sheets >= limits.mostSheets || (sheets > 1 && reopening.pieces >= limits.mostPieces);
  };
  for (int copy = 0; copy < (reopening.whole ? limits.mostSheets : limits.mostCopies) && !isFull(); ++copy) {
    for (const auto& [key, index] : order) {
      Layout& layout = packing[index];
      if (layout.repeat == 0 || refused[index] || isFull()) continue;
      refused[index] = std::ssize(layout.positions) > limits.mostPieces || !take(layout);
      if (refused[index]) continue;
      --layout.repeat;
      ++sheets;
      reopening.pieces += static_cast<std::int64_t>(layout.positions.size());
    }
  }
  std::erase_if(packing, [](const Layout& layout) { return layout.repeat == 0; });
  reopening.untouched = std::move(packing);
  return reopening;
}

}  // namespace snugpack
