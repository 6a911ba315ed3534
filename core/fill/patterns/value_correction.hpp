#pragma once

#include <cstdint>
#include <memory>

#include "fill/patterns/parameters.hpp"
#include "method/method.hpp"

namespace snugpack {

/// Jobs of more than a sheet, with up to a few thousand sizes.
bool suitsValueCorrection(const Instance& instance);

/// Sequential value correction (Mukhacheva and Zalgaller; Belov and Scheithauer): cuts the most valuable
/// guillotine pattern as often as it can, then the next, and so on. A piece's price moves towards its share
/// of the sheet that it landed on, so awkward pieces come earlier in the next pass. The instance must outlive
/// it.
std::unique_ptr<Method> makeValueCorrection(const Instance& instance, const PatternParameters& parameters,
                                            std::uint64_t seed);

}  // namespace snugpack
