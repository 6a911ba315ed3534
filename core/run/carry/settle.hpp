#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

#include "problem/job.hpp"
#include "problem/plan.hpp"

namespace snugpack::carry {

/// A layout of the job's parts that may or may not be valid for it.
struct Proposal {
  StockLayout layout;
  std::vector<std::int32_t> stock;      ///< The entries that it may lie on, the best first.
  std::optional<CuttingRules> rules{};  ///< Those under which its cuts and offcuts were listed.
  bool touched = false;                 ///< It has lost pieces.
};

struct Settled {
  Plan plan;
  std::vector<std::size_t> origins;  ///< For each layout its proposal, or a number past the last.
};

/// A plan of the valid job with every pin, and as much of the proposals as is valid and wanted. It has no
/// bounds yet. A layout that has lost pieces stays only if its material has no other piece to place, since
/// the search does better with all of them.
Settled settle(const Job& job, std::vector<Proposal> proposals);

/// Gives the plan, for each material, the higher of a quick bound and the one that is known, and verifies it.
/// Throws std::logic_error if the verifier finds a fault.
void addBounds(const Job& job, Plan& plan, const std::vector<std::optional<MaterialBound>>& known);

}  // namespace snugpack::carry
