#pragma once

#include <cstdint>
#include <memory>

#include "bounds/exact/parameters.hpp"
#include "method/method.hpp"

namespace snugpack {

/// Raises the record's lower bound by the proofs that cost too much for `lowerBound`, and offers the layouts
/// it meets. On a job of up to `smallSize` pieces it is not exhausted before it has the optimum, proved,
/// however long that takes. On a larger one it is exhausted once a proof is out of reach. The instance must
/// outlive it.
std::unique_ptr<Method> makeProver(const Instance& instance, const ProverParameters& parameters,
                                   std::uint64_t seed);

}  // namespace snugpack
