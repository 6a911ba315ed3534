#include "support/sum_set.hpp"

#include <catch2/catch.hpp>
#include <set>

#include "support/random.hpp"

namespace snugpack {
namespace {

template <std::size_t kWords>
void compareWithSet(Length mostLimit) {
  Random random(kWords);
  for (int round = 0; round < 100; ++round) {
    const Length limit = random.between(mostLimit / 2, mostLimit);
    SumSet<kWords> sums(limit);
    SumSet<kWords> scratch;
    std::set<Length> expected{0};
    for (auto pieces = random.between(0, 5); pieces > 0; --pieces) {
      const Length first = random.between(1, limit + 5);
      const Length second = random.chance(0.5) ? first : random.between(1, limit / 2);
      sums.add(first, second, scratch);
      for (const Length sum : std::set(expected)) expected.insert({sum + first, sum + second});
    }
    for (Length room = 0; room <= limit; ++room) {
      REQUIRE(sums.contains(room) == expected.contains(room));
      REQUIRE(sums.shortfall(room) == room - *std::prev(expected.upper_bound(room)));
    }
  }
}

TEST_CASE("a sum set of any size has the sums that a plain set has") {
  compareWithSet<1>(63);
  compareWithSet<2>(127);
  compareWithSet<8>(511);
  compareWithSet<kAnyWords>(700);
}

}  // namespace
}  // namespace snugpack
