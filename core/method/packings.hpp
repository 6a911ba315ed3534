#pragma once

#include <span>
#include <vector>

#include "problem/layout.hpp"

// Measures of packings on sheets.
namespace snugpack {

/// By item, the pieces that the packing does not place.
std::vector<std::int32_t> unplacedCounts(const Instance& instance, const Packing& packing);

/// Of pieces given by their items, without the spacing.
double netArea(const Instance& instance, std::span<const std::int32_t> pieces);

/// The area of the layout's pieces.
double coveredArea(const Instance& instance, const Layout& layout);

/// What they leave of one of its sheets.
double freeArea(const Instance& instance, const Layout& layout);

/// Whether the waste may be gathered behind a first cut on this axis: 0 is x and 1 is y. With free cutting it
/// is always y, because such sheets are often lengths of a roll, where only a shorter one saves anything.
bool mayLeaveOffcutOn(const Cutting& cutting, int axis);

/// The area of the band that the layout leaves at the far end of its sheet on this axis.
double endOffcut(const Instance& instance, const Layout& layout, int axis);

}  // namespace snugpack
