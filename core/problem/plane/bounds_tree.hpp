#pragma once

#include <algorithm>
#include <cstddef>
#include <numeric>
#include <vector>

#include "problem/plane/predicates.hpp"

namespace snugpack::plane {

/// An upright rectangle with its rim, which may be a line or a point.
struct Bounds {
  Vertex low;
  Vertex high;

  static Bounds of(const Segment& s) {
    return {{std::min(s.from.x, s.to.x), std::min(s.from.y, s.to.y)},
            {std::max(s.from.x, s.to.x), std::max(s.from.y, s.to.y)}};
  }
  Bounds with(const Bounds& other) const {
    return {{std::min(low.x, other.low.x), std::min(low.y, other.low.y)},
            {std::max(high.x, other.high.x), std::max(high.y, other.high.y)}};
  }
  Bounds grown(Decimal by) const { return {low - Vertex{by, by}, high + Vertex{by, by}}; }
  Bounds moved(const Vertex& by) const { return {low + by, high + by}; }
  bool meets(const Bounds& other) const {
    return low.x <= other.high.x && other.low.x <= high.x && low.y <= other.high.y && other.low.y <= high.y;
  }
};

/// A bounding volume hierarchy, split at medians.
class BoundsTree {
 public:
  BoundsTree() = default;
  explicit BoundsTree(const std::vector<Bounds>& items) {
    std::vector<std::size_t> order(items.size());
    std::iota(order.begin(), order.end(), 0);
    nodes_.reserve(2 * items.size());
    if (!items.empty()) build(items, order.begin(), order.end());
  }

  /// True once `test` is, for the index of an item that meets the window.
  template <typename Test>
  bool any(const Bounds& window, Test test) const {
    for (std::size_t at = 0; at < nodes_.size();) {
      const Node& node = nodes_[at];
      const bool meets = node.bounds.meets(window);
      if (meets && node.end == at + 1 && test(node.item)) return true;
      at = meets ? at + 1 : node.end;
    }
    return false;
  }

 private:
  /// Its descendants follow it, up to `end`.
  struct Node {
    Bounds bounds;
    std::size_t item = 0;
    std::size_t end = 0;
  };

  using Place = std::vector<std::size_t>::iterator;

  void build(const std::vector<Bounds>& items, Place first, Place last) {
    Bounds all = items[*first];
    for (auto item = first + 1; item != last; ++item) all = all.with(items[*item]);
    const std::size_t at = nodes_.size();
    nodes_.push_back({all, *first});
    if (last - first > 1) {
      const auto axis = all.high.x - all.low.x > all.high.y - all.low.y ? &Vertex::x : &Vertex::y;
      const auto key = [&](std::size_t item) {
        return std::pair((items[item].low.*axis + items[item].high.*axis).ticks(), item);
      };
      const auto middle = first + (last - first) / 2;
      std::nth_element(first, middle, last, [&](std::size_t a, std::size_t b) { return key(a) < key(b); });
      build(items, first, middle);
      build(items, middle, last);
    }
    nodes_[at].end = nodes_.size();
  }

  std::vector<Node> nodes_;
};

}  // namespace snugpack::plane
