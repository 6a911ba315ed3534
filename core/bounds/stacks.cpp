#include "bounds/stacks.hpp"

#include <algorithm>
#include <functional>
#include <numeric>
#include <span>
#include <tuple>
#include <vector>

#include "bounds/rounding.hpp"

namespace snugpack {
namespace {

constexpr int kMostStacks = 8;

/// Among more items, the dual feasible functions give nearly as much for less.
constexpr std::size_t kMostItemsToStack = 2000;

/// How many of the tallest pieces are counted into stacks one by one.
constexpr std::size_t kTallest = 256;

/// What the pieces of an item cover whichever way round they lie.
struct Core {
  Length w;
  Length h;
  std::int32_t count;
};

/// The longest start of `cores`, which go from wide to narrow, of which no `stacks` + 1 fit side by side.
std::span<const Core> tooWide(std::span<const Core> cores, int stacks, Length width) {
  std::vector<Length> narrowest(static_cast<std::size_t>(stacks) + 1, width + 1);
  std::size_t oldest = 0;
  for (std::size_t i = 0; i < cores.size(); ++i) {
    for (int copy = 0; copy < std::min(cores[i].count, stacks + 1); ++copy) {
      narrowest[oldest++ % narrowest.size()] = cores[i].w;
    }
    if (std::accumulate(narrowest.begin(), narrowest.end(), Length{0}) <= width) return cores.first(i);
  }
  return cores;
}

Length highestStack(std::span<const Core> cores, int stacks) {
  std::vector<std::pair<Length, std::int32_t>> heights;
  Length total = 0;
  for (const Core& core : cores) {
    heights.emplace_back(core.h, core.count);
    total += core.h * core.count;
  }
  std::sort(heights.begin(), heights.end(), std::greater<>());

  std::vector<Length> sumOfTallest{0};
  for (const auto& [h, count] : heights) {
    for (int copy = 0; copy < count && sumOfTallest.size() <= kTallest; ++copy) {
      sumOfTallest.push_back(sumOfTallest.back() + h);
    }
  }
  Length bound = rowsFor(total, stacks);
  for (std::size_t among = 1, sharing = 1; among < sumOfTallest.size(); among += stacks, ++sharing) {
    bound = std::max(bound, sumOfTallest[among] - sumOfTallest[among - sharing]);
  }
  return bound;
}

}  // namespace

Length tallestPiece(const Instance& instance) {
  Length tallest = 0;
  for (const Item& item : instance.items) tallest = std::max(tallest, item.h);
  return tallest;
}

Length stackBound(const Instance& instance) {
  if (instance.items.size() > kMostItemsToStack) return 0;
  std::vector<Core> cores;
  cores.reserve(instance.items.size());
  for (const Item& item : instance.items) cores.push_back({item.width(item.mayTurn), item.h, item.count});
  std::sort(cores.begin(), cores.end(), [](const Core& a, const Core& b) {
    return std::tie(a.w, a.h, a.count) > std::tie(b.w, b.h, b.count);
  });

  Length bound = 0;
  for (int stacks = 1; stacks <= kMostStacks; ++stacks) {
    bound = std::max(bound, highestStack(tooWide(cores, stacks, instance.width), stacks));
  }
  return bound;
}

}  // namespace snugpack
