#pragma once

#include "../draft.hpp"

namespace snugpack::read {

/// The banding that a cell names, by its number in the job; 0 for none. A new one is added to the job.
std::uint8_t bandingIn(std::string_view cell, Place place, Job& job);

/// Gives each banding the thickness that its name says, once the job's `unit` is settled. Parts whose sizes
/// were `toCut` get their finished sizes, so that they are cut as the file says.
void finishBanding(const std::vector<bool>& toCut, std::string_view unit, Draft& draft);

}  // namespace snugpack::read
