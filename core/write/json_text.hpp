#pragma once

#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "problem/plan.hpp"
#include "write/text.hpp"

// JSON is written directly, since a library would pass the exact decimals through doubles.
namespace snugpack {

std::string jsonString(std::string_view text);

/// Without spaces, since it may have thousands of points.
std::string jsonOutline(const std::vector<Ring>& outline);

inline const char* jsonBool(bool value) {
  return value ? "true" : "false";
}

inline const char* jsonDirection(Direction direction) {
  return direction == Direction::Across ? R"("across")" : R"("along")";
}

template <typename Rectangle>
void appendRectangle(std::string& out, const Rectangle& box) {
  append(out, R"({"x": )", box.x.toString(), R"(, "y": )", box.y.toString(), R"(, "w": )", box.w.toString(),
         R"(, "h": )", box.h.toString(), '}');
}

/// Writes an object with a member on each line. The elements of its lists are indented below it.
class Block {
 public:
  Block(std::string& out, const std::string& indent) : out_(out), indent_(indent), inner_(indent + "  ") {
    out_ += '{';
  }

  /// Starts a member, and gives the indent of its value.
  const std::string& key(const char* name) {
    append(out_, std::exchange(separator_, ",\n"), inner_, '"', name, "\": ");
    return inner_;
  }

  void value(const char* name, std::string_view json) {
    key(name);
    out_ += json;
  }

  void textUnlessEmpty(const char* name, const std::string& text) {
    if (!text.empty()) value(name, jsonString(text));
  }

  template <typename Element, typename Append>
  void list(const char* name, const std::vector<Element>& elements, Append appendElement) {
    value(name, "[");
    const char* separator = "\n";
    for (const Element& element : elements) {
      append(out_, std::exchange(separator, ",\n"), inner_, "  ");
      appendElement(out_, element);
    }
    if (!elements.empty()) append(out_, '\n', inner_);
    out_ += ']';
  }

  void close() { append(out_, '\n', indent_, '}'); }

 private:
  std::string& out_;
  std::string indent_;
  std::string inner_;
  const char* separator_ = "\n";
};

/// Adds the members of a job's file.
void addJob(Block& file, const Job& job);

}  // namespace snugpack
