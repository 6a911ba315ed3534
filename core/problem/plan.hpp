#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "cost.hpp"
#include "job.hpp"
#include "solution.hpp"

namespace snugpack {

/// A cut from edge to edge of one panel. It removes the band from `at` to `at` + the spacing.
struct Cut {
  int stage = 1;
  Direction direction = Direction::Across;
  Decimal at;
  Decimal from;
  Decimal to;

  bool operator==(const Cut&) const = default;
};

/// A rectangle that is left over, at least the spacing away from every piece and every other offcut.
struct Offcut {
  Decimal x;
  Decimal y;
  Decimal w;
  Decimal h;

  bool operator==(const Offcut&) const = default;
};

/// What is cut from a strip, or from each of `repeat` equal sheets.
struct StockLayout {
  std::int32_t stock = 0;  ///< An index into `stockOf(job)`.
  std::string material{};
  std::int64_t repeat = 1;
  Decimal w{};
  Decimal h{};  ///< For a strip the length used, with its margins.
  std::vector<Placement> placements{};
  std::vector<Cut> cuts{};        ///< With guillotine cutting, in the order of making them.
  std::vector<Offcut> offcuts{};  ///< The largest first.
  /// Of a nested material, the degrees by which each placement is turned anticlockwise. The placement is the
  /// box of the turned outline, never less. Empty where `rotated` says it all.
  std::vector<Decimal> angles{};

  Decimal angleOf(std::size_t placement) const {
    return angles.empty() ? Decimal(placements[placement].rotated ? 90 : 0) : angles[placement];
  }
  bool operator==(const StockLayout&) const = default;
};

/// Pieces for which limited stock ran out.
struct UnplacedPart {
  std::int32_t part = 0;
  std::int64_t quantity = 0;

  bool operator==(const UnplacedPart&) const = default;
};

/// What is proved of placing everything of one material.
struct MaterialBound {
  Cost cost{};
  Decimal length{};  ///< Of a strip, with its margins. 0 for sheets.

  bool operator==(const MaterialBound&) const = default;
};

/// The answer to any job, in the user's terms.
struct Plan {
  Cost cost;
  Cost lowerBound;                   ///< Proved: placing everything costs no less.
  std::vector<StockLayout> layouts;  ///< Material by material.
  std::vector<UnplacedPart> unplaced;
  /// The terms of `lowerBound`, in the order of `materialsOf(job)`. A plan from elsewhere may have none.
  std::vector<MaterialBound> bounds;
  Stats stats;
  std::vector<std::string> notes;  ///< What the user should know, such as that sizes were rounded.

  bool optimal() const { return unplaced.empty() && lowerBound == cost; }
};

/// What a plan spends on one material. Materials share nothing, so the best of each make the best plan.
struct Tally {
  std::string material{};
  Cost unplacedArea{};
  Cost cost{};
  Decimal length{};      ///< Of a strip, with its margins. 0 for sheets.
  Cost largestOffcut{};  ///< The area of a sheet's. 0 for a strip.
  std::int64_t layouts = 0;
  std::int64_t cuts = 0;
  std::int64_t sheets = 0;    ///< 0 for a strip.
  std::int64_t settings = 0;  ///< Of the saw's fence. With the cuts, they are the work.
  Cost stockArea{};           ///< Of the sheets and the lengths of strip, with their margins.
  double netWork = 0;         ///< The work, less what the largest offcut is worth: see `netWorkOf`.
  Preference prefer = Preference::Work;

  /// Less unplaced, then cheaper, then on less stock. Then with less net work and a larger offcut, in the
  /// order that `prefer` says, and then with fewer layouts.
  bool betterThan(const Tally& other) const;
};

/// In the order of `materialsOf(job)`. The plan must name only parts and stock of the job.
std::vector<Tally> talliesOf(const Job& job, const Plan& plan);

/// For each material, the layouts of `held` unless those of `other` are better. It has only layouts and
/// unplaced parts.
Plan bestOfEach(const Job& job, Plan held, Plan other);

/// Of one sheet, or of so much of a strip. Stock with no cost of its own costs its area, or 0 if it is owned.
Cost costOf(const Stock& stock, Decimal length);

/// The two views of the answer to a job that does not `needsPlan`. `toSolution` takes a plan of one layout.
Plan toPlan(const Job& job, Solution solution);
Solution toSolution(Plan plan);

}  // namespace snugpack
