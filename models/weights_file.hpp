#pragma once

#include <span>
#include <string>

namespace snugpack {

/// Writes a file as cmake/weights.cmake reads it. If that fails it throws, and an old file stays as it was.
void saveWeights(std::span<const float> weights, const std::string& heading, const std::string& path);

}  // namespace snugpack
