#pragma once

#include <array>
#include <vector>

#include "problem/instance.hpp"

namespace snugpack {

/// What the guide knows before a pass, each from -1 to 1. models/README.md lists them.
using PassMeasures = std::array<float, 14>;
inline constexpr std::size_t kBeamWidthMeasure = 2;

/// Those of the pieces, in a bin of this width. They stay the same from pass to pass.
PassMeasures measuresOf(const std::vector<Item>& items, Length binWidth);

/// Adds those of one pass. The area to spare is given as a share of the pieces' area, and in mean pieces.
PassMeasures measuresOf(PassMeasures ofPieces, double spareShare, double sparePieces, double beamWidth);

}  // namespace snugpack
