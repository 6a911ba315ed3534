#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "job.hpp"
#include "panel.hpp"

namespace snugpack {

/// A sheet within its margins, or a length of strip.
struct Blank {
  Panel usable;
  bool isStrip = false;
  std::span<const Defect> defects{};
};

/// One way to saw a blank into its pieces.
struct Sawing {
  std::vector<Cut> cuts;
  std::int64_t settings = 0;
  std::vector<Panel> leftovers;  ///< As `soundLeftovers` gives them.
  bool keepsRules = true;        ///< If not, some pieces are not freed, or only past the last stage.
};

/// The best by `rules.prefer` of a few ways: with the first cut in either direction, and with narrower pieces
/// trimmed one by one or together. It reorders the pieces, and does not depend on their order.
Sawing sawUp(const CuttingRules& rules, const Blank& blank, std::span<Panel> pieces);

/// What is left of the waste around the defects, where that is large enough to keep. The largest is first.
std::vector<Panel> soundLeftovers(const CuttingRules& rules, std::span<const Defect> defects,
                                  std::vector<Panel> waste);

}  // namespace snugpack
