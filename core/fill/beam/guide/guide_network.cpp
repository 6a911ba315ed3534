#include "fill/beam/guide/guide_network.hpp"

#include "support/tiny_dnn.hpp"

namespace snugpack {
namespace {

/// A loss whose gradient is handed in as the target.
struct GivenSlopes {
  static tiny_dnn::vec_t df(const tiny_dnn::vec_t& /*outputs*/, const tiny_dnn::vec_t& slopes) {
    return slopes;
  }
};

/// tiny-dnn resets its optimiser in every `fit`.
struct LastingAdam : tiny_dnn::adam {
  void reset() override {}
};

constexpr auto kTrainedWeights = std::to_array<float>({
#include "guide_weights.inc"
});

}  // namespace

struct GuideNetwork::Layers {
  tiny_dnn::fully_connected_layer<tiny_dnn::activation::relu> hidden{kMeasures, kHidden};
  tiny_dnn::fully_connected_layer<tiny_dnn::activation::identity> output{kHidden, kAdjustments};
  std::array<tiny_dnn::layer*, 2> weighted{&hidden, &output};
  tiny_dnn::network<tiny_dnn::graph> network;
  std::unique_ptr<tiny_dnn::adam> optimizer;

  Layers() {
    hidden << output;
    tiny_dnn::construct_graph(network, {&hidden}, {&output});
  }
};

GuideNetwork::GuideNetwork(const Weights& weights) : layers_(std::make_unique<Layers>()) {
  setWeights(weights);
}

GuideNetwork::~GuideNetwork() = default;

GuideNetwork::Weights GuideNetwork::weights() const {
  Weights all{};
  copyWeights(layers_->weighted, all);
  return all;
}

void GuideNetwork::setWeights(const Weights& weights) {
  loadWeights(layers_->weighted, weights);
}

Advice GuideNetwork::advise(const PassMeasures& measures) {
  const tiny_dnn::tensor_t input{tiny_dnn::vec_t(measures.begin(), measures.end())};
  Advice advice;
  std::copy_n(layers_->network.predict(input)[0].begin(), kAdjustments, advice.logFactors.begin());
  return advice;
}

void GuideNetwork::learn(std::span<const Lesson> lessons, float learningRate) {
  std::vector<tiny_dnn::tensor_t> inputs;
  std::vector<tiny_dnn::tensor_t> targets;
  for (const auto& [measures, slopes] : lessons) {
    inputs.push_back({tiny_dnn::vec_t(measures.begin(), measures.end())});
    targets.push_back({tiny_dnn::vec_t(slopes.logFactors.begin(), slopes.logFactors.end())});
  }
  if (!layers_->optimizer) layers_->optimizer = std::make_unique<LastingAdam>();
  layers_->optimizer->alpha = learningRate;
  layers_->network.fit<GivenSlopes>(*layers_->optimizer, inputs, targets, lessons.size(), 1);
}

Advice trainedAdvice(const PassMeasures& measures) {
  thread_local GuideNetwork network(kTrainedWeights);
  return network.advise(measures);
}

}  // namespace snugpack
