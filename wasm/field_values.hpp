#pragma once

#include <cmath>

#include "problem/error.hpp"
#include "problem/job.hpp"
#include "values.hpp"

// The fields that a job, its stock and the options for reading have in common.
namespace snugpack::js {

/// The owner of a field, for the error that names it.
struct Owner {
  enum Kind { TheJob, APart, SomeStock } kind = TheJob;
  std::size_t index = 0;

  [[noreturn]] void fail(const char* field, const std::string& cause, const std::string& code) const {
    const std::string name = (kind == APart ? "part " : "stock ") + std::to_string(index + 1);
    const std::string message =
        std::string("The ") + field + " of " + (kind == TheJob ? "the job" : name) + cause;
    if (kind == APart) throw PartError(index, message, code);
    if (kind == SomeStock) throw StockError(index, message, code);
    throw InputError(message, code);
  }
};

inline Decimal sizeOf(const std::string& text, const char* field, Owner owner = {},
                      Decimal (*parse)(std::string_view) = Decimal::parse) {
  try {
    return parse(text);
  } catch (const InputError& error) {
    owner.fail(field, std::string(": ") + error.what(), error.code);
  }
}

inline std::optional<Decimal> optionalSize(const val& value, const char* field, Owner owner = {}) {
  return isAbsent(value) ? std::nullopt : std::optional(sizeOf(textOf(value), field, owner));
}

/// Clamped far beyond every limit, which `validate` then names.
inline std::int64_t wholeOf(double number, const char* field, Owner owner) {
  if (number != std::floor(number)) owner.fail(field, " is not a whole number.", "invalid");
  return static_cast<std::int64_t>(std::clamp(number, -1e15, 1e15));
}

inline std::optional<std::int64_t> optionalWhole(const val& value, const char* field, Owner owner = {}) {
  if (isAbsent(value)) return std::nullopt;
  return wholeOf(val::global("Number")(value).as<double>(), field, owner);
}

/// Whether the field is the second of its two words.
inline std::optional<bool> choiceOf(const val& source, const char* field, const char* first,
                                    const char* second) {
  const auto word = optionalText(source[field]);
  if (!word) return std::nullopt;
  if (word == first || word == second) return word == second;
  throw InputError(std::string(field) + " must be \"" + first + "\" or \"" + second + "\".");
}

inline std::optional<Cuts> cutsOf(const val& source) {
  const auto guillotine = choiceOf(source, "cuts", "free", "guillotine");
  return guillotine ? std::optional(*guillotine ? Cuts::Guillotine : Cuts::Free) : std::nullopt;
}

inline std::optional<Direction> directionOf(const val& source, const char* field) {
  const auto along = choiceOf(source, field, "across", "along");
  return along ? std::optional(*along ? Direction::Along : Direction::Across) : std::nullopt;
}

inline std::optional<int> stagesOf(const val& source) {
  const auto stages = optionalWhole(source["stages"], "number of stages");
  return stages ? std::optional<int>(std::clamp<std::int64_t>(*stages, 0, INT32_MAX)) : std::nullopt;
}

inline std::optional<Direction> firstCutOf(const val& source) {
  return directionOf(source, "firstCut");
}

inline std::int32_t indexOf(const val& value, const char* field, Owner owner = {}) {
  return static_cast<std::int32_t>(
      std::clamp<std::int64_t>(optionalWhole(value, field, owner).value_or(-1), -1, INT32_MAX));
}

/// From one size for all sides, or an object of sides.
inline std::optional<Margins> marginsOf(const val& margins, Owner owner = {}) {
  if (isAbsent(margins)) return std::nullopt;
  const auto side = [&](const char* name) {
    const bool even = margins.isString() || margins.isNumber();
    return optionalSize(even ? margins : margins[name], "margin", owner).value_or(Decimal());
  };
  return Margins{side("left"), side("right"), side("bottom"), side("top")};
}

inline val toJs(const Margins& margins) {
  if (margins.even()) return val(margins.left.toString());
  return object({{"left", val(margins.left.toString())},
                 {"right", val(margins.right.toString())},
                 {"bottom", val(margins.bottom.toString())},
                 {"top", val(margins.top.toString())}});
}

inline val toJs(Direction direction) {
  return val(direction == Direction::Along ? "along" : "across");
}

/// Of a job or of CuttingRules.
template <typename Rules>
void readCutting(const val& source, Rules& rules) {
  rules.cuts = cutsOf(source).value_or(Cuts::Free);
  rules.stages = stagesOf(source);
  rules.firstCut = firstCutOf(source);
  if (choiceOf(source, "prefer", "work", "offcut").value_or(false)) rules.prefer = Preference::Offcut;
  const val least = source["minOffcut"];
  if (isAbsent(least)) return;
  const Decimal first = sizeOf(textOf(least[0]), "least offcut");
  const Decimal second = sizeOf(textOf(least[1]), "least offcut");
  rules.minOffcut = MinOffcut{std::min(first, second), std::max(first, second)};
}

/// Adds those that differ from their defaults.
template <typename Rules>
void addCutting(val& target, const Rules& rules) {
  if (rules.cuts == Cuts::Guillotine) target.set("cuts", "guillotine");
  if (rules.stages) target.set("stages", *rules.stages);
  if (rules.firstCut) target.set("firstCut", toJs(*rules.firstCut));
  if (rules.prefer == Preference::Offcut) target.set("prefer", "offcut");
  if (rules.minOffcut) {
    target.set("minOffcut", val::array(std::vector{rules.minOffcut->shorter.toString(),
                                                   rules.minOffcut->longer.toString()}));
  }
}

}  // namespace snugpack::js
