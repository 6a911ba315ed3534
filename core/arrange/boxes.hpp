#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <vector>

#include "problem/instance.hpp"
#include "problem/panel.hpp"

// Geometry on a job's own decimals. A box is a piece, or a room for pieces, grown by the spacing at its right
// and at its top, so that boxes may touch.
namespace snugpack::arrange {

using Sizes = std::array<Decimal, 2>;

/// For weighing choices. It is much quicker than `Decimal::toDouble`, and may differ in the last digit.
inline double roughly(Decimal number) {
  return static_cast<double>(number.ticks()) * 1e-20;
}

inline double areaOf(const Panel& box) {
  return roughly(box.side(0)) * roughly(box.side(1));
}

inline Panel boxAt(Decimal x, Decimal y, const Sizes& size) {
  return {{x, y}, {x + size[0], y + size[1]}};
}

inline bool overlap(const Panel& a, const Panel& b) {
  return a.low[1] < b.high[1] && b.low[1] < a.high[1] && a.low[0] < b.high[0] && b.low[0] < a.high[0];
}

inline bool holds(const Panel& room, const Sizes& size) {
  return size[0] <= room.side(0) && size[1] <= room.side(1);
}

/// Keeps `rooms` the maximal free rectangles that hold `least`, as a box is taken out of them. Returns how
/// many rectangles it looked at.
std::int64_t takeOut(std::vector<Panel>& rooms, const Panel& box, const Sizes& least);

/// The same rules with the first cut on this axis: 0 is x, which cuts along the stock divide.
inline Cutting startingOn(Cutting cutting, int axis) {
  cutting.mayStartAlong = cutting.mayStartAlong && axis == 0;
  cutting.mayStartAcross = cutting.mayStartAcross && axis == 1;
  return cutting;
}

inline bool isStaged(const Cutting& cutting) {
  return cutting.stages < Cutting::kAnyStages;
}

/// Asks whether edge-to-edge cuts part boxes that lie apart, by making every possible cut at each stage.
class CutCheck {
 public:
  bool allows(const Cutting& cutting, std::span<const Panel> boxes);

  /// The boxes that are not alone after the last stage, if the first cut is on this axis.
  std::vector<std::size_t> stuck(const Cutting& cutting, int axis, std::span<const Panel> boxes);

  std::int64_t visits = 0;

 private:
  struct Group {
    std::size_t begin;
    std::size_t end;
    int stage;
  };

  /// With no list for the stuck boxes, it ends at the first.
  bool cutUp(int stages, int firstAxis, std::span<const Panel> boxes, std::vector<std::size_t>* stuck);
  bool slice(const Group& group, int axis);

  std::vector<const Panel*> order_;
  std::vector<Group> waiting_;
};

}  // namespace snugpack::arrange
