#include "document.hpp"

#include <utility>

#include "../text/plain.hpp"
#include "../typed/chain.hpp"
#include "../typed/typed_line.hpp"

namespace snugpack::read {
namespace {

constexpr std::size_t kMostBlocks = 200'000;
constexpr std::size_t kMostTables = 1'000;

std::size_t countWords(std::string_view text) {
  return countIf(wordsIn(text), [](const std::string& word) { return word.size() > 1 && !hasDigit(word); });
}

/// Whether a size stands in the middle of a sentence, and not after a label.
bool isSentence(std::string_view line) {
  if (!line.ends_with('.')) return false;
  const std::optional<Chain> size = findChain(line);
  return !size ||
         (countWords(size->before) >= 3 && countWords(line) >= 4 + (size->after == "." ? 3U : 0U) &&
          !contains(std::string_view(":,-=@("), trim(size->before).back()) && !startsWithDigit(line));
}

/// Two numbers above rows of more, none of which is larger. Benchmark files may count their rows there
/// instead.
bool givesSheet(const Row& first, Rows below) {
  if (first.filledCells() != 2 || first.count(holdsNumber) != 2) return false;
  const auto isLarger = [&](const std::string& cell) {
    return !first.any([&](const std::string& side) { return valueIn(side) >= valueIn(cell); });
  };
  std::int64_t rows = 0;
  for (Row row; std::cmp_less(rows, kSampleRows) && below.next(row); ++rows) {
    if (row.count(holdsNumber) < 3 || row.any(isLarger)) return false;
  }
  return rows > 0 && !first.any([&](const std::string& cell) { return wholeIn(cell) == rows; });
}

class Splitter {
  using Kind = Block::Kind;

 public:
  Splitter(bool markdown, const ReadOptions& options) : markdown_(markdown), options_(options) {}

  Document split(std::string_view text) {
    bool hasBars = false;
    for (std::string_view rest = text.find('|') == std::string_view::npos ? "" : text;
         !rest.empty() && !hasBars; takeLine(rest)) {
      const std::string_view lines = takeBarredLines(rest);
      hasBars = trim(lines).find('\n') != std::string_view::npos;
    }
    std::optional<Table> table = hasBars ? std::nullopt : findNamedTable(text);
    if (!hasBars && !table && !(markdown_ && linesWithSize(text, SIZE_MAX) > 0))
      table = findUnnamedTable(text, options_);
    if (table) {
      addRows(table->body.over(text, 1), *table, true);
    } else {
      addLines(text, hasBars);
    }
    // In a document whose parts are bullets, other lines only speak of sizes.
    std::vector<Block>& blocks = document_.blocks;
    if (markdown_ && anyOf(blocks, [](const Block& b) {
          return b.kind == Kind::List && b.bulleted && b.topic != Topic::Aside;
        })) {
      for (Block& block : blocks) {
        if (block.kind == Kind::List && !block.bulleted && isLetter(trim(block.text).front()))
          block.kind = Kind::Prose;
      }
    }
    return std::move(document_);
  }

 private:
  void addLines(std::string_view text, bool hasBars) {
    constexpr std::size_t kMostTitles = 100;
    bool fenced = false;
    std::size_t titles = 0;
    bool anySize = markdown_ || hasBars;
    const char* searchedTo = text.data();
    for (int line = 1; !text.empty() && (anySize || titles < kMostTitles); ++line) {
      const bool mayStartTable =
          hasBars && text.data() >= searchedTo && (!fenced || document_.tables.empty());
      std::string_view rest = text;
      const std::string_view lines = mayStartTable ? takeBarredLines(rest) : std::string_view();
      if (!lines.empty()) searchedTo = rest.data();
      const Rows rows(lines, '|', line, trim(lines).starts_with('|'));
      if (const std::optional<Table> table = lines.empty() ? std::nullopt : findTableAmong(rows, options_)) {
        addRows(rows, *table, false);
        line += static_cast<int>(std::count(lines.begin(), lines.end(), '\n')) - 1;
        text = rest;
        continue;
      }
      const std::string_view source = takeLine(text);
      const bool fence = source.starts_with("```");
      fenced = fenced != fence;
      if (fence || !hasContent(source)) {
        headings_.passBlankLine();
        afterPart_ = false;
      } else if (fenced && hasBars) {
        add(Kind::Prose, source, line);
      } else {
        addLine(source, line, text, false);
        ++titles;
        anySize = anySize || afterPart_;
      }
    }
  }

