#include "paper/scorers/network.hpp"

#include <vector>

#include "support/tiny_dnn.hpp"

namespace snugpack {
namespace {

constexpr std::size_t kSamplesPerUpdate = 32;

tiny_dnn::tensor_t inputOf(const Features<float>& features) {
  return {{features[0], features[1], features[2]}, {features[3], features[4]}};
}

}  // namespace

struct Network::Graph {
  using TanhLayer = tiny_dnn::fully_connected_layer<tiny_dnn::activation::tan_h>;
  using SigmoidLayer = tiny_dnn::fully_connected_layer<tiny_dnn::activation::sigmoid>;

  tiny_dnn::input_layer fitInput{3};
  tiny_dnn::input_layer sizeInput{2};
  TanhLayer fit{3, 1};
  TanhLayer size{2, 1};
  tiny_dnn::concat_layer both{2, 1};
  TanhLayer hidden{2, 4};
  SigmoidLayer output{4, 1};
  std::array<tiny_dnn::layer*, 4> weighted{&fit, &size, &hidden, &output};
  tiny_dnn::network<tiny_dnn::graph> network;

  Graph() {
    fitInput << fit;
    sizeInput << size;
    tiny_dnn::connect(&fit, &both, 0, 0);
    tiny_dnn::connect(&size, &both, 0, 1);
    both << hidden << output;
    tiny_dnn::construct_graph(network, {&fitInput, &sizeInput}, {&output});
  }
};

Network::Weights Network::trainedWeights() {
  return std::to_array<float>({
#include "scorer2_weights.inc"
  });
}

Network::Network(const Weights& weights) : graph_(std::make_unique<Graph>()) {
  loadWeights(graph_->weighted, weights);
}

Network::~Network() = default;

Network::Weights Network::weights() const {
  Weights all{};
  copyWeights(graph_->weighted, all);
  return all;
}

float Network::predict(const Features<float>& features) {
  return graph_->network.predict(inputOf(features))[0][0];
}

void Network::train(std::span<const Sample> samples, float learningRate) {
  std::vector<tiny_dnn::tensor_t> inputs;
  std::vector<tiny_dnn::tensor_t> targets;
  for (const Sample& sample : samples) {
    inputs.push_back(inputOf(sample.features));
    targets.push_back({tiny_dnn::vec_t{sample.outcome}});
  }
  tiny_dnn::adam optimizer;
  optimizer.alpha = learningRate;
  graph_->network.fit<tiny_dnn::mse>(optimizer, inputs, targets, kSamplesPerUpdate, 1);
}

}  // namespace snugpack
