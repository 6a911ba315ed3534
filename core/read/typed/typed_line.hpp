#pragma once

#include <optional>
#include <string_view>

#include "../size/part_list.hpp"

namespace snugpack::read {

struct TypedLine {
  WrittenPart part;
  std::optional<Measure> thickness;
  bool labelFirst = false;
  bool labelMayHoldCount = false;    ///< With no count on the line: "30x20 door 2".
  bool countMayBeLabel = false;      ///< "2024 calendar 30x20".
  bool countMayBeThousands = false;  ///< "1 250 x 600".
  bool countMayBeSide = false;       ///< "100 x 50mm x 25mm".
  bool countsSize = false;           ///< "2 x 410mm x 90mm".
  bool mayCountLength = false;       ///< "4 x 284mm".
};

/// Whether something like 30x20 stands anywhere in a text.
bool mentionsSize(std::string_view text);

/// Reads a line such as "4 x 30x20 poster". Nothing if it has no size. `options.columns` settles 30x20x3.
std::optional<TypedLine> readTypedLine(std::string_view text, int line, const ReadOptions& options);

}  // namespace snugpack::read
