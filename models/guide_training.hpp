#pragma once

#include <cstdint>
#include <functional>

#include "fill/beam/guide/guide_network.hpp"

namespace snugpack {

/// Trains the guide from nothing, by a policy gradient. In a round, each of 128 running descents on generated
/// jobs makes its next pass twice, with the advice disturbed in opposite directions. The difference between
/// what the two leave out is the lesson (antithetic sampling, as in Salimans et al., arXiv:1703.03864).
/// `onRound` is told how many rounds are done.
GuideNetwork::Weights trainGuide(int rounds, std::uint64_t seed, const std::function<void(int)>& onRound);

}  // namespace snugpack
