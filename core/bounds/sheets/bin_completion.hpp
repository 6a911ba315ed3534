#pragma once

#include <memory>

#include "method/method.hpp"

namespace snugpack {

/// Jobs of up to 32 pieces and 12 kinds of sheet.
bool suitsBinCompletion(const Instance& instance);

/// Tries every way to share the pieces out among sheets that cost less than the record, one whole sheet after
/// the other (Korf's bin completion), and raises the bound to the cheapest that may fit. It gives up after
/// `patience`. The instance must outlive the method.
std::unique_ptr<Method> makeBinCompletion(const Instance& instance, Effort patience);

}  // namespace snugpack
