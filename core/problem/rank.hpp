#pragma once

#include <string>

#include "plan.hpp"

// Orders as printable keys, so that a host compares plans by comparing two strings and knows no rule.
namespace snugpack {

/// Of two tallies of one material, the better has the key that sorts first.
std::string rankOf(const Tally& tally);

/// Of two bounds of one material, the higher has the key that sorts first.
std::string rankOf(const MaterialBound& bound);

}  // namespace snugpack
