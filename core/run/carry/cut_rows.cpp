#include "run/carry/cut_rows.hpp"

#include <algorithm>

#include "problem/pinned.hpp"

namespace snugpack::carry {
namespace {

/// A user may type such a label too, so a row counts only beside the part that it came from.
bool isCutRow(const Job& job, std::int32_t row, bool ofSameSize) {
  const Part& kept = job.parts[row];
  if (cutLabelOf(kept.label) != kept.label || runOf(job, row) != nullptr) return false;
  return std::any_of(job.parts.begin(), job.parts.end(), [&](const Part& part) {
    if (part.label == kept.label || cutLabelOf(part.label) != kept.label) return false;
    const auto [w, h] = cutSizeOf(job, kept);
    const auto [partW, partH] = cutSizeOf(job, part);
    return !ofSameSize ||
           (partW == w && partH == h && part.material == kept.material && part.outline == kept.outline);
  });
}

/// Pins go on counting the earlier parts, as `editJob` expects.
void eraseRow(Job& job, std::int32_t row) {
  job.parts.erase(job.parts.begin() + row);
  for (GrainRun& run : job.runs) {
    for (std::int32_t& part : run.parts) part -= part > row ? 1 : 0;
  }
}

}  // namespace

std::string cutLabelOf(const std::string& label) {
  return label.ends_with("(cut)") ? label : label + (label.empty() ? "(cut)" : " (cut)");
}

void mergeCutRows(Job& job) {
  for (auto row = static_cast<std::int32_t>(job.parts.size()); row-- > 0;) {
    if (isCutRow(job, row, true)) eraseRow(job, row);
  }
}

bool releaseFromCutRows(Job& job, std::span<const Placement> pieces) {
  bool hasReleased = false;
  for (const Placement& piece : pieces) {
    if (!isCutRow(job, piece.part, false)) continue;
    --job.parts[piece.part].quantity;
    hasReleased = true;
  }
  for (auto row = static_cast<std::int32_t>(job.parts.size()); row-- > 0;) {
    if (job.parts[row].quantity == 0) eraseRow(job, row);
  }
  return hasReleased;
}

}  // namespace snugpack::carry
