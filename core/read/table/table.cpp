#include "table.hpp"

#include "../text/text.hpp"

namespace snugpack::read {

std::optional<std::size_t> Table::find(Role role) const {
  for (std::size_t i = 0; i < columns.size(); ++i) {
    if (columns[i].role == role) return i;
  }
  return std::nullopt;
}

std::string_view Table::cell(const Row& row, Role role) const {
  const std::optional<std::size_t> column = find(role);
  return column ? row.cell(*column) : std::string_view();
}

Unit Table::unitAt(const Row& row, std::size_t column) const {
  const Unit own = find(Role::Unit) ? unitNamed(cell(row, Role::Unit)) : Unit::None;
  return own != Unit::None ? own : columns[column].unit;
}

std::optional<Measure> Table::measureAt(const Row& row, std::size_t column) const {
  std::optional<Measure> measure = parseMeasure(row.cell(column));
  if (measure && measure->unit == Unit::None) measure->unit = unitAt(row, column);
  return measure;
}

std::size_t Table::sides() const {
  return countIf(columns, [](const Column& c) { return isSide(c.role); });
}

bool Table::fits(const Row& row) const {
  std::size_t numbers = 0;
  for (std::size_t i = 0; i < columns.size(); ++i) {
    const Role role = columns[i].role;
    if (role == Role::Size && holdsSizeAmongWords(row.cell(i))) return true;
    if ((isSide(role) || (role == Role::Size && !columns[i].sides.empty()) || role == Role::X ||
         role == Role::Y) &&
        holdsNumber(row.cell(i)))
      ++numbers;
    // 300 | x | 700
    if (role == Role::Size && holdsNumber(row.cell(i)) && isOneOf(foldWords(row.cell(i + 1)), "x|х"))
      numbers += 2;
  }
  return numbers >= 2 && !row.comment;
}

std::size_t Table::filled(std::size_t column) const {
  return count(column, [](std::string_view cell) { return !cell.empty(); });
}

bool Table::holdsUnits(std::size_t column) const {
  return mostly(column, [](std::string_view cell) { return unitNamed(cell) != Unit::None; });
}

bool Table::holdsMaterials(std::size_t column) const {
  return mostly(column, [](std::string_view cell) { return anyMeans(wordsIn(cell), Term::Substance); });
}

bool Table::countsUp(std::size_t column) const {
  const std::int64_t first = sample.empty() ? -1 : wholeIn(sample.front().cell(column)).value_or(-1);
  for (std::size_t i = 0; i < sample.size(); ++i) {
    if (wholeIn(sample[i].cell(column)) != first + static_cast<std::int64_t>(i)) return false;
  }
  return first == 0 || first == 1;
}

Preview Table::preview() const {
  Preview rows;
  if (header) addToPreview({header->cells.begin(), header->cells.end()}, rows);
  for (const Row& row : sample) {
    if (rows.size() < kPreviewRows) addToPreview({row.cells.begin(), row.cells.end()}, rows);
  }
  return rows;
}

std::string Table::nameOf(std::size_t column) const {
  const bool named = column < columns.size() && !columns[column].name.empty();
  return named ? quote(columns[column].name) : std::to_string(column + 1);
}

void Table::askColumns(const std::string& cause) const {
  const int line = header ? header->line : sample.empty() ? 0 : sample.front().line;
  ask("needs-columns", {line},
      cause +
          " Say what each column holds, or name the columns in a first row, such as Width, Height, Quantity.",
      {}, preview());
}

}  // namespace snugpack::read
