#pragma once

#include <deque>
#include <string>
#include <string_view>
#include <vector>

#include "../table/table.hpp"
#include "headings.hpp"
#include "remarks.hpp"

namespace snugpack::read {

enum class Use : std::uint8_t { Nothing, Parts, Stock };

/// Lines that follow each other and are of one kind.
struct Block {
  enum class Kind : std::uint8_t {
    Heading,
    Prose,  ///< Also comments, and sentences that mention a size.
    List,   ///< Lines with a size each.
    Stock,  ///< A line such as "Sheet: 48 x 96".
    Setting,
    Rows,  ///< Of a table, which may go on in a later block.
  };

  Kind kind;
  std::string_view text;
  int line;
  Topic topic;
  std::string_view material;  ///< As the headings above give it.
  std::size_t table = 0;      ///< Of rows: an index into the document's tables.
  bool bulleted = false;
  bool ofOffcuts = false;
  bool givesMaterial = false;  ///< Of a heading.
  Use use = Use::Nothing;      ///< Rows have that of their table.
};

struct DocumentTable : Table {
  Topic topic = Topic::None;
  bool headed = false;     ///< A heading stands between it and the table before it.
  bool onlyTable = false;  ///< No other was looked for.
  Use use = Use::Nothing;
};

/// A file, split once into what it is made of. The text must outlive it.
struct Document {
  std::vector<Block> blocks;
  std::deque<DocumentTable> tables;
  std::deque<std::string> texts;  ///< Those of blocks that are not in the file as such.
  std::vector<Setting> settings;
  bool hasBars = false;  ///< Some of its stock has only a length.
  DocumentTable* shown =
      nullptr;  ///< The table of parts that the user's roles are for. None if they are typed.
};

/// `markdown` says that the text is a document, whose markup has been removed.
Document documentOf(std::string_view text, bool markdown, const ReadOptions& options);

/// Gives each table and list its use, and the columns their roles, or asks. Parts come from tables or from
/// lists, never both. False if the file has no parts.
bool chooseParts(Document& document, const ReadOptions& options, Draft& draft);

/// Reads tables and typed lists, with the headings and prose around them. False if the text has neither.
bool readList(std::string_view text, const ReadOptions& options, Draft& draft);

}  // namespace snugpack::read
