#pragma once

#include <cstddef>
#include <cstdint>
#include <span>

#include "paper/scorers/network.hpp"

namespace snugpack {

/// A piece's sides as it would lie.
struct Size {
  std::int32_t w = 0;
  std::int32_t h = 0;
};

/// Scorer II as the search uses it: the network's function, on four candidates at a time, with the same
/// result to the bit on every platform.
class ScorerTwo {
 public:
  /// A score differs from tiny-dnn's own prediction by less than this.
  static constexpr float kTolerance = 1e-3F;

  explicit ScorerTwo(const Network& network);

  /// The one that ships.
  static const ScorerTwo& trained();

  /// From 0 to 1; higher is better.
  Float4 scores(const Features<Float4>& features) const;

  /// The index of the first candidate with the highest score. With `levels` above 0, scores are first rounded
  /// down to that many levels.
  std::size_t choose(const Situation& situation, std::span<const Size> candidates, int levels) const;

 private:
  Float4 logits(const Features<Float4>& features) const;

  std::array<Float4, std::tuple_size_v<Network::Weights>> weights_{};
};

}  // namespace snugpack
