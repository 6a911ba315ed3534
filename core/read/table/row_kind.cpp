#include "table.hpp"

namespace snugpack::read {
namespace {

/// "#3" may be a label.
bool isCommentRow(const Row& row, const Table& table) {
  const Role first = table.columns.front().role;
  return row.comment && !((first == Role::Label || first == Role::Skip) && row.filledCells() > 2 &&
                          row.cell(0).starts_with('#') && startsWithDigit(row.cell(0).substr(1)));
}

/// "n/a" for both sides. In a document, also for one, or a size such as "48" or "to fit".
bool saysItHasNoSizes(const Row& row, const Table& table) {
  const bool inDocument = table.body.barred();
  if (table.find(Role::Size)) {
    const std::string_view size = table.cell(row, Role::Size);
    return holdsNothing(size) || (inDocument && (!hasDigit(size) || holdsNumber(size)));
  }
  const bool noWidth = holdsNothing(table.cell(row, Role::Width));
  const bool noHeight = holdsNothing(table.cell(row, Role::Height));
  return inDocument ? noWidth || noHeight : noWidth && noHeight;
}

std::string_view reasonWithoutSizes(const Row& row, const Table& table) {
  if (row.any(startsWithTotal)) return "as totals";
  if (table.header && foldWords(row.joined()) == foldWords(table.header->joined()))
    return "as a repeat of the header";
  // "Margin;3"
  const bool isSetting =
      row.filledCells() == 2 && table.columns.size() > 2 && means(foldWords(row.cell(0)), Term::OtherThing);
  if (isSetting || saysItHasNoSizes(row, table)) return kNoSizes;
  if (table.cell(row, Role::Width).empty() && table.cell(row, Role::Height).empty() &&
      table.cell(row, Role::Size).empty()) {
    const bool ordered =
        !table.cell(row, Role::Label).empty() && wholeIn(table.cell(row, Role::Quantity)) > 0;
    // One cell with all of a part in it was written with another separator.
    const bool unsplit = row.filledCells() == 1 && holdsSeveralNumbers(row.joined());
    return ordered || unsplit ? "" : kNoSizes;
  }
  const bool prose = row.filledCells() == 1 || table.body.separator() == ' ';
  return !row.any(startsWithDigit) && prose && !holdsSeveralNumbers(row.joined()) ? kNoSizes : "";
}

}  // namespace

std::string_view reasonToLeaveOut(const Row& row, const Table& table) {
  if (isCommentRow(row, table)) return "as a comment";
  const std::string type = foldWords(table.cell(row, Role::Kind));
  if (type.starts_with("input ") && !means(type, Term::PartRow)) return "as another type than a part";
  // OpenCutList lists the banding and the hardware among the parts.
  const std::string kind = table.materialKind ? foldWords(row.cell(*table.materialKind)) : "";
  if (means(kind, Term::Banding) || kind == "hardware") return "as edge banding or hardware";
  const bool hasSizes = table.find(Role::Size)
                            ? holdsSizeAmongWords(table.cell(row, Role::Size))
                            : (table.ofLengths || holdsNumber(table.cell(row, Role::Width))) &&
                                  holdsNumber(table.cell(row, Role::Height));
  if (const std::string_view reason = hasSizes ? "" : reasonWithoutSizes(row, table); !reason.empty())
    return reason;
  if (!table.sample.empty() && row.line > table.sample.front().line && row.any(holdsTotal))
    return "as totals";
  const std::optional<std::size_t> enabled = table.find(Role::Enabled);
  if (enabled && yesOrNoIn(row.cell(*enabled), row.place(*enabled)) == false) return "as not enabled";
  return wholeIn(table.cell(row, Role::Quantity)) == 0 ? "with a quantity of 0" : "";
}

bool isStock(const Row& row, const Table& table) {
  const auto saysStock = [&](Role role) { return means(foldWords(table.cell(row, role)), Term::Stock); };
  return table.ofStock || (table.find(Role::Kind) && saysStock(Role::Kind)) ||
         (table.labelsStock && saysStock(Role::Label));
}

void checkAlignment(const Row& row, const Table& table) {
  if (row.overlong)
    failAt({row.line}, "The row has more than " + counted(kMostColumns, "column") + ".", "limit");
  const std::size_t named = table.columns.size();
  if (row.cells.size() <= named) return;
  const char separator = table.body.separator();
  const bool endsInLabel =
      separator == ',' && table.columns.back().role == Role::Label && !startsWithDigit(row.cell(named - 1));
  for (std::size_t i = named; i < row.cells.size() && !endsInLabel; ++i) {
    if (row.cells[i].empty()) continue;
    failAt(row.place(i),
           "The row has more cells than the table's " + counted(named, "column") + "." +
               (separator == ',' ? " Put quotes around a cell that holds a comma, such as \"29,7\"."
                                 : " Remove the cell, or name its column."));
  }
  // An empty last cell would hide the shift that 1,250 without quotes causes.
  const auto asLong = [&](const Row& other) { return other.cells.size() >= row.cells.size(); };
  if (separator != ',' || allOf(table.sample, asLong)) return;
  for (std::size_t i = 0; i + 1 < named; ++i) {
    const bool isSize = table.columns[i].role == Role::Width || table.columns[i].role == Role::Height;
    if (isSize && row.cells[i].size() == 1 && row.cells[i + 1].size() == 3 && wholeIn(row.cells[i + 1])) {
      failAt(row.place(i), "The row has a cell too many, so " + quote(row.cells[i] + ',' + row.cells[i + 1]) +
                               " may be one number. Put quotes around it, or remove the last comma.");
    }
  }
}

}  // namespace snugpack::read
