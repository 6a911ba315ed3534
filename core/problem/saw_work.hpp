#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "job.hpp"
#include "panel.hpp"
#include "plan.hpp"

namespace snugpack {

/// A cut as it is made at the saw.
struct SawnCut {
  Panel panel;  ///< The one that it runs through.
  /// From the panel's lower or left edge to the blade. Not above 0 where the blade overhangs that edge.
  Decimal measure;
  bool isSetting = true;         ///< The fence moves for it: the cut before had another measure.
  std::optional<Panel> lower{};  ///< What it leaves below or left of the blade, if anything.
  std::optional<Panel> upper{};
};

/// The layout's stock within its margins.
Panel usableOf(const Job& job, const StockLayout& layout);

/// Makes the layout's cuts in their order, and gives one entry for each. In a layout that is not valid, it
/// stops before the first cut that runs through no panel.
std::vector<SawnCut> replayCuts(const Job& job, const StockLayout& layout);

struct SawWork {
  std::int64_t cuts = 0;
  std::int64_t settings = 0;  ///< Of the fence. The first cut of each sheet needs one.

  std::int64_t total() const { return cuts + settings; }
  bool operator==(const SawWork&) const = default;
};

/// Of one sheet of the layout, and of all the sheets of a plan.
SawWork sawWorkOf(const Job& job, const StockLayout& layout);
SawWork sawWorkOf(const Job& job, const Plan& plan);

/// The work, less what is worth doing for an offcut of this share of a sheet.
double netWorkOf(double work, double offcutShare);

}  // namespace snugpack
