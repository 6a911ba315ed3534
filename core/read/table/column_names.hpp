#pragma once

#include <string_view>
#include <vector>

#include "../size/unit.hpp"
#include "../text/words.hpp"
#include "role.hpp"

namespace snugpack::read {

/// Of a name that only contains a known word, such as "Print width".
inline constexpr int kLooseRank = 5;

/// What the name of a column says about it.
struct ColumnName {
  Role role = Role::Skip;
  int rank = 0;  ///< Of several columns with one role, the highest is taken: "Cut length" before "Length".
  Unit unit = Unit::None;
  bool known = false;  ///< Also set for names such as "Price", which have no role but are no quantity either.
  bool countsIfWhole = false;    ///< "Pieces" or "Nombre": a quantity if its cells are whole numbers.
  bool mayCount = false;         ///< "No." or "Item num" may number the rows or count the pieces.
  bool mayBeMaterial = false;    ///< "Stock" or "Finish": the material if its cells name some.
  Role stockSide = Role::Skip;   ///< "Sheet width" is a width in a table of stock.
  std::vector<Role> sides;       ///< In the order of "Size (L x W x T)".
  bool toCut = false;            ///< "Raw length", and not the finished one.
  bool groupsWithPoint = false;  ///< In a language that writes a thousand as 1.000.
};

ColumnName columnNamed(std::string_view name);

/// That of each word, also of those that x joins in "LxWxT".
std::vector<Role> rolesIn(const Words& words);

}  // namespace snugpack::read