  /// `inTable`: a size is no part here, unless it has a row.
  Kind kindOfLine(std::string_view source, int line, std::string_view following, bool inTable) const {
    constexpr std::size_t kMostHeadingWords = 8;
    const std::string_view text = trim(source);
    const std::string_view item = withoutBullet(text);
    const bool hasSize = mentionsSize(item);
    if (isComment(text) &&
        (headingLevelOf(text) == 0 || (!markdown_ && (hasSize || headings_.takesAsComment(text)))))
      return Kind::Prose;
    if (stockIn(text, line, !afterPart_) || !barsIn(text, line).empty()) return Kind::Stock;
    if (headingLevelOf(text) > 0) return Kind::Heading;
    if (isSentence(item)) return Kind::Prose;
    const bool bulleted = item.size() < text.size();
    const bool leadsItems = bulleted &&
                            following.find_first_not_of(" \t") > source.find_first_not_of(" \t") &&
                            !following.empty();
    if (hasSize && (text.ends_with(':') || leadsItems)) {
      if (!materialIn(item).empty() || (text.ends_with(':') && isLetter(item.front()))) return Kind::Heading;
    }
    if (hasSize) return inTable ? Kind::Prose : Kind::List;
    if (bulleted && markdown_ && !leadsItems && !startsWithDigit(text) &&
        !means(foldWords(item.substr(0, item.find(':'))), Term::Material))
      return Kind::Prose;
    return countWords(item) <= kMostHeadingWords && !startsWithTotal(item) ? Kind::Heading : Kind::Prose;
  }

  void addLine(std::string_view source, int line, std::string_view following, bool inTable) {
    if (const std::optional<Setting> setting = settingIn(source, line)) {
      add(Kind::Setting, source, line);
      document_.settings.push_back(*setting);
      return;
    }
    const Kind kind = kindOfLine(source, line, following, inTable);
    const std::string_view text = trim(source);
    const std::size_t level = headingLevelOf(text);
    afterPart_ = kind == Kind::List;
    if (kind != Kind::Heading)
      return add(kind, source, line, afterPart_ && withoutBullet(text).size() < text.size());
    const bool givesMaterial = headings_.enter(withoutBullet(text.substr(level)), level, markdown_);
    if (const std::string material = headings_.material(); material != material_)
      material_ = document_.texts.emplace_back(material);
    headed_ = true;
    add(kind, source, line);
    document_.blocks.back().givesMaterial = givesMaterial;
  }

  void add(Kind kind, std::string_view text, int line, bool bulleted = false) {
    if (kind != Kind::Heading && kind != Kind::Setting && !isComment(text))
      headings_.passLine(kind != Kind::Prose);
    const Block block{kind, text, line, headings_.topic(), material_, document_.tables.size() - 1, bulleted};
    Block* last = document_.blocks.empty() ? nullptr : &document_.blocks.back();
    if (last != nullptr && last->kind == kind && (kind == Kind::Rows || kind == Kind::List) &&
        last->table == block.table && last->topic == block.topic && last->bulleted == bulleted) {
      last->text = {last->text.data(),
                    static_cast<std::size_t>(text.data() - last->text.data()) + text.size()};
      return;
    }
    if (document_.blocks.size() == kMostBlocks)
      failAt({line}, "More than " + counted(kMostBlocks, "line") + " have no sizes.", "limit");
    document_.blocks.push_back(block);
    document_.blocks.back().ofOffcuts = headings_.ofOffcuts();
  }

  void open(const Table& table, int line, bool onlyTable) {
    checkLimit(document_.tables.size() + 1, kMostTables, {line}, "The file has more", "table");
    document_.tables.push_back({table, headings_.topic(), std::exchange(headed_, false), onlyTable});
    document_.tables.back().ofOffcuts = headings_.ofOffcuts();
    // So that a table with no rows has its place too.
    add(Kind::Rows, table.body.rest().substr(0, 0), table.body.line() + 1);
  }

