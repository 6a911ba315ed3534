#pragma once

#include <cstdint>
#include <optional>
#include <string_view>
#include <vector>

#include "../size/measure.hpp"

namespace snugpack::read {

/// Numbers joined by multiplication signs, as in "4 x 30x20".
struct Chain {
  /// The spaces around a sign, which tell a count from a side.
  enum class Gap : std::uint8_t { None, Before, After, Both };

  std::vector<Measure> numbers;
  std::vector<Gap> gaps;
  std::string_view before;  ///< The rest of the line.
  std::string_view after;
  bool lettered = false;    ///< The sides were named, as in 24W x 36H, and the width has been put first.
  bool spansStock = false;  ///< As in 2" x WOF. Both numbers are the height.
};

/// The first chain in a text; a square's side makes one of two.
std::optional<Chain> findChain(std::string_view text);

/// Which of a chain's numbers is which.
struct ChainRoles {
  std::size_t w = 0;
  std::size_t h = 1;
  std::optional<std::size_t> count{};
  std::optional<std::size_t> thickness{};
  bool countMayBeSide = false;
};

/// Nothing if the chain can be read in two ways. `counted` says that its line has a count elsewhere, and
/// `told` that the user has named a role for each number, which no guess from their sizes may override.
std::optional<ChainRoles> rolesOf(const Chain& chain, bool counted, bool told);

}  // namespace snugpack::read
