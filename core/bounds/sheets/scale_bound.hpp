#pragma once

#include <memory>

#include "method/method.hpp"

namespace snugpack {

bool suitsScaleBound(const Instance& instance);

/// Raises the record's bound by conservative scales that are made for the job (Caprara and Monaci's bilinear
/// programme). With the heights' scale fixed, the best scale for the widths is the dual of the rows' linear
/// programme, and the other way round. It alternates between the two, from several dual feasible functions.
/// The instance must outlive the method.
std::unique_ptr<Method> makeScaleBound(const Instance& instance);

}  // namespace snugpack
