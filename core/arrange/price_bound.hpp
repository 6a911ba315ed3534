#pragma once

#include "problem/cost.hpp"
#include "problem/job.hpp"

namespace snugpack::arrange {

/// A lower bound on the cost of a job of one material on clear stock, among which is a strip: each piece pays
/// for its share of the stock on which that is cheapest.
Cost priceBound(const Job& job);

}  // namespace snugpack::arrange
