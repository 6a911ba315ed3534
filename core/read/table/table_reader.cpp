#include "table_reader.hpp"

#include <utility>

#include "../../problem/limits.hpp"
#include "../size/banding.hpp"
#include "../typed/typed_line.hpp"

namespace snugpack::read {
namespace {

/// "2 (left and right)" is two, but "2 (pairs)" is not.
std::string_view withoutRemark(std::string_view count) {
  const auto [number, remark] = splitRemark(count);
  return hasDigit(remark) || anyMeans(wordsIn(remark), Term::Multiplies) ? count : number;
}

}  // namespace

void TableReader::read(Rows rows, const std::string& heading) {
  constexpr std::size_t kMostRemarks = 100'000;
  for (Row row; rows.next(row);) {
    std::string_view reason;
    const bool ofStock = isStock(row, table_);
    const auto step = [&] {
      reason = reasonToLeaveOut(row, table_);
      if (reason.empty() && !ofStock) readPart(row, heading);
    };
    const bool shifted = row.cells.size() > table_.columns.size() && table_.find(Role::Quantity);
    listing_.readRow(row.source, row.line, step, shifted ? "?" : table_.cell(row, Role::Quantity));
    if (reason.empty() && ofStock) readStock(row, heading);
    if (!reason.empty()) listing_.draft.leaveOut(reason, row.line);
    if (reason == kNoSizes && ++remarks_ > kMostRemarks)
      failAt({row.line}, "More than " + counted(kMostRemarks, "row") + " have no sizes.", "limit");
  }
}

Material TableReader::materialOf(const Row& row) const {
  const auto text = [&](Role role) {
    return std::string(holdsNothing(table_.cell(row, role)) ? "" : table_.cell(row, role));
  };
  Material material{text(Role::Material), text(Role::Thickness)};
  const std::string_view words = splitSizeCell(table_.cell(row, Role::Size)).second;
  if (material.name.empty() && anyMeans(wordsIn(words), Term::Substance)) material.name = words;
  if (hasSections())
    return {std::string(trim(material.name + ' ' + std::string(table_.cell(row, Role::Size))))};
  std::optional<Measure> thickness = parseMeasure(material.thickness);
  if (material.thickness.empty() && table_.find(Role::Size)) thickness = sizeCell(row).thickness;
  if (thickness) material.setThickness(*thickness);
  if (const auto column = table_.find(Role::Thickness); column && material.unit == Unit::None)
    material.unit = table_.columns[*column].unit;
  return material;
}

Size TableReader::sizeCell(const Row& row) const {
  const std::size_t column = table_.find(Role::Size).value_or(0);
  const std::string_view cell = splitSizeCell(row.cell(column)).first;
  if (cell != row.cell(column)) listing_.draft.noteOnce("Left out: the words beside a size.");
  std::optional<Size> size = parseSize(cell);
  if (!size) failAt(row.place(column), quote(cell) + " is not a size. Write it like 30 x 20.");
  std::vector<Role> names = table_.columns[column].sides;
  if (size->thickness) {
    std::array three = {size->w, size->h, *size->thickness};
    const auto named = std::find(names.begin(), names.end(), Role::Thickness) - names.begin();
    const bool isNamed = names.size() == 3 && named < 3;
    const std::optional<std::size_t> least = leastOf(three);
    if (!isNamed && !least)
      failAt(row.place(column),
             "It is ambiguous which size of " + quote(cell) +
                 " is the thickness. Leave out thousands separators, or name the column like "
                 "Size (L x W x T).");
    if (!isNamed && least == 0U && !table_.find(Role::Quantity) && wholeIn(three.front().text))
      failAt(row.place(column),
             quote(cell) + " has three sizes, and the last is no thickness. Write it like 30 x 20.");
    const std::ptrdiff_t thin = isNamed ? named : static_cast<std::ptrdiff_t>(*least);
    if (!isNamed && thin < 2)
      listing_.draft.noteOnce("Of three sizes, the least was taken as the thickness.");
    if (names.size() == 3) names.erase(names.begin() + thin);
    std::rotate(three.begin() + thin, three.begin() + thin + 1, three.end());
    size = {three[0], three[1], three[2]};
    size->shareUnit();
  }
  if (!size->thickness && table_.find(Role::Height)) {
    if (lengthIn(size->h.unit, size->w) < size->h.value.toDouble()) std::swap(size->w, size->h);
    listing_.draft.noteOnce("Beside a length, a size was taken as the thickness and the width.");
    return {size->w, size->w, size->h};
  }
  if (putsHeightFirst(names)) std::swap(size->w, size->h);
  return *size;
}

WrittenNumber TableReader::withUnit(WrittenNumber number, const Row& row, std::size_t column) const {
  if (number.measure.unit != Unit::None) return number;
  const std::string_view named = table_.cell(row, Role::Unit);
  if (!named.empty() && unitNamed(named) == Unit::None)
    failAt(row.place(table_.find(Role::Unit).value_or(0)),
           quote(named) + " is not a unit. Write mm, cm, m, in, ft or px.");
  number.measure.unit = table_.unitAt(row, column);
  return number;
}

WrittenNumber TableReader::sizeAt(const Row& row, std::size_t column) const {
  return withUnit(sizeIn(row.cell(column), row.place(column)), row, column);
}

std::string TableReader::labelOf(const Row& row, std::size_t column) const {
  std::string label(row.cell(column));
  for (std::size_t i = column + 1; column + 1 == table_.columns.size() && i < row.cells.size(); ++i) {
    if (!row.cells[i].empty()) label += ", " + row.cells[i];
  }
  // Our own export guards labels against spreadsheets so.
  if (table_.find(Role::X) && label.starts_with('\'')) label.erase(0, 1);
  return label;
}

void TableReader::readEdge(const Row& row, std::size_t column, Edges& edges) const {
  const std::uint8_t banding = bandingIn(row.cell(column), row.place(column), listing_.draft.job);
  if (banding == 0) return;
  const Column& named = table_.columns[column];
  const std::size_t edge = static_cast<std::size_t>(named.role) - static_cast<std::size_t>(Role::Left);
  const std::optional<std::size_t> across = table_.find(Role::Width);
  const bool lengthAcross =
      !named.sides.empty() && across && contains(table_.columns[*across].sides, Role::Length);
  *std::array{&edges.left, &edges.right, &edges.bottom, &edges.top}[lengthAcross ? edge ^ 2U : edge] =
      banding;
  if (named.sides.empty())
    listing_.draft.noteOnce("The top and bottom banding were taken to run along a part's width.");
}

void TableReader::readCell(const Row& row, std::size_t column, WrittenPart& part) {
  const std::string_view cell = row.cell(column);
  const Place place = row.place(column);
  const Role role = table_.columns[column].role;
  if ((isSide(role) || role == Role::Size || role == Role::Quantity) && cell.ends_with(')'))
    listing_.draft.noteOnce("Left out: what stands in brackets after a number.");
  if (role == Role::Width) {
    part.w = sizeAt(row, column);
  } else if (role == Role::Height) {
    part.h = sizeAt(row, column);
    part.toCut = part.toCut || table_.columns[column].toCut;
  } else if (role == Role::Size && !hasSections()) {
    const Size size = sizeCell(row);
    part.w = withUnit({size.w, place}, row, column);
    if (!table_.find(Role::Height)) part.h = withUnit({size.h, place}, row, column);
  } else if (role == Role::Quantity && !cell.empty()) {
    part.quantity = quantityIn(withoutRemark(cell), place);
  } else if (role == Role::Label) {
    part.label = labelOf(row, column);
  } else if (role == Role::Rotate || role == Role::Fixed || role == Role::Grain) {
    // Where columns disagree, not turning is safe.
    const std::optional<bool> mayTurn = turningIn(cell, role, place, table_.columns[column].name);
    if (mayTurn && part.rotate != false) part.rotate = mayTurn;
  } else if (role == Role::WithBanding) {
    part.toCut = part.toCut || yesOrNoIn(cell, place) == false;
  } else if (isOfBanding(role)) {
    if (!table_.ofStock) readEdge(row, column, part.edges);
  } else if (role == Role::StripWidth && !cell.empty()) {
    listing_.parts.setWidth(sizeAt(row, column));
  } else if (role == Role::Skip && !cell.empty() &&
             (!table_.columns[column].name.empty() || !table_.columns[column].known)) {
    filled_[column] = true;
  }
}

WrittenPart TableReader::cellsOf(const Row& row) {
  checkAlignment(row, table_);
  WrittenPart part;
  const bool lacksWidth =
      listing_.takesLengths() && table_.cell(row, Role::Width).empty() && !table_.find(Role::Size);
  if (table_.ofLengths || lacksWidth) part.shape = Shape::Length;
  if (hasSections()) part.shape = Shape::Bar;
  for (std::size_t column = 0; column < table_.columns.size(); ++column) readCell(row, column, part);
  return part;
}

/// Whether a row's sizes and quantity are the sums of those above it.
bool TableReader::sumsUp(const WrittenPart& part) {
  const std::array<Decimal, 3> values = {part.w.measure.value, part.h.measure.value,
                                         part.quantity ? part.quantity->measure.value : Decimal()};
  if (values == sums_ && parts_ >= 2 && !listing_.draft.job.parts.empty()) return true;
  for (std::size_t i = 0; i < values.size(); ++i)
    sums_[i] = sums_[i] + std::clamp(values[i], Decimal(), Decimal(kMaxSize));
  return false;
}

void TableReader::readPart(const Row& row, const std::string& heading) {
  Draft& draft = listing_.draft;
  WrittenPart part = cellsOf(row);
  if (const auto turned = table_.find(Role::Turned);
      turned && yesOrNoIn(row.cell(*turned), row.place(*turned)) == true) {
    std::swap(part.w, part.h);
    part.rotate = true;
  }
  if (sumsUp(part)) {
    // 10x10, 20x20 and 30x30 are three parts. It is the missing label that shows a row of totals.
    if (part.label.empty() && !draft.job.parts.back().label.empty()) {
      draft.leaveOut("as totals", row.line);
      return;
    }
    draft.noteLine("Taken as a part, though it equals the sum of the rows above", row.line);
  }
  std::string_view label = part.label;
  const std::optional<Measure> count = table_.hasPositions() ? std::nullopt : takeCountFrom(label);
  if (count && !part.quantity) {
    part.quantity = {{.value = count->value, .text = table_.cell(row, Role::Label)}, {row.line}};
    part.label = std::string(label);
    draft.noteLine("A count in the label was taken as the quantity", row.line);
  } else if (count && count->value != part.quantity->measure.value) {
    draft.noteLine("The quantity was taken, and not the count in the label", row.line);
  }
  if (!part.quantity && table_.find(Role::Quantity)) draft.noteLine("Taken once, with no quantity", row.line);
  if (row.spansLines) draft.noteLine("Quotes join a row to the next line", row.line);
  const Material material = materialOf(row);
  const std::size_t index = draft.job.parts.size();
  const bool placed = table_.hasPositions() && !part.quantity;
  const auto key = std::tuple(part.w.measure.value, part.h.measure.value, part.label, material.name,
                              material.thickness, heading);
  if (const auto equal = placed_.find(key); equal != placed_.end()) {
    Part& counted = draft.job.parts[equal->second];
    ++counted.quantity;
    counted.rotate = std::max(counted.rotate, part.rotate);
    return;
  }
  listing_.add(std::move(part), material, heading);
  if (placed && draft.job.parts.size() > index) placed_[key] = index;
  ++parts_;
}

void TableReader::readStock(const Row& row, const std::string& heading) {
  const char mark = listing_.options.decimalMark.value_or(habit() == PointHabit::Decimal ? '.' : '\0');
  const bool owned = table_.ofOffcuts || means(foldWords(table_.cell(row, Role::Kind)), Term::Offcut);
  listing_.addStock(
      {cellsOf(row), priceIn(table_.cell(row, Role::Cost), mark), materialOf(row), heading, owned});
}

std::vector<int> TableReader::finish() const {
  std::vector<int> columns;
  Mentions skipped;
  for (std::size_t column = 0; column < filled_.size(); ++column) {
    if (!filled_[column]) continue;
    skipped.add(table_.nameOf(column));
    columns.push_back(static_cast<int>(column));
  }
  Draft& draft = listing_.draft;
  if (!skipped.empty()) draft.noteOnce("Left out: the " + skipped.after("column") + ".");
  if (table_.ofStock) return columns;
  if (table_.find(Role::Grain)) draft.noteOnce("Parts with a grain are not turned, whichever way it runs.");
  if (table_.find(Role::X))
    draft.noteOnce(
        "This is a list of placed pieces. Their positions were left out, and equal ones were counted.");
  return columns;
}

std::string TableReader::format() const {
  const char separator = table_.body.separator();
  const std::string parted = separator == ','    ? "commas"
                             : separator == ';'  ? "semicolons"
                             : separator == '\t' ? "tabs"
                             : separator == ' '  ? "spaces"
                                                 : quote({&separator, 1});
  std::string roles;
  for (std::size_t i = 0; i < table_.columns.size(); ++i) {
    const std::string role(namesOf(table_.columns[i].role).inWords);
    if (role.empty()) continue;
    roles += (roles.empty() ? "" : ", ") + role +
             (table_.columns[i].name.empty() ? " from column " : " from ") + table_.nameOf(i);
  }
  return "a table separated by " + parted + (table_.header ? "" : ", with no header") + " (" + roles + ")";
}

PointHabit TableReader::habit() const {
  if (table_.body.separator() == ',') return PointHabit::Decimal;
  const bool groups = anyOf(table_.columns, [](const Column& c) { return c.groupsWithPoint; });
  return groups || table_.body.separator() == ';' ? PointHabit::MayGroupThousands : PointHabit::Unknown;
}

bool TableReader::hasLengthAlong() const {
  const Column& column =
      table_.columns[table_.find(Role::Height).value_or(table_.find(Role::Size).value_or(0))];
  return contains(column.sides, Role::Length) &&
         (column.role == Role::Height || contains(column.sides, Role::Width));
}

}  // namespace snugpack::read
