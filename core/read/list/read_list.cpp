#include "read_list.hpp"

#include "../table/table_reader.hpp"
#include "../text/plain.hpp"
#include "../typed/typed_list.hpp"
#include "choice.hpp"
#include "remarks.hpp"

namespace snugpack::read {
namespace {

template <typename Visit>
void forEachLine(const Block& block, const Visit& visit) {
  std::string_view text = block.text;
  for (int line = block.line; !text.empty(); ++line) {
    const std::string_view source = takeLine(text);
    if (hasContent(source) && !source.starts_with("```")) visit(source, line);
  }
}

class ListReader {
 public:
  ListReader(const Document& document, const Choice& choice, bool markdown, const ReadOptions& options,
             Draft& draft)
      : document_(document),
        choice_(choice),
        markdown_(markdown),
        draft_(draft),
        listing_(options, draft),
        typed_(listing_, titleAboveLists()) {
    for (const Table& table : document.tables) tables_.emplace_back(table, listing_);
  }

  void read() {
    const TableReader* shown = choice_.shown ? &tables_[*choice_.shown] : nullptr;
    if (choice_.shown) {
      draft_.preview = document_.tables[*choice_.shown].preview();
      draft_.table = describe(document_.tables[*choice_.shown], true);
    }
    for (const Block& block : document_.blocks) {
      if (block.kind != Block::Kind::Rows && choice_.useOf(block) == Use::Parts)
        forEachLine(block, [&](std::string_view text, int line) { typed_.survey(text, line); });
    }
    typed_.raiseDoubts();
    lengthAlong_ = shown != nullptr && shown->hasLengthAlong();
    for (const Block& block : document_.blocks) read(block);

    for (const TableReader& table : tables_) {
      std::vector<int> leftOut = table.finish();
      if (&table == shown && draft_.table) draft_.table->columnsLeftOut = std::move(leftOut);
    }
    const auto others = std::count(choice_.tables.begin(), choice_.tables.end(), Use::Parts) - 1;
    draft_.format =
        shown == nullptr
            ? typed_.format()
            : shown->format() +
                  (others > 0 ? ", and " + counted(static_cast<std::size_t>(others), "other table") : "");
    listing_.finish(shown != nullptr ? shown->habit() : PointHabit::Unknown);
  }

 private:
  std::string_view titleAboveLists() const {
    std::string_view title;
    for (const Block& block : document_.blocks) {
      if (choice_.useOf(block) == Use::Parts) break;
      if (block.kind == Block::Kind::Heading || block.kind == Block::Kind::Prose) title = block.text;
    }
    return choice_.lists ? title : std::string_view();
  }

  void read(const Block& block) {
    const Use use = choice_.useOf(block);
    const std::string material(block.material);
    amongParts_ = amongParts_ || use == Use::Parts;
    if (block.kind == Block::Kind::Rows && use != Use::Nothing) {
      tables_[block.table].read(document_.tables[block.table].body.over(block.text, block.line), material);
      return;
    }
    forEachLine(block, [&](std::string_view text, int line) {
      if (use == Use::Parts) {
        listing_.readRow(text, line, [&] { typed_.read(text, line, material); });
      } else if (use == Use::Stock) {
        readStock(block, text, line);
      } else if (block.kind == Block::Kind::Rows) {
        draft_.leaveOut(reasonToLeaveOut(document_.tables[block.table]), line);
      } else {
        readText(block, trim(text), line);
      }
    });
  }

  static std::string_view reasonToLeaveOut(const DocumentTable& table) {
    if (table.topic == Topic::Aside) return "under a heading that is not of parts";
    return table.find(Role::X) && table.find(Role::Y) ? "as a table of placed pieces"
                                                      : "as a table that names no width and height";
  }

  void readStock(const Block& block, std::string_view text, int line) {
    if (!listing_.takesStock()) {
      draft_.leaveOut("as the size of the stock", line);
      return;
    }
    std::optional<StockLine> stock = stockIn(trim(text), line, true);
    if (!stock) {
      const std::optional<TypedLine> typed = readTypedLine(text, line, {});
      if (!typed) return;
      stock = {typed->part, {}};
      if (typed->thickness) stock->material.setThickness(*typed->thickness);
    }
    WrittenPart& sheet = stock->sheet;
    const Measure& w = sheet.w.measure;
    const Measure& h = sheet.h.measure;
    const bool widerThanLong = w.doubtfulMark == h.doubtfulMark && lengthIn(h.unit, w) > h.value.toDouble();
    if (lengthAlong_ && widerThanLong) std::swap(sheet.w, sheet.h);
    listing_.parts.addStock({sheet, {}, stock->material, std::string(block.material)});
  }

  void readText(const Block& block, std::string_view text, int line) {
    if (const std::optional<Measure> width = draft_.hasWidth ? std::nullopt : stripWidthIn(text)) {
      listing_.parts.setWidth({*width, {line}});
      draft_.noteLine("The strip's width is given by", line);
      return;
    }
    const Unit unit = mentionsSize(text) ? Unit::None : unitIn(text);
    if (unit != Unit::None) listing_.parts.setPlainUnit(unit, line);
    if (unit == Unit::None && choice_.lists && !markdown_ && block.topic != Topic::Aside &&
        !isComment(text) && !mentionsSize(text))
      listing_.readRow(text, line, [&] { checkHeading(text, line, amongParts_, block.givesMaterial); });
    if (block.givesMaterial && block.topic != Topic::Aside) {
      draft_.noteLine("A heading names the material of the parts below it", line);
    } else if (unit == Unit::None) {
      draft_.leaveOut(reasonToLeaveOut(block, text), line);
    }
  }

  std::string_view reasonToLeaveOut(const Block& block, std::string_view text) const {
    if (isComment(text) && (amongParts_ || choice_.lists) &&
        !(markdown_ && block.kind == Block::Kind::Heading))
      return "as a comment";
    if (block.kind != Block::Kind::Heading && mentionsSize(text)) {
      if (block.topic == Topic::Aside) return "under a heading that is not of parts";
      return choice_.lists ? "as prose, though a size stands in it"
                           : "as no row of a table, though a size stands in it";
    }
    return !amongParts_ ? "as a title" : startsWithTotal(text) ? "as totals" : "with no sizes";
  }

  const Document& document_;
  const Choice& choice_;
  bool markdown_;
  Draft& draft_;
  Listing listing_;
  TypedList typed_;
  std::deque<TableReader> tables_;
  bool amongParts_ = false;
  bool lengthAlong_ = false;
};

}  // namespace

bool readList(std::string_view text, const ReadOptions& options, Draft& draft) {
  const bool markdown = isMarkdown(text);
  const std::string plain = markdown ? withoutMarkup(text) : "";
  Document document = documentOf(markdown ? plain : text, markdown, options);
  const std::optional<Choice> choice = chooseParts(document, options, draft);
  if (choice) ListReader(document, *choice, markdown, options, draft).read();
  return choice.has_value();
}

}  // namespace snugpack::read
