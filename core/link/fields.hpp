#pragma once

#include <algorithm>
#include <limits>
#include <optional>
#include <string>
#include <utility>

#include "link/payload.hpp"
#include "link/range_coder.hpp"

namespace snugpack::link {

/// Decimal's own range.
inline constexpr Integer kMaxTicks = Decimal::kTicksPerUnit * 1'000'000'000'000'000'000;

inline Integer greatestDivisor(Integer a, Integer b) {
  while (b != 0) a = std::exchange(b, a % b);
  return a;
}

inline Integer product(Integer count, Integer step) {
  if (step <= 0 || (count < 0 ? -count : count) > kMaxTicks / step) throwDamaged();
  return count * step;
}

inline Integer sum(Integer a, Integer b) {
  Integer result = 0;
  if (__builtin_add_overflow(a, b, &result) || result < 0 || result >= kMaxTicks) throwDamaged();
  return result;
}

/// Learns how many zeros the ticks of decimals end in, and the magnitude of their other digits.
class Decimals {
 public:
  Decimal code(auto& coder, Decimal value) {
    Integer digits = value.ticks();
    unsigned zeros = 0;
    for (; digits != 0 && zeros < kMostZeros && digits % 10 == 0; digits /= 10) ++zeros;
    digits = product(digits_.codeSigned(coder, digits), 1);
    if (digits == 0) return {};
    for (zeros = zeros_.code(coder, zeros); zeros > 0; --zeros) digits = product(digits, 10);
    return Decimal::fromTicks(digits);
  }

 private:
  static constexpr unsigned kMostZeros = Decimal::kPlaces;

  Numbers digits_;
  Symbols<5> zeros_;
};

/// The kinds of value in a payload. Here and in the formats built on it, each function writes its argument or
/// reads into it, as the Coder does.
template <typename Coder>
class Fields {
 public:
  Coder coder;
  Numbers settings;  ///< For numbers that come once.

  explicit Fields(Coder start) : coder(std::move(start)) {}

  bool codeFlag(bool flag) { return coder.code(flags_, flag); }

  /// One of the two values of an enumeration.
  template <typename Enum>
  void codeChoice(Enum& value, Enum first, Enum second) {
    value = codeFlag(value == second) ? second : first;
  }

  /// Whether there is a value, and then the value.
  template <typename Value, typename Code>
  void codeOptional(std::optional<Value>& value, Code codeValue) {
    if (!codeFlag(value.has_value())) return;
    Value present = value.value_or(Value{});
    codeValue(present);
    value = present;
  }

  /// The `cuts`, `stages` and `firstCut` of a job or of CuttingRules.
  template <typename Rules>
  void codeCutting(Rules& rules) {
    codeChoice(rules.cuts, Cuts::Free, Cuts::Guillotine);
    codeOptional(rules.stages,
                 [&](int& stages) { stages = codeCount(settings, stages, std::numeric_limits<int>::max()); });
    codeOptional(rules.firstCut,
                 [&](Direction& first) { codeChoice(first, Direction::Across, Direction::Along); });
  }

  /// A number of 0 or more that has no grid in common with others.
  void codeDecimal(Decimal& value) {
    codeMultiple(settings, value, codeGrid(std::max<Integer>(value.ticks(), 1)));
  }

  /// An index below `size`.
  std::int32_t codeIndex(Numbers& numbers, Integer index, std::size_t size) {
    index = numbers.code(coder, index);
    if (index >= static_cast<Integer>(size)) throwDamaged();
    return static_cast<std::int32_t>(index);
  }

  /// A step that many numbers are multiples of, as digits and a power of ten.
  Integer codeGrid(Integer grid) {
    Integer zeros = 0;
    for (; grid > 0 && grid % 10 == 0; grid /= 10) ++zeros;
    grid = settings.code(coder, grid);
    if (grid == 0) throwDamaged();
    for (zeros = settings.code(coder, zeros); zeros > 0; --zeros) grid = product(10, grid);
    return grid;
  }

  void codeMultiple(Numbers& numbers, Decimal& value, Integer grid) {
    value = Decimal::fromTicks(product(numbers.code(coder, value.ticks() / grid), grid));
  }

  int codeCount(Numbers& numbers, Integer count, int limit) {
    count = numbers.code(coder, count);
    if (count > limit) throwTooLarge();
    return static_cast<int>(count);
  }

  /// Labels often begin as the one before them does.
  void codeText(std::string& text, const std::string& before) {
    const auto common = std::mismatch(text.begin(), text.end(), before.begin(), before.end()).first;
    const int kept = codeCount(keptBytes_, common - text.begin(), textLeft_);
    const int added = codeCount(addedBytes_, text.end() - common, textLeft_ - kept);
    if (std::cmp_greater(kept, before.size())) throwDamaged();
    textLeft_ -= kept + added;
    if (Coder::kReads) text = before.substr(0, kept) + std::string(added, '\0');
    for (int i = kept; i < kept + added; ++i) {
      text[i] = static_cast<char>(bytes_.code(coder, static_cast<unsigned char>(text[i])));
    }
  }

  /// Counts text that the payload repeats by reference.
  void countText(const std::string& text) {
    if (std::cmp_greater(text.size(), textLeft_)) throwTooLarge();
    textLeft_ -= static_cast<int>(text.size());
  }

 private:
  int textLeft_ = kMaxAllText;
  Numbers keptBytes_, addedBytes_;
  Symbols<8> bytes_;
  Odds flags_;
};

}  // namespace snugpack::link
