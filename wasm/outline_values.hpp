#pragma once

#include "field_values.hpp"
#include "read/outline_text.hpp"

// The texts in the columns `outline` and `angles` of src/job-columns.ts.
namespace snugpack::js {

/// Every call reads every outline, so this takes one pass where the reader of files takes one for each level.
class OutlineScanner {
 public:
  explicit OutlineScanner(std::string_view json) : rest_(json) {}

  std::vector<Ring> rings() {
    std::vector<Ring> all;
    list([&] {
      all.emplace_back();
      list([&] { all.back().push_back(point()); });
    });
    if (!rest_.empty()) refuse();
    return all;
  }

 private:
  static constexpr std::string_view kBlanks = " \t\r\n";

  [[noreturn]] static void refuse() {
    throw InputError("It must be a list of rings, each a list of points: [[[0, 0], [4, 0], [0, 3]]].");
  }

  void skipBlanks() { rest_.remove_prefix(std::min(rest_.find_first_not_of(kBlanks), rest_.size())); }

  bool take(char mark) {
    skipBlanks();
    if (!rest_.starts_with(mark)) return false;
    rest_.remove_prefix(1);
    skipBlanks();
    return true;
  }

  void expect(char mark) {
    if (!take(mark)) refuse();
  }

  void list(const auto& readElement) {
    expect('[');
    readElement();
    while (take(',')) readElement();
    expect(']');
  }

  Decimal coordinate() {
    const std::string_view text = rest_.substr(0, rest_.find_first_of(",] \t\r\n"));
    rest_.remove_prefix(text.size());
    return readCoordinate(text);
  }

  Vertex point() {
    expect('[');
    const Decimal x = coordinate();
    expect(',');
    const Decimal y = coordinate();
    expect(']');
    return {x, y};
  }

  std::string_view rest_;
};

/// Runs `read`, and blames what it throws on a field.
auto readField(const char* field, Owner owner, const auto& read) {
  try {
    return read();
  } catch (const InputError& error) {
    owner.fail(field, std::string(": ") + error.what(), error.code);
  }
}

/// From the text of a column, or from an array, whose text is the same.
inline Angles anglesIn(const std::string& text, Owner owner = {}) {
  return readField("angles", owner, [&] { return readAngles(text); });
}

inline std::optional<Angles> optionalAngles(const val& value) {
  return isAbsent(value) ? std::nullopt : std::optional(anglesIn(textOf(value)));
}

inline std::string anglesText(const Angles& angles) {
  std::string text = angles.any ? "any" : "";
  for (const Decimal angle : angles.degrees) text += (text.empty() ? "" : ",") + angle.toString();
  return text;
}

inline val toJs(const Angles& angles) {
  return angles.any ? val("any")
                    : arrayOf(angles.degrees, [](Decimal angle) { return val(angle.toDouble()); });
}

}  // namespace snugpack::js
