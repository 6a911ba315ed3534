#include "problem/plane/figure.hpp"

#include <algorithm>

#include "problem/plane/wide.hpp"

namespace snugpack::plane {

Figure::Figure(const std::vector<Ring>& rings) {
  constexpr std::size_t kEdgesInChain = 6;
  for (const Ring& ring : rings) {
    const std::size_t first = points_.size();
    for (std::size_t index = 0; index < ring.size(); ++index) {
      const Segment side{ring[index], ring[index + 1 < ring.size() ? index + 1 : 0]};
      if (side.from == side.to) continue;
      if ((points_.size() - first) % kEdgesInChain == 0) {
        chains_.push_back(points_.size());
        chainBounds_.push_back(Bounds::of(side));
      }
      chainBounds_.back() = chainBounds_.back().with(Bounds::of(side));
      points_.push_back(side.from);
      next_.push_back(points_.size());
    }
    if (points_.size() == first) continue;
    next_.back() = first;
    rings_.push_back(first);
  }
  chains_.push_back(points_.size());
  if (!chainBounds_.empty()) bounds_ = chainBounds_.front();
  for (const Bounds& chain : chainBounds_) bounds_ = bounds_.with(chain);
  tree_ = BoundsTree(chainBounds_);
}

/// Counts the crossings of a ray to the right, which begins a hair right of the point and less still above
/// it.
Surroundings Figure::around(const Vertex& point) const {
  Surroundings seen;
  if (!bounds_.meets({point, point})) return seen;
  anyEdge({point, {bounds_.high.x, point.y}}, [&](std::size_t index) {
    const Segment side = edge(index);
    const bool rises = side.to.y > point.y;
    if (liesOn(side, point)) {
      if (side.to != point) seen.spokes.push_back({side.to - point, index, true});
      if (side.from != point) seen.spokes.push_back({side.from - point, index, false});
    } else if (rises != (side.from.y > point.y) && rises == (sideOf(side, point) > 0)) {
      seen.startsInside = !seen.startsInside;
    }
    return false;
  });
  std::sort(seen.spokes.begin(), seen.spokes.end(),
            [](const Spoke& a, const Spoke& b) { return comesBefore(a.direction, b.direction); });
  return seen;
}

bool Figure::hasMaterialOnLeft(std::size_t index) const {
  const Surroundings seen = around(points_[index]);
  bool isInside = seen.startsInside;
  for (const Spoke& spoke : seen.spokes) {
    isInside = !isInside;
    if (spoke.edge == index) break;
  }
  return isInside;
}

Cost Figure::area() const {
  Wide twice;
  for (const std::size_t first : rings_) {
    Wide ring;
    std::size_t index = first;
    do {
      const auto [from, to] = edge(index);
      ring = ring + Wide(from.x + to.x) * Wide(to.y - from.y);
      index = next_[index];
    } while (index != first);
    twice = hasMaterialOnLeft(first) ? twice + ring : twice - ring;
  }
  return twice.sign() > 0 ? twice.halfAsArea() : Cost();
}

}  // namespace snugpack::plane
