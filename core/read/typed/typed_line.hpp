#pragma once

#include <optional>
#include <string_view>

#include "../size/part_list.hpp"
#include "../table/role.hpp"

namespace snugpack::read {

struct TypedLine {
  WrittenPart part;
  Material material;
  std::vector<std::string_view> guesses;  ///< Each makes a note.
  bool labelFirst = false;
  bool countsSize = false;      ///< "2 x 410mm x 90mm".
  bool mayCountLength = false;  ///< "4 x 284mm".
};

/// Takes a count such as "x4", "(4 pcs)" or "(make 4)" off either end of a label.
std::optional<Measure> takeCountFrom(std::string_view& label);

/// Whether something like 30x20 stands anywhere in a text.
bool mentionsSize(std::string_view text);

/// Reads a line such as "4 x 30x20 poster". Nothing if it has no size. `told` settles 30x20x3.
std::optional<TypedLine> readTypedLine(std::string_view text, int line, const std::vector<Role>& told);

}  // namespace snugpack::read
