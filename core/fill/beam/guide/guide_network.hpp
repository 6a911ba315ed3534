#pragma once

#include <memory>
#include <span>
#include <vector>

#include "fill/beam/guide/advice.hpp"
#include "fill/beam/guide/measures.hpp"

namespace snugpack {

/// The guide: a network in tiny-dnn that adjusts the parameters of a pass. It only adds, multiplies and
/// compares, so its advice is the same on every platform. Not for use by two threads at once.
///
///     14 measures -> 16 ReLU -> a log factor for each adjustment
class GuideNetwork {
 public:
  static constexpr std::size_t kMeasures = std::tuple_size_v<PassMeasures>;
  static constexpr std::size_t kHidden = 16;
  static constexpr std::size_t kHiddenWeights = (kMeasures + 1) * kHidden;

  /// Layer by layer: a layer's weights, input by input, and then its biases.
  using Weights = std::array<float, kHiddenWeights + (kHidden + 1) * kAdjustments>;

  /// By how much the loss of a pass with these measures rises with each log factor.
  struct Lesson {
    PassMeasures measures{};
    Advice slopes;
  };

  explicit GuideNetwork(const Weights& weights);
  ~GuideNetwork();

  Weights weights() const;
  void setWeights(const Weights& weights);

  Advice advise(const PassMeasures& measures);

  /// One step of Adam, which keeps its moments from call to call.
  void learn(std::span<const Lesson> lessons, float learningRate);

 private:
  struct Layers;
  std::unique_ptr<Layers> layers_;
};

/// The advice of the network of models/guide.weights. For any thread.
Advice trainedAdvice(const PassMeasures& measures);

}  // namespace snugpack
