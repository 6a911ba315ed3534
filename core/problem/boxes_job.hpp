#pragma once

#include "job.hpp"

namespace snugpack {

/// The valid job with the boxes of its nested parts in their place, to tell what nesting saves. A box turns
/// if its part may lie both upright and sideways. Pins of nested materials are dropped, since their boxes may
/// overlap, and their stock is as it was before any was cut.
Job jobOfBoxes(Job job);

}  // namespace snugpack
