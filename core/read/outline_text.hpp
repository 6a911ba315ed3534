#pragma once

#include <optional>
#include <string_view>

#include "../problem/job.hpp"

// What files, the command and the API have in common in giving outlines and angles. All throw InputError.
namespace snugpack {

/// "any", or degrees between commas, such as "0,180".
Angles readAngles(std::string_view text);

/// As `Decimal::parse`, within the limit of a size. What a program's rounding has left of a zero is 0.
Decimal readCoordinate(std::string_view text);

/// Gives a part the box of its outline as its size. Sides that were stated as well may be rounded, but no
/// more: they would not scale the outline.
void sizeByOutline(Part& part, std::optional<Decimal> statedW = {}, std::optional<Decimal> statedH = {});

}  // namespace snugpack
