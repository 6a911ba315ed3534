#pragma once

#include <cmath>

namespace snugpack {

/// The binary logarithm, to within 0.09. Unlike std::log2, it is the same on every platform.
inline double roughLog2(double value) {
  int exponent = 0;
  const double fraction = std::frexp(value, &exponent);
  return exponent + 2 * fraction - 2;
}

}  // namespace snugpack
