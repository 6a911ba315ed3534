#pragma once

#include <cstddef>
#include <cstdint>

#ifdef __wasm_simd128__
#include <wasm_simd128.h>
#endif

namespace snugpack {

inline constexpr std::size_t kSimdWidth = 4;

/// Four floats in one SIMD register: SSE or NEON natively, v128 in wasm. We use only the four basic
/// operations on them, which round alike on all of these.
using Float4 = float __attribute__((vector_size(kSimdWidth * sizeof(float))));

using Int4 = std::int32_t __attribute__((vector_size(sizeof(Float4))));

inline Float4 splat(float value) {
  return Float4{value, value, value, value};
}

// For wasm, the instructions are named. Left to itself, the compiler takes several for each of the first two,
// and engines choose between two doubles by a branch.
#ifdef __wasm_simd128__
inline Float4 lesser(Float4 a, Float4 b) {
  return __builtin_bit_cast(Float4,
                            wasm_f32x4_pmin(__builtin_bit_cast(v128_t, b), __builtin_bit_cast(v128_t, a)));
}

inline Float4 magnitude(Float4 values) {
  return __builtin_bit_cast(Float4, wasm_f32x4_abs(__builtin_bit_cast(v128_t, values)));
}

inline double greater(double a, double b) {
  return wasm_f64x2_extract_lane(wasm_f64x2_pmax(wasm_f64x2_splat(a), wasm_f64x2_splat(b)), 0);
}
#else
inline Float4 lesser(Float4 a, Float4 b) {
  return a < b ? a : b;
}

inline Float4 magnitude(Float4 values) {
  return __builtin_bit_cast(Float4, __builtin_bit_cast(Int4, values) & INT32_MAX);
}

inline double greater(double a, double b) {
  return a < b ? b : a;
}
#endif

/// tanh to within 1e-4, as its Padé approximant of order [7/6]. Those of the C libraries differ in the last
/// bit.
inline Float4 tanhOf(Float4 x) {
  const Float4 limit = splat(4.97F);  // Where the approximant reaches 1.
  x = x < limit ? x : limit;
  x = x > -limit ? x : -limit;
  const Float4 x2 = x * x;
  const Float4 x4 = x2 * x2;
  return x * ((135135.0F + 17325.0F * x2) + x4 * (378.0F + x2)) /
         ((135135.0F + 62370.0F * x2) + x4 * (3150.0F + 28.0F * x2));
}

inline Float4 sigmoidOf(Float4 x) {
  return 0.5F + 0.5F * tanhOf(0.5F * x);
}

}  // namespace snugpack
