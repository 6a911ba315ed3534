#pragma once

#include <deque>
#include <string>
#include <string_view>
#include <vector>

#include "../table/table.hpp"
#include "headings.hpp"

namespace snugpack::read {

/// Lines that follow each other and are of one kind.
struct Block {
  enum class Kind : std::uint8_t {
    Heading,
    Prose,  ///< Also comments, and sentences that mention a size.
    List,   ///< Lines with a size each.
    Stock,  ///< A line such as "Sheet: 48 x 96".
    Rows,   ///< Of a table, which may go on in a later block.
  };

  Kind kind;
  std::string_view text;
  int line;
  Topic topic;
  std::string_view material;  ///< As the headings above give it.
  std::size_t table = 0;      ///< Of rows: an index into the document's tables.
  bool bulleted = false;
  bool givesMaterial = false;  ///< Of a heading.
};

struct DocumentTable : Table {
  Topic topic = Topic::None;
  bool headed = false;     ///< A heading stands between it and the table before it.
  bool onlyTable = false;  ///< No other was looked for.
};

/// A file, split once into what it is made of. The text must outlive it.
struct Document {
  std::vector<Block> blocks;
  std::deque<DocumentTable> tables;
  std::deque<std::string> texts;  ///< Those of blocks that are not in the file as such.
};

/// `markdown` says that the text is a document, whose markup has been removed.
Document documentOf(std::string_view text, bool markdown, const ReadOptions& options);

}  // namespace snugpack::read
