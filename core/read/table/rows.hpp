#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "../text/place.hpp"
#include "../text/text.hpp"

namespace snugpack::read {

inline constexpr std::size_t kMostColumns = 256;

struct Row {
  int line = 0;
  std::string_view source;         ///< As written.
  std::vector<std::string> cells;  ///< Trimmed, and without their quotes.
  bool comment = false;            ///< It starts with # or //.
  bool spansLines = false;
  bool overlong = false;  ///< It has text beyond the cells that are kept.

  std::string_view cell(std::size_t column) const {
    return column < cells.size() ? cells[column] : std::string_view();
  }
  Place place(std::size_t column) const { return {line, static_cast<int>(column) + 1}; }
  std::size_t count(const auto& test) const { return countIf(cells, test); }
  bool any(const auto& test) const { return anyOf(cells, test); }
  std::size_t filledCells() const {
    return count([](const std::string& cell) { return !cell.empty(); });
  }
  std::string joined(char separator = ' ') const;
};

/// Walks the rows of a table that hold a letter or a digit. A copy goes on from the same row. With a space
/// as the separator, a cell is a number with its unit, or the words between such numbers.
class Rows {
 public:
  /// `barred` rows have a separator at both ends too, as in Markdown.
  Rows(std::string_view text, char separator, int firstLine = 1, bool barred = false)
      : rest_(text), separator_(separator), barred_(barred), line_(firstLine - 1) {}

  /// Other rows that are written like these.
  Rows over(std::string_view text, int firstLine) const { return {text, separator_, firstLine, barred_}; }

  bool next(Row& row);
  char separator() const { return separator_; }
  bool barred() const { return barred_; }
  std::string_view rest() const { return rest_; }
  /// The last line that has been passed.
  int line() const { return line_; }

 private:
  void splitAtSeparators(Row& row);
  bool takeQuoted(std::string& cell);

  std::string_view rest_;
  char separator_;
  bool barred_;
  int line_;
};

}  // namespace snugpack::read