  /// The table that a row is the header of, if it is no row of the `current` one.
  std::optional<Table> tableStartingAt(const Row& row, const Rows& below, const DocumentTable* current,
                                       bool afterGap) const {
    if (row.comment || row.filledCells() < 2 || row.any(startsWithDigit) || row.any(holdsNumber) ||
        looksLikePart(row))
      return std::nullopt;
    if (current != nullptr && current->header &&
        foldWords(row.joined()) == foldWords(current->header->joined())) {
      const bool goesOn =
          (current->topic == headings_.topic() && current->ofOffcuts == headings_.ofOffcuts()) ||
          (isUsual(current->topic) && isUsual(headings_.topic()));
      return goesOn ? std::nullopt : std::optional(tableBelow(row, below));
    }
    Row next;
    if (!Rows(below).next(next) || row.any(startsWithTotal)) return std::nullopt;
    const bool nextFitsCurrent = current != nullptr && current->fits(next);
    const bool aligned = below.separator() != ' ' || row.cells.size() == next.cells.size();
    if (isHeader(row) && aligned && current != nullptr) {
      Table table = tableBelow(row, below);
      if (table.fits(next) || !nextFitsCurrent) return table;
    }
    const bool hasNumbers = next.any(startsWithDigit);
    const bool covers = looksLikePart(next) && row.filledCells() >= next.filledCells();
    const bool standsOver = afterGap && below.separator() != ' ' &&
                            (covers || (hasNumbers && current != nullptr && !nextFitsCurrent));
    return standsOver ? std::optional(tableBelow(row, below)) : std::nullopt;
  }

  /// Whether a row is a heading or prose, which a part with a slip in it must not pass for.
  bool isText(const Row& row, char separator, bool afterGap) const {
    const auto numbers = row.count(startsWithDigit);
    if (numbers == 1 && row.filledCells() == 2 && !holdsNumber(row.cell(0)) &&
        settingIn(row.joined(), row.line))
      return true;
    if (!startsWithDigit(row.cell(0)) && (afterGap || row.filledCells() <= 2) &&
        !barsIn(row.joined(), row.line).empty())
      return true;
    if (separator != ' ' && row.filledCells() > 1 && numbers > 0) return false;
    if (numbers > 1 || row.overlong) return false;
    const std::string text = separator == ' ' ? std::string(trim(row.source)) : row.joined('\t');
    if (separator != ' ' && row.filledCells() > 1) return afterGap && isSentence(text);
    if (stockIn(text, row.line, afterGap) || headingLevelOf(text) > 0 ||
        (isSentence(text) && countWords(text) > 3))
      return true;
    if (holdsSeveralNumbers(text) || mentionsSize(text) || looksLikePart(row)) return false;
    return numbers == 0 || !materialIn(text).empty();
  }

  /// Splits rows into `first`, the tables around it, and the text between them.
  void addRows(Rows rows, Table first, bool onlyTable) {
    const int start = first.header ? first.header->line : first.body.line() + 1;
    DocumentTable* current = nullptr;
    bool started = false;
    bool afterGap = true;
    int lastLine = rows.line();
    for (Row row; rows.next(row); lastLine = rows.line()) {
      if (row.line == 1 && foldWords(row.joined()) == "sep") continue;
      if (row.line > lastLine + 1) headings_.passBlankLine();
      afterGap = afterGap || row.line > lastLine + 1;
      if (!started && !first.header && row.line >= start && givesSheet(row, rows)) {
        addLine(document_.texts.emplace_back("Sheet: " + row.joined('x')), row.line, {}, true);
        first.body = rows;
        continue;
      }
      const bool isFirst = !started && row.line >= start;
      if (const std::optional<Table> table =
              isFirst ? first : tableStartingAt(row, rows, current, afterGap)) {
        started = started || isFirst;
        open(*table, row.line, onlyTable && isFirst);
        current = &document_.tables.back();
      }
      if (current != nullptr && row.line <= current->body.line()) {
        afterGap = false;
        continue;
      }
      const bool asLine =
          current == nullptr || (!started && afterGap) || isText(row, rows.separator(), afterGap);
      afterGap = asLine;
      if (asLine) {
        addLine(document_.texts.emplace_back(rows.separator() == ' ' ? std::string(trim(row.source))
                                                                     : row.joined('\t')),
                row.line, {}, true);
        continue;
      }
      add(Kind::Rows, row.source, row.line);
      current->rowCount += row.comment ? 0 : 1;
      if (current->rowCount <= kSampleRows &&
          (looksLikePart(row) || (current->fits(row) && current->find(Role::Size))))
        current->sample.push_back(row);
    }
    afterPart_ = false;
  }

  bool markdown_;
  const ReadOptions& options_;
  Document document_;
  Headings headings_;
  std::string_view material_;
  bool headed_ = false;
  bool afterPart_ = false;
};

}  // namespace

Document documentOf(std::string_view text, bool markdown, const ReadOptions& options) {
  return Splitter(markdown, options).split(text);
}

}  // namespace snugpack::read
