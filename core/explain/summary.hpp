#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "../problem/plan.hpp"

namespace snugpack {

/// What a job's result is counted in.
enum class Measure {
  Height,  ///< Of the one strip that serves the one material.
  Sheets,  ///< Of the one entry that serves all materials.
  Cost
};

enum class StockKind {
  Sheet,
  Strip,
  RollLength,  ///< A sheet that is cut off a roll.
  Bar
};

/// What a material takes of stock of one size, label and price.
struct StockUse {
  std::int32_t stock = 0;  ///< The first such entry that is used, as an index into `stockOf(job)`.
  std::string material{};
  std::string label{};
  StockKind kind = StockKind::Sheet;
  bool owned = false;
  Decimal w{};
  std::optional<Decimal> h{};  ///< A strip has none.
  std::int64_t count = 0;
  std::int64_t alreadyCut = 0;  ///< Of `count`.
  Decimal length{};  ///< Of all of them, end to end. A roll's last length counts as far as it is used.
  std::optional<Decimal> lastLength{};  ///< Of a roll that is cut into lengths.
  std::optional<Cost> price{};          ///< Of all of them, where the entry has one.
};

/// The edges of the placed pieces that get one banding, at their finished size and with no overhang.
struct BandingUse {
  std::int32_t banding = 0;  ///< An index into the job's.
  std::string name{};
  Decimal thickness{};
  Decimal length{};
};

/// A material's pieces that have no place, and the smallest sheet that takes any one of them, with margins.
struct Shortage {
  std::string material{};
  std::int64_t pieces = 0;
  Decimal w{};
  Decimal h{};
};

/// What adds up over sheets and materials.
struct Amounts {
  Cost cost{};
  std::int64_t sheets = 0;  ///< With bars and lengths of a roll.
  std::int64_t strips = 0;
  Decimal length{};  ///< Of the strips.
  std::int64_t placed = 0;
  std::int64_t unplaced = 0;
  Cost placedArea{};
  Cost unplacedArea{};
  Cost stockArea{};
  std::int64_t cuts = 0;
  std::int64_t settings = 0;  ///< Of the saw's fence.
  Decimal cutLength{};
  std::int64_t offcuts = 0;  ///< The ends of a roll's lengths are none.
  std::optional<Offcut> largestOffcut{};
  bool nested = false;  ///< Some of it is. The bound is then little more than the pieces' area.

  /// Makes it `largestOffcut`, if it is larger.
  void offer(const Offcut& offcut);
};

/// All that a summary needs of one material. Hosts that join the materials of several plans join these too.
struct MaterialShare : Amounts {
  Measure measure = Measure::Cost;  ///< The job's.
  bool priced = false;              ///< The job's.
  std::optional<Cost> sheetCost{};  ///< If all its stock is sheets of one cost above 0.
  std::vector<StockUse> stock{};
  std::vector<BandingUse> banding{};
  std::optional<Shortage> shortage{};
};

/// How good a plan is. It claims no more than the bounds prove.
enum class PlanVerdict {
  Incomplete,     ///< Pieces have no place.
  Shortest,       ///< Proved, of a sole strip.
  Fewest,         ///< Proved: no plan has fewer sheets, or costs less.
  Cheapest,       ///< Proved, at the job's prices.
  LeastMaterial,  ///< Proved, in a job with no prices.
  WithinSheets,   ///< No plan has fewer than `fewestSheets`.
  WithinGap,      ///< At most `gap` above the best possible.
  Unproved,       ///< The bound is 0.
  Covered         ///< Nested and not proved: all that can be said is `shareUsed`.
};

/// What a plan comes to.
struct Summary : Amounts {
  Measure measure = Measure::Cost;
  bool priced = false;  ///< Otherwise a cost is an area.
  Cost lowerBound{};
  Decimal lengthBound{};
  std::optional<std::int64_t> fewestSheets{};  ///< Proved. Where a material's sheets differ in cost, unknown.
  PlanVerdict verdict = PlanVerdict::Unproved;
  bool proved = false;
  /// In percent of the bound. None if pieces are unplaced, the bound is 0, or the verdict is `Covered`.
  std::optional<double> gap{};
  double shareUsed = 0;         ///< Of the stock, by pieces: from 0 to 1.
  std::optional<Cost> price{};  ///< Of `toBuy`, in a job with prices.
  std::vector<StockUse> toBuy{};
  std::vector<StockUse> fromRack{};
  std::vector<BandingUse> banding{};
  std::vector<Shortage> shortages{};
};

/// The plan must be a valid one of this job. Its bounds are taken as they are.
Summary summaryOf(const Job& job, const Plan& plan);

/// The two halves of `summaryOf`. Shares and bounds are in the order of `materialsOf(job)`.
std::vector<MaterialShare> sharesOf(const Job& job, const Plan& plan, const std::vector<Tally>& tallies);
Summary summaryOf(const std::vector<MaterialShare>& shares, const std::vector<MaterialBound>& bounds);

/// Sets `verdict`, `proved` and `gap` from the summary's amounts and bounds.
void judge(Summary& summary);

/// How far a value that is not proved lies above its bound, in percent and above 0. None for a bound of 0.
std::optional<double> gapAbove(const Cost& value, const Cost& bound);

Measure measureOf(const Job& job);
StockKind kindOf(const Stock& stock, bool isOfBars);

/// True if `plan` is better than `other` in some material, and worse in none.
bool isBetter(const Job& job, const Plan& plan, const Plan& other);

}  // namespace snugpack
