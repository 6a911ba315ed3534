#include "nest/shapes/raster.hpp"

#include <algorithm>

#include "nest/shapes/spans.hpp"

namespace snugpack::nest {
namespace {

/// Each slab of one shape meets each of the other, so more than this make the search slow.
constexpr std::size_t kFewSlabs = 6;
constexpr std::size_t kMostSlabs = 48;
/// To come down to kFewSlabs, gaps up to this share of the shape's width are filled.
constexpr int kWidthsInNarrowGap = 16;

struct Chain {
  std::int32_t firstRow = 0;
  std::vector<Span> spans;
};

/// The spans of a row, joined across gaps narrower than `gap`.
void joinRow(const RowSpans& rows, std::size_t row, int gap, std::vector<Span>& joined) {
  joined.clear();
  for (std::uint32_t index = rows.starts[row]; index < rows.starts[row + 1]; ++index) {
    const Span& span = rows.spans[index];
    if (joined.empty() || span.least() - joined.back().most() >= gap) {
      joined.push_back(span);
      continue;
    }
    for (const int end : {0, 1}) {
      joined.back().left[end] = std::min(joined.back().left[end], span.left[end]);
      joined.back().right[end] = std::max(joined.back().right[end], span.right[end]);
    }
  }
}

std::vector<Chain> chainsOf(const RowSpans& rows, int gap) {
  std::vector<Chain> chains;
  std::vector<Span> joined;
  std::vector<std::size_t> open;
  std::vector<std::size_t> stillOpen;
  for (std::size_t row = 0; row + 1 < rows.starts.size(); ++row) {
    joinRow(rows, row, gap, joined);
    for (const Span& span : joined) {
      const auto below = std::find_if(open.begin(), open.end(), [&](std::size_t chain) {
        return chains[chain].spans.back().least() < span.most() &&
               span.least() < chains[chain].spans.back().most();
      });
      stillOpen.push_back(below == open.end() ? chains.size() : *below);
      if (below == open.end()) {
        chains.push_back({rows.firstRow + static_cast<std::int32_t>(row), {}});
      } else {
        open.erase(below);
      }
      chains[stillOpen.back()].spans.push_back(span);
    }
    open.swap(stillOpen);
    stillOpen.clear();
  }
  return chains;
}

std::vector<Chain> fewChainsOf(const RowSpans& rows) {
  int least = INT16_MAX;
  int most = INT16_MIN;
  for (const Span& span : rows.spans) {
    least = std::min<int>(least, span.least());
    most = std::max<int>(most, span.most());
  }
  for (int gap = INT16_MIN;; gap = std::max(2 * gap, kCellsInRow)) {
    std::vector<Chain> chains = chainsOf(rows, gap);
    const bool isNarrow = 2 * gap * kWidthsInNarrowGap <= most - least;
    if (chains.size() <= (isNarrow ? kFewSlabs : kMostSlabs) || gap > most - least) return chains;
  }
}

}  // namespace

Raster rasterOf(const Rings& rings, double radius) {
  Raster raster;
  raster.box = {INT16_MAX, INT16_MIN, INT16_MAX, INT16_MIN};
  for (const auto& [firstRow, spans] : fewChainsOf(spansOf(rings, radius))) {
    Slab slab{static_cast<std::int16_t>(firstRow), static_cast<std::int16_t>(firstRow + std::ssize(spans)),
              INT16_MAX, INT16_MIN, static_cast<std::int32_t>(raster.lefts.size())};
    for (const Span& span : spans) {
      raster.lefts.insert(raster.lefts.end(), span.left.begin(), span.left.end());
      raster.rights.insert(raster.rights.end(), span.right.begin(), span.right.end());
      slab.left = std::min(slab.left, span.least());
      slab.right = std::max(slab.right, span.most());
    }
    const std::size_t lane = raster.slabs.size() % 8;
    SlabBoxes& boxes = lane == 0 ? raster.boxes.emplace_back() : raster.boxes.back();
    boxes.firstRows[lane] = slab.firstRow;
    boxes.endRows[lane] = slab.endRow;
    boxes.lefts[lane] = slab.left;
    boxes.rights[lane] = slab.right;
    raster.slabs.push_back(slab);
    Slab& box = raster.box;
    box = {std::min(box.firstRow, slab.firstRow), std::max(box.endRow, slab.endRow),
           std::min(box.left, slab.left), std::max(box.right, slab.right)};
  }
  raster.lefts.shrink_to_fit();
  raster.rights.shrink_to_fit();
  return raster;
}

}  // namespace snugpack::nest
