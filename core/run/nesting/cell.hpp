#pragma once

#include "nest/parameters.hpp"
#include "run/nesting/order.hpp"

namespace snugpack::nesting {

/// The search's unit of length. It is a decimal of few digits, so every place of the search is one too. Where
/// the order's points allow it they all lie on whole rows, and exact fits can be found.
Decimal chooseCell(const Order& order, const nest::Parameters& parameters);

}  // namespace snugpack::nesting
