#include "fill/beam/guide/measures.hpp"

#include <algorithm>

#include "fill/beam/bin.hpp"
#include "support/rough_log2.hpp"

namespace snugpack {
namespace {

/// Maps the range to [-1, 1], and stops at its ends: the network is not to be asked about what it never saw.
float within(double value, double least, double most) {
  return static_cast<float>(2 * std::clamp((value - least) / (most - least), 0.0, 1.0) - 1);
}

/// The share of the sizes whose side another size has too.
double sharedSides(const std::vector<Item>& items, Length Item::*side) {
  std::vector<Length> sides;
  sides.reserve(items.size());
  for (const Item& item : items) sides.push_back(item.*side);
  std::sort(sides.begin(), sides.end());
  return real(sides.end() - std::unique(sides.begin(), sides.end())) / real(std::ssize(sides));
}

}  // namespace

PassMeasures measuresOf(const std::vector<Item>& items, Length binWidth) {
  double pieces = 0;
  double area = 0;
  double areaSquared = 0;
  double width = 0;
  double height = 0;
  double turning = 0;
  double wide = 0;
  double stretch = 0;
  for (const Item& item : items) {
    const double all = areaOf(item) * item.count;
    pieces += item.count;
    area += all;
    areaSquared += all * areaOf(item);
    // A piece that may turn is listed lying flat, which says nothing of how it will lie.
    width += (item.mayTurn ? real(item.w + item.h) / 2 : real(item.w)) * item.count;
    height += (item.mayTurn ? real(item.w + item.h) / 2 : real(item.h)) * item.count;
    turning += item.mayTurn ? all : 0;
    wide += 2 * (item.mayTurn ? std::min(item.w, item.h) : item.w) > binWidth ? all : 0;
    stretch += std::abs(roughLog2(real(item.w) / real(item.h))) * item.count;
  }
  // The first three are those of a pass.
  return {0,
          0,
          0,
          within(roughLog2(pieces), 4, 9.5),
          within(roughLog2(real(binWidth) * pieces / width), 0.5, 4.5),
          within(roughLog2(width / height), -1.5, 1.5),
          within(roughLog2(area / pieces) / 2, 2, 10),
          within(roughLog2(pieces / real(std::ssize(items))), 0, 3),
          within(roughLog2(areaSquared * pieces / area / area), 0, 2.5),
          within(stretch / pieces, 0.3, 2),
          within(turning / area, 0, 1),
          within(wide / area, 0, 0.9),
          within(sharedSides(items, &Item::w), 0, 0.9),
          within(sharedSides(items, &Item::h), 0, 0.9)};
}

PassMeasures measuresOf(PassMeasures ofPieces, double spareShare, double sparePieces, double beamWidth) {
  const std::array ofPass{within(roughLog2(spareShare + 0.001), -10, -2.5),
                          within(roughLog2(sparePieces + 0.03), -5, 4), within(roughLog2(beamWidth), 0, 7)};
  std::copy(ofPass.begin(), ofPass.end(), ofPieces.begin());
  return ofPieces;
}

}  // namespace snugpack
