#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "../../problem/decimal.hpp"
#include "../text/place.hpp"
#include "../text/text.hpp"

namespace snugpack::read {

/// A JSON value that knows its place in the document, which must outlive it. Numbers stay text until they
/// are asked for, so they are exact. A list keeps no elements: `forEach` parses them one at a time, so a
/// million parts take no more memory than one. Every accessor throws InputError for a value of another kind.
class Json {
 public:
  enum class Kind : std::uint8_t { Null, Boolean, Number, String, List, Object };

  static bool startsLikeJson(std::string_view text);
  /// Checks the syntax of the whole document.
  static Json parse(std::string_view document);

  bool is(Kind kind) const { return kind_ == kind; }
  const std::string& key() const { return key_; }
  std::string_view document() const { return document_; }
  Place place() const { return placeOf(document_, begin_); }
  std::size_t offset() const { return begin_; }
  /// The value as it is written.
  std::string_view source() const { return document_.substr(begin_, end_ - begin_); }

  const std::vector<Json>& members() const;
  /// Null if the key is absent or its value is null.
  const Json* find(std::string_view key) const;
  const Json& at(std::string_view key) const;

  /// The length of a list.
  std::size_t size() const;
  void forEach(const std::function<void(const Json&)>& visit) const;

  bool boolean() const;
  /// A string, or a number as it is written.
  std::string text() const;
  /// A number, or a string that holds one.
  template <typename Number>
  Number number(Number (*parseText)(std::string_view)) const {
    if (!is(Kind::String)) expect(Kind::Number, "a number");
    try {
      return parseText(is(Kind::String) ? trim(string_) : source());
    } catch (const InputError& error) {
      fail(name() + ": " + error.what(), error.code);
    }
  }
  /// Without float noise.
  Decimal decimal() const { return number(Decimal::parse); }
  /// The same with every digit.
  Decimal exactDecimal() const { return number(Decimal::parseExact); }
  std::int64_t whole() const;

  [[noreturn]] void fail(const std::string& cause, const std::string& code = "invalid") const;

 private:
  class Builder;

  void expect(Kind kind, const char* what) const;
  std::string name() const;

  Kind kind_ = Kind::Null;
  std::string_view document_;
  std::size_t begin_ = 0;
  std::size_t end_ = 0;
  std::size_t size_ = 0;
  std::string key_;
  std::string string_;
  std::vector<Json> members_;
};

}  // namespace snugpack::read
