#pragma once

#include <vector>

#include "arrange/inventory.hpp"
#include "support/random.hpp"

namespace snugpack::arrange {

/// A guess at which stock is cheapest for each block.
struct Allotment {
  std::vector<bool> omitted;        ///< By blank: it is used only for what fits no other.
  std::vector<bool> onSheets;       ///< By block. What the sheets have no room for goes on its strip.
  std::vector<std::int32_t> strip;  ///< By block: a blank, or -1 if it fits no strip.
};

/// Each block goes where plain rows of it cost least. With `random`, some stock is omitted and prices vary.
Allotment allot(const Inventory& inventory, Random* random);

}  // namespace snugpack::arrange
