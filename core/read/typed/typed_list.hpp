#pragma once

#include <string>
#include <string_view>

#include "../size/listing.hpp"
#include "typed_line.hpp"

namespace snugpack::read {

/// Reads lines with a size such as 30x20 on each. All are shown to `survey`, then doubts are raised, and then
/// all are read. `heading` is their material.
class TypedList {
 public:
  /// A `title` such as "Qty x Length x Width" gives the order of the numbers.
  TypedList(Listing& listing, std::string_view title);

  void survey(std::string_view text, int line);
  void raiseDoubts();
  void read(std::string_view text, int line, const std::string& heading);
  std::string format() const;

 private:
  bool takesAsLength(const TypedLine& typed) const;

  Listing& listing_;
  std::vector<Role> told_;  ///< By the user, or else by the title.
  std::size_t parts_ = 0;
  std::size_t labelsFirst_ = 0;
  bool commaEndsEverySize_ = true;
  bool countsCountUp_ = true;
  bool countsSizes_ = false;
  bool countsLengths_ = true;
  Preview preview_;
  std::optional<TypedLine> first_;
};

/// Refuses a line with no size that looks like a part with a slip in it.
void checkHeading(std::string_view words, int line, bool amongParts, bool namesMaterial);

}  // namespace snugpack::read
