#pragma once

#include <cstdint>
#include <cstring>

#include "support/simd.hpp"

#if defined(__SSE2__) && !defined(__wasm_simd128__)
#include <emmintrin.h>
#endif

namespace snugpack::nest {

using Short8 = std::int16_t __attribute__((vector_size(16)));

inline Short8 loadEight(const std::int16_t* from) {
  Short8 values;
  std::memcpy(&values, from, sizeof values);
  return values;
}

inline Short8 lesserOf(Short8 a, Short8 b) {
  return a < b ? a : b;
}

/// Bit 2n is set if lane n of a comparison is true.
inline std::uint32_t evenBitsOf(Short8 truths) {
#ifdef __wasm_simd128__
  return wasm_i8x16_bitmask(__builtin_bit_cast(v128_t, truths)) & 0x5555U;
#elif defined(__SSE2__)
  return _mm_movemask_epi8(__builtin_bit_cast(__m128i, truths)) & 0x5555U;
#else
  std::uint32_t bits = 0;
  for (unsigned lane = 0; lane < 8; ++lane) bits |= (truths[lane] & 1U) << (2 * lane);
  return bits;
#endif
}

}  // namespace snugpack::nest
