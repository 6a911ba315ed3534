#pragma once

#include <cstdint>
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

/// The run that a part belongs to, or null.
const GrainRun* runOf(const Job& job, std::int32_t part);

/// The pieces that must lie with this one: those of its grain run in order, or else itself alone.
std::vector<Placement> piecesWith(const Job& job, const Placement& piece);

/// How far the pieces reach from 0, 0.
std::pair<Decimal, Decimal> extentOf(const std::vector<Placement>& pieces);

/// The pinned pieces of an entry in their order, and then the others of their grain runs.
std::vector<Placement> pinnedPieces(const Job& job, const Stock& entry);

/// Gives a layout that has its stock, material and pieces all that follows from them: its size, cuts and
/// offcuts. Returns the rule that it then breaks, if any.
std::optional<std::string> finishLayout(const LayoutChecker& checker, StockLayout& layout);

/// The layout of `pinnedPieces` alone, with cuts and offcuts. The job must have passed `validate`, and the
/// entry must have pins.
StockLayout pinnedLayout(const Job& job, std::int32_t stock);

}  // namespace snugpack
