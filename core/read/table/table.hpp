#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "../draft.hpp"
#include "cells.hpp"
#include "column_names.hpp"
#include "rows.hpp"

namespace snugpack::read {

inline constexpr std::size_t kSampleRows = 200;

struct Column : ColumnName {
  std::string name;  ///< As written, or empty.
};

/// Where a table starts in a text, and what its columns hold.
struct Table {
  Rows body;  ///< Stands before the first row of parts.
  std::optional<Row> header{};
  std::vector<Column> columns{};
  std::vector<Row> sample{};  ///< The first rows that look like parts.
  std::size_t rowCount = 0;
  std::optional<std::size_t> materialKind{};  ///< A column such as "Material type", whatever its role.
  bool ofStock = false;
  bool ofOffcuts = false;
  bool ofLengths = false;    ///< It gives no widths.
  bool labelsStock = false;  ///< A row labelled "Sheet" is stock.

  std::optional<std::size_t> find(Role role) const;
  /// Empty if no column has the role.
  std::string_view cell(const Row& row, Role role) const;
  /// That of a cell that has none of its own: its row's, or else its column's.
  Unit unitAt(const Row& row, std::size_t column) const;
  std::optional<Measure> measureAt(const Row& row, std::size_t column) const;

  std::size_t sides() const;
  bool hasPositions() const { return find(Role::X) && find(Role::Y); }
  /// Whether a row has sizes where the columns say.
  bool fits(const Row& row) const;
  Preview preview() const;
  /// A column's name in quotes, or its number.
  std::string nameOf(std::size_t column) const;
  [[noreturn]] void askColumns(const std::string& cause) const;

  /// How many cells of the sample pass a test.
  std::size_t count(std::size_t column, const auto& test) const {
    return countIf(sample, [&](const Row& row) { return static_cast<bool>(test(row.cell(column))); });
  }
  std::size_t filled(std::size_t column) const;
  /// One faulty cell does not change what a column is.
  bool mostly(std::size_t column, const auto& test) const {
    const std::size_t passed = count(column, test);
    return passed > 0 && passed * 2 >= filled(column);
  }
  bool holdsUnits(std::size_t column) const;
  bool holdsMaterials(std::size_t column) const;
  /// Whether a column numbers the rows, from 0 or 1.
  bool countsUp(std::size_t column) const;
};

/// Those that a table may have, in the order in which they are tried. Excel's first line "sep=;" leaves one.
std::string_view separatorsOf(std::string_view text);

/// The first table whose header names the sizes, if there is one. Its sample is empty.
std::optional<Table> findNamedTable(std::string_view text);

/// The table that has two numbers in a row, or a size below a header or where the user says that it is. Its
/// `header` is a row that stands like one, but whose names are unknown. Not a list of sizes written 30x20.
std::optional<Table> findUnnamedTable(std::string_view text, const ReadOptions& options);

/// The first table of either kind among rows that are known to be a table's.
std::optional<Table> findTableAmong(const Rows& rows, const ReadOptions& options);

/// The table below a header. A merged cell may have its name in the row `above`.
Table tableBelow(const Row& header, const Rows& body, const Row& above = {});

/// Of the first lines.
std::size_t linesWithSize(std::string_view text, std::size_t lines = kSampleRows);

/// Whether a row's cells name both sides of a part.
bool isHeader(const Row& row);
bool looksLikePart(const Row& row);

/// Leaves at most one column with each role, among them Width and Height, or Size. Else asks. `told` are the
/// user's names for the roles, if any.
void assignRoles(Table& table, const std::vector<std::string>& told, std::vector<std::string>& notes);

/// Asks about a column with no role that may change the job. One that can only be the label becomes it.
void checkOtherColumns(Table& table, std::vector<std::string>& notes);

/// Asks about, or refuses, first rows of a table with no header that may give the sheet and a count.
void checkFirstRows(const Table& table, bool told, Draft& draft);

inline constexpr std::string_view kNoSizes = "with no sizes";

/// Why a row below the header is left out, such as "as totals". Empty for one that is meant as a part or as
/// stock, even if it has a fault.
std::string_view reasonToLeaveOut(const Row& row, const Table& table);
bool isStock(const Row& row, const Table& table);

/// Refuses a part's row whose cells may not be under their names.
void checkAlignment(const Row& row, const Table& table);

/// For the user. Where the roles are not settled, they are the likeliest.
TableReading describe(const Table& table, bool settled);

}  // namespace snugpack::read
