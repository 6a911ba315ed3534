#pragma once

#include <cstdint>

#include "table.hpp"

namespace snugpack::read {

enum class RowKind : std::uint8_t {
  Part,
  Stock,
  Comment,
  Totals,
  Header,
  Remark,
  Disabled,
  Unwanted,
  NoPanel
};

/// What a row below the header is. A row that is meant as a part is one, even if it has a fault.
RowKind kindOf(const Row& row, const Table& table);

/// Why such rows are left out: "as totals".
std::string_view reasonToLeaveOut(RowKind kind);

/// Refuses a part's row whose cells may not be under their names.
void checkAlignment(const Row& row, const Table& table);

}  // namespace snugpack::read
