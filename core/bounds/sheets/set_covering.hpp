#pragma once

#include <memory>

#include "method/method.hpp"

namespace snugpack {

bool suitsSetCovering(const Instance& instance);

/// Raises the record's bound by the linear programme of covering the pieces with sets that fit a sheet. It
/// takes the largest items first, whose sets are few, and more of them whenever those prove nothing new. It
/// gives up once it has spent `patience` without a rise. The instance must outlive the method.
std::unique_ptr<Method> makeSetCovering(const Instance& instance, Effort patience);

}  // namespace snugpack
