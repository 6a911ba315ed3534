#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <type_traits>

#include "problem/cost.hpp"
#include "problem/error.hpp"
#include "values.hpp"

// Small structs as plain objects, both ways. A struct lists its fields once, in an overload of `fieldsOf`,
// and an enum its names in `kNames`.
namespace snugpack::js {

template <typename Enum>
inline constexpr std::nullptr_t kNames{};

/// How decimals cross: with all their digits, as strings, or as the nearest doubles.
enum class Digits { Exact, Nearest };

class RecordWriter {
 public:
  explicit RecordWriter(Digits digits) : digits_(digits) {}

  template <typename T>
  void operator()(const char* name, T& field) {
    record_.set(name, valueOf(field));
  }

  template <typename T>
  void operator()(const char* name, std::optional<T>& field) {
    if (field) (*this)(name, *field);
  }

  template <typename T>
  val valueOf(std::vector<T>& rows) const {
    val array = val::array();
    for (T& row : rows) array.call<void>("push", valueOf(row));
    return array;
  }

  template <typename T>
  val valueOf(T& value) const {
    if constexpr (std::is_same_v<T, bool> || std::is_same_v<T, std::string>) {
      return val(value);
    } else if constexpr (std::is_arithmetic_v<T>) {
      return val(static_cast<double>(value));
    } else if constexpr (std::is_enum_v<T>) {
      return val(kNames<T>.at(static_cast<std::size_t>(value)));
    } else if constexpr (std::is_same_v<T, Decimal> || std::is_same_v<T, Cost>) {
      return digits_ == Digits::Exact ? val(value.toString()) : val(value.toDouble());
    } else {
      RecordWriter writer(digits_);
      fieldsOf(value, writer);
      return writer.record_;
    }
  }

 private:
  Digits digits_;
  val record_ = val::object();
};

/// A field that is absent keeps its default.
class RecordReader {
 public:
  explicit RecordReader(val record) : record_(std::move(record)) {}

  template <typename T>
  void operator()(const char* name, T& field) const {
    if (const val source = record_[name]; !isAbsent(source)) read(source, field);
  }

  template <typename T>
  static void read(const val& source, std::optional<T>& value) {
    value = T{};
    read(source, *value);
  }

  template <typename T>
  static void read(const val& source, std::vector<T>& rows) {
    for (const val& row : elementsOf(source)) read(row, rows.emplace_back());
  }

  template <typename T>
  static void read(const val& source, T& value) {
    if constexpr (std::is_same_v<T, bool>) {
      value = source.isTrue();
    } else if constexpr (std::is_same_v<T, std::string>) {
      value = textOf(source);
    } else if constexpr (std::is_arithmetic_v<T>) {
      value = static_cast<T>(val::global("Number")(source).as<double>());
    } else if constexpr (std::is_enum_v<T>) {
      const std::string name = textOf(source);
      const auto found = std::find(kNames<T>.begin(), kNames<T>.end(), name);
      if (found == kNames<T>.end()) throw InputError('"' + name + "\" is not a known value.");
      value = static_cast<T>(found - kNames<T>.begin());
    } else if constexpr (std::is_same_v<T, Decimal>) {
      value = Decimal::parseExact(textOf(source));
    } else if constexpr (std::is_same_v<T, Cost>) {
      value = Cost::parse(textOf(source));
    } else {
      RecordReader reader(source);
      fieldsOf(value, reader);
    }
  }

 private:
  val record_;
};

template <typename T>
val toRecord(T value, Digits digits) {
  return RecordWriter(digits).valueOf(value);
}

template <typename T>
T fromRecord(const val& source) {
  T value{};
  RecordReader::read(source, value);
  return value;
}

}  // namespace snugpack::js
