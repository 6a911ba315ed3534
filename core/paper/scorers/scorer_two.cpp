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

Batch truncated(Batch values) {
  return __builtin_convertvector(__builtin_convertvector(values, WholeBatch), Batch);
}

/// Whole numbers that compare as the floats do. Wasm engines choose between floats by a branch.
WholeBatch inSameOrder(Batch values) {
  const auto bits = __builtin_bit_cast(WholeBatch, values);
  return bits ^ ((bits >> 31) & std::numeric_limits<std::int32_t>::max());
}

}  // namespace

ScorerTwo::ScorerTwo(const Network& network) {
  const Network::Weights weights = network.weights();
  std::transform(weights.begin(), weights.end(), weights_.begin(), batchOf);
}

const ScorerTwo& ScorerTwo::trained() {
  static const ScorerTwo scorer{Network(Network::trainedWeights())};
  return scorer;
}

inline Batch ScorerTwo::logits(const Features<Batch>& features) const {
  const auto& [hLarge, hSmall, w, hRatio, wRatio] = features;
  const Batch* layer = &weights_[kFitLayer];
  const Batch fit = tanhOf((layer[0] * hLarge + layer[1] * hSmall) + (layer[2] * w + layer[3]));
  layer = &weights_[kSizeLayer];
  const Batch size = tanhOf(layer[0] * hRatio + layer[1] * wRatio + layer[2]);
  const auto term = [&](std::size_t unit) {
    const Batch* hidden = &weights_[kHiddenLayer + unit];
    return weights_[kOutputLayer + unit] * tanhOf(hidden[0] * fit + (hidden[4] * size + hidden[8]));
  };
  return (term(0) + term(1)) + (term(2) + term(3)) + weights_[kOutputLayer + 4];
}

Batch ScorerTwo::scores(const Features<Batch>& features) const {
  return sigmoidOf(logits(features));
}

[[gnu::flatten]] std::size_t ScorerTwo::choose(const Situation& situation, std::span<const Size> candidates,
                                               int levels) const {
  std::size_t best = 0;
  std::int32_t highest = std::numeric_limits<std::int32_t>::min();
  for (std::size_t first = 0; first < candidates.size(); first += kBatchSize) {
    // The last candidate fills up the last batch; its copies cannot beat it.
    const auto at = [&](std::size_t lane) {
      return candidates[std::min(first + lane, candidates.size() - 1)];
    };
    const Batch w = __builtin_convertvector((WholeBatch{at(0).w, at(1).w, at(2).w, at(3).w}), Batch);
    const Batch h = __builtin_convertvector((WholeBatch{at(0).h, at(1).h, at(2).h, at(3).h}), Batch);
    // The sigmoid keeps the order, so only rounding needs it.
    Batch values = logits(featuresOf(situation, w, h));
    if (levels > 0) values = truncated(sigmoidOf(values) * static_cast<float>(levels));
    const WholeBatch ranks = inSameOrder(values);
    for (std::size_t lane = 0; lane < kBatchSize; ++lane) {
      best = ranks[lane] > highest ? first + lane : best;
      highest = std::max(highest, ranks[lane]);
    }
  }
  return best;
}

}  // namespace snugpack
