#pragma once

#include <string>
#include <vector>

#include "job.hpp"

namespace snugpack {

/// A part's own `angles`, then its `rotate`, then the job's two. `rotate` gives an outline all four quarters.
/// The degrees are distinct and in order, from 0 up to 360.
Angles anglesOf(const Job& job, const Part& part);

/// The part's outline, or the rectangle that it is cut as.
std::vector<Ring> ringsOf(const Job& job, const Part& part);

/// True unless the part is a rectangle that lies at right angles only.
bool isNested(const Job& job, const Part& part);

/// True if one of the material's parts is. All of its parts are then placed by their outlines.
bool isNested(const Job& job, const std::string& material);

}  // namespace snugpack
