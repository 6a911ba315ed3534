#include "paper/scorers/scorer_two.hpp"

#include <algorithm>
#include <limits>

namespace snugpack {
namespace {

// Where each layer starts in Network::Weights.
constexpr std::size_t kFitLayer = 0;
constexpr std::size_t kSizeLayer = 4;
constexpr std::size_t kHiddenLayer = 7;
constexpr std::size_t kOutputLayer = 19;

Float4 truncated(Float4 values) {
  return __builtin_convertvector(__builtin_convertvector(values, Int4), Float4);
}

/// Whole numbers that compare as the floats do. Wasm engines choose between floats by a branch.
Int4 inSameOrder(Float4 values) {
  const auto bits = __builtin_bit_cast(Int4, values);
  return bits ^ ((bits >> 31) & std::numeric_limits<std::int32_t>::max());
}

}  // namespace

ScorerTwo::ScorerTwo(const Network& network) {
  const Network::Weights weights = network.weights();
  std::transform(weights.begin(), weights.end(), weights_.begin(), splat);
}

const ScorerTwo& ScorerTwo::trained() {
  static const ScorerTwo scorer{Network(Network::trainedWeights())};
  return scorer;
}

inline Float4 ScorerTwo::logits(const Features<Float4>& features) const {
  const auto& [hLarge, hSmall, w, hRatio, wRatio] = features;
  const Float4* layer = &weights_[kFitLayer];
  const Float4 fit = tanhOf((layer[0] * hLarge + layer[1] * hSmall) + (layer[2] * w + layer[3]));
  layer = &weights_[kSizeLayer];
  const Float4 size = tanhOf(layer[0] * hRatio + layer[1] * wRatio + layer[2]);
  const auto term = [&](std::size_t unit) {
    const Float4* hidden = &weights_[kHiddenLayer + unit];
    return weights_[kOutputLayer + unit] * tanhOf(hidden[0] * fit + (hidden[4] * size + hidden[8]));
  };
  return (term(0) + term(1)) + (term(2) + term(3)) + weights_[kOutputLayer + 4];
}

Float4 ScorerTwo::scores(const Features<Float4>& features) const {
  return sigmoidOf(logits(features));
}

[[gnu::flatten]] std::size_t ScorerTwo::choose(const Situation& situation, std::span<const Size> candidates,
                                               int levels) const {
  std::size_t best = 0;
  std::int32_t highest = std::numeric_limits<std::int32_t>::min();
  for (std::size_t first = 0; first < candidates.size(); first += kSimdWidth) {
    // The last candidate fills up the last four; its copies cannot beat it.
    const auto at = [&](std::size_t lane) {
      return candidates[std::min(first + lane, candidates.size() - 1)];
    };
    const Float4 w = __builtin_convertvector((Int4{at(0).w, at(1).w, at(2).w, at(3).w}), Float4);
    const Float4 h = __builtin_convertvector((Int4{at(0).h, at(1).h, at(2).h, at(3).h}), Float4);
    // The sigmoid keeps the order, so only rounding needs it.
    Float4 values = logits(featuresOf(situation, w, h));
    if (levels > 0) values = truncated(sigmoidOf(values) * static_cast<float>(levels));
    const Int4 ranks = inSameOrder(values);
    for (std::size_t lane = 0; lane < kSimdWidth; ++lane) {
      best = ranks[lane] > highest ? first + lane : best;
      highest = std::max(highest, ranks[lane]);
    }
  }
  return best;
}

}  // namespace snugpack
