#pragma once

#include <optional>
#include <vector>

#include "arrange/panel_search.hpp"
#include "support/random.hpp"

// Which panels the ordinary search may have, and by which rules, so that its layouts hold on the real stock.
namespace snugpack::arrange {

/// Free panels of a sheet, within `window`, that lie apart and that cuts can free: the largest first or, with
/// `random`, one of the larger. Under a limit on stages they are bands, and `cutting` is narrowed to the
/// first cut that frees them.
std::vector<Panel> divide(const Inventory& inventory, const Sheet& sheet, const Panel& window,
                          Cutting& cutting, Random* random);

/// The lowest line across a strip that is above its pieces, and above the defects that begin below `reach`.
Decimal floorOf(const Inventory& inventory, const Sheet& strip, Decimal reach);

/// The rules for what lies above all the pieces of a strip.
Cutting cuttingAbove(const Inventory& inventory, const Sheet& strip);

/// Narrows the rules so that a stage is left for the cuts inside the offered runs, where any rules do that.
Cutting leavingStageForRuns(const Inventory& inventory, const std::vector<std::int64_t>& offered,
                            Cutting cutting);

/// Whether a search by these rules, which sees each run as one rectangle, could have laid the spots.
bool canGoOnFrom(const Inventory& inventory, const std::vector<Spot>& spots, const Cutting& cutting);

}  // namespace snugpack::arrange
