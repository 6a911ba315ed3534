#pragma once

#include <span>
#include <string>

#include "problem/plan.hpp"

// The rows that keep pieces which were cut before their part was changed.
namespace snugpack::carry {

/// The label of such a row, for a part of this label.
std::string cutLabelOf(const std::string& label);

/// Removes those whose part has their size again. Their pieces then match that part.
void mergeCutRows(Job& job);

/// Takes these pieces, which are no longer cut, out of such rows. Tells whether there were any.
bool releaseFromCutRows(Job& job, std::span<const Placement> pieces);

}  // namespace snugpack::carry
