#include "document.hpp"

namespace snugpack::read {
namespace {

/// A header that names two sides is enough: rows that do not fit it are faulty, and must be refused.
bool hasSizes(const Table& table) {
  return ((table.sides() >= 2 || table.ofLengths) && (table.rowCount > 0 || !table.body.barred())) ||
         anyOf(table.sample, [&](const Row& row) { return table.fits(row); });
}

/// Whether columns that are not understood may be the sides that the header does not name.
bool mayHoldParts(const Table& table) {
  std::size_t sides = 0;
  for (std::size_t i = 0; i < table.columns.size(); ++i) {
    const Column& column = table.columns[i];
    if (column.known && !isSide(column.role) && column.role != Role::Size) continue;
    sides += table.mostly(i, holdsSize) ? 2U : table.mostly(i, holdsNumber) ? 1U : 0U;
  }
  return (sides >= 2 || !table.header) && table.sample.size() * 2 >= std::min(table.rowCount, kSampleRows) &&
         !table.sample.empty();
}

bool sameHeader(const Table& a, const Table& b) {
  return a.header && b.header ? foldWords(a.header->joined()) == foldWords(b.header->joined())
                              : !a.header && !b.header;
}

bool needsRoles(Table table) {
  try {
    std::vector<std::string> notes;
    assignRoles(table, {}, notes);
    return false;
  } catch (const InputError&) {
    return true;
  }
}

/// None stands for any usual topic.
bool takeLists(Document& document, Topic wanted, Use use = Use::Parts) {
  bool any = false;
  for (Block& block : document.blocks) {
    const Topic topic = block.kind == Block::Kind::Stock ? Topic::Stock
                        : isUsual(block.topic)           ? Topic::None
                                                         : block.topic;
    if (topic != wanted || (block.kind != Block::Kind::List && block.kind != Block::Kind::Stock)) continue;
    block.use = use;
    any = true;
  }
  return any;
}

/// From the surest place for parts down to the last resort.
bool takeParts(Document& document) {
  using T = const DocumentTable&;
  const auto usual = [](T table) { return isUsual(table.topic) && !table.ofStock; };
  const auto take = [&](const auto& test) {
    for (DocumentTable& table : document.tables) {
      if (!test(table)) continue;
      table.use = Use::Parts;
      if (document.shown == nullptr) document.shown = &table;
    }
    return document.shown != nullptr;
  };
  if (take([&](T t) { return usual(t) && hasSizes(t) && !t.hasPositions(); }) ||
      take([&](T t) { return usual(t) && hasSizes(t); })) {
    const std::size_t columns = document.shown->columns.size();
    return take(
        [&](T t) { return usual(t) && !hasSizes(t) && mayHoldParts(t) && t.columns.size() == columns; });
  }
  return take([&](T t) { return usual(t) && (t.onlyTable || mayHoldParts(t)); }) ||
         takeLists(document, Topic::None) ||
         take([](T t) { return t.topic == Topic::Aside && (hasSizes(t) || t.onlyTable); }) ||
         takeLists(document, Topic::Aside) ||
         take([](T t) { return t.topic == Topic::Parts && t.rowCount > 0; }) ||
         take([](T t) { return hasSizes(t) || mayHoldParts(t) || t.onlyTable; }) ||
         takeLists(document, Topic::Stock) || take([](T t) { return t.header && isHeader(*t.header); });
}

/// Of two bare tables, either may be the stock.
void checkTablesAreHeaded(const Document& document) {
  const DocumentTable* last = nullptr;
  for (const DocumentTable& table : document.tables) {
    if (table.use != Use::Parts) continue;
    if (last != nullptr && table.header && hasSizes(table) && hasSizes(*last) && !table.headed &&
        !table.body.barred() && !sameHeader(table, *last))
      failAt({table.header->line},
             "A second table starts here. Write Parts or Stock on a line above each, or keep only the "
             "table of parts.");
    last = &table;
  }
}

void giveRoles(DocumentTable& table, const DocumentTable* shown, const ReadOptions& options, Draft& draft) {
  if (table.use == Use::Parts && (table.ofStock || table.topic == Topic::Stock))
    draft.noteOnce("The table is named as stock, but was taken as the parts, since the file has no others.");
  table.ofStock = table.use == Use::Stock;
  if (table.ofStock && needsRoles(table)) table.use = Use::Nothing;
  if (table.use == Use::Nothing) return;
  const bool told = !table.ofStock && !options.columns.empty() && sameHeader(table, *shown);
  std::vector<std::string> notes;
  try {
    assignRoles(table, told ? options.columns : std::vector<std::string>(), notes);
    checkFirstRows(table, told, draft);
  } catch (const OpenQuestion& question) {
    if (!told && !options.columns.empty())
      failAt({question.line},
             "The columns of this table are unclear too, and roles can be given for only one kind of "
             "table. Rename its columns, or remove it.");
    draft.table = describe(table, false);
    throw;
  }
  for (const std::string& note : notes) draft.noteOnce(note);
}

}  // namespace

bool chooseParts(Document& document, const ReadOptions& options, Draft& draft) {
  std::deque<DocumentTable>& tables = document.tables;
  const auto hasOnlyLengths = [](const Table& table) {
    return table.sides() == 1 && table.find(Role::Length) && !table.find(Role::Size);
  };
  for (DocumentTable& table : tables) {
    if (!table.ofStock && table.topic != Topic::Stock) continue;
    table.ofLengths = hasOnlyLengths(table);
    if (hasSizes(table)) table.use = Use::Stock;
    document.hasBars = document.hasBars || table.ofLengths;
  }
  for (const Block& block : document.blocks) {
    if (block.kind == Block::Kind::Stock && !barsIn(block.text, block.line).empty()) document.hasBars = true;
    if (block.kind != Block::Kind::Rows || tables[block.table].use != Use::Stock) continue;
    // Among sheets, a bar is a row with an empty width.
    const Table& table = tables[block.table];
    Rows rows = table.body.over(block.text, block.line);
    for (Row row; table.find(Role::Width) && !document.hasBars && rows.next(row);)
      document.hasBars =
          table.cell(row, Role::Width).empty() && holdsNumber(table.cell(row, Role::Length)) && !row.comment;
  }
  const bool takesLengths = document.hasBars || anyOf(document.settings, [](const Setting& s) {
                              return s.kind == Setting::Kind::PartWidth;
                            });
  for (DocumentTable& table : tables) table.ofLengths = takesLengths && hasOnlyLengths(table);
  takeLists(document, Topic::Stock, Use::Stock);
  if (!takeParts(document)) return false;
  checkTablesAreHeaded(document);
  // The user's roles are for the first table that needs them, or else the first, and for all that are like
  // it.
  const auto unclear = findIf(tables, [&](const DocumentTable& table) {
    return !options.columns.empty() && table.use == Use::Parts && needsRoles(table);
  });
  if (unclear != tables.end()) document.shown = &*unclear;
  for (DocumentTable& table : tables) giveRoles(table, document.shown, options, draft);
  return true;
}

}  // namespace snugpack::read
