#pragma once

#include <optional>
#include <string_view>

#include "../size/measure.hpp"
#include "../text/place.hpp"
#include "../text/words.hpp"
#include "role.hpp"

namespace snugpack::read {

inline bool holdsNumber(std::string_view cell) {
  return parseMeasure(cell).has_value();
}
inline double valueIn(std::string_view cell) {
  return parseMeasure(cell).value_or(Measure()).value.toDouble();
}
inline bool holdsSize(std::string_view cell) {
  return parseSize(cell).has_value();
}

/// The size and the words after it, of a cell such as "about 30 x 20 oak" in a column that is named as the
/// size.
std::pair<std::string_view, std::string_view> splitSizeCell(std::string_view cell);
bool holdsSizeAmongWords(std::string_view cell);

/// Whether a cell could be a quantity: "4", "4.00", "1,200" or "4 pcs".
bool holdsCount(std::string_view cell);

/// Whether a cell says that there is nothing to say: "n/a", or a dash.
bool holdsNothing(std::string_view cell);

/// Whether a cell is "Total" or the like, and nothing else.
bool holdsTotal(std::string_view cell);
inline bool startsWithTotal(std::string_view text) {
  return startsWithPhrase(text, Term::Total);
}

/// Whether a text has numbers side by side, as in "Door;600;400".
bool holdsSeveralNumbers(std::string_view cell);

/// Nothing for an empty cell. Throws InputError for one that says neither.
std::optional<bool> yesOrNoIn(std::string_view cell, Place place);

/// Whether a cell of a Rotate, Fixed or Grain column lets the part turn; nothing leaves it to the job.
std::optional<bool> turningIn(std::string_view cell, Role role, Place place,
                              std::string_view columnName = {});

}  // namespace snugpack::read
