#include "fill/patterns/staged_knapsack.hpp"

#include <catch2/catch.hpp>

#include "bounds/sheets/tiny_sheet_jobs.hpp"

namespace snugpack::testing {
namespace {

/// Tries every cut at every whole position, with any number of each item.
class EveryCut {
 public:
  static constexpr Length kLongest = 16;
  static constexpr int kMostStages = 14;

  EveryCut(const std::vector<Item>& items, const std::vector<std::int64_t>& prices)
      : items_(items), prices_(prices) {}

  std::int64_t best(std::array<Length, 2> size, int axis, int stages) {
    std::int64_t& most = known_.at(((Length{stages} * 2 + axis) * kSides + size[0]) * kSides + size[1]);
    if (most != kUnknown) return most;
    most = 0;
    for (std::size_t item = 0; item < items_.size(); ++item) {
      if (SheetKind{size[0], size[1]}.holds(items_[item])) most = std::max(most, prices_[item]);
    }
    for (Length at = 1; stages > 0 && at <= size[axis]; ++at) {
      std::array slice = size;
      std::array rest = size;
      slice[axis] = at;
      rest[axis] -= at;
      most = std::max(most, best(slice, 1 - axis, stages - 1) + best(rest, axis, stages));
    }
    return most;
  }

 private:
  static constexpr Length kSides = kLongest + 1;
  static constexpr std::int64_t kUnknown = -1;

  const std::vector<Item>& items_;
  const std::vector<std::int64_t>& prices_;
  std::vector<std::int64_t> known_ = std::vector(kSides * kSides * 2 * (kMostStages + 1), kUnknown);
};

void finish(StagedKnapsack& knapsack) {
  for (Effort budget = 1; !knapsack.advance(budget); budget = 1) {
  }
}

}  // namespace

TEST_CASE("the exact staged knapsack finds what trying every cut finds") {
  StagedKnapsack knapsack;
  for (int seed = 0; seed < rounds(600); ++seed) {
    CAPTURE(seed);
    Random random(seed);
    StagedRoom room{{random.between(6, EveryCut::kLongest), random.between(6, EveryCut::kLongest)},
                    seed % 2,
                    static_cast<int>(random.between(1, 5))};
    if (room.stages == 5) room.stages = Cutting::kAnyStages;
    std::vector<Item> items;
    std::vector<std::int64_t> prices;
    for (std::int64_t count = random.between(1, 7); count > 0; --count) {
      items.push_back({random.between(2, 9), random.between(1, 9), 100, random.chance(0.3)});
      prices.push_back(items.back().w * items.back().h * random.between(90, 110));
    }
    const std::int64_t best =
        EveryCut(items, prices).best(room.size, room.axis, std::min(room.stages, EveryCut::kMostStages));
    const std::int64_t floor =
        random.chance(0.5) ? 0 : std::max<std::int64_t>(0, best - random.between(1, 300));
    knapsack.start(items, prices, room, StagedKnapsack::kExact, floor);
    finish(knapsack);
    REQUIRE(knapsack.exact());
    REQUIRE(knapsack.value() == best);
    double yielded = 0;
    for (const auto& [item, copies] : best > 0 ? knapsack.yields() : std::vector<Yield>{})
      yielded += copies * static_cast<double>(prices[item]);
    REQUIRE(yielded == static_cast<double>(best));
  }
}

TEST_CASE("a count limits each row of the last stage") {
  const std::vector<Item> items{{1, 5, 7}};
  const std::vector<std::int64_t> prices{1};
  StagedKnapsack knapsack;
  knapsack.start(items, prices, {{10, 10}, 1, 2}, StagedKnapsack::kExact);
  finish(knapsack);
  CHECK(knapsack.value() == 14);
}

TEST_CASE("a knapsack with too many rows to keep ends, and says that it is not exact") {
  const std::vector<Item> items{{1, 1, 1'000'000}, {3, 2, 1'000'000}};
  const WholePrices prices(items, std::vector{1.0, 7.0}, kMaxSide * kMaxSide);
  StagedKnapsack knapsack;
  knapsack.start(items, prices.of, {{kMaxSide, kMaxSide}, 1, Cutting::kAnyStages}, StagedKnapsack::kExact);
  finish(knapsack);
  CHECK_FALSE(knapsack.exact());
}

}  // namespace snugpack::testing
