#include "fill/beam/catalogue.hpp"

#include <algorithm>
#include <numeric>
#include <tuple>
#include <utility>

#include "bounds/rounding.hpp"
#include "support/random.hpp"

namespace snugpack {
namespace {

constexpr Length kLongestTable = 1024;

Catalogue::Means meansOf(const std::vector<Item>& items) {
  Catalogue::Means sums;
  double pieces = 0;
  for (const Item& item : items) {
    pieces += item.count;
    sums.width += real(item.w) * item.count;
    sums.height += real(item.h) * item.count;
    sums.area += areaOf(item) * item.count;
  }
  if (pieces == 0) return {1, 1, 1};
  return {sums.width / pieces, sums.height / pieces, sums.area / pieces};
}

}  // namespace

void Catalogue::listShapes(const Bin& bin, const std::vector<double>& prices) {
  shapes_.clear();
  for (int index = 0; index < static_cast<int>(bin.items.size()); ++index) {
    const Item& item = bin.items[index];
    for (const bool turned : {false, true}) {
      if (item.count == 0 || (turned && !item.mayTurn)) continue;
      if (item.width(turned) > bin.width || item.height(turned) > bin.height) continue;
      shapes_.push_back({.w = item.width(turned),
                         .h = item.height(turned),
                         .price = prices[index],
                         .area = areaOf(item),
                         .key = scramble(0x5bd1e995ULL * (index + 1)),
                         .item = index,
                         .turned = turned});
    }
  }
  std::sort(shapes_.begin(), shapes_.end(), [](const PricedShape& a, const PricedShape& b) {
    return std::tie(a.w, a.h, a.item) < std::tie(b.w, b.h, b.item);
  });
}

bool Catalogue::isConsistent(const Word* remaining, std::uint64_t key) const {
  for (int index = 0; index < size(); ++index) {
    const PricedShape& shape = shapes_[index];
    const bool held = holds(remaining, index);
    if (held != holds(remaining, shape.twin) || held != holds(remaining + maskWords_, shape.heightRank))
      return false;
    if (shape.counter >= 0 && held != (count(remaining, shape) > 0)) return false;
    if (index <= shape.twin)
      key -= shape.key * (count(allPieces(), shape) - (held ? count(remaining, shape) : 0));
  }
  return key == 0;
}

void Catalogue::SideTable::assign(const std::vector<Length>& sides, Length below, Length above,
                                  int firstWord) {
  const Length longest = (sides.empty() ? 0 : sides.back()) + below;
  shift = shiftBelow(longest, kLongestTable);
  last = (longest >> shift) + 1;
  ranges.resize(last + 1);
  const auto count = static_cast<int>(sides.size());
  int first = 0;
  int end = 0;
  for (Length step = 0; step <= last; ++step) {
    while (first < count && sides[first] + below < step << shift) ++first;
    while (end < count && sides[end] - above < (step + 1) << shift) ++end;
    const Word run = end - first >= 64 ? ~Word{0} : (Word{1} << (end - first)) - 1;
    ranges[step] = {run << (first & 63), firstWord + (first >> 6), end};
  }
}

Effort Catalogue::assign(const Bin& bin, const std::vector<double>& prices, Length tolerance) {
  listShapes(bin, prices);
  means_ = meansOf(bin.items);
  const int count = static_cast<int>(shapes_.size());
  heightOrder_.resize(count);
  std::iota(heightOrder_.begin(), heightOrder_.end(), 0);
  std::sort(heightOrder_.begin(), heightOrder_.end(),
            [&](int a, int b) { return std::tie(shapes_[a].h, a) < std::tie(shapes_[b].h, b); });

  maskWords_ = count / 64 + 1;
  full_.assign(static_cast<std::size_t>(maskWords_) * 2, 0);
  std::vector<int> firstShape(bin.items.size(), -1);
  for (int index = 0; index < count; ++index) {
    shapes_[heightOrder_[index]].heightRank = index;
    full_[index >> 6] |= Word{1} << (index & 63);
    full_[maskWords_ + (index >> 6)] |= Word{1} << (index & 63);
    PricedShape& shape = shapes_[index];
    shape.twin = index;
    if (const int first = std::exchange(firstShape[shape.item], index); first >= 0) {
      std::swap(shape.twin, shapes_[first].twin);
      shape.counter = shapes_[first].counter;
    } else if (bin.items[shape.item].count > 1) {
      shape.counter = stride();
      full_.push_back(bin.items[shape.item].count);
    }
  }

  fours_.assign(count / kSimdWidth + 1, {});
  std::vector<Length> sides(count);
  for (int index = 0; index < count; ++index) {
    FourShapes& four = fours_[index / kSimdWidth];
    four.w[index % kSimdWidth] = static_cast<std::int32_t>(shapes_[index].w);
    four.h[index % kSimdWidth] = static_cast<std::int32_t>(shapes_[index].h);
    four.price[index % kSimdWidth] = static_cast<float>(shapes_[index].price);
    sides[index] = shapes_[index].w;
  }
  widths_.assign(sides, tolerance, 0, 0);
  for (int rank = 0; rank < count; ++rank) sides[rank] = shapes_[heightOrder_[rank]].h;
  heights_.assign(sides, tolerance, tolerance, maskWords_);
  return static_cast<Effort>(2 * shapes_.size() + bin.items.size() / 8) + (widths_.last + heights_.last) / 20;
}

}  // namespace snugpack
