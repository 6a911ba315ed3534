#include "families.hpp"

#include <algorithm>
#include <array>
#include <cmath>

#include "generator.hpp"
#include "problem/error.hpp"

namespace snugpack {
namespace {

/// As likely to be of one magnitude as of another.
int countBetween(int least, int most, Random& random) {
  return static_cast<int>(least * std::pow(1.0 * most / least, random.unit()));
}

struct Range {
  Length least;
  Length most;
};

Item drawn(Range w, Range h, bool turning, Random& random) {
  const Length width = random.between(w.least, w.most);
  return {width, random.between(h.least, h.most), 1, turning};
}

template <typename Draw>
Instance ofPieces(Length width, int count, Draw draw) {
  std::vector<Item> pieces(count);
  std::generate(pieces.begin(), pieces.end(), draw);
  return instanceOf(width, std::move(pieces));
}

/// Cut on a fine grid, and measured on one that is 100 times coarser.
Instance rounded(Random& random) {
  const Length width = random.between(500, 1500);
  const Length height = random.between(width * 3 / 4, width * 3 / 2);
  const int pieces = countBetween(25, 400, random);
  Instance fine = generate(CutRecipe{100 * width, 100 * height, pieces}, random);
  for (Item& item : fine.items) {
    item.w = std::max<Length>(1, (item.w + 50) / 100);
    item.h = std::max<Length>(1, (item.h + 50) / 100);
  }
  return instanceOf(width, std::move(fine.items));
}

Instance nearlyCutUp(Random& random) {
  return shortened(cutUp(random), random);
}

Instance randomSides(Length width, Length longest, Random& random) {
  const bool turning = random.chance(0.2);
  return ofPieces(width, countBetween(20, 120, random), [&] {
    return drawn({1, longest}, {1, longest}, turning, random);
  });
}

Instance narrow(Random& random) {
  const Length width = random.between(100, 500);
  return randomSides(width, width / random.between(2, 4), random);
}

Instance wide(Random& random) {
  const Length width = random.between(40, 200);
  return randomSides(width, width * random.between(75, 100) / 100, random);
}

/// Flat, tall, large and small pieces, mostly of one of these kinds.
Instance mixed(Random& random) {
  const Length width = random.between(80, 200);
  const Range longSide{width * 2 / 3, width};
  const Range largeSide{width / 2, width};
  const Range shortSide{1, width / 2};
  const std::array<std::array<Range, 2>, 4> kinds{
      {{longSide, shortSide}, {shortSide, longSide}, {largeSide, largeSide}, {shortSide, shortSide}}};
  const std::size_t usual = random.below(kinds.size());
  const bool turning = random.chance(0.3);
  return ofPieces(width, countBetween(20, 120, random), [&] {
    const auto [w, h] = kinds[random.chance(0.6) ? usual : random.below(kinds.size())];
    return drawn(w, h, turning, random);
  });
}

/// Parts in whole and half millimetres with a kerf of 3.2, in tenths. Cabinets share a few depths.
Instance cutList(Random& random) {
  constexpr Length kKerf = 32;
  const bool turning = random.chance(0.5);
  const std::array depths{5 * random.between(500, 760), 5 * random.between(1000, 1200)};
  return ofPieces(12'200 + kKerf, countBetween(6, 30, random), [&] {
    Item part = drawn({120, 1400}, {200, 2200}, turning, random);
    part.w = (random.chance(0.5) ? depths[random.below(depths.size())] : 5 * part.w) + kKerf;
    part.h = 5 * part.h + kKerf;
    part.count = countBetween(1, 9, random);
    return part;
  });
}

/// Designs on a roll of 22 in, in hundredths, which may all turn.
Instance gangSheet(Random& random) {
  return ofPieces(2200, countBetween(4, 25, random), [&] {
    const Length side = countBetween(150, 1100, random);
    Item design = drawn({side, side}, {side / 2, side * 3 / 2}, true, random);
    design.count = countBetween(1, 25, random);
    return design;
  });
}

/// Several hundred pieces, cut from a rectangle or of random sides.
Instance many(Random& random) {
  const int pieces = countBetween(150, 1000, random);
  const Length width = countBetween(100, 2000, random);
  if (random.chance(0.5)) return generate(CutRecipe{width, random.between(width, 2 * width), pieces}, random);
  const Length longest = width / random.between(2, 10);
  const bool turning = random.chance(0.3);
  return ofPieces(width, pieces, [&] { return drawn({1, longest}, {1, longest}, turning, random); });
}

Instance pinwheelsThatTurn(Random& random) {
  const Length width = random.between(300, 900);
  return generate(CutRecipe{width, width / 2, countBetween(25, 120, random), true, true}, random);
}

Instance byRatios(Random& random) {
  RandomRecipe recipe{.pieces = countBetween(30, 300, random)};
  recipe.sizes = recipe.pieces / static_cast<int>(random.between(1, 4));
  recipe.piecesAcross = static_cast<double>(random.between(4, 8));
  recipe.aspectRatio = static_cast<double>(random.between(3, 15));
  recipe.areaRatio = static_cast<double>(random.between(10, 200));
  return generate(recipe, random);
}

/// Sprites with sides of a few pixels up to half the atlas, most of them small.
Instance sprites(Random& random) {
  return ofPieces(512, countBetween(40, 300, random), [&] {
    const Length side = countBetween(8, 170, random);
    return drawn({side, side}, {side / 2, side * 3 / 2}, false, random);
  });
}

constexpr std::array<Family, 12> kFamilies{{{"cut-up", cutUp},
                                            {"rounded", rounded},
                                            {"shortened", nearlyCutUp},
                                            {"narrow", narrow},
                                            {"wide", wide},
                                            {"mixed", mixed},
                                            {"cut-list", cutList},
                                            {"gang-sheet", gangSheet},
                                            {"many", many},
                                            {"pinwheels", pinwheelsThatTurn, true},
                                            {"ratios", byRatios, true},
                                            {"sprites", sprites, true}}};

}  // namespace

std::span<const Family> families() {
  return kFamilies;
}

const Family& familyNamed(std::string_view name) {
  std::string names;
  for (const Family& family : kFamilies) {
    if (family.name == name) return family;
    (names += ' ') += family.name;
  }
  throw InputError("There is no family \"" + std::string(name) + "\". There are:" + names + ".");
}

Instance drawTrainingJob(Random& random) {
  while (true) {
    const Family& family = kFamilies[random.below(kFamilies.size())];
    if (!family.heldOut) return family.generate(random);
  }
}

Instance cutUp(Random& random) {
  const Length width = countBetween(60, 400, random);
  const Length height = random.between(width * 2 / 3, width * 3 / 2);
  const int pieces = countBetween(25, 150, random);
  return generate(CutRecipe{width, height, pieces, random.chance(0.5)}, random);
}

Instance shortened(const Instance& exact, Random& random) {
  std::vector<Item> pieces;
  for (const Item& item : exact.items) {
    for (int copy = 0; copy < item.count; ++copy) {
      pieces.push_back(
          drawn({100 * item.w - 9, 100 * item.w}, {100 * item.h - 9, 100 * item.h}, item.mayTurn, random));
    }
  }
  return instanceOf(100 * exact.width, std::move(pieces));
}

}  // namespace snugpack
