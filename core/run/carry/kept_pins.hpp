#pragma once

#include <string>
#include <vector>

#include "run/carry/matching.hpp"

namespace snugpack::carry {

/// Gives an edited job the cut stock of the one before, and renumbers its other pins, as `editJob` describes.
/// Returns notes for the user. Throws InputError unless the job is then valid.
std::vector<std::string> carryPins(const Job& before, Job& job, const Matching& matching);

}  // namespace snugpack::carry
