#include "choice.hpp"

namespace snugpack::read {
namespace {

/// A header that names two sides is enough: rows that do not fit it are faulty, and must be refused.
bool hasSizes(const Table& table) {
  const auto sides = std::count_if(table.columns.begin(), table.columns.end(),
                                   [](const Column& c) { return isSide(c.role); });
  return (sides >= 2 && (table.rowCount > 0 || !table.body.barred())) ||
         std::any_of(table.sample.begin(), table.sample.end(),
                     [&](const Row& row) { return table.fits(row); });
}

bool holdsPlacedPieces(const Table& table) {
  return table.find(Role::X) && table.find(Role::Y) && (table.find(Role::Width) || table.find(Role::Size));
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

class Chooser {
 public:
  Chooser(Document& document, const ReadOptions& options, Draft& draft)
      : document_(document), tables_(document.tables), options_(options), draft_(draft) {}

  std::optional<Choice> choose() {
    for (const DocumentTable& table : tables_)
      choice_.tables.push_back(
          (table.ofStock || table.topic == Topic::Stock) && hasSizes(table) ? Use::Stock : Use::Nothing);
    using T = const DocumentTable&;
    const auto usual = [](T table) { return isUsual(table.topic) && !table.ofStock; };
    // From the surest place for parts down to the last resort.
    if (take([&](T t) { return usual(t) && hasSizes(t) && !holdsPlacedPieces(t); }) ||
        take([&](T t) { return usual(t) && hasSizes(t); })) {
      take([&](T t) { return usual(t) && !hasSizes(t) && mayHoldParts(t) && isShapedLikeParts(t); });
    } else if (!take([&](T t) { return usual(t) && (t.onlyTable || mayHoldParts(t)); }) &&
               !takeLists(Topic::None) &&
               !take([](T t) { return t.topic == Topic::Aside && (hasSizes(t) || t.onlyTable); }) &&
               !takeLists(Topic::Aside) &&
               !take([](T t) { return t.topic == Topic::Parts && t.rowCount > 0; }) &&
               !take([](T t) { return hasSizes(t) || mayHoldParts(t) || t.onlyTable; }) &&
               !takeLists(Topic::Stock) && !take([](T t) { return t.header && isHeader(*t.header); })) {
      return std::nullopt;
    }
    checkTablesAreHeaded();
    giveRoles();
    return choice_;
  }

 private:
  template <typename Test>
  bool take(const Test& test) {
    bool any = false;
    for (std::size_t i = 0; i < tables_.size(); ++i) {
      if (!test(tables_[i])) continue;
      choice_.tables[i] = Use::Parts;
      any = true;
    }
    return any;
  }

  bool takeLists(Topic topic) {
    choice_.lists = topic;
    if (std::any_of(document_.blocks.begin(), document_.blocks.end(),
                    [&](const Block& b) { return choice_.useOf(b) == Use::Parts; }))
      return true;
    choice_.lists.reset();
    return false;
  }

  bool isShapedLikeParts(const Table& table) const {
    for (std::size_t i = 0; i < tables_.size(); ++i) {
      if (choice_.tables[i] == Use::Parts && tables_[i].columns.size() == table.columns.size()) return true;
    }
    return false;
  }

  /// Of two bare tables, either may be the stock.
  void checkTablesAreHeaded() const {
    const DocumentTable* last = nullptr;
    for (std::size_t i = 0; i < tables_.size(); ++i) {
      const DocumentTable& table = tables_[i];
      if (choice_.tables[i] != Use::Parts) continue;
      if (last != nullptr && table.header && hasSizes(table) && hasSizes(*last) && !table.headed &&
          !table.body.barred() && !sameHeader(table, *last))
        failAt({table.header->line},
               "A second table starts here. Write Parts or Stock on a line above each, or keep only the "
               "table of parts.");
      last = &table;
    }
  }

  /// The user's roles are for the first table that needs them, or else the first, and for all that are like
  /// it.
  void giveRoles() {
    for (std::size_t i = 0; i < tables_.size(); ++i) {
      if (choice_.tables[i] != Use::Parts) continue;
      if (!choice_.shown) choice_.shown = i;
      if (options_.columns.empty() || !needsRoles(tables_[i])) continue;
      choice_.shown = i;
      break;
    }
    for (std::size_t i = 0; i < tables_.size(); ++i) {
      DocumentTable& table = tables_[i];
      if (choice_.tables[i] == Use::Parts && (table.ofStock || table.topic == Topic::Stock))
        draft_.noteOnce(
            "The table is named as stock, but was taken as the parts, since the file has no others.");
      table.ofStock = choice_.tables[i] == Use::Stock;
      if (table.ofStock && needsRoles(table)) choice_.tables[i] = Use::Nothing;
      if (choice_.tables[i] == Use::Nothing) continue;
      const bool told = !table.ofStock && !options_.columns.empty() &&
                        sameHeader(table, tables_[choice_.shown.value_or(i)]);
      std::vector<std::string> notes;
      try {
        assignRoles(table, told ? options_.columns : std::vector<std::string>(), notes);
        checkFirstRows(table, told, draft_);
      } catch (const OpenQuestion& question) {
        if (!told && !options_.columns.empty())
          failAt({question.line},
                 "The columns of this table are unclear too, and roles can be given for only one kind of "
                 "table. Rename its columns, or remove it.");
        draft_.table = describe(table, false);
        throw;
      }
      for (const std::string& note : notes) draft_.noteOnce(note);
    }
  }

  static bool needsRoles(Table table) {
    try {
      std::vector<std::string> notes;
      assignRoles(table, {}, notes);
      return false;
    } catch (const InputError&) {
      return true;
    }
  }

  const Document& document_;
  std::deque<DocumentTable>& tables_;
  const ReadOptions& options_;
  Draft& draft_;
  Choice choice_;
};

}  // namespace

Use Choice::useOf(const Block& block) const {
  if (block.kind == Block::Kind::Rows) return tables[block.table];
  if (block.kind != Block::Kind::List && block.kind != Block::Kind::Stock) return Use::Nothing;
  const Topic topic = block.kind == Block::Kind::Stock ? Topic::Stock
                      : isUsual(block.topic)           ? Topic::None
                                                       : block.topic;
  return topic == lists ? Use::Parts : topic == Topic::Stock ? Use::Stock : Use::Nothing;
}

std::optional<Choice> chooseParts(Document& document, const ReadOptions& options, Draft& draft) {
  return Chooser(document, options, draft).choose();
}

}  // namespace snugpack::read
