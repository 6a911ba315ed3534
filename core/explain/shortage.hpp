#pragma once

#include "explain/summary.hpp"

namespace snugpack {

/// Nothing if all pieces of the material have a place.
std::optional<Shortage> shortageOf(const Job& job, const Plan& plan, const std::string& material);

}  // namespace snugpack
