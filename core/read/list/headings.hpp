#pragma once

#include "../size/part_list.hpp"

namespace snugpack::read {

/// What a heading announces. Aside is a summary, hardware, notes and the like.
enum class Topic : std::uint8_t { None, Parts, Stock, Aside };

/// Whether parts are to be expected under it.
inline bool isUsual(Topic topic) {
  return topic == Topic::None || topic == Topic::Parts;
}

/// What a text names of a material: "Doors (18 mm birch)" has the name "18 mm birch". It has a thickness only
/// if that stands apart, and the name has none.
Material materialIn(std::string_view text);

/// The headings that hold at a line, as a file is walked.
class Headings {
 public:
  /// `level` is that of Markdown's heading, or 0 for any other. Gives whether it names a material.
  bool enter(std::string_view heading, std::size_t level, bool markdown);
  /// Words alone do not end the topic of stock, or its sheets would be taken for parts.
  void passLine(bool hasSizes) {
    linesSinceTopic_ += hasSizes || topic() != Topic::Stock ? 1 : 0;
    awaitsParts_ = awaitsParts_ && !hasSizes;
  }
  /// Ends the topic of a heading with no marks.
  void passBlankLine();

  /// Under a heading of stock that has no marks, # starts a comment, unless a word or two name what follows.
  bool takesAsComment(std::string_view line) const;
  Topic topic() const { return scopes_.back().topic; }
  bool ofOffcuts() const { return topic() == Topic::Stock && scopes_.back().offcuts; }
  std::string material() const { return scopes_.back().material.toString(); }

 private:
  struct Scope {
    std::size_t level = 0;
    Topic topic = Topic::None;
    Material material{};
    bool offcuts = false;
  };

  std::vector<Scope> scopes_{Scope{}};
  std::size_t linesSinceTopic_ = 0;
  bool awaitsParts_ = false;  ///< A thickness was named, and no part is of it yet.
};

}  // namespace snugpack::read
