#pragma once

#include <string>
#include <vector>

#include "cost.hpp"
#include "job.hpp"

namespace snugpack {

struct OutlineBox {
  Decimal x;
  Decimal y;
  Decimal w;
  Decimal h;

  bool operator==(const OutlineBox&) const = default;
};

/// All 0 if there are no points.
OutlineBox boxOf(const std::vector<Ring>& outline);

/// Sets `w` and `h` to the outline's box where they are 0, or miss it by no more than rounding does.
void takeSizeOfOutline(Part& part);

/// Of one piece as it is cut, without its holes. Exact to the last place of a Cost, and never more. The part
/// must have passed `validate`.
Cost areaOf(const Job& job, const Part& part);

/// The same direction, from 0 up to 360.
Decimal withinTurn(Decimal degrees);
bool isRightAngle(Decimal degrees);

/// True at 90 and 270 degrees, where a placement is `rotated`.
bool isSideways(Decimal degrees);

/// `angles` is what `anglesOf` gave.
bool allows(const Angles& angles, Decimal degrees);

/// A part's own `angles`, then its `rotate`, then the job's two. `rotate` gives an outline all four quarters.
/// The degrees are distinct and in order, from 0 up to 360.
Angles anglesOf(const Job& job, const Part& part);

/// The part's outline, or the rectangle that it is cut as.
std::vector<Ring> ringsOf(const Job& job, const Part& part);

/// True unless the part is a rectangle whose angles `rotated` can state: right angles only, with 0 among
/// them, and with 90 if 270 is.
bool isNested(const Job& job, const Part& part);

/// True if one of the material's parts is. All of its parts are then placed by their outlines.
bool isNested(const Job& job, const std::string& material);

/// True if any part is.
bool isNested(const Job& job);

}  // namespace snugpack
