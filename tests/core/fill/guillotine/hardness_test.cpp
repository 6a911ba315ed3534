#include "fill/guillotine/hardness.hpp"

#include <array>
#include <catch2/catch.hpp>

namespace snugpack {
namespace {

TEST_CASE("an item hardens while it is left out, and is forgotten once it has softened") {
  Hardness hardness(3);
  CHECK(hardness.update(std::array{1, 1}, 0.5, 0.5) == 1);
  CHECK(hardness.of(0) == 1);
  CHECK(hardness.of(1) == 2);
  CHECK(hardness.update(std::array{2}, 0.5, 0.5) == 2);
  CHECK(hardness.of(1) == 1.5);
  for (int step = 0; step < 2; ++step) hardness.update({}, 0.5, 0.5);
  CHECK(hardness.update({}, 0.5, 0.5) == 0);
  CHECK(hardness.of(1) == 1);
}

}  // namespace
}  // namespace snugpack
