#include <array>

#include "../typed/typed_line.hpp"
#include "table.hpp"

namespace snugpack::read {
namespace {

void rename(Table& table, Role from, Role to) {
  for (Column& column : table.columns) {
    if (column.role == from) column.role = to;
  }
}

/// Keeps the best column of each role. Two equally good ones that would change the job are a question.
void keepBestOfEachRole(Table& table) {
  for (std::size_t i = 0; i < table.columns.size(); ++i) {
    Column& column = table.columns[i];
    const std::size_t first = table.find(column.role).value_or(i);
    if (column.role == Role::Skip || first == i) continue;
    Column& rival = table.columns[first];
    const bool matters =
        contains(std::array{Role::Width, Role::Height, Role::Length, Role::Quantity}, column.role);
    const auto rankOf = [&](std::size_t at) { return table.filled(at) > 0 ? table.columns[at].rank : -1; };
    const bool bettered = anyOf(table.columns, [&](const Column& other) {
      return other.role == column.role && other.rank > column.rank;
    });
    const bool differ = anyOf(table.sample, [&](const Row& row) { return row.cell(i) != row.cell(first); });
    if (matters && rankOf(i) == rankOf(first) && !bettered && differ) {
      table.askColumns("The columns " + table.nameOf(first) + " and " + table.nameOf(i) +
                       " seem to hold the same thing.");
    }
    Column& loser = rankOf(i) > rankOf(first) ? rival : column;
    // A word that we do not know, as in "Padded width", may make it the size to cut.
    if (matters && loser.rank == kLooseRank) loser.known = false;
    loser.role = Role::Skip;
  }
}

/// Whether a column is far below both sides of every part; farther, if it has several values.
bool isThickness(const Table& table, std::size_t column, std::size_t a, std::size_t b) {
  const auto isFirst = [&](std::string_view cell) { return cell == table.sample.front().cell(column); };
  const double ratio = table.count(column, isFirst) == table.sample.size() ? 2 : 3;
  return allOf(table.sample, [&](const Row& row) {
    const std::optional<Measure> thickness = table.measureAt(row, column);
    if (!thickness || mayBeThousands(*thickness)) return false;
    const auto isFarAbove = [&](std::size_t side) {
      const std::optional<Measure> size = table.measureAt(row, side);
      return size && lengthIn(thickness->unit, *size) > ratio * thickness->value.toDouble();
    };
    return isFarAbove(a) && isFarAbove(b);
  });
}

bool holdsTimes(const Table& table, std::size_t column) {
  return table.mostly(column, [](std::string_view cell) { return isOneOf(foldWords(cell), "x|х"); });
}

/// For a size that takes several cells: 300 | x | 700.
void spreadSize(Table& table, std::size_t first) {
  const Column size = table.columns[first];
  const std::array<Role, 3> usual = {Role::Width, Role::Height, Role::Thickness};
  for (std::size_t side = 0, i = first; side < usual.size() && i < table.columns.size(); ++side, i += 2) {
    if (side > 0 && !holdsTimes(table, i - 1)) break;
    if (side > 0) table.columns[i - 1] = {columnNamed("#"), {}};
    table.columns[i] = size;
    table.columns[i].role = side < size.sides.size() ? size.sides[side] : usual[side];
  }
}

/// Makes Width and Height of the two sides that the header names.
void chooseSides(Table& table, std::vector<std::string>& notes) {
  std::vector<std::size_t> sides;
  for (const Role role : {Role::Width, Role::Length, Role::Height, Role::Depth}) {
    const std::optional<std::size_t> column = table.find(role);
    if (column) sides.push_back(*column);
  }
  for (std::size_t i = sides.size(); i-- > 0 && sides.size() > 2;) {
    if (table.mostly(sides[i], holdsNumber)) continue;
    table.columns[sides[i]].role = Role::Skip;
    sides.erase(sides.begin() + static_cast<std::ptrdiff_t>(i));
  }
  if (sides.size() == 3 && isThickness(table, sides[2], sides[0], sides[1])) {
    notes.push_back("The column " + table.nameOf(sides[2]) + " was taken as the thickness.");
    table.columns[sides[2]].role = table.find(Role::Thickness) ? Role::Skip : Role::Thickness;
    sides.pop_back();
  }
  if (sides.size() > 2) {
    table.askColumns("The columns " + table.nameOf(sides[0]) + ", " + table.nameOf(sides[1]) + " and " +
                     table.nameOf(sides[2]) + " are three sizes, and a part has two.");
  }
  if (sides.size() == 2) {
    table.columns[sides[0]].role = Role::Width;
    table.columns[sides[1]].role = Role::Height;
    rename(table, Role::Size, Role::Skip);
    return;
  }
  const bool hasSize = table.find(Role::Size).has_value();
  // Beside a length, a size is the section.
  const bool hasLength =
      sides.size() == 1 && sides[0] == table.find(Role::Length) && table.mostly(sides[0], holdsNumber);
  if (table.ofLengths || (hasSize && hasLength)) {
    table.columns[sides.at(0)].role = Role::Height;
    return;
  }
  if (!hasSize && (!sides.empty() || !table.hasPositions()))
    table.askColumns("The header does not name both a width and a height.");
  for (const std::size_t side : sides) table.columns[side].role = Role::Skip;
  if (hasSize) return;
  rename(table, Role::X, Role::Width);
  rename(table, Role::Y, Role::Height);
}

void findQuantity(Table& table) {
  for (std::size_t i = 0; i < table.columns.size() && !table.find(Role::Quantity); ++i) {
    if (!table.columns[i].countsIfWhole || !table.mostly(i, holdsCount)) continue;
    if (i == 0 && table.sample.size() > 1 && table.countsUp(i))
      table.askColumns("The column " + table.nameOf(i) + " may number the rows, or be the quantity.");
    table.columns[i].role = Role::Quantity;
  }
}

/// Order forms have a cell for the inches and one for their fraction. Without that, parts would be too small.
void checkNoFractionIsMissed(const Table& table) {
  const auto fractionFollows = [&](Role side) {
    const std::size_t next = table.find(side).value_or(table.columns.size()) + 1;
    return next < table.columns.size() && !table.columns[next].known &&
           table.mostly(next, [](std::string_view cell) {
             return cell.find('/') != std::string_view::npos && parseMeasure(cell).has_value();
           });
  };
  if (!fractionFollows(Role::Width) || !fractionFollows(Role::Height)) return;
  failAt({table.sample.front().line},
         "The sizes' fractions stand in columns of their own. Write each size in one cell, like 10 1/2.");
}

bool tellsPartsFromStock(const Table& table, std::size_t column) {
  const auto isPart = [](std::string_view cell) {
    return means(foldWords(cell), Term::PartRow) || foldWords(cell) == "stock";
  };
  const auto isEither = [&](std::string_view cell) {
    return isPart(cell) || means(foldWords(cell), Term::Stock);
  };
  return table.count(column, isPart) > 0 && table.mostly(column, isEither);
}

void assignByNames(Table& table, std::vector<std::string>& notes) {
  findQuantity(table);
  for (std::size_t i = 0; i < table.columns.size(); ++i) {
    Column& column = table.columns[i];
    // Words make a better label than a number does.
    if (column.role == Role::Label && table.mostly(i, wholeIn)) column.rank /= 2;
    if (column.role == Role::Size && holdsTimes(table, i + 1)) spreadSize(table, i);
    if (column.role == Role::Size && !table.mostly(i, holdsSizeAmongWords)) {
      // "Width / Length" over single numbers is one side, however the part is seen.
      column.role = !column.sides.empty() && table.mostly(i, holdsNumber) ? column.sides.front() : Role::Skip;
      column.rank /= 2;
    }
    if (column.role == Role::Unit && !table.holdsUnits(i)) column.role = Role::Skip;
    if (column.role == Role::Kind && !tellsPartsFromStock(table, i)) column.role = Role::Skip;
    if (column.role == Role::Cost && !table.ofStock && !table.find(Role::Kind)) column.role = Role::Skip;
    if (column.role == Role::Skip && column.mayBeMaterial && table.holdsMaterials(i))
      column.role = Role::Material;
  }
  keepBestOfEachRole(table);
  chooseSides(table, notes);
  checkNoFractionIsMissed(table);
  checkOtherColumns(table, notes);
}

/// Rows named "Width" and "Height" would else be two parts with those labels.
void checkNotSideways(const Table& table) {
  const auto rowNamed = [&](Role role) {
    return table.count(0, [&](std::string_view cell) {
      return columnNamed(cell).role == role && cell.size() > 1;
    }) == 1;
  };
  if (!rowNamed(Role::Width) || (!rowNamed(Role::Height) && !rowNamed(Role::Length))) return;
  failAt({table.sample.front().line},
         "The table lies on its side: its rows are named as the width and the height. Transpose it, so that "
         "each part has a row.");
}

void assignByCells(Table& table, std::vector<std::string>& notes) {
  checkNotSideways(table);
  std::vector<std::size_t> numbers;
  std::vector<std::size_t> withUnit;
  for (std::size_t i = 0; i < table.columns.size(); ++i) {
    if (table.mostly(i, holdsNumber)) {
      numbers.push_back(i);
      if (table.mostly(i, [](std::string_view cell) {
            return parseMeasure(cell).value_or(Measure()).unit != Unit::None;
          }))
        withUnit.push_back(i);
    } else if (table.mostly(i, mentionsSize)) {
      table.askColumns("Column " + table.nameOf(i) + " holds sizes, and other unnamed columns hold numbers.");
    } else if (holdsTimes(table, i) && numbers.size() == 1) {
      table.columns[i].known = true;
    } else if (table.filled(i) > 0 && !table.find(Role::Label) && !table.holdsUnits(i)) {
      table.columns[i].role = Role::Label;
    }
  }
  if (numbers.size() == 3 && withUnit.size() == 2) {
    const std::size_t plain = *findIf(numbers, [&](std::size_t i) { return !contains(withUnit, i); });
    if (table.mostly(plain, wholeIn) && (plain > 0 || !table.countsUp(plain))) {
      table.columns[plain].role = Role::Quantity;
      numbers = withUnit;
    }
  }
  if (numbers.size() != 2) {
    table.askColumns("The table has no header, so its " + counted(numbers.size(), "column") +
                     " of numbers can be read in more than one way.");
  }
  table.columns[numbers[0]].role = Role::Width;
  table.columns[numbers[1]].role = Role::Height;
  checkOtherColumns(table, notes);
}

/// Unlike "ignore", "skip" leaves the header its say on the rarer roles.
void assignAsTold(Table& table, const std::vector<std::string>& told) {
  std::vector<Role> roles = rolesNamed(told);
  while (roles.back() == Role::Skip) roles.pop_back();
  if (roles.size() > table.columns.size()) {
    table.askColumns("The table has " + counted(table.columns.size(), "column") + ", not " +
                     std::to_string(roles.size()) + ".");
  }
  roles.resize(table.columns.size(), Role::Skip);
  constexpr std::array kRarer = {Role::Enabled,   Role::Fixed, Role::Grain,
                                 Role::Thickness, Role::Kind,  Role::StripWidth};
  for (std::size_t i = 0; i < roles.size(); ++i) {
    Column& column = table.columns[i];
    const bool forbids = column.role == Role::Fixed || column.role == Role::Grain;
    const bool isUnit = column.role == Role::Unit && table.holdsUnits(i);
    const bool ignored = i < told.size() && foldWords(told[i]) == "ignore";
    const bool rarer =
        (contains(kRarer, column.role) && (column.role != Role::Kind || tellsPartsFromStock(table, i))) ||
        isOfBanding(column.role);
    const bool stays = roles[i] == Role::Skip ? !ignored && (rarer || isUnit) && !contains(roles, column.role)
                                              : roles[i] == Role::Rotate && forbids;
    if (!stays) column.role = roles[i];
  }
  keepBestOfEachRole(table);
  table.ofLengths = !table.find(Role::Width) && !table.find(Role::Size);
}

/// A part may be called "Sheet" too, but stock holds every part.
bool labelsStock(const Table& table) {
  const std::optional<std::size_t> widths = table.find(Role::Width);
  const std::optional<std::size_t> heights = table.find(Role::Height);
  if (!widths || !heights) return false;
  std::array<std::pair<double, double>, 2> largest{};
  Unit unit = Unit::None;
  for (const Row& row : table.sample) {
    const std::optional<Measure> w = table.measureAt(row, *widths);
    const std::optional<Measure> h = table.measureAt(row, *heights);
    if (!w || !h) continue;
    if (unit == Unit::None) unit = w->unit;
    auto& [shorter, longer] = largest[means(foldWords(table.cell(row, Role::Label)), Term::Stock) ? 1 : 0];
    shorter = std::max(shorter, std::min(lengthIn(unit, *w), lengthIn(unit, *h)));
    longer = std::max(longer, std::max(lengthIn(unit, *w), lengthIn(unit, *h)));
  }
  const auto& [parts, stock] = largest;
  return parts.first > 0 && stock.first >= parts.first && stock.second >= parts.second && stock != parts;
}

}  // namespace

void assignRoles(Table& table, const std::vector<std::string>& told, std::vector<std::string>& notes) {
  // Rows longer than a header are checked one by one, since a stray comma may have shifted their cells.
  std::size_t width = table.columns.size();
  if (!table.header || table.body.separator() == '\t' || table.body.separator() == ';' || !told.empty()) {
    for (const Row& row : table.sample) width = std::max(width, row.cells.size());
  }
  table.columns.resize(width);

  for (std::size_t i = 0; i < width; ++i) {
    // Such a column may also give the length of its edge.
    constexpr double kLongerThanCodes = 10;
    if (isOfBanding(table.columns[i].role) &&
        table.mostly(i, [](std::string_view cell) { return valueIn(cell) > kLongerThanCodes; }))
      table.columns[i].role = Role::Skip;
    if (means(foldWords(table.columns[i].name), Term::MaterialKind)) table.materialKind = i;
  }
  if (!told.empty()) {
    assignAsTold(table, told);
  } else if (table.header) {
    assignByNames(table, notes);
  } else {
    assignByCells(table, notes);
  }
  for (const Role role : {Role::X, Role::Y, Role::Turned}) {
    if (!table.hasPositions()) rename(table, role, Role::Skip);
  }
  table.labelsStock = labelsStock(table);
}

}  // namespace snugpack::read
