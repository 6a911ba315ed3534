#include "arrange/allotment.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

namespace snugpack::arrange {
namespace {

constexpr double kNoPlace = std::numeric_limits<double>::infinity();
constexpr double kPriceNoise = 1.15;
constexpr double kPenaltyIfOmitted = 1e12;

/// `reuse` is the share of the room beside the rows that other blocks are expected to fill.
double priceInRows(const Blank& blank, const Block& block, double reuse) {
  double least = kNoPlace;
  for (int turned = 0; turned <= static_cast<int>(block.mayTurn); ++turned) {
    const Sizes size = block.sizeIf(turned == 1);
    if (!holds(blank.usable, size)) continue;
    const auto times = [&](int axis) {
      const double ratio = roughly(blank.usable.side(axis)) / roughly(size[axis]);
      return reuse * ratio + (1 - reuse) * std::floor(ratio + 1e-9);
    };
    least = std::min(least, blank.price / times(0) * (blank.isStrip() ? roughly(size[1]) : 1 / times(1)));
  }
  return least;
}

/// Among clear sheets the search chooses by itself, so those that are bought are omitted all or none.
std::vector<bool> omitSome(const Inventory& inventory, Random& random) {
  const std::vector<Blank>& blanks = inventory.blanks;
  const bool hasStrips =
      std::any_of(blanks.begin(), blanks.end(), [](const Blank& blank) { return blank.isStrip(); });
  const bool omitsSheets = hasStrips && random.chance(0.4);
  const double rate = random.unit() * 0.8;
  std::vector<bool> omitted;
  omitted.reserve(blanks.size());
  for (const Blank& blank : blanks) {
    const bool isClearSheet = blank.isClear() && !blank.isStrip();
    omitted.push_back(isClearSheet ? omitsSheets && costOf(blank.entry, {}) != Cost() : random.chance(rate));
  }
  return omitted;
}

}  // namespace

Allotment allot(const Inventory& inventory, Random* random) {
  const std::size_t blanks = inventory.blanks.size();
  Allotment allotment{random != nullptr ? omitSome(inventory, *random) : std::vector<bool>(blanks),
                      std::vector<bool>(inventory.blocks.size(), true),
                      std::vector<std::int32_t>(inventory.blocks.size(), -1)};
  if (std::none_of(inventory.blanks.begin(), inventory.blanks.end(),
                   [](const Blank& blank) { return blank.isStrip(); }))
    return allotment;

  const double reuse = random != nullptr ? random->unit() : 0;
  std::vector<double> factors;
  for (std::size_t blank = 0; blank < blanks; ++blank) {
    const double noise = random != nullptr ? jitter(*random, kPriceNoise) : 1;
    factors.push_back(allotment.omitted[blank] ? kPenaltyIfOmitted * noise : noise);
  }
  for (std::size_t block = 0; block < inventory.blocks.size(); ++block) {
    double onSheet = kNoPlace;
    double onStrip = kNoPlace;
    for (std::size_t index = 0; index < blanks; ++index) {
      const Blank& blank = inventory.blanks[index];
      // A sheet with fixed pieces is paid for in any case.
      const double share = blank.isTaken() && !blank.isStrip() ? 1 / kPenaltyIfOmitted : 1;
      const double price = share * factors[index] * priceInRows(blank, inventory.blocks[block], reuse);
      if (blank.isStrip() && price < onStrip) allotment.strip[block] = static_cast<std::int32_t>(index);
      double& least = blank.isStrip() ? onStrip : onSheet;
      least = std::min(least, price);
    }
    allotment.onSheets[block] = onSheet <= onStrip;
  }
  return allotment;
}

}  // namespace snugpack::arrange
