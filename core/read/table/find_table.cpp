#include <utility>

#include "../text/text.hpp"
#include "../typed/typed_line.hpp"
#include "table.hpp"

namespace snugpack::read {
namespace {

constexpr std::size_t kMostTitles = 100;

std::vector<Row> sampleOf(Rows rows) {
  std::vector<Row> sample;
  Row row;
  for (std::size_t i = 0; i < kSampleRows && rows.next(row); ++i) {
    if (looksLikePart(row)) sample.push_back(row);
  }
  return sample;
}

std::vector<Column> columnsOf(const Row& header) {
  std::vector<Column> columns;
  columns.reserve(header.cells.size());
  for (const std::string& name : header.cells) columns.push_back({columnNamed(name), name});
  const auto measuresPart = [](const Column& c) { return isSide(c.role) || c.role == Role::Size; };
  if (anyOf(columns, measuresPart)) return columns;
  for (Column& column : columns) {
    if (column.stockSide != Role::Skip) column.role = column.stockSide;
  }
  return columns;
}

/// The last header before a row that fits it; titles and comments may look like headers too.
std::pair<std::optional<Table>, bool> findHeaderAndFit(Rows rows) {
  std::optional<Table> table;
  Row above;
  Row row;
  for (std::size_t i = 0; i < kMostTitles && rows.next(row); ++i) {
    if (table && table->fits(row)) return {table, true};
    const bool outranked = row.comment && table && table->header && !table->header->comment;
    if (!outranked && isHeader(row)) table = tableBelow(row, rows, above);
    above = row;
  }
  return {table, false};
}

/// Whether the row above the numbers has a name over each.
bool standsLikeHeader(const Row& row, const Row& first, char separator) {
  if (row.comment || row.count(holdsNumber) > 0) return false;
  if (separator == ' ' && row.cells.size() != first.cells.size()) return false;
  std::size_t named = 0;
  for (std::size_t i = 0; i < first.cells.size(); ++i) {
    if ((holdsNumber(first.cells[i]) || holdsSize(first.cells[i])) && !row.cell(i).empty()) ++named;
  }
  const auto isTitleWord = [](const std::string& name) {
    return isKnownWord(foldWords(name)) || hasDigit(name);
  };
  const auto isName = [](const std::string& name) {
    const Role role = columnNamed(name).role;
    return isSide(role) || role == Role::Quantity;
  };
  const bool isTitle = separator == ' ' && row.any(isTitleWord) && !row.any(isName);
  const bool overSizes = first.count(holdsSize) > 0 && row.filledCells() > 1 &&
                         row.cells.size() == first.cells.size() && row.count(holdsSize) == 0;
  return (named >= 2 || (named == 1 && overSizes)) && !isTitle;
}

/// A row of parts with a fault must not pass for a title.
bool mayBeFaultyPart(const Row& row, const Row& first) {
  if (row.comment || row.count(holdsNumber) == 0) return false;
  const bool lacksCell =
      row.cells.size() == first.cells.size() && row.count(holdsNumber) == row.filledCells();
  return lacksCell || row.filledCells() >= first.filledCells() ||
         (holdsNumber(row.cell(0)) && holdsNumber(first.cell(0)));
}

Table unnamedTable(Rows rows, const Row& first) {
  Table table{rows};
  std::optional<Row> above;
  Rows below = rows;
  for (Row row; rows.next(row) && row.line < first.line; table.body = rows) {
    const bool isSetting = columnNamed(row.cell(0)).role == Role::StripWidth;
    if (!isSetting && mayBeFaultyPart(row, first)) break;
    // A heading may stand between the header and the first part.
    if (above && row.filledCells() == 1 && standsLikeHeader(*above, first, rows.separator())) continue;
    above = row;
    below = rows;
  }
  if (!above || !standsLikeHeader(*above, first, rows.separator())) return table;
  return tableBelow(*above, below);
}

/// Lines such as "Door, 30x20, 4" are a typed list, unless they stand in columns below a header.
std::optional<Table> sizesBelowHeader(const Rows& rows) {
  const std::vector<Row> sample = sampleOf(rows);
  const auto inColumns = [&](const Row& row) {
    return row.count(holdsSize) > 0 && row.cells.size() == sample.front().cells.size();
  };
  if (sample.empty() || !allOf(sample, inColumns)) return std::nullopt;
  Table table = unnamedTable(rows, sample.front());
  return table.header ? std::optional(std::move(table)) : std::nullopt;
}

}  // namespace

std::string_view separatorsOf(std::string_view text) {
  const std::string_view first = trim(takeLine(text));
  const std::size_t sign = first.find('=');
  const bool declared = sign <= 4 && sign + 1 < first.size() && foldWords(first.substr(0, sign)) == "sep";
  return declared ? first.substr(sign + 1, 1) : "\t;|, ";
}

std::size_t linesWithSize(std::string_view text, std::size_t lines) {
  std::size_t count = 0;
  for (; lines > 0 && !text.empty(); --lines) count += mentionsSize(takeLine(text)) ? 1U : 0U;
  return count;
}

bool looksLikePart(const Row& row) {
  if (row.comment || row.any(holdsTotal)) return false;
  return row.count(holdsNumber) >= 2 || row.count(holdsSize) >= 1;
}

Table tableBelow(const Row& header, const Rows& body, const Row& above) {
  Table table{body, header, columnsOf(header)};
  const bool merged = above.line + 1 == header.line && above.filledCells() > 1;
  Rows rest = body;
  Row below;
  const bool mayGiveUnits = rest.next(below) && below.count(holdsNumber) == 0;
  // A merged cell above spans the columns up to the next.
  ColumnName spanning;
  for (std::size_t i = 0; i < table.columns.size(); ++i) {
    Column& column = table.columns[i];
    if (merged && !above.cell(i).empty()) {
      spanning = columnNamed(above.cell(i));
      if (column.name.empty() && spanning.known && spanning.role != Role::Size)
        column = {spanning, std::string(above.cell(i))};
    }
    if (column.unit == Unit::None) column.unit = spanning.unit;
    if (!isSide(column.role) && column.role != Role::Size) continue;
    table.ofStock = table.ofStock || (column.stockSide != Role::Skip && column.rank == 0);
    if (const Unit unit = mayGiveUnits ? unitNamed(below.cell(i)) : Unit::None; unit != Unit::None) {
      column.unit = unit;
      table.body = rest;
    }
  }
  return table;
}

bool isHeader(const Row& row) {
  if (row.filledCells() < 2 || row.count(holdsNumber) > 0 || row.count(holdsSize) > 0) return false;
  const Table table{Rows({}, ' '), {}, columnsOf(row)};
  return table.sides() >= 2 || table.find(Role::Size) || table.hasPositions();
}

std::optional<Table> findNamedTable(std::string_view text) {
  std::optional<Table> best;
  for (const char separator : separatorsOf(text)) {
    auto [table, fits] = findHeaderAndFit(Rows(text, separator));
    if (!table) continue;
    // A sentence may name both sides too: "Width and height in mm".
    const auto isName = [](const Column& column) { return column.known || column.countsIfWhole; };
    const std::vector<Column>& columns = table->columns;
    if (separator == ' ') {
      const std::vector<Row> sample = sampleOf(table->body);
      const bool aligned = !sample.empty() && sample.front().cells.size() == columns.size();
      const bool joinsNames = table->find(Role::X) && linesWithSize(text) > 0;
      if (joinsNames || ((!allOf(columns, isName) || table->sides() < 2) && !aligned)) continue;
    }
    // With no row that fits, a clear header still gives a better error than none.
    const bool clear =
        table->sides() >= 2 && !table->header->comment && (separator != ' ' || linesWithSize(text) == 0);
    if (fits || (!best && clear)) best = std::move(table);
    if (fits) break;
  }
  return best;
}

std::optional<Table> findUnnamedTable(std::string_view text, const ReadOptions& options) {
  const bool sizeInCell = contains(rolesNamed(options.columns), Role::Size);
  const std::size_t typedLines = sizeInCell ? 0 : linesWithSize(text);
  char chosen = 0;
  std::vector<Row> best;
  for (const char separator : separatorsOf(text)) {
    if (separator != ' ') {
      if (std::optional<Table> table = sizesBelowHeader(Rows(text, separator))) return table;
    }
    std::vector<Row> sample = sampleOf(Rows(text, separator));
    std::erase_if(sample, [&](const Row& row) {
      if (sizeInCell) return row.count(holdsSize) == 0 || row.cells.size() < options.columns.size();
      // Split at its commas, 12,5x18,5 is two numbers and a size.
      return row.count(holdsNumber) < 2 || (separator == ',' && row.count(holdsSize) > 0);
    });
    const bool onlyNumbers =
        allOf(sample, [](const Row& row) { return row.count(holdsNumber) == row.cells.size(); });
    // Commas in rows of numbers that are parted by spaces are decimal commas.
    const bool beatsCommas = separator == ' ' && chosen == ',' && onlyNumbers && sample.size() == best.size();
    const bool typed = separator == ' ' ? typedLines * 2 >= sample.size() : typedLines > sample.size();
    if (!typed && (sample.size() > best.size() || beatsCommas)) {
      best = std::move(sample);
      chosen = separator;
    }
  }
  if (best.empty()) return std::nullopt;
  return unnamedTable(Rows(text, chosen), best.front());
}

std::optional<Table> findTableAmong(const Rows& rows, const ReadOptions& options) {
  if (auto [table, fits] = findHeaderAndFit(rows); fits) return std::move(table);
  Rows body = rows;
  Row first;
  if (!body.next(first)) return std::nullopt;
  if (first.count(holdsNumber) == 0 && first.count(holdsSize) == 0) return tableBelow(first, body);
  const bool typed = mentionsSize(first.joined('\t')) && !contains(rolesNamed(options.columns), Role::Size);
  return typed ? std::nullopt : std::optional(Table{rows});
}

}  // namespace snugpack::read
