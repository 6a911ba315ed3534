
#include "../table/table_reader.hpp"
#include "../text/plain.hpp"
#include "../typed/typed_list.hpp"
#include "document.hpp"

namespace snugpack::read {
namespace {

void forEachLine(const Block& block, const auto& visit) {
  std::string_view text = block.text;
  for (int line = block.line; !text.empty(); ++line) {
    const std::string_view source = takeLine(text);
    if (hasContent(source) && !source.starts_with("```")) visit(source, line);
  }
}

class ListReader {
 public:
  ListReader(const Document& document, bool markdown, const ReadOptions& options, Draft& draft)
      : document_(document),
        markdown_(markdown),
        draft_(draft),
        listing_(options, draft),
        typed_(listing_, titleAboveLists()) {
    for (const Table& table : document.tables) tables_.emplace_back(table, listing_);
  }

  void read() {
    const TableReader* shown = nullptr;
    for (std::size_t i = 0; i < tables_.size(); ++i) {
      if (&document_.tables[i] != document_.shown) continue;
      shown = &tables_[i];
      draft_.preview = document_.shown->preview();
      draft_.table = describe(*document_.shown, true);
      lengthAlong_ = shown->hasLengthAlong();
    }
    listing_.hasBars = document_.hasBars;
    for (const Setting& setting : document_.settings) read(setting);
    for (const Block& block : document_.blocks) {
      if (block.use == Use::Parts)
        forEachLine(block, [&](std::string_view text, int line) { typed_.survey(text, line); });
    }
    typed_.raiseDoubts();
    const auto isSheets = [](const Block& block) {
      return block.use == Use::Stock && barsIn(block.text, block.line).empty();
    };
    listing_.hasPanelStock = !listing_.takesSheets() || draft_.hasWidth || anyOf(document_.blocks, isSheets);
    for (const Block& block : document_.blocks) read(block);

    for (const TableReader& table : tables_) {
      std::vector<int> leftOut = table.finish();
      if (&table == shown && draft_.table) draft_.table->columnsLeftOut = std::move(leftOut);
    }
    const std::size_t used =
        countIf(document_.tables, [](const auto& table) { return table.use == Use::Parts; });
    draft_.format = shown != nullptr ? shown->format() : typed_.format();
    if (used > 1) draft_.format += ", and " + counted(used - 1, "other table");
    listing_.finish(shown != nullptr ? shown->habit() : PointHabit::Unknown);
  }

 private:
  std::string_view titleAboveLists() const {
    std::string_view title;
    for (const Block& block : document_.blocks) {
      if (block.use == Use::Parts) return title;
      if (block.kind == Block::Kind::Heading || block.kind == Block::Kind::Prose) title = block.text;
    }
    return {};
  }

  void read(const Setting& setting) {
    using Kind = Setting::Kind;
    const int line = setting.number.place.line;
    const auto isOtherSide = [](const Setting& other) { return other.kind == Kind::OtherSide; };
    const bool ofOtherThing =
        (setting.kind == Kind::Width || isOtherSide(setting)) && anyOf(document_.settings, isOtherSide);
    if (setting.kind == Kind::Unused) {
      draft_.leaveOut("as a setting that is not read from a list", line);
    } else if (ofOtherThing) {
      draft_.leaveOut("as one size of no part", line);
    } else if (setting.kind == Kind::PartWidth) {
      listing_.partWidths.push_back(setting.number);
      draft_.noteLine("The width of parts that have only a length is given by", line);
    } else if (setting.kind == Kind::Spacing ? listing_.parts.setSpacing(setting.number)
                                             : listing_.parts.setWidth(setting.number)) {
      draft_.noteLine(
          setting.kind == Kind::Spacing ? "The spacing is given by" : "The strip's width is given by", line);
    } else {
      draft_.leaveOut("as a setting that you override", line);
    }
  }

  void read(const Block& block) {
    const Use use = block.kind == Block::Kind::Rows ? document_.tables[block.table].use : block.use;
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
      } else if (block.kind != Block::Kind::Setting) {
        readText(block, trim(text), line);
      }
    });
  }

  static std::string_view reasonToLeaveOut(const DocumentTable& table) {
    if (table.topic == Topic::Aside) return "under a heading that is not of parts";
    return table.hasPositions() ? "as a table of positions" : "as a table that names no width and height";
  }

  void readStock(const Block& block, std::string_view text, int line) {
    std::vector<WrittenStock> bars = barsIn(text, line);
    for (WrittenStock& bar : bars) {
      bar.heading = block.material;
      listing_.addStock(bar);
    }
    if (!bars.empty()) return;
    if (!listing_.takesSheets()) return draft_.leaveOut("as the size of the stock", line);
    std::optional<WrittenStock> stock = stockIn(trim(text), line, true);
    if (!stock) {
      const std::optional<TypedLine> typed = readTypedLine(text, line, {});
      if (!typed) return;
      stock = {typed->part, {}, typed->material};
    }
    stock->heading = block.material;
    stock->owned = stock->owned || block.ofOffcuts;
    WrittenPart& sheet = stock->sheet;
    const Measure& w = sheet.w.measure;
    const Measure& h = sheet.h.measure;
    const bool widerThanLong = w.doubtfulMark == h.doubtfulMark && lengthIn(h.unit, w) > h.value.toDouble();
    if (lengthAlong_ && widerThanLong) std::swap(sheet.w, sheet.h);
    listing_.addStock(*stock);
  }

  void readText(const Block& block, std::string_view text, int line) {
    if (std::string_view heading = text;
        block.kind == Block::Kind::Heading && takeCountFrom(heading).value_or(Measure()).value > Decimal(1))
      draft_.noteOnce("The count in the heading " + quote(text) +
                      " was not applied. If it multiplies the rows below, multiply their quantities.");
    const Unit unit = mentionsSize(text) ? Unit::None : unitIn(text);
    if (unit != Unit::None) listing_.parts.setPlainUnit(unit, line);
    if (unit == Unit::None && document_.shown == nullptr && !markdown_ && block.topic != Topic::Aside &&
        !isComment(text) && !mentionsSize(text))
      listing_.readRow(text, line, [&] { checkHeading(text, line, amongParts_, block.givesMaterial); });
    if (block.givesMaterial && block.topic != Topic::Aside) {
      draft_.noteLine("A heading names the material of the parts below it", line);
    } else if (unit == Unit::None) {
      draft_.leaveOut(reasonToLeaveOut(block, text), line);
    }
  }

  std::string_view reasonToLeaveOut(const Block& block, std::string_view text) const {
    if (isComment(text) && (amongParts_ || document_.shown == nullptr) &&
        !(markdown_ && block.kind == Block::Kind::Heading))
      return "as a comment";
    if (block.kind != Block::Kind::Heading && mentionsSize(text)) {
      if (block.topic == Topic::Aside) return "under a heading that is not of parts";
      return document_.shown == nullptr ? "as prose, though a size stands in it"
                                        : "as no row of a table, though a size stands in it";
    }
    return !amongParts_ ? "as a title" : startsWithTotal(text) ? "as totals" : "with no sizes";
  }

  const Document& document_;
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
  if (!chooseParts(document, options, draft)) return false;
  ListReader(document, markdown, options, draft).read();
  return true;
}

}  // namespace snugpack::read
