#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "job.hpp"
#include "plan.hpp"
#include "verify/layout_checker.hpp"

// Layouts whose pieces a person has placed.
namespace snugpack {

/// The piece at its cut size.
Placement placementOf(const Job& job, const Pin& pin);
Pin pinOf(const Placement& piece);

/// It has an `angle` unless `rotated` says as much.
Pin pinOf(const Placement& piece, Decimal degrees);
Pin pinOf(const StockLayout& layout, std::size_t piece);

/// Nested pieces of one part may have their boxes at one place, and differ only in their angles.
bool isSamePiece(const Job& job, const Pin& a, const Pin& b);

/// These two keep a layout's angles in step with its pieces. `isErased` gets each piece as a pin, in order.
void addPiece(StockLayout& layout, const Placement& piece, Decimal degrees);
void erasePieces(StockLayout& layout, const std::function<bool(const Pin&)>& isErased);

/// A few of the angles that a part allows, for laying it by its box: the right angles that give different
/// boxes, or else the first that it lists.
std::vector<Decimal> anglesOfBoxes(const Job& job, const Part& part);

/// An angle that a part allows, at which its box is within `w` and `h`.
std::optional<Decimal> allowedAngleWithin(const Job& job, const Part& part, Decimal w,
                                          std::optional<Decimal> h);

/// The nearest numbers of at most 14 digits, which come back whole from a double. An outline's sides may have
/// more, so the position of a nested piece is rounded.
Decimal shortBelow(Decimal position);
Decimal shortAbove(Decimal position);

/// The run that a part belongs to, or null.
const GrainRun* runOf(const Job& job, std::int32_t part);

/// The pieces that must lie with this one: those of its grain run in order, or else itself alone.
std::vector<Placement> piecesWith(const Job& job, const Placement& piece);

/// How far the pieces reach from 0, 0.
std::pair<Decimal, Decimal> extentOf(const std::vector<Placement>& pieces);

/// The pinned pieces of an entry in their order, and then the others of their grain runs.
std::vector<Placement> pinnedPieces(const Job& job, const Stock& entry);

/// The same with their angles and material, as a layout that is yet to be finished. The entry must have pins.
StockLayout layoutOfPins(const Job& job, const Stock& entry, std::int32_t stock);

/// Gives a layout that has its stock, material and pieces all that follows from them: its size, cuts and
/// offcuts. Returns the rule that it then breaks, if any.
std::optional<std::string> finishLayout(const LayoutChecker& checker, StockLayout& layout);

/// The layout of `pinnedPieces` alone, with cuts and offcuts. The job must have passed `validate`, and the
/// entry must have pins.
StockLayout pinnedLayout(const Job& job, std::int32_t stock);

}  // namespace snugpack
