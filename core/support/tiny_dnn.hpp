#pragma once

#include <algorithm>
#include <span>
#include <vector>

#define CNN_SINGLE_THREAD
#define CNN_NO_SERIALIZATION
// tiny-dnn compiles stb in. Keep that out of the library, whose users may have their own.
#define STB_IMAGE_STATIC
#define STB_IMAGE_RESIZE_STATIC
#define STB_IMAGE_WRITE_STATIC

// No network is saved through tiny-dnn, so it does without cereal's JSON. That would bring in rapidjson,
// whose release 1.1 a current Clang refuses.
#include <cereal/archives/binary.hpp>
#define CEREAL_ARCHIVES_JSON_HPP_
namespace cereal {
using JSONInputArchive = BinaryInputArchive;
using JSONOutputArchive = BinaryOutputArchive;
}  // namespace cereal

// The umbrella header would bring in every kind of layer, and gemmlowp. These need their order, and the names
// that it would make visible.
// clang-format off
#include <tiny_dnn/config.h>
#include <tiny_dnn/network.h>
namespace tiny_dnn {
using namespace core;
}
#include <tiny_dnn/layers/input_layer.h>
#include <tiny_dnn/layers/feedforward_layer.h>
#include <tiny_dnn/layers/fully_connected_layer.h>
#include <tiny_dnn/layers/concat_layer.h>
// clang-format on

namespace snugpack {

/// Layer by layer: a layer's weights, input by input, and then its biases.
inline void loadWeights(std::span<tiny_dnn::layer* const> layers, std::span<const float> weights) {
  const std::vector<float> values(weights.begin(), weights.end());
  int next = 0;
  for (tiny_dnn::layer* layer : layers) layer->load(values, next);
}

inline void copyWeights(std::span<tiny_dnn::layer* const> layers, std::span<float> weights) {
  auto next = weights.begin();
  for (tiny_dnn::layer* layer : layers) {
    for (const tiny_dnn::vec_t* part : layer->weights()) next = std::copy(part->begin(), part->end(), next);
  }
}

}  // namespace snugpack
