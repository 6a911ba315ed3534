#pragma once

#include <cstddef>
#include <cstring>
#include <type_traits>

namespace snugpack {

/// `to = from` for inner loops. In wasm, assigning a struct of more than a few words is a `memory.copy`, for
/// which engines call out to their own `memmove`.
template <typename T, std::size_t kDone = 0>
[[gnu::always_inline]] inline void copyInline(T& to, const T& from) {
  static_assert(std::is_trivially_copyable_v<T>);
  constexpr std::size_t kBytes = sizeof(T) - kDone < 32 ? sizeof(T) - kDone : 32;
  std::memcpy(reinterpret_cast<char*>(&to) + kDone, reinterpret_cast<const char*>(&from) + kDone, kBytes);
  if constexpr (kDone + kBytes < sizeof(T)) copyInline<T, kDone + kBytes>(to, from);
}

}  // namespace snugpack
