#pragma once

#include <cstdint>
#include <memory>

#include "method/method.hpp"
#include "paper/parameters.hpp"

namespace snugpack {

struct Rules;

struct RsraOptions {
  RsraParameters parameters{};
  bool usesScorerTwo = true;
  std::uint64_t seed = 1;
  int lane = 0;
};

Rules rulesFor(const RsraOptions& options);

/// The same, but where pieces may turn Scorer II settles no ties. It would also choose which way round a
/// piece lies, and no swap could overrule that.
Rules rulesForSwaps(const Instance& instance, const RsraOptions& options);

/// The `rsra` algorithm: Algorithm 1 of Zhu, Ji and Li (doi:10.1109/ACCESS.2020.3045905). Its first step
/// gives a layout, and no step makes more than one. The instance must outlive it.
std::unique_ptr<Method> makeRsra(const Instance& instance, const RsraOptions& options);

/// The same under other rules, to compare readings of the paper.
std::unique_ptr<Method> makeRsra(const Instance& instance, const RsraOptions& options, const Rules& rules);

}  // namespace snugpack
