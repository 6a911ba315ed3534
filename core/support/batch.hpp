#pragma once

#include <cstddef>
#include <cstdint>

namespace snugpack {

inline constexpr std::size_t kBatchSize = 4;

/// Four floats in one SIMD register: SSE or NEON natively, v128 in wasm. We use only the four basic
/// operations on them, which round alike on all of these.
using Batch = float __attribute__((vector_size(kBatchSize * sizeof(float))));

using WholeBatch = std::int32_t __attribute__((vector_size(sizeof(Batch))));

inline Batch batchOf(float value) {
  return Batch{value, value, value, value};
}

inline Batch lesser(Batch a, Batch b) {
  return a < b ? a : b;
}

inline Batch magnitude(Batch values) {
  return __builtin_bit_cast(Batch, __builtin_bit_cast(WholeBatch, values) & INT32_MAX);
}

/// tanh to within 1e-4, as its Padé approximant of order [7/6]. Those of the C libraries differ in the last
/// bit.
inline Batch tanhOf(Batch x) {
  const Batch limit = batchOf(4.97F);  // Where the approximant reaches 1.
  x = x < limit ? x : limit;
  x = x > -limit ? x : -limit;
  const Batch x2 = x * x;
  const Batch x4 = x2 * x2;
  return x * ((135135.0F + 17325.0F * x2) + x4 * (378.0F + x2)) /
         ((135135.0F + 62370.0F * x2) + x4 * (3150.0F + 28.0F * x2));
}

inline Batch sigmoidOf(Batch x) {
  return 0.5F + 0.5F * tanhOf(0.5F * x);
}

}  // namespace snugpack
