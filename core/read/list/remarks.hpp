#pragma once

#include <optional>
#include <string_view>

#include "../size/listing.hpp"

namespace snugpack::read {

/// The unit that a line such as "All sizes are in mm" gives, or None.
Unit unitIn(std::string_view line);

/// A line that gives one number a name.
struct Setting {
  enum class Kind : std::uint8_t {
    StripWidth,  ///< "Roll width: 61 cm"
    Spacing,     ///< "Kerf 3 mm"
    PartWidth,   ///< "All strips are 2.5 in wide."
    Width,       ///< "Width: 600": the strip's, unless other sides show it to be that of some whole thing.
    OtherSide,
    Unused,  ///< "Margin: 10 mm", or several on one line.
  };

  Kind kind;
  WrittenNumber number;
};
std::optional<Setting> settingIn(std::string_view text, int line);

/// What a line such as "Bar length: 6000" or "Stock lengths: 4 x 6 m, 4.8 m" gives.
std::vector<WrittenStock> barsIn(std::string_view text, int line);

/// What a line such as "Sheet: 48 x 96" gives. `first` says that no part stands directly above it, without
/// which the line must be plainly one of stock.
std::optional<WrittenStock> stockIn(std::string_view text, int line, bool first);

}  // namespace snugpack::read
